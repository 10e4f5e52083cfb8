import { expect, test } from 'vitest'
import { ArgumentError, mat, vec } from '../index.js'

test('divides by n, or by n - 1 for a sample', () => {
  const values = [2, 4, 4, 4, 5, 5, 7, 9]
  expect(vec.variance(values)).toBe(4)
  expect(vec.variance(Uint8Array.from(values), { sample: true })).toBe(32 / 7)
})

test('keeps its digits far from zero', () => {
  expect(vec.variance([4, 7, 13, 16].map((x) => x + 1e15))).toBe(22.5)
  expect(vec.variance([2 ** 52, 2 ** 52 + 1])).toBe(0.25)
  expect(vec.variance(vec.filled(1000, 0.1))).toBe(0)
})

test('is NaN for too few elements, and passes NaN on', () => {
  expect(vec.variance([3])).toBe(0)
  expect(vec.variance([3], { sample: true })).toBeNaN()
  expect(vec.variance([])).toBeNaN()
  expect(vec.variance([], { sample: true })).toBeNaN()
  expect(vec.variance([1, Number.NaN])).toBeNaN()
})

test('runs along the rows or the columns of a matrix', () => {
  const table = mat.of([
    [1, 2, 3],
    [3, 8, 13],
  ])
  expect(mat.colVariances(table)).toEqual([1, 9, 25])
  expect(mat.rowVariances(table, { sample: true })).toEqual([1, 25])
})

test('refuses bad arguments', () => {
  expect(() => vec.variance(3)).toThrow('vec.variance: expected a vector, received 3')
  expect(() => vec.variance([1, 2], 1)).toThrow(ArgumentError)
  expect(() => mat.colVariances(mat.identity(2), { sample: 1 })).toThrow('sample to be true or false')
  expect(() => mat.rowVariances([1, 2])).toThrow('mat.rowVariances: expected a matrix')
})

test('a variance that overflows is infinite, however the mean was rounded', () => {
  for (let n = 2; n < 20; n++) expect(vec.variance(vec.init(n, (i) => 1e200 / (i + 1)))).toBe(Infinity)
})
