// From a matrix to one number, or to one for each row or column.
import type { AnyMat, Mat, Vec } from '@shapewise/dim'
import { checkFunction, checkMatrix, checkNumber, checkSquare } from '../core/checks.js'
import { euclideanNorm, largestMagnitude, largestOf, smallestOf, sumOf } from '../core/numbers.js'
import { newVector } from '../core/storage.js'
import { isSample, type VarianceOptions, varianceOf } from '../core/variance.js'
import { col, row } from './access.js'

/** One number for each row or each column. */
function each(operation: string, a: AnyMat, axis: 'rows' | 'cols', f: (index: number) => number): number[] {
  checkMatrix(operation, a)
  const result = newVector(operation, a[axis])
  for (let k = 0; k < result.length; k++) {
    const value = f(k)
    checkNumber(operation, value)
    result[k] = value
  }
  return result
}

function rowSum({ rows, cols, data }: AnyMat, i: number): number {
  return sumOf(data, i, cols, rows)
}

function colSum({ rows, data }: AnyMat, j: number): number {
  return sumOf(data, j * rows, rows)
}

function sumOfMagnitudes({ data }: AnyMat, start: number, count: number, step: number): number {
  let total = 0
  for (let k = 0; k < count; k++) total += Math.abs(data[start + k * step])
  return total
}

/** The sum of all the elements. */
export function sum(a: AnyMat): number {
  checkMatrix('mat.sum', a)
  return sumOf(a.data)
}

/** The mean of all the elements, and NaN where there are none. */
export function mean(a: AnyMat): number {
  checkMatrix('mat.mean', a)
  return sumOf(a.data) / a.data.length
}

/** The smallest element, and `Infinity` where there are none. */
export function minElement(a: AnyMat): number {
  checkMatrix('mat.minElement', a)
  return smallestOf(a.data)
}

/** The largest element, and `-Infinity` where there are none. */
export function maxElement(a: AnyMat): number {
  checkMatrix('mat.maxElement', a)
  return largestOf(a.data)
}

/**
 * The sum of the diagonal.
 *
 * @throws {@link DimensionError} unless `a` is square.
 */
export function trace<N extends number>(a: Mat<N, NoInfer<N>>): number {
  checkSquare('mat.trace', a)
  return sumOf(a.data, 0, a.rows, a.rows + 1)
}

/** The sum of each row. */
export function rowSums<R extends number, C extends number>(a: Mat<R, C>): Vec<R> {
  return each('mat.rowSums', a, 'rows', (i) => rowSum(a, i)) as never
}

/** The sum of each column. */
export function colSums<R extends number, C extends number>(a: Mat<R, C>): Vec<C> {
  return each('mat.colSums', a, 'cols', (j) => colSum(a, j)) as never
}

/** The mean of each row. */
export function rowMeans<R extends number, C extends number>(a: Mat<R, C>): Vec<R> {
  return each('mat.rowMeans', a, 'rows', (i) => rowSum(a, i) / a.cols) as never
}

/** The mean of each column. */
export function colMeans<R extends number, C extends number>(a: Mat<R, C>): Vec<C> {
  return each('mat.colMeans', a, 'cols', (j) => colSum(a, j) / a.rows) as never
}

/** The variance of each row. */
export function rowVariances<R extends number, C extends number>(
  a: Mat<R, C>,
  options?: VarianceOptions,
): Vec<R> {
  const sample = isSample('mat.rowVariances', options)
  return each('mat.rowVariances', a, 'rows', (i) => varianceOf(a.data, sample, i, a.cols, a.rows)) as never
}

/**
 * The variance of each column.
 *
 * @example
 * ```ts
 * import { mat, vec } from '@shapewise/linalg'
 *
 * const table = mat.of([[1, 10], [2, 30], [3, 50]])
 * const deviations = vec.map(mat.colVariances(table, { sample: true }), Math.sqrt)
 * console.log(deviations) // => [ 1, 20 ]
 * ```
 */
export function colVariances<R extends number, C extends number>(
  a: Mat<R, C>,
  options?: VarianceOptions,
): Vec<C> {
  const sample = isSample('mat.colVariances', options)
  return each('mat.colVariances', a, 'cols', (j) => varianceOf(a.data, sample, j * a.rows, a.rows)) as never
}

/**
 * The number that a function gives for each row.
 *
 * @example
 * ```ts
 * import { mat, vec } from '@shapewise/linalg'
 *
 * console.log(mat.reduceRows(mat.of([[3, 4], [0, 1]]), vec.norm)) // => [ 5, 1 ]
 * ```
 */
export function reduceRows<R extends number, C extends number>(
  a: Mat<R, C>,
  f: (row: Vec<NoInfer<C>>, index: number) => number,
): Vec<R> {
  checkFunction('mat.reduceRows', f)
  return each('mat.reduceRows', a, 'rows', (i) => f(row(a, i), i)) as never
}

/** The number that a function gives for each column. */
export function reduceCols<R extends number, C extends number>(
  a: Mat<R, C>,
  f: (col: Vec<NoInfer<R>>, index: number) => number,
): Vec<C> {
  checkFunction('mat.reduceCols', f)
  return each('mat.reduceCols', a, 'cols', (j) => f(col(a, j), j)) as never
}

/**
 * The Frobenius norm, with no overflow or underflow on the way. The norms that need singular values are the
 * package's `spectralNorm` and `nuclearNorm`.
 */
export function norm(a: AnyMat): number {
  checkMatrix('mat.norm', a)
  return euclideanNorm(a.data)
}

/** The 1-norm: the largest sum of magnitudes in a column. */
export function norm1(a: AnyMat): number {
  return largestMagnitude(each('mat.norm1', a, 'cols', (j) => sumOfMagnitudes(a, j * a.rows, a.rows, 1)))
}

/** The infinity norm: the largest sum of magnitudes in a row. */
export function normInf(a: AnyMat): number {
  return largestMagnitude(each('mat.normInf', a, 'rows', (i) => sumOfMagnitudes(a, i, a.cols, a.rows)))
}
