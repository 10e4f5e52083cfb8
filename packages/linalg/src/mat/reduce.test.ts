import { expect, test } from 'vitest'
import { expectClose } from '../testing/small.js'
import * as mat from './index.js'

const a = mat.of([
  [1, -2, 4],
  [-8, 2, 6],
])

test('to one number', () => {
  expect(
    [mat.sum, mat.mean, mat.minElement, mat.maxElement, mat.norm1, mat.normInf].map((f) => f(a)),
  ).toEqual([3, 0.5, -8, 6, 10, 16])
  expect(mat.norm(a)).toBe(Math.sqrt(125))
  expectClose([mat.norm(mat.of([[3e200, 4e200]]))], [5e200], 1e-15)
  expect(
    mat.trace(
      mat.of([
        [1, 2],
        [3, 4],
      ]),
    ),
  ).toBe(5)
  expect(() => mat.trace(a)).toThrow('mat.trace: expected a square matrix, received 2x3')
})

test('by row and by column', () => {
  expect([mat.rowSums(a), mat.rowMeans(a)]).toEqual([
    [3, 0],
    [1, 0],
  ])
  expect([mat.colSums(a), mat.colMeans(a)]).toEqual([
    [-7, 0, 10],
    [-3.5, 0, 5],
  ])
  expect(mat.reduceRows(a, (row, i) => Math.max(...row) + i)).toEqual([4, 7])
  expect(mat.reduceCols(a, (col, j) => Math.max(...col) + j)).toEqual([1, 3, 8])
  expect(mat.colSums(mat.zeros(0, 2))).toEqual([0, 0])
})

test('long rows and columns, which are summed by halves', () => {
  const long = mat.init(2, 1001, (i, j) => i + j)
  expect(mat.rowSums(long)).toEqual([500_500, 501_501])
  expect(mat.colSums(mat.transpose(long))).toEqual([500_500, 501_501])
})

test('comparison', () => {
  const near = mat.map(a, (x, i, j) => (i + j === 0 ? x + 2 ** -30 : x))
  expect([mat.equals(a, mat.toFloat32(a)), mat.equals(a, near)]).toEqual([true, false])
  expect(mat.approxEquals(a, near)).toBe(true)
  expect(mat.approxEquals(a, near, { relative: 1e-12, absolute: 0 })).toBe(false)
  expect(mat.distance(mat.toFloat32(a), near)).toBe(2 ** -30)
})
