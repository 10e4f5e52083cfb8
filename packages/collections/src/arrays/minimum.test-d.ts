import { type AtLeast, hasAtLeast, type MinLength } from '@shapewise/dim'
import { expectAssignable, expectType } from 'tsd'
import { groupBy, map, maxBy, minBy, reverse, rotate, scan, sortBy } from '../index.js'
import { type Named, the } from '../testing/types.js'

declare const numbers: number[]
declare const frozen: readonly string[]
declare const floats: Float32Array
const { abs } = Math

if (hasAtLeast(numbers, 1)) {
  expectType<number>(minBy(numbers, abs))
  expectType<number>(maxBy(sortBy(numbers, abs), abs))
  expectType<string>(minBy(map(numbers, String), (text) => text.length))
}
if (hasAtLeast(frozen, 2)) expectType<AtLeast<string, 2>>(sortBy(frozen, (text) => text.length))
if (hasAtLeast(floats, 2)) {
  expectType<number>(minBy(floats, abs))
  expectType<AtLeast<string, 2>>(map(floats, String))
  expectAssignable<Float32Array & MinLength<2>>(reverse(floats))
}
expectType<AtLeast<number, 3>>(scan(the<AtLeast<number, 3>>(), 0, Math.max))
expectType<AtLeast<number, 1280>>(rotate(the<AtLeast<number, 1280>>(), 1))
expectType<AtLeast<string, Named>>(map(the<AtLeast<number, Named>>(), String))

// No minimum is invented.
expectType<string[]>(map(numbers, String))
expectType<number | undefined>(minBy(the<AtLeast<number, Named>>(), abs))
expectType<number | undefined>(minBy(the<[] | [number, ...number[]]>(), abs))
if (hasAtLeast(numbers, the<number>())) expectType<number | undefined>(minBy(numbers, abs))

export function generic<T>(items: T[], key: (item: T) => number) {
  for (const group of groupBy(items, key).values()) expectType<T>(minBy(sortBy(group, key), key))
}
