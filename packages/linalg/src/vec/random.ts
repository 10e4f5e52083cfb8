import { checkSize, type Size, type Vec } from '@shapewise/dim'
import { seedOf, uniformBatches } from '@shapewise/kernels/internal'
import { optionsOf } from '../core/checks.js'
import { newVector } from '../core/storage.js'

/** Which random numbers to draw. */
export interface RandomOptions {
  /** A whole number below 2³². The same seed gives the same result; without one, each call differs. */
  readonly seed?: number | undefined
}

/**
 * The indices from 0 to `length - 1` in a random order, to shuffle the rows of a table or to split it.
 *
 * @throws {@link ArgumentError} for a seed that is not valid.
 * @example
 * ```ts
 * import { mat, vec } from '@shapewise/linalg'
 *
 * const table = mat.zeros(100, 4)
 * const order = vec.randomPermutation(100, { seed: 1 })
 * const training = mat.selectRows(table, vec.segment(order, 0, 80)) // Mat<80, 4>
 * ```
 */
export function randomPermutation<N extends number>(length: Size<N>, options?: RandomOptions): Vec<N> {
  const operation = 'vec.randomPermutation'
  checkSize(operation, length)
  const batches = uniformBatches(seedOf(operation, optionsOf(operation, options).seed))
  const order = newVector(operation, length)
  // Fisher and Yates's shuffle: each index takes a random place among those so far.
  for (let i = 0; i < length; ) {
    const batch = batches()
    for (let k = 0; k < batch.length && i < length; k++, i++) {
      const place = (batch[k] * (i + 1)) | 0
      order[i] = order[place]
      order[place] = i
    }
  }
  return order as never
}
