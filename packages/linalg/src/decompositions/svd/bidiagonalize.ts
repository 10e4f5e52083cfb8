// Golub and Kahan's reduction A = Q·B·Pᵀ, where B is upper bidiagonal.

import { allocate, block, type Workspace } from '@shapewise/kernels/internal'
import type { Band } from '../../primitives/band.js'
import { DeferredMatrix } from '../../primitives/deferred.js'
import { makeReflector } from '../../primitives/householder.js'

export interface Bidiagonal extends Band {
  /** The factors of Q's reflectors, whose vectors replace A. */
  readonly tauQ: number
  /** The vectors of P's reflectors, below the diagonal of an n by n matrix. */
  readonly p: number
  readonly tauP: number
}

/** Reduces the m by n matrix `a`, for m ≥ n. */
export function bidiagonalize(w: Workspace, m: number, n: number, a: number): Bidiagonal {
  const { heap } = w
  const [d, e, tauQ, tauP, p] = [n, n, n, n, n * n].map((length) => allocate(w, length))
  if (w.backend?.bidiagonalize?.(w, block(a, m, n), d, e, tauQ, tauP)) {
    for (let j = 0; j < n - 1; j++) w.kernels.copy(n - j - 1, a + j + (j + 1) * m, m, p + j + 1 + j * n, 1)
    return { n, d, e, tauQ, p, tauP }
  }
  const { top } = w
  const matrix = new DeferredMatrix(w, m, n, a)
  for (let j = 0; j < n; j++) {
    const column = matrix.settleColumn(j, j)
    heap[tauQ + j] = makeReflector(w, m - j, column)
    heap[d + j] = heap[column]
    if (j === n - 1) break
    matrix.reflectLeft(j, j + 1, column, heap[tauQ + j])

    const row = p + j + 1 + j * n
    matrix.copyRow(j, j + 1, row)
    heap[tauP + j] = makeReflector(w, n - j - 1, row)
    heap[e + j] = heap[row]
    matrix.reflectRight(j + 1, j + 1, row, heap[tauP + j])
    matrix.endStep(j + 1, j + 1)
  }
  w.top = top
  return { n, d, e, tauQ, p, tauP }
}
