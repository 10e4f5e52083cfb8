import { type AtLeast, hasAtLeast, type MinLength } from '@shapewise/dim'
import { expectAssignable, expectError, expectType } from 'tsd'
import { groupBy, map, maxBy, minBy, reverse, rotate, scan, sortBy, type WithMinimum } from '../index.js'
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
if (hasAtLeast(frozen, 2)) expectType<WithMinimum<string[], 2>>(sortBy(frozen, (text) => text.length))
if (hasAtLeast(floats, 2)) {
  expectType<number>(minBy(floats, abs))
  expectType<WithMinimum<string[], 2>>(map(floats, String))
  expectAssignable<Float32Array & MinLength<2>>(reverse(floats))
}
expectType<WithMinimum<number[], 3>>(scan(the<AtLeast<number, 3>>(), 0, Math.max))
expectType<WithMinimum<number[], 1280>>(rotate(the<AtLeast<number, 1280>>(), 1))
expectType<WithMinimum<string[], Named>>(map(the<AtLeast<number, Named>>(), String))

// Where the result goes straight to a place that needs the minimum, it has the type that proves it.
declare function firstTwo<T>(items: AtLeast<T, 2>): [T, T]
export const proven: AtLeast<number, 2> = reverse(sortBy(the<AtLeast<number, 3>>(), abs))
expectType<[string, string]>(firstTwo(map(the<AtLeast<number, 2>>(), String)))
expectError(firstTwo(map(the<AtLeast<number, 1>>(), String)))

// No minimum is invented.
const sortedOrNone = hasAtLeast(numbers, 1) ? sortBy(numbers, abs) : []
expectType<number | undefined>(minBy(sortedOrNone, abs))
const sortedOrNot = hasAtLeast(numbers, 1) ? sortBy(numbers, abs) : the<number[]>()
expectType<number | undefined>(minBy(sortedOrNot, abs))
expectType<number | undefined>(minBy(sortBy(the<AtLeast<number, 1>>(), abs).slice(1), abs))
expectType<string[]>(map(numbers, String))
expectType<number | undefined>(minBy(the<AtLeast<number, Named>>(), abs))
expectType<number | undefined>(minBy(the<[] | [number, ...number[]]>(), abs))
if (hasAtLeast(numbers, the<number>())) expectType<number | undefined>(minBy(numbers, abs))

export function generic<T>(items: T[], key: (item: T) => number) {
  for (const group of groupBy(items, key).values()) expectType<T>(minBy(sortBy(group, key), key))
}
