import type { Dim, Sized } from '@shapewise/dim'

/** A value of any type, for type tests, which are never run. */
export declare function the<T>(): T

export type Named = Dim<'n'>

/** A tuple whose elements each have their own type. */
export type Mixed = readonly [number, string, boolean]

export type Floats<N extends number> = Sized<Float32Array<ArrayBuffer>, N>
