import { ArgumentError, type Mat } from '@shapewise/dim'
import { block } from '@shapewise/kernels/internal'
import { checkSquare, flag, optionsOf } from '../core/checks.js'
import { checkCondition } from '../primitives/condition.js'
import {
  asColumns,
  type Forms,
  type RightSide,
  type Solution,
  storeSolution,
} from '../primitives/right-side.js'
import { substitute } from '../primitives/substitute.js'
import { load } from '../primitives/transfer.js'
import { withWorkspaceToSolve } from '../primitives/workspace.js'

/** How {@link solveTriangular} reads its matrix. */
export interface TriangularOptions {
  /** The triangle that holds the matrix. The other one counts as zero. */
  readonly triangle: 'lower' | 'upper'
  /** Solve with the transpose of that triangle. */
  readonly transpose?: boolean | undefined
  /** Take the diagonal to be all ones. */
  readonly unitDiagonal?: boolean | undefined
}

/**
 * Solves T·x = b by substitution, for a vector or a matrix `b`.
 *
 * @throws {@link SingularMatrixError} if the diagonal holds a zero.
 * @throws {@link NotFiniteError} if an input is not finite or the solution overflows.
 * @example
 * ```ts
 * import { mat, solveTriangular } from '@shapewise/linalg'
 *
 * const l = mat.of([[2, 0], [1, 4]])
 * console.log(solveTriangular(l, [2, 9], { triangle: 'lower' })) // => [ 1, 2 ]
 * ```
 */
export function solveTriangular<N extends number, K extends number, Form extends Forms = number>(
  t: Mat<N, NoInfer<N>>,
  b: RightSide<N, K, Form>,
  options: TriangularOptions,
): Solution<N, K, Form> {
  const operation = 'solveTriangular'
  checkSquare(operation, t)
  const columns = asColumns(operation, t, b)
  const side = optionsOf(operation, options).triangle
  if (side !== 'lower' && side !== 'upper')
    throw new ArgumentError(operation, `a triangle, 'lower' or 'upper'`, side)
  const n = t.rows
  const triangle = {
    upper: side === 'upper',
    transpose: flag(operation, 'transpose', options.transpose),
    unit: flag(operation, 'unitDiagonal', options.unitDiagonal),
    ld: n,
  }
  return withWorkspaceToSolve(operation, n, columns.cols, (w) => {
    const at = load(w, t)
    const x = load(w, columns)
    if (!triangle.unit) checkCondition(w, block(at, n, n))
    substitute(w, triangle, n, at, columns.cols, x, n)
    return storeSolution(w, b, n, x)
  })
}
