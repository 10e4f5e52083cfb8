import { ArgumentError, DimensionError } from '@shapewise/dim'
import { describe, expect, test } from 'vitest'
import { NotFiniteError, SingularMatrixError } from '../../errors.js'
import { describeOnBothKernelSets } from '../../testing/kernel-sets.js'
import { EDGE_SIZES, families, fullRankFamilies, randomMatrix } from '../../testing/matrices.js'
import { at, build, column, product, scaled } from '../../testing/reference.js'
import { backwardError, orthogonalityLoss, solveError, THRESHOLD } from '../../testing/residuals.js'
import { qr } from './qr.js'

const shapes = [
  ...EDGE_SIZES.map((n) => [n, n]),
  ...[
    [3, 0],
    [5, 1],
    [23, 9],
    [24, 9],
    [70, 33],
    [97, 64],
  ].flatMap(([m, n]) => [
    [m, n],
    [n, m],
  ]),
]

describeOnBothKernelSets('qr', () => {
  describe.each([false, true])('with pivot: %s', (pivot) => {
    test.each(Object.entries(families))('factors %s matrices, thin and full', (_, family) => {
      for (const [m, n] of shapes) {
        const a = family(m, n, 1)
        for (const full of m > n ? [false, true] : [false]) {
          const { q, r, permutation } = qr(a, { full, pivot })
          const reordered = build(m, n, (i, j) => at(a, i, permutation[j]))
          expect(q.cols).toBe(full ? m : Math.min(m, n))
          expect(backwardError(reordered, product(q, r)), `${m}x${n}`).toBeLessThan(THRESHOLD)
          expect(orthogonalityLoss(q), `${m}x${n}`).toBeLessThan(THRESHOLD)
          expect(build(r.rows, n, (i, j) => Number(i > j && at(r, i, j) !== 0)).data.includes(1)).toBe(false)
          expect(pivot ? permutation.toSorted((i, j) => i - j) : permutation).toEqual([...Array(n).keys()])
        }
      }
    })

    test.each(Object.entries(fullRankFamilies))('solves with %s matrices', (_, family) => {
      for (const [m, n] of shapes.filter(([m, n]) => m >= n)) {
        const a = family(m, n, 1)
        const b = product(a, randomMatrix(n, 20))
        expect(solveError(a, qr(a, { pivot }).solve(b), b), `${m}x${n}`).toBeLessThan(THRESHOLD)
      }
    })
  })

  test.each(Object.entries(families))('pivots to a falling diagonal on %s matrices', (_, family) => {
    const { r } = qr(family(90, 70, 1), { pivot: true })
    for (let j = 1; j < 70; j++)
      expect(Math.abs(at(r, j, j))).toBeLessThanOrEqual(Math.abs(at(r, j - 1, j - 1)) * (1 + 1e-6))
  })

  test('factors past the depth of the product kernel', () => {
    const a = randomMatrix(530, 45)
    const { q, r } = qr(a)
    expect(Math.max(backwardError(a, product(q, r)), orthogonalityLoss(q))).toBeLessThan(THRESHOLD)
  })

  test('keeps Q orthogonal for subnormal elements', () => {
    expect(orthogonalityLoss(qr(scaled(randomMatrix(6, 6), 1e-320)).q)).toBeLessThan(THRESHOLD)
  })

  test('keeps Q orthogonal beside the largest numbers', () => {
    expect(orthogonalityLoss(qr(column([1.2e308, 1e308])).q)).toBeLessThan(THRESHOLD)
  })

  test('fits a constant with the mean', () => {
    expect(qr(column([1, 1, 1, 1])).solve(column([1, 2, 3, 6])).data[0]).toBeCloseTo(3, 14)
  })

  test('refuses what it cannot do', () => {
    expect(() => qr(families['rank-deficient'](9, 6, 1)).solve(randomMatrix(9, 1))).toThrow(
      SingularMatrixError,
    )
    expect(() => qr(randomMatrix(2, 3)).solve(randomMatrix(2, 1))).toThrow(DimensionError)
    expect(() => qr(column([1, Number.NaN]))).toThrow(NotFiniteError)
    expect(() => qr(column([1.5e308, 1.5e308]))).toThrow('overflows')
    expect(() => qr(column([1]), true as never)).toThrow(ArgumentError)
    expect(() => qr(column([1]), { full: 'yes' as never })).toThrow(ArgumentError)
  })
})
