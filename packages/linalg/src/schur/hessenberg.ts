// Householder's reduction A = Q·H·Qᵀ, where H is zero below its first subdiagonal.
import type { Workspace } from '../kernels/workspace.js'
import { makeReflector } from '../qr/householder.js'
import { DeferredMatrix } from '../spectral/deferred.js'

/** Turns `a` into H, and puts the reflectors of Q below the diagonal of the n by n matrix `v`. */
export function reduceToHessenberg(w: Workspace, n: number, a: number, v: number, tau: number): void {
  const { heap, top } = w
  const matrix = new DeferredMatrix(w, n, n, a)
  for (let j = 0; j < n; j++) {
    const end = matrix.settleColumn(0, j) + n
    if (j >= n - 2) continue
    const reflector = a + j + 1 + j * n
    heap[tau + j] = makeReflector(w, n - j - 1, reflector)
    matrix.reflectRight(0, j + 1, reflector, heap[tau + j])
    matrix.reflectLeft(j + 1, j + 1, reflector, heap[tau + j])
    matrix.endStep(0, j + 1)
    heap.copyWithin(v + j + 1 + j * n, reflector, end).fill(0, reflector + 1, end)
  }
  w.top = top
}
