import type { Add, Mul, Shape, Tensor } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import * as tensor from '../index.js'
import { type Batch, type Doubles, type Singles, some, type Time } from '../testing/types.js'

declare const i: number
const a = some<[2, 3, 4]>()
const ten = some<[10]>()
const named = some<[Batch, Time, 8]>()
const unranked = some<number[]>()

expectType<number>(tensor.get(a, [1, -3, i]))
expectType<bigint>(tensor.get(some<[], BigInt64Array>(), []))
expectType<number>(tensor.get(unranked, [0, 0]))
expectError(tensor.get(a, [0, 0]))
expectError(tensor.get(a, [0, 3, 0]))
expectError(tensor.set(a, [-3, 0, 0], 1))

expectType<Tensor<[3, 4]>>(tensor.slice(a, [i]))
expectType<Tensor<[2, 2]>>(tensor.slice(a, [{}, -1, { step: 2 }]))
expectType<Tensor<[3]>>(tensor.slice(ten, [{ start: 1, end: 8, step: 3 }]))
expectType<Tensor<[3]>>(tensor.slice(ten, [{ start: -3 }]))
expectType<Tensor<[7]>>(tensor.slice(ten, [{ end: -3 }]))
expectType<Tensor<[8]>>(tensor.slice(ten, [{ start: 2, end: 100 }]))
expectType<Tensor<[0]>>(tensor.slice(ten, [{ start: 7, end: 2 }]))
expectType<Tensor<[10]>>(tensor.slice(ten, [{ step: -1 }]))
expectType<Tensor<[3]>>(tensor.slice(ten, [{ start: 7, end: 2, step: -2 }]))
expectType<Tensor<[9]>>(tensor.slice(ten, [{ start: -1, end: 0, step: -1 }]))
expectType<Tensor<[number]>>(tensor.slice(ten, [{ start: i }]))
expectType<Tensor<[32, Time, 8]>>(tensor.slice(named, [{ start: i, length: 32 }]))
expectType<Tensor<[Batch, Time, 4]>>(tensor.slice(named, [{}, { step: -1 }, { end: 4 }]))
expectType<Tensor<number[]>>(tensor.slice(unranked, [0]))
// Both are one shorter than the time, whatever that is.
tensor.sub(tensor.slice(named, [{}, { start: 1 }]), tensor.slice(named, [{}, { end: -1 }]))
expectError(tensor.sub(tensor.slice(named, [{}, { start: 1 }]), named))
expectError(tensor.slice(a, [2]))
expectError(tensor.slice(a, [0, 0, 0, 0]))
expectError(tensor.slice(a, [{ end: 1, length: 1 }]))
tensor.setSlice(a, [0], some<[4]>())
tensor.setSlice(a, [0], 1)
expectError(tensor.setSlice(a, [0], some<[3]>()))

expectType<Tensor<[6, 4]>>(tensor.reshape(a, [6, 4]))
expectType<Tensor<[24]>>(tensor.reshape(a, [-1]))
expectType<Tensor<[2, 6, 2]>>(tensor.reshape(a, [2, -1, 2]))
expectType<Tensor<[Batch, Time, 2, 4]>>(tensor.reshape(named, [named.shape[0], named.shape[1], 2, -1]))
expectType<Tensor<[Mul<Batch, Time>, 8]>>(tensor.reshape(named, [-1, 8]))
expectType<Tensor<[number, 2]>>(tensor.reshape(unranked, [-1, 2]))
expectType<Tensor<number[]>>(tensor.reshape(a, unranked.shape))
expectError(tensor.reshape(a, [5, 5]))
expectError(tensor.reshape(a, [5, -1]))
expectError(tensor.reshape(a, [-2, -12]))

expectType<Tensor<[2, 3, 1, 4]>>(tensor.expandDims(a, 2))
expectType<Tensor<[2, 3, 4, 1]>>(tensor.expandDims(a, 3))
expectType<Tensor<[2, 3, 1, 4]>>(tensor.expandDims(a, -2))
expectType<Tensor<[1, 2, 3, 4]>>(tensor.expandDims(a, -4))
expectType<Tensor<[2]>>(tensor.squeeze(some<[2, 1]>(), -1))
expectError(tensor.expandDims(a, 4))
expectError(tensor.squeeze(a, 0))

