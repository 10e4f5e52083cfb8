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

// These two are aliases so that a user's declaration files can spell them out without importing them.

/** N numbers. `ArrayLike` would blur a derived size N into `number & N`. */
type Numbers<N extends number> = { readonly [index: number]: number; readonly length: N }

/** Makes the compiler read an array literal as a tuple. An optional `0` would too, but make `v[0]` optional. */
type Literal<N extends number> = { readonly [index: number]: number; readonly length: N; readonly 0: number }

/** A vector to read from: any array or typed array of N numbers. */
export type VecLike<N extends number> = Literal<N> | Numbers<N>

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

/** A {@link Mat} whose elements are in a `Float32Array`, ready for WebGL and WebGPU. */
export interface Mat32<in out R extends number, in out C extends number> extends Mat<R, C> {
  readonly data: Float32Array
}

/** A matrix of any shape, for code that does not care which. */
export interface AnyMat {
  readonly rows: number
  readonly cols: number
  readonly data: MatData
}
