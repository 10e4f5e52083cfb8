// Reductions of a matrix: to one number, or to one for each row or column.
import type { AnyMat, Mat, Vec } from '@shapewise/dim'
import { checkFunction, checkMatrix, checkNumber, checkSquare } from '../core/checks.js'
import { addInto, divideByInto } from '../core/elementwise.generated.js'
import { euclideanNorm } from '../core/numbers.js'
import { sumStrided } from '../core/ranges.generated.js'
import { largestMagnitude, sumOfMagnitudes } from '../core/reductions.generated.js'
import { newVector } from '../core/storage.js'
import { maxOf, minOf, squaresTotal, sumOf, sumRuns } from '../core/totals.js'
import { isSample, type VarianceOptions, varianceFrom, varianceOf } from '../core/variance.js'
import { col, row } from './access.js'
import { addRowDeviations, addRowElements, addRowMagnitudes } from './loops.generated.js'

/** What `f` gives for the index of each row or of each column. */
function mapLines(
  operation: string,
  a: AnyMat,
  axis: 'rows' | 'cols',
  f: (index: number) => number,
): number[] {
  checkMatrix(operation, a)
  const result = newVector(operation, a[axis])
  for (let k = 0; k < result.length; k++) {
    const value = f(k)
    checkNumber(operation, value)
    result[k] = value
  }
  return result
}

/** The sum of each row over the columns from `first` up to `last`. Halving limits the rounding error. */
function sumsOfRows(operation: string, a: AnyMat, first: number, last: number): number[] {
  if (last - first > 128) {
    const middle = first + ((last - first) >>> 1)
    const sums = sumsOfRows(operation, a, first, middle)
    addInto(sums, sumsOfRows(operation, a, middle, last), sums)
    return sums
  }
  const sums = newVector(operation, a.rows)
  addRowElements(a.data, first, last, sums)
  return sums
}

function meansOfRows(operation: string, a: AnyMat): number[] {
  checkMatrix(operation, a)
  const sums = sumsOfRows(operation, a, 0, a.cols)
  divideByInto(sums, a.cols, sums)
  return sums
}

function sumsOfCols(operation: string, a: AnyMat): number[] {
  checkMatrix(operation, a)
  return sumRuns(operation, a.data, a.rows, newVector(operation, a.cols))
}

/**
 * The sum of all the elements.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.sum(a)) // => 10
 * ```
 */
export function sum(a: AnyMat): number {
  checkMatrix('mat.sum', a)
  return sumOf('mat.sum', a.data, a.rows * a.cols)
}

/**
 * The mean of all the elements, and NaN where there are none.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.mean(a)) // => 2.5
 * ```
 */
export function mean(a: AnyMat): number {
  checkMatrix('mat.mean', a)
  return sumOf('mat.mean', a.data, a.rows * a.cols) / (a.rows * a.cols)
}

/**
 * The smallest element, and `Infinity` where there are none.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.minElement(a)) // => 1
 * ```
 */
export function minElement(a: AnyMat): number {
  checkMatrix('mat.minElement', a)
  return minOf('mat.minElement', a.data)
}

/**
 * The largest element, and `-Infinity` where there are none.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.maxElement(a)) // => 4
 * ```
 */
export function maxElement(a: AnyMat): number {
  checkMatrix('mat.maxElement', a)
  return maxOf('mat.maxElement', a.data)
}

/**
 * The trace: the sum of the diagonal.
 *
 * @throws {@link DimensionError} unless `a` is square.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.trace(a)) // => 5
 * ```
 */
export function trace<N extends number>(a: Mat<N, NoInfer<N>>): number {
  checkSquare('mat.trace', a)
  return sumStrided(a.data, a.rows + 1, a.rows)
}

/**
 * The sum of each row.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2, 3], [4, 5, 6]])
 * console.log(mat.rowSums(a)) // => [ 6, 15 ]
 * ```
 */
export function rowSums<R extends number, C extends number>(a: Mat<R, C>): Vec<R> {
  checkMatrix('mat.rowSums', a)
  return sumsOfRows('mat.rowSums', a, 0, a.cols) as never
}

