import type { Dim, Min, Sub, Tuple, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { drop, dropLast, split, take, takeLast, tryTake } from '../index.js'
import { type Floats, type Mixed, type Named, the } from '../testing/types.js'

expectType<[]>(take([], 1))
expectType<[number]>(take([1], 5))
expectType<[number, string]>(take(the<Mixed>(), 2))
expectType<[string, boolean]>(takeLast(the<Mixed>(), 2))
expectType<[number, string, boolean]>(takeLast(the<Mixed>(), 5))
expectType<Vec<49>>(take(the<Vec<50>>(), 49))
expectType<Floats<50>>(take(the<Floats<1280>>(), 50))
expectType<Vec<1280>>(take(the<Vec<921600>>(), 1280))
expectType<Vec<1280>>(takeLast(the<Vec<1280>>(), 921600))
expectType<Vec<Dim<'(n min 2)'>>>(take(the<Vec<Named>>(), 2))
expectType<number[]>(take(the<number[]>(), 2))
expectType<number[]>(take([1, 2], the<number>()))
expectType<Vec<1 | 2>>(take(the<Vec<1 | 3>>(), 2))
expectType<Vec<100 | 150>>(take(the<Vec<100 | 200>>(), 150))
expectError(take([1, 2], -1))
expectError(takeLast([1, 2], 0.5))

expectType<[string, string] | undefined>(tryTake(the<string[]>(), 2))
expectType<Vec<3> | undefined>(tryTake(the<Uint8Array>(), 3))

expectType<[]>(drop([], 1))
expectType<[boolean]>(drop(the<Mixed>(), 2))
expectType<[number]>(dropLast(the<Mixed>(), 2))
expectType<Vec<2 | 3>>(drop([1, 2, 3, 4], the<1 | 2>()))
expectType<Vec<0 | 3>>(drop([1, 2, 3, 4], the<1 | 500>()))
expectType<Vec<1>>(drop(the<Vec<50>>(), 49))
expectType<Floats<0>>(drop(the<Floats<1280>>(), 2000))
expectType<Vec<920320>>(dropLast(the<Vec<921600>>(), 1280))
expectType<Vec<Dim<'(n-1)'>>>(drop(the<Vec<Named>>(), 1))
expectType<number[]>(drop(the<readonly number[]>(), 1))
expectError(drop([1, 2], -1))

expectType<[[number], [string, boolean]]>(split(the<Mixed>(), 1))
expectType<[Floats<50>, Floats<1230>]>(split(the<Floats<1280>>(), 50))
expectType<[number[], number[]]>(split(the<number[]>(), 1))

export function generic<T, N extends number, K extends number>(items: Tuple<T, N>, count: K) {
  expectType<Tuple<T, Min<N, K>>>(take(items, count))
  expectType<Tuple<T, Min<N, 2>>>(takeLast(items, 2))
  expectType<Tuple<T, Sub<N, 1>>>(drop(items, 1))
  expectType<Floats<Sub<N, K>>>(dropLast(the<Floats<N>>(), count))
  expectType<Vec<Sub<3, K>>>(drop([1, 2, 3], count))
  expectType<[Tuple<T, Min<N, K>>, Tuple<T, Sub<N, K>>]>(split(items, count))
  expectType<Tuple<T, K> | undefined>(tryTake(items, count))
}
