import { ArgumentError } from './errors.js'
import type { Require } from './size.js'

declare const range: unique symbol

/**
 * An integer from Low to High, both included. It is a plain number at run time. Make one with
 * {@link ranged}, {@link clamped} or {@link wrapped}.
 */
export type Ranged<Low extends number, High extends number> = number & {
  readonly [range]: [Low, High]
}

type IsInteger<N extends number> = `${N}` extends `${string}${'.' | 'e'}${string}` ? false : true

type Bound<N extends number> = N & Require<IsInteger<N>, 'a bound is an integer'>

function checkRange(operation: string, low: number, high: number): void {
  if (!Number.isSafeInteger(low) || !Number.isSafeInteger(high) || low > high) {
    throw new ArgumentError(operation, 'two safe integers as bounds, the lower first', [low, high])
  }
}

/**
 * Whether a value is an integer from `low` to `high`.
 *
 * @throws {@link ArgumentError} if the bounds are not integers in order.
 * @example
 * ```ts
 * import { isRanged } from '@shapewise/dim'
 *
 * console.log(isRanged(12, 1, 24), isRanged(1.5, 1, 24)) // => true false
 * ```
 */
export function isRanged<Low extends number, High extends number>(
  value: unknown,
  low: Bound<Low>,
  high: Bound<High>,
): value is Ranged<Low, High> {
  checkRange('isRanged', low, high)
  return Number.isInteger(value) && (value as number) >= low && (value as number) <= high
}

/**
 * Checks that a value is an integer from `low` to `high`, and returns it with the range in its type.
 *
 * @throws {@link ArgumentError} if it is not.
 * @example
 * ```ts
 * import { ranged } from '@shapewise/dim'
 *
 * const channel = ranged(7, 1, 24) // Ranged<1, 24>
 * ```
 */
export function ranged<Low extends number, High extends number>(
  value: number,
  low: Bound<Low>,
  high: Bound<High>,
): Ranged<Low, High> {
  checkRange('ranged', low, high)
  if (!Number.isInteger(value) || value < low || value > high) {
    throw new ArgumentError('ranged', `an integer from ${low} to ${high}`, value)
  }
  return value as Ranged<Low, High>
}

/**
 * Moves an integer, or an infinity, to the nearest end of the range if it lies outside: 30 becomes 24 in 1 to 24.
 *
 * @throws {@link ArgumentError} for a fraction or NaN: round first, in the direction you mean.
 * @example
 * ```ts
 * import { clamped } from '@shapewise/dim'
 *
 * console.log(clamped(30, 1, 24)) // => 24
 * ```
 */
export function clamped<Low extends number, High extends number>(
  value: number,
  low: Bound<Low>,
  high: Bound<High>,
): Ranged<Low, High> {
  checkRange('clamped', low, high)
  if (typeof value !== 'number' || Math.trunc(value) !== value) {
    throw new ArgumentError('clamped', 'an integer', value)
  }
  return Math.min(Math.max(value, low), high) as Ranged<Low, High>
}

/**
 * Wraps an integer around the range, as on a clock: 25 becomes 1, and 0 becomes 24, in 1 to 24.
 *
 * @throws {@link ArgumentError} unless the value is a safe integer.
 * @example
 * ```ts
 * import { wrapped } from '@shapewise/dim'
 *
 * console.log(wrapped(25, 1, 24)) // => 1
 * ```
 */
export function wrapped<Low extends number, High extends number>(
  value: number,
  low: Bound<Low>,
  high: Bound<High>,
): Ranged<Low, High> {
  checkRange('wrapped', low, high)
  if (!Number.isSafeInteger(value)) throw new ArgumentError('wrapped', 'a safe integer', value)
  // The span and the distance can each pass 2^53.
  const span = BigInt(high) - BigInt(low) + 1n
  const distance = (BigInt(value) - BigInt(low)) % span
  return Number(BigInt(low) + ((distance + span) % span)) as Ranged<Low, High>
}
