// The real Schur decomposition A = Z·T·Zᵀ inside the workspace.
import { allocate, allocateZeros, block, type Workspace } from '@shapewise/kernels/internal'
import { formQ } from '../../primitives/block-reflector.js'
import { RotationQueue } from '../../primitives/rotations.js'
import { iterateDoubleShift } from './francis.js'
import { reduceToHessenberg } from './hessenberg.js'
import { HessenbergMatrix } from './hessenberg-matrix.js'
import { iterateMultishift } from './multishift.js'

/** The sizes from which many shifts at a time are quicker than two. */
const MULTISHIFT_SIZE = { withVectors: 160, valuesAlone: 280 }

/**
 * An odd number of cache lines. The iteration walks along rows, and at a stride of 256 or 512 a whole row would
 * compete for the same few places in the cache.
 */
function paddedHeight(n: number): number {
  return 8 * (Math.ceil(n / 8) | 1)
}

/**
 * Turns `a`, which has been scaled into range, into T, and the identity at `z` into Z. Without `z`, only the
 * diagonal blocks of T are computed.
 *
 * @throws {@link NotConvergedError}
 */
export function factorSchur(w: Workspace, n: number, a: number, z?: number): void {
  const ldh = paddedHeight(n)
  const h = allocateZeros(w, ldh * n)
  const tau = allocate(w, n)
  const rotations = z === undefined ? z : new RotationQueue(w, n, z, n)
  reduceToHessenberg(w, n, a, tau)
  for (let j = 0; j < n; j++) w.heap.copyWithin(h + j * ldh, a + j * n, a + j * n + Math.min(j + 2, n))
  if (z !== undefined && n > 2) formQ(w, n - 1, n - 1, n - 2, a + 1, n, tau, z + 1 + n, n)

  const vectors = z === undefined ? z : block(z, n, n)
  if (!w.backend?.schur?.(w, block(h, n, n, ldh), vectors)) {
    const matrix = new HessenbergMatrix(w, n, h, ldh, rotations)
    if (n >= (vectors ? MULTISHIFT_SIZE.withVectors : MULTISHIFT_SIZE.valuesAlone))
      iterateMultishift(matrix, vectors)
    iterateDoubleShift(matrix)
  }
  for (let j = 0; j < n; j++) w.heap.copyWithin(a + j * n, h + j * ldh, h + j * ldh + n)
  w.top = h
}
