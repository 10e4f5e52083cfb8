// Sums, and what is made from them. Floats of either precision are added up as doubles, and rounded once.
import type { TypedArray } from '@shapewise/dim'
import { flag, isBig, kindOf } from '@shapewise/dim/internal'
import { floating, widened } from '../core/elements.js'
import { sums } from '../core/modules.js'
import { asNumbers, newData } from '../core/storage.js'
import type { ReduceOptions } from '../types/reduce.js'
import { eachLine, type Fold, foldBlocks, lineByLine } from './fold.js'
import { type Lines, type Reducer, type Reduction, reduction } from './reduction.js'

const SUM: Fold = {
  start: 0,
  simd: [sums, 'sum'],
  plain: /* @__PURE__ */ lineByLine((heap, at, step, count, total) => {
    let part = 0
    for (; count > 0; count--, at += step) part += heap[at]
    return total + part
  }),
}

const PRODUCT: Fold = {
  start: 1,
  plain: /* @__PURE__ */ lineByLine((heap, at, step, count, total) => {
    for (; count > 0; count--, at += step) total *= heap[at]
    return total
  }),
}

const SQUARES: Fold = {
  start: 0,
  takesMeans: true,
  simd: [sums, 'squares'],
  plain: /* @__PURE__ */ lineByLine((heap, at, step, count, total, mean) => {
    let part = 0
    for (; count > 0; count--, at += step) part += (heap[at] - mean) * (heap[at] - mean)
    return total + part
  }),
}

/** A reducer that folds numbers with a kernel, and 64-bit integers exactly with `join`. */
function totalling(fold: Fold, join: (total: bigint, value: bigint) => bigint): Reducer {
  return {
    kind: widened,
    values(operation, lines) {
      const kind = kindOf(operation, lines.data)
      if (!isBig(kind)) return foldBlocks(operation, [fold], lines.data, lines)
      const { data, outer, length, inner } = lines
      const totals = newData(operation, kind, outer * inner).fill(
        BigInt(fold.start) as never,
      ) as BigInt64Array
      eachLine(lines, (start, line) => {
        for (let k = 0; k < length; k++) totals[line] = join(totals[line], data[start + k * inner] as bigint)
      })
      return totals
    },
  }
}

export const SUMMING: Reducer = /* @__PURE__ */ totalling(SUM, (total, value) => total + value)

/**
 * The sum of all the elements, or the sums along some axes. Integers of up to 32 bits give doubles, so that nothing
 * wraps around.
 *
 * @throws {@link DimensionError} if an axis is out of range or is listed twice.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const a = tensor.ones([2, 3, 4])
 * tensor.sum(a, 1) // Tensor<[2, 4]>
 * tensor.sum(a, [0, -1]) // Tensor<[3]>
 * tensor.sum(a, { axis: -1, keepDims: true }) // Tensor<[2, 3, 1]>
 * console.log(tensor.item(tensor.sum(a))) // => 24
 * ```
 */
export const sum: Reduction<'totals'> = /* @__PURE__ */ reduction('tensor.sum', SUMMING)

/**
 * The product of all the elements, or the products along some axes. See {@link sum}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.item(tensor.prod(tensor.of([2, 3, 4])))) // => 24
 * ```
 */
export const prod: Reduction<'totals'> = /* @__PURE__ */ reduction(
  'tensor.prod',
  /* @__PURE__ */ totalling(PRODUCT, (total, value) => total * value),
)

function numbersOf(operation: string, { data }: Lines): TypedArray {
  return asNumbers(operation, { shape: [data.length], data }).data
}

function divide(values: Float64Array, divisor: number): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] /= divisor
  return values
}

function means(operation: string, lines: Lines): Float64Array {
  return divide(foldBlocks(operation, [SUM], numbersOf(operation, lines), lines), lines.length)
}

/**
 * The mean of all the elements, or the means along some axes. That of no elements is NaN. See {@link sum}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const a = tensor.of([[1, 6], [5, 2]])
 * console.log(tensor.toArray(tensor.mean(a, 0))) // => [ 3, 4 ]
 * ```
 */
export const mean: Reduction<'floats'> = /* @__PURE__ */ reduction('tensor.mean', {
  kind: floating,
  values: means,
})

/** The options of {@link variance} and {@link deviation}. */
export interface VarianceOptions extends ReduceOptions {
  /** Divides by one less than the count, which estimates from a sample. The default is `false`. */
  readonly sample?: boolean | undefined
}

/** The means are found first, so a large offset in the data costs no accuracy. */
function variances(operation: string, lines: Lines, { sample }: VarianceOptions): Float64Array {
  const divisor = Math.max(0, lines.length - (flag(operation, 'sample', sample) ? 1 : 0))
  return divide(foldBlocks(operation, [SUM, SQUARES], numbersOf(operation, lines), lines), divisor)
}

/**
 * The variance of all the elements, or the variances along some axes. See {@link sum}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const a = tensor.of([[1, 10], [3, 30]])
 * console.log(tensor.toArray(tensor.variance(a, { axis: 0, sample: true }))) // => [ 2, 200 ]
 * ```
 */
export const variance: Reduction<'floats', VarianceOptions> = /* @__PURE__ */ reduction('tensor.variance', {
  kind: floating,
  options: ['sample'],
  values: variances,
})

/**
 * The standard deviation, which is the square root of the {@link variance}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const a = tensor.of([[1, 6], [5, 2]])
 * console.log(tensor.toArray(tensor.deviation(a, 0))) // => [ 2, 2 ]
 * ```
 */
export const deviation: Reduction<'floats', VarianceOptions> = /* @__PURE__ */ reduction('tensor.deviation', {
  kind: floating,
  options: ['sample'],
  values: (operation, lines, options) => variances(operation, lines, options).map(Math.sqrt),
})
