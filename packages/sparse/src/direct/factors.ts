// What Cholesky and LU have in common once they have factored: solving, the determinant and the condition.
import type { AnySparse } from '@shapewise/dim'
import { allocate, denseKernels, withWorkspace } from '@shapewise/kernels/internal'
import { type LogDet, SingularMatrixError } from '@shapewise/linalg'
import { fillWithNoise } from '../core/noise.js'
import { indexOfLargest, normalize } from '../core/vectors.js'
import { backward, forEachPivot, forward, substituteMany, type Triangle } from './triangle.js'

/** How A is rearranged along one axis: line k of L·U is line `order[k]` of A, times `scales[order[k]]`. */
export interface Axis {
  readonly order: Int32Array
  /** Powers of two, which scale without rounding. */
  readonly scales: Float64Array
}

export interface Factors {
  readonly rows: Axis
  readonly cols: Axis
  readonly lower: Triangle
  /** The transpose of U. For Cholesky it is `lower` itself. */
  readonly upper: Triangle
  /** The 1-norm of the scaled matrix. */
  readonly norm: number
}

/** From this many right sides on, they go through the kernels together. */
const MANY = 4
/** The most that go together, so that their part of a front stays in the cache. */
const BATCH = 32

/** The largest sum of magnitudes in a column. */
export function norm1({ cols, colStarts, values }: AnySparse): number {
  let largest = 0
  for (let j = 0, p = 0; j < cols; j++) {
    let sum = 0
    for (const end = colStarts[j + 1]; p < end; p++) sum += Math.abs(values[p])
    largest = Math.max(largest, sum)
  }
  return largest
}

/** Takes `count` right sides from `b`, interleaved into `x` from `at` on, in the order and scale of the factors. */
function gather({ order, scales }: Axis, b: Float64Array, count: number, x: Float64Array, at: number): void {
  const n = order.length
  for (let k = 0; k < n; k++) {
    const i = order[k]
    for (let c = 0; c < count; c++) x[at + k * count + c] = b[i + c * n] * scales[i]
  }
}

/** The way back from {@link gather}. */
function scatter({ order, scales }: Axis, b: Float64Array, count: number, x: Float64Array, at: number): void {
  const n = order.length
  for (let k = 0; k < n; k++) {
    const j = order[k]
    for (let c = 0; c < count; c++) b[j + c * n] = x[at + k * count + c] * scales[j]
  }
}

/** A function that replaces B with A⁻¹ · B, for any number of columns. It keeps its scratch between calls. */
export function inverseOf(
  operation: string,
  { rows, cols, lower, upper }: Factors,
): (b: Float64Array) => void {
  const n = rows.order.length
  const x = new Float64Array(n)
  const front = new Float64Array(n)
  const solveOne = (b: Float64Array): void => {
    gather(rows, b, 1, x, 0)
    forward(lower, x, front)
    backward(upper, x, front)
    scatter(cols, b, 1, x, 0)
  }
  const solveMany = (b: Float64Array, count: number): void =>
    withWorkspace(operation, denseKernels, 2 * n * count, (w) => {
      const at = allocate(w, n * count)
      gather(rows, b, count, w.heap, at)
      substituteMany(w, lower, false, count, at)
      substituteMany(w, upper, true, count, at)
      scatter(cols, b, count, w.heap, at)
    })
  return (b) => {
    for (let from = 0, count = 0; from < b.length; from += count * n) {
      const left = (b.length - from) / n
      count = left < MANY ? 1 : Math.min(left, BATCH)
      const batch = b.subarray(from, from + count * n)
      if (count === 1) solveOne(batch)
      else solveMany(batch, count)
    }
  }
}

export interface Condition {
  /** An estimate of 1 / condition number of the scaled matrix. It is sharp only where it is small. */
  readonly rcond: number
  /** The column of A that has the largest part in the combination of columns that comes nearest to 0. */
  readonly column: number
}

/**
 * Estimates the smallest singular value by inverse iteration. A nearly singular matrix has one that is far below
 * the others, so a step from noise finds its vector, and a second step measures it.
 */
export function conditionOf({ cols, lower, upper, norm }: Factors): Condition {
  const n = cols.order.length
  if (n === 0) return { rcond: 1, column: 0 }
  const x = fillWithNoise(new Float64Array(n), 0)
  const front = new Float64Array(n)
  const step = (first: Triangle, second: Triangle): number => {
    normalize(x)
    forward(first, x, front)
    backward(second, x, front)
    return 1 / (norm * normalize(x)) || 0
  }
  const rough = step(lower, upper)
  const column = cols.order[indexOfLargest(x)]
  // Noise has about 1 / √n of any one direction. The margin allows for a millionth of that.
  const isSafe = rough > 1e6 * Math.sqrt(n) * Number.EPSILON
  return { rcond: isSafe || rough === 0 ? rough : step(upper, lower), column }
}

/** Whether the matrix is singular to working precision. */
export function isSingular({ rcond }: Condition): boolean {
  return rcond < Number.EPSILON
}

export function checkCondition(operation: string, condition: Condition): void {
  if (isSingular(condition)) throw new SingularMatrixError(operation, condition.column, condition.rcond)
}

/** The sign of a permutation. */
function signOf(order: Int32Array): number {
  const seen = new Uint8Array(order.length)
  let sign = 1
  for (let start = 0; start < order.length; start++) {
    if (seen[start]) continue
    for (let k = order[start]; k !== start; k = order[k]) {
      seen[k] = 1
      sign = -sign
    }
  }
  return sign
}

export function logDetOf({ rows, cols, lower, upper }: Factors): LogDet {
  let sign = signOf(rows.order) * signOf(cols.order)
  let logAbs = 0
  const include = (pivot: number): void => {
    sign *= Math.sign(pivot)
    logAbs += Math.log(Math.abs(pivot))
  }
  forEachPivot(lower, include)
  forEachPivot(upper, include)
  let exponent = 0
  for (const { scales } of [rows, cols]) for (const scale of scales) exponent += Math.round(Math.log2(scale))
  return { sign: sign as LogDet['sign'], logAbs: logAbs - exponent * Math.LN2 }
}
