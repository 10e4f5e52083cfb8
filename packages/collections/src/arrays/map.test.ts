import { expect, test } from 'vitest'
import { ArgumentError, DimensionError, init, map } from '../index.js'
import { bytes, forAll, kinds } from '../testing/support.js'

test('init calls its function for each index', () => {
  expect(init(4, (i) => i * i)).toEqual([0, 1, 4, 9])
  expect(init(0, () => expect.unreachable())).toEqual([])
})

test('map gives a plain array, which a typed array does not bind', () => {
  forAll([bytes, kinds], (values, kind) => {
    const f = (x, i) => 1000 * x - i
    expect(map(kind(values), f)).toEqual(values.map(f))
  })
})

test('the result keeps its length when the function grows the input', () => {
  const values = [1, 2]
  expect(map(values, (x) => values.push(x))).toEqual([3, 4])
})

test('bad input is refused, and so is a length that would end the process', () => {
  expect(() => init(-1, String)).toThrow(DimensionError)
  expect(() => init(2 ** 31, String)).toThrow('init: expected a result of at most 100000000 elements')
  expect(() => map([], 'length')).toThrow(ArgumentError)
})
