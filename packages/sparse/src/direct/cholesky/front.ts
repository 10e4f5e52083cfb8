// The dense step of the multifrontal Cholesky. A front is square, and only its lower triangle has meaning.
import type { Workspace } from '@shapewise/kernels/internal'
import { updateCholeskyColumns } from '@shapewise/linalg/internal'

/** Up to this many columns are eliminated one by one. */
const PANEL_WIDTH = 8

function factorColumns(
  w: Workspace,
  front: number,
  height: number,
  from: number,
  to: number,
  tiny: number,
): number {
  if (to - from > PANEL_WIDTH) {
    const middle = from + PANEL_WIDTH * Math.ceil((to - from) / (2 * PANEL_WIDTH))
    const reached = factorColumns(w, front, height, from, middle, tiny)
    if (reached < middle) return reached
    updateCholeskyColumns(w, height, front, from, middle, to)
    return factorColumns(w, front, height, middle, to, tiny)
  }
  const { heap, kernels } = w
  for (let j = from; j < to; j++) {
    const finished = front + j + from * height
    const pivot = front + j + j * height
    if (j > from) kernels.gemv(height - j, j - from, -1, finished, height, finished, height, pivot)
    if (!(heap[pivot] > tiny)) return j
    heap[pivot] = Math.sqrt(heap[pivot])
    kernels.scal(height - j - 1, 1 / heap[pivot], pivot + 1)
  }
  return to
}

/**
 * Eliminates the first `width` columns of a front, and leaves the update in the rest.
 *
 * @returns `width`, or the first column whose pivot is not above `tiny`.
 */
export function eliminateSymmetric(
  w: Workspace,
  front: number,
  height: number,
  width: number,
  tiny: number,
): number {
  const reached = factorColumns(w, front, height, 0, width, tiny)
  if (reached === width) updateCholeskyColumns(w, height, front, 0, width, height)
  return reached
}
