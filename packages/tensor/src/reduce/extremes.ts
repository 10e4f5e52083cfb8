// The largest and smallest elements, and where they are. As in NumPy, a NaN counts as both.
import { DimensionError, type TypedArray } from '@shapewise/dim'
import { isBig, kindOf } from '@shapewise/dim/internal'
import { extremes, search } from '../core/modules.js'
import { newData } from '../core/storage.js'
import { eachLine, type Fold, foldBlocks, lineByLine } from './fold.js'
import { type Lines, type Reducer, type Reduction, reduction } from './reduction.js'

interface Extreme extends Fold {
  beats(value: bigint, best: bigint): boolean
}

const MAX: Extreme = {
  start: -Infinity,
  simd: [extremes, 'max'],
  plain: /* @__PURE__ */ lineByLine((heap, at, step, count, best) => {
    for (; count > 0; count--, at += step) if (heap[at] > best || Number.isNaN(heap[at])) best = heap[at]
    return best
  }),
  beats: (value, best) => value > best,
}

const MIN: Extreme = {
  start: Infinity,
  simd: [extremes, 'min'],
  plain: /* @__PURE__ */ lineByLine((heap, at, step, count, best) => {
    for (; count > 0; count--, at += step) if (heap[at] < best || Number.isNaN(heap[at])) best = heap[at]
    return best
  }),
  beats: (value, best) => value < best,
}

/** Counts the elements before the first that is the given one, or is NaN. */
const FIND: Fold = {
  start: 0,
  simd: [search, 'find'],
  plain: /* @__PURE__ */ lineByLine((heap, at, step, count, index, wanted, passed) => {
    if (index < passed) return index
    for (; count > 0 && heap[at] !== wanted && !Number.isNaN(heap[at]); count--, at += step) index++
    return index
  }),
}

function checkSome(operation: string, { length }: Lines, most = Infinity): void {
  if (length === 0) throw new DimensionError(operation, 'at least 1 element to choose from', 0)
  if (length > most) throw new DimensionError(operation, `at most ${most} elements to choose from`, length)
}

function bigIndices(operation: string, extreme: Extreme, lines: Lines): Int32Array {
  const { outer, length, inner } = lines
  const data = lines.data as BigInt64Array
  const indices = newData(operation, Int32Array, outer * inner)
  eachLine(lines, (start, line) => {
    for (let k = 1; k < length; k++) {
      if (extreme.beats(data[start + k * inner], data[start + indices[line] * inner])) indices[line] = k
    }
  })
  return indices
}

function valuesOf(extreme: Extreme): Reducer {
  return {
    kind: (operand) => operand,
    values(operation, lines): TypedArray {
      checkSome(operation, lines)
      const kind = kindOf(operation, lines.data)
      if (!isBig(kind)) return foldBlocks(operation, [extreme], lines.data, lines)
      const indices = bigIndices(operation, extreme, lines)
      const values = newData(operation, kind, indices.length)
      eachLine(lines, (start, line) => {
        values[line] = lines.data[start + indices[line] * lines.inner]
      })
      return values
    },
  }
}

function indicesOf(extreme: Extreme): Reducer {
  return {
    kind: () => Int32Array,
    values(operation, lines): TypedArray {
      checkSome(operation, lines, 2 ** 31)
      if (isBig(kindOf(operation, lines.data))) return bigIndices(operation, extreme, lines)
      return foldBlocks(operation, [extreme, FIND], lines.data, lines)
    },
  }
}

/**
 * The largest of all the elements, or the largest along some axes. It is NaN where any is. See {@link sum}.
 *
 * @throws {@link DimensionError} if there are no elements to choose from.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const a = tensor.of([[1, 6], [5, 2]])
 * console.log(tensor.toArray(tensor.max(a, 0))) // => [ 5, 6 ]
 * ```
 */
export const max: Reduction<'same'> = /* @__PURE__ */ reduction('tensor.max', /* @__PURE__ */ valuesOf(MAX))

/**
 * The smallest of all the elements, or the smallest along some axes. See {@link max}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const a = tensor.of([[1, 6], [5, 2]])
 * console.log(tensor.toArray(tensor.min(a, 0))) // => [ 1, 2 ]
 * ```
 */
export const min: Reduction<'same'> = /* @__PURE__ */ reduction('tensor.min', /* @__PURE__ */ valuesOf(MIN))

/**
 * The index of the first largest element along an axis, or of the first NaN. Over several axes, or all, it counts
 * in row-major order.
 *
 * @throws {@link DimensionError} if there are no elements to choose from.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const scores = tensor.of([[0.1, 0.7, 0.2], [0.5, 0.2, 0.3]])
 * console.log(tensor.toArray(tensor.argmax(scores, -1))) // => [ 1, 0 ]
 * ```
 */
export const argmax: Reduction<'indices'> = /* @__PURE__ */ reduction(
  'tensor.argmax',
  /* @__PURE__ */ indicesOf(MAX),
)

/**
 * The index of the first smallest element, as {@link argmax} gives that of the largest.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const a = tensor.of([[1, 6], [5, 2]])
 * console.log(tensor.toArray(tensor.argmin(a, 1))) // => [ 0, 1 ]
 * ```
 */
export const argmin: Reduction<'indices'> = /* @__PURE__ */ reduction(
  'tensor.argmin',
  /* @__PURE__ */ indicesOf(MIN),
)
