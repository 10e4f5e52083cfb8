// The smallest and largest elements of each row or column, and where they lie.
import type { AnyMat, Mat, Vec } from '@shapewise/dim'
import { checkMatrix } from '../core/checks.js'
import { beats, checkNotEmpty, indexOfExtreme, type Sign } from '../core/extremes.js'
import { newVector } from '../core/storage.js'

interface Extremes {
  readonly values: number[]
  readonly indices: number[]
}

/** All the rows advance together, so that the data is read in the order in which it is stored. */
function ofRows(operation: string, sign: Sign, { rows, cols, data }: AnyMat): Extremes {
  const values = newVector(operation, rows).fill(-sign * Number.POSITIVE_INFINITY)
  const indices = newVector(operation, rows)
  for (let j = 0, at = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++, at++) {
      if (beats(sign, data[at], values[i])) {
        values[i] = data[at]
        indices[i] = j
      }
    }
  }
  return { values, indices }
}

function ofCols(operation: string, sign: Sign, { rows, cols, data }: AnyMat): Extremes {
  const values = newVector(operation, cols).fill(-sign * Number.POSITIVE_INFINITY)
  const indices = newVector(operation, cols)
  for (let j = 0; j < cols && rows > 0; j++) {
    indices[j] = indexOfExtreme(sign, data, j * rows, rows)
    values[j] = data[indices[j] + j * rows]
  }
  return { values, indices }
}

function valuesOf(operation: string, search: typeof ofRows, sign: Sign, a: AnyMat): number[] {
  checkMatrix(operation, a)
  return search(operation, sign, a).values
}

function indicesOf(operation: string, search: typeof ofRows, sign: Sign, a: AnyMat): number[] {
  checkMatrix(operation, a)
  const { indices } = search(operation, sign, a)
  if (indices.length > 0) checkNotEmpty(operation, a.data.length)
  return indices
}

function locate(operation: string, sign: Sign, a: AnyMat): [row: number, col: number] {
  checkMatrix(operation, a)
  checkNotEmpty(operation, a.data.length)
  const index = indexOfExtreme(sign, a.data, 0, a.data.length)
  return [index % a.rows, Math.floor(index / a.rows)]
}

/**
 * The row and column of the smallest element, or of a NaN. Of several, it is the first column by column.
 *
 * @throws {@link DimensionError} if there are no elements.
 */
export function argmin(a: AnyMat): [row: number, col: number] {
  return locate('mat.argmin', -1, a)
}

/**
 * The row and column of the largest element, or of a NaN. Of several, it is the first column by column.
 *
 * @throws {@link DimensionError} if there are no elements.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.argmax(mat.of([[1, 2, 9], [4, 5, 6]]))) // => [ 0, 2 ]
 * ```
 */
export function argmax(a: AnyMat): [row: number, col: number] {
  return locate('mat.argmax', 1, a)
}

/** The smallest element of each row, and `Infinity` for an empty one. */
export function rowMins<R extends number, C extends number>(a: Mat<R, C>): Vec<R> {
  return valuesOf('mat.rowMins', ofRows, -1, a) as never
}

/** The largest element of each row, and `-Infinity` for an empty one. */
export function rowMaxes<R extends number, C extends number>(a: Mat<R, C>): Vec<R> {
  return valuesOf('mat.rowMaxes', ofRows, 1, a) as never
}

/** The smallest element of each column, and `Infinity` for an empty one. */
export function colMins<R extends number, C extends number>(a: Mat<R, C>): Vec<C> {
  return valuesOf('mat.colMins', ofCols, -1, a) as never
}

/** The largest element of each column, and `-Infinity` for an empty one. */
export function colMaxes<R extends number, C extends number>(a: Mat<R, C>): Vec<C> {
  return valuesOf('mat.colMaxes', ofCols, 1, a) as never
}

/**
 * For each row, the column of its first smallest element, or of its first NaN.
 *
 * @throws {@link DimensionError} if the rows are empty.
 */
export function rowArgmins<R extends number, C extends number>(a: Mat<R, C>): Vec<R> {
  return indicesOf('mat.rowArgmins', ofRows, -1, a) as never
}

/**
 * For each row, the column of its first largest element, or of its first NaN.
 *
 * @throws {@link DimensionError} if the rows are empty.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const scores = mat.of([[0.1, 0.7, 0.2], [0.8, 0.1, 0.1]])
 * console.log(mat.rowArgmaxes(scores)) // => [ 1, 0 ]
 * ```
 */
export function rowArgmaxes<R extends number, C extends number>(a: Mat<R, C>): Vec<R> {
  return indicesOf('mat.rowArgmaxes', ofRows, 1, a) as never
}

/**
 * For each column, the row of its first smallest element, or of its first NaN.
 *
 * @throws {@link DimensionError} if the columns are empty.
 */
export function colArgmins<R extends number, C extends number>(a: Mat<R, C>): Vec<C> {
  return indicesOf('mat.colArgmins', ofCols, -1, a) as never
}

/**
 * For each column, the row of its first largest element, or of its first NaN.
 *
 * @throws {@link DimensionError} if the columns are empty.
 */
export function colArgmaxes<R extends number, C extends number>(a: Mat<R, C>): Vec<C> {
  return indicesOf('mat.colArgmaxes', ofCols, 1, a) as never
}
