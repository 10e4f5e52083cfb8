// The parts from which signatures are made. See `vec.add` and `mat.mul` for how they fit together.
import type { Compare, Length, Mat, Mat32, MatData, Vec } from '@shapewise/dim'

export type { OutArgument, Returned } from '@shapewise/dim/internal'

/** A quaternion, `[x, y, z, w]`. It is a `Vec<4>`, so the functions of `vec` take it too. */
export type Quat = Vec<4>

/** A vector to write into: an array, a `Float64Array` or a `Float32Array` of N numbers. */
export type VecOut<N extends number> = MatData & Length<N>

/**
 * Joined to the first vector of a call, which sets the size. The others must fit that size, and this makes it
 * fit theirs too: otherwise a `number[]` would accept a `Vec<3>` after it.
 */
export type SameLength<A extends number, B extends number = A> = { readonly length: NoInfer<A> } & {
  readonly length: NoInfer<B>
}

/** Joined to the first matrix of a call, to learn what its elements are kept in. */
// The condition leaves it out of the compiler's messages where there was nothing to learn.
export type StoredIn<Data> =
  MatData extends NoInfer<Data> ? unknown : { readonly data: Data; readonly '~storage'?: Data }

/** A new matrix that follows its first operand: a `Float32Array` stays one. */
export type MatIn<Data extends MatData, R extends number, C extends number> = [Data] extends [Float32Array]
  ? Mat32<R, C, ArrayBuffer>
  : Mat<R, C>

/** A matrix over data that the caller gave, whose memory may be shared. */
export type MatOver<Data, R extends number, C extends number> = [Data] extends [Float32Array<infer Memory>]
  ? Mat32<R, C, [Memory] extends [ArrayBuffer] ? ArrayBuffer : ArrayBufferLike>
  : Mat<R, C>

/** Whether two sizes could be equal, as a condition for `Require`. */
export type MayEqual<A extends number, B extends number> = 0 extends Compare<A, B> ? true : false
