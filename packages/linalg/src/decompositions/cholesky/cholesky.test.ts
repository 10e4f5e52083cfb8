import { expect, test } from 'vitest'
import { NotFiniteError, NotPositiveDefiniteError } from '../../errors.js'
import { thrownBy } from '../../testing/failures.js'
import { describeOnBothKernelSets } from '../../testing/kernel-sets.js'
import { EDGE_SIZES, randomMatrix, symmetrized, withEigenvalues } from '../../testing/matrices.js'
import { at, build, diagonal, fromRows, product, scaled, transposed } from '../../testing/reference.js'
import { backwardError, solveError, THRESHOLD } from '../../testing/residuals.js'
import { cholesky } from './cholesky.js'

const spread = (n: number) => withEigenvalues(n, (i) => 1 + i)

const positiveFamilies = {
  spread,
  repeated: (n: number) => withEigenvalues(n, (i) => 1 + (i % 2)),
  'ill-conditioned': (n: number) => withEigenvalues(n, (i) => 10 ** ((-11 * i) / n)),
  graded(n: number) {
    const a = spread(n)
    return symmetrized(build(n, n, (i, j) => at(a, i, j) * 10 ** ((-50 * (i + j)) / n)))
  },
  huge: (n: number) => scaled(spread(n), 1e200),
  tiny: (n: number) => scaled(spread(n), 1e-200),
}

describeOnBothKernelSets('cholesky', () => {
  test.each(Object.entries(positiveFamilies))('factors and solves with %s matrices', (name, family) => {
    for (const n of [...EDGE_SIZES, 127, 128, 133, ...(name === 'spread' ? [261] : [])]) {
      const a = family(n)
      const { l, solve } = cholesky(a)
      expect(backwardError(a, product(l, transposed(l))), `n = ${n}`).toBeLessThan(THRESHOLD)
      expect(
        build(n, n, (i, j) => Number(i < j ? at(l, i, j) !== 0 : i === j && at(l, i, j) <= 0)).data.includes(
          1,
        ),
      ).toBe(false)
      const b = product(a, randomMatrix(n, 3))
      expect(solveError(a, solve(b), b), `n = ${n}`).toBeLessThan(THRESHOLD)
    }
  })

  test('gives the log-determinant', () => {
    expect(cholesky(spread(5)).logDet()).toEqual({ sign: 1, logAbs: expect.closeTo(Math.log(120), 13) })
  })

  test('names the pivot that is not positive', () => {
    expect(
      thrownBy(() =>
        cholesky(
          fromRows([
            [1, 2],
            [2, 1],
          ]),
        ),
      ),
    ).toMatchObject({ name: 'NotPositiveDefiniteError', pivot: 1, value: -3 })
    expect(thrownBy(() => cholesky(build(40, 40, (i, j) => Number(i === j && i !== 33))))).toMatchObject({
      pivot: 33,
    })
    expect(() =>
      cholesky(
        fromRows([
          [2, 2],
          [2, 2],
        ]),
      ),
    ).toThrow(NotPositiveDefiniteError)
  })

  test.each([3, 5, 8, 20])('never solves with a semidefinite matrix at n = %i', (n) => {
    for (let seed = 0; seed < 50; seed++) {
      const root = randomMatrix(n, n - 1, seed)
      expect(() => cholesky(product(root, transposed(root))).solve(root)).toThrow(
        /positive definite|singular/,
      )
    }
  })

  test.each([1, 1e200, 1e-200])('tells asymmetry from rounding at a scale of %d', (scale) => {
    const skewed = (by: number) =>
      scaled(
        fromRows([
          [2, 1],
          [1 + by, 2],
        ]),
        scale,
      )
    expect(thrownBy(() => cholesky(skewed(1e-4)))).toMatchObject({
      name: 'NotSymmetricError',
      row: 1,
      col: 0,
    })
    expect(cholesky(skewed(1e-13)).l.data[0] / Math.sqrt(2 * scale)).toBeCloseTo(1, 14)
  })

  test('allows the rounding of 32 bits', () => {
    expect(cholesky({ rows: 2, cols: 2, data: Float32Array.of(4, 1, 1.0000001, 4) }).l.data[0]).toBe(2)
  })

  test('refuses what is not finite', () => {
    expect(() => cholesky(diagonal([1, Number.POSITIVE_INFINITY]))).toThrow(NotFiniteError)
  })
})
