// What Cholesky and LU have in common once they have factored: solving, the determinant and the condition.
import type { AnySparse } from '@shapewise/dim'
import { allocate, withWorkspace } from '@shapewise/kernels/internal'
import { type LogDet, SingularMatrixError, vec } from '@shapewise/linalg'
import { fillWithNoise } from '../core/noise.js'
import { indexOfLargest, rescale } from '../core/vectors.js'
import { substituteKernels } from '../kernels/substitute.js'
import { forEachPivot, substitute, type Triangle } from './triangle.js'

/** How A is rearranged along one axis: line k of L·U is line `order[k]` of A, times `scales[k]`. */
export interface Axis {
  readonly order: Int32Array
  /** Powers of two, which scale without rounding. */
  readonly scales: Float64Array
}

/** The axis with this order, from the scale of each of the caller's own lines. */
export function axisOf(order: Int32Array, scales: Float64Array): Axis {
  const ordered = new Float64Array(order.length)
  for (let k = 0; k < order.length; k++) ordered[k] = scales[order[k]]
  return { order, scales: ordered }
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

/** The most right sides that share one pass over the factors. */
const BATCH = 16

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

/** A function that replaces B with A⁻¹ · B, for any number of columns. */
export function inverseOf(
  operation: string,
  { rows, cols, lower, upper }: Factors,
): (b: Float64Array) => void {
  const n = rows.order.length
  const solve = (b: Float64Array): void =>
    withWorkspace(operation, substituteKernels, 0, (w) => {
      const { heap } = w
      const x = allocate(w, b.length)
      for (let at = 0; at < b.length; at += n) {
        for (let k = 0; k < n; k++) heap[x + at + k] = b[at + rows.order[k]] * rows.scales[k]
      }
      substitute(w, lower, false, b.length / n, x)
      substitute(w, upper, true, b.length / n, x)
      for (let at = 0; at < b.length; at += n) {
        for (let k = 0; k < n; k++) b[at + cols.order[k]] = heap[x + at + k] * cols.scales[k]
      }
    })
  return (b) => {
    for (let from = 0; from < b.length; from += BATCH * n) solve(b.subarray(from, from + BATCH * n))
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
export function conditionOf(operation: string, { cols, lower, upper, norm }: Factors): Condition {
  const n = cols.order.length
  if (n === 0) return { rcond: 1, column: 0 }
  return withWorkspace(operation, substituteKernels, 0, (w) => {
    const at = allocate(w, n)
    const x = fillWithNoise(w.heap.subarray(at, at + n), 0)
    const step = (first: Triangle, second: Triangle): number => {
      rescale(x, 1 / vec.norm(x))
      substitute(w, first, false, 1, at)
      substitute(w, second, true, 1, at)
      return 1 / (norm * vec.norm(x)) || 0
    }
    const rough = step(lower, upper)
    const column = cols.order[indexOfLargest(x)]
    // Noise has about 1 / √n of any one direction. The margin allows for a millionth of that.
    const isSafe = rough > 1e6 * Math.sqrt(n) * Number.EPSILON
    return { rcond: isSafe || rough === 0 ? rough : step(upper, lower), column }
  })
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
