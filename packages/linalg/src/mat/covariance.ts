// How the columns of a table vary together. Each row is an observation, and each column a variable.
import type { AnyMat, Mat, MatData } from '@shapewise/dim'
import { innerProducts } from '@shapewise/kernels/internal'
import { checkMatrix } from '../core/checks.js'
import { deviationsOf } from '../core/reductions.generated.js'
import { matrixResult, newData } from '../core/storage.js'
import type { MatIn, StoredIn } from '../core/types.js'
import { isSample, type VarianceOptions } from '../core/variance.js'

/** Counting from the first element makes the mean of a constant column exact, and so its variance 0. */
function meanOfColumn({ rows, data }: AnyMat, j: number): number {
  const first = data[j * rows]
  return first + deviationsOf(data, j * rows, (j + 1) * rows, first).drift / rows
}

/** The Gram matrix of the centered columns, in 64 bits. */
function scatterOf(operation: string, a: AnyMat): MatData {
  checkMatrix(operation, a)
  const { rows, cols, data } = a
  const scatter = newData(operation, cols * cols, false)
  const centered = { rows, cols, data, offsets: Array.from({ length: cols }, (_, j) => meanOfColumn(a, j)) }
  innerProducts(operation, centered, centered, scatter)
  return scatter
}

/**
 * The covariance of each column with each other, which is exactly symmetric. Like `colVariances` on its diagonal,
 * it divides by the number of rows n, or with `sample` by n − 1, as `numpy.cov` does.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const table = mat.of([[1, 10], [2, 30], [3, 20]])
 * console.log(mat.toRows(mat.covariance(table, { sample: true }))) // => [ [ 1, 5 ], [ 5, 100 ] ]
 * ```
 */
export function covariance<R extends number, C extends number, Data extends MatData>(
  a: Mat<R, C> & StoredIn<Data>,
  options?: VarianceOptions,
): MatIn<Data, C, C>
export function covariance(a: AnyMat, options?: VarianceOptions): AnyMat {
  const sample = isSample('mat.covariance', options)
  const scatter = scatterOf('mat.covariance', a)
  const result = matrixResult('mat.covariance', a.cols, a.cols, a)
  const divisor = sample ? Math.max(a.rows - 1, 0) : a.rows
  for (let at = 0; at < scatter.length; at++) result.data[at] = scatter[at] / divisor
  return result
}

/**
 * Pearson's correlation of each column with each other, from -1 to 1. That of a constant column is NaN.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const table = mat.of([[1, 10], [2, 30], [3, 20]])
 * console.log(mat.get(mat.correlation(table), 0, 1).toFixed(2)) // => 0.50
 * ```
 */
export function correlation<R extends number, C extends number, Data extends MatData>(
  a: Mat<R, C> & StoredIn<Data>,
): MatIn<Data, C, C>
export function correlation(a: AnyMat): AnyMat {
  const scatter = scatterOf('mat.correlation', a)
  const n = a.cols
  const result = matrixResult('mat.correlation', n, n, a)
  const lengths = Array.from({ length: n }, (_, j) => Math.sqrt(scatter[j + j * n]))
  for (let j = 0, at = 0; j < n; j++) {
    for (let i = 0; i < n; i++, at++) {
      const cosine = scatter[at] / (i === j ? scatter[at] : lengths[i] * lengths[j])
      result.data[at] = Math.min(1, Math.max(-1, cosine))
    }
  }
  return result
}
