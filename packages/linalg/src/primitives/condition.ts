// Hager's estimate of ‖A⁻¹‖₁, with Higham's safeguards: a few solves in place of the whole inverse.

import { allocate, type Block, fill, type Workspace } from '@shapewise/kernels/internal'
import { SingularMatrixError } from '../errors.js'

/** Replaces the vector at `x` with its product by some matrix, or by that matrix's transpose. */
export type Operator = (x: number, transpose: boolean) => void

/** The largest sum of magnitudes in a column of an n by n matrix. */
export function norm1({ kernels }: Workspace, n: number, a: number): number {
  let largest = 0
  for (let j = 0; j < n; j++) largest = Math.max(largest, kernels.sumAbs(n, a + j * n))
  return largest
}

/** A lower bound on the 1-norm, nearly always within a factor of 3. */
export function estimateNorm(w: Workspace, n: number, apply: Operator): number {
  const { heap, kernels } = w
  const x = allocate(w, n)
  const imageNorm = (): number => {
    apply(x, false)
    return kernels.sumAbs(n, x)
  }
  fill(heap, x, n, 1 / n)
  let estimate = imageNorm()
  for (let step = 0, column = -1; step < 4; step++) {
    for (let i = x; i < x + n; i++) heap[i] = heap[i] < 0 ? -1 : 1
    apply(x, true)
    const steepest = kernels.indexOfLargest(n, x)
    if (steepest === column) break
    column = steepest
    fill(heap, x, n, 0)
    heap[x + column] = 1
    estimate = Math.max(estimate, imageNorm())
  }
  // An alternating ramp catches the matrices that lead the ascent astray.
  for (let i = 0; i < n; i++) heap[x + i] = (i % 2 ? -1 : 1) * (1 + i / n)
  estimate = Math.max(estimate, imageNorm() / (1.5 * n))
  w.top = x
  return estimate
}

/** An estimate of 1 / (‖A‖₁·‖A⁻¹‖₁), which is 0 where a solve divides by zero or overflows. */
export function estimateRcond(w: Workspace, n: number, norm: number, applyInverse: Operator): number {
  return n === 0 ? 1 : 1 / (norm * estimateNorm(w, n, applyInverse)) || 0
}

/** Whether a matrix is singular to working precision. This is LAPACK's rule, with room for a low estimate. */
export function isSingular(rcond: number): boolean {
  return rcond < 2 * Number.EPSILON
}

/**
 * Checks a matrix whose pivots lie on the diagonal of `factor`. Without an `rcond`, only a pivot of 0 fails.
 *
 * @throws {@link SingularMatrixError}
 */
export function checkCondition(
  { operation, heap }: Workspace,
  factor: Block,
  rcond?: number,
  fails: (rcond: number) => boolean = isSingular,
): void {
  let column = 0
  let smallest = Number.POSITIVE_INFINITY
  for (let j = 0; j < factor.cols; j++) {
    const pivot = Math.abs(heap[factor.at + j + j * factor.stride])
    if (pivot < smallest) {
      smallest = pivot
      column = j
    }
  }
  if (smallest === 0) throw new SingularMatrixError(operation, column, 0)
  // An estimate that underflowed must not pass for a zero pivot, which no option can get past.
  if (rcond !== undefined && fails(rcond)) {
    throw new SingularMatrixError(operation, column, rcond || Number.MIN_VALUE)
  }
}
