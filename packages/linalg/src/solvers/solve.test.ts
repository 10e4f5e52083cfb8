import { ArgumentError, DimensionError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import { NotFiniteError, SingularMatrixError } from '../errors.js'
import { thrownBy } from '../testing/failures.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import {
  EDGE_SIZES,
  families,
  fullRankFamilies,
  randomMatrix,
  withSingularValues,
} from '../testing/matrices.js'
import { at, build, column, fromRows, identity, product, scaled } from '../testing/reference.js'
import { solveError, THRESHOLD } from '../testing/residuals.js'
import { solve } from './solve.js'

describeOnBothKernelSets('solve', () => {
  test.each(Object.entries(fullRankFamilies))('is backward stable on %s matrices', (_, family) => {
    for (const n of [...EDGE_SIZES, 130]) {
      const a = family(n, n)
      const b = product(a, randomMatrix(n, 5))
      expect(solveError(a, solve(a, b), b), `n = ${n}`).toBeLessThan(THRESHOLD)
      const v = Array.from(b.data.slice(0, n))
      expect(solveError(a, column(solve(a, v)), column(v)), `n = ${n}`).toBeLessThan(THRESHOLD)
    }
  })

  test.each([255, 256, 257, 515])('is backward stable at n = %i', (n) => {
    const [a, b] = [randomMatrix(n, n), randomMatrix(n, 2)]
    expect(solveError(a, solve(a, b), b)).toBeLessThan(THRESHOLD)
  })

  test.each([2, 3, 4, 9, 40])('ignores the units of equations and of unknowns at n = %i', (n) => {
    const a = withSingularValues(n, n, (i) => 1 + i / n)
    const b = product(
      a,
      build(n, 1, () => 1),
    ).data
    const unit = (i: number) => (i % 2 ? 1e200 : 1e-200)
    const byRows = solve(
      build(n, n, (i, j) => at(a, i, j) * unit(i)),
      Array.from(b, (v, i) => v * unit(i)),
    )
    const byColumns = solve(
      build(n, n, (i, j) => at(a, i, j) * unit(j)),
      b,
    )
    for (let i = 0; i < n; i++) {
      expect(byRows[i]).toBeCloseTo(1, 12)
      expect(byColumns[i] * unit(i)).toBeCloseTo(1, 12)
    }
  })

  test('has no absolute threshold', () => {
    const x = solve(scaled(identity(2), 1e-20), [1e-20, 1e-20] as number[])
    expect(x).toEqual([1, 1])
  })

  test('refuses singular matrices at any scale', () => {
    for (const n of EDGE_SIZES.slice(1)) {
      const nearlyFull = product(randomMatrix(n, n - 1), randomMatrix(n - 1, n))
      for (const a of [nearlyFull, families['rank-deficient'](n, n, 1), families.zero(n, n)]) {
        for (const scale of [1, 1e200, 1e-200])
          expect(() => solve(scaled(a, scale), a)).toThrow(SingularMatrixError)
      }
    }
  })

  test('names the pivot of a singular matrix', () => {
    const a = fromRows([
      [1, 0, 2],
      [3, 0, 4],
      [5, 0, 7],
    ])
    expect(thrownBy(() => solve(a, a))).toMatchObject({ operation: 'solve', pivot: 1, rcond: 0 })
  })

  test('sees a singular matrix that has no small pivot', () => {
    const a = build(70, 70, (i, j) => (i === j ? 1 : i < j ? -1 : 0))
    expect(() => solve(a, a)).toThrow(SingularMatrixError)
  })

  test.each([2, 3, 4, 6])('names what is not finite at n = %i', (n) => {
    const bad = build(n, n, (i, j) => (i === 1 && j === 0 ? Number.NaN : Number(i === j)))
    expect(thrownBy(() => solve(bad, identity(n)))).toMatchObject({ row: 1, col: 0, source: 'input' })
    expect(() => solve(identity(n), Array(n).fill(Number.POSITIVE_INFINITY))).toThrow(NotFiniteError)
    expect(thrownBy(() => solve(scaled(identity(n), 1e-9), Array(n).fill(1e305)))).toMatchObject({
      source: 'result',
    })
  })

  test.each([3, 6])('takes any storage, and leaves it as it was, at n = %i', (n) => {
    const single = Float32Array.from(randomMatrix(n, n).data)
    const b = Int32Array.from({ length: n }, (_, i) => i)
    const [first, ...others] = [single, Float64Array.from(single), Array.from(single)].map((data) => {
      const x = solve({ rows: n, cols: n, data }, b)
      expect(Array.from(data)).toEqual(Array.from(Float32Array.from(randomMatrix(n, n).data)))
      return x
    })
    expect(solveError({ rows: n, cols: n, data: single }, column(first), column(b))).toBeLessThan(THRESHOLD)
    expect(others).toEqual([first, first])
  })

  test('checks shapes', () => {
    expect(() => solve(randomMatrix(2, 3), randomMatrix(2, 1))).toThrow(
      'solve: expected a square matrix, received 2x3',
    )
    expect(() => solve(identity(3), randomMatrix(2, 1))).toThrow(DimensionError)
    expect(() => solve(identity(3), new Float64Array(2))).toThrow(
      'solve: expected a right side of 3 rows for a 3x3 matrix, received 2',
    )
    expect(() => solve(identity(3), null as never)).toThrow(ArgumentError)
  })
})
