import type { Dim, Div, Sub, Tuple, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { chunk, flatten, pairs, windows } from '../index.js'
import { type Floats, type Mixed, type Named, the } from '../testing/types.js'

expectType<[]>(chunk([], 4))
expectType<[[number]]>(chunk([1], 1))
expectType<Tuple<Vec<2>, 25>>(chunk(the<Vec<50>>(), 2))
expectType<Tuple<Vec<1>, 64>>(chunk(the<Vec<64>>(), 1))
expectType<Tuple<Vec<4>, 320>>(chunk(the<Floats<1280>>(), 4))
expectType<Tuple<Vec<1280>, 720>>(chunk(the<Vec<921600>>(), 1280))
expectType<Tuple<Vec<4>, Dim<'(n/4)'>>>(chunk(the<Vec<Named>>(), 4))
expectType<Vec<4>[]>(chunk(the<Uint8ClampedArray>(), 4))
expectType<number[][]>(chunk([1, 2, 3], the<number>()))
expectType<Tuple<Vec<4>, 25 | 50>>(chunk(the<Vec<100 | 200>>(), 4))
expectType<Tuple<Vec<4>, Named>>(chunk(flatten(the<Tuple<Vec<4>, Named>>()), 4))
expectType<[[number, string]]>(chunk(the<Mixed>(), 2, { remainder: 'drop' }))
expectType<[[number, string], [boolean]]>(chunk(the<Mixed>(), 2, { remainder: 'keep' }))
expectType<Tuple<Vec<3>, 426>>(chunk(the<Vec<1280>>(), 3, { remainder: 'drop' }))
expectType<Tuple<Vec<2 | 3>, 427>>(chunk(the<Vec<1280>>(), 3, { remainder: 'keep' }))
expectType<Tuple<Vec<4>, 320>>(chunk(the<Vec<1280>>(), 4, { remainder: 'keep' }))
expectType<number[][]>(chunk(the<number[]>(), 3, { remainder: 'keep' }))
expectError(chunk([1, 2, 3], 2))
expectError(chunk(the<Vec<1280>>(), 3))
expectError(chunk(the<number[]>(), 0))
expectError(chunk(the<number[]>(), -2))

expectType<[]>(windows([], 2))
expectType<[]>(windows([1], 3))
expectType<[[number, string], [string, boolean]]>(windows(the<Mixed>(), 2))
expectType<Tuple<Vec<3>, 48>>(windows(the<Vec<50>>(), 3))
expectType<Tuple<Vec<50>, 1231>>(windows(the<Floats<1280>>(), 50))
expectType<[]>(windows(the<Floats<1>>(), 3))
expectType<Tuple<Vec<3>, Dim<'(n-2)'>>>(windows(the<Vec<Named>>(), 3))
expectType<Vec<3>[]>(windows(the<number[]>(), 3))
expectError(windows([1, 2], 0))

expectType<[]>(pairs([]))
expectType<[]>(pairs(the<Floats<0>>()))
expectType<Tuple<Vec<2>, 921599>>(pairs(the<Vec<921600>>()))
expectType<Tuple<Vec<2>, 1 | 2>>(pairs(the<Vec<2 | 3>>()))

export function generic<T, N extends number, K extends number>(items: Tuple<T, N>, size: K) {
  expectType<Tuple<Tuple<T, 4>, Div<N, 4>>>(chunk(items, 4))
  expectType<Tuple<Tuple<T, K>, Div<N, K>>>(chunk(items, size, { remainder: 'drop' }))
  expectType<Tuple<Tuple<T, 3>, Sub<N, 2>>>(windows(items, 3))
  expectType<Tuple<[T, T], Sub<N, 1>>>(pairs(items))
}
