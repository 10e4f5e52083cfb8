// The shape that a reduction leaves.
import type { HasAxes, HasAxis, Position, Replace } from './axes.js'
import type { Option } from './rules.js'

/** One axis, or a list of them. */
export type Axes = number | readonly number[]

/** The axes to reduce, with a choice of what becomes of them. */
export interface ReduceOptions {
  /** The default is all of them. */
  readonly axis?: Axes | undefined
  /** Keeps each reduced axis with a size of 1, so that the result broadcasts against the operand. */
  readonly keepDims?: boolean | undefined
}

type AxesOf<Along> = Along extends Axes ? Along : Option<Along, 'axis'>

/** S with the axes `With` in place of each one whose position is listed. */
type ReplaceEach<
  S,
  Positions,
  With extends unknown[],
  Done extends unknown[] = [],
  Seen extends 0[] = [],
> = S extends [infer N, ...infer Rest]
  ? ReplaceEach<
      Rest,
      Positions,
      With,
      [...Done, ...(Seen['length'] extends Positions ? With : [N])],
      [...Seen, 0]
    >
  : S extends []
    ? Done
    : number[]

type Without<S, Chosen, With extends unknown[]> = Chosen extends number
  ? Replace<S, Chosen, With>
  : Chosen extends readonly number[]
    ? number extends Chosen['length'] | Position<S, Chosen[number]>
      ? number[]
      : ReplaceEach<S, Position<S, Chosen[number]>, With>
    : With extends []
      ? []
      : { [Axis in keyof S]: 1 }

type Keeping<S, Chosen, Keep> = Keep extends true ? Without<S, Chosen, [1]> : Without<S, Chosen, []>

/** S after a reduction along an axis, a list of axes or {@link ReduceOptions}. */
export type Reduced<S, Along> = Along extends Axes
  ? Without<S, Along, []>
  : Keeping<S, AxesOf<Along>, Option<Along, 'keepDims'>>

/** The rule that S has the axes to reduce. */
export type CanReduce<S extends unknown[], Along> = HasAxis<S, Extract<AxesOf<Along>, number>> &
  HasAxes<S, AxesOf<Along>>