/**
 * The sum of each column.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2, 3], [4, 5, 6]])
 * console.log(mat.colSums(a)) // => [ 5, 7, 9 ]
 * ```
 */
export function colSums<R extends number, C extends number>(a: Mat<R, C>): Vec<C> {
  return sumsOfCols('mat.colSums', a) as never
}

/**
 * The mean of each row.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2, 3], [4, 5, 6]])
 * console.log(mat.rowMeans(a)) // => [ 2, 5 ]
 * ```
 */
export function rowMeans<R extends number, C extends number>(a: Mat<R, C>): Vec<R> {
  return meansOfRows('mat.rowMeans', a) as never
}

/**
 * The mean of each column.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2, 3], [4, 5, 6]])
 * console.log(mat.colMeans(a)) // => [ 2.5, 3.5, 4.5 ]
 * ```
 */
export function colMeans<R extends number, C extends number>(a: Mat<R, C>): Vec<C> {
  const sums = sumsOfCols('mat.colMeans', a)
  divideByInto(sums, a.rows, sums)
  return sums as never
}

/**
 * The variance of each row.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.rowVariances(mat.of([[1, 3], [0, 10]]))) // => [ 1, 25 ]
 * ```
 */
export function rowVariances<R extends number, C extends number>(
  a: Mat<R, C>,
  options?: VarianceOptions,
): Vec<R> {
  const sample = isSample('mat.rowVariances', options)
  const means = meansOfRows('mat.rowVariances', a)
  const { rows, cols, data }: AnyMat = a
  const drifts = newVector('mat.rowVariances', rows)
  const squares = newVector('mat.rowVariances', rows)
  addRowDeviations(data, 0, cols, means, drifts, squares)
  for (let i = 0; i < rows; i++) squares[i] = varianceFrom(squares[i], drifts[i], cols, sample)
  return squares as never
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
  const sums = sumsOfCols('mat.colVariances', a)
  for (let j = 0; j < a.cols; j++) sums[j] = varianceOf(a.data, j * a.rows, a.rows, sums[j], sample)
  return sums as never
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
  return mapLines('mat.reduceRows', a, 'rows', (i) => f(row(a, i), i)) as never
}

/**
 * The number that a function gives for each column.
 *
 * @example
 * ```ts
 * import { mat, vec } from '@shapewise/linalg'
 *
 * console.log(mat.reduceCols(mat.of([[3, 5], [4, 12]]), (col) => vec.norm(col))) // => [ 5, 13 ]
 * ```
 */
export function reduceCols<R extends number, C extends number>(
  a: Mat<R, C>,
  f: (col: Vec<NoInfer<R>>, index: number) => number,
): Vec<C> {
  checkFunction('mat.reduceCols', f)
  return mapLines('mat.reduceCols', a, 'cols', (j) => f(col(a, j), j)) as never
}

/**
 * The Frobenius norm, with no overflow or underflow on the way. The norms that need singular values are the
 * package's `spectralNorm` and `nuclearNorm`.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.norm(mat.of([[1, 2], [2, 4]]))) // => 5
 * ```
 */
export function norm(a: AnyMat): number {
  checkMatrix('mat.norm', a)
  return euclideanNorm(a.data, squaresTotal('mat.norm', a.data))
}

/**
 * The 1-norm: the largest sum of magnitudes in a column.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.norm1(mat.of([[1, -2], [3, 4]]))) // => 6
 * ```
 */
export function norm1(a: AnyMat): number {
  return largestMagnitude(
    mapLines('mat.norm1', a, 'cols', (j) => sumOfMagnitudes(a.data, j * a.rows, (j + 1) * a.rows)),
  )
}

/**
 * The infinity norm: the largest sum of magnitudes in a row.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.normInf(mat.of([[1, -2], [3, 4]]))) // => 7
 * ```
 */
export function normInf(a: AnyMat): number {
  checkMatrix('mat.normInf', a)
  const sums = newVector('mat.normInf', a.rows)
  addRowMagnitudes(a.data, 0, a.cols, sums)
  return largestMagnitude(sums)
}
