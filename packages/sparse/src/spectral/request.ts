import { checkSize, DimensionError } from '@shapewise/dim'
import { holdsData, optionsOf } from '@shapewise/dim/internal'
import { MAX_BYTES } from '@shapewise/kernels/internal'
import { amount, choice } from '../core/checks.js'

/** The options of {@link eigh} and {@link svd}. */
export interface SpectrumOptions {
  /** Which end to take. The default is `'largest'`. Eigenvalues count with their signs, so -5 is smaller than 1. */
  readonly which?: 'smallest' | 'largest' | undefined
  /** The relative accuracy of the vectors' residuals. The default is 1e-10, and the values are far more accurate. */
  readonly tolerance?: number | undefined
  /** The most Lanczos steps. The default is 20,000, and 200 more for each value. */
  readonly maxIterations?: number | undefined
  /** The most memory for a factorization that speeds up the search. The default is 2 GiB, and 0 rules one out. */
  readonly maxBytes?: number | undefined
}

export interface Request {
  readonly operation: string
  readonly k: number
  readonly which: 'smallest' | 'largest'
  readonly tolerance: number
  readonly maxIterations: number
  readonly maxBytes: number
}

/** The checked arguments of a call that asks for k of `available` values. */
export function requestOf(
  operation: string,
  k: number,
  available: number,
  given: SpectrumOptions | undefined,
): Request {
  checkSize(operation, k)
  if (k > available) throw new DimensionError(operation, `a count of at most ${available}`, k)
  const options = optionsOf(operation, given, holdsData)
  return {
    operation,
    k,
    which: choice(operation, 'which', options.which, ['smallest', 'largest']) ?? 'largest',
    tolerance: amount(operation, 'tolerance', options.tolerance, 1e-10),
    maxIterations: amount(operation, 'maxIterations', options.maxIterations, 20_000 + 200 * k),
    maxBytes: amount(operation, 'maxBytes', options.maxBytes, MAX_BYTES),
  }
}
