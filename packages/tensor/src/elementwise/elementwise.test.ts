// What numpy.test.ts leaves out.
import { setKernels } from '@shapewise/kernels'
import { afterAll, describe, expect, test } from 'vitest'
import * as tensor from '../index.js'

afterAll(() => setKernels('simd'))

describe.each([
  [Float32Array, 2 ** -23, 2 ** -149, 110],
  [Float64Array, 2 ** -52, 2 ** -1074, 750],
])('the SIMD functions in %o', (kind, unit, tiniest, reach) => {
  const wide = tensor.linspace(-reach, reach, 20_001, kind)
  const nearZeros = tensor.init([20_001], (i) => (31 * i * Math.PI) / 2, kind)
  const ofAllSizes = tensor.map(wide, (x) => Math.exp(x))

  test.each([
    ['exp', tensor.exp, Math.exp],
    ['log', tensor.log, Math.log],
    ['sin', tensor.sin, Math.sin],
    ['cos', tensor.cos, Math.cos],
    ['tanh', tensor.tanh, Math.tanh],
  ])('%s is within 4 units of the last place, from underflow to overflow', (_, ours, exact) => {
    setKernels('simd')
    for (const x of [wide, ofAllSizes, nearZeros, tensor.linspace(-2, 2, 20_001, kind)]) {
      const tolerance = { relative: 4 * unit, absolute: tiniest }
      const [found, expected] = [ours(x), tensor.map(x, exact)].map((y) =>
        tensor.where(tensor.equal(y, y), y, 1234),
      )
      expect(tensor.approxEquals(found, expected, tolerance)).toBe(true)
    }
  })
})

test('bytes are compared with any number, and clamped bytes clamp', () => {
  const bytes = tensor.of([0, 200], Uint8Array)
  expect(tensor.less(bytes, 0.5).data.join()).toBe('1,0')
  expect(tensor.less(bytes, 256).data.join()).toBe('1,1')
  expect(tensor.greater(tensor.of([2n ** 60n + 1n], BigInt64Array), 2n ** 60n).data.join()).toBe('1')
  const pixels = tensor.cast(bytes, Uint8ClampedArray)
  expect(tensor.mul(pixels, 2).data.join()).toBe('0,255')
  expect(tensor.less(pixels, 200.25).data.join()).toBe('1,1')
  for (const factor of [0.5, 300]) expect(() => tensor.mul(pixels, factor)).toThrow(tensor.ArgumentError)
})

test('a function that is mapped may use tensors itself', () => {
  const a = tensor.of([1, 2, 3])
  expect(tensor.map(a, (x) => tensor.item(tensor.sum(tensor.mul(a, x)))).data.join()).toBe('6,12,18')
})

test('refuses other arguments that make no sense', () => {
  const a = tensor.of([1, 2])
  for (const call of [
    () => tensor.add(a, '1'),
    () => tensor.add(a, [1, 2]),
    () => tensor.add(a),
    () => tensor.clip(a, 2, 1),
    () => tensor.where(a, a, a),
    () => tensor.map(a, String),
  ]) {
    expect(call).toThrow(tensor.ArgumentError)
  }
})
