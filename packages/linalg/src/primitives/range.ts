// Keeps a matrix where products of two elements neither overflow nor vanish.

import type { Workspace } from '@shapewise/kernels/internal'
import { unitScale } from './norm.js'
import { checkFinite } from './transfer.js'

/**
 * Below this share of the largest element, an iteration takes an off-diagonal element for zero. The bulge that
 * it chases is a product of two of them, and would be lost to underflow.
 */
export const NEGLIGIBLE = 1e-120

/**
 * Scales some elements by a power of two, which it returns, so that the largest lies between about 1 and 1e100.
 * Stopping short of 1 spares the small elements of a huge matrix.
 */
export function scaleIntoRange({ kernels }: Workspace, length: number, at: number): number {
  const largest = kernels.maxAbs(length, at)
  if (largest >= 1 && largest <= 1e100) return 1
  const scale = unitScale(largest < 1 ? largest : largest / 1e100)
  kernels.scal(length, scale, at)
  return scale
}

/**
 * Takes a scale back out of a result.
 *
 * @throws {@link NotFiniteError} if the result is too large for its numbers.
 */
export function unscale(w: Workspace, rows: number, cols: number, at: number, scale: number): void {
  w.kernels.scal(rows * cols, 1 / scale, at)
  checkFinite(w, rows, cols, at, 'result')
}
