import { expect, test } from 'vitest'
import {
  ArgumentError,
  cholesky,
  eigh,
  eigvalsh,
  inverse,
  lu,
  mat,
  matrixPower,
  NotPositiveDefiniteError,
  qr,
  SingularMatrixError,
  solve,
  tryInverse,
  vec,
} from '../index.js'
import { thrownBy } from '../testing/failures.js'
import { hilbert } from '../testing/hard.js'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { build, fromRows, identity, type Matrix, product, transposed } from '../testing/reference.js'
import { solveError, THRESHOLD } from '../testing/residuals.js'
import type { ConditionOptions } from './options.js'

const allow = { illConditioned: 'allow' } as const
const bidiagonal = (n: number) => build(n, n, (i, j) => (i === j ? 1 : i === j + 1 ? -2 : 0))

type Inverter = (a: Matrix, options?: ConditionOptions) => Matrix

const inverters: Record<string, Inverter> = {
  solve: (a, options) => solve(a, identity(a.rows), options),
  inverse: (a, options) => inverse(a, options),
  matrixPower: (a, options) => matrixPower(a, -1, options),
  'lu.solve': (a, options) => lu(a).solve(identity(a.rows), options),
  'qr.solve': (a, options) => qr(a).solve(identity(a.rows), options),
}

describeOnBothKernelSets("illConditioned: 'allow'", () => {
  const nearlyEqualRows = fromRows([
    [1, 1],
    [1, 1 + 2 ** -51],
  ])

  test.each(Object.entries(inverters))('lets %s go on, and the refusal names it', (operation, invert) => {
    for (const a of [transposed(bidiagonal(60)), nearlyEqualRows]) {
      const error = thrownBy(() => invert(a))
      expect(error).toMatchObject({ name: 'SingularMatrixError', operation })
      expect(error).toHaveProperty('message', expect.stringContaining("illConditioned: 'allow'"))
      expect(solveError(a, invert(a, allow), identity(a.rows))).toBeLessThan(THRESHOLD)
    }
  })

  test.each(Object.entries(inverters))('does not get %s past a pivot of 0', (_, invert) => {
    const error = thrownBy(() =>
      invert(
        fromRows([
          [1, 0],
          [2, 0],
        ]),
        allow,
      ),
    )
    expect(error).toMatchObject({ name: 'SingularMatrixError', rcond: 0, pivot: 1 })
    expect(error).toHaveProperty('message', expect.not.stringContaining('illConditioned'))
  })

  test('solves exactly what substitution can', () => {
    const ones = Array(60).fill(1)
    expect(solve(bidiagonal(60), mat.apply(bidiagonal(60), ones), allow)).toEqual(ones)
  })

  test('serves tryInverse', () => {
    expect(tryInverse(nearlyEqualRows)).toBeUndefined()
    expect(tryInverse(nearlyEqualRows, allow)?.data[3]).toBe(2 ** 51)
  })

  test('gives an eigenvector in one step of inverse iteration', () => {
    const n = 20
    const angle = Math.PI / (n + 1)
    const shifted = build(n, n, (i, j) => (i === j ? 2 * Math.cos(angle) : -Number(Math.abs(i - j) === 1)))
    const found = vec.normalize(solve(shifted, Array(n).fill(1), allow))
    const expected = vec.normalize(found.map((_, i) => Math.sin((i + 1) * angle)))
    expect(Math.abs(vec.dot(found, expected))).toBeCloseTo(1, 13)
  })

  test('lets cholesky take a tiny pivot, and then solve with it', () => {
    expect(() => cholesky(nearlyEqualRows)).toThrow(/pivot 1 is 4.4.*illConditioned: 'allow'/)
    const factor = cholesky(nearlyEqualRows, allow)
    expect(factor.solve([0, 1])[1] / 2 ** 51).toBeCloseTo(1, 14)
    expect(() => factor.solve([0, 1], { illConditioned: 'refuse' })).toThrow(SingularMatrixError)
    expect(() =>
      cholesky(
        fromRows([
          [1, 1],
          [1, 1],
        ]),
        allow,
      ),
    ).toThrow(NotPositiveDefiniteError)
  })

  test("lets a Cholesky factor's solve go on", () => {
    const a = product(bidiagonal(30), transposed(bidiagonal(30)))
    expect(() => cholesky(a).solve(identity(30))).toThrow("illConditioned: 'allow'")
    expect(solveError(a, cholesky(a).solve(identity(30), allow), identity(30))).toBeLessThan(THRESHOLD)
  })
})

test('a misspelt choice is refused, at any size', () => {
  for (const n of [2, 4, 9]) {
    for (const invert of Object.values(inverters)) {
      expect(() => invert(identity(n), { illConditioned: true as never })).toThrow(
        "illConditioned to be 'refuse' or 'allow'",
      )
    }
  }
  expect(() => eigh(identity(2), { triangle: 'L' as never })).toThrow("triangle to be 'lower' or 'upper'")
  expect(() => cholesky(identity(2), 'lower' as never)).toThrow(ArgumentError)
})

test('`map` can call the functions and methods whose options come second', () => {
  const list = [hilbert(2), hilbert(3)]
  expect(list.map(eigvalsh)).toEqual(list.map((a) => eigvalsh(a)))
  expect(list.map(eigh)).toEqual(list.map((a) => eigh(a)))
  expect(list.map(cholesky)[1].l).toEqual(cholesky(list[1]).l)
  for (const { solve } of [lu, qr, cholesky].map((factor) => factor(identity(2)))) {
    expect(
      [
        [1, 2],
        [3, 4],
      ].map(solve),
    ).toEqual([
      [1, 2],
      [3, 4],
    ])
  }
})

test('`map` and `reduce` can call the functions whose options come third', () => {
  const double = mat.scale(identity(2), 2)
  expect([double, double, double].map(matrixPower).map(mat.trace)).toEqual([2, 4, 8])
  expect(mat.trace([double, identity(2)].reduce(solve))).toBe(1)
})
