import type { Mat, Min, Vec } from '@shapewise/dim'
import type { OptionOf, OptionsArgument } from '@shapewise/dim/internal'
import type { Workspace } from '@shapewise/kernels/internal'
import { flag, optionsOf } from '../../core/checks.js'
import { unscale } from '../../primitives/range.js'
import { store, storeVector } from '../../primitives/transfer.js'
import { type SvdFactors, transposeInto, withSvd } from './factor.js'

/** The forms of {@link svd}. */
export interface SvdOptions<Full extends boolean = boolean> {
  /** Complete `u` and `vt` to square matrices. */
  readonly full?: Full | undefined
}

/** A thin singular value decomposition: the matrix is `u · diag(s) · vt`. */
export interface Svd<R extends number, C extends number> {
  /** The left singular vectors, as orthonormal columns. */
  readonly u: Mat<R, Min<R, C>>
  /** The singular values, largest first. None is negative. */
  readonly s: Vec<Min<R, C>>
  /** The right singular vectors, as orthonormal rows. */
  readonly vt: Mat<Min<R, C>, C>
}

/** A singular value decomposition whose `u` and `vt` are completed to square orthogonal matrices. */
export interface FullSvd<R extends number, C extends number> {
  /** The left singular vectors, in columns. Those past the singular values complete the basis. */
  readonly u: Mat<R, R>
  /** The singular values, largest first. None is negative. */
  readonly s: Vec<Min<R, C>>
  /** The right singular vectors, in rows. Those past the singular values complete the basis. */
  readonly vt: Mat<C, C>
}

type SvdOf<R extends number, C extends number, Full> = Full extends true ? FullSvd<R, C> : Svd<R, C>

/** @throws {@link NotFiniteError} if the largest value overflows. */
function storeValues(w: Workspace, { k, s, scale }: SvdFactors): number[] {
  unscale(w, k, 1, s, scale)
  return storeVector(w, k, s)
}

/**
 * The singular value decomposition of any matrix: thin, or with `{ full: true }` full.
 *
 * @throws {@link NotFiniteError}, {@link NotConvergedError} or {@link TooLargeError}.
 * @example
 * ```ts
 * import { mat, svd } from '@shapewise/linalg'
 *
 * const { u, s, vt } = svd(mat.of([[3, 0, 0], [0, 0, 4]])) // Mat<2, 2>, Vec<2>, Mat<2, 3>
 * console.log(s) // => [ 4, 3 ]
 * const rebuilt = mat.mul(mat.mul(u, mat.diag(s)), vt) // Mat<2, 3>
 * ```
 */
export function svd<R extends number, C extends number, Full extends boolean = false, Given = { full: Full }>(
  a: Mat<R, C>,
  ...options: OptionsArgument<SvdOptions<Full>, Given>
): SvdOf<R, C, OptionOf<Given, 'full', Full, false>>
export function svd(a: Mat<number, number>, options?: SvdOptions): Svd<number, number> {
  const full = flag('svd', 'full', optionsOf('svd', options).full)
  return withSvd('svd', a, full ? 'full' : 'thin', (w, factors) => {
    const { k, u, v, spare } = factors
    const height = full ? a.cols : k
    return {
      u: store(w, a.rows, full ? a.rows : k, u),
      s: storeValues(w, factors),
      vt: store(w, height, a.cols, transposeInto(w, a.cols, height, v, spare)),
    } as never
  })
}

/**
 * The singular values alone, largest first, for a fraction of the work of {@link svd}.
 *
 * @throws {@link NotFiniteError}, {@link NotConvergedError} or {@link TooLargeError}.
 * @example
 * ```ts
 * import { mat, svdvals } from '@shapewise/linalg'
 *
 * console.log(svdvals(mat.of([[3, 0], [0, -4], [0, 0]]))) // => [ 4, 3 ]
 * ```
 */
export function svdvals<R extends number, C extends number>(a: Mat<R, C>): Vec<Min<R, C>> {
  return withSvd('svdvals', a, 'values', storeValues) as Vec<Min<R, C>>
}
