// A square matrix, equilibrated and factored in the heap: what `solve`, `inverse`, `det` and `lu` share.
import type { AnyMat } from '@shapewise/dim'
import { allocate, type Workspace } from '@shapewise/kernels/internal'
import { estimateRcond, isSingular, norm1, singularError } from '../../primitives/condition.js'
import { equilibrate, scaleRows } from '../../primitives/equilibrate.js'
import { load } from '../../primitives/transfer.js'
import { factorLu, solveLu, substituteLu } from './factor.js'

/** P·R·A·C = L·U. */
export interface System {
  readonly n: number
  readonly lu: number
  readonly pivots: number
  /** The diagonal of R, then that of C. */
  readonly scales: number
  /** False where R and C are the identity. */
  readonly scaled: boolean
  /** ‖R·A·C‖₁ */
  readonly norm: number
}

export function factorSystem(w: Workspace, a: AnyMat): System {
  const n = a.rows
  const lu = load(w, a)
  const pivots = allocate(w, n, 'i32')
  const scales = allocate(w, 2 * n)
  const scaled = equilibrate(w, n, lu, scales)
  const norm = norm1(w, n, lu)
  factorLu(w, n, lu, pivots)
  return { n, lu, pivots, scales, scaled, norm }
}

export function rcondOf(w: Workspace, { n, lu, norm }: System): number {
  // P only reorders the columns of the inverse, which leaves its norm as it is.
  return estimateRcond(w, n, norm, (x, transpose) => substituteLu(w, transpose, n, lu, 1, x))
}

/** B = A⁻¹ · B, where B has `count` columns. */
export function solveSystem(
  w: Workspace,
  { n, lu, pivots, scales, scaled }: System,
  count: number,
  b: number,
): void {
  if (scaled) scaleRows(w, n, count, b, scales)
  solveLu(w, n, lu, pivots, count, b)
  if (scaled) scaleRows(w, n, count, b, scales + n)
}

/**
 * As {@link solveSystem}, once the condition of A allows it.
 *
 * @throws {@link SingularMatrixError}
 */
export function solveChecked(
  w: Workspace,
  system: System,
  count: number,
  b: number,
  rcond: number = rcondOf(w, system),
): void {
  if (isSingular(rcond)) throw singularError(w, system.n, system.lu, rcond)
  solveSystem(w, system, count, b)
}
