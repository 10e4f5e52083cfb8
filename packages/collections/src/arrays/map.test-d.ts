import type { Tuple, Vec } from '@shapewise/dim'
import { expectError, expectType } from 'tsd'
import { init, map } from '../index.js'
import { type Floats, type Mixed, type Named, the } from '../testing/types.js'

expectType<[]>(init(0, String))
expectType<[string]>(init(1, String))
expectType<Tuple<string, 921600>>(init(921600, String))
expectType<Tuple<string, Named>>(init(the<Named>(), String))
expectType<string[]>(init(the<number>(), String))
expectError(init(-1, String))

expectType<[]>(map([], String))
expectType<[number]>(map([1], (x) => x + 1))
expectType<Tuple<string, 50>>(map(the<Vec<50>>(), String))
expectType<Tuple<string, 1280>>(map(the<Floats<1280>>(), (x) => x.toFixed()))
expectType<Tuple<string, 921600>>(map(the<Vec<921600>>(), String))
expectType<Tuple<string, Named>>(map(the<Vec<Named>>(), String))
expectType<string[]>(map(the<readonly number[]>(), String))
expectType<Tuple<string, 2 | 3>>(map(the<Vec<2 | 3>>(), String))
expectType<Tuple<number | string | boolean, 3>>(map(the<Mixed>(), (x) => x))
expectError(map('text', String))

export function generic<T, N extends number>(items: Tuple<T, N>, floats: Floats<N>, n: N) {
  expectType<Tuple<T[], N>>(map(items, (item) => [item].slice()))
  expectType<Vec<N>>(map(floats, (x) => x * 2))
  expectType<Vec<N>>(init(n, (i) => i))
}
