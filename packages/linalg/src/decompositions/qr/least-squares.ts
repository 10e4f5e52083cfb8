// Least squares from a QR factorization in the heap: what `qr(a).solve` and `lstsq` share.

import { allocate, type Workspace } from '@shapewise/kernels/internal'
import { applyReflectors } from '../../primitives/block-reflector.js'
import { substitute } from '../../primitives/substitute.js'

/** An m by n matrix, as `factorQr` or `factorPivotedQr` left it. */
export interface PackedQr {
  readonly m: number
  readonly n: number
  readonly a: number
  readonly tau: number
  /** Where each column came from. */
  readonly permutation: readonly number[]
}

/** B = Qᵀ · B, where B has `count` columns. */
export function project(w: Workspace, { m, n, a, tau }: PackedQr, count: number, b: number): void {
  applyReflectors(w, true, m, count, Math.min(m, n), a, m, tau, b, m)
}

/** Replaces the first n rows of B with R⁻¹ times them, for m ≥ n. */
export function backSubstitute(
  w: Workspace,
  { m, n, a }: PackedQr,
  count: number,
  b: number,
  transpose = false,
): void {
  substitute(w, { upper: true, transpose, unit: false, ld: m }, n, a, count, b, m)
}

/** The position of the first n rows of Y, put back in the order of A's columns. */
export function unpermute(
  w: Workspace,
  { n, permutation }: PackedQr,
  count: number,
  y: number,
  ldy: number,
): number {
  const x = allocate(w, n * count)
  for (let i = 0; i < n; i++) w.kernels.copy(count, y + i, ldy, x + permutation[i], n)
  return x
}
