// The shape that a slice leaves. Its ends are cut back to the axis, as in NumPy.
import type { Add, Div, LessOrEqual, LessThan, Min, Sub } from '@shapewise/dim'
import type { AsSize, Box, MayCompare, Mismatch, Option } from './rules.js'

/** The indices from `start` up to `end`, which is left out. A negative one counts from the end of the axis. */
export interface Range {
  readonly start?: number | undefined
  readonly end?: number | undefined
  /** The default is 1. A negative step goes backwards, by default from the last index. */
  readonly step?: number | undefined
  readonly length?: undefined
}

/** Exactly `length` indices from `start` on. Unlike a {@link Range}, it has a known size wherever it starts. */
export interface Window {
  readonly start?: number | undefined
  readonly length: number
  readonly step?: number | undefined
  readonly end?: undefined
}

/** What a slice takes from one axis. A number takes one index and drops the axis, and `{}` takes all. */
export type Selection = number | Range | Window

/** The rule that the index I, which may count from the end, is not known to lie outside N elements. */
export type HasIndex<N extends number, I extends number, Axis extends number> =
  | { may: unknown }[true extends InRange<N, I> ? 'may' : never]
  | Mismatch<`the index is out of range for the size of axis ${Axis}`, I, N>

type InRange<N extends number, I extends number> = `${I}` extends `-${infer Steps extends number}`
  ? LessOrEqual<Steps, N>
  : LessThan<I, N>

// A bound is counted in the direction of travel: from where the walk begins, or back from where it ends.
type Ahead<Steps> = { readonly ahead: Steps }
type Back<Steps> = { readonly back: Steps }

type Bound<I, Backwards> = I extends number
  ? `${I}` extends `-${infer Steps extends number}`
    ? Backwards extends true
      ? Ahead<Sub<Steps, 1>>
      : Back<Steps>
    : Backwards extends true
      ? Back<Add<I, 1>>
      : Ahead<I>
  : undefined

/** How many of N indices come before a bound, and how many come from it on. */
type Before<N extends number, B> =
  B extends Ahead<infer Steps extends number> ? Min<N, Steps> : Sub<N, Beyond<N, B>>
type Beyond<N extends number, B> =
  B extends Back<infer Steps extends number> ? Min<N, Steps> : Sub<N, Before<N, B>>

type Span<N extends number, Start, End> = Start extends undefined | Ahead<0>
  ? End extends undefined
    ? N
    : Before<N, End>
  : End extends undefined
    ? Beyond<N, Start>
    : Sub<Before<N, End>, Min<Before<N, Start>, Before<N, End>>>

type EveryNth<N extends number, Step extends number> = Step extends 1 ? N : Div<Add<N, Sub<Step, 1>>, Step>

/** Whether a bound or a step is a literal. The sign of any other is unknown. */
type IsKnown<I> = I extends number ? (`${I}` extends `${bigint}` ? true : false) : true

type RangeSize<N extends number, Start, End, Step> =
  false extends IsKnown<Start | End | Step>
    ? number
    : Step extends number
      ? `${Step}` extends `-${infer Steps extends number}`
        ? EveryNth<AsSize<Span<N, Bound<Start, true>, Bound<End, true>>>, Steps>
        : EveryNth<AsSize<Span<N, Bound<Start, false>, Bound<End, false>>>, Step>
      : Span<N, Bound<Start, false>, Bound<End, false>>

type Kept<N extends number, Taken> = Taken extends number
  ? []
  : Taken extends { readonly length: infer Length extends number }
    ? [Length]
    : [RangeSize<N, Option<Taken, 'start'>, Option<Taken, 'end'>, Option<Taken, 'step'>>]

/** What a list of selections leaves of S. The axes after the last selection stay whole. */
export type Sliced<S, List, Done extends unknown[] = []> = List extends readonly [infer Taken, ...infer Rest]
  ? Box<S> extends Box<[infer N extends number, ...infer After]>
    ? Sliced<After, Rest, [...Done, ...Kept<N, Taken>]>
    : number[]
  : List extends readonly []
    ? S extends unknown[]
      ? [...Done, ...S]
      : never
    : number[]

/** The rule that S has an axis for each selection, and that no single index is known to be out of range. */
export type CanSlice<S extends unknown[], List extends readonly unknown[]> = MayCompare<
  'there are more selections than axes',
  List['length'],
  S['length'],
  -1 | 0
> &
  EachInRange<S, List>

type EachInRange<S, List, Seen extends 0[] = []> = List extends readonly [infer Taken, ...infer Rest]
  ? Box<S> extends Box<[infer N extends number, ...infer After]>
    ? HasIndex<N, Taken & number, Seen['length']> & EachInRange<After, Rest, [...Seen, 0]>
    : unknown
  : unknown
