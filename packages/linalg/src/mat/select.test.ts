import { ArgumentError, DimensionError } from '@shapewise/dim'
import { expect, test } from 'vitest'
import * as mat from './index.js'

const a = mat.of([
  [1, 2],
  [3, 4],
  [5, 6],
])

test('selects in the order given, with repeats', () => {
  expect(mat.toRows(mat.selectRows(a, [2, 0, 2]))).toEqual([
    [5, 6],
    [1, 2],
    [5, 6],
  ])
  expect(mat.toCols(mat.selectCols(a, Uint8Array.of(1, 1, 0)))).toEqual([
    [2, 4, 6],
    [2, 4, 6],
    [1, 3, 5],
  ])
  expect(mat.selectRows(a, [])).toEqual({ rows: 0, cols: 2, data: [] })
})

test('filters by booleans, or by zeros and ones', () => {
  expect(mat.toRows(mat.filterRows(a, [true, false, true]))).toEqual([
    [1, 2],
    [5, 6],
  ])
  expect(mat.toCols(mat.filterCols(a, Uint8Array.of(0, 1)))).toEqual([[2, 4, 6]])
  expect(mat.filterCols(a, [false, false])).toEqual({ rows: 3, cols: 0, data: [] })
})

test('keeps a Float32Array', () => {
  expect(mat.selectRows(mat.toFloat32(a), [1]).data).toEqual(Float32Array.of(3, 4))
})

test.each([3, -1, 0.5, Number.NaN, true])('refuses the index %s', (index) => {
  expect(() => mat.selectRows(a, [0, index as number])).toThrow(
    `mat.selectRows: expected an index below 3, received ${index}`,
  )
})

test('refuses a mask of another length, and indices in the place of a mask', () => {
  expect(() => mat.filterRows(a, [true, false] as boolean[])).toThrow(DimensionError)
  expect(() => mat.filterRows(a, [0, 1, 2])).toThrow('at index 2 of the mask, received 2')
  expect(() => mat.filterCols(a, undefined as never)).toThrow(ArgumentError)
})
