import { expect, test } from 'vitest'
import { NotFiniteError } from '../errors.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { EDGE_SIZES, withEigenvalues } from '../testing/matrices.js'
import { build, diagonal, fromRows, identity, type Matrix, scaled } from '../testing/reference.js'
import { backwardError, THRESHOLD } from '../testing/residuals.js'
import { expm } from './expm.js'

function expectExponential(a: Matrix, expected: Matrix, condition = 1) {
  expect(backwardError(expected, expm(a)) / condition, `n = ${a.rows}`).toBeLessThan(THRESHOLD)
}

describeOnBothKernelSets('expm', () => {
  test.each([0, 1e-200, 1e-3, 1, 4, 50])('exponentiates eigenvalues up to %d', (size) => {
    for (const n of EDGE_SIZES) {
      const value = (i: number) => size * Math.cos(i)
      expectExponential(
        withEigenvalues(n, value),
        withEigenvalues(n, (i) => Math.exp(value(i))),
        Math.max(1, size),
      )
    }
  })

  test.each([0.5, Math.PI, 100])('turns by %d radians', (angle) => {
    const [c, s] = [Math.cos(angle), Math.sin(angle)]
    expectExponential(
      fromRows([
        [0, -angle],
        [angle, 0],
      ]),
      fromRows([
        [c, -s],
        [s, c],
      ]),
      Math.max(1, angle),
    )
  })

  test('sums the finite series of a nilpotent matrix', () => {
    const pascal = (i: number, j: number): number => (j === 0 ? 1 : (pascal(i, j - 1) * (i - j + 1)) / j)
    expectExponential(
      build(12, 12, (i, j) => (i === j + 1 ? i : 0)),
      build(12, 12, pascal),
    )
  })

  test("gets Moler and Van Loan's example, whose series cancels", () => {
    const [slow, fast] = [Math.exp(-1), Math.exp(-17)]
    const expected = fromRows([
      [3 * fast - 2 * slow, 1.5 * (slow - fast)],
      [4 * (fast - slow), 3 * slow - 2 * fast],
    ])
    expectExponential(
      fromRows([
        [-49, 24],
        [-64, 31],
      ]),
      expected,
      100,
    )
  })

  test.each([1e8, 1e17, 1e200])('does not scale away the diagonal beside an element of %d', (b) => {
    const { data } = expm(
      fromRows([
        [1, b],
        [0, -1],
      ]),
    )
    expect([data[0], data[2] / b, data[3]]).toEqual(
      [Math.E, Math.sinh(1), 1 / Math.E].map((v) => expect.closeTo(v, 12)),
    )
  })

  test('keeps a slow rate beside a fast one', () => {
    expectExponential(diagonal([-1e200, 1]), diagonal([0, Math.E]))
  })

  test('refuses input and results that are not finite', () => {
    expect(() => expm(scaled(identity(2), Number.NaN))).toThrow(NotFiniteError)
    expect(() => expm(build(3, 3, () => 1e200))).toThrow('overflows')
  })
})
