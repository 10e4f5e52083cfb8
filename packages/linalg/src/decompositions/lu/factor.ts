// Recursive LU with partial pivoting (Toledo), in place: P·A = L·U, with the ones of L left out.
// Step j swaps row j with row `heap[pivots + j]`. A zero pivot leaves its column as it is.

import { splitPoint, substitute } from '../../primitives/substitute.js'
import type { Workspace } from '../../primitives/workspace.js'

const PANEL_WIDTH = 8

function factorPanel(
  { heap, kernels }: Workspace,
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
    heap[pivots + j] = row
    kernels.swap(to - from, a + j + from * n, n, a + row + from * n, n)
    const pivot = heap[diagonal]
    if (pivot === 0) continue
    // Division, where a reciprocal would round twice, makes equal rows cancel exactly.
    kernels.divide(below, pivot, diagonal + 1)
    kernels.ger(below, to - j - 1, -1, diagonal + 1, diagonal + n, n, diagonal + n + 1, n)
  }
}

/** Factors the n by n matrix `a`, or in the recursion its columns `from` to `to - 1`. */
export function factorLu(w: Workspace, n: number, a: number, pivots: number, from = 0, to: number = n): void {
  if (to - from <= PANEL_WIDTH) {
    factorPanel(w, n, a, pivots, from, to)
    return
  }
  const left = splitPoint(to - from)
  const middle = from + left
  const right = to - middle
  const corner = a + from + from * n
  const beside = corner + left * n
  factorLu(w, n, a, pivots, from, middle)
  w.kernels.swapRows(from, middle, pivots, right, a + middle * n, n)
  substitute(w, { upper: false, transpose: false, unit: true, ld: n }, left, corner, right, beside, n)
  w.kernels.gemm(false, false, n - middle, right, left, -1, corner + left, n, beside, n, beside + left, n)
  factorLu(w, n, a, pivots, middle, to)
  w.kernels.swapRows(middle, to, pivots, left, a + from * n, n)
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
