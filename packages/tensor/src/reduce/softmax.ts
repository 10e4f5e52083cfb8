// Softmax. Each line has its largest element taken off first, so that no exponential overflows.
import type { AnyTensor, Shape, Tensor, TypedArray } from '@shapewise/dim'
import { allocate, withWorkspace } from '@shapewise/kernels/internal'
import { axisOf } from '../core/axes.js'
import { floating } from '../core/elements.js'
import { bind, type Kernel, noKernels, precisionOf, transfer } from '../core/kernel.js'
import { lines as linesModule } from '../core/modules.js'
import { reordered } from '../core/packed.js'
import { apartFrom, asNumbers, checkedKind, resultOf } from '../core/storage.js'
import { ROOM } from '../elementwise/blocks.js'
import { EXP } from '../elementwise/functions.js'
import type { HasAxis } from '../types/axes.js'
import type { Floating } from '../types/elements.js'
import { MAX } from './extremes.js'
import { SUM } from './totals.js'

/** Takes from each of some lines its own value, in place. */
const SHIFT: Kernel = {
  simd: [linesModule, 'shift'],
  plain({ f64 }, lines, length, x, values) {
    for (let line = 0; line < lines; line++)
      for (const end = x + length; x < end; x++) f64[x] -= f64[values + line]
  },
}

/** Multiplies each of some lines by its own value, in place. */
const SCALE: Kernel = {
  simd: [linesModule, 'scale'],
  plain({ f64 }, lines, length, x, values) {
    for (let line = 0; line < lines; line++)
      for (const end = x + length; x < end; x++) f64[x] *= f64[values + line]
  },
}

/** The elements that go through all the steps together, unless one line is longer. */
const BLOCK = 4096

/** The softmax of each run of `length` elements, or its logarithm. */
function normalizeLines(
  operation: string,
  from: TypedArray,
  to: TypedArray,
  length: number,
  log: boolean,
): void {
  if (from.length === 0) return
  const mostLines = Math.max(1, Math.floor(BLOCK / length))
  withWorkspace(operation, noKernels, 0, (w) => {
    const kernels = [MAX, SHIFT, EXP, SUM, SCALE]
    const type = precisionOf(w.arena, kernels, to.BYTES_PER_ELEMENT === 4)
    const [max, shift, exp, sum, scale] = kernels.map((kernel) => bind(w.arena, kernel, type))
    const view = w.arena[type]
    const x = allocate(w, mostLines * length + ROOM, type)
    const powers = log ? allocate(w, mostLines * length + ROOM, type) : x
    const values = allocate(w, mostLines)
    const { heap } = w
    for (let start = 0; start < from.length; start += mostLines * length) {
      const count = Math.min(mostLines * length, from.length - start)
      const lines = count / length
      transfer(from, start, count, view, x)
      heap.fill(MAX.start, values, values + lines)
      max(lines, length, 1, x, values, values, 0)
      shift(lines, length, x, values)
      exp(count, powers, x)
      heap.fill(SUM.start, values, values + lines)
      sum(lines, length, 1, powers, values, values, 0)
      for (let at = values; at < values + lines; at++) heap[at] = log ? Math.log(heap[at]) : 1 / heap[at]
      ;(log ? shift : scale)(lines, length, x, values)
      transfer(view, x, count, to, start)
    }
  })
}

function normalize(
  operation: string,
  a: AnyTensor,
  along: number,
  out: AnyTensor | undefined,
  log: boolean,
): AnyTensor {
  const kind = floating(checkedKind(operation, a))
  const axis = axisOf(operation, along, a.shape.length)
  const last = a.shape.length - 1
  if (axis < last) {
    const swapped = a.shape.map((_, k) => (k === axis ? last : k === last ? axis : k))
    return reordered(
      operation,
      normalize(operation, reordered(operation, a, swapped), last, undefined, log),
      swapped,
      out,
    )
  }
  const result = resultOf(operation, a.shape, kind, out)
  const { data } = a.data === result.data ? a : apartFrom(operation, asNumbers(operation, a), out)
  normalizeLines(operation, data, result.data, a.shape[axis], log)
  return result
}

/**
 * Turns the scores along an axis into probabilities: their exponentials, over the sum of those. Large scores do
 * not overflow, and a score of `-Infinity` gets a probability of 0.
 *
 * @throws {@link DimensionError} if the axis is out of range.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.softmax(tensor.of([1000, 1000, -Infinity]), -1))) // => [ 0.5, 0.5, 0 ]
 * ```
 */
export function softmax<S extends Shape, D extends TypedArray, I extends number>(
  a: Tensor<S, D>,
  axis: NoInfer<HasAxis<S, I>> & I,
  out?: NoInfer<Tensor<S, Floating<D>>>,
): Tensor<S, Floating<D>>
export function softmax(a: AnyTensor, axis: number, out?: AnyTensor): AnyTensor {
  return normalize('tensor.softmax', a, axis, out, false)
}

/** The logarithm of {@link softmax}, which stays finite where a probability is too small to hold. */
export function logSoftmax<S extends Shape, D extends TypedArray, I extends number>(
  a: Tensor<S, D>,
  axis: NoInfer<HasAxis<S, I>> & I,
  out?: NoInfer<Tensor<S, Floating<D>>>,
): Tensor<S, Floating<D>>
export function logSoftmax(a: AnyTensor, axis: number, out?: AnyTensor): AnyTensor {
  return normalize('tensor.logSoftmax', a, axis, out, true)
}
