import type { AnySparse, Sparse } from '@shapewise/dim'
import { type SymmetricOptions, triangleOf } from '@shapewise/linalg/internal'
import { symmetricMatrix } from '../../core/symmetry.js'
import { graphOf } from '../../ordering/graph.js'
import { fillReducingOrder } from '../../ordering/order.js'
import { assemblyTree, listRows } from '../assembly-tree.js'
import {
  checkPattern,
  checkRoom,
  type Factorization,
  type FactorOptions,
  type Limits,
  limitsOf,
  rightSideOf,
  solutionLike,
} from '../factorization.js'
import { checkCondition, conditionOf, type Factors, inverseOf, logDetOf } from '../factors.js'
import { type CholeskyPlan, factorCholesky } from './factor.js'

/** The options of {@link cholesky}. */
export interface CholeskyOptions extends FactorOptions, SymmetricOptions {}

/** @throws {@link TooLargeError} before anything as large as the factor is allocated. */
export function planCholesky(operation: string, a: AnySparse, maxBytes: number): CholeskyPlan {
  const graph = graphOf(a)
  const tree = assemblyTree(graph, fillReducingOrder(graph))
  checkRoom(operation, tree, 1, maxBytes)
  return { tree, supernodes: listRows(graph, tree) }
}

/** As `factorCholesky`, and refuses a matrix that is singular to working precision. */
export function checkedCholesky(
  operation: string,
  a: AnySparse,
  plan: CholeskyPlan,
  limits: Limits,
): Factors {
  const factors = factorCholesky(operation, a, plan, limits)
  if (!limits.allowsIllConditioned) checkCondition(operation, conditionOf(operation, factors))
  return factors
}

/**
 * Factors a symmetric positive definite matrix, to solve with it many times. It takes half the time and memory
 * of {@link lu}.
 *
 * @throws {@link NotSymmetricError} if `a` differs from its transpose by more than rounding.
 * @throws {@link NotPositiveDefiniteError} if a pivot is negative, or zero to working precision.
 * @throws {@link SingularMatrixError} if `a` is singular to working precision.
 * @throws {@link NotFiniteError} if `a` is not finite.
 * @throws {@link TooLargeError} if the factor would pass `maxBytes`.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromTriplets(2, 2, [0, 1, 0, 1], [0, 0, 1, 1], [4, 2, 2, 5])
 * const factor = sparse.cholesky(a)
 * console.log(factor.solve([8, 12])) // => [ 1, 2 ]
 * console.log(factor.refactor(sparse.scale(a, 4)).solve([8, 12])) // => [ 0.25, 0.5 ]
 * ```
 */
export function cholesky<N extends number>(
  a: Sparse<N, NoInfer<N>>,
  options?: CholeskyOptions,
): Factorization<N> {
  const limits = limitsOf('sparse.cholesky', options)
  const triangle = triangleOf('sparse.cholesky', options)
  const analysed = symmetricMatrix('sparse.cholesky', a, triangle)
  const plan = planCholesky('sparse.cholesky', analysed, limits.maxBytes)

  function factor(operation: string, matrix: AnySparse): Factorization<N> {
    const factors = checkedCholesky(operation, matrix, plan, limits)
    const invert = inverseOf('cholesky.solve', factors)
    return {
      entries: plan.tree.entries,
      solve(b) {
        const x = rightSideOf('cholesky.solve', analysed.rows, b)
        invert(x)
        return solutionLike('cholesky.solve', b, x)
      },
      refactor(next) {
        const whole = symmetricMatrix('cholesky.refactor', next, triangle)
        checkPattern('cholesky.refactor', whole, analysed)
        return factor('cholesky.refactor', whole)
      },
      logDet: () => logDetOf(factors),
    }
  }
  return factor('sparse.cholesky', analysed)
}
