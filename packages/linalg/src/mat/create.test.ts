import { ArgumentError, DimensionError } from '@shapewise/dim'
import { TooLargeError } from '@shapewise/kernels'
import { expect, test } from 'vitest'
import { STORAGES } from '../testing/small.js'
import * as mat from './index.js'

const rows = [
  [1, 2, 3],
  [4, 5, 6],
]
const wide = { rows: 2, cols: 3, data: [1, 4, 2, 5, 3, 6] }

test('rows, columns and a function all give column-major data', () => {
  expect(mat.of(rows)).toStrictEqual(wide)
  expect(mat.fromCols([[1, 4], Float32Array.of(2, 5), [3, 6]])).toStrictEqual(wide)
  expect(mat.init(2, 3, (i, j) => 3 * i + j + 1)).toStrictEqual(wide)
  expect(mat.toRows(wide)).toStrictEqual(rows)
  expect(mat.toCols(wide)).toStrictEqual([
    [1, 4],
    [2, 5],
    [3, 6],
  ])
})

test('the usual matrices', () => {
  expect(mat.zeros(0, 3)).toStrictEqual({ rows: 0, cols: 3, data: [] })
  expect(mat.filled(1, 2, 7).data).toEqual([7, 7])
  expect(mat.identity(2).data).toEqual([1, 0, 0, 1])
  expect(mat.diag([2, 3]).data).toEqual([2, 0, 0, 3])
})

test('data is a plain array up to 64 elements, and a Float64Array above', () => {
  expect(mat.zeros(8, 8).data).toStrictEqual(new Array(64).fill(0))
  expect(mat.zeros(5, 13).data).toStrictEqual(new Float64Array(65))
})

test('from and sized do not copy, and the conversions do', () => {
  for (const store of Object.values(STORAGES)) {
    const a = mat.from(2, 3, store(wide.data))
    expect(mat.from(3, 2, a.data).data).toBe(a.data)
    expect(mat.sized(a, 2, 3)).toBe(a)
    expect(mat.toFloat32(a).data).toStrictEqual(Float32Array.from(wide.data))
    expect(mat.toFloat64(a)).toStrictEqual({ ...wide, data: Float64Array.from(wide.data) })
    for (const f of [mat.toFloat32, mat.toFloat64, mat.copy]) expect(f(a).data).not.toBe(a.data)
  }
})

test('hasShape takes anything', () => {
  expect(mat.hasShape(wide, 2, 3)).toBe(true)
  for (const value of [null, undefined, 6, rows, mat.zeros(3, 2), { ...wide, data: [1] }]) {
    expect(mat.hasShape(value, 2, 3)).toBe(false)
  }
})

test.each([
  [() => mat.of([[1, 2], [3]]), DimensionError, 'mat.of: expected length 2 for row 1, received 1'],
  [() => mat.of([]), DimensionError, 'mat.of: expected at least one row'],
  [() => mat.of([1, 2]), ArgumentError, 'mat.of: expected a vector, received 1'],
  [() => mat.of([[1, null]]), ArgumentError, 'mat.of: expected a number, received null'],
  [() => mat.from(2, 2, [1, 2, 3]), DimensionError, 'expected 4 elements in a 2x2 matrix, received 3'],
  [() => mat.from(-2, -1, [1, 2]), DimensionError, 'received -2x-1'],
  [() => mat.from(1, 1, new Int32Array(1)), ArgumentError, 'received Int32Array(1)'],
  [() => mat.sized(wide, 3, 2), DimensionError, 'mat.sized: expected 3x2, received 2x3'],
  [() => mat.zeros(2, 1.5), DimensionError, 'mat.zeros: expected a size'],
  [() => mat.identity(1e6), TooLargeError, 'mat.identity: too large'],
])('refusal %#', (call, error, message) => {
  expect(call).toThrow(error)
  expect(call).toThrow(message)
})

test('diag refuses a list of rows', () => {
  expect(() =>
    mat.diag([
      [1, 2],
      [3, 4],
    ]),
  ).toThrow('mat.diag: expected a number, received [1, 2]')
})
