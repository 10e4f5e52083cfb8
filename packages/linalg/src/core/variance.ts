// The two-pass variance, corrected for the rounding of the mean (Chan, Golub and LeVeque, 1983).
import { flag, optionsOf } from './checks.js'
import { deviationsOf } from './reductions.generated.js'

/** Which variance to compute. */
export interface VarianceOptions {
  /** Divides by n − 1, as for a sample from a larger population. The default divides by n, as NumPy does. */
  readonly sample?: boolean | undefined
}

export function isSample(operation: string, options: VarianceOptions = {}): boolean {
  return flag(operation, 'sample', optionsOf(operation, options).sample)
}

/** The variance of `count` numbers, from the sum of their squared deviations and the sum of the deviations themselves. */
export function varianceFrom(squares: number, drift: number, count: number, sample: boolean): number {
  if (squares === Number.POSITIVE_INFINITY) return squares
  return Math.max(squares - (drift / count) * drift, 0) / (sample ? count - 1 : count)
}

/** The variance of `count` elements from `start` on, given their sum. */
export function varianceOf(
  a: ArrayLike<number>,
  start: number,
  count: number,
  sum: number,
  sample: boolean,
): number {
  const { squares, drift } = deviationsOf(a, start, start + count, sum / count)
  return varianceFrom(squares, drift, count, sample)
}
