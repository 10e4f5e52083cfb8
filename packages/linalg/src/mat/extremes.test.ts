import { ArgumentError, DimensionError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import { describeOnBothKernelSets } from '../testing/kernel-sets.js'
import * as vec from '../vec/index.js'
import * as mat from './index.js'

const { NaN: nan, POSITIVE_INFINITY: inf } = Number

const a = mat.of([
  [3, 9, 9, -2],
  [7, -5, 0, -5],
  [7, 1, 8, 4],
])

describeOnBothKernelSets('extremes', () => {
  test.each([a, mat.toFloat32(a)])('finds extremes, and the first of equal ones', (a) => {
    expect([mat.rowMins(a), mat.rowArgmins(a)]).toEqual([
      [-2, -5, 1],
      [3, 1, 1],
    ])
    expect([mat.rowMaxes(a), mat.rowArgmaxes(a)]).toEqual([
      [9, 7, 8],
      [1, 0, 2],
    ])
    expect([mat.colMins(a), mat.colArgmins(a)]).toEqual([
      [3, -5, 0, -5],
      [0, 1, 1, 1],
    ])
    expect([mat.colMaxes(a), mat.colArgmaxes(a)]).toEqual([
      [7, 9, 9, 4],
      [1, 0, 0, 2],
    ])
    expect([mat.argmin(a), mat.argmax(a)]).toEqual([
      [1, 1],
      [0, 1],
    ])
    expect([vec.argmin(a.data), vec.argmax(a.data)]).toEqual([4, 3])
  })

  test('points to the first NaN, and copes with infinities, as NumPy does', () => {
    const odd = mat.of([
      [1, nan, 5, nan],
      [-inf, -inf, -inf, -inf],
      [nan, inf, 0, 0],
    ])
    expect([mat.rowMaxes(odd), mat.rowArgmaxes(odd)]).toEqual([
      [nan, -inf, nan],
      [1, 0, 0],
    ])
    expect([mat.colMins(odd), mat.colArgmins(odd)]).toEqual([
      [nan, nan, -inf, nan],
      [2, 0, 1, 0],
    ])
    expect(mat.argmin(odd)).toEqual([2, 0])
    expect(vec.argmax([1, nan, inf, nan])).toBe(1)
  })

  test('follows the rows of a table that is read in several strips', () => {
    const table = mat.init(1001, 50, (i, j) => -Math.abs(j - (i % 50)))
    expect(mat.rowArgmaxes(table)).toEqual(Array.from({ length: 1001 }, (_, i) => i % 50))
  })
})

test.each([Array, Float64Array, Float32Array, Int8Array])(
  'finds the extreme at any place of a long %o',
  (kind) => {
    for (let place = 0; place < 27; place++) {
      const withPeak = (peak: number) =>
        (kind as ArrayConstructor).from({ length: 27 }, (_, i) => (i === place || i === 26 ? peak : i % 3))
      expect([vec.argmax(withPeak(9)), vec.argmin(withPeak(-9))]).toEqual([place, place])
      if (kind !== Int8Array) expect(vec.argmin(withPeak(nan))).toBe(place)
    }
  },
)

test('an empty line has an extreme, but no place for it', () => {
  expect(mat.rowMins(mat.zeros(2, 0))).toEqual([inf, inf])
  expect(mat.colMaxes(mat.zeros(0, 2))).toEqual([-inf, -inf])
  expect(mat.rowArgmaxes(mat.zeros(0, 2))).toEqual([])
  expect(() => mat.rowArgmaxes(mat.zeros(2, 0))).toThrow('mat.rowArgmaxes: expected at least one element')
  expect(() => mat.colArgmins(mat.zeros(0, 2))).toThrow(DimensionError)
  expect(() => mat.argmax(mat.zeros(0, 2))).toThrow(DimensionError)
  expect(() => vec.argmin([])).toThrow(DimensionError)
})

test('refuses what is not a matrix or a vector', () => {
  expect(() => mat.rowMins([[1]] as never)).toThrow(ArgumentError)
  expect(() => vec.argmax(a as never)).toThrow(ArgumentError)
})
