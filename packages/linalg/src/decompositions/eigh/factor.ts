// The symmetric eigenproblem: tridiagonalize, iterate, and carry the rotations back through the reflectors.

import { allocate, type Workspace } from '@shapewise/kernels/internal'
import { sortDiagonal } from '../../primitives/band.js'
import { scaleIntoRange, unscale } from '../../primitives/range.js'
import { applySubdiagonalReflectors } from '../../primitives/reflectors.js'
import { RotationQueue } from '../../primitives/rotations.js'
import { allocateIdentity } from '../../primitives/workspace.js'
import { diagonalizeTridiagonal } from './tridiagonal-qr.js'
import { tridiagonalize } from './tridiagonalize.js'

/** The reduction reads both triangles, so they must agree exactly. The lower one decides. */
function mirrorLowerTriangle({ kernels }: Workspace, n: number, a: number): void {
  for (let j = 1; j < n; j++) kernels.copy(j, a + j, n, a + j * n, 1)
}

/**
 * The position of the eigenvalues, ascending, of the symmetric matrix in the lower triangle of `a`. The matrix is
 * overwritten: by its eigenvectors, if they are wanted.
 *
 * @throws {@link NotConvergedError}, and {@link NotFiniteError} if a value overflows.
 */
export function factorSymmetric(w: Workspace, n: number, a: number, withVectors: boolean): number {
  const order = withVectors ? n : 0
  mirrorLowerTriangle(w, n, a)
  const scale = scaleIntoRange(w, n * n, a)
  const z = allocateIdentity(w, order, order)
  const tau = allocate(w, n)
  const band = tridiagonalize(w, n, a, tau)
  diagonalizeTridiagonal(w, band, withVectors ? new RotationQueue(w, n, z, n) : undefined)
  sortDiagonal(w, band, 1, (i, j) => w.kernels.swap(order, z + i * n, 1, z + j * n, 1))
  applySubdiagonalReflectors(w, order, a, tau, z)
  w.heap.copyWithin(a, z, z + order * order)
  unscale(w, n, 1, band.d, scale)
  return band.d
}
