// To and from dense matrices, triplets and SciPy's compressed forms.
import type { AnyMat, AnySparse, Mat, OneSided, Size, Sparse } from '@shapewise/dim'
import {
  checkListLength,
  checkMatrix,
  checkSparse,
  checkSparseSizes,
  checkStarts,
  compress,
  expandStarts,
  transposed,
} from '@shapewise/dim/internal'
import { asFloats, copyOfIndices } from '../core/checks.js'
import { newFloats, newSparse } from '../core/storage.js'

/** A matrix in compressed rows or columns, under the names that SciPy gives the arrays. */
export interface Compressed<Indices = ArrayLike<number>, Data = ArrayLike<number>> {
  /** Where each row or column starts in the other two arrays, and then where the last one ends. */
  readonly indptr: Indices
  /** The column of each entry of a row, or the row of each entry of a column. */
  readonly indices: Indices
  /** The value of each entry. */
  readonly data: Data
}

/** The entries of a matrix: `values[k]` is in row `i[k]` and column `j[k]`. */
export interface Triplets {
  readonly i: Int32Array
  readonly j: Int32Array
  readonly values: Float64Array
}

/**
 * Converts a dense matrix to a sparse one, which stores the elements that are not zero.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDense(mat.of([[1, 2], [0, 3]]))
 * console.log([...a.values]) // => [ 1, 2, 3 ]
 * ```
 */
export function fromDense<R extends number, C extends number>(a: Mat<R, C>): Sparse<R, C> {
  checkMatrix('sparse.fromDense', a)
  const { rows, cols } = a
  const data = asFloats('sparse.fromDense', a.data)
  const count = data.reduce((sum, value) => (value === 0 ? sum : sum + 1), 0)
  const result = newSparse('sparse.fromDense', rows, cols, count)
  for (let j = 0, p = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++) {
      if (data[i + j * rows] === 0) continue
      result.rowIndices[p] = i
      result.values[p++] = data[i + j * rows]
    }
    result.colStarts[j + 1] = p
  }
  return result as never
}

/**
 * Converts a sparse matrix to a dense one, which stores all its elements.
 *
 * @throws {@link TooLargeError} if they would take more than 2 GiB.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as sparse from '@shapewise/sparse'
 *
 * console.log(mat.toRows(sparse.toDense(sparse.diag([4, 5])))) // => [ [ 4, 0 ], [ 0, 5 ] ]
 * ```
 */
export function toDense<R extends number, C extends number>(a: Sparse<R, C>): Mat<R, C> {
  checkSparse('sparse.toDense', a)
  const { rows, cols, colStarts, rowIndices, values }: AnySparse = a
  const data = newFloats('sparse.toDense', rows * cols)
  for (let j = 0; j < cols; j++) {
    for (let p = colStarts[j]; p < colStarts[j + 1]; p++) data[rowIndices[p] + j * rows] = values[p]
  }
  return { rows, cols, data } satisfies AnyMat as never
}

function fromCompressed(
  operation: string,
  line: 'row' | 'column',
  rows: number,
  cols: number,
  arrays: Compressed,
): AnySparse {
  checkSparseSizes(operation, rows, cols)
  const values = asFloats(operation, arrays?.data)
  const byRows = line === 'row'
  checkListLength(operation, 'indices', arrays.indices, values.length)
  checkStarts(operation, line, arrays.indptr, byRows ? rows : cols, values.length)
  const outer = expandStarts(arrays.indptr)
  const placeOf = (k: number): string => `in ${line} ${outer[k]}`
  return byRows
    ? compress(rows, cols, outer, copyOfIndices(operation, 'column', arrays.indices, cols, placeOf), values)
    : compress(rows, cols, copyOfIndices(operation, 'row', arrays.indices, rows, placeOf), outer, values)
}

/**
 * A matrix from compressed rows. A row's entries may come in any order, and repeats are summed.
 *
 * @throws {@link DimensionError} if an index is out of range, or the arrays disagree.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromCsr(2, 3, { indptr: [0, 2, 3], indices: [0, 2, 1], data: [1, 2, 3] })
 * console.log(sparse.row(a, 0)) // => [ 1, 0, 2 ]
 * ```
 */
export function fromCsr<R extends number, C extends number>(
  rows: Size<R>,
  cols: Size<C>,
  arrays: Compressed,
): Sparse<R, C> {
  return fromCompressed('sparse.fromCsr', 'row', rows, cols, arrays) as never
}

/**
 * A matrix from compressed columns. A column's entries may come in any order, and repeats are summed.
 *
 * @throws {@link DimensionError} if an index is out of range, or the arrays disagree.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromCsc(2, 2, { indptr: [0, 1, 3], indices: [0, 0, 1], data: [1, 2, 3] })
 * console.log(sparse.col(a, 1)) // => [ 2, 3 ]
 * ```
 */
export function fromCsc<R extends number, C extends number>(
  rows: Size<R>,
  cols: Size<C>,
  arrays: Compressed,
): Sparse<R, C> {
  return fromCompressed('sparse.fromCsc', 'column', rows, cols, arrays) as never
}

/**
 * The compressed rows of a matrix. Its compressed columns are its own `colStarts`, `rowIndices` and `values`.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDense(mat.of([[1, 2], [0, 3]]))
 * const { indptr, indices } = sparse.toCsr(a)
 * console.log([...indptr], [...indices]) // => [ 0, 2, 3 ] [ 0, 1, 1 ]
 * ```
 */
export function toCsr(a: AnySparse): Compressed<Int32Array, Float64Array> {
  checkSparse('sparse.toCsr', a)
  const { colStarts, rowIndices, values } = transposed(a)
  return { indptr: colStarts, indices: rowIndices, data: values }
}

/** The stored entries, column by column. */
export function toTriplets(a: AnySparse): Triplets {
  checkSparse('sparse.toTriplets', a)
  return { i: a.rowIndices.slice(), j: expandStarts(a.colStarts), values: a.values.slice() }
}

/**
 * Whether `value` is a well-formed sparse matrix of this shape, such as one that came through `postMessage`.
 *
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const message: unknown = structuredClone(sparse.identity(3))
 * if (sparse.hasShape(message, 3, 3)) console.log(sparse.apply(message, [1, 2, 3])) // => [ 1, 2, 3 ]
 * ```
 */
export function hasShape<R extends number, C extends number, Value = unknown>(
  value: Value | AnySparse,
  rows: Size<R>,
  cols: Size<C>,
): value is Sparse<R, C> & OneSided<R, Value> & OneSided<C, Value> {
  checkSparseSizes('sparse.hasShape', rows, cols)
  const a = value as AnySparse
  try {
    checkSparse('sparse.hasShape', a)
  } catch {
    return false
  }
  return a.rows === rows && a.cols === cols
}
