import {
  ArgumentError,
  checkSize,
  DimensionError,
  type LessOrEqual,
  type Mat,
  type Require,
  type Size,
  type Vec,
} from '@shapewise/dim'
import { allocate, block, denseKernels, withProducts } from '@shapewise/kernels/internal'
import { checkMatrix, optionsOf, shapeOf } from '../../core/checks.js'
import { scaleIntoRange, unscale } from '../../primitives/range.js'
import { load, store, storeVector } from '../../primitives/transfer.js'
import { factorSvd, transposeInto } from './factor.js'
import { leadingTriplets } from './lanczos.js'

/** Each side is checked apart, so that one literal size is enough to refuse a K. */
type AtMost<K extends number, R extends number, C extends number, Side extends number> = Require<
  LessOrEqual<K, Side>,
  `a ${R}x${C} matrix does not have ${K} singular values`
>

/** How closely {@link truncatedSvd} works. */
export interface TruncatedSvdOptions {
  /** The largest error of a value, and of A·v or Aᵀ·u, as a share of the largest value. The default is 1e-12. */
  readonly tolerance?: number | undefined
}

/** The K leading singular triplets: `u · diag(s) · vt` is the closest matrix of rank K. */
export interface TruncatedSvd<R extends number, C extends number, K extends number> {
  /** The left singular vectors, as orthonormal columns. */
  readonly u: Mat<R, K>
  /** The singular values, largest first. */
  readonly s: Vec<K>
  /** The right singular vectors, as orthonormal rows. */
  readonly vt: Mat<K, C>
}

/**
 * The `k` largest singular values and their vectors. Where `k` is small beside the matrix, this takes a fraction
 * of the work of {@link svd}. The same input always gives the same result.
 *
 * @throws {@link DimensionError} if `k` is more than the matrix has rows or columns, and what {@link svd} throws.
 * @example
 * ```ts
 * import { mat, truncatedSvd } from '@shapewise/linalg'
 *
 * const { u, s, vt } = truncatedSvd(mat.diag([1, 5, 3]), 2) // Mat<3, 2>, Vec<2>, Mat<2, 3>
 * console.log(s) // => [ 5, 3 ]
 * ```
 */
export function truncatedSvd<R extends number, C extends number, K extends number>(
  a: Mat<R, C>,
  k: Size<K> & AtMost<K, R, C, R> & AtMost<K, R, C, C>,
  options?: TruncatedSvdOptions,
): TruncatedSvd<R, C, K> {
  const operation = 'truncatedSvd'
  checkMatrix(operation, a)
  checkSize(operation, k)
  const { rows, cols } = a
  const most = Math.min(rows, cols)
  if (k > most) {
    const problem = `expected at most ${most} singular values of a ${shapeOf(a)} matrix, received ${k}`
    throw new DimensionError(operation, most, k, problem)
  }
  const { tolerance = 1e-12 } = optionsOf(operation, options)
  if (!(typeof tolerance === 'number' && tolerance >= Number.EPSILON && tolerance < 1)) {
    throw new ArgumentError(operation, 'a tolerance of at least 2^-52 and below 1', tolerance)
  }
  const basis = 3 * k + 100
  const effort = { elements: rows * cols + (rows + cols) * basis, multiplications: 2 * rows * cols * basis }
  return withProducts(operation, denseKernels, effort, (w) => {
    const at = load(w, a)
    const scale = scaleIntoRange(w, rows * cols, at)
    const found = leadingTriplets(w, block(at, rows, cols), k, tolerance)
    const { s, u, v, scale: rescale } = found ? { ...found, scale: 1 } : factorSvd(w, rows, cols, at, 'thin')
    unscale(w, k, 1, s, scale * rescale)
    return {
      u: store<R, K>(w, rows, k, u),
      s: storeVector(w, k, s) as Vec<K>,
      vt: store<K, C>(w, k, cols, transposeInto(w, cols, k, v, allocate(w, k * cols))),
    }
  })
}
