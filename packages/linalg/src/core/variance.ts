// The two-pass variance, corrected for the rounding of the mean (Chan, Golub and LeVeque, 1983).
import { flag, optionsOf } from './checks.js'
import { sumOf } from './numbers.js'

/** Which variance to compute. */
export interface VarianceOptions {
  /** Divides by n − 1, as for a sample from a larger population. The default divides by n, as NumPy does. */
  readonly sample?: boolean | undefined
}

export function isSample(operation: string, options: VarianceOptions = {}): boolean {
  return flag(operation, 'sample', optionsOf(operation, options).sample)
}

/** The variance of `count` elements, `step` apart. */
export function varianceOf(
  a: ArrayLike<number>,
  sample: boolean,
  start = 0,
  count = a.length,
  step = 1,
): number {
  const mean = sumOf(a, start, count, step) / count
  let drift = 0
  let squares = 0
  for (let i = 0; i < count; i++) {
    const deviation = a[start + i * step] - mean
    drift += deviation
    squares += deviation * deviation
  }
  return Math.max(squares - (drift / count) * drift, 0) / (sample ? count - 1 : count)
}
