import type { KindOf } from './size.js'
import type { Tuples } from './tuples.generated.js'

/** The lengths of real tuples: 0 to 64. Longer ones slow the compiler and bury the sizes in its messages. */
export type Short = keyof Tuples<unknown>

/** What generic code knows of a {@link Tuple}. */
interface SizedArray<T, N extends number> extends Array<T> {
  length: N
  /** Never present. It lets `sized` recognize a tuple of generic length. */
  readonly '~plain'?: T[]
}

type Spell<T, N extends number> = N extends unknown
  ? KindOf<N> extends 'literal'
    ? N extends infer Count extends Short
      ? Tuples<T>[Count]
      : T[] & { length: N }
    : number extends N
      ? T[]
      : T[] & { length: N }
  : never

/**
 * An array of exactly N elements: a real tuple for a literal N up to 64, `T[] & { length: N }` above that
 * and for a named size, and `T[]` for an unknown one.
 *
 * @example
 * ```ts
 * import type { Tuple } from '@shapewise/dim'
 *
 * type Pair = Tuple<string, 2> // [string, string]
 * type Frame = Tuple<number, 921600> // number[] & { length: 921600 }
 * ```
 */
// The `infer` tells generic code that the length is N. The last branch is never taken: it is where the
// compiler infers N from an argument, and its `0` makes an array literal count as a tuple.
export type Tuple<T, N extends number> = [Spell<T, N>] extends [infer Spelled extends SizedArray<T, N>]
  ? Spelled
  : SizedArray<T, N> | (SizedArray<T, N> & { 0: T })

/** A vector of N numbers, as a plain array. `Vec<3>` is `[number, number, number]`. */
export type Vec<N extends number> = Tuple<number, N>
