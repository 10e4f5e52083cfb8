// Recursive Cholesky in place: A = L·Lᵀ. L takes the place of the lower triangle, and the rest is left undefined.

import {
  addLowerProduct,
  allocate,
  block,
  part,
  transposed,
  type Workspace,
} from '@shapewise/kernels/internal'
import { NotPositiveDefiniteError } from '../../errors.js'
import { splitPoint } from '../../primitives/substitute.js'

const PANEL_WIDTH = 8

/** A pivot within the rounding of the element that it came from could as well be negative. */
function checkPivot({ operation }: Workspace, j: number, pivot: number, element: number): void {
  if (!(pivot > 4 * Number.EPSILON * Math.abs(element)))
    throw new NotPositiveDefiniteError(operation, j, pivot)
}

/** Subtracts from the columns `middle` up to `to` what the finished columns `from` up to `middle` contribute. */
export function updateCholeskyColumns(
  w: Workspace,
  n: number,
  a: number,
  from: number,
  middle: number,
  to: number,
): void {
  const done = block(a + middle + from * n, n - middle, middle - from, n)
  const rest = block(a + middle + middle * n, n - middle, to - middle, n)
  addLowerProduct(w, -1, done, transposed(part(done, 0, 0, rest.cols, done.cols)), rest)
}

function factorColumns(w: Workspace, n: number, a: number, diagonal: number, from: number, to: number): void {
  const { heap, kernels } = w
  if (to - from > PANEL_WIDTH) {
    const middle = from + splitPoint(to - from)
    factorColumns(w, n, a, diagonal, from, middle)
    updateCholeskyColumns(w, n, a, from, middle, to)
    factorColumns(w, n, a, diagonal, middle, to)
    return
  }
  for (let j = from; j < to; j++) {
    const done = a + j + from * n
    const column = a + j + j * n
    if (j > from) kernels.gemv(n - j, j - from, -1, done, n, done, n, column)
    const pivot = heap[column]
    checkPivot(w, j, pivot, heap[diagonal + j])
    heap[column] = Math.sqrt(pivot)
    kernels.scal(n - j - 1, 1 / heap[column], column + 1)
  }
}

/**
 * Factors the n by n matrix `a`. With `allow`, any positive pivot passes, however small.
 *
 * @throws {@link NotPositiveDefiniteError}
 */
export function factorCholesky(w: Workspace, n: number, a: number, allow = false): void {
  const diagonal = allocate(w, n)
  for (let j = 0; j < n; j++) w.heap[diagonal + j] = allow ? 0 : w.heap[a + j + j * n]
  if (w.backend?.cholesky?.(w, block(a, n, n))) {
    for (let j = 0; j < n; j++) checkPivot(w, j, w.heap[a + j + j * n] ** 2, w.heap[diagonal + j])
  } else factorColumns(w, n, a, diagonal, 0, n)
  w.top = diagonal
}
