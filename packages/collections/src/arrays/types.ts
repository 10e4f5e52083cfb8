// How the signatures read an array's length.
//
// Nothing can be learned from a conditional type while it waits on a type parameter, and a user's `Vec<N>` is
// such a type. So the general signature of each function infers elements, length and kind from properties.
// Where more can be said about an array that is fully known, an overload before it says so.
import type { Index, LessThan, Sub, Tuple, TypedArray } from '@shapewise/dim'

/** What arrays and typed arrays of length N have in common. */
interface HasLength<T, N extends number> {
  readonly length: N
  /** Makes the compiler read an array literal as a tuple. */
  readonly 0?: T
  /** Keeps out strings and other array-likes. */
  readonly reduce: unknown
}

/** Any array or typed array of N elements, to read from. */
export type Items<T, N extends number> = { readonly [index: number]: T } & HasLength<T, N>

/** What a copy is made in. */
export type AnyArray = unknown[] | TypedArray

/** An array of N elements whose copies are of type Kind: `T[]` for any plain array, or else the typed array. */
export interface Source<Kind extends AnyArray, N extends number> extends HasLength<unknown, N> {
  readonly [index: number]: unknown
  slice(): Kind
}

/** The kind of a {@link Source}. */
export type CopyOf<A> = A extends Source<infer Kind, number> ? Kind : never

/** The lengths at which a tuple keeps each element's own type, as in `Tuple`. */
export type Short = Index<65>

export type ShortTuple = Readonly<Tuple<unknown, Short>>

/** Accepts any argument once N is known, and none while N waits on a type parameter. */
export type Known<N> = [N] extends [infer _] ? unknown : never

/** N less K, and 0 where a literal would fall below it. */
export type Remaining<N extends number, K extends number> = N extends unknown
  ? K extends unknown
    ? [LessThan<N, K>] extends [true]
      ? 0
      : Sub<N, K>
    : never
  : never

/** A tuple's first K elements, or all if it has fewer, and the rest. */
export type Cut<A extends readonly unknown[], K, Front extends unknown[] = []> = K extends unknown
  ? Front['length'] extends K
    ? [Front, [...A]]
    : A extends readonly [infer Next, ...infer Back]
      ? Cut<Back, K, [...Front, Next]>
      : [Front, []]
  : never

/** The rest of a tuple, and its last K elements. */
export type CutLast<A extends readonly unknown[], K extends number> = A extends unknown
  ? Cut<A, Remaining<A['length'], K>>
  : never

/** The kind that holds a Kind's elements and a U. A typed array stays what it is. */
export type With<Kind extends AnyArray, U> = Kind extends unknown[] ? (Kind[number] | U)[] : Kind

/** What may be added to a Kind: anything to a plain array, its own numbers to a typed one. */
export type Addable<Kind extends AnyArray> = Kind extends unknown[] ? unknown : Kind[number]

/** Whether N is one size, and not a union of several. */
export type IsSingle<N extends number, All = N> = N extends unknown
  ? [All] extends [N]
    ? true
    : false
  : never
