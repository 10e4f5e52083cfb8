import type { Dim, Tensor, TypedArray } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import {
  readNpyTensor,
  readNpz,
  readSafetensors,
  type TensorOptions,
  writeNpy,
  writeSafetensors,
} from './index.js'

type Singles = Float32Array<ArrayBuffer>

declare const bytes: Uint8Array
declare const options: TensorOptions
declare const forwarded: { shape: [2]; kind: Float32ArrayConstructor } | undefined
declare const weights: Tensor<[2, 3, 4]>

expectType<Tensor<number[], TypedArray>>(readNpyTensor(bytes))
expectType<Tensor<number[], TypedArray>>(readNpyTensor(bytes, options))
expectType<Tensor<[], TypedArray>>(readNpyTensor(bytes, { shape: [] }))
expectType<Tensor<[Dim<'n'>, 28], Singles>>(readNpyTensor(bytes, { shape: ['n', 28], kind: Float32Array }))
expectType<Tensor<number[], Singles | TypedArray>>(readNpyTensor(bytes, forwarded))
expectType<Tensor<[2], Singles>>(readNpz(bytes).tensor('a', { shape: [2], kind: Float32Array }))
expectType<Tensor<number[], Singles>>(readSafetensors(bytes).tensor('a', { kind: Float32Array }))
expectError((): Tensor<[2], TypedArray> => readNpyTensor(bytes))
expectError((): Tensor<number[], Singles> => readNpyTensor(bytes))
expectError(readNpyTensor(bytes, { kind: 'float32' }))

writeNpy(weights)
writeSafetensors({ weights })
expectError(writeSafetensors({ bias: [1] }))

export function generic<N extends number>(n: N) {
  expectType<Tensor<[N, 3], Singles>>(readNpyTensor(bytes, { shape: [n, 3], kind: Float32Array }))
}
