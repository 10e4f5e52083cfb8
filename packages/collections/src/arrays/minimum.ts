// Arrays whose length is unknown but has a minimum, such as `[T, ...T[]]` or what `hasAtLeast` proves.
import type { AtLeast, LessThan, MinLength, TypedArray } from '@shapewise/dim'
import type { CopyOf, Items } from './types.js'

export type AnyItems = Items<unknown, number>

/** The number of elements that a tuple type requires at its start, up to 64. */
type RequiredCount<A, Seen extends unknown[] = []> = Seen['length'] extends 64
  ? 64
  : A extends Record<`${Seen['length']}`, unknown>
    ? RequiredCount<A, [...Seen, unknown]>
    : Seen['length']

/**
 * The array A, remembered to have N elements or more. Any A fits it, so a variable that starts with one can be
 * given a shorter array.
 */
// `join` without its parameter keeps the compiler from dropping the `[]` in `condition ? sorted : []`.
export type WithMinimum<A, N extends number> = A & Pick<MinLength<N>, '~minimum'> & { join(): string }

/** The least length that the type A allows. */
export type Minimum<A> =
  A extends Pick<MinLength<infer N>, '~minimum'>
    ? number extends N
      ? RequiredCount<A>
      : N
    : RequiredCount<A>

/** Accepts an array whose length is unknown and has a minimum, and no other. */
export type HasMinimum<A extends AnyItems> = number extends A['length']
  ? 0 extends Minimum<A>
    ? never
    : unknown
  : never

/** Accepts an array whose minimum length shows that it has an element, and no other. */
export type NotEmpty<A> = false extends LessThan<0, Minimum<A>> ? never : unknown

/** The array A as `AtLeast` and `MinLength` spell it, which no shorter array fits. */
type Proven<A extends AnyItems, N extends number> = A extends TypedArray
  ? A & MinLength<N>
  : AtLeast<A[number], N>

/** A result that keeps a minimum length, in its proven form only where the place that it goes to needs that. */
// The last branch but one is never taken: it is where the compiler infers `Wanted` from that place.
export type Kept<A extends AnyItems, N extends number, Wanted> = [WithMinimum<A, N>] extends [Wanted]
  ? WithMinimum<A, N>
  : [A] extends [never]
    ? Wanted
    : Proven<A, N>

/** A copy of A with its elements in another order. */
export type Reordered<A extends AnyItems, Wanted> = Kept<
  A extends TypedArray ? CopyOf<A> : A[number][],
  Minimum<A>,
  Wanted
>
