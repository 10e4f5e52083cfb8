import { ArgumentError, DimensionError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import * as vec from './index.js'

test('constructors give plain arrays', () => {
  expect(vec.of(1, 2.5, 3)).toStrictEqual([1, 2.5, 3])
  expect(vec.of()).toStrictEqual([])
  expect(vec.filled(2, 7)).toStrictEqual([7, 7])
  expect(vec.init(3, (i) => i * i)).toStrictEqual([0, 1, 4])
  expect(vec.toFloat32([0.1, 2])).toStrictEqual(Float32Array.of(0.1, 2))
})

test.each([0, 1, 2, 3, 4, 9, 16, 64, 65, 1000])('zeros(%i) is new each time', (n) => {
  vec.zeros(n).fill(1.5)
  expect(vec.zeros(n)).toStrictEqual(new Array(n).fill(0))
})

test('parts of a vector', () => {
  expect(vec.concat(Float32Array.of(1, 2), [3])).toStrictEqual([1, 2, 3])
  expect(vec.segment([1, 2, 3, 4], 1, 2)).toStrictEqual([2, 3])
  expect(vec.segment([1, 2], 2, 0)).toStrictEqual([])
  expect(vec.get([4, 5], 1)).toBe(5)
  expect(() => vec.segment([1, 2], 1, 2)).toThrow('vec.segment: expected a length of 3 or more, received 2')
  for (const index of [2, -1, 0.5, Number.NaN]) expect(() => vec.get([4, 5], index)).toThrow(DimensionError)
})

test.each([-1, 1.5, Number.NaN, Number.POSITIVE_INFINITY, '3', 2 ** 32])('%s is refused as a length', (n) => {
  expect(() => vec.zeros(n)).toThrow(DimensionError)
  expect(() => vec.filled(n, 0)).toThrow(DimensionError)
})

test('elements must be numbers', () => {
  expect(() => vec.of(1, '2')).toThrow('vec.of: expected a number, received "2"')
  expect(() => vec.of([1, 2])).toThrow(ArgumentError)
  expect(() => vec.init(2, () => undefined)).toThrow(ArgumentError)
  expect(() => vec.init(2, 5)).toThrow('vec.init: expected a function, received 5')
})
