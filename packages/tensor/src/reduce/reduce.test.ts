// What numpy.test.ts leaves out.
import { setKernels } from '@shapewise/kernels'
import { afterAll, describe, expect, test } from 'vitest'
import * as tensor from '../index.js'

afterAll(() => setKernels('simd'))

describe.each(['simd', 'plain'] as const)('on the %s kernels', (set) => {
  test('singles are added up as doubles', () => {
    setKernels(set)
    const a = tensor.ones([1001, 2], Float32Array)
    tensor.setSlice(a, [0], 2 ** 24)
    expect(tensor.sum(a, 0).data.join()).toBe('16778216,16778216')
    expect(tensor.item(tensor.sum(a))).toBe(2 ** 25 + 2000)
    expect(tensor.get(tensor.cumsum(a, 0), [-1, 0])).toBe(2 ** 24 + 1000)
  })

  test('an offset costs the variance no accuracy', () => {
    setKernels(set)
    expect(tensor.item(tensor.variance(tensor.add(tensor.arange(9), 1e12)))).toBe(60 / 9)
  })

  test.each([Float32Array, Float64Array])('a line of softmax does not disturb the next, in %o', (kind) => {
    setKernels(set)
    const scores = tensor.of(
      [
        [Number.NaN, 0],
        [-Infinity, 1e30],
        [-Infinity, -Infinity],
        [-1e30, -1e30],
        [Infinity, 0],
      ],
      kind,
    )
    expect(tensor.softmax(scores, 1).data.join()).toBe('NaN,NaN,0,1,NaN,NaN,0.5,0.5,NaN,NaN')
    expect(tensor.logSoftmax(tensor.of([0, -2000], kind), 0).data.join()).toBe('0,-2000')
  })
})

test('no elements have a sum and a product, but no extremes', () => {
  const none = tensor.zeros([2, 0])
  expect([tensor.sum, tensor.prod, tensor.mean].map((f) => f(none, 1).data.join())).toEqual([
    '0,0',
    '1,1',
    'NaN,NaN',
  ])
  expect(tensor.max(none, 0).shape).toEqual([0])
  for (const f of [tensor.max, tensor.argmin]) expect(() => f(none, 1)).toThrow('at least 1 element')
})

test('options in the wrong place or spelling are refused, not ignored', () => {
  const a = tensor.ones([2, 2])
  expect(() => tensor.sum(a, { axis: 0, keepdims: true })).toThrow('only the options axis, keepDims')
  expect(() => tensor.sum(a, 0, { keepDims: true })).toThrow('options together with the axis')
  for (const along of ['0', 0.5, { keepDims: 1 }, a])
    expect(() => tensor.sum(a, along)).toThrow(tensor.ArgumentError)
})

test('compares within a tolerance', () => {
  const a = tensor.of([0.1, 100])
  expect(tensor.approxEquals(a, tensor.cast(a, Float32Array))).toBe(true)
  expect(tensor.approxEquals(a, tensor.add(a, 0.01))).toBe(false)
  expect(() => tensor.approxEquals(a, tensor.of([[0.1, 100]]))).toThrow(tensor.DimensionError)
})
