// LU starts with the cheapest choices that usually work, and falls back on more careful ones where they do not.
import type { AnySparse } from '@shapewise/dim'
import { NotConvergedError } from '@shapewise/linalg'
import type { Limits } from '../factorization.js'
import { type Condition, checkCondition, conditionOf, type Factors, isSingular } from '../factors.js'
import { type Equilibrated, equilibrate, equilibrateByMatching } from './equilibrate.js'
import { factorLu } from './factor.js'
import { matchRows } from './matching.js'
import { type LuPlan, needsMatching, planLu } from './plan.js'

/** From the sparsest factors to the most accurate. Growth up to `harmless` is accepted at any condition. */
const ATTEMPTS = [
  { threshold: 0.01, searchesColumns: false, maxGrowth: 1e8, harmless: 8 },
  { threshold: 0.5, searchesColumns: false, maxGrowth: 1e8, harmless: 1000 },
  { threshold: 0.5, searchesColumns: true, maxGrowth: Infinity, harmless: Infinity },
] as const

/** A front may always take over this many delayed columns, and more where the plan has large fronts anyway. */
const FEW_DELAYS = 300

/**
 * Factors with stricter and stricter pivoting, until the rounding that growth adds is one that refinement removes.
 * It gives `undefined` where too many pivots are delayed.
 */
function stableLu(
  operation: string,
  a: Equilibrated,
  plan: LuPlan,
  maxDelayed: number,
  maxBytes: number,
): (Factors & Condition) | undefined {
  for (const attempt of ATTEMPTS) {
    const factors = factorLu(operation, a, plan, { ...attempt, maxDelayed }, maxBytes)
    if (factors === 'delays') break
    if (factors === 'growth') continue
    const condition = conditionOf(operation, factors)
    const refinable = (1e-3 * condition.rcond) / Number.EPSILON
    if (factors.growth <= Math.max(attempt.harmless, refinable)) return { ...factors, ...condition }
  }
  return undefined
}

/** The factors of a checked matrix, and their plan, which is the given one if that serves. */
export function checkedLu(
  operation: string,
  a: AnySparse,
  { maxBytes, allowsIllConditioned }: Limits,
  given?: LuPlan,
): { factors: Factors; plan: LuPlan } {
  const equilibrated = equilibrate(operation, a)
  const { matrix } = equilibrated
  let plan =
    given ??
    planLu(
      operation,
      matrix,
      needsMatching(matrix) ? matchRows(operation, matrix).rowOfCol : undefined,
      maxBytes,
    )
  let factors = stableLu(operation, equilibrated, plan, FEW_DELAYS + Math.sqrt(plan.tree.peak), maxBytes)
  if (!factors || isSingular(factors)) {
    // The cause may be poor scaling or a poor diagonal, and a matching mends both.
    const matching = matchRows(operation, a)
    if (!factors) plan = planLu(operation, a, matching.rowOfCol, maxBytes)
    factors = stableLu(
      operation,
      equilibrateByMatching(a, matching) ?? equilibrated,
      plan,
      Infinity,
      maxBytes,
    )
  }
  if (!factors) throw new NotConvergedError(operation, ATTEMPTS.length)
  if (!allowsIllConditioned) checkCondition(operation, factors)
  return { factors, plan }
}
