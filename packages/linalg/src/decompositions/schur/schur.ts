import type { Mat } from '@shapewise/dim'
import type { Workspace } from '@shapewise/kernels/internal'
import { checkSquare } from '../../core/checks.js'
import { scaleIntoRange, unscale } from '../../primitives/range.js'
import { load, store } from '../../primitives/transfer.js'
import { allocateIdentity, withWorkspaceFor } from '../../primitives/workspace.js'
import { factorSchur } from './factor.js'
import { isolateEigenvalues, restoreRows } from './isolate.js'

/** A real Schur decomposition: the matrix is `q · t · qᵀ`. */
export interface Schur<N extends number> {
  /** Orthogonal. */
  readonly q: Mat<N, N>
  /**
   * Upper triangular, with the real eigenvalues on its diagonal, except that each complex pair `a ± i·√(-b·c)`
   * is a block `[[a, b], [c, a]]` there.
   */
  readonly t: Mat<N, N>
}

/**
 * Turns the n by n matrix at `t` into T, and returns the position of Q.
 *
 * @throws {@link NotConvergedError}, and {@link NotFiniteError} if T overflows.
 */
export function reduceToSchurForm(w: Workspace, n: number, t: number): number {
  const q = allocateIdentity(w, n, n)
  const scale = scaleIntoRange(w, n * n, t)
  const isolation = isolateEigenvalues(w, n, t)
  factorSchur(w, n, t, q)
  restoreRows(w, n, q, isolation)
  unscale(w, n, n, t, scale)
  return q
}

/**
 * The real Schur decomposition of a square matrix. Unlike a basis of eigenvectors, it always exists and is
 * well conditioned.
 *
 * @throws {@link NotFiniteError}, {@link NotConvergedError} or {@link TooLargeError}, and
 * {@link DimensionError} unless the matrix is square.
 */
export function schur<N extends number>(a: Mat<N, NoInfer<N>>): Schur<N> {
  checkSquare('schur', a)
  const n = a.rows
  return withWorkspaceFor('schur', a, (w) => {
    const t = load(w, a)
    return { q: store(w, n, n, reduceToSchurForm(w, n, t)), t: store(w, n, n, t) }
  })
}
