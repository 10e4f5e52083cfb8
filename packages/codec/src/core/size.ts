// Byte sizes for the compiler: a literal, `number` (fixed, but known only at run time) or `undefined` (varies).
import type { Add, Mul } from '@shapewise/dim'

/** The size of a codec in bytes, or `undefined` where it varies. */
export type ByteSize = number | undefined

/** The size of N fields of size S. It appears in the inferred types of schemas that are generic in a size. */
export type Times<S extends ByteSize, N extends number> = S extends number ? Mul<S, N> : undefined

// Each `object |` below lets a match pass at once. The compiler would otherwise compare every pair of members.

/** The members of a union as overloads of one function. Inference from overloads picks the last ones. */
type Overloads<U> = (U extends unknown ? (member: () => U) => void : never) extends
  | object
  | ((all: infer All) => void)
  ? All
  : never

type OneOf<U> = Overloads<U> extends () => infer Last ? Last : never

/** Eight members of a union, or one if it has fewer: the first overload then stands in for those it lacks. */
type SomeOf<U> =
  Overloads<U> extends
    | object
    | {
        (): infer A
        (): infer B
        (): infer C
        (): infer D
        (): infer E
        (): infer F
        (): infer G
        (): infer H
      }
    ? [A] extends [B]
      ? [H]
      : [A, B, C, D, E, F, G, H]
    : never

/** Each step costs as much as the union is large, which is why it takes eight at a time. */
type Count<U, Seen extends unknown[] = []> = [U] extends [never]
  ? Seen['length']
  : SomeOf<U> extends infer Some extends unknown[]
    ? Count<Exclude<U, Some[number]>, [...Seen, ...Some]>
    : never

type KeysBySize<T> = { [K in keyof T as T[K] & number]: K }

type Fold<Groups, Sizes, Sum extends number> = [Sizes] extends [never]
  ? Sum
  : OneOf<Sizes> extends infer Size extends keyof Groups & number
    ? Count<Groups[Size]> extends infer Many extends number
      ? Fold<Groups, Exclude<Sizes, Size>, Add<Sum, Mul<Size, Many>>>
      : never
    : never

/** `true` for a size that is `number`, a name or a choice of several. */
type Inexact<S, All = S> = number extends S
  ? true
  : S extends object
    ? true
    : [All] extends [S]
      ? never
      : true

/** The sum of the sizes in T. Keys have no order, so a sum of named sizes has no one name: it is `number`. */
export type Total<T> = (
  undefined extends T[keyof T]
    ?
        | ([keyof T] extends [{ [K in keyof T]: T[K] extends undefined ? never : K }[keyof T]]
            ? number
            : never)
        | undefined
    : [{ [K in keyof T]: string extends K ? true : Inexact<T[K]> }[keyof T]] extends [never]
      ? Fold<KeysBySize<T>, keyof KeysBySize<T>, 0>
      : number
) extends infer Sum extends ByteSize
  ? Sum
  : never

/** The size of a choice between alternatives of these sizes: fixed only if they are all the same. */
export type Common<S extends ByteSize, All = S> = S extends number
  ? number extends S
    ? ByteSize
    : [All] extends [S]
      ? S
      : undefined
  : undefined
