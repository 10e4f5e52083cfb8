import { ArgumentError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import { NotFiniteError } from '../errors.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { families, randomMatrix } from '../testing/matrices.js'
import { diagonal, fromRows, norm1, product, transposed } from '../testing/reference.js'
import { backwardError, orthogonalityLoss, THRESHOLD } from '../testing/residuals.js'
import { largestGap } from '../testing/spectral.js'
import { nullSpace, pinv, rank } from './rank.js'

const SHAPES = [
  [0, 0],
  [0, 3],
  [3, 0],
  [1, 1],
  [1, 5],
  [5, 1],
  [4, 4],
  [9, 7],
  [7, 9],
  [40, 17],
  [17, 40],
  [35, 35],
]

const RANKS = [
  ['repeated', (k: number) => k],
  ['huge', (k: number) => k],
  ['tiny', (k: number) => k],
  ['rank-deficient', (k: number) => k >> 1],
  ['zero', () => 0],
] as const

describeOnBothKernelSets('rank, pinv and nullSpace', () => {
  test.each(RANKS)('the null space makes up for the rank: %s', (name, rankOf) => {
    for (const [m, n] of SHAPES) {
      const a = families[name](m, n)
      const basis = nullSpace(a)
      expect(rank(a)).toBe(rankOf(Math.min(m, n)))
      expect([basis.rows, basis.cols]).toEqual([n, n - rank(a)])
      expect(orthogonalityLoss(basis)).toBeLessThan(THRESHOLD)
      expect(norm1(product(a, basis))).toBeLessThanOrEqual(THRESHOLD * n * Number.EPSILON * norm1(a))
    }
  })

  test.each(RANKS)('pinv meets the four Penrose conditions: %s', (name) => {
    for (const [m, n] of SHAPES) {
      const a = families[name](m, n)
      const x = pinv(a)
      const limit = THRESHOLD * Math.max(1, norm1(a) * norm1(x))
      expect([x.rows, x.cols]).toEqual([n, m])
      expect(backwardError(a, product(a, x, a))).toBeLessThan(limit)
      expect(backwardError(x, product(x, a, x))).toBeLessThan(limit)
      for (const p of [product(a, x), product(x, a)])
        expect(backwardError(p, transposed(p))).toBeLessThan(limit)
    }
  })

  test('a wide matrix of rank 1 has a null space of 3, and its transpose over 150 as pseudoinverse', () => {
    const a = fromRows([
      [1, 2, 3, 4],
      [2, 4, 6, 8],
    ])
    expect(nullSpace(a).cols).toBe(3)
    expect(
      largestGap(
        pinv(a).data,
        [1, 2, 3, 4, 2, 4, 6, 8].map((x) => x / 150),
      ),
    ).toBeLessThan(1e-16)
  })

  test('the tolerance is relative to the largest value', () => {
    const a = diagonal([4e9, 2e3, 0])
    expect([rank(a), rank(a, { tolerance: 0 }), rank(a, { tolerance: 1e-3 })]).toEqual([2, 2, 1])
    expect(nullSpace(a, { tolerance: 1e-3 }).cols).toBe(2)
    expect(pinv(a, { tolerance: 1e-3 }).data).toEqual([1 / 4e9, 0, 0, 0, 0, 0, 0, 0, 0])
  })

  test('the rounding of 32-bit elements does not count as rank', () => {
    const data = Float32Array.from(product(randomMatrix(30, 2), randomMatrix(2, 20)).data)
    expect(rank({ rows: 30, cols: 20, data })).toBe(2)
    expect(rank({ rows: 30, cols: 20, data: Float64Array.from(data) })).toBe(20)
  })

  test('rank does not need the largest value to be finite', () => {
    expect(
      rank(
        fromRows([
          [1e308, 1e308],
          [1e308, 1e308],
        ]),
      ),
    ).toBe(1)
  })

  test('pinv refuses a result that overflows', () => {
    expect(() => pinv(diagonal([1e-310]))).toThrow(NotFiniteError)
  })

  test.each([-1, Number.NaN, Number.POSITIVE_INFINITY, '0.1'])('refuses the tolerance %s', (tolerance) => {
    for (const f of [rank, pinv, nullSpace]) {
      expect(() => f(diagonal([1]), { tolerance: tolerance as number })).toThrow(ArgumentError)
    }
  })
})
