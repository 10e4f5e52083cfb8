// The real Schur decomposition A = Z·T·Zᵀ inside the workspace.

import { allocate, allocateZeros, type Workspace } from '@shapewise/kernels/internal'
import { applySubdiagonalReflectors } from '../../primitives/reflectors.js'
import { RotationQueue } from '../../primitives/rotations.js'
import { FrancisIteration } from './francis.js'
import { reduceToHessenberg } from './hessenberg.js'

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
  reduceToHessenberg(w, n, a, tau, h, ldh)
  new FrancisIteration(w, n, h, ldh, z === undefined ? z : new RotationQueue(w, n, z, n)).run()
  if (z !== undefined) applySubdiagonalReflectors(w, n, a, tau, z)
  for (let j = 0; j < n; j++) w.heap.copyWithin(a + j * n, h + j * ldh, h + j * ldh + n)
  w.top = h
}
