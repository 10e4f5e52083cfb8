// Operations entry by entry. Only `filter` drops an entry: one that becomes 0 stays, so that the pattern of a
// result never depends on the values, and a factor can be reused.
import { type AnySparse, DimensionError, type Sparse, type VecLike } from '@shapewise/dim'
import {
  checkFunction,
  checkLength,
  checkNumber,
  checkSparse,
  shapeOf,
  trimmed,
} from '@shapewise/dim/internal'
import { asFloats } from '../core/checks.js'
import { newSparse, withValues } from '../core/storage.js'
import { rescale } from '../core/vectors.js'

function areEqual(first: Int32Array, second: Int32Array): boolean {
  if (first === second) return true
  if (first.length !== second.length) return false
  for (let k = 0; k < first.length; k++) if (first[k] !== second[k]) return false
  return true
}

/** A + factor · B, on the union of their patterns. */
export function merged(operation: string, a: AnySparse, b: AnySparse, factor: number): AnySparse {
  checkSparse(operation, a)
  checkSparse(operation, b)
  const { rows, cols } = a
  if (b.rows !== rows || b.cols !== cols) throw new DimensionError(operation, shapeOf(a), shapeOf(b))
  if (areEqual(a.colStarts, b.colStarts) && areEqual(a.rowIndices, b.rowIndices)) {
    const sums = a.values.slice()
    for (let p = 0; p < sums.length; p++) sums[p] += factor * b.values[p]
    return withValues(a, sums)
  }
  const result = newSparse(operation, rows, cols, a.values.length + b.values.length)
  const { colStarts, rowIndices, values } = result
  for (let j = 0, p = 0, q = 0, count = 0; j < cols; j++) {
    const endOfA = a.colStarts[j + 1]
    const endOfB = b.colStarts[j + 1]
    while (p < endOfA || q < endOfB) {
      const rowOfA = p < endOfA ? a.rowIndices[p] : rows
      const rowOfB = q < endOfB ? b.rowIndices[q] : rows
      rowIndices[count] = Math.min(rowOfA, rowOfB)
      values[count++] =
        (rowOfA <= rowOfB ? a.values[p++] : 0) + (rowOfB <= rowOfA ? factor * b.values[q++] : 0)
    }
    colStarts[j + 1] = count
  }
  return trimmed(result)
}

/**
 * Adds two matrices.
 *
 * @throws {@link DimensionError} if their shapes differ.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * console.log(sparse.diagonal(sparse.add(sparse.diag([4, 5]), sparse.identity(2)))) // => [ 5, 6 ]
 * ```
 */
export function add<R extends number, C extends number>(
  a: Sparse<R, C>,
  b: Sparse<NoInfer<R>, NoInfer<C>>,
): Sparse<R, C> {
  return merged('sparse.add', a, b, 1) as never
}

/**
 * Subtracts `b` from `a`.
 *
 * @throws {@link DimensionError} if their shapes differ.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * console.log(sparse.diagonal(sparse.sub(sparse.diag([4, 5]), sparse.identity(2)))) // => [ 3, 4 ]
 * ```
 */
export function sub<R extends number, C extends number>(
  a: Sparse<R, C>,
  b: Sparse<NoInfer<R>, NoInfer<C>>,
): Sparse<R, C> {
  return merged('sparse.sub', a, b, -1) as never
}

/**
 * Adds `factor` times `b` to `a`.
 *
 * @throws {@link DimensionError} if their shapes differ.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const shifted = sparse.addScaled(sparse.diag([4, 5]), sparse.identity(2), -0.5)
 * console.log(sparse.diagonal(shifted)) // => [ 3.5, 4.5 ]
 * ```
 */
export function addScaled<R extends number, C extends number>(
  a: Sparse<R, C>,
  b: Sparse<NoInfer<R>, NoInfer<C>>,
  factor: number,
): Sparse<R, C> {
  checkNumber('sparse.addScaled', factor)
  return merged('sparse.addScaled', a, b, factor) as never
}

/**
 * Multiplies every entry by `factor`.
 *
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * console.log(sparse.diagonal(sparse.scale(sparse.identity(2), 3))) // => [ 3, 3 ]
 * ```
 */
export function scale<R extends number, C extends number>(a: Sparse<R, C>, factor: number): Sparse<R, C> {
  checkSparse('sparse.scale', a)
  checkNumber('sparse.scale', factor)
  const values = a.values.slice()
  rescale(values, factor)
  return withValues(a, values) as never
}

