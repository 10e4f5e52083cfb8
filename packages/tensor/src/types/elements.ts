// Which typed array a result is kept in. These are tables and not conditional types, because the compiler can look
// a type parameter up in a table by its constraint. Each stands in a condition that always holds, so that an editor
// shows the arrays and not the name of the table.
import type { TypedArray } from '@shapewise/dim'

type TagOf<D extends TypedArray> = D[typeof Symbol.toStringTag]
type Tag = TagOf<TypedArray>
type FloatTag = 'Float32Array' | 'Float64Array'
type BigTag = 'BigInt64Array' | 'BigUint64Array'
type ShortTag = `${'Int' | 'Uint'}${8 | 16}Array` | 'Uint8ClampedArray'

/** The constructor of a typed array, such as `Float32Array`. It names a type of element. */
export interface Kind<out D extends TypedArray = TypedArray> {
  new (length: number): D
  of(...items: never[]): D
  readonly BYTES_PER_ELEMENT: number
  readonly name: string
}

/** The array that a {@link Kind} makes. Where none is given it is `Otherwise`. */
export type MadeBy<K, Otherwise extends TypedArray = Float64Array<ArrayBuffer>> = K extends {
  of(...items: never[]): infer D extends TypedArray
}
  ? D
  : Otherwise

/** One element: a `bigint` for the two arrays of 64-bit integers, and a `number` for the rest. */
export type ElementOf<D extends TypedArray> = D[number]

/** The result of a comparison, with 1 for true and 0 for false. */
export type Mask = Uint8Array<ArrayBuffer>

/** Floats stay as they are, and integers become doubles. */
export type Floating<D extends TypedArray> = unknown extends unknown
  ? { [T in Tag]: T extends FloatTag ? D : Float64Array<ArrayBuffer> }[TagOf<D>]
  : never

/** What a total is kept in: as {@link Floating}, but 64-bit integers stay exact. */
export type Widened<D extends TypedArray> = unknown extends unknown
  ? { [T in Tag]: T extends FloatTag | BigTag ? D : Float64Array<ArrayBuffer> }[TagOf<D>]
  : never

/** The arrays that give way to an array with the tag T. */
type Held<T> = T | (T extends 'Float64Array' ? Tag : T extends 'Float32Array' ? ShortTag : never)

/** What two operands meet in: the one that holds the values of the other, or else doubles. */
export type Promoted<A extends TypedArray, B extends TypedArray> = unknown extends unknown
  ? {
      [TA in Tag]: {
        [TB in Tag]: TB extends Held<TA> ? A : TA extends Held<TB> ? B : Float64Array<ArrayBuffer>
      }
    }[TagOf<A>][TagOf<B>]
  : never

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
