import { expect, test } from 'vitest'
import { NotFiniteError } from '../errors.js'
import { reordered } from '../testing/hard.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { EDGE_SIZES, randomMatrix, withEigenvalues } from '../testing/matrices.js'
import { at, build, diagonal, fromRows, identity, type Matrix, scaled } from '../testing/reference.js'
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

  /** Checks each element to 13 digits, and that zeros are exact, in every order of the states. */
  function expectInEveryOrder(a: Matrix, expected: Matrix) {
    const orders = (rest: number[]): number[][] =>
      rest.length === 0
        ? [[]]
        : rest.flatMap((first) => orders(rest.filter((i) => i !== first)).map((order) => [first, ...order]))
    for (const order of orders(Array.from({ length: a.rows }, (_, i) => i))) {
      const { data } = expm(reordered(a, order))
      for (const [i, value] of reordered(expected, order).data.entries()) {
        expect(Math.abs(data[i] - value), `order ${order}`).toBeLessThanOrEqual(1e-13 * Math.abs(value))
      }
    }
  }

  test('does not depend on the units of the states', () => {
    const plain = randomMatrix(6, 6)
    const inUnits = (a: Matrix, power: number) => build(6, 6, (i, j) => at(a, i, j) * 10 ** (power * (i - j)))
    expect(backwardError(expm(plain), inUnits(expm(inUnits(plain, 20)), -20))).toBeLessThan(THRESHOLD)
  })

  test('follows a long chain of strong couplings to its end', () => {
    const chain = build(40, 40, (i, j) => (i === j ? -1e-3 : j === i + 1 ? 50 : 0))
    const term = (k: number): number => (k === 0 ? Math.exp(-1e-3) : (term(k - 1) * 50) / k)
    expectExponential(
      chain,
      build(40, 40, (i, j) => (j < i ? 0 : term(j - i))),
    )
  })

  test('keeps a slow decay beside a fast one, in every order of the states', () => {
    const slow = Math.exp(-1)
    expectInEveryOrder(
      fromRows([
        [-1, 1e18, 0],
        [0, -1e18, 0],
        [1, 0, 0],
      ]),
      fromRows([
        [slow, slow, 0],
        [0, 0, 0],
        [1 - slow, 1 - slow, 1],
      ]),
    )
  })

  test('keeps a damped oscillation that a fast state feeds, in every order of the states', () => {
    const [c, s] = [Math.cos(2) / Math.E, Math.sin(2) / Math.E]
    expectInEveryOrder(
      fromRows([
        [-1, 2, 1e18, 0],
        [-2, -1, 0, 0],
        [0, 0, -1e18, 0],
        [0, 0, 0, -50],
      ]),
      fromRows([
        [c, s, c, 0],
        [-s, c, -s, 0],
        [0, 0, 0, 0],
        [0, 0, 0, Math.exp(-50)],
      ]),
    )
  })

  test('keeps a slow rate in a cycle with a fast one, in every order of the states', () => {
    // The fast state passes half of what it gets back at once, so the slow one decays at the rate 1/2.
    const slow = Math.exp(-0.5)
    expectInEveryOrder(
      fromRows([
        [-1, 5e17],
        [1, -1e18],
      ]),
      fromRows([
        [slow, slow / 2],
        [slow * 1e-18, slow * 5e-19],
      ]),
    )
  })
})
