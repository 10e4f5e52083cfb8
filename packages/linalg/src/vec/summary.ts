// Reductions of a vector, comparisons of two, and the printed form.
import type { VecLike } from '@shapewise/dim'
import { checkDisplayCount, ELLIPSIS, formatNumber, shownIndices } from '@shapewise/dim/internal'
import { checkLength, optionsOf, vectorLength } from '../core/checks.js'
import { allClose, type Tolerance } from '../core/numbers.js'
import { allEqual, largestMagnitude, sumOfMagnitudes } from '../core/reductions.generated.js'
import { maxOf, minOf, sumOf } from '../core/totals.js'
import type { SameLength } from '../core/types.js'
import { isSample, type VarianceOptions, varianceOf } from '../core/variance.js'

/** The sum of the elements. */
export function sum(a: VecLike<number>): number {
  return sumOf('vec.sum', a, vectorLength('vec.sum', a))
}

/** The mean of the elements, and NaN where there are none. */
export function mean(a: VecLike<number>): number {
  const n = vectorLength('vec.mean', a)
  return sumOf('vec.mean', a, n) / n
}

/** The variance of the elements, and NaN where there are too few. Its square root is the standard deviation. */
export function variance(a: VecLike<number>, options?: VarianceOptions): number {
  const n = vectorLength('vec.variance', a)
  return varianceOf(a, 0, n, sumOf('vec.variance', a, n), isSample('vec.variance', options))
}

/** The smallest element, and `Infinity` where there are none. */
export function minElement(a: VecLike<number>): number {
  vectorLength('vec.minElement', a)
  return minOf('vec.minElement', a)
}

/** The largest element, and `-Infinity` where there are none. */
export function maxElement(a: VecLike<number>): number {
  vectorLength('vec.maxElement', a)
  return maxOf('vec.maxElement', a)
}

/** The sum of the magnitudes. */
export function norm1(a: VecLike<number>): number {
  return sumOfMagnitudes(a, 0, vectorLength('vec.norm1', a))
}

/** The largest magnitude. */
export function normInf(a: VecLike<number>): number {
  vectorLength('vec.normInf', a)
  return largestMagnitude(a)
}

/**
 * Whether each pair of elements is equal by `===`.
 *
 * @throws {@link DimensionError} if the lengths differ.
 */
export function equals<N extends number, M extends N = N>(
  a: VecLike<N> & SameLength<M>,
  b: VecLike<M>,
): boolean {
  checkLength('vec.equals', b, vectorLength('vec.equals', a))
  return allEqual(a, b)
}

/**
 * Whether each pair of elements is within a tolerance.
 *
 * @throws {@link DimensionError} if the lengths differ.
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.approxEquals([0.1 + 0.2], [0.3], { relative: 1e-15, absolute: 0 })) // => true
 * ```
 */
export function approxEquals<N extends number, M extends N = N>(
  a: VecLike<N> & SameLength<M>,
  b: VecLike<M>,
  tolerance?: Tolerance,
): boolean {
  checkLength('vec.approxEquals', b, vectorLength('vec.approxEquals', a))
  return allClose('vec.approxEquals', a, b, tolerance)
}

/** How {@link format} prints. */
export interface FormatOptions {
  /** Significant digits, from 1 to 17. The default is 6. Integers are shown exactly. */
  readonly digits?: number | undefined
  /** Past this many elements, the middle ones are left out. The default is 12. */
  readonly maxLength?: number | undefined
}

/** A line for people to read, such as `[1, 0.333333, 2]`. */
export function format(a: VecLike<number>, options: FormatOptions = {}): string {
  const { digits = 6, maxLength = 12 } = optionsOf('vec.format', options)
  checkDisplayCount('vec.format', 'digits', digits, 17)
  checkDisplayCount('vec.format', 'maxLength', maxLength)
  const shown = shownIndices(vectorLength('vec.format', a), maxLength)
  return `[${shown.map((i) => (i === undefined ? ELLIPSIS : formatNumber(a[i], digits))).join(', ')}]`
}
