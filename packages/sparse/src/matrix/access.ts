// Elements, rows, columns and sums. Indices count from 0, and what is read is a copy.
import { type AnySparse, checkIndex, type Min, type Sparse, type Vec, type Within } from '@shapewise/dim'
import { checkSparse, elementAt } from '@shapewise/dim/internal'
import { vec } from '@shapewise/linalg'
import { newVector } from '@shapewise/linalg/internal'
import { checkSparseOnce } from '../core/checks.js'
import { toVector } from '../core/storage.js'
import { multiply } from '../kernels/apply.js'

/**
 * The element in row `i` and column `j`, which is 0 where none is stored.
 *
 * @throws {@link DimensionError} if an index is out of range, as every function that takes one does.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.diag([4, 5])
 * console.log(sparse.get(a, 1, 1), sparse.get(a, 0, 1)) // => 5 0
 * ```
 */
export function get<R extends number, C extends number, I extends number, J extends number>(
  a: Sparse<R, C>,
  i: Within<I, R>,
  j: Within<J, C>,
): number {
  checkSparseOnce('sparse.get', a)
  checkIndex('sparse.get', i, a.rows)
  checkIndex('sparse.get', j, a.cols)
  return elementAt(a, i, j)
}

/**
 * Row `i`, as a dense vector.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDense(mat.of([[1, 2], [0, 3]]))
 * console.log(sparse.row(a, 1)) // => [ 0, 3 ]
 * ```
 */
export function row<R extends number, C extends number, I extends number>(
  a: Sparse<R, C>,
  i: Within<I, R>,
): Vec<C> {
  checkSparseOnce('sparse.row', a)
  checkIndex('sparse.row', i, a.rows)
  const result = newVector('sparse.row', a.cols)
  for (let j = 0; j < a.cols; j++) result[j] = elementAt(a, i, j)
  return result as never
}

/**
 * Column `j`, as a dense vector.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDense(mat.of([[1, 2], [0, 3]]))
 * console.log(sparse.col(a, 1)) // => [ 2, 3 ]
 * ```
 */
export function col<R extends number, C extends number, J extends number>(
  a: Sparse<R, C>,
  j: Within<J, C>,
): Vec<R> {
  checkSparseOnce('sparse.col', a)
  checkIndex('sparse.col', j, a.cols)
  const result = newVector('sparse.col', a.rows)
  for (let p = a.colStarts[j]; p < a.colStarts[j + 1]; p++) result[a.rowIndices[p]] = a.values[p]
  return result as never
}

export function diagonalOf(a: AnySparse): Float64Array {
  const result = new Float64Array(Math.min(a.rows, a.cols))
  for (let j = 0; j < result.length; j++) result[j] = elementAt(a, j, j)
  return result
}

/**
 * The main diagonal, as a dense vector. {@link diag} goes the other way.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDense(mat.of([[1, 2], [0, 3]]))
 * console.log(sparse.diagonal(a)) // => [ 1, 3 ]
 * ```
 */
export function diagonal<R extends number, C extends number>(a: Sparse<R, C>): Vec<Min<R, C>> {
  checkSparse('sparse.diagonal', a)
  return toVector('sparse.diagonal', diagonalOf(a)) as never
}

/**
 * The sum of each row.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDense(mat.of([[1, 2], [0, 3]]))
 * console.log(sparse.rowSums(a)) // => [ 3, 3 ]
 * ```
 */
export function rowSums<R extends number, C extends number>(a: Sparse<R, C>): Vec<R> {
  checkSparse('sparse.rowSums', a)
  const sums = newVector('sparse.rowSums', a.rows)
  multiply('sparse.rowSums', a, false, new Float64Array(a.cols).fill(1), sums)
  return sums as never
}

/**
 * The sum of each column.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDense(mat.of([[1, 2], [0, 3]]))
 * console.log(sparse.colSums(a)) // => [ 1, 5 ]
 * ```
 */
export function colSums<R extends number, C extends number>(a: Sparse<R, C>): Vec<C> {
  checkSparse('sparse.colSums', a)
  const sums = newVector('sparse.colSums', a.cols)
  multiply('sparse.colSums', a, true, new Float64Array(a.rows).fill(1), sums)
  return sums as never
}

/**
 * The Frobenius norm: the square root of the sum of the squares of the elements.
 *
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * console.log(sparse.norm(sparse.diag([3, 4]))) // => 5
 * ```
 */
export function norm(a: AnySparse): number {
  checkSparse('sparse.norm', a)
  return vec.norm(a.values)
}
