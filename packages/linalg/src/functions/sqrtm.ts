import type { Mat } from '@shapewise/dim'
import type { Workspace } from '@shapewise/kernels/internal'
import { checkSquare } from '../core/checks.js'
import { NoRealResultError } from '../errors.js'
import { epsilonOf, norm2 } from '../primitives/norm.js'
import { allowsIllConditioned, type ConditionOptions, type OrIndex } from '../primitives/options.js'
import { isSymmetric } from '../primitives/symmetry.js'
import { checkFinite, load, store } from '../primitives/transfer.js'
import { withWorkspaceFor } from '../primitives/workspace.js'
import { mapEigenvalues } from './map-eigenvalues.js'
import { principalRoot } from './principal-root.js'

/** A negative eigenvalue within `noise` times the norm counts as 0. */
function symmetricRoot(w: Workspace, n: number, a: number, noise: number): number {
  const least = -noise * norm2(w, n * n, a)
  return mapEigenvalues(w, n, a, (eigenvalue) => {
    if (eigenvalue < least) throw new NoRealResultError(w.operation, eigenvalue)
    return Math.sqrt(Math.max(eigenvalue, 0))
  })
}

/**
 * The principal square root: the X with X·X = A whose eigenvalues have no negative real part. That of a
 * covariance is exactly symmetric, and an eigenvalue that only rounding has made negative counts as 0.
 *
 * @throws {@link NoRealResultError} if `a` has a negative eigenvalue, or no root at all, as [[0, 1], [0, 0]].
 * @throws {@link NotFiniteError} if `a` is not finite or the result overflows.
 * @example
 * ```ts
 * import { mat, sqrtm } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(sqrtm(mat.of([[4, 5], [0, 9]])))) // => [ [ 2, 1 ], [ 0, 3 ] ]
 * ```
 */
export function sqrtm<N extends number>(
  a: Mat<N, NoInfer<N>>,
  options?: OrIndex<ConditionOptions>,
): Mat<N, N> {
  checkSquare('sqrtm', a)
  const allow = allowsIllConditioned('sqrtm', options)
  const n = a.rows
  return withWorkspaceFor('sqrtm', a, (w) => {
    const at = load(w, a)
    const noise = Math.max(8 * n * Number.EPSILON, 4 * epsilonOf(a.data))
    const root = isSymmetric(a)
      ? symmetricRoot(w, n, at, noise)
      : principalRoot(w, n, at, noise, allow).root.at
    checkFinite(w, n, n, root, 'result')
    return store(w, n, n, root)
  })
}
