import type { Shape, Tensor } from '@shapewise/dim'
import { sizedZeros } from '@shapewise/dim'
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd'
import * as tensor from '../index.js'
import { type Batch, type Doubles, type Singles, some } from '../testing/types.js'

declare const batch: Batch
declare const n: number
declare const parsed: number[]
declare const maybeSingles: Float32ArrayConstructor | undefined

expectType<Tensor<[2, 3], Doubles>>(tensor.zeros([2, 3]))
expectType<Tensor<[], Doubles>>(tensor.zeros([]))
expectType<Tensor<[Batch, number, 3], Singles>>(tensor.ones([batch, n, 3], Float32Array))
expectType<Tensor<number[], Doubles>>(tensor.zeros(parsed))
expectType<Tensor<[2], Singles | Doubles>>(tensor.zeros([2], maybeSingles))
expectAssignable<Tensor<[2, 3]>>(tensor.zeros([2, 3]))
expectNotAssignable<Tensor<[number, number]>>(tensor.zeros([2, 3]))
expectNotAssignable<Tensor<[2, 3]>>(tensor.zeros([2, 3], Int32Array))
expectError(tensor.zeros([2, -1]))
expectError(tensor.zeros([2.5]))
expectError((): Tensor<[2], Singles> => tensor.zeros([2]))
expectError((): Tensor<[2, 3]> => tensor.zeros([3, 2]))

expectType<Tensor<[2, 2], Doubles>>(tensor.from([2, 2], [1, 2, 3, 4]))
expectType<Tensor<[2, 2], Doubles>>(tensor.from([2, 2], parsed))
expectType<Tensor<[2, 2], Singles>>(tensor.from([2, 2], new Float32Array(4)))
expectType<Tensor<[2, 2], Singles>>(tensor.from([2, 2], sizedZeros(Float32Array, 4)))
expectType<Tensor<[2], Float32Array>>(tensor.from([2], new Float32Array(new SharedArrayBuffer(8))))
expectType<Tensor<[2], BigInt64Array<ArrayBuffer>>>(tensor.from([2], [1, 2], BigInt64Array))
expectError(tensor.from([2, 2], [1, 2, 3]))
expectError(tensor.from([2, 2], sizedZeros(Float32Array, 5)))

expectType<Tensor<[], Doubles>>(tensor.of(3))
expectType<Tensor<[0], Doubles>>(tensor.of([]))
expectType<Tensor<[2, 1], Singles>>(tensor.of([[1], [2]], Float32Array))
expectType<Tensor<[number, number], Doubles>>(tensor.of([parsed, parsed].slice()))
expectError(tensor.of([[1, 2], [3]]))

expectType<Tensor<[Batch, 2], Singles>>(tensor.sized(some<number[], Singles>(), [batch, 2]))
expectType<Tensor<[2], Uint8Array<ArrayBuffer>>>(tensor.cast(some<[2]>(), Uint8Array))
expectType<Tensor<[3, 3], Doubles>>(tensor.identity(3))
expectType<Tensor<[Batch], Doubles>>(tensor.arange(batch))
expectType<Tensor<[5], Doubles>>(tensor.linspace(0, 1, 5))
expectType<Tensor<[Batch, 10], Doubles>>(tensor.oneHot(some<[Batch], Int32Array>(), 10))
expectType<Tensor<[2, 3], Doubles>>(tensor.init([2, 3], (i, j) => i + j))
expectError(tensor.init([2], (i: number, j: number) => i + j))

export function generic<S extends Shape, N extends number>(a: Tensor<S, Singles>, size: N) {
  expectType<Tensor<S, Doubles>>(tensor.zeros(a.shape))
  expectType<Tensor<S, Singles>>(tensor.zerosLike(a))
  expectType<Tensor<[N, 2], Doubles>>(tensor.filled([size, 2], 1))
  expectType<Tensor<[N, 2], Doubles>>(tensor.from([size, 2], parsed))
  expectType<Tensor<S, Singles>>(tensor.from(a.shape, a.data))
}
