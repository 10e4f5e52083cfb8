// Householder's reduction A = Q·T·Qᵀ of a symmetric matrix, where T is tridiagonal.

import { allocate, block, type Workspace } from '@shapewise/kernels/internal'
import type { Band } from '../../primitives/band.js'
import { DeferredMatrix } from '../../primitives/deferred.js'
import { makeReflector } from '../../primitives/householder.js'

/** Returns T, from the lower triangle of `a`, and leaves the reflectors of Q below the diagonal. */
export function tridiagonalize(w: Workspace, n: number, a: number, tau: number): Band {
  const { heap } = w
  const d = allocate(w, n)
  const e = allocate(w, n)
  if (w.backend?.tridiagonalize?.(w, block(a, n, n), d, e, tau)) return { n, d, e }
  const { top } = w
  const matrix = new DeferredMatrix(w, n, n, a, true)
  for (let j = 0; j < n; j++) {
    const diagonal = matrix.settleColumn(j, j)
    heap[d + j] = heap[diagonal]
    if (j === n - 1) break
    heap[tau + j] = makeReflector(w, n - j - 1, diagonal + 1)
    heap[e + j] = heap[diagonal + 1]
    // A column that is already reduced, as all are in a tridiagonal input, costs nothing.
    if (heap[tau + j] === 0) continue
    matrix.reflectSymmetric(j + 1, diagonal + 1, heap[tau + j])
    matrix.endStep(j + 1, j + 1)
  }
  w.top = top
  return { n, d, e }
}
