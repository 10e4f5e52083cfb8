// Byte sizes for the compiler: a literal, `number` (fixed, but known only at run time) or `undefined` (varies).
import type { Add, Mul } from '@shapewise/dim'

export type ByteSize = number | undefined

export type Times<S extends ByteSize, N extends number> = S extends number ? Mul<S, N> : undefined

/** Any one member of a union: inference from an intersection of functions picks the last. */
type OneOf<U> = (U extends unknown ? (member: () => U) => void : never) extends (all: infer All) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never

/** A struct of more fields than this has `number` as its size. */
type MostFields = 256

type Fold<T, Keys, Sum extends number, Seen extends 0[]> = [Keys] extends [never]
  ? Sum
  : Seen['length'] extends MostFields
    ? number
    : OneOf<Keys> extends infer Key extends keyof T
      ? Fold<T, Exclude<Keys, Key>, Add<Sum, T[Key] & number>, [...Seen, 0]>
      : never

/** The sum of the sizes at these keys. Keys have no order, so a sum of named sizes has no one name: it is `number`. */
export type Total<T, Keys extends keyof T = keyof T> = (
  undefined extends T[Keys]
    ?
        | ([Keys] extends [{ [K in Keys]: T[K] extends undefined ? never : K }[Keys]] ? number : never)
        | undefined
    : [Extract<T[Keys], object>] extends [never]
      ? Fold<T, Keys, 0, []>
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
