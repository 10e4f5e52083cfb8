// The parts from which the rules about shapes are made. A rule is `unknown` where it holds and a `Mismatch` where
// it does not, so joining it to a parameter refuses the call.
//
// One habit keeps the rules working inside generic functions: branch on ranks and on strings, never on a size.
// `N extends 1 ? … : …` is never decided where N is a type parameter.
import type { Compare, Mul, Require, Shape, Size } from '@shapewise/dim'

/** A broken rule about shapes: what is wrong, and the two sizes. The run-time error has the same words. */
export interface Mismatch<Problem, A, B> {
  readonly '~mismatch': [Problem, A, B]
}

/** Comparing two of these is decided even for a type parameter, where `A extends B` would wait. */
export interface Exactly<in out T> {
  same(value: T): T
}

/** A shape in a box can be taken apart even where its rank is generic, as in `[...Batch, 3]`. */
export interface Box<out T> {
  readonly content: T
}

/**
 * Joined to a parameter, it has the compiler infer from the argument to `Pattern`, and asks nothing of the argument.
 * The condition is undecided until the type parameter `Pending` is inferred, and is false from then on.
 */
export type Learns<Pending, Pattern> = 'inferring' extends Pending ? Pattern : unknown

/** Tells the compiler that a computed list of sizes is a shape. */
export type AsShape<T> = Box<T> extends Box<infer S extends Shape> ? S : never

/** Tells the compiler that a computed size is a number. */
export type AsSize<T> = Box<T> extends Box<infer N extends number> ? N : never

/** The rule that A and B are the same size. */
export type Equal<Problem, A, B> = Exactly<A> extends Exactly<B> ? unknown : Mismatch<Problem, A, B>

/** The rule that comparing A with B may give one of the outcomes. What cannot be known is left to the run time. */
// Nothing is assignable to a conditional type that waits, but an index that waits is judged by its constraint.
export type MayCompare<Problem, A extends number, B extends number, Outcome> =
  { may: unknown }[[Compare<A, B> & Outcome] extends [never] ? never : 'may'] | Mismatch<Problem, A, B>

/** The rule that each shape in a list is the same as the first. Where a rank is unknown, it is left to the run time. */
export type EqualShapes<List> = List extends readonly [
  infer A extends unknown[],
  infer B extends unknown[],
  ...infer Rest,
]
  ? (EqualAxes<A, B, A['length'], B['length']> | Identical<A, B>) & EqualShapes<[A, ...Rest]>
  : unknown

/** In a union with a rule, it settles the case of one generic shape twice, which the rule cannot take apart. */
export type Identical<A, B> = Exactly<A> extends Exactly<B> ? unknown : never

type EqualAxes<A, B, RankA, RankB, Seen extends 0[] = []> = [A, B] extends [
  [infer X, ...infer RestA],
  [infer Y, ...infer RestB],
]
  ? Equal<`sizes differ on axis ${Seen['length']}`, X, Y> &
      EqualAxes<RestA, RestB, RankA, RankB, [...Seen, 0]>
  : number extends RankA | RankB
    ? unknown
    : Equal<'numbers of axes differ', RankA, RankB>

/** The number of elements in a tensor of shape S. */
export type Count<S extends Shape> = S extends [infer Only extends number]
  ? Only
  : S extends [...infer Outer extends Shape, infer Last extends number]
    ? Mul<Count<Outer>, Last>
    : S extends []
      ? 1
      : number

/** A shape as a parameter. A negative or fractional literal in it does not compile. */
export type Sizes<S extends readonly number[]> = S &
  NoInfer<Require<false extends IsSize<S[number]> ? false : true, 'a size is a whole number, 0 or more'>>

type IsSize<N extends number> = N extends Size<N> ? true : false

/** The shape that a parameter gives, which is not `readonly`. Unlike `[...S]`, it leaves a generic shape as it is. */
export type Given<S extends readonly number[]> =
  Box<[...S, 0]> extends Box<[...infer T extends Shape, 0]> ? T : never

/** The shape of a tensor. */
export type ShapeOf<T> = T extends { readonly shape: infer S extends Shape } ? S : Shape

/** An option as it may be at run time: `undefined` where it is missing or optional. */
export type Option<Options, Key> = Key extends keyof Options ? Options[Key] : undefined
