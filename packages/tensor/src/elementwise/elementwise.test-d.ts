import type { Floats, Shape, Tensor } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import * as tensor from '../index.js'
import { type Batch, type Doubles, type Singles, some, type Time } from '../testing/types.js'

type Mask = Uint8Array<ArrayBuffer>

expectType<Tensor<[2, 4, 3]>>(tensor.add(some<[2, 1, 3]>(), some<[4, 1]>()))
expectType<Tensor<[1, 1]>>(tensor.add(some<[1]>(), some<[1, 1]>()))
expectType<Tensor<[]>>(tensor.add(some<[]>(), some<[]>()))
expectType<Tensor<[0, 3]>>(tensor.add(some<[0, 1]>(), some<[3]>()))
expectType<Tensor<[Batch, Time]>>(tensor.mul(some<[Batch, 1]>(), some<[Time]>()))
expectType<Tensor<[number, 3]>>(tensor.sub(some<[number, 3]>(), some<[number, 1]>()))
expectType<Tensor<number[]>>(tensor.add(some<number[]>(), some<[2]>()))
expectType<Tensor<number[]>>(tensor.add(some<[2]>(), some<number[]>()))
expectError(tensor.add(some<[2, 3]>(), some<[2]>()))
expectError(tensor.add(some<[Batch]>(), some<[Time]>()))
expectError(tensor.add(some<[number]>(), some<[3]>()))
expectError(tensor.add(some<[2, 3]>(), some<[3]>(), some<[3]>()))
expectError((): Tensor<[5, 2]> => tensor.add(some<[2]>(), 1))

// Types of element.
expectType<Tensor<[2], Singles>>(tensor.mul(some<[2], Singles>(), 0.5))
expectType<Tensor<[2], Singles>>(tensor.sub(1, some<[2], Singles>()))
expectType<Tensor<[2], Singles>>(tensor.mul(some<[2], Mask>(), some<[2], Singles>()))
expectType<Tensor<[2], Doubles>>(tensor.mul(some<[2], Singles>(), some<[2], Doubles>()))
expectType<Tensor<[2], Doubles>>(tensor.mul(some<[2], Singles>(), some<[2], Int32Array>()))
expectType<Tensor<[2], Int32Array>>(tensor.add(some<[2], Int32Array>(), 1))
expectType<Tensor<[2], Doubles>>(tensor.div(some<[2], Mask>(), 255))
expectType<Tensor<[2], Doubles>>(tensor.exp(some<[2], Int32Array>()))
expectType<Tensor<[2], Int32Array>>(tensor.abs(some<[2], Int32Array>()))
expectType<Tensor<[2, 3], Mask>>(tensor.less(some<[2, 1]>(), some<[3]>()))
expectError(tensor.exp(some<[2], Singles>(), some<[2], Doubles>()))

expectType<Tensor<[4, 2, 3]>>(tensor.where(some<[4, 1, 1], Mask>(), some<[2, 1]>(), some<[3]>()))
expectType<Tensor<[2], Singles>>(tensor.where(some<[2], Mask>(), 0, some<[2], Singles>()))
expectType<Tensor<[2], Doubles>>(tensor.where(some<[2], Mask>(), 1, -1))
expectError(tensor.where(some<[3], Mask>(), some<[2]>(), 0))
expectError(tensor.where(some<[2]>(), some<[2]>(), 0))

export function genericSizes<B extends number, T extends number>(x: Tensor<[B, T]>) {
  expectType<Tensor<[B, T]>>(tensor.add(x, some<[B, 1]>()))
  expectType<Tensor<[B, T]>>(tensor.add(some<[T]>(), x))
  expectType<Tensor<[B, T]>>(tensor.div(x, x.shape[0]))
  expectError(tensor.add(x, some<[T, B]>()))
  expectError(tensor.add(x, some<[3]>()))
}

export function genericRank<S extends Shape, N extends number>(x: Tensor<S>, rows: Tensor<[...S, N]>) {
  expectType<Tensor<S>>(tensor.mul(x, tensor.sigmoid(x)))
  expectType<Tensor<S>>(tensor.sub(1, tensor.mul(x, 2)))
  expectType<Tensor<S>>(tensor.where(tensor.greater(x, 0), x, tensor.exp(x)))
  expectType<Tensor<S>>(tensor.where(tensor.greater(x, 0), x, 0))
  expectType<Tensor<[...S, N]>>(tensor.add(rows, some<[N]>()))
  expectType<Tensor<[...S, N]>>(tensor.add(some<[N]>(), rows))
  expectError(tensor.add(x, some<[3]>()))
}

export function genericElements<S extends Shape, D extends Floats>(x: Tensor<S, D>) {
  expectType<Tensor<S, D>>(tensor.mul(tensor.mul(x, 0.5), tensor.add(1, tensor.tanh(x))))
  expectType<Tensor<[], D>>(tensor.sum(tensor.div(x, tensor.exp(x))))
}
