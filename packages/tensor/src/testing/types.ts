import type { Dim, Floats, Shape, Tensor, TypedArray } from '@shapewise/dim'

/** A tensor of any type, for type tests. */
export declare function some<S extends Shape, D extends TypedArray = Floats>(): Tensor<S, D>

export type Batch = Dim<'batch'>
export type Time = Dim<'time'>
export type Doubles = Float64Array<ArrayBuffer>
export type Singles = Float32Array<ArrayBuffer>
