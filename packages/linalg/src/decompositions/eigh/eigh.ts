import type { Mat, Vec } from '@shapewise/dim'
import { checkSquare } from '../../core/checks.js'
import { type OrIndex, type SymmetricOptions, triangleOf } from '../../primitives/options.js'
import { loadSymmetric } from '../../primitives/symmetry.js'
import { store, storeVector } from '../../primitives/transfer.js'
import { withWorkspaceFor } from '../../primitives/workspace.js'
import { factorSymmetric } from './factor.js'

/** The eigenvalues and eigenvectors of a symmetric matrix, which is `vectors · diag(values) · vectorsᵀ`. */
export interface Eigh<N extends number> {
  /** In ascending order. */
  readonly values: Vec<N>
  /** Orthonormal columns, in the order of the values. */
  readonly vectors: Mat<N, N>
}

/**
 * The eigenvalues of a symmetric matrix, ascending, and its orthonormal eigenvectors.
 *
 * @throws {@link NotSymmetricError}, {@link NotFiniteError}, {@link NotConvergedError} or
 * {@link TooLargeError}, and {@link DimensionError} unless the matrix is square.
 * @example
 * ```ts
 * import { eigh, mat } from '@shapewise/linalg'
 *
 * const { values, vectors } = eigh(mat.of([[2, 1], [1, 2]])) // Vec<2>, Mat<2, 2>
 * console.log(values.map((x) => x.toFixed(3))) // => [ '1.000', '3.000' ]
 * ```
 */
export function eigh<N extends number>(a: Mat<N, NoInfer<N>>, options?: OrIndex<SymmetricOptions>): Eigh<N> {
  checkSquare('eigh', a)
  const n = a.rows
  return withWorkspaceFor('eigh', a, (w) => {
    const at = loadSymmetric(w, a, triangleOf('eigh', options))
    const values = storeVector(w, n, factorSymmetric(w, n, at, true)) as Vec<N>
    return { values, vectors: store(w, n, n, at) }
  })
}

/**
 * The eigenvalues of a symmetric matrix alone, ascending, for a fraction of the work of {@link eigh}.
 *
 * @throws as {@link eigh} does.
 * @example
 * ```ts
 * import { eigvalsh, mat, vec } from '@shapewise/linalg'
 *
 * console.log(vec.approxEquals(eigvalsh(mat.of([[2, 1], [1, 2]])), [1, 3])) // => true
 * ```
 */
export function eigvalsh<N extends number>(
  a: Mat<N, NoInfer<N>>,
  options?: OrIndex<SymmetricOptions>,
): Vec<N> {
  checkSquare('eigvalsh', a)
  const n = a.rows
  return withWorkspaceFor('eigvalsh', a, (w) => {
    const at = loadSymmetric(w, a, triangleOf('eigvalsh', options))
    return storeVector(w, n, factorSymmetric(w, n, at, false)) as Vec<N>
  })
}
