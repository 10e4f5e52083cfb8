import type { TypedArray } from './sized.js'

/**
 * The length of a vector. With it a signature can demand equal lengths in either argument order.
 *
 * @example
 * ```ts
 * import type { Length, VecLike } from '@shapewise/dim'
 *
 * declare function blend<N extends number, M extends N = N>(
 *   a: VecLike<N> & Length<NoInfer<M>>,
 *   b: VecLike<M>,
 * ): void
 * ```
 */
export interface Length<N extends number> {
  readonly length: N
  /** Makes the compiler read an array literal as a tuple. */
  readonly 0?: number
}

/** A vector to read by index: any array or typed array of N numbers. To iterate too, take a {@link ReadonlyVec}. */
// The first member makes the compiler read an array literal as a tuple. An optional `0` would too, but would make
// `v[0]` optional. `ArrayLike` would blur a derived size N into `number & N`.
export type VecLike<N extends number> =
  | { readonly [index: number]: number; readonly length: N; readonly 0: number }
  | { readonly [index: number]: number; readonly length: N }

/** The ways of reading that arrays and typed arrays share. */
type Readable = Iterable<number> & {
  forEach(f: (value: number, index: number) => void): void
  every(test: (value: number, index: number) => unknown): boolean
  some(test: (value: number, index: number) => unknown): boolean
  reduce<State>(step: (state: State, value: number, index: number) => State, initial: State): State
  includes(value: number): boolean
  indexOf(value: number): number
  join(separator?: string): string
  slice(start?: number, end?: number): number[] | Exclude<TypedArray, BigInt64Array | BigUint64Array>
}

/**
 * A vector to read in any way: a {@link VecLike} that can also be iterated, spread and destructured.
 *
 * @example
 * ```ts
 * import type { ReadonlyVec } from '@shapewise/dim'
 *
 * function luminance([r, g, b]: ReadonlyVec<3>): number {
 *   return 0.25 * r + 0.5 * g + 0.25 * b
 * }
 * console.log(luminance([4, 2, 0])) // => 2
 * ```
 */
export type ReadonlyVec<N extends number> = VecLike<N> & Readable

/** What a matrix keeps its numbers in. */
export type MatData = number[] | Float64Array | Float32Array

/**
 * A matrix of R rows and C columns, as plain data. Element (i, j) is `data[i + j * rows]`.
 *
 * Sizes match exactly: a `Mat<2, 3>` is not a `Mat<number, number>`. To take any matrix, be generic or use
 * {@link AnyMat}.
 */
export interface Mat<in out R extends number, in out C extends number> {
  readonly rows: R
  readonly cols: C
  /** The `rows * cols` elements, column by column. */
  readonly data: MatData
  /** Never present. It keeps sizes exact for types that extend this one, such as {@link Mat32}. */
  readonly '~sizes'?: (rows: R, cols: C) => void
}

/**
 * A {@link Mat} whose elements are in a `Float32Array`, ready for WebGL and WebGPU. A new one has `ArrayBuffer` as
 * its `Memory`, which is what `Blob`, `DOMMatrix` and `writeBuffer` ask for.
 */
export interface Mat32<
  in out R extends number,
  in out C extends number,
  Memory extends ArrayBufferLike = ArrayBufferLike,
> extends Mat<R, C> {
  // Through a condition, a variable that starts with a new matrix can later be given any `Mat32<R, C>`.
  readonly data: [Memory] extends [ArrayBuffer] ? Float32Array<ArrayBuffer> : Float32Array
}

/** A {@link Mat} whose elements are in a `Float64Array` of their own, as `mat.toFloat64` gives. */
export interface Mat64<in out R extends number, in out C extends number> extends Mat<R, C> {
  readonly data: Float64Array<ArrayBuffer>
  /** Never present. It lets a function that learns its operand's storage take a `Mat32 | Mat64`. */
  readonly '~storage'?: MatData
}

/** A matrix of any shape, for code that does not care which. */
export interface AnyMat {
  readonly rows: number
  readonly cols: number
  readonly data: MatData
}
