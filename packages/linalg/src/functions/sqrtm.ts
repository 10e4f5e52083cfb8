import type { Mat } from '@shapewise/dim'
import { type Block, block, type Workspace } from '@shapewise/kernels/internal'
import { checkSquare } from '../core/checks.js'
import { reduceToSchurForm } from '../decompositions/schur/schur.js'
import { NoRealResultError } from '../errors.js'
import { epsilonOf, norm2 } from '../primitives/norm.js'
import { allowsIllConditioned, type ConditionOptions, type OrIndex } from '../primitives/options.js'
import { isSymmetric } from '../primitives/symmetry.js'
import { checkFinite, copyOf, load, store } from '../primitives/transfer.js'
import { withWorkspaceFor } from '../primitives/workspace.js'
import { fromSchurBasis, mapEigenvalues } from './spectral.js'
import { isRootOf, takeRoot } from './triangular-root.js'

/**
 * Clears what rounding has left among the eigenvalues of T that should be 0: their negative signs, and the
 * elements that couple them, which their tiny roots would magnify. Returns the norm of what it cleared.
 */
function clearNoise({ heap }: Workspace, { at, rows: n }: Block, noise: number): number {
  const isNoise = (i: number, j: number): boolean => Math.abs(heap[at + i + j * n]) <= noise
  const isCoupled = (i: number): boolean =>
    i >= 0 && i < n - 1 && heap[at + i + 1 + i * n] !== 0 && !(isNoise(i, i + 1) && isNoise(i + 1, i))
  const zeros = Array.from({ length: n }, (_, i) => i).filter(
    (i) => isNoise(i, i) && !isCoupled(i - 1) && !isCoupled(i),
  )
  let cleared = 0
  for (const j of zeros) {
    for (const i of zeros) {
      const place = at + i + j * n
      if (i === j ? heap[place] >= 0 : !isNoise(i, j)) continue
      cleared = Math.hypot(cleared, heap[place])
      heap[place] = 0
    }
  }
  return cleared
}

function generalRoot(w: Workspace, n: number, a: number, noise: number, allow: boolean): number {
  const t = block(copyOf(w, n * n, a), n, n)
  const q = block(reduceToSchurForm(w, n, t.at), n, n)
  const cleared = clearNoise(w, t, noise)
  const regular = takeRoot(w, t) > 0
  const root = fromSchurBasis(w, q, t)
  if ((allow && regular) || isRootOf(w, root, a, cleared)) return root.at
  throw new NoRealResultError(w.operation, regular ? undefined : 0)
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
    const noise = Math.max(8 * n * Number.EPSILON, 4 * epsilonOf(a.data)) * norm2(w, n * n, at)
    const rootOf = (eigenvalue: number): number => {
      if (eigenvalue < -noise) throw new NoRealResultError('sqrtm', eigenvalue)
      return Math.sqrt(Math.max(eigenvalue, 0))
    }
    const root = isSymmetric(a) ? mapEigenvalues(w, n, at, rootOf) : generalRoot(w, n, at, noise, allow)
    checkFinite(w, n, n, root, 'result')
    return store(w, n, n, root)
  })
}
