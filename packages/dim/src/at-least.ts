import type { Above, Digit, ToDigits } from './decimal.js'
import { checkSize, type KindOf, type NameOf, type Size } from './size.js'
import { tryLength } from './sized.js'
import type { Short } from './tuple.js'
import type { Tuples } from './tuples.generated.js'

declare const minimum: unique symbol

/** Sixteen digits, most significant first: enough for every safe integer. */
type Padded<Digits, Out extends unknown[] = []> = Out['length'] extends 16
  ? Out
  : Digits extends `${infer D extends Digit}${infer Rest}`
    ? Padded<Rest, [D, ...Out]>
    : Padded<'', [0, ...Out]>

/**
 * Every number from Digits up, as digit patterns: the same start, then a larger digit, then anything.
 * A higher minimum gives a subset, so the compiler accepts it where a lower one is asked for.
 */
type FromHereUp<Digits, Start extends Digit[] = []> = Digits extends [infer D extends Digit, ...infer Rest]
  ? [...Start, Above<D>, ...Digit[]] | FromHereUp<Rest, [...Start, D]>
  : Start

type Bound<N extends number> = N extends unknown
  ? KindOf<N> extends 'literal'
    ? FromHereUp<Padded<ToDigits<N>>>
    : KindOf<N> extends 'named'
      ? NameOf<N>
      : unknown
  : never

/**
 * Proof from {@link hasAtLeast} that a length is N or more. {@link AtLeast} adds it to a plain array; for a
 * typed array write `Uint32Array & MinLength<1280>`.
 */
export type MinLength<N extends number> = {
  readonly [minimum]: Bound<N>
  /** Never present. N can be inferred from it, and any value fits it, so it does not affect assignment. */
  readonly '~minimum'?: { readonly least: N } | object
}

/** Whether N is one size, as opposed to a union or `number`. */
type IsOneSize<N extends number, All = N> = N extends unknown
  ? KindOf<N> extends 'unknown'
    ? false
    : [All] extends [N]
      ? true
      : false
  : never

/**
 * Every value is assignable to this, so a variable that starts with a marked value can be given any other. But
 * none is a subtype of it, because the standard library declares a function's `prototype` as `any`.
 */
type Mark = { readonly constructor: { readonly prototype: object } }

/**
 * Joined to the type that a guard proves. The compiler takes that type away from the other branch, which is
 * right only for one size: a `number[]` whose length is not `n` is still a `number[]`. So for any other N, the
 * guard proves a marked form of `Value`, the type that the value had.
 */
export type OneSided<N extends number, Value = unknown> =
  IsOneSize<N> extends true ? unknown : Mark & (unknown extends Value ? unknown : Value)

/**
 * An array of N or more elements, accepted wherever a lower minimum is asked for. Up to 64 it is a tuple with
 * a rest element, which literals satisfy; above that, and for named sizes, {@link hasAtLeast} proves it.
 *
 * @example
 * ```ts
 * import type { AtLeast } from '@shapewise/dim'
 *
 * type Path = AtLeast<number, 2> // [number, number, ...number[]]
 * type ScanLine = AtLeast<number, 1280>
 * ```
 */
export type AtLeast<T, N extends number> = N extends unknown
  ? KindOf<N> extends 'literal'
    ? N extends infer Count extends Short
      ? [...Tuples<T>[Count], ...T[]]
      : [...Tuples<T>[64], ...T[]] & MinLength<N>
    : KindOf<N> extends 'named'
      ? T[] & MinLength<N>
      : T[]
  : never

type Narrowed<A, N extends number> = A extends unknown[]
  ? AtLeast<A[number], N>
  : A extends readonly unknown[]
    ? N extends Short
      ? Readonly<AtLeast<A[number], N>>
      : MinLength<N>
    : A extends ArrayLike<unknown>
      ? MinLength<N>
      : unknown extends A
        ? ArrayLike<unknown> & MinLength<N>
        : never

/**
 * Whether a value is an array, a typed array or the like with this length or more.
 *
 * @throws {@link DimensionError} if `length` is not a size.
 * @example
 * ```ts
 * import { hasAtLeast } from '@shapewise/dim'
 *
 * const words = 'go north'.split(' ')
 * if (hasAtLeast(words, 2)) console.log(words[1]) // => north
 * ```
 */
export function hasAtLeast<A, N extends number>(
  array: A,
  length: Size<N>,
): array is A & Narrowed<A, N> & OneSided<N> {
  checkSize('hasAtLeast', length)
  return (tryLength(array) ?? -1) >= length
}
