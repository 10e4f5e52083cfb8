// Recursive Cholesky in place: A = L·Lᵀ. It reads the lower triangle, and leaves L with its zeros.

import {
  addProduct,
  allocateZeros,
  block,
  part,
  transposed,
  type Workspace,
} from '@shapewise/kernels/internal'
import { NotPositiveDefiniteError } from '../../errors.js'
import { splitPoint } from '../../primitives/substitute.js'

const PANEL_WIDTH = 8
/** Columns updated by one product. Narrower strips do less needless work above the diagonal. */
const STRIP_WIDTH = 64

/** A pivot within the rounding of the element that it came from could as well be negative. */
function checkPivot({ operation }: Workspace, j: number, pivot: number, element: number): void {
  if (!(pivot > 4 * Number.EPSILON * Math.abs(element)))
    throw new NotPositiveDefiniteError(operation, j, pivot)
}

function factorColumns(w: Workspace, n: number, a: number, diagonal: number, from: number, to: number): void {
  const { heap, kernels } = w
  if (to - from > PANEL_WIDTH) {
    const middle = from + splitPoint(to - from)
    factorColumns(w, n, a, diagonal, from, middle)
    for (let j = middle; j < to; j += STRIP_WIDTH) {
      const done = block(a + j + from * n, n - j, middle - from, n)
      const width = Math.min(STRIP_WIDTH, to - j)
      addProduct(
        w,
        -1,
        done,
        transposed(part(done, 0, 0, width, done.cols)),
        block(a + j + j * n, n - j, width, n),
      )
    }
    factorColumns(w, n, a, diagonal, middle, to)
    return
  }
  for (let j = from; j < to; j++) {
    const done = a + j + from * n
    const column = a + j + j * n
    kernels.gemv(n - j, j - from, -1, done, n, done, n, column)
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
  const diagonal = allocateZeros(w, n)
  if (!allow) w.kernels.copy(n, a, n + 1, diagonal, 1)
  if (w.backend?.cholesky?.(w, block(a, n, n))) {
    for (let j = 0; j < n; j++) checkPivot(w, j, w.heap[a + j + j * n] ** 2, w.heap[diagonal + j])
  } else factorColumns(w, n, a, diagonal, 0, n)
  for (let j = 1; j < n; j++) w.heap.fill(0, a + j * n, a + j * n + j)
  w.top = diagonal
}
