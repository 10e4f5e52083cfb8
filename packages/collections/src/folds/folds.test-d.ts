import type { Tuple, Vec } from '@shapewise/dim'
import { expectAssignable, expectError, expectType } from 'tsd'
import {
  allPresent,
  fold,
  foldRest,
  groupBy,
  lastIndexOfBytes,
  lift,
  maxBy,
  minBy,
  type Rest,
  scan,
  sortBy,
  sumBy,
} from '../index.js'
import { type Floats, type Named, the } from '../testing/types.js'

type Packet = { address: string; port: number }
const packets = the<Packet[]>()

expectType<string>(fold([1, 2], '', (text, item, index) => text + item + index))
expectType<Rest<number>[]>(foldRest([1, 2], the<Rest<number>[]>(), (all, _, rest) => [...all, rest]))
expectType<[]>(scan([], 0, (sum) => sum))
expectType<Vec<921600>>(scan(the<Floats<921600>>(), 0, (sum, x) => sum + x))
expectType<number>(sumBy(packets, (packet) => packet.port))
expectError(sumBy(packets, (packet) => packet.address))

expectType<number>(minBy([1], Math.abs))
expectType<number>(maxBy(the<Vec<1280>>(), Math.abs))
expectType<number | undefined>(maxBy(the<Vec<0 | 2>>(), Math.abs))
expectType<number | undefined>(minBy(the<Vec<Named>>(), Math.abs))
expectType<Packet | undefined>(minBy(packets, (packet) => packet.address))

expectType<Vec<3>>(sortBy([3, 1, 2], (x) => x))
expectType<Floats<1280>>(sortBy(the<Floats<1280>>(), (x) => -x))
expectType<Packet[]>(sortBy(packets, [(packet) => packet.port, 'desc'], (packet) => packet.address))
expectError(sortBy(packets, (packet) => packet))
expectError(sortBy(packets))

type Group = [Packet, ...Packet[]]
expectType<Map<number, Group>>(groupBy(packets, (packet) => packet.port))
expectType<Map<[string, number], Group>>(groupBy(packets, (packet) => [packet.address, packet.port]))
expectType<Map<unknown, Group>>(groupBy(packets, () => the<unknown>()))

expectType<number>(lastIndexOfBytes(the<Uint8Array>(), [1, 2]))
expectError(lastIndexOfBytes(the<Uint8Array>(), 'PK'))

expectType<(a: number | null | undefined, b: string | null | undefined) => string | undefined>(
  lift((a: number, b: string) => b.repeat(a)),
)
expectType<[number, string] | undefined>(allPresent([the<number | undefined>(), the<string | null>()]))
expectType<Vec<1280> | undefined>(allPresent(the<Tuple<number | null, 1280>>()))

export function generic<T, K, N extends number>(
  items: Tuple<T, N>,
  rank: (item: T) => number,
  key: (item: T) => K,
) {
  expectType<Tuple<T, N>>(sortBy(items, rank))
  expectType<Vec<N>>(scan(items, 0, (sum, item) => sum + rank(item)))
  expectAssignable<T | undefined>(minBy(items, rank))
  expectType<Map<K, [T, ...T[]]>>(groupBy(items, key))
  expectType<Vec<N> | undefined>(allPresent(the<Tuple<number | undefined, N>>()))
}
