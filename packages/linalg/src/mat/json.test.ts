import { ArgumentError, DimensionError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import * as mat from './index.js'

const throughJson = (value) => mat.fromJSON(JSON.parse(JSON.stringify(value)))

test('a matrix of any size comes back as it was', () => {
  for (const a of [mat.zeros(0, 3), mat.of([[0.1, -2, 1e300]]), mat.init(9, 11, (i, j) => i / 7 - j)]) {
    expect(throughJson(a)).toStrictEqual(a)
  }
})

test('a Mat32 comes back with the same values', () => {
  const single = mat.toFloat32(mat.of([[0.1, 1 / 3]]))
  expect(throughJson(single).data).toEqual([Math.fround(0.1), Math.fround(1 / 3)])
  expect(mat.toFloat32(throughJson(single))).toStrictEqual(single)
})

test.each([
  [null, ArgumentError, 'a parsed matrix'],
  ['{"rows":1,"cols":1,"data":[1]}', ArgumentError, 'a parsed matrix'],
  [{ rows: 2, cols: 2, data: [1, 2, 3] }, DimensionError, 'expected 4 elements in a 2x2 matrix, received 3'],
  [{ rows: 1e9, cols: 1e9, data: { length: 1e18 } }, DimensionError, 'received 1'],
  [{ rows: '1', cols: 1, data: [1] }, DimensionError, 'whole numbers'],
  [{ rows: 1, cols: 2, data: { 0: 1, 2: 1 } }, ArgumentError, 'a number at index 1, received undefined'],
  [mat.of([[1, Number.NaN]]), ArgumentError, 'a number at index 1, received null'],
])('%j is refused', (value, kind, message) => {
  expect(() => throughJson(value)).toThrow(kind)
  expect(() => throughJson(value)).toThrow(message)
})
