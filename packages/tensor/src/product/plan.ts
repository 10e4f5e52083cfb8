// Plans an `einsum` from its string and its operands' shapes, as a series of matrix products. Each operand first loses
// its repeated axes, and those that nothing else needs. Then two at a time are arranged as stacks of matrices, which
// often takes no copy, and are multiplied.
import type { Floats } from '@shapewise/dim'
import { countOf } from '@shapewise/dim/internal'
import { areSame, stridesOf } from '../core/axes.js'
import { packed } from '../core/packed.js'
import { apply } from '../elementwise/apply.js'
import { MUL } from '../elementwise/arithmetic.js'
import { reduce } from '../reduce/reduction.js'
import { SUMMING } from '../reduce/totals.js'
import { afterPair, keptLabels, orderOf } from './order.js'
import { multiplyStacks, type Stack } from './stacks.js'
import { type Label, readSubscripts } from './subscripts.js'

export const OPERATION = 'tensor.einsum'

type Labels = readonly Label[]

/** A tensor that is yet to be computed, with a label for each axis. */
export interface Plan<Name = Label> {
  readonly labels: readonly Name[]
  readonly shape: readonly number[]
  /** Its data, for that of the operands. They all hold one type of float. */
  run(operands: readonly Floats[]): Floats
}

function shapeOf(a: Plan<Label | undefined>, labels: Labels): number[] {
  return labels.map((label) => a.shape[a.labels.indexOf(label)])
}

/** `a` with exactly these axes, in this order. A label that `a` has twice takes its diagonal. */
function arranged(a: Plan<Label | undefined>, labels: Labels): Plan {
  const shape = shapeOf(a, labels)
  if (areSame(a.labels, labels)) return { labels, shape, run: a.run }
  const own = stridesOf(a.shape)
  const strides = labels.map((label) =>
    own.reduce((sum, stride, k) => (a.labels[k] === label ? sum + stride : sum), 0),
  )
  return {
    labels,
    shape,
    run: (operands) => packed(OPERATION, shape, { data: a.run(operands), offset: 0, strides }).data as Floats,
  }
}

/** `a`, summed over the axes that are not needed. */
function summed(a: Plan, isNeeded: (label: Label) => boolean): Plan {
  const axes = [...a.labels.keys()].filter((axis) => !isNeeded(a.labels[axis]))
  if (axes.length === 0) return a
  const labels = a.labels.filter(isNeeded)
  return {
    labels,
    shape: shapeOf(a, labels),
    run: (operands) =>
      reduce(OPERATION, SUMMING, { shape: a.shape, data: a.run(operands) }, axes).data as Floats,
  }
}

/** `a` as a stack of matrices. One that is already the stack of their transposes is left as it is. */
function stackOf(a: Plan, batch: Labels, rows: Labels, cols: Labels): (operands: readonly Floats[]) => Stack {
  const upright = [...batch, ...rows, ...cols]
  const transposed = !areSame(a.labels, upright) && areSame(a.labels, [...batch, ...cols, ...rows])
  const { run } = transposed ? a : arranged(a, upright)
  const sizes = shapeOf(a, batch)
  return (operands) => ({ data: run(operands), batch: sizes, transposed })
}

/** The product of two operands, summed over the labels that are not kept. Its axes come close to their order. */
function contracted(a: Plan, b: Plan, kept: Labels): Plan {
  const isShared = (label: Label): boolean => a.labels.includes(label) && b.labels.includes(label)
  const firstOwn = kept.find((label) => !isShared(label))
  const [left, right] = firstOwn !== undefined && b.labels.includes(firstOwn) ? [b, a] : [a, b]
  // The larger operand sets the order of the shared axes, so that it is the less likely to need a copy.
  const shared = (countOf(a.shape) >= countOf(b.shape) ? a : b).labels.filter(isShared)
  const batch = shared.filter((label) => kept.includes(label))
  const inner = shared.filter((label) => !kept.includes(label))
  const [rows, cols] = [left, right].map(({ labels }) => labels.filter((label) => !isShared(label)))
  const [batchShape, rowShape, colShape] = [shapeOf(left, batch), shapeOf(left, rows), shapeOf(right, cols)]
  const [count, m, k, n] = [batchShape, rowShape, shapeOf(left, inner), colShape].map(countOf)
  const labels = [...batch, ...rows, ...cols]
  const shape = [...batchShape, ...rowShape, ...colShape]

  if (k !== 1 && m * n !== 1) {
    const [x, y] = [stackOf(left, batch, rows, inner), stackOf(right, batch, inner, cols)]
    const product = { batch: batchShape, m, k, n }
    return { labels, shape, run: (operands) => multiplyStacks(OPERATION, x(operands), y(operands), product) }
  }
  // Outer products and dot products have nothing to gain from the matrix kernels.
  const [x, y] = [
    arranged(left, [...batch, ...rows, ...inner]),
    arranged(right, [...batch, ...cols, ...inner]),
  ]
  function run(operands: readonly Floats[]): Floats {
    const factors = [
      { shape: [count, m, 1, k], data: x.run(operands) },
      { shape: [count, 1, n, k], data: y.run(operands) },
    ]
    const products = apply(OPERATION, MUL, factors, undefined)
    return (k === 1 ? products : reduce(OPERATION, SUMMING, products, -1)).data as Floats
  }
  return { labels, shape, run }
}

export function planOf(spec: string, shapes: readonly (readonly number[])[]): Plan {
  const { inputs, output, sizes } = readSubscripts(OPERATION, spec, shapes)
  let list = inputs.map((labels, k) => {
    const distinct = [...new Set(labels)].filter((label) => label !== undefined)
    const isNeeded = (label: Label): boolean =>
      output.includes(label) || inputs.some((other, j) => j !== k && other.includes(label))
    return summed(arranged({ labels, shape: shapes[k], run: (operands) => operands[k] }, distinct), isNeeded)
  })
  const count = (labels: Labels): number => countOf(labels.map((label) => sizes.get(label) as number))
  const labelsOfEach = (): Labels[] => list.map(({ labels }) => labels)
  for (const pair of orderOf(labelsOfEach(), output, count)) {
    const kept = list.length === 2 ? output : keptLabels(labelsOfEach(), pair, output)
    list = afterPair(list, pair, contracted(list[pair[0]], list[pair[1]], kept))
  }
  return arranged(list[0], output)
}
