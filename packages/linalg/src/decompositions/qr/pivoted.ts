// Householder QR that takes the longest remaining column at each step (Quintana-Ortí, Sun and Bischof).
// Within a block only the pivot's row and column are kept up to date. The rest is owed as A -= V·Fᵀ.

import { addProduct, allocate, block, transposed, type Workspace } from '@shapewise/kernels/internal'
import { REFLECTOR_BLOCK } from '../../primitives/block-reflector.js'
import { makeReflector } from '../../primitives/householder.js'
import { norm2 } from '../../primitives/norm.js'

/** Marks a length that has lost too many digits to downdating. */
const STALE = -1

/** Takes the elements of a finished row out of the columns' lengths, and says whether all are still good. */
function downdate(
  heap: Float64Array,
  count: number,
  row: number,
  lengths: number,
  measured: number,
): boolean {
  let trusted = true
  for (let j = 0; j < count; j++) {
    const length = heap[lengths + j]
    if (length === 0) continue
    const ratio = Math.abs(heap[row + j]) / length
    const shorter = length * Math.sqrt(Math.max(0, (1 + ratio) * (1 - ratio)))
    const stale = shorter <= 1e-4 * heap[measured + j]
    heap[lengths + j] = stale ? STALE : shorter
    trusted &&= !stale
  }
  return trusted
}

/** Factors the m by n matrix `a` in place, as `factorQr` does, and swaps the n elements of `order` with its columns. */
export function factorPivotedQr(
  w: Workspace,
  m: number,
  n: number,
  a: number,
  tau: number,
  order: number[],
): void {
  const { heap, kernels } = w
  const k = Math.min(m, n)
  const width = Math.min(k, REFLECTOR_BLOCK)
  const lengths = allocate(w, 2 * n)
  const measured = lengths + n
  const row = allocate(w, n)
  const overlaps = allocate(w, width)
  const f = allocate(w, n * width)
  heap.fill(STALE, lengths, measured)

  for (let j = 0; j < k; ) {
    for (let i = j; i < n; i++) {
      if (heap[lengths + i] === STALE) heap[lengths + i] = heap[measured + i] = norm2(w, m - j, a + j + i * m)
    }
    const v = a + j * m
    let owed = 0
    for (let trusted = true; trusted && owed < width && j < k; j++, owed++) {
      const longest = j + kernels.indexOfLargest(n - j, lengths + j)
      kernels.swap(m, a + j * m, 1, a + longest * m, 1)
      kernels.swap(owed, f + j, n, f + longest, n)
      kernels.swap(2, lengths + j, n, lengths + longest, n)
      ;[order[j], order[longest]] = [order[longest], order[j]]

      const pivot = a + j + j * m
      const rest = n - j - 1
      kernels.gemv(m - j, owed, -1, v + j, m, f + j, n, pivot)
      const factor = makeReflector(w, m - j, pivot)
      const beta = heap[pivot]
      heap[tau + j] = factor
      heap[pivot] = 1

      const column = f + j + 1 + owed * n
      heap.fill(0, column, column + rest).fill(0, overlaps, overlaps + owed)
      kernels.gemvT(m - j, rest, factor, pivot + m, m, pivot, column, 1)
      kernels.gemvT(m - j, owed, -factor, v + j, m, pivot, overlaps, 1)
      kernels.gemv(rest, owed, 1, f + j + 1, n, overlaps, 1, column)

      kernels.copy(rest, pivot + m, m, row, 1)
      kernels.gemv(rest, owed + 1, -1, f + j + 1, n, v + j, m, row)
      kernels.copy(rest, row, 1, pivot + m, m)
      heap[pivot] = beta
      trusted = downdate(heap, rest, row, lengths + j + 1, measured + j + 1)
    }
    const rest = block(a + j + j * m, m - j, n - j, m)
    addProduct(w, -1, block(v + j, m - j, owed, m), transposed(block(f + j, n - j, owed, n)), rest)
  }
  w.top = lengths
}
