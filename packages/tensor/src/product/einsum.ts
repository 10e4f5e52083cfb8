import { type AnyTensor, ArgumentError, type Floats, type Tensor } from '@shapewise/dim'
import { checkTensor, countOf } from '@shapewise/dim/internal'
import { areSame } from '../core/axes.js'
import { floating } from '../core/elements.js'
import { apartFrom, checkRoom, commonKind, storedAs } from '../core/storage.js'
import type { Einsum } from '../types/einsum.js'
import type { Floating, PromotedAll } from '../types/elements.js'
import type { AsShape } from '../types/rules.js'
import { OPERATION, type Plan, planOf } from './plan.js'

/** NumPy's limit. The search for an order grows quickly with the count. */
const MAX_OPERANDS = 64

interface Planned {
  readonly shapes: readonly (readonly number[])[]
  readonly plan: Plan
}

/** The latest plans, by their strings. Planning takes longer than a small product, and a loop repeats its calls. */
const recent = /* @__PURE__ */ new Map<string, Planned[]>()
const MAX_STRINGS = 256
const MAX_PLANS_EACH = 8

function recentPlan(spec: string, operands: readonly AnyTensor[]): Plan {
  const known = recent.get(spec) ?? []
  const fits = ({ shapes }: Planned): boolean =>
    shapes.length === operands.length && shapes.every((shape, k) => areSame(shape, operands[k].shape))
  const found = known.find(fits)
  if (found) return found.plan
  const shapes = operands.map(({ shape }) => shape.slice())
  const plan = planOf(spec, shapes)
  if (recent.size === MAX_STRINGS) recent.clear()
  recent.set(spec, [{ shapes, plan }, ...known].slice(0, MAX_PLANS_EACH))
  return plan
}

/**
 * Einstein summation, as in NumPy. Each operand has a letter for each axis, and `...` stands for any others, which
 * broadcast. The elements are multiplied, and summed over the letters that the output lacks. The compiler reads the
 * string too. Operands are multiplied in a cheap order, on the kernels of {@link matmul}. Integers give doubles.
 *
 * @throws {@link DimensionError} if a letter has two sizes, or a term does not fit its operand.
 * @throws {@link ArgumentError} if the string is malformed.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const queries = tensor.zeros([8, 100, 64])
 * const keys = tensor.zeros([8, 120, 64])
 * const scores = tensor.einsum('bqd,bkd->bqk', queries, keys) // Tensor<[8, 100, 120]>
 * ```
 */
export function einsum<Spec extends string, Operands extends AnyTensor[]>(
  spec: NoInfer<Einsum<Spec, Operands>['rule']> & Spec,
  ...operands: Operands
): Tensor<AsShape<Einsum<Spec, Operands>['shape']>, Floating<PromotedAll<Operands>>>
export function einsum(spec: string, ...operands: AnyTensor[]): AnyTensor {
  if (operands.length > MAX_OPERANDS) {
    throw new ArgumentError(OPERATION, `at most ${MAX_OPERANDS} operands`, operands.length)
  }
  for (const operand of operands) checkTensor(OPERATION, operand)
  const { shape, run } = recentPlan(spec, operands)
  const kind = floating(commonKind(OPERATION, operands))
  checkRoom(OPERATION, kind, countOf(shape))
  const data = run(operands.map((operand) => storedAs(OPERATION, operand, kind).data as Floats))
  const result = { shape: shape.slice(), data }
  // A string such as 'ij->ij' leaves nothing to do, but its result is still a tensor of its own.
  return data === operands[0].data ? apartFrom(OPERATION, result, result) : result
}
