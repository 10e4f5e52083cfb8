// Recursive LU with partial pivoting (Toledo), in place: P·A = L·U, with the ones of L left out.
// Step j swaps row j with row `i32[pivots + j]`. A zero pivot leaves its column as it is.

import { addProduct, block, type Workspace } from '@shapewise/kernels/internal'
import { splitPoint, substitute } from '../../primitives/substitute.js'

const PANEL_WIDTH = 8

function factorPanel(
  { arena, heap, kernels }: Workspace,
  n: number,
  a: number,
  pivots: number,
  from: number,
  to: number,
): void {
  for (let j = from; j < to; j++) {
    const diagonal = a + j + j * n
    const below = n - j - 1
    const row = j + kernels.indexOfLargest(n - j, diagonal)
    arena.i32[pivots + j] = row
    kernels.swap(to - from, a + j + from * n, n, a + row + from * n, n)
    const pivot = heap[diagonal]
    if (pivot === 0) continue
    // Division, where a reciprocal would round twice, makes equal rows cancel exactly.
    kernels.divide(below, pivot, diagonal + 1)
    kernels.ger(below, to - j - 1, -1, diagonal + 1, diagonal + n, n, diagonal + n + 1, n)
  }
}

function factorColumns(w: Workspace, n: number, a: number, pivots: number, from: number, to: number): void {
  if (to - from <= PANEL_WIDTH) {
    factorPanel(w, n, a, pivots, from, to)
    return
  }
  const left = splitPoint(to - from)
  const middle = from + left
  const right = to - middle
  const corner = a + from + from * n
  const beside = corner + left * n
  factorColumns(w, n, a, pivots, from, middle)
  w.kernels.swapRows(from, middle, pivots, right, a + middle * n, n)
  substitute(w, { upper: false, transpose: false, unit: true, ld: n }, left, corner, right, beside, n)
  const below = block(corner + left, n - middle, left, n)
  addProduct(w, -1, below, block(beside, left, right, n), block(beside + left, n - middle, right, n))
  factorColumns(w, n, a, pivots, middle, to)
  w.kernels.swapRows(middle, to, pivots, left, a + from * n, n)
}

/** Factors the n by n matrix `a`. `pivots` is the position of n integers. */
export function factorLu(w: Workspace, n: number, a: number, pivots: number): void {
  if (!w.backend?.lu?.(w, block(a, n, n), pivots)) factorColumns(w, n, a, pivots, 0, n)
}

/** B = (L·U)⁻¹ · B, or (L·U)⁻ᵀ · B, where B has `count` columns. */
export function substituteLu(
  w: Workspace,
  transpose: boolean,
  n: number,
  lu: number,
  count: number,
  b: number,
): void {
  substitute(w, { upper: transpose, transpose, unit: !transpose, ld: n }, n, lu, count, b, n)
  substitute(w, { upper: !transpose, transpose, unit: transpose, ld: n }, n, lu, count, b, n)
}

/** B = A⁻¹ · B, from the factors of A. */
export function solveLu(w: Workspace, n: number, lu: number, pivots: number, count: number, b: number): void {
  w.kernels.swapRows(0, n, pivots, count, b, n)
  substituteLu(w, false, n, lu, count, b)
}
