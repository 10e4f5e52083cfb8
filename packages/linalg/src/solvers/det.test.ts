import { expect, test } from 'vitest'
import { NotFiniteError } from '../errors.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { EDGE_SIZES, withSingularValues } from '../testing/matrices.js'
import { build, diagonal, fromRows, identity, scaled } from '../testing/reference.js'
import { det, logDet } from './det.js'

describeOnBothKernelSets('det and logDet', () => {
  test.each(EDGE_SIZES)('match the singular values at n = %i', (n) => {
    // Each orthogonal factor is three reflections, so their signs cancel.
    const a = withSingularValues(n, n, (i) => (i === 0 ? -3 : 2))
    const expected = n === 0 ? 1 : -3 * 2 ** (n - 1)
    expect(det(a) / expected).toBeCloseTo(1, 12)
    for (const power of [-200, 0, 200]) {
      const { sign, logAbs } = logDet(scaled(a, 10 ** power))
      expect(sign).toBe(Math.sign(expected))
      expect(logAbs).toBeCloseTo(Math.log(Math.abs(expected)) + n * power * Math.LN10, 9)
    }
  })

  test.each([2, 3, 4, 5, 6, 7])('have the sign of a reversal of %i rows', (n) => {
    expect(det(build(n, n, (i, j) => Number(i + j === n - 1)))).toBe((-1) ** (n >> 1))
  })

  test('are exact for small matrices of integers', () => {
    expect(
      det(
        fromRows([
          [1, 2, 3],
          [4, 5, 6],
          [7, 8, 9],
        ]),
      ),
    ).toBe(0)
    expect(
      det(
        fromRows([
          [10_000_001, 10_000_000],
          [10_000_000, 9_999_999],
        ]),
      ),
    ).toBe(-1)
  })

  test('do not overflow on the way', () => {
    expect(det(diagonal([1e200, 1e200, 1e-200, 1e-200]))).toBeCloseTo(1, 14)
    expect(
      det(
        fromRows([
          [1e200, 1e-200],
          [1e200, -1e-200],
        ]),
      ),
    ).toBeCloseTo(-2, 14)
    expect(det(diagonal([1e200, -1e200]))).toBe(Number.NEGATIVE_INFINITY)
  })

  test.each([1, 3, 6])('of a zero matrix and of NaN at n = %i', (n) => {
    expect(logDet(scaled(identity(n), 0))).toEqual({ sign: 0, logAbs: Number.NEGATIVE_INFINITY })
    expect(() => det(scaled(identity(n), Number.NaN))).toThrow(NotFiniteError)
  })
})
