import type { AnyTensor, Shape, Tensor, TypedArray } from '@shapewise/dim'
import { isBig } from '@shapewise/dim/internal'
import { allocate, withWorkspace } from '@shapewise/kernels/internal'
import { type Around, around, axisOf } from '../core/axes.js'
import { widened } from '../core/elements.js'
import { BLOCK, noKernels, transfer } from '../core/kernel.js'
import { apartFrom, checkedKind, resultOf } from '../core/storage.js'
import type { HasAxis } from '../types/axes.js'
import type { Widened } from '../types/elements.js'
import { eachLine } from './fold.js'

/** Adds to each of `rows` rows the one before it, except where a line begins. The first follows `passed` others. */
function addRows(
  heap: Float64Array,
  at: number,
  rows: number,
  passed: number,
  { length, inner }: Around,
): void {
  for (let end = at + rows * inner, row = passed % length; at < end; row = 0) {
    const stop = Math.min(end, at + (length - row) * inner)
    if (row === 0) at += inner
    if (inner > 1) for (; at < stop; at++) heap[at] += heap[at - inner]
    else for (let total = heap[at - 1]; at < stop; at++) heap[at] = total += heap[at]
  }
}

/** The running totals are doubles. The last row of each block is kept just before the next. */
function accumulate(operation: string, from: TypedArray, to: TypedArray, sizes: Around): void {
  const { inner } = sizes
  const most = Math.max(1, Math.floor(BLOCK / inner)) * inner
  withWorkspace(operation, noKernels, 0, (w) => {
    const previous = allocate(w, inner + most)
    const block = previous + inner
    for (let start = 0; start < from.length; start += most) {
      const count = Math.min(most, from.length - start)
      transfer(from, start, count, w.heap, block)
      addRows(w.heap, block, count / inner, start / inner, sizes)
      transfer(w.heap, block, count, to, start)
      w.heap.copyWithin(previous, previous + count, block + count)
    }
  })
}

/**
 * The running totals along an axis. They are kept as those of {@link sum} are.
 *
 * @throws {@link DimensionError} if the axis is out of range.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.cumsum(tensor.of([[1, 2], [3, 4]]), 0))) // => [ [ 1, 2 ], [ 4, 6 ] ]
 * ```
 */
export function cumsum<S extends Shape, D extends TypedArray, I extends number>(
  a: Tensor<S, D>,
  axis: NoInfer<HasAxis<S, I>> & I,
  out?: NoInfer<Tensor<S, Widened<D>>>,
): Tensor<S, Widened<D>>
export function cumsum(a: AnyTensor, axis: number, out?: AnyTensor): AnyTensor {
  const operation = 'tensor.cumsum'
  const kind = widened(checkedKind(operation, a))
  const sizes = around(a.shape, axisOf(operation, axis, a.shape.length))
  const result = resultOf(operation, a.shape, kind, out)
  if (result.data.length === 0) return result
  const { data } = a.data === result.data ? a : apartFrom(operation, a, out)
  if (!isBig(kind)) accumulate(operation, data, result.data, sizes)
  else {
    eachLine(sizes, (at) => {
      for (let k = 0, total = 0n; k < sizes.length; k++, at += sizes.inner)
        result.data[at] = total += data[at] as bigint
    })
  }
  return result
}
