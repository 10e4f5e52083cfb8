// A square matrix, equilibrated and factored in the heap: what `solve`, `inverse`, `det` and `lu` share.
import type { AnyMat } from '@shapewise/dim'
import { allocate, block, type Workspace } from '@shapewise/kernels/internal'
import { checkCondition, estimateRcond } from '../../primitives/condition.js'
import { type Equilibrated, equilibrate, scaleRows } from '../../primitives/equilibrate.js'
import { substituteLu } from './factor.js'
import { factorWithoutGrowth, type PackedLu, solvePacked } from './growth.js'

/** The factors of R·A·C. */
export interface System extends PackedLu {
  /** The diagonal of R, then that of C. */
  readonly scales: number
  /** False where R and C are the identity. */
  readonly scaled: boolean
  /** ‖R·A·C‖₁ */
  readonly norm: number
}

export function factorSystem(w: Workspace, a: AnyMat): System {
  const n = a.rows
  const lu = allocate(w, n * n)
  const scales = allocate(w, 2 * n)
  const prepare = (): Equilibrated => {
    w.heap.set(a.data, lu)
    return equilibrate(w, n, lu, scales)
  }
  const { scaled, norm, largest } = prepare()
  const { pivots, complete } = factorWithoutGrowth(w, n, lu, largest, prepare)
  return { n, lu, pivots, complete, scales, scaled, norm }
}

export function rcondOf(w: Workspace, { n, lu, norm }: System): number {
  // The exchanges only reorder the rows and columns of the inverse, which leaves its norm as it is.
  return estimateRcond(w, n, norm, (x, transpose) => substituteLu(w, transpose, n, lu, 1, x))
}

/**
 * Checks that A has an inverse. An `rcond` that is already known spares the estimate.
 *
 * @throws {@link SingularMatrixError}
 */
export function checkSystem(w: Workspace, system: System, allow: boolean, rcond?: number): void {
  checkCondition(w, block(system.lu, system.n, system.n), allow ? undefined : (rcond ?? rcondOf(w, system)))
}

/**
 * B = A⁻¹ · B, where B has `count` columns, once {@link checkSystem} has passed A.
 *
 * @throws {@link SingularMatrixError}
 */
export function solveChecked(
  w: Workspace,
  system: System,
  count: number,
  b: number,
  allow: boolean,
  rcond?: number,
): void {
  const { n, scales, scaled } = system
  checkSystem(w, system, allow, rcond)
  if (scaled) scaleRows(w, n, count, b, scales)
  solvePacked(w, system, count, b)
  if (scaled) scaleRows(w, n, count, b, scales + n)
}
