import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd'
import {
  type AtLeast,
  type Dim,
  hasAtLeast,
  hasLength,
  isSized,
  type MinLength,
  type ReadonlyVec,
  type Sized,
  sized,
  sizedFrom,
  sizedZeros,
  type Vec,
  type VecLike,
} from './index.js'

declare function the<T>(): T
type Samples = Dim<'samples'>
declare const samples: Samples
declare const numbers: number[]
declare const frozen: readonly string[]
declare const floats: Float32Array
declare const anything: unknown

expectType<[number, number, number]>(sized(numbers, 3))
expectType<readonly [string, string]>(sized(frozen, 2))
expectType<readonly string[] & { readonly length: 1280 }>(sized(frozen, 1280))
expectType<Vec<Samples>>(sized(numbers, samples))
expectType<Float32Array & { readonly length: 4 }>(sized(floats, 4))
expectType<Vec<3>>(sized(the<Vec<Samples>>(), 3))
expectType<Vec<Samples>>(sized(the<Vec<3>>(), samples))
expectType<Sized<Float32Array, 3>>(sized(the<Sized<Float32Array, Samples>>(), 3))
expectType<number[]>(sized(the<Vec<3>>(), the<number>()))
expectError(sized(numbers, -1))
expectError(sized(numbers, 2.5))

if (hasLength(numbers, 3)) expectAssignable<Vec<3>>(numbers)
else expectType<number[]>(numbers)
if (hasLength(numbers, samples)) expectAssignable<Vec<Samples>>(numbers)
if (hasLength(floats, 4)) expectAssignable<Sized<Float32Array, 4>>(floats)
if (hasLength(anything, 4)) expectType<4>(anything.length)
declare const either: Vec<2> | Vec<3>
if (hasLength(either, 2)) expectAssignable<Vec<2>>(either)
expectError(hasLength(numbers, -1))

expectType<Sized<Uint32Array<ArrayBuffer>, 1280>>(sizedZeros(Uint32Array, 1280))
expectType<Sized<BigInt64Array<ArrayBuffer>, Samples>>(sizedZeros(BigInt64Array, samples))
expectType<Sized<Float32Array<ArrayBuffer>, 4>>(sizedFrom(Float32Array, [1, 2, 3, 4]))
expectType<Sized<BigUint64Array<ArrayBuffer>, 1>>(sizedFrom(BigUint64Array, [1n]))
expectError(sizedFrom(Float32Array, [1n]))
expectError(sizedZeros(Float32Array, 0.5))
expectNotAssignable<Sized<Float32Array, 4>>(sizedZeros(Float32Array, 5))
if (isSized(anything, Float32Array, 4)) expectType<Sized<Float32Array, 4>>(anything)

export function generic<N extends number>(n: N) {
  expectType<Vec<N>>(sized(numbers, n))
  expectAssignable<VecLike<N>>(sizedZeros(Float64Array, n))
  if (hasLength(numbers, n)) expectAssignable<Vec<N>>(numbers)
}

expectType<[string, string, ...string[]]>(the<AtLeast<string, 2>>())
expectAssignable<AtLeast<number, 1280>>(the<AtLeast<number, 1920>>())
expectAssignable<AtLeast<number, 999>>(the<AtLeast<number, 1280>>())
expectAssignable<AtLeast<number, 2>>(the<AtLeast<number, 1280>>())
expectNotAssignable<AtLeast<number, 1281>>(the<AtLeast<number, 1280>>())
expectNotAssignable<AtLeast<number, 1280>>(the<AtLeast<number, 999>>())
expectNotAssignable<AtLeast<number, 1280>>(numbers)
expectNotAssignable<AtLeast<number, Samples>>(the<AtLeast<number, 1280>>())
if (hasAtLeast(numbers, 1280)) expectAssignable<AtLeast<number, 1280>>(numbers)
else expectType<number[]>(numbers)
if (hasAtLeast(frozen, 1)) expectAssignable<readonly [string, ...string[]]>(frozen)
if (hasAtLeast(floats, 1920)) expectAssignable<Float32Array & MinLength<1280>>(floats)
if (hasAtLeast(floats, 720)) expectNotAssignable<MinLength<1280>>(floats)
expectError(hasAtLeast(numbers, -1))

// A guard whose length is not one size leaves the other branch as it was.
export function otherBranch<N extends number>(row: string[], three: Vec<3>, count: number, few: 2 | 3, n: N) {
  if (!hasLength(row, count)) expectType<string[]>(row)
  if (!hasAtLeast(row, count)) expectType<string[]>(row)
  if (!hasLength(row, n)) expectType<string[]>(row)
  if (!hasLength(three, few)) expectType<Vec<3>>(three)
  if (!hasAtLeast(three, count)) expectType<Vec<3>>(three)
}

// `sized` replaces a generic length.
export function converted<A extends number, B extends number>(
  like: VecLike<A>,
  single: Sized<Float32Array, A>,
  b: B,
) {
  expectType<B>(sized(like, b).length)
  expectType<Sized<Float32Array, B>>(sized(single, b))
}

expectAssignable<ReadonlyVec<3>>([1, 2, 3] as const)
expectAssignable<ReadonlyVec<3>>(sizedZeros(Uint8Array, 3))
expectAssignable<ReadonlyVec<Samples>>(the<Vec<Samples>>())
expectAssignable<VecLike<3>>(the<ReadonlyVec<3>>())
expectNotAssignable<ReadonlyVec<3>>(the<Vec<4>>())
expectNotAssignable<ReadonlyVec<3>>(numbers)
expectNotAssignable<ReadonlyVec<3>>(sizedZeros(BigInt64Array, 3))
expectType<number[]>([...the<ReadonlyVec<3>>()])
