import { expect, test } from 'vitest'
import { ArgumentError, DimensionError, unzip, zip } from '../index.js'
import { bytes, forAll, kinds } from '../testing/support.js'

test('zip pairs by index, and unzip undoes it', () => {
  forAll([bytes, kinds], (values, kind) => {
    const names = values.map((x, i) => `${i}:${x}`)
    const pairs = values.map((x, i) => [x, names[i]])
    expect(zip(kind(values), names)).toEqual(pairs)
    expect(unzip(pairs)).toEqual([values, names])
  })
  expect(zip([], [])).toEqual([])
  expect(unzip([])).toEqual([[], []])
})

test('nothing is cut to fit', () => {
  expect(() => zip([1, 2, 3], [1, 2])).toThrow('zip: expected length 3, received 2')
  expect(() => zip([], [1])).toThrow(DimensionError)
  expect(() => unzip([[1, 2, 3]])).toThrow('unzip: expected 2 elements at index 0, received 3')
  expect(() => unzip(['ab'])).toThrow(ArgumentError)
})

test('zip takes a third array, of the same length', () => {
  expect(zip([1, 2], ['a', 'b'], Uint8Array.of(7, 8))).toEqual([
    [1, 'a', 7],
    [2, 'b', 8],
  ])
  expect(() => zip([1, 2], [3, 4], [5])).toThrow('zip: expected length 2, received 1')
  expect(() => zip([1], [2], [3], [4])).toThrow('zip: expected two or three arrays, received 4')
})

test('zip can be the callback of reduce, which passes it an index too', () => {
  const columns: unknown[][] = [
    [1, 2],
    ['a', 'b'],
  ]
  expect(columns.reduce(zip)).toEqual([
    [1, 'a'],
    [2, 'b'],
  ])
})
