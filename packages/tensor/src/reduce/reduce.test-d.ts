import type { Shape, Tensor } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import * as tensor from '../index.js'
import { type Batch, type Doubles, type Singles, some } from '../testing/types.js'

declare const axis: number
declare const keepDims: boolean
declare const forwarded: { axis: 1; keepDims?: true }
const a = some<[2, Batch, 4]>()

expectType<Tensor<[]>>(tensor.sum(a))
expectType<Tensor<[2, 4]>>(tensor.sum(a, 1))
expectType<Tensor<[2, Batch]>>(tensor.mean(a, -1))
expectType<Tensor<[Batch]>>(tensor.max(a, [0, -1]))
expectType<Tensor<[2, Batch, 4]>>(tensor.max(a, []))
expectType<Tensor<[2, 1, 4]>>(tensor.min(a, { axis: 1, keepDims: true }))
expectType<Tensor<[1, Batch, 1]>>(tensor.sum(a, { axis: [0, 2], keepDims: true }))
expectType<Tensor<[1, 1, 1]>>(tensor.sum(a, { keepDims: true }))
expectType<Tensor<[Batch, 4]>>(tensor.variance(a, { axis: 0, sample: true }))
expectType<Tensor<number[]>>(tensor.sum(a, axis))
expectType<Tensor<number[]>>(tensor.sum(some<number[]>(), 3))
expectType<Tensor<[2, 4] | [2, 1, 4]>>(tensor.sum(a, { axis: 1, keepDims }))
expectType<Tensor<[2, 4] | [2, 1, 4]>>(tensor.sum(a, forwarded))
expectError(tensor.sum(a, 3))
expectError(tensor.sum(a, -4))
expectError(tensor.sum(a, [0, -3]))
expectError(tensor.sum(a, { axis: 3 }))
expectError(tensor.sum(a, 0, some<[2, 4]>()))
expectError(tensor.softmax(a, 3))

expectType<Tensor<[], Doubles>>(tensor.sum(some<[2], Uint8Array>()))
expectType<Tensor<[], BigInt64Array>>(tensor.sum(some<[2], BigInt64Array>()))
expectType<Tensor<[], Uint8Array>>(tensor.max(some<[2], Uint8Array>()))
expectType<Tensor<[2, Batch], Int32Array<ArrayBuffer>>>(tensor.argmax(a, 2))
expectType<Tensor<[2], Singles>>(tensor.softmax(some<[2], Singles>(), 0))
expectType<Tensor<[2], Doubles>>(tensor.cumsum(some<[2], Int8Array>(), 0))

export function generic<B extends number, N extends number, S extends Shape>(
  x: Tensor<[B, N]>,
  any: Tensor<S>,
) {
  expectType<Tensor<[N]>>(tensor.sum(x, 0))
  expectType<Tensor<[]>>(tensor.sum(x, [0, 1]))
  expectType<Tensor<[B, N]>>(tensor.sub(x, tensor.mean(x, { axis: -1, keepDims: true })))
  expectType<Tensor<[]>>(tensor.sum(any))
  expectType<Tensor<[...S, B]>>(tensor.sum(some<[...S, B, N]>(), -1))
  expectType<Tensor<[...S, N]>>(tensor.softmax(some<[...S, N]>(), -1))
  expectError(tensor.sum(x, 2))
}
