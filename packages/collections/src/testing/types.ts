import type { Dim } from '@shapewise/dim'

/** A value of any type, for type tests, which are never run. */
export declare function the<T>(): T

export type Named = Dim<'n'>
