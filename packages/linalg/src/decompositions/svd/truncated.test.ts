import { ArgumentError, DimensionError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import { NotFiniteError } from '../../errors.js'
import { describeOnBothKernelSets } from '../../testing/kernel-sets.js'
import { randomMatrix } from '../../testing/matrices.js'
import {
  build,
  diagonal,
  difference,
  type Matrix,
  product,
  scaled,
  transposed,
} from '../../testing/reference.js'
import { orthogonalityLoss, THRESHOLD } from '../../testing/residuals.js'
import { largestGap } from '../../testing/spectral.js'
import { svdvals } from './svd.js'
import { truncatedSvd } from './truncated.js'

/** Holds the result to its promise, and returns the largest residual as a share of the largest value. */
function expectTriplets(a: Matrix, k: number, values: readonly number[], tolerance = 1e-12): number {
  const { u, s, vt } = truncatedSvd(a, k, { tolerance })
  const v = transposed(vt)
  const residuals = [
    difference(product(a, v), product(u, diagonal(s))),
    difference(product(transposed(a), u), product(v, diagonal(s))),
  ]
  const worst = Math.max(
    0,
    ...residuals.flatMap(({ rows, data }) =>
      s.map((_, j) => Math.hypot(...data.slice(j * rows, (j + 1) * rows))),
    ),
  )
  expect(s).toHaveLength(k)
  expect(Math.max(worst, largestGap(s, values.slice(0, k)))).toBeLessThanOrEqual(tolerance * values[0])
  expect(Math.max(orthogonalityLoss(u), orthogonalityLoss(v))).toBeLessThan(THRESHOLD)
  return worst / values[0]
}

/** A matrix that is large enough for the iteration, and whose singular values are these. */
function withValues(values: readonly number[]): Matrix {
  // The sine transform is orthogonal.
  const n = values.length
  return build(n, n + 7, (i, j) =>
    j < n
      ? values[j] *
        Math.sqrt(2 / (n + 1)) *
        Math.sin(((((i + 1) * (j + 1)) % (2 * n + 2)) * Math.PI) / (n + 1))
      : 0,
  )
}

const spectra: Record<string, (i: number) => number> = {
  'fall quickly': (i) => 0.3 ** i,
  'fall slowly': (i) => 1 - i / 400,
  'are all equal': () => 2,
  'end early': (i) => Math.max(0, 3 - i),
  'are all 0': () => 0,
  'come in pairs': (i) => 1 / (1 + (i >> 1)),
  'begin with nine copies': (i) => (i < 9 ? 1.01 : 1 - i / 400),
  'begin with a tight cluster': (i) => (i < 9 ? 1.1 - i * 1e-9 : 1 - i / 400),
}

describeOnBothKernelSets('truncatedSvd', () => {
  test.each(Object.entries(spectra))('finds the leading values where they %s', (_, value) => {
    const values = Array.from({ length: 260 }, (_, i) => value(i))
    expectTriplets(withValues(values), 10, values)
  })

  test.each([
    [500, 190],
    [190, 500],
    [6, 4],
    [4, 6],
  ])('agrees with the whole decomposition at %d by %d', (rows, cols) => {
    const a = randomMatrix(rows, cols)
    const values = svdvals(a)
    for (const k of [0, 1, 4]) expectTriplets(a, k, values)
  })

  test.each([1e200, 1e-200])('works at a scale of %d', (scale) => {
    const values = Array.from({ length: 200 }, (_, i) => scale / (1 + i))
    expectTriplets(withValues(values), 3, values)
  })

  test('stops sooner with a looser tolerance, and repeats itself exactly', () => {
    const values = Array.from({ length: 260 }, (_, i) => 1 - i / 400)
    const a = withValues(values)
    expect(expectTriplets(a, 5, values, 1e-3)).toBeGreaterThan(1e-9)
    expect(truncatedSvd(a, 5)).toEqual(truncatedSvd(a, 5))
  })

  test('refuses bad input', () => {
    const a = randomMatrix(3, 2)
    expect(() => truncatedSvd(a, 3)).toThrow('expected at most 2 singular values of a 3x2 matrix, received 3')
    expect(() => truncatedSvd(a, 0.5 as number)).toThrow(DimensionError)
    expect(() => truncatedSvd(a, 1, { tolerance: 0 })).toThrow(ArgumentError)
    expect(() => truncatedSvd(scaled(a, Number.NaN), 1)).toThrow(NotFiniteError)
  })
})
