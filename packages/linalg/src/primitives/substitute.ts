// Triangular solves in the heap. Halving the triangle leaves nearly all of the work to matrix products.
import { addProduct, block, type TriangleForm, transposed, type Workspace } from '@shapewise/kernels/internal'

/** A triangular matrix in the heap, and how to read it. */
export interface Triangle extends TriangleForm {
  readonly ld: number
}

const DIRECT_SIZE = 8

/** B = op(T)⁻¹ · B, where T is n by n and B has `count` columns. */
export function substitute(
  w: Workspace,
  triangle: Triangle,
  n: number,
  t: number,
  count: number,
  b: number,
  ldb: number,
): void {
  const { upper, transpose, unit, ld } = triangle
  const forward = upper === transpose
  if (n <= DIRECT_SIZE) {
    // Back substitution is forward substitution from the far corner, with the strides negated.
    const step = forward ? 1 : -1
    const first = forward ? 0 : n - 1
    const down = transpose ? step * ld : step
    const across = transpose ? step : step * ld
    w.kernels.trsm(n, count, unit, t + first + first * ld, step, down, across, b + first, ldb)
    return
  }
  if (count === 1 && w.backend?.substitute?.(w, triangle, block(t, n, n, ld), b)) return
  const half = splitPoint(n)
  const coupling = t + (upper ? half * ld : half)
  const solved = forward ? half : n - half
  const pending = n - solved
  const from = forward ? 0 : half
  const to = half - from
  substitute(w, triangle, solved, t + from + from * ld, count, b + from, ldb)
  if (count !== 1) {
    const stored = transpose ? block(coupling, solved, pending, ld) : block(coupling, pending, solved, ld)
    const known = block(b + from, solved, count, ldb)
    addProduct(w, -1, transposed(stored, transpose), known, block(b + to, pending, count, ldb))
  } else if (transpose) w.kernels.gemvT(solved, pending, -1, coupling, ld, b + from, b + to, 1)
  else w.kernels.gemv(pending, solved, -1, coupling, ld, b + from, 1, b + to)
  substitute(w, triangle, pending, t + to + to * ld, count, b + to, ldb)
}

/** About half of n, for n above 4, in whole tiles of the product kernel. */
export function splitPoint(n: number): number {
  return ((n + 4) >> 3) << 2
}
