// The parts from which signatures are made. See `vec.add` and `mat.mul` for how they fit together.
import type { Compare, Length, Mat, Mat32, MatData, Vec } from '@shapewise/dim'

/** A quaternion, `[x, y, z, w]`. It is a `Vec<4>`, so the functions of `vec` take it too. */
export type Quat = Vec<4>

/** A vector to write into: an array, a `Float64Array` or a `Float32Array` of N numbers. */
export type VecOut<N extends number> = MatData & Length<N>

/**
 * Joined to the first vector of a call, which sets the size. The others must fit that size, and this makes it
 * fit theirs too: otherwise a `number[]` would accept a `Vec<3>` after it.
 */
export type SameLength<A extends number, B extends number = A> = Length<NoInfer<A>> & Length<NoInfer<B>>

/** Joined to the first matrix of a call, to learn what its elements are kept in. */
export interface StoredIn<Data extends MatData> {
  readonly data: Data
}

/** A new matrix that follows its first operand: a `Float32Array` stays one. */
export type MatIn<Data extends MatData, R extends number, C extends number> = [Data] extends [Float32Array]
  ? Mat32<R, C>
  : Mat<R, C>

/** The type of `out`, or the type of a new result where `out` is left out. */
// The index stops the compiler from inferring Out from where the result goes. `NoInfer` would too, but it
// stays in the type that the user sees.
export type Returned<Out> = [Out][{ out: Out } extends { out: object } ? 0 : never]

/** Whether two sizes could be equal, as a condition for `Require`. */
export type MayEqual<A extends number, B extends number> = 0 extends Compare<A, B> ? true : false
