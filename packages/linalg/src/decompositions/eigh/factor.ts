// The symmetric eigenproblem: tridiagonalize, solve that, and carry its vectors back through the reflectors.

import { allocate, type Block, block, type Workspace } from '@shapewise/kernels/internal'
import { type Band, copyOfBand, shouldDivide, sortDiagonal } from '../../primitives/band.js'
import { scaleIntoRange, unscale } from '../../primitives/range.js'
import { applySubdiagonalReflectors } from '../../primitives/reflectors.js'
import { RotationQueue } from '../../primitives/rotations.js'
import { allocateIdentity } from '../../primitives/workspace.js'
import { divideTridiagonal } from './divide.js'
import { diagonalizeTridiagonal } from './tridiagonal-qr.js'
import { tridiagonalize } from './tridiagonalize.js'

function findValues(w: Workspace, band: Band): void {
  if (!w.backend?.tridiagonalValues?.(w, band.n, band.d, band.e)) diagonalizeTridiagonal(w, band)
}

/** Leaves the eigenvalues in the band, and turns the identity `z` into their vectors, by ascending value. */
function findVectors(w: Workspace, band: Band, z: Block): void {
  const { n } = band
  const swap = (i: number, j: number): void => w.kernels.swap(n, z.at + i * n, 1, z.at + j * n, 1)
  const copy = copyOfBand(w, band)
  if (!w.backend?.tridiagonalVectors?.(w, copy.d, copy.e, z)) {
    if (!shouldDivide(w, band, 3)) {
      diagonalizeTridiagonal(w, band, new RotationQueue(w, n, z.at, n))
      sortDiagonal(w, band, 1, swap)
      return
    }
    divideTridiagonal(w, copy.d, copy.e, z)
  }
  sortDiagonal(w, copy, 1, swap)
  // The values come from the same iteration with or without vectors, so `eigh` and `eigvalsh` agree to the bit.
  findValues(w, band)
}

/**
 * The position of the eigenvalues, ascending, of the symmetric matrix at `a`. The matrix is
 * overwritten: by its eigenvectors, if they are wanted.
 *
 * @throws {@link NotConvergedError}, and {@link NotFiniteError} if a value overflows.
 */
export function factorSymmetric(w: Workspace, n: number, a: number, withVectors: boolean): number {
  const order = withVectors ? n : 0
  const scale = scaleIntoRange(w, n * n, a)
  const z = allocateIdentity(w, order, order)
  const tau = allocate(w, n)
  const band = tridiagonalize(w, n, a, tau)
  if (withVectors) findVectors(w, band, block(z, n, n))
  else findValues(w, band)
  sortDiagonal(w, band, 1)
  applySubdiagonalReflectors(w, order, a, tau, z)
  w.heap.copyWithin(a, z, z + order * order)
  unscale(w, n, 1, band.d, scale)
  return band.d
}
