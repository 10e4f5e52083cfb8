import { ArgumentError, DimensionError } from '@shapewise/dim'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import { column, product } from '../testing/reference.js'
import { elementsOf, forAll, numbers, STORAGES, storages } from '../testing/small.js'
import * as mat from './index.js'

const withOperands = (sizes) =>
  sizes.chain(([m, k, n]) => fc.tuple(fc.constant([m, k, n]), numbers(m * k), numbers(k * n), storages))
const squares = withOperands(fc.integer({ min: 1, max: 7 }).map((n) => [n, n, n]))
const shapes = fc.oneof(squares, withOperands(fc.tuple(fc.nat(19), fc.nat(19), fc.nat(19))))

describeOnBothKernelSets('products', () => {
  test('mul is the sum of products, and keeps a Float32Array one', () => {
    forAll(shapes, ([[m, k, n], x, y, [storeA, storeB, storeOut]]) => {
      const [a, b] = [mat.from(m, k, storeA(x)), mat.from(k, n, storeB(y))]
      const expected = elementsOf(product(a, b))
      const fresh = mat.mul(a, b)
      expect([fresh.rows, fresh.cols, elementsOf(fresh)]).toEqual([m, n, expected])
      expect(fresh.data instanceof Float32Array).toBe(a.data instanceof Float32Array)
      const out = mat.from(m, n, storeOut(expected.map(() => Number.NaN)))
      expect(mat.mul(a, b, out)).toBe(out)
      expect(elementsOf(out)).toEqual(expected)
      expect([a.data, b.data]).toEqual([storeA(x), storeB(y)])
    })
  })

  test('apply is a product with one column', () => {
    forAll(
      shapes.filter(([[, , n]]) => n > 0),
      ([[m, k], x, y, [storeA, storeB, storeOut]]) => {
        const [a, v] = [mat.from(m, k, storeA(x)), storeB(y.slice(0, k))]
        const expected = elementsOf(product(a, column(v)))
        expect(mat.apply(a, v).map((element) => element + 0)).toStrictEqual(expected)
        expect(elementsOf(mat.apply(a, v, storeOut(expected.map(() => Number.NaN))))).toEqual(expected)
      },
    )
  })

  test('`out` may be either input', () => {
    forAll(squares, ([[n], x, y, [storeA, storeB]]) => {
      const operands = () => [mat.from(n, n, storeA(x)), mat.from(n, n, storeB(y))]
      const expected = elementsOf(product(...operands()))
      for (const side of [0, 1]) {
        const pair = operands()
        expect(elementsOf(mat.mul(...pair, pair[side]))).toEqual(expected)
      }
      const v = storeB(y.slice(0, n))
      expect(elementsOf(mat.apply(operands()[0], v, v))).toEqual(expected.slice(0, n))
    })
  })
})

test('a matrix is squared into itself', () => {
  const a = mat.of([
    [1, 2],
    [3, 4],
  ])
  expect(mat.toRows(mat.mul(a, a, a))).toEqual([
    [7, 10],
    [15, 22],
  ])
})

test('kron', () => {
  expect(
    mat.toRows(
      mat.kron(
        mat.of([
          [1, 2],
          [3, 4],
        ]),
        mat.of([[1, 10, 100]]),
      ),
    ),
  ).toEqual([
    [1, 10, 100, 2, 20, 200],
    [3, 30, 300, 4, 40, 400],
  ])
  expect(mat.kron(mat.of([[1], [2]]), mat.of([[1], [10]])).data).toEqual([1, 10, 2, 20])
})

test('inner sizes must agree', () => {
  const wide = mat.zeros(2, 3)
  expect(() => mat.mul(wide, wide)).toThrow('mat.mul: cannot multiply 2x3 by 2x3: inner sizes 3 and 2 differ')
  expect(() => mat.apply(wide, [1, 2])).toThrow('expected a vector of length 3 for a 2x3 matrix, received 2')
})

test.each([2, 3, 4])('the unrolled code for size %i checks as the rest does', (n) => {
  for (const store of Object.values(STORAGES)) {
    const a = mat.from(n, n, store(mat.identity(n).data))
    const v = a.data.slice(0, n)
    const short = { ...a, data: a.data.slice(1) }
    for (const args of [
      [short, a],
      [a, short],
      [a, a, short],
      [a, a, mat.zeros(n * n, 1)],
    ]) {
      expect(() => mat.mul(...args)).toThrow(DimensionError)
    }
    for (const args of [
      [short, v],
      [a, v.slice(1)],
      [a, v, v.slice(1)],
    ]) {
      expect(() => mat.apply(...args)).toThrow(DimensionError)
    }
    for (const out of [null, { rows: n, cols: n }, { ...a, data: new Int32Array(n * n) }]) {
      expect(() => mat.mul(a, a, out)).toThrow(ArgumentError)
    }
    expect(() => mat.mul(a, undefined)).toThrow(ArgumentError)
    expect(() => mat.apply(a, v, new Int32Array(n))).toThrow(ArgumentError)
  }
})
