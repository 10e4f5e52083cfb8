// Householder's reduction A = Q·H·Qᵀ, where H is zero below its first subdiagonal.

import { block, type Workspace } from '@shapewise/kernels/internal'
import { DeferredMatrix } from '../../primitives/deferred.js'
import { makeReflector } from '../../primitives/householder.js'

/** Leaves H in the upper Hessenberg part of `a`, and the reflectors of Q below it. */
export function reduceToHessenberg(w: Workspace, n: number, a: number, tau: number): void {
  if (w.backend?.hessenberg?.(w, block(a, n, n), tau)) return
  const { heap, top } = w
  const matrix = new DeferredMatrix(w, n, n, a)
  for (let j = 0; j < n; j++) {
    const column = matrix.settleColumn(0, j)
    const reflector = column + j + 1
    heap[tau + j] = makeReflector(w, n - j - 1, reflector)
    if (heap[tau + j] !== 0) {
      matrix.reflectRight(0, j + 1, reflector, heap[tau + j])
      matrix.reflectLeft(j + 1, j + 1, reflector, heap[tau + j])
      matrix.endStep(0, j + 1)
    }
  }
  w.top = top
}
