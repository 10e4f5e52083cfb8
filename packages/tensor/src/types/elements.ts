// Which typed array a result is kept in. core/elements.ts has the same rules for the run time.
import type { Floats, TypedArray } from '@shapewise/dim'
import type { Box, Exactly } from './rules.js'

type TagOf<D extends TypedArray> = D[typeof Symbol.toStringTag]
type Tag = TagOf<TypedArray>
type ShortTag = `${'Int' | 'Uint'}${8 | 16}Array` | 'Uint8ClampedArray'

/** The result of a comparison, with 1 for true and 0 for false. */
export type Mask = Uint8Array<ArrayBuffer>

/** What a result of floats is kept in: floats stay as they are, and integers become doubles. */
// Unlike a plain `extends`, an `infer` sees the constraint of a generic D, so `Floating<D>` can be D itself.
export type Floating<D extends TypedArray> =
  Box<D> extends Box<infer Same extends Floats> ? Same : Extract<D, Floats> | Float64Array<ArrayBuffer>

type Wide = Floats | BigInt64Array | BigUint64Array

/** What a total is kept in: as {@link Floating}, but 64-bit integers stay exact. */
export type Widened<D extends TypedArray> =
  Box<D> extends Box<infer Same extends Wide> ? Same : Extract<D, Wide> | Float64Array<ArrayBuffer>

/** The arrays that give way to an array with the tag T. */
type Held<T> = T | (T extends 'Float64Array' ? Tag : T extends 'Float32Array' ? ShortTag : never)

type Winners = {
  [A in Tag]: { [B in Tag]: B extends Held<A> ? 'first' : A extends Held<B> ? 'second' : 'neither' }
}

interface Choice<A, B> {
  first: A
  second: B
  neither: Float64Array<ArrayBuffer>
}

/** What two operands meet in: the one that holds the values of the other, or else doubles. */
export type Promoted<A extends TypedArray, B extends TypedArray> =
  Exactly<A> extends Exactly<B> ? A : Choice<A, B>[Winners[TagOf<A>][TagOf<B>]]

type DataOf<T> = T extends { readonly data: infer D extends TypedArray } ? D : never

/** What a list of tensors meets in. */
export type PromotedAll<List extends readonly unknown[]> = List extends readonly [infer Only]
  ? DataOf<Only>
  : List extends readonly [...infer Front, infer Last]
    ? PromotedAll<Front> extends infer Earlier extends TypedArray
      ? Promoted<Earlier, DataOf<Last>>
      : never
    : Promoted<DataOf<List[number]>, DataOf<List[number]>>

interface Arrays<Memory extends ArrayBufferLike> {
  Int8Array: Int8Array<Memory>
  Uint8Array: Uint8Array<Memory>
  Uint8ClampedArray: Uint8ClampedArray<Memory>
  Int16Array: Int16Array<Memory>
  Uint16Array: Uint16Array<Memory>
  Int32Array: Int32Array<Memory>
  Uint32Array: Uint32Array<Memory>
  Float32Array: Float32Array<Memory>
  Float64Array: Float64Array<Memory>
  BigInt64Array: BigInt64Array<Memory>
  BigUint64Array: BigUint64Array<Memory>
}

/**
 * The array of a tensor that is made from `Data`. Results take the type of their operands' arrays, so it must
 * claim nothing that they might lack: no length, and no shared buffer.
 */
export type Stored<Data> = Data extends TypedArray
  ? Arrays<Data['buffer'] extends SharedArrayBuffer ? ArrayBufferLike : Data['buffer']>[TagOf<Data>]
  : Float64Array<ArrayBuffer>
