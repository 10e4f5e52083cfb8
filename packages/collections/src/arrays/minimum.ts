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

/** The least length that the type A allows. */
export type Minimum<A> =
  A extends MinLength<infer N> ? (number extends N ? RequiredCount<A> : N) : RequiredCount<A>

/** Accepts an array whose length is unknown and has a minimum, and no other. */
export type HasMinimum<A extends AnyItems> = number extends A['length']
  ? 0 extends Minimum<A>
    ? never
    : unknown
  : never

/** Accepts an array whose minimum length shows that it has an element, and no other. */
export type NotEmpty<A> = false extends LessThan<0, Minimum<A>> ? never : unknown

/** A copy of A with its elements in another order. */
export type Reordered<A extends AnyItems> = A extends TypedArray
  ? CopyOf<A> & MinLength<Minimum<A>>
  : AtLeast<A[number], Minimum<A>>
