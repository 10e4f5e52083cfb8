// What numpy.test.ts leaves out: writing, sharing, and refusals.
import { expect, test } from 'vitest'
import * as tensor from '../index.js'

const { ArgumentError, DimensionError } = tensor
const counting = (...shape) =>
  tensor.reshape(tensor.arange(shape.reduce((count, size) => count * size)), shape)

test('gets and sets single elements', () => {
  const a = counting(2, 3)
  tensor.set(a, [-1, 0], 9)
  expect([tensor.get(a, [1, 0]), tensor.get(a, [0, -1]), tensor.get(tensor.of(5), [])]).toEqual([9, 2, 5])
  for (const index of [[0], [2, 0], [0, -4], [0.5, 0]])
    expect(() => tensor.get(a, index)).toThrow(DimensionError)
})

test('a selection with a length takes exactly that many, or is refused', () => {
  const a = counting(10)
  const taken = (selection) => tensor.slice(a, [selection]).data.join()
  expect(taken({ start: 7, length: 3 })).toBe('7,8,9')
  expect(taken({ start: -9, length: 3, step: 4 })).toBe('1,5,9')
  expect(taken({ length: 2, step: -3 })).toBe('9,6')
  expect(taken({ start: 10, length: 0 })).toBe('')
  expect(() => taken({ start: 8, length: 3 })).toThrow('the length is more than is left of axis 0: 3 and 2')
  expect(() => taken({ start: 1, length: 3, step: -1 })).toThrow(DimensionError)
  for (const wrong of [{ step: 0 }, { start: 0.5 }, { stop: 3 }, { end: 3, length: 1 }, [1, 3], ':']) {
    expect(() => taken(wrong)).toThrow(ArgumentError)
  }
})

test('writes numbers and tensors over a slice', () => {
  const a = counting(2, 4)
  tensor.setSlice(a, [{}, { step: -2 }], tensor.of([[10], [20]], Uint8Array))
  tensor.setSlice(a, [0, 0], -1)
  expect(a.data.join()).toBe('-1,10,2,10,4,20,6,20')
  tensor.setSlice(a, [{ step: -1 }], a)
  expect(a.data.join()).toBe('4,20,6,20,-1,10,2,10')
})

test('values that are written over a slice are converted, unless one does not fit', () => {
  const bytes = tensor.zeros([2], Uint8Array)
  tensor.setSlice(bytes, [], tensor.of([1, 2]))
  expect(() => tensor.setSlice(bytes, [], tensor.of([3, 300]))).toThrow(ArgumentError)
  expect(bytes.data.join()).toBe('1,2')
})

test('new shapes share their data, and everything else copies', () => {
  const a = counting(1, 6)
  for (const b of [tensor.reshape(a, [2, 3]), tensor.squeeze(a, 0), tensor.expandDims(a, 0)])
    expect(b.data).toBe(a.data)
  for (const b of [
    tensor.slice(a, []),
    tensor.permute(a, [0, 1]),
    tensor.concat([a], 0),
    ...tensor.split(a, 1, 0),
  ]) {
    expect(b.data.buffer).not.toBe(a.data.buffer)
  }
})

test('splits into equal parts', () => {
  expect(tensor.split(counting(2, 4), 2, -1).map(({ data }) => data.join())).toEqual(['0,1,4,5', '2,3,6,7'])
})

test('refuses other arguments that make no sense', () => {
  const a = counting(2, 3)
  expect(() => tensor.reshape(a, [-1, -1])).toThrow(DimensionError)
  expect(() => tensor.reshape(a, [4, -1])).toThrow('element counts differ: 6 and 4')
  for (const call of [
    () => tensor.reshape(tensor.zeros([0]), [0, -1]),
    () => tensor.concat([], 0),
    () => tensor.concat([a, a]),
    () => tensor.split(a, 0, 0),
    () => tensor.permute(a, 1),
    () => tensor.pad(a, [1, 1]),
    () =>
      tensor.pad(
        a,
        [
          [0, 0],
          [1, 1],
        ],
        { mode: 'toString' },
      ),
    () => tensor.pad(tensor.zeros([0]), [[1, 1]], { mode: 'edge' }),
    () => tensor.gather(a, 1, 0),
  ]) {
    expect(call).toThrow(ArgumentError)
  }
})
