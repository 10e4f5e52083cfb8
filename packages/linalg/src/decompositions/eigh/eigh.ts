// The symmetric eigenproblem: tridiagonalize, iterate, and carry the rotations back through the reflectors.
import type { AnyMat, Mat, Vec } from '@shapewise/dim'
import { checkSquare } from '../../core/checks.js'
import { sortDiagonal } from '../../primitives/band.js'
import { reflectorScratch } from '../../primitives/block-reflector.js'
import { deferredScratch } from '../../primitives/deferred.js'
import { scaleIntoRange, unscale } from '../../primitives/range.js'
import { applySubdiagonalReflectors } from '../../primitives/reflectors.js'
import { RotationQueue, rotationScratch } from '../../primitives/rotations.js'
import { checkSymmetric } from '../../primitives/symmetry.js'
import { load, store, storeVector } from '../../primitives/transfer.js'
import { allocate, allocateIdentity, openWorkspace, type Workspace } from '../../primitives/workspace.js'
import { diagonalizeTridiagonal } from './tridiagonal-qr.js'
import { tridiagonalize } from './tridiagonalize.js'

/** The eigenvalues and eigenvectors of a symmetric matrix, which is `vectors · diag(values) · vectorsᵀ`. */
export interface Eigh<N extends number> {
  /** In ascending order. */
  readonly values: Vec<N>
  /** Orthonormal columns, in the order of the values. */
  readonly vectors: Mat<N, N>
}

/** The reduction reads both triangles, so they must agree exactly. The lower one decides. */
function mirrorLowerTriangle({ kernels }: Workspace, n: number, a: number): void {
  for (let j = 1; j < n; j++) kernels.copy(j, a + j, n, a + j * n, 1)
}

function decompose(
  operation: string,
  matrix: AnyMat,
  withVectors: boolean,
): [Workspace, number[], z: number] {
  checkSquare(operation, matrix)
  const n = matrix.rows
  const order = withVectors ? n : 0
  const scratch = Math.max(deferredScratch(n, n), rotationScratch(order) + reflectorScratch(n, n, order))
  const w = openWorkspace(operation, (n + order + 3) * n + scratch)
  const a = load(w, matrix)
  checkSymmetric(w, matrix, a)
  mirrorLowerTriangle(w, n, a)
  const scale = scaleIntoRange(w, n * n, a)

  const tau = allocate(w, n)
  const band = tridiagonalize(w, n, a, tau)
  const z = allocateIdentity(w, order, order)
  diagonalizeTridiagonal(w, band, withVectors ? new RotationQueue(w, n, z, n) : undefined)
  sortDiagonal(w, band, 1, (i, j) => w.kernels.swap(order, z + i * n, 1, z + j * n, 1))
  applySubdiagonalReflectors(w, order, a, tau, z)
  unscale(w, n, 1, band.d, scale)
  return [w, storeVector(w, n, band.d), z]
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
export function eigh<N extends number>(a: Mat<N, NoInfer<N>>): Eigh<N> {
  const [w, values, z] = decompose('eigh', a, true)
  return { values: values as Vec<N>, vectors: store(w, a.rows, a.rows, z) }
}

/**
 * The eigenvalues of a symmetric matrix alone, ascending, for a fraction of the work of {@link eigh}.
 *
 * @throws as {@link eigh} does.
 */
export function eigvalsh<N extends number>(a: Mat<N, NoInfer<N>>): Vec<N> {
  return decompose('eigvalsh', a, false)[1] as Vec<N>
}
