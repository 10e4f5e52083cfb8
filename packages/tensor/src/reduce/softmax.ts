// Softmax. Each line has its largest element taken off first, so that no exponential overflows.
import type { AnyTensor, Shape, Tensor, TypedArray } from '@shapewise/dim'
import { allocate, withWorkspace } from '@shapewise/kernels/internal'
import { axisOf } from '../core/axes.js'
import { floating } from '../core/elements.js'
import { BLOCK, bind, type Kernel, noKernels, precisionOf, ROOM, transfer } from '../core/kernel.js'
import { softmax as softmaxModule } from '../core/modules.js'
import { reordered } from '../core/packed.js'
import { apartFrom, asNumbers, checkedKind, resultOf } from '../core/storage.js'
import type { HasAxis } from '../types/axes.js'
import type { Floating } from '../types/elements.js'

/**
 * Turns lines into their softmax in place, and writes the sum of each line's exponentials to `sums`. Where `log` is 1,
 * it leaves each element's distance from the largest instead.
 */
const NORMALIZE: Kernel = {
  simd: [softmaxModule, 'normalize'],
  plain({ f64 }, log, lines, length, x, sums) {
    for (let line = 0; line < lines; line++, x += length) {
      let largest = -Infinity
      for (let at = x; at < x + length; at++) if (f64[at] > largest) largest = f64[at]
      let sum = 0
      // Kahan's compensation keeps the sum of a long line accurate.
      for (let at = x, lost = 0; at < x + length; at++) {
        const power = Math.exp(f64[at] - largest)
        f64[at] = log ? f64[at] - largest : power
        const next = sum + (power - lost)
        lost = next - sum - (power - lost)
        sum = next
      }
      f64[sums + line] = sum
      if (!log) for (let at = x; at < x + length; at++) f64[at] /= sum
    }
  },
}

/** Takes an amount from each element of a line, in place. */
const SHIFT: Kernel = {
  simd: [softmaxModule, 'shift'],
  plain({ f64 }, length, x, amount) {
    for (let at = x; at < x + length; at++) f64[at] -= amount
  },
}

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
    const type = precisionOf(w.arena, NORMALIZE, to.BYTES_PER_ELEMENT === 4)
    const [normalize, shift] = [bind(w.arena, NORMALIZE, type), bind(w.arena, SHIFT, type)]
    const view = w.arena[type]
    const x = allocate(w, mostLines * length + ROOM, type)
    const sums = allocate(w, mostLines)
    for (let start = 0; start < from.length; start += mostLines * length) {
      const count = Math.min(mostLines * length, from.length - start)
      const lines = count / length
      transfer(from, start, count, view, x)
      normalize(+log, lines, length, x, sums)
      for (let line = 0; log && line < lines; line++)
        shift(length, x + line * length, Math.log(w.heap[sums + line]))
      transfer(view, x, count, to, start)
    }
  })
}

function softmaxOf(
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
      softmaxOf(operation, reordered(operation, a, swapped), last, undefined, log),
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
  return softmaxOf('tensor.softmax', a, axis, out, false)
}

/**
 * The logarithm of {@link softmax}, which stays finite where a probability is too small to hold.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.logSoftmax(tensor.of([0, 1000]), 0))) // => [ -1000, 0 ]
 * ```
 */
export function logSoftmax<S extends Shape, D extends TypedArray, I extends number>(
  a: Tensor<S, D>,
  axis: NoInfer<HasAxis<S, I>> & I,
  out?: NoInfer<Tensor<S, Floating<D>>>,
): Tensor<S, Floating<D>>
export function logSoftmax(a: AnyTensor, axis: number, out?: AnyTensor): AnyTensor {
  return softmaxOf('tensor.logSoftmax', a, axis, out, true)
}
