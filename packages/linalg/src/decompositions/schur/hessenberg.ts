// Householder's reduction A = Q·H·Qᵀ, where H is zero below its first subdiagonal.

import type { Workspace } from '@shapewise/kernels/internal'
import { DeferredMatrix } from '../../primitives/deferred.js'
import { makeReflector } from '../../primitives/householder.js'

/** Writes H over the zeros at `h`, and leaves the reflectors of Q below the diagonal of `a`. */
export function reduceToHessenberg(
  w: Workspace,
  n: number,
  a: number,
  tau: number,
  h: number,
  ldh: number,
): void {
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
    heap.copyWithin(h + j * ldh, column, column + Math.min(j + 2, n))
  }
  w.top = top
}
