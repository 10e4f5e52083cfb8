// Tensors pass to other libraries, and come back, with no conversion.
import '@tensorflow/tfjs-backend-wasm'
import * as tf from '@tensorflow/tfjs-core'
import * as ort from 'onnxruntime-common'
import { expect, test } from 'vitest'
import * as tensor from '../index.js'

test('tfjs computes on our data what we do', async () => {
  await tf.setBackend('wasm')
  const a = tensor.randomNormal([2, 3, 4], { seed: 1 }, Float32Array)
  const b = tensor.randomNormal([2, 4, 5], { seed: 2 }, Float32Array)
  const theirs = tf.softmax(tf.matMul(tf.tensor(a.data, a.shape), tf.tensor(b.data, b.shape)))
  const back = tensor.from(theirs.shape, await theirs.data())
  expect(tensor.approxEquals(back, tensor.softmax(tensor.matmul(a, b), -1))).toBe(true)
})

test.each([
  ['float32', Float32Array],
  ['float64', Float64Array],
  ['int32', Int32Array],
  ['int64', BigInt64Array],
  ['uint8', Uint8Array],
])('ONNX Runtime wraps %s', (type, kind) => {
  const a = tensor.ones([1, 2, 3], kind)
  const theirs = new ort.Tensor(a.data, a.shape)
  expect([theirs.type, theirs.dims]).toEqual([type, [1, 2, 3]])
  expect(tensor.from(theirs.dims, theirs.data).data).toBe(a.data)
})
