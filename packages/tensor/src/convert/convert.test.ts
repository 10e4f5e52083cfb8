import { grid } from '@shapewise/collections'
import { image } from '@shapewise/color'
import { mat } from '@shapewise/linalg'
import { expect, test } from 'vitest'
import * as tensor from '../index.js'

const ROWS = [
  [1, 2, 3],
  [4, 5, 6],
]

test('to and from plain arrays', () => {
  for (const nested of [7, [], [[], []], [ROWS, ROWS]])
    expect(tensor.toArray(tensor.of(nested))).toEqual(nested)
  expect(tensor.toVec(tensor.of([1, 2], BigInt64Array))).toEqual([1, 2])
  const data = Float32Array.of(1, 2)
  expect(tensor.fromVec(data).data).toBe(data)
  expect(() => tensor.toVec(tensor.of(ROWS))).toThrow('numbers of axes differ: 1 and 2')
  expect(() => tensor.item(tensor.of(ROWS))).toThrow('element counts differ: 1 and 6')
})

test('to and from matrices, which keep their precision', () => {
  expect(tensor.fromMat(mat.of(ROWS))).toEqual(tensor.of(ROWS))
  expect(tensor.fromMat(mat.toFloat32(mat.of(ROWS)))).toEqual(tensor.of(ROWS, Float32Array))
  expect(tensor.toMat(tensor.of(ROWS, Float32Array))).toEqual(mat.toFloat32(mat.of(ROWS)))
  expect(mat.toRows(tensor.toMat(tensor.of(ROWS, Uint8Array)))).toEqual(ROWS)
  expect(() => tensor.toMat(tensor.of([ROWS]))).toThrow(tensor.DimensionError)
})

test('to and from grids and their views', () => {
  const a = tensor.of(ROWS, Int16Array)
  const whole = grid.from([2, 3], a.data)
  expect(tensor.toGrid(a)).toEqual(whole)
  expect(tensor.fromGrid(whole).data).toBe(a.data)
  expect(tensor.fromGrid(grid.of(ROWS, { origin: [1, 1] }))).toEqual(tensor.of(ROWS))
  expect(tensor.toArray(tensor.fromGrid(grid.select(whole, 1, 2)))).toEqual([3, 6])
  expect(tensor.fromGrid({ ...whole, shape: [3, 2], strides: [1, 3] })).toEqual(tensor.transpose(a))
  expect(() => tensor.fromGrid({ ...whole, offset: 1 })).toThrow(tensor.DimensionError)
  expect(() => tensor.exp(whole)).toThrow('tensor.fromGrid')
})

test('to and from images, over the same pixels', () => {
  const picture = image.create(3, 2)
  const a = tensor.fromImage(picture)
  tensor.set(a, [1, 2, 0], 200)
  expect(a.shape).toEqual([2, 3, 4])
  expect(picture.data[20]).toBe(200)
  expect(tensor.toImage(a)).toEqual(picture)
  expect(() => tensor.toImage(tensor.zeros([2, 3, 4]))).toThrow(tensor.ArgumentError)
  expect(() => tensor.toImage(tensor.zeros([2, 3, 3], Uint8ClampedArray))).toThrow(
    'sizes differ on axis 2: 4 and 3',
  )
})

test('prints any number of axes', () => {
  expect(tensor.format(tensor.of(2n ** 60n, BigInt64Array))).toBe('BigInt64 []\n1152921504606846976')
  expect(tensor.format(tensor.reshape(tensor.arange(12, Uint8Array), [2, 2, 3])).split('\n')).toEqual([
    'Uint8 [2, 2, 3]',
    '[[[ 0  1  2]',
    '  [ 3  4  5]]',
    '',
    ' [[ 6  7  8]',
    '  [ 9 10 11]]]',
  ])
})

test('leaves out the middle of what is long', () => {
  const a = tensor.reshape(tensor.arange(9), [3, 3])
  expect(tensor.format(a, { maxEntries: 2 })).toBe('Float64 [3, 3]\n[[0 … 2]\n …\n [6 … 8]]')
  expect(tensor.format(tensor.zeros([20, 20, 20, 20])).match(/0[ \]]/g).length).toBeLessThan(1000)
})
