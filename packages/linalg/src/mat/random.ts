// Random matrices. They are filled row by row, so a seed gives the matrix that NumPy's `RandomState(seed)` does.
import { type AnyMat, ArgumentError, checkSize, type Mat, type Size } from '@shapewise/dim'
import { normalBatches, type RandomBatches, seedOf, uniformBatches } from '@shapewise/kernels/internal'
import { checkFiniteNumber, optionsOf } from '../core/checks.js'
import { matrixResult } from '../core/storage.js'
import type { RandomOptions } from '../vec/random.js'

/** The numbers that {@link randomUniform} draws. */
export interface UniformOptions extends RandomOptions {
  /** The lower end of the range. The default is 0. */
  readonly min?: number | undefined
  /** The upper end of the range, which only rounding can reach. The default is 1. */
  readonly max?: number | undefined
}

/** The numbers that {@link randomNormal} draws. */
export interface NormalOptions extends RandomOptions {
  /** The default is 0. */
  readonly mean?: number | undefined
  /** The standard deviation. The default is 1. */
  readonly deviation?: number | undefined
}

function draw(
  operation: string,
  rows: number,
  cols: number,
  batches: RandomBatches,
  offset: number,
  scale: number,
): AnyMat {
  checkSize(operation, rows)
  checkSize(operation, cols)
  const result = matrixResult(operation, rows, cols)
  const { data } = result
  const { length } = data
  for (let done = 0, row = 0, at = 0; done < length; ) {
    const batch = batches()
    const count = Math.min(batch.length, length - done)
    for (let k = 0; k < count; k++) {
      data[at] = offset + scale * batch[k]
      at += rows
      if (at >= length) at = ++row
    }
    done += count
  }
  return result
}

/**
 * A matrix of numbers spread evenly from `min` to `max`. They are not fit for cryptography.
 *
 * @throws {@link ArgumentError} for a seed or a range that is not valid.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.randomUniform(2, 3, { seed: 42 }) // Mat<2, 3>
 * console.log(mat.row(a, 0).map((x) => x.toFixed(4))) // => [ '0.3745', '0.9507', '0.7320' ]
 * ```
 */
export function randomUniform<R extends number, C extends number>(
  rows: Size<R>,
  cols: Size<C>,
  options?: UniformOptions,
): Mat<R, C>
export function randomUniform(rows: number, cols: number, options?: UniformOptions): AnyMat {
  const operation = 'mat.randomUniform'
  const { seed, min = 0, max = 1 } = optionsOf(operation, options)
  checkFiniteNumber(operation, 'min', min)
  checkFiniteNumber(operation, 'max', max)
  const width = max - min
  if (!(width >= 0 && Number.isFinite(width))) {
    throw new ArgumentError(operation, 'a range that rises from min to max by a finite amount', [min, max])
  }
  return draw(operation, rows, cols, uniformBatches(seedOf(operation, seed)), min, width)
}

/**
 * A matrix of normally distributed numbers. They are not fit for cryptography.
 *
 * @throws {@link ArgumentError} for a seed, a mean or a deviation that is not valid.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const weights = mat.randomNormal(64, 10, { seed: 1, deviation: Math.sqrt(2 / 64) }) // Mat<64, 10>
 * ```
 */
export function randomNormal<R extends number, C extends number>(
  rows: Size<R>,
  cols: Size<C>,
  options?: NormalOptions,
): Mat<R, C>
export function randomNormal(rows: number, cols: number, options?: NormalOptions): AnyMat {
  const operation = 'mat.randomNormal'
  const { seed, mean = 0, deviation = 1 } = optionsOf(operation, options)
  checkFiniteNumber(operation, 'mean', mean)
  checkFiniteNumber(operation, 'deviation', deviation)
  if (deviation < 0) throw new ArgumentError(operation, 'a deviation of 0 or more', deviation)
  return draw(operation, rows, cols, normalBatches(seedOf(operation, seed)), mean, deviation)
}
