// The real Schur decomposition A = Z·T·Zᵀ inside the workspace.
import { allocate, type Workspace } from '../kernels/workspace.js'
import { reflectorScratch } from '../qr/block-reflector.js'
import { deferredScratch } from '../spectral/deferred.js'
import { applySubdiagonalReflectors } from '../spectral/reflectors.js'
import { RotationQueue, rotationScratch } from '../spectral/rotations.js'
import { FrancisIteration } from './francis.js'
import { reduceToHessenberg } from './hessenberg.js'

/** The scratch that {@link factorSchur} takes. */
export function schurScratch(n: number): number {
  return n * n + n + Math.max(deferredScratch(n, n), rotationScratch(n) + reflectorScratch(n, n, n))
}

/**
 * Turns `a`, which has been scaled into range, into T, and the identity at `z` into Z. Without `z`, only the
 * diagonal blocks of T are computed.
 *
 * @throws {@link NotConvergedError}
 */
export function factorSchur(w: Workspace, n: number, a: number, z?: number): void {
  const reflectors = allocate(w, n * n)
  const tau = allocate(w, n)
  reduceToHessenberg(w, n, a, reflectors, tau)
  new FrancisIteration(w, n, a, z === undefined ? z : new RotationQueue(w, n, z, n)).run()
  if (z !== undefined) applySubdiagonalReflectors(w, n, reflectors, tau, z)
  w.top = reflectors
}
