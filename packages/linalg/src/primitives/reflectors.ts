import type { Workspace } from '@shapewise/kernels/internal'
import { applyReflectors } from './block-reflector.js'

/**
 * Z = Q · Z for n by n matrices, where the reflectors of Q start one row below the diagonal of `v`. Every
 * reduction leaves such a Q, since it spares the first off-diagonal.
 */
export function applySubdiagonalReflectors(w: Workspace, n: number, v: number, tau: number, z: number): void {
  if (n < 3 || w.kernels.maxAbs(n - 2, tau) === 0) return
  applyReflectors(w, false, n - 1, n, n - 2, v + 1, n, tau, z + 1, n)
}
