// Axes by number. As in NumPy, -1 is the last.
import type { AsSize, Box, Mismatch } from './rules.js'

interface Found<Before extends unknown[], N, After extends unknown[]> {
  readonly before: Before
  readonly size: N
  readonly after: After
}

/** The axes have run out. That is a mistake, unless the rank is unknown. */
type NotFound<Rest> = Rest extends [] ? 'missing' : 'unknown'

type FromStart<S, I, Before extends unknown[] = []> =
  Box<S> extends Box<[infer N, ...infer After]>
    ? Before['length'] extends I
      ? Found<Before, N, After>
      : FromStart<After, I, [...Before, N]>
    : NotFound<S>

type FromEnd<S, Steps, After extends unknown[] = []> =
  Box<S> extends Box<[...infer Before, infer N]>
    ? [N, ...After]['length'] extends Steps
      ? Found<Before, N, After>
      : FromEnd<Before, Steps, [N, ...After]>
    : NotFound<S>

/** S cut at axis I. */
type Locate<S, I extends number> = number extends I
  ? 'unknown'
  : I extends unknown
    ? `${I}` extends `-${infer Steps extends number}`
      ? FromEnd<S, Steps>
      : FromStart<S, I>
    : never

/** The size of axis I. */
export type SizeAt<S, I extends number> = SizeIn<Locate<S, I>>

type SizeIn<Place> = Place extends { readonly size: infer N } ? AsSize<N> : number

/** Axis I as it is counted from the start. */
export type Position<S, I extends number> = PositionIn<Locate<S, I>>

type PositionIn<Place> = Place extends { readonly before: { readonly length: infer N } } ? N : number

/** S with the axes `With` in place of axis I. */
export type Replace<S, I extends number, With extends unknown[]> = Joined<Locate<S, I>, With>

type Joined<Place, With extends unknown[]> =
  Place extends Found<infer Before, unknown, infer After> ? [...Before, ...With, ...After] : number[]

/** S with a new axis of size N, which is axis I of the result. */
export type Insert<S extends unknown[], I extends number, N> = I extends 0
  ? [N, ...S]
  : I extends -1
    ? [...S, N]
    : Inserted<S, Locate<S, I>, `${I}` extends `-${string}` ? true : false, N>

/** The new axis pushes the one in its place towards the end from which it is not counted. */
type Inserted<S extends unknown[], Place, IsFromEnd, N> = Place extends 'missing'
  ? IsFromEnd extends true
    ? [N, ...S]
    : [...S, N]
  : Joined<Place, IsFromEnd extends true ? [SizeIn<Place>, N] : [N, SizeIn<Place>]>

/** The rule that S has an axis I. */
export type HasAxis<S extends unknown[], I extends number> =
  'missing' extends Locate<S, I>
    ? Mismatch<'the axis is out of range for the number of axes', I, S['length']>
    : unknown

/** The rule that a new axis can be axis I. */
export type HasRoom<S extends unknown[], I extends number> = I extends 0 | -1
  ? unknown
  : HasAxis<`${I}` extends `-${string}` ? [1, ...S] : [...S, 1], I>

/** The rule that S has each of the axes in a list, and that none is listed twice. */
export type HasAxes<S extends unknown[], List, Seen = never> = List extends readonly [
  infer I extends number,
  ...infer Rest,
]
  ? number extends Position<S, I>
    ? HasAxis<S, I> & HasAxes<S, Rest, Seen>
    : Position<S, I> extends Seen
      ? Mismatch<'an axis is listed twice', Position<S, I>, I>
      : HasAxes<S, Rest, Seen | Position<S, I>>
  : unknown
