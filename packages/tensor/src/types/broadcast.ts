// NumPy's broadcasting: shapes are lined up from their last axes, and a size of 1 stretches to fit the other.
import type { Box, Exactly, Identical, Learns, Mismatch } from './rules.js'

type Either<A, B> = Exactly<A> | Exactly<B>

/** Whichever of A and B is not 1. Inference against a union drops the 1, and asks no question of a size. */
type Wider<A, B> = Either<A, B> extends Exactly<infer N> | Exactly<1> ? N : never

/** The rule that two sizes are equal, or that one is 1. */
type EqualOrOne<Problem, A, B> =
  Either<A, B> extends Exactly<Wider<A, B>> | Exactly<1> ? unknown : Mismatch<Problem, A, B>

/** The compiler tries these types on a stand-in that never runs out of axes, so they stop at NumPy's limit. */
type MaxRank = 64

type BroadcastAxes<A, B, Done extends unknown[] = []> =
  Box<[A, B]> extends Box<[[...infer RestA, infer X], [...infer RestB, infer Y]]>
    ? Done['length'] extends MaxRank
      ? number[]
      : BroadcastAxes<RestA, RestB, [Wider<X, Y>, ...Done]>
    : WithLeading<A, B, Done>

/** One shape has run out, and the other's remaining axes lead. Otherwise a rank is unknown. */
type WithLeading<A, B, Done extends unknown[]> =
  Either<A, B> extends Exactly<infer Rest extends unknown[]> | Exactly<[]>
    ? Done['length'] extends 0
      ? Rest
      : [...Rest, ...Done]
    : number[]

type AxesBroadcast<A, B, Steps extends 0[]> =
  Box<[A, B]> extends Box<[[...infer RestA, infer X], [...infer RestB, infer Y]]>
    ? Steps['length'] extends MaxRank
      ? unknown
      : EqualOrOne<`cannot broadcast axis -${Steps['length']}`, X, Y> &
          AxesBroadcast<RestA, RestB, [...Steps, 0]>
    : unknown

/**
 * Joined to an operand to learn its rank. Unlike `S['length']`, that is plainly `number` where the rank is
 * generic, so a type can branch on it.
 */
export type Ranked<Rank extends number> = Learns<Rank, { readonly shape: { readonly length: Rank } }>

/** The shape that A and B broadcast to. A generic shape cannot be taken apart, but it goes with itself or a number. */
export type Broadcast<A, B, RankB = 0> = number extends RankB
  ? Either<A, B> extends Exactly<infer S> | Exactly<[]>
    ? S
    : BroadcastAxes<A, B>
  : BroadcastAxes<A, B>

/** The rule for {@link Broadcast}. `Steps` counts from the end of the tensors to the last axis of A and B. */
export type Broadcasts<A, B, RankB = 0, Steps extends 0[] = [0]> = number extends RankB
  ? Either<A, B> extends Exactly<infer _> | Exactly<[]>
    ? unknown
    : AxesBroadcast<A, B, Steps>
  : AxesBroadcast<A, B, Steps>

/** The rule that S stretches to the shape T, which stays as it is. */
export type Stretches<S extends unknown[], T extends unknown[]> =
  Identical<S, T> | AxesStretch<S, T, S['length'], T['length']>

type AxesStretch<S, T, RankS, RankT, Steps extends 0[] = [0]> = S extends [...infer RestS, infer X]
  ? Box<T> extends Box<[...infer RestT, infer Y]>
    ? (Exactly<X> extends Exactly<Y> | Exactly<1>
        ? unknown
        : Mismatch<`cannot broadcast axis -${Steps['length']}`, X, Y>) &
        AxesStretch<RestS, RestT, RankS, RankT, [...Steps, 0]>
    : T extends []
      ? Mismatch<'cannot broadcast to fewer axes', RankS, RankT>
      : unknown
  : unknown
