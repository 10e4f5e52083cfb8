import type { LessThan } from './arithmetic.js'
import type { Digit, Parsed } from './decimal.js'
import { DimensionError, describe } from './errors.js'
import type { IsSize, Require } from './size.js'

/** 0 to 256. */
type Listed = Parsed<
  | `${'' | Exclude<Digit, 0> | `1${Digit}` | `2${0 | 1 | 2 | 3 | 4}`}${Digit}`
  | `25${0 | 1 | 2 | 3 | 4 | 5 | 6}`
>

/** 0 to N - 1. */
type Below<N, Seen extends number[] = []> = Seen['length'] extends N
  ? Seen[number]
  : Below<N, [...Seen, Seen['length']]>

/**
 * The indices of N elements: `Index<3>` is `0 | 1 | 2`. For a union, the indices that all its members have.
 * Above 256, and for named and unknown sizes, it is `number`.
 */
// Counting up stops at the first member of N that it meets, which is the smallest.
export type Index<N extends number> = [Extract<N, Listed>] extends [never]
  ? number
  : Below<Extract<N, Listed>>

type IsWithin<I extends number, N extends number> = IsSize<I> extends true ? LessThan<I, N> : false

/**
 * The type of a parameter that takes an index into N elements. A literal that is out of range does not
 * compile; a loop's `number` does, and is left to {@link checkIndex}.
 */
export type Within<I extends number, N extends number> = I &
  Require<IsWithin<I, N>, `index ${I} is out of range for size ${N}`>

/**
 * Checks that a value is an index into `size` elements.
 *
 * @throws {@link DimensionError} naming `operation`, unless it is a whole number from 0 to `size - 1`.
 */
export function checkIndex(operation: string, index: number, size: number): void {
  if (!(Number.isInteger(index) && index >= 0 && index < size)) {
    throw new DimensionError(operation, `an index below ${size}`, describe(index))
  }
}
