// Sums and extremes of checked arrays. Long arrays of floats go to SIMD, and all others to a loop of their own kind.
import { tryExtreme, trySumRuns } from '@shapewise/kernels/internal'
import { largestOf, smallestOf, sumOfElements, sumOfSquares } from './reductions.generated.js'

/** The sum of `count` elements from `start` on, in JavaScript. */
function sumOfRange(a: ArrayLike<number>, start: number, count: number): number {
  return count > 1024 ? sumOfHalves(a, start, count) : sumOfElements(a, start, start + count)
}

/** Summing each half apart keeps the rounding error near log(count) units in the last place. */
function sumOfHalves(a: ArrayLike<number>, start: number, count: number): number {
  const half = count >>> 1
  return sumOfRange(a, start, half) + sumOfRange(a, start + half, count - half)
}

/** Below this length, a run is summed in JavaScript in less time than it takes to call a kernel. */
const SHORT_RUN = 64

/** Fills `sums` with the sums of as many runs of `length` elements, which make up `a`. */
export function sumRuns(operation: string, a: ArrayLike<number>, length: number, sums: number[]): number[] {
  if (length >= SHORT_RUN && trySumRuns(operation, a, sums)) return sums
  for (let k = 0; k < sums.length; k++) sums[k] = sumOfRange(a, k * length, length)
  return sums
}

/** The sum of all `length` elements. */
export function sumOf(operation: string, a: ArrayLike<number>, length: number): number {
  return length < SHORT_RUN ? sumOfElements(a, 0, length) : sumRuns(operation, a, length, [0])[0]
}

export function squaresTotal(operation: string, a: ArrayLike<number>): number {
  const sums = [0]
  return trySumRuns(operation, a, sums, true) ? sums[0] : sumOfSquares(a)
}

export function minOf(operation: string, a: ArrayLike<number>): number {
  return tryExtreme(operation, a, 1) ?? smallestOf(a)
}

export function maxOf(operation: string, a: ArrayLike<number>): number {
  return tryExtreme(operation, a, -1) ?? largestOf(a)
}
