import type { AnySparse, Sparse } from '@shapewise/dim'
import { NotConvergedError } from '@shapewise/linalg'
import { checkSystem } from '../../core/checks.js'
import { withValues } from '../../core/storage.js'
import {
  checkPattern,
  type Factorization,
  type FactorOptions,
  type Limits,
  limitsOf,
  rightSideOf,
  solutionLike,
} from '../factorization.js'
import {
  type Condition,
  checkCondition,
  conditionOf,
  type Factors,
  inverseOf,
  isSingular,
  logDetOf,
} from '../factors.js'
import { type Equilibrated, equilibrate, equilibrateByMatching } from './equilibrate.js'
import { factorLu } from './factor.js'
import { type LuPlan, planLu } from './plan.js'
import { refined } from './refine.js'

/** From the sparsest factors to the most accurate. Growth up to `harmless` is accepted at any condition. */
const ATTEMPTS = [
  { threshold: 0.01, searchesColumns: false, maxGrowth: 1e8, harmless: 8 },
  { threshold: 0.5, searchesColumns: false, maxGrowth: 1e8, harmless: 1000 },
  { threshold: 0.5, searchesColumns: true, maxGrowth: Infinity, harmless: Infinity },
] as const

/** Factors with stricter and stricter pivoting, until the rounding that growth adds is one that refinement removes. */
function stableLu(operation: string, a: Equilibrated, plan: LuPlan, maxBytes: number): Factors & Condition {
  for (const attempt of ATTEMPTS) {
    const factors = factorLu(operation, a, plan, attempt, maxBytes)
    if (!factors) continue
    const condition = conditionOf(operation, factors)
    const refinable = (1e-3 * condition.rcond) / Number.EPSILON
    if (factors.growth <= Math.max(attempt.harmless, refinable)) return { ...factors, ...condition }
  }
  throw new NotConvergedError(operation, ATTEMPTS.length)
}

/** The factors of a checked matrix, by the given plan or else a new one. It refuses a singular matrix. */
export function checkedLu(
  operation: string,
  a: AnySparse,
  limits: Limits,
  given?: LuPlan,
): { factors: Factors; plan: LuPlan } {
  const equilibrated = equilibrate(operation, a)
  const plan = given ?? planLu(operation, equilibrated.matrix, limits.maxBytes)
  let factors = stableLu(operation, equilibrated, plan, limits.maxBytes)
  const rescaled = isSingular(factors) && equilibrateByMatching(operation, a)
  if (rescaled) factors = stableLu(operation, rescaled, plan, limits.maxBytes)
  if (!limits.allowsIllConditioned) checkCondition(operation, factors)
  return { factors, plan }
}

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
