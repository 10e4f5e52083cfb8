// The smallest and largest elements of each row or column, and where they lie.
import type { AnyMat, Mat, Vec } from '@shapewise/dim'
import { locateRowExtremes } from '@shapewise/kernels/internal'
import { checkMatrix } from '../core/checks.js'
import { placeOfExtreme } from '../core/extremes.generated.js'
import { checkNotEmpty, type Sign } from '../core/extremes.js'
import { newVector } from '../core/storage.js'

type Axis = 'rows' | 'cols'

/** For each row or column, the place of its extreme along it. */
function placesOf(operation: string, axis: Axis, sign: Sign, a: AnyMat): number[] {
  const { rows, cols, data } = a
  const places = newVector(operation, a[axis])
  if (axis === 'rows') locateRowExtremes(operation, a, sign, places)
  else
    for (let j = 0; j < cols; j++) places[j] = placeOfExtreme(data, j * rows, (j + 1) * rows, sign) - j * rows
  return places
}

function valuesOf(operation: string, axis: Axis, sign: Sign, a: AnyMat): number[] {
  checkMatrix(operation, a)
  const { rows, data } = a
  const values = placesOf(operation, axis, sign, a)
  if (data.length === 0) return values.fill(-sign * Number.POSITIVE_INFINITY)
  for (let k = 0; k < values.length; k++)
    values[k] = data[axis === 'rows' ? k + values[k] * rows : values[k] + k * rows]
  return values
}

function indicesOf(operation: string, axis: Axis, sign: Sign, a: AnyMat): number[] {
  checkMatrix(operation, a)
  if (a[axis] > 0) checkNotEmpty(operation, a.data.length)
  return placesOf(operation, axis, sign, a)
}

function locate(operation: string, sign: Sign, a: AnyMat): [row: number, col: number] {
  checkMatrix(operation, a)
  checkNotEmpty(operation, a.data.length)
  const index = placeOfExtreme(a.data, 0, a.data.length, sign)
  return [index % a.rows, Math.floor(index / a.rows)]
}

/**
 * The row and column of the smallest element, or of a NaN. Of several, it is the first column by column.
 *
 * @throws {@link DimensionError} if there are no elements.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 8, 3], [7, 2, 9]])
 * console.log(mat.argmin(a)) // => [ 0, 0 ]
 * ```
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

/**
 * The smallest element of each row, and `Infinity` for an empty one.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 8, 3], [7, 2, 9]])
 * console.log(mat.rowMins(a)) // => [ 1, 2 ]
 * ```
 */
export function rowMins<R extends number, C extends number>(a: Mat<R, C>): Vec<R> {
  return valuesOf('mat.rowMins', 'rows', -1, a) as never
}

/**
 * The largest element of each row, and `-Infinity` for an empty one.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 8, 3], [7, 2, 9]])
 * console.log(mat.rowMaxes(a)) // => [ 8, 9 ]
 * ```
 */
export function rowMaxes<R extends number, C extends number>(a: Mat<R, C>): Vec<R> {
  return valuesOf('mat.rowMaxes', 'rows', 1, a) as never
}

/**
 * The smallest element of each column, and `Infinity` for an empty one.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 8, 3], [7, 2, 9]])
 * console.log(mat.colMins(a)) // => [ 1, 2, 3 ]
 * ```
 */
export function colMins<R extends number, C extends number>(a: Mat<R, C>): Vec<C> {
  return valuesOf('mat.colMins', 'cols', -1, a) as never
}

/**
 * The largest element of each column, and `-Infinity` for an empty one.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 8, 3], [7, 2, 9]])
 * console.log(mat.colMaxes(a)) // => [ 7, 8, 9 ]
 * ```
 */
export function colMaxes<R extends number, C extends number>(a: Mat<R, C>): Vec<C> {
  return valuesOf('mat.colMaxes', 'cols', 1, a) as never
}

/**
 * For each row, the column of its first smallest element, or of its first NaN.
 *
 * @throws {@link DimensionError} if the rows are empty.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 8, 3], [7, 2, 9]])
 * console.log(mat.rowArgmins(a)) // => [ 0, 1 ]
 * ```
 */
export function rowArgmins<R extends number, C extends number>(a: Mat<R, C>): Vec<R> {
  return indicesOf('mat.rowArgmins', 'rows', -1, a) as never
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
  return indicesOf('mat.rowArgmaxes', 'rows', 1, a) as never
}

/**
 * For each column, the row of its first smallest element, or of its first NaN.
 *
 * @throws {@link DimensionError} if the columns are empty.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 8, 3], [7, 2, 9]])
 * console.log(mat.colArgmins(a)) // => [ 0, 1, 0 ]
 * ```
 */
export function colArgmins<R extends number, C extends number>(a: Mat<R, C>): Vec<C> {
  return indicesOf('mat.colArgmins', 'cols', -1, a) as never
}

/**
 * For each column, the row of its first largest element, or of its first NaN.
 *
 * @throws {@link DimensionError} if the columns are empty.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 8, 3], [7, 2, 9]])
 * console.log(mat.colArgmaxes(a)) // => [ 1, 0, 1 ]
 * ```
 */
export function colArgmaxes<R extends number, C extends number>(a: Mat<R, C>): Vec<C> {
  return indicesOf('mat.colArgmaxes', 'cols', 1, a) as never
}
