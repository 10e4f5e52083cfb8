import type { TypedArray } from './sized.js'

/** The size of each axis of a tensor. */
export type Shape = number[]

/** The typed arrays of floats. */
export type Floats = Float32Array | Float64Array

/**
 * Numbers on any number of axes, as plain data in row-major order: element (i, j) of a `Tensor<[R, C]>` is
 * `data[i * C + j]`. `Data` is the typed array that holds them, by default one of either kind of float.
 *
 * Shapes match exactly: a `Tensor<[2, 3]>` is not a `Tensor<[number, number]>`. To take any tensor, be generic
 * or use {@link AnyTensor}.
 */
export interface Tensor<in out S extends Shape, out Data extends TypedArray = Floats> {
  /** The size of each axis. Do not change it: the type is mutable only because tfjs accepts no other. */
  readonly shape: S
  readonly data: Data
  /** Never present. It keeps the shape exact in every comparison of types. */
  readonly '~shape'?: (shape: S) => void
}

/** A tensor of any shape, for code that does not care which. */
export interface AnyTensor<out Data extends TypedArray = TypedArray> {
  readonly shape: readonly number[]
  readonly data: Data
}
