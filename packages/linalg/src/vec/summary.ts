// Reductions of a vector, comparisons of two, and the printed form.
import type { VecLike } from '@shapewise/dim'
import { checkDisplayCount, ELLIPSIS, formatNumber, shownIndices } from '@shapewise/dim/internal'
import { optionsOf, vectorLength } from '../core/checks.js'
import { allClose, type Tolerance } from '../core/numbers.js'
import { allEqual, largestMagnitude, sumOfMagnitudes } from '../core/reductions.generated.js'
import { callApart } from '../core/small.js'
import { maxOf, minOf, sumOf } from '../core/totals.js'
import type { SameLength } from '../core/types.js'
import { isSample, type VarianceOptions, varianceOf } from '../core/variance.js'

/**
 * The sum of the elements.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.sum([1, 2, 6])) // => 9
 * ```
 */
export function sum(a: VecLike<number>): number {
  if (!Array.isArray(a) || a.length >= 8) return +callApart(sumOf, 'vec.sum', a, vectorLength('vec.sum', a))
  // So few numbers are summed in less time than it takes to choose a loop.
  let total = 0
  for (let i = 0; i < a.length; i++) total += a[i]
  return total
}

/**
 * The mean of the elements, and NaN where there are none.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.mean([1, 2, 6])) // => 3
 * ```
 */
export function mean(a: VecLike<number>): number {
  const n = vectorLength('vec.mean', a)
  return sumOf('vec.mean', a, n) / n
}

/**
 * The variance of the elements, and NaN where there are too few. Its square root is the standard deviation.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.variance([1, 5]), vec.variance([1, 5], { sample: true })) // => 4 8
 * ```
 */
export function variance(a: VecLike<number>, options?: VarianceOptions): number {
  const n = vectorLength('vec.variance', a)
  return varianceOf(a, 0, n, sumOf('vec.variance', a, n), isSample('vec.variance', options))
}

/**
 * The smallest element, and `Infinity` where there are none.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.minElement([4, 1, 7])) // => 1
 * ```
 */
export function minElement(a: VecLike<number>): number {
  vectorLength('vec.minElement', a)
  return minOf('vec.minElement', a)
}

/**
 * The largest element, and `-Infinity` where there are none.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.maxElement([4, 1, 7])) // => 7
 * ```
 */
export function maxElement(a: VecLike<number>): number {
  vectorLength('vec.maxElement', a)
  return maxOf('vec.maxElement', a)
}

/**
 * The 1-norm: the sum of the magnitudes.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.norm1([3, -4])) // => 7
 * ```
 */
export function norm1(a: VecLike<number>): number {
  return sumOfMagnitudes(a, 0, vectorLength('vec.norm1', a))
}

/**
 * The infinity norm: the largest magnitude.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.normInf([3, -4])) // => 4
 * ```
 */
export function normInf(a: VecLike<number>): number {
  vectorLength('vec.normInf', a)
  return largestMagnitude(a)
}

/**
 * Whether each pair of elements is equal by `===`.
 *
 * @throws {@link DimensionError} if the lengths differ.
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.equals([1, 2], vec.toFloat32([1, 2]))) // => true
 * ```
 */
export function equals<N extends number, M extends N = N>(
  a: VecLike<N> & SameLength<M>,
  b: VecLike<M>,
): boolean {
  return allEqual('vec.equals', a, b)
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
  return allClose('vec.approxEquals', a, b, tolerance)
}

/** How {@link format} prints. */
export interface FormatOptions {
  /** Significant digits, from 1 to 17. The default is 6. Integers are shown exactly. */
  readonly digits?: number | undefined
  /** Past this many elements, the middle ones are left out. The default is 12. */
  readonly maxLength?: number | undefined
}

/**
 * A line for people to read, such as `[1, 0.333333, 2]`.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.format([1, 1 / 3, 2])) // => [1, 0.333333, 2]
 * ```
 */
export function format(a: VecLike<number>, options: FormatOptions = {}): string {
  const { digits = 6, maxLength = 12 } = optionsOf('vec.format', options)
  checkDisplayCount('vec.format', 'digits', digits, 17)
  checkDisplayCount('vec.format', 'maxLength', maxLength)
  const shown = shownIndices(vectorLength('vec.format', a), maxLength)
  return `[${shown.map((i) => (i === undefined ? ELLIPSIS : formatNumber(a[i], digits))).join(', ')}]`
}
