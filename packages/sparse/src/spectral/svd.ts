// The right singular vectors of a tall matrix are eigenvectors of Aᵀ·A. The values and the left vectors then come
// from a dense decomposition of A·V, which does not square them. A wide matrix is taken as its transpose.
import type { AnySparse, LessOrEqual, Mat, Min, Require, Size, Sparse, Vec } from '@shapewise/dim'
import { isSparse, transposed } from '@shapewise/dim/internal'
import { svd as denseSvd, mat, vec } from '@shapewise/linalg'
import { unitScale } from '@shapewise/linalg/internal'
import { fillWithNoise } from '../core/noise.js'
import { newFloats } from '../core/storage.js'
import { columnOf, rescale } from '../core/vectors.js'
import { sparseBySparse } from '../kernels/product.js'
import { type Implicit, type Products, productsOf } from '../krylov/operator.js'
import { scale } from '../matrix/arithmetic.js'
import { requestOf, type SpectrumOptions } from './request.js'
import { extremePairs } from './search.js'
import type { Symmetric } from './strategy.js'

const OPERATION = 'sparse.svd'

/** Below this share of the matrix's size, a singular value is lost in the rounding of Aᵀ·A. */
const UNRESOLVED = 1e-8

/** K singular triplets of a matrix. For the largest, `u · diag(s) · vt` is the nearest matrix of rank K. */
export interface SingularTriplets<R extends number, C extends number, K extends number> {
  /** The left singular vectors, as orthonormal columns. */
  readonly u: Mat<R, K>
  /** The singular values, largest first. */
  readonly s: Vec<K>
  /** The right singular vectors, as orthonormal rows. */
  readonly vt: Mat<K, C>
}

function flipped({ rows, cols, apply, transposeApply }: Products): Products {
  return { rows: cols, cols: rows, apply: transposeApply, transposeApply: apply }
}

/** How much it stretches noise: about the root mean square of the singular values. */
function sizeOf({ rows, cols, apply }: Products): number {
  const x = fillWithNoise(new Float64Array(cols), 0)
  const y = new Float64Array(rows)
  apply(x, y)
  return vec.norm(y) / vec.norm(x)
}

/** Aᵀ·A, where A is first multiplied by `factor`. */
function gramProblem(
  { rows, cols, apply, transposeApply }: Products,
  factor: number,
  matrix?: AnySparse,
): Symmetric {
  const halfway = new Float64Array(rows)
  return {
    n: cols,
    matrix,
    apply(x, y) {
      apply(x, halfway)
      rescale(halfway, factor)
      transposeApply(halfway, y)
      rescale(y, factor)
    },
  }
}

/**
 * Aᵀ·A with its entries, so that it can be factored, if the rows of A are short enough to keep it sparse. The
 * smallest values are close together once they are squared, so for them a much fuller one is worth having.
 */
function explicitGram(a: AnySparse, isSmallest: boolean): AnySparse | undefined {
  const byRows = transposed(a)
  let terms = 0
  for (let i = 0; i < a.rows; i++) terms += (byRows.colStarts[i + 1] - byRows.colStarts[i]) ** 2
  const entries = Math.min(terms, a.cols ** 2)
  const isWorthIt = isSmallest ? entries <= 2 ** 25 : terms <= 16 * a.values.length
  return isWorthIt ? sparseBySparse(OPERATION, byRows, a) : undefined
}

/**
 * The `k` largest or smallest singular values of a matrix, largest first, and their vectors. Values below 1e-8 of
 * the largest are not told apart from 0.
 *
 * @throws {@link NotFiniteError}, {@link NotConvergedError} or {@link TooLargeError}.
 * @throws {@link DimensionError} if `k` is more than the rows or the columns.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromTriplets(500, 300, [7, 90, 400], [1, 2, 3], [3, -5, 4])
 * const { u, s, vt } = sparse.svd(a, 2) // Mat<500, 2>, Vec<2>, Mat<2, 300>
 * console.log(s.map(Math.round)) // => [ 5, 4 ]
 * ```
 */
export function svd<R extends number, C extends number, K extends number>(
  a: Sparse<R, C> | Implicit<R, C>,
  k: Size<K> & Require<LessOrEqual<K, Min<R, C>>, `a ${R}x${C} matrix has no ${K} singular values`>,
  options?: SpectrumOptions,
): SingularTriplets<R, C, K> {
  const products = productsOf(OPERATION, a)
  const isWide = products.rows < products.cols
  const tall = isWide ? flipped(products) : products
  const { rows, cols } = tall
  const request = requestOf(OPERATION, k, cols, options)
  const isSmallest = request.which === 'smallest'
  const size = sizeOf(tall)
  // Only a matrix whose square could leave the range of numbers is worth scaling.
  const factor = size > 1e-50 && size < 1e50 ? 1 : unitScale(size)
  const gram = isSparse(a) ? explicitGram(scale(isWide ? transposed(a) : a, factor), isSmallest) : undefined
  const right = extremePairs(gramProblem(tall, factor, gram), request).vectors

  const images = newFloats(OPERATION, rows * k)
  for (let j = 0; j < k; j++) tall.apply(columnOf(right, cols, j), columnOf(images, rows, j))
  const count: number = k
  const { u, s, vt: turn } = denseSvd({ rows, cols: count, data: images })
  const v = mat.mul({ rows: cols, cols: count, data: right }, mat.transpose(turn))

  // A·v says nothing about the partner of a vector that A sends to 0. Any vector that Aᵀ sends to 0 is one.
  const zeros = isSmallest ? s.filter((value) => value <= UNRESOLVED * size).length : 0
  const partners = extremePairs(gramProblem(flipped(tall), factor), { ...request, k: zeros }).vectors
  for (let p = 0; p < partners.length; p++) u.data[(k - zeros) * rows + p] = partners[p]

  return (isWide ? { u: v, s, vt: mat.transpose(u) } : { u, s, vt: mat.transpose(v) }) as never
}
