import type { Mat } from '@shapewise/dim'
import { isSmall, solveSmall } from '../cofactors/small.js'
import { checkSquare } from '../core/checks.js'
import { factorSystem, solveChecked } from '../decompositions/lu/system.js'
import { allowsIllConditioned, type ConditionOptions, type OrIndex } from '../primitives/options.js'
import {
  asColumns,
  type Forms,
  isMatrix,
  type RightSide,
  type Solution,
  storeSolution,
} from '../primitives/right-side.js'
import { load } from '../primitives/transfer.js'
import { withWorkspaceFor } from '../primitives/workspace.js'

/**
 * Solves A·x = b for a vector or a matrix `b`, and returns the same form. To solve with one matrix many
 * times, see {@link lu}.
 *
 * @throws {@link SingularMatrixError} if `a` is singular to working precision, or with
 * `{ illConditioned: 'allow' }` only if a pivot is 0.
 * @throws {@link NotFiniteError} if an input is not finite or the solution overflows.
 * @example
 * ```ts
 * import { mat, solve } from '@shapewise/linalg'
 *
 * console.log(solve(mat.of([[2, 1], [4, 4]]), [4, 12])) // => [ 1, 2 ]
 * ```
 */
export function solve<N extends number, K extends number, Form extends Forms = number>(
  a: Mat<N, NoInfer<N>>,
  b: RightSide<N, K, Form>,
  options?: OrIndex<ConditionOptions>,
): Solution<N, K, Form> {
  checkSquare('solve', a)
  const columns = asColumns('solve', a, b)
  const allow = options !== undefined && allowsIllConditioned('solve', options)
  const { rows: n, cols: count } = columns
  const small = isSmall(n) && count <= 16 && solveSmall(n, a.data, columns.data)
  if (small) return (isMatrix(b) ? { rows: n, cols: count, data: small } : small) as Solution<N, K, Form>

  return withWorkspaceFor('solve', { rows: n, cols: n + count }, (w) => {
    const x = load(w, columns)
    solveChecked(w, factorSystem(w, a), count, x, allow)
    return storeSolution(w, b, n, x)
  })
}
