// `einsum`, as a series of matrix products. Each operand first loses its repeated axes and those that nothing else
// needs. Then two at a time are arranged as stacks of matrices, which often takes no copy, and multiplied.
import { type AnyTensor, ArgumentError, type Floats, type Tensor } from '@shapewise/dim'
import { checkTensor, countOf } from '@shapewise/dim/internal'
import { stridesOf } from '../core/axes.js'
import { floating } from '../core/elements.js'
import { packed } from '../core/packed.js'
import { apartFrom, checkRoom, commonKind, storedAs } from '../core/storage.js'
import { apply } from '../elementwise/apply.js'
import { MUL } from '../elementwise/arithmetic.js'
import { reduce } from '../reduce/reduction.js'
import { SUMMING } from '../reduce/totals.js'
import type { Einsum } from '../types/einsum.js'
import type { Floating, PromotedAll } from '../types/elements.js'
import type { AsShape } from '../types/rules.js'
import { afterPair, keptLabels, orderOf } from './order.js'
import { multiplyStacks, type Stack } from './stacks.js'
import { type Label, readSubscripts } from './subscripts.js'

const OPERATION = 'tensor.einsum'

/** NumPy's limit. The search for an order grows quickly with the count. */
const MAX_OPERANDS = 64

type Labels = readonly Label[]

/** A tensor with a label for each axis. */
interface Labelled<Name = Label> extends AnyTensor {
  readonly labels: readonly Name[]
}

function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((label, k) => label === b[k])
}

function shapeOf(a: Labelled<Label | undefined>, labels: Labels): number[] {
  return labels.map((label) => a.shape[a.labels.indexOf(label)])
}

/** `a` with exactly these axes, in this order. A label that `a` has twice takes its diagonal. */
function arranged(a: Labelled<Label | undefined>, labels: Labels): Labelled {
  const shape = shapeOf(a, labels)
  if (areSame(a.labels, labels)) return { labels, shape, data: a.data }
  const own = stridesOf(a.shape)
  const strides = labels.map((label) =>
    own.reduce((sum, stride, k) => (a.labels[k] === label ? sum + stride : sum), 0),
  )
  return { labels, shape, data: packed(OPERATION, shape, { data: a.data, offset: 0, strides }).data }
}

/** `a`, summed over the axes that are not needed. */
function summed(a: Labelled, isNeeded: (label: Label) => boolean): Labelled {
  const axes = [...a.labels.keys()].filter((axis) => !isNeeded(a.labels[axis]))
  return axes.length === 0 ? a : { labels: a.labels.filter(isNeeded), ...reduce(OPERATION, SUMMING, a, axes) }
}

/** `a` as a stack of matrices. One that is already the stack of their transposes is left as it is. */
function stackOf(a: Labelled, batch: Labels, rows: Labels, cols: Labels): Stack {
  const upright = [...batch, ...rows, ...cols]
  const transposed = !areSame(a.labels, upright) && areSame(a.labels, [...batch, ...cols, ...rows])
  const { data } = transposed ? a : arranged(a, upright)
  return { data: data as Floats, batch: shapeOf(a, batch), transposed }
}

/** The product of two operands, summed over the labels that are not kept. Its axes come close to their order. */
function contracted(a: Labelled, b: Labelled, kept: Labels): Labelled {
  const isShared = (label: Label): boolean => a.labels.includes(label) && b.labels.includes(label)
  const firstOwn = kept.find((label) => !isShared(label))
  const [left, right] = firstOwn !== undefined && b.labels.includes(firstOwn) ? [b, a] : [a, b]
  // The larger operand sets the order of the shared axes, so that it is the less likely to need a copy.
  const shared = (a.data.length >= b.data.length ? a : b).labels.filter(isShared)
  const batch = shared.filter((label) => kept.includes(label))
  const inner = shared.filter((label) => !kept.includes(label))
  const [rows, cols] = [left, right].map(({ labels }) => labels.filter((label) => !isShared(label)))
  const [batchShape, rowShape, colShape] = [shapeOf(left, batch), shapeOf(left, rows), shapeOf(right, cols)]
  const [m, k, n] = [rowShape, shapeOf(left, inner), colShape].map(countOf)
  const labels = [...batch, ...rows, ...cols]
  const shape = [...batchShape, ...rowShape, ...colShape]

  if (k !== 1 && m * n !== 1) {
    const [x, y] = [stackOf(left, batch, rows, inner), stackOf(right, batch, inner, cols)]
    return { labels, shape, data: multiplyStacks(OPERATION, x, y, { batch: batchShape, m, k, n }) }
  }
  // Outer products and dot products have nothing to gain from the matrix kernels.
  const count = countOf(batchShape)
  const x = { shape: [count, m, 1, k], data: arranged(left, [...batch, ...rows, ...inner]).data }
  const y = { shape: [count, 1, n, k], data: arranged(right, [...batch, ...cols, ...inner]).data }
  const products = apply(OPERATION, MUL, [x, y], undefined)
  return { labels, shape, data: (k === 1 ? products : reduce(OPERATION, SUMMING, products, -1)).data }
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
  const { inputs, output, sizes } = readSubscripts(OPERATION, spec, operands)
  const count = (labels: Labels): number => countOf(labels.map((label) => sizes.get(label) as number))
  const kind = floating(commonKind(OPERATION, operands))
  checkRoom(OPERATION, kind, count(output))

  let list = inputs.map((labels, k) => {
    const { shape, data } = storedAs(OPERATION, operands[k], kind)
    const distinct = [...new Set(labels)].filter((label) => label !== undefined)
    const isNeeded = (label: Label): boolean =>
      output.includes(label) || inputs.some((other, j) => j !== k && other.includes(label))
    return summed(arranged({ labels, shape, data }, distinct), isNeeded)
  })
  const labelsOfEach = (): Labels[] => list.map(({ labels }) => labels)
  for (const pair of orderOf(labelsOfEach(), output, count)) {
    const kept = list.length === 2 ? output : keptLabels(labelsOfEach(), pair, output)
    list = afterPair(list, pair, contracted(list[pair[0]], list[pair[1]], kept))
  }
  const { shape, data } = arranged(list[0], output)
  return apartFrom(OPERATION, { shape, data }, operands[0])
}
