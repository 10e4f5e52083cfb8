import type { Tuple, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { reverse, rotate, shift } from '../index.js'
import { type Floats, type Mixed, type Named, the } from '../testing/types.js'

expectType<[]>(reverse([]))
expectType<[number]>(reverse([1]))
expectType<[boolean, string, number]>(reverse(the<Mixed>()))
expectType<Vec<50>>(reverse(the<Vec<50>>()))
expectType<Floats<1280>>(reverse(the<Floats<1280>>()))
expectType<Vec<921600>>(reverse(the<Vec<921600>>()))
expectType<Vec<Named>>(reverse(the<Vec<Named>>()))
expectType<number[]>(reverse(the<readonly number[]>()))
expectType<Vec<2 | 1280>>(reverse(the<Vec<2 | 1280>>()))
expectType<Tuple<number | string | undefined, 1 | 2>>(reverse(the<[number, string?]>()))

expectType<[]>(rotate([], 1))
expectType<[boolean, number, string]>(rotate(the<Mixed>(), 1))
expectType<[string, boolean, number]>(rotate(the<Mixed>(), -4))
expectType<Tuple<number | string | boolean, 3>>(rotate(the<Mixed>(), the<number>()))
expectType<Floats<1280>>(rotate(the<Floats<1280>>(), 1))

expectType<[null, number, string]>(shift(the<Mixed>(), 1, null))
expectType<[boolean, null, null]>(shift(the<Mixed>(), -2, null))
expectType<Vec<50>>(shift(the<Vec<50>>(), 60, 0))
expectType<Tuple<number | null, 1280>>(shift(the<Vec<1280>>(), 1, null))
expectType<Floats<1280>>(shift(the<Floats<1280>>(), 1, 0, the<Floats<1280>>()))
expectType<Vec<3>>(shift(the<Vec<3>>(), 1, 0, the<Vec<3>>()))
expectType<Float32Array>(shift(the<Float32Array>(), 1, 0, the<Float32Array>()))
expectError(shift(the<Floats<2>>(), 1, null))
expectError(shift(the<Vec<3>>(), 1, null, the<Vec<3>>()))
expectError(shift(the<Vec<3>>(), 1, 0, the<Vec<2>>()))
expectError(shift(the<Vec<3>>(), 1, 0, the<number[]>()))
expectError(shift(the<number[]>(), 1, 0, the<Vec<3>>()))
expectError(shift(the<number[]>(), 1, 0, the<readonly number[]>()))
expectError(shift(the<Float32Array>(), 1, 0, the<Uint8Array>()))

export function generic<T, N extends number>(items: Tuple<T, N>, fill: T) {
  expectType<Tuple<T, N>>(reverse(items))
  expectType<Floats<N>>(rotate(the<Floats<N>>(), 1))
  expectType<Tuple<T, N>>(shift(items, 1, fill))
  expectType<Tuple<T, N>>(shift(items, 1, fill, items))
}