/** Each entry times the factor of its row and that of its column. Either list may be left out. */
export function scaled(
  a: AnySparse,
  byRow: Float64Array | undefined,
  byCol: Float64Array | undefined,
): AnySparse {
  const { cols, colStarts, rowIndices } = a
  const values = a.values.slice()
  if (byRow) for (let p = 0; p < values.length; p++) values[p] *= byRow[rowIndices[p]]
  if (byCol) for (let j = 0, p = 0; j < cols; j++) for (; p < colStarts[j + 1]; p++) values[p] *= byCol[j]
  return withValues(a, values)
}

/**
 * Multiplies each row by its own factor.
 *
 * @throws {@link DimensionError} unless there is a factor for each row.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDense(mat.of([[1, 2], [0, 3]]))
 * console.log(sparse.col(sparse.scaleRows(a, [10, 100]), 1)) // => [ 20, 300 ]
 * ```
 */
export function scaleRows<R extends number, C extends number, N extends R = R>(
  a: Sparse<R, C> & { readonly rows: NoInfer<N> },
  factors: VecLike<N>,
): Sparse<R, C> {
  checkSparse('sparse.scaleRows', a)
  checkLength('sparse.scaleRows', factors, a.rows)
  return scaled(a, asFloats('sparse.scaleRows', factors), undefined) as never
}

/**
 * Multiplies each column by its own factor.
 *
 * @throws {@link DimensionError} unless there is a factor for each column.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDense(mat.of([[1, 2], [0, 3]]))
 * console.log(sparse.row(sparse.scaleCols(a, [10, 100]), 0)) // => [ 10, 200 ]
 * ```
 */
export function scaleCols<R extends number, C extends number, N extends C = C>(
  a: Sparse<R, C> & { readonly cols: NoInfer<N> },
  factors: VecLike<N>,
): Sparse<R, C> {
  checkSparse('sparse.scaleCols', a)
  checkLength('sparse.scaleCols', factors, a.cols)
  return scaled(a, undefined, asFloats('sparse.scaleCols', factors)) as never
}

/**
 * The matrix of `f` at each stored entry. It is not called for the others, which stay 0.
 *
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const squares = sparse.map(sparse.diag([4, 5]), (value) => value ** 2)
 * console.log(sparse.diagonal(squares)) // => [ 16, 25 ]
 * ```
 */
export function map<R extends number, C extends number>(
  a: Sparse<R, C>,
  f: (value: number, row: number, col: number) => number,
): Sparse<R, C> {
  checkSparse('sparse.map', a)
  checkFunction('sparse.map', f)
  const values = new Float64Array(a.values.length)
  for (let j = 0, p = 0; j < a.cols; j++) {
    for (; p < a.colStarts[j + 1]; p++) {
      const value = f(a.values[p], a.rowIndices[p], j)
      checkNumber('sparse.map', value)
      values[p] = value
    }
  }
  return withValues(a, values) as never
}

/** As {@link filter}, for arguments that are already checked. */
export function filtered(
  a: AnySparse,
  keep: (value: number, row: number, col: number) => unknown,
): AnySparse {
  const result = newSparse('sparse.filter', a.rows, a.cols, a.values.length)
  for (let j = 0, p = 0, count = 0; j < a.cols; j++) {
    for (; p < a.colStarts[j + 1]; p++) {
      if (!keep(a.values[p], a.rowIndices[p], j)) continue
      result.rowIndices[count] = a.rowIndices[p]
      result.values[count++] = a.values[p]
    }
    result.colStarts[j + 1] = count
  }
  return trimmed(result)
}

/**
 * The matrix of those stored entries that pass a test.
 *
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDiagonals(3, 3, { [-1]: 1, 0: [2, 0, 2], 1: 1 })
 * const lowerTriangle = sparse.filter(a, (_, row, col) => row >= col)
 * console.log(sparse.filter(a, (value) => value !== 0).values.length) // => 6
 * ```
 */
export function filter<R extends number, C extends number>(
  a: Sparse<R, C>,
  keep: (value: number, row: number, col: number) => boolean,
): Sparse<R, C> {
  checkSparse('sparse.filter', a)
  checkFunction('sparse.filter', keep)
  return filtered(a, keep) as never
}
