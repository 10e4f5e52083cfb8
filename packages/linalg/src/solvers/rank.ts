// What follows from telling the singular values that count from those that are rounding noise.
import { type AnyMat, ArgumentError, type Mat } from '@shapewise/dim'
import { block, setProduct, transposed, type Workspace } from '@shapewise/kernels/internal'
import { optionsOf } from '../core/checks.js'
import { isFloat32 } from '../core/storage.js'
import { type SvdFactors, type SvdJob, withSvd } from '../decompositions/svd/factor.js'
import { checkFinite, store } from '../primitives/transfer.js'

/** Where {@link rank}, {@link pinv} and {@link nullSpace} draw the line. */
export interface RankOptions {
  /**
   * A singular value counts as zero unless it is more than this times the largest. The default is
   * `max(rows, cols) · 2⁻⁵²`, and for a `Float32Array`, whose elements are already rounded,
   * `√min(rows, cols) · 2⁻²³`.
   */
  readonly tolerance?: number | undefined
}

function defaultTolerance({ rows, cols, data }: AnyMat): number {
  return isFloat32(data) ? Math.sqrt(Math.min(rows, cols)) * 2 ** -23 : Math.max(rows, cols) * Number.EPSILON
}

function withRank<Result>(
  operation: string,
  a: AnyMat,
  job: SvdJob,
  options: RankOptions = {},
  read: (w: Workspace, factors: SvdFactors, rank: number) => Result,
): Result {
  const { tolerance } = optionsOf(operation, options)
  if (tolerance !== undefined && !(Number.isFinite(tolerance) && tolerance >= 0)) {
    throw new ArgumentError(operation, 'a tolerance that is finite and 0 or more', tolerance)
  }
  return withSvd(operation, a, job, (w, factors) => {
    const { k, s } = factors
    const cutoff = (tolerance ?? defaultTolerance(a)) * w.heap[s]
    let rank = 0
    while (rank < k && w.heap[s + rank] > cutoff) rank++
    return read(w, factors, rank)
  })
}

/**
 * The rank of a matrix: the number of its independent columns, counted as the singular values that stand
 * clear of rounding.
 *
 * @throws {@link NotFiniteError}, {@link NotConvergedError} or {@link TooLargeError}, and
 * {@link ArgumentError} for a negative tolerance.
 * @example
 * ```ts
 * import { mat, rank } from '@shapewise/linalg'
 *
 * console.log(rank(mat.of([[1, 2], [2, 4]]))) // => 1
 * ```
 */
export function rank(a: AnyMat, options?: RankOptions): number {
  return withRank('rank', a, 'values', options, (_w, _factors, rank) => rank)
}

/**
 * The Moore-Penrose pseudoinverse, which exists for any shape and rank.
 *
 * @throws as {@link rank} does.
 * @example
 * ```ts
 * import { mat, pinv, vec } from '@shapewise/linalg'
 *
 * const average = pinv(mat.of([[1], [1]])) // Mat<1, 2>
 * console.log(vec.approxEquals(mat.apply(average, [2, 4]), [3])) // => true
 * ```
 */
export function pinv<R extends number, C extends number>(a: Mat<R, C>, options?: RankOptions): Mat<C, R> {
  return withRank('pinv', a, 'thin', options, (w, { s, scale, u, v, spare }, rank) => {
    const { rows, cols } = a
    for (let j = 0; j < rank; j++) w.kernels.scal(cols, 1 / w.heap[s + j], v + j * cols)
    setProduct(w, scale, block(v, cols, rank), transposed(block(u, rows, rank)), block(spare, cols, rows))
    checkFinite(w, cols, rows, spare, 'result')
    return store(w, cols, rows, spare)
  })
}

/**
 * The null space of a matrix: an orthonormal basis, in columns, of the vectors that it sends to zero. How
 * many there are depends on the elements, so the width is typed `number`.
 *
 * @throws as {@link rank} does.
 * @example
 * ```ts
 * import { mat, nullSpace } from '@shapewise/linalg'
 *
 * const basis = nullSpace(mat.of([[1, 2, 3, 4], [2, 4, 6, 8]])) // Mat<4, number>
 * console.log(basis.cols) // => 3
 * ```
 */
export function nullSpace<R extends number, C extends number>(
  a: Mat<R, C>,
  options?: RankOptions,
): Mat<C, number> {
  return withRank('nullSpace', a, 'basis', options, (w, { v }, rank) =>
    store(w, a.cols, a.cols - rank, v + rank * a.cols),
  )
}
