import type { AnySparse, Sparse } from '@shapewise/dim'
import { NotPositiveDefiniteError } from '@shapewise/linalg'
import type { Forms, RightSide, Solution } from '@shapewise/linalg/internal'
import { checkSystem } from '../core/checks.js'
import { mayBeDefinite } from '../core/symmetry.js'
import { checkedCholesky, planCholesky } from './cholesky/cholesky.js'
import { type FactorOptions, type Limits, limitsOf, rightSideOf, solutionLike } from './factorization.js'
import { type Factors, inverseOf } from './factors.js'
import { checkedLu } from './lu/attempts.js'
import { refined } from './lu/refine.js'

const OPERATION = 'sparse.solve'

function bestFactors(a: AnySparse, limits: Limits): Factors {
  if (mayBeDefinite(a)) {
    try {
      return checkedCholesky(OPERATION, a, planCholesky(OPERATION, a, limits.maxBytes), limits)
    } catch (error) {
      if (!(error instanceof NotPositiveDefiniteError)) throw error
    }
  }
  return checkedLu(OPERATION, a, limits).factors
}

/**
 * Solves A·x = b for a vector or a dense matrix `b`, and returns the same form. It uses {@link cholesky} where
 * `a` is symmetric and positive definite, and {@link lu} otherwise.
 *
 * @throws {@link SingularMatrixError} if `a` is singular to working precision.
 * @throws {@link NotFiniteError} if an input is not finite or the solution overflows.
 * @throws {@link TooLargeError} if the factors would pass `maxBytes`.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDiagonals(3, 3, { 0: 2, 1: 1 })
 * console.log(sparse.solve(a, [4, 7, 6])) // => [ 1, 2, 3 ]
 * ```
 */
export function solve<N extends number, K extends number, Form extends Forms = number>(
  a: Sparse<N, NoInfer<N>>,
  b: RightSide<N, K, Form>,
  options?: FactorOptions,
): Solution<N, K, Form> {
  const limits = limitsOf(OPERATION, options)
  checkSystem(OPERATION, a)
  const x = rightSideOf(OPERATION, a.rows, b)
  refined(a, inverseOf(OPERATION, bestFactors(a, limits)))(x)
  return solutionLike(OPERATION, b, x)
}
