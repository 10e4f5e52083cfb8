import type { AnySparse, Sparse } from '@shapewise/dim'
import { checkSystem } from '../../core/checks.js'
import { withValues } from '../../core/storage.js'
import {
  checkPattern,
  type Factorization,
  type FactorOptions,
  limitsOf,
  rightSideOf,
  solutionLike,
} from '../factorization.js'
import { inverseOf, logDetOf } from '../factors.js'
import { checkedLu } from './attempts.js'
import type { LuPlan } from './plan.js'
import { refined } from './refine.js'

/**
 * Factors a square matrix by Gaussian elimination with pivoting, to solve with it many times.
 *
 * @throws {@link SingularMatrixError} if `a` is singular to working precision.
 * @throws {@link NotFiniteError} if `a` is not finite.
 * @throws {@link TooLargeError} if the factors would pass `maxBytes`.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const factors = sparse.lu(sparse.fromTriplets(2, 2, [1, 0, 1], [0, 1, 1], [4, 1, 4]))
 * console.log(factors.solve([2, 12])) // => [ 1, 2 ]
 * ```
 */
export function lu<N extends number>(a: Sparse<N, NoInfer<N>>, options?: FactorOptions): Factorization<N> {
  const limits = limitsOf('sparse.lu', options)
  checkSystem('sparse.lu', a)

  function factor(operation: string, matrix: AnySparse, given?: LuPlan): Factorization<N> {
    const { factors, plan } = checkedLu(operation, matrix, limits, given)
    // Refinement reads the values later on, when the caller may have changed them.
    const invert = refined(withValues(matrix, matrix.values.slice()), inverseOf('lu.solve', factors))
    return {
      entries: factors.lower.values.length,
      solve(b) {
        const x = rightSideOf('lu.solve', a.rows, b)
        invert(x)
        return solutionLike('lu.solve', b, x)
      },
      refactor(next) {
        checkSystem('lu.refactor', next)
        checkPattern('lu.refactor', next, a)
        return factor('lu.refactor', next, plan)
      },
      logDet: () => logDetOf(factors),
    }
  }
  return factor('sparse.lu', a)
}
