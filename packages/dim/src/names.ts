// Arithmetic on a named size gives a derived name such as `(rows+1)`. Every derived name is bracketed and
// its operands are put in one order, so the same calculation always spells the same name.
import type { Dim, KindOf, NameOf } from './size.js'

export type Operator = '+' | '-' | '*' | '/' | ' min ' | ' max '

type Spelling<N extends number> = KindOf<N> extends 'named' ? NameOf<N> : `${N}`

type Alphabet = ' ()*+-/_ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'

type SortsAfter<A, B> = [A, B] extends [`${infer X}${infer RestA}`, `${infer Y}${infer RestB}`]
  ? X extends Y
    ? SortsAfter<RestA, RestB>
    : Alphabet extends `${string}${Y}${string}${X}${string}`
      ? true
      : false
  : B extends ''
    ? true
    : false

type Commuted<A extends string, Op extends Operator, B extends string> =
  SortsAfter<A, B> extends true ? `(${B}${Op}${A})` : `(${A}${Op}${B})`

/** `(n+1)` less 1 is `n` again, and so is `(n*4)` over 4. */
type Undone<
  A extends string,
  Op extends Operator,
  B extends string,
  Otherwise,
> = A extends `(${infer Rest}${Op}${B})`
  ? Unspelled<Rest>
  : A extends `(${B}${Op}${infer Rest})`
    ? Unspelled<Rest>
    : Otherwise

type Unspelled<Text extends string> = Text extends `${infer N extends number}` ? N : Dim<Text>

type Derive<A extends string, Op extends Operator, B extends string> = string extends A | B
  ? number
  : Op extends '-'
    ? Undone<A, '+', B, Dim<`(${A}-${B})`>>
    : Op extends '/'
      ? Undone<A, '*', B, Dim<`(${A}/${B})`>>
      : Dim<Commuted<A, Op, B>>

/** The size that A and B give under Op, where at least one of them is named and neither is unknown. */
export type Derived<A extends number, Op extends Operator, B extends number> = Derive<
  Spelling<A>,
  Op,
  Spelling<B>
>
