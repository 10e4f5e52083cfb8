// One step of refinement by the seminormal equations: x += (RᵀR)⁻¹·Aᵀ·(b - A·x). Its sums are carried in twice
// the working precision (Ogita, Rump and Oishi), which wins back the digits that a fit loses to rounding where
// the residual is large or one coefficient is far smaller than the rest.
import type { MatData } from '@shapewise/dim'
import { allocateZeros, type Workspace } from '@shapewise/kernels/internal'
import { backSubstitute, type PackedQr } from '../../decompositions/qr/least-squares.js'

/** The leading 26 bits of a number. Products of such halves are exact. */
function leadingHalf(value: number): number {
  const shifted = 134217729 * value
  return shifted - (shifted - value)
}

/** Adds x·y to the sum `heap[at] + heap[at + 1]`, the second of which collects the rounding errors. */
function addProduct(heap: Float64Array, at: number, x: number, y: number): void {
  const product = x * y
  const x1 = leadingHalf(x)
  const y1 = leadingHalf(y)
  const productError = x1 * y1 - product + x1 * (y - y1) + (x - x1) * y1 + (x - x1) * (y - y1)
  const before = heap[at]
  const sum = before + product
  const added = sum - before
  heap[at] = sum
  heap[at + 1] += before - (sum - added) + (product - added) + productError
}

/**
 * Improves the solution at `y` for column `col` of B. Like the factors, `y` belongs to A with its columns
 * scaled and permuted.
 */
export function refine(
  w: Workspace,
  packed: PackedQr,
  scales: number,
  a: MatData,
  b: MatData,
  col: number,
  y: number,
): void {
  const { heap, kernels } = w
  const { m, n, permutation } = packed
  const residual = allocateZeros(w, 2 * m)
  for (let i = 0; i < m; i++) heap[residual + 2 * i] = b[i + col * m]
  for (let j = 0; j < n; j++) {
    const [column, scale, factor] = [permutation[j] * m, heap[scales + permutation[j]], -heap[y + j]]
    for (let i = 0; i < m; i++) addProduct(heap, residual + 2 * i, a[column + i] * scale, factor)
  }

  const step = allocateZeros(w, n + 1)
  for (let j = 0; j < n; j++) {
    const [column, scale] = [permutation[j] * m, heap[scales + permutation[j]]]
    let lowParts = 0
    for (let i = 0; i < m; i++) {
      const element = a[column + i] * scale
      addProduct(heap, step + j, element, heap[residual + 2 * i])
      lowParts += element * heap[residual + 2 * i + 1]
    }
    heap[step + j] += heap[step + j + 1] + lowParts
    heap[step + j + 1] = 0
  }
  backSubstitute(w, packed, 1, step, true)
  backSubstitute(w, packed, 1, step)
  // A long step means that A is too ill-conditioned for refinement to converge, or that a sum overflowed.
  if (kernels.maxAbs(n, step) < 1e-3 * kernels.maxAbs(n, y)) kernels.axpy(n, 1, step, y)
  w.top = residual
}
