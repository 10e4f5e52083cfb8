import { expect, test } from 'vitest'
import { describeOnBothKernelSets } from '../../testing/kernel-sets.js'
import { families, randomMatrix, withSingularValues } from '../../testing/matrices.js'
import { build, diagonal, fromRows, type Matrix, transposed } from '../../testing/reference.js'
import { backwardError, orthogonalityLoss, THRESHOLD } from '../../testing/residuals.js'
import {
  DIVIDED_SIZE,
  LARGE_SIZES,
  largestGap,
  recomposed,
  SPECTRAL_SIZES,
  squareFamilies,
} from '../../testing/spectral.js'
import { svd, svdvals } from './svd.js'

function expectSvd(a: Matrix, full = false) {
  const { u, s, vt } = svd(a, { full })
  const k = Math.min(a.rows, a.cols)
  const shape = `${a.rows}x${a.cols}`
  expect([u.rows, u.cols, s.length, vt.rows, vt.cols]).toEqual(
    full ? [a.rows, a.rows, k, a.cols, a.cols] : [a.rows, k, k, k, a.cols],
  )
  expect(backwardError(a, recomposed(u, s, vt)), shape).toBeLessThan(THRESHOLD)
  expect(orthogonalityLoss(u), shape).toBeLessThan(THRESHOLD)
  expect(orthogonalityLoss(transposed(vt)), shape).toBeLessThan(THRESHOLD)
  expect(s).toEqual(s.map(Math.abs).sort((x, y) => y - x))
  expect(svdvals(a)).toEqual(s)
}

describeOnBothKernelSets('svd', (set) => {
  test.each(Object.keys(squareFamilies))('is backward stable on square matrices: %s', (name) => {
    for (const n of SPECTRAL_SIZES) expectSvd(squareFamilies[name](n))
  })

  test.each(Object.entries(families))('is backward stable tall and wide, thin and full: %s', (_, make) => {
    // From twice as many rows as columns on, a QR factorization comes first.
    for (const n of [0, 1, 2, 3, 8, 9, 16, 17, 32, 33, 35]) {
      for (const m of [n + 1, Math.max(2 * n - 1, 5), 2 * n]) {
        for (const full of [false, true]) {
          expectSvd(make(m, n), full)
          expectSvd(make(n, m), full)
        }
      }
    }
  })

  test.each(set === 'plain' ? ['random'] : Object.keys(squareFamilies))(
    'is backward stable when large: %s',
    (name) => {
      expectSvd(squareFamilies[name](DIVIDED_SIZE))
    },
  )

  test.each(LARGE_SIZES[set])('is backward stable at size %i', (n) => {
    expectSvd(randomMatrix(n, n))
  })

  test('is backward stable when large and not square', () => {
    for (const [m, n] of [
      [300, DIVIDED_SIZE],
      [DIVIDED_SIZE, 460],
    ])
      expectSvd(families['rank-deficient'](m, n), true)
  })

  test('handles a very tall matrix', () => {
    expectSvd(randomMatrix(5000, 7))
  })

  test('agrees with numpy', () => {
    const s = svdvals(
      fromRows([
        [2, -1, 0],
        [4, 3, -2],
        [1, 5, 7],
        [0, 2, 6],
      ]),
    )
    expect(largestGap(s, [10.606054713562298, 5.65525498743047, 2.128307881878422])).toBeLessThan(1e-14)
  })

  test('finds the values that a matrix was built from', () => {
    const values = Array.from({ length: 40 }, (_, i) => 0.7 ** i)
    expect(largestGap(svdvals(withSingularValues(40, 55, (i) => values[i])), values)).toBeLessThan(1e-14)
  })

  test('keeps the factors of a matrix of rank 1 orthonormal', () => {
    const a = fromRows([
      [1, 2],
      [2, 4],
    ])
    expectSvd(a)
    expect(largestGap(svd(a).s, [5, 0])).toBeLessThan(1e-14)
  })

  test('takes a wide matrix', () => {
    const { s } = svd(
      fromRows([
        [1, 2, 3, 4],
        [2, 4, 6, 8],
      ]),
    )
    expect(largestGap(s, [Math.sqrt(150), 0])).toBeLessThan(1e-14)
  })

  test.each([1, -1])('keeps the small values of a graded bidiagonal matrix: direction %i', (direction) => {
    const a = build(8, 8, (i, j) => (j === i || j === i + 1 ? 10 ** (direction * 5 * (i - 3.5)) : 0))
    // The product of the values is the determinant, 1, only if every one of them is right.
    expect(svdvals(a).reduce((all, value) => all * value)).toBeCloseTo(1, 13)
  })

  test('keeps values at both ends of the range', () => {
    expect(svdvals(diagonal([1e-200, -1e200]))).toEqual([1e200, 1e-200])
    expect(svdvals(diagonal([5e-324, 0]))).toEqual([5e-324, 0])
    expect(svdvals(diagonal([Number.MAX_VALUE]))).toEqual([Number.MAX_VALUE])
  })
})
