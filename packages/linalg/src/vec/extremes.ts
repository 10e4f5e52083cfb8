// Where the smallest or the largest element lies.
import type { VecLike } from '@shapewise/dim'
import { vectorLength } from '../core/checks.js'
import { placeOfExtreme } from '../core/extremes.generated.js'
import { checkNotEmpty, type Sign } from '../core/extremes.js'

function locate(operation: string, sign: Sign, a: VecLike<number>): number {
  checkNotEmpty(operation, vectorLength(operation, a))
  return placeOfExtreme(a, 0, a.length, sign)
}

/**
 * The index of the first smallest element, or of the first NaN.
 *
 * @throws {@link DimensionError} if there are no elements.
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.argmin([4, 1, 7, 1])) // => 1
 * ```
 */
export function argmin(a: VecLike<number>): number {
  return locate('vec.argmin', -1, a)
}

/**
 * The index of the first largest element, or of the first NaN.
 *
 * @throws {@link DimensionError} if there are no elements.
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.argmax([0.1, 0.7, 0.2])) // => 1
 * ```
 */
export function argmax(a: VecLike<number>): number {
  return locate('vec.argmax', 1, a)
}
