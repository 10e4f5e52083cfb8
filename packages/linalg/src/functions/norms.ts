// Measures that need the singular values. They stay out of `mat`, so that it does not bring the SVD into a bundle.
import type { AnyMat } from '@shapewise/dim'
import { withSvd } from '../decompositions/svd/factor.js'

/**
 * The largest singular value, or 2-norm: the most that a matrix stretches any vector.
 *
 * @throws {@link NotFiniteError}, {@link NotConvergedError} or {@link TooLargeError}.
 * @example
 * ```ts
 * import { mat, spectralNorm } from '@shapewise/linalg'
 *
 * console.log(spectralNorm(mat.diag([3, -4]))) // => 4
 * ```
 */
export function spectralNorm(a: AnyMat): number {
  return withSvd('spectralNorm', a, 'values', (w, { k, s, scale }) => (k === 0 ? 0 : w.heap[s] / scale))
}

/**
 * The nuclear norm: the sum of the singular values.
 *
 * @throws as {@link spectralNorm} does.
 * @example
 * ```ts
 * import { mat, nuclearNorm } from '@shapewise/linalg'
 *
 * console.log(nuclearNorm(mat.diag([3, -4]))) // => 7
 * ```
 */
export function nuclearNorm(a: AnyMat): number {
  return withSvd('nuclearNorm', a, 'values', (w, { k, s, scale }) => w.kernels.sumAbs(k, s) / scale)
}

/**
 * The condition number in the 2-norm: the largest singular value over the smallest. It is `Infinity` where the
 * smallest is 0, and 1 for an empty matrix.
 *
 * @throws as {@link spectralNorm} does.
 * @example
 * ```ts
 * import { cond, mat } from '@shapewise/linalg'
 *
 * console.log(cond(mat.diag([8, 2]))) // => 4
 * ```
 */
export function cond(a: AnyMat): number {
  return withSvd('cond', a, 'values', (w, { k, s }) => {
    if (k === 0) return 1
    return w.heap[s] === 0 ? Number.POSITIVE_INFINITY : w.heap[s] / w.heap[s + k - 1]
  })
}