expectType<Tensor<[4, 2, 3]>>(tensor.permute(a, [2, 0, 1]))
expectType<Tensor<[8, Batch, Time]>>(tensor.permute(named, [-1, 0, 1]))
expectType<Tensor<[number, number]>>(tensor.permute(unranked, [1, 0]))
expectType<Tensor<[2, 4, 3]>>(tensor.swapAxes(a, -1, -2))
expectType<Tensor<[4, 3, 2]>>(tensor.transpose(a))
expectType<Tensor<[5, 2, 10]>>(tensor.broadcastTo(some<[2, 1]>(), [5, 2, 10]))
expectError(tensor.permute(a, [0, 1]))
expectError(tensor.permute(a, [0, 1, 1]))
expectError(tensor.permute(a, [0, 2, -1]))
expectError(tensor.permute(a, [0, 1, 3]))
expectError(tensor.broadcastTo(ten, [1]))
expectError(tensor.broadcastTo(a, [3, 4]))

expectType<Tensor<[2, 11, 4]>>(tensor.concat([a, some<[2, 5, 4]>(), a], 1))
expectType<Tensor<[number, 3, 4]>>(tensor.concat([a, a].slice(), 0))
expectType<Tensor<[3], Doubles>>(tensor.concat([some<[1], Singles>(), some<[2], Doubles>()], 0))
expectType<Tensor<[2, 3, 2, 4]>>(tensor.stack([a, a], -2))
expectType<Tensor<[number, 10]>>(tensor.stack([ten].slice(), 0))
expectType<[Tensor<[2, 3, 2]>, Tensor<[2, 3, 2]>]>(tensor.split(a, 2, -1))
expectType<[Tensor<[7]>, Tensor<[3]>]>(tensor.split(ten, [7, 3], 0))
expectError(tensor.concat([a, some<[2, 5, 4]>()], 0))
expectError(tensor.concat([a, ten], 0))
expectError(tensor.stack([a, some<[2, 3, 5]>()], 0))
expectError(tensor.split(ten, 3, 0))
expectError(tensor.split(ten, [7, 2], 0))

expectType<Tensor<[13]>>(tensor.pad(ten, [[1, 2]]))
expectError(tensor.pad(a, [[1, 2]]))

expectType<Tensor<[2, Batch, Time, 4]>>(tensor.gather(a, some<[Batch, Time], Int32Array>(), 1))
expectType<Tensor<[2, 3, 2]>>(tensor.gather(a, [3, 0], -1))
expectType<Tensor<[2, 1, 4]>>(tensor.gatherAlong(a, some<[2, 1, 4]>(), 1))
expectError(tensor.gatherAlong(a, some<[2, 1, 4]>(), 0))

export function generic<B extends number, T extends number, S extends Shape>(
  x: Tensor<[B, T, 8]>,
  any: Tensor<S>,
) {
  const [b, t] = x.shape
  expectType<number>(tensor.get(x, [0, i, 7]))
  expectType<Tensor<[B, 8]>>(tensor.slice(x, [{}, -1]))
  expectType<Tensor<[B, T, 8]>>(tensor.slice(some<[100, T, 8]>(), [{ start: i, length: b }]))
  expectType<Tensor<[B, T, 2, 4]>>(tensor.reshape(x, [b, t, 2, 4]))
  expectType<Tensor<[B, T, 2, 4]>>(tensor.reshape(x, [b, t, 2, -1]))
  expectType<Tensor<S>>(tensor.reshape(tensor.reshape(any, [-1]), any.shape))
  expectType<Tensor<[T, 8, B]>>(tensor.permute(x, [1, 2, 0]))
  expectType<Tensor<[8, T, B]>>(tensor.transpose(x))
  expectType<Tensor<[B, 1, T, 8]>>(tensor.expandDims(x, 1))
  expectType<Tensor<[...S, T, B]>>(tensor.swapAxes(some<[...S, B, T]>(), -1, -2))
  expectType<Tensor<[B, T, 16]>>(tensor.concat([x, x], -1))
  expectType<Tensor<[B, Add<T, 1>, 8]>>(tensor.concat([x, some<[B, 1, 8]>()], 1))
  expectType<Tensor<[2, ...S]>>(tensor.stack([any, any], 0))
  expectType<[Tensor<[B, T, 4]>, Tensor<[B, T, 4]>]>(tensor.split(x, 2, -1))
  expectType<Tensor<[B, Add<T, 2>, 8]>>(
    tensor.pad(x, [
      [0, 0],
      [1, 1],
      [0, 0],
    ]),
  )
  expectType<Tensor<[B, T, 8]>>(tensor.broadcastTo(some<[T, 1]>(), x.shape))
  expectError(tensor.concat([x, some<[T, T, 8]>()], -1))
}
