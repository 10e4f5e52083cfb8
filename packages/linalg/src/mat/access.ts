// Elements, rows, columns and blocks. Indices count from 0, and what is read is a copy.
import {
  type AnyMat,
  checkIndex,
  checkSize,
  DimensionError,
  type Mat,
  type MatData,
  type Min,
  type Size,
  type Vec,
  type Within,
} from '@shapewise/dim'
import { checkMatrix, checkNumber, shapeOf } from '../core/checks.js'
import { callApart } from '../core/small.js'
import { checkStorage, gather, matrixResult, mayOverlap } from '../core/storage.js'
import type { MatIn, StoredIn } from '../core/types.js'
import { copyBlock, type Fits } from './blocks.js'

const isTyped = (data: MatData): boolean => data instanceof Float64Array || data instanceof Float32Array

const isIndex = (index: number, size: number): boolean =>
  Number.isInteger(index) && Number.isInteger(size) && index >= 0 && index < size

/** Whether the sizes of `a` include row `i` and column `j`. Its data is still to be checked. */
const hasPlace = (a: AnyMat, i: number, j: number): boolean =>
  a !== undefined && a !== null && isIndex(i, a.rows) && isIndex(j, a.cols)

function offsetOf(operation: string, a: AnyMat, i: number, j: number): number {
  checkMatrix(operation, a)
  checkIndex(operation, i, a.rows)
  checkIndex(operation, j, a.cols)
  return i + j * a.rows
}

function checkBlock(operation: string, a: AnyMat, i: number, j: number, rows: number, cols: number): void {
  checkMatrix(operation, a)
  checkSize(operation, i)
  checkSize(operation, j)
  checkSize(operation, rows)
  checkSize(operation, cols)
  if (i + rows > a.rows || j + cols > a.cols) {
    const received = `${shapeOf({ rows, cols })} at (${i}, ${j})`
    throw new DimensionError(operation, `a block inside ${shapeOf(a)}`, received)
  }
}

/**
 * The element in row `i` and column `j`.
 *
 * @throws {@link DimensionError} if an index is out of range, as every function that takes one does.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.get(a, 1, 0)) // => 3
 * ```
 */
export function get<R extends number, C extends number, I extends number, J extends number>(
  a: Mat<R, C>,
  i: Within<I, R>,
  j: Within<J, C>,
): number {
  if (hasPlace(a, i, j)) {
    const { rows, cols, data }: AnyMat = a
    // Plain and typed arrays are read on separate lines, as a line that has met many kinds is slow.
    if (Array.isArray(data) && data.length === rows * cols) return data[i + j * rows]
    if (isTyped(data) && data.length === rows * cols) return data[i + j * rows]
  }
  // The plus sign tells the engine that every result is a number, which it then need not allocate.
  return +callApart(getAny, a, i, j)
}

function getAny(a: AnyMat, i: number, j: number): number {
  const offset = offsetOf('mat.get', a, i, j)
  return a.data[offset]
}

/**
 * Writes one element of `target`, in place.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.zeros(2, 2)
 * mat.set(a, 0, 1, 5)
 * console.log(mat.toRows(a)) // => [ [ 0, 5 ], [ 0, 0 ] ]
 * ```
 */
export function set<R extends number, C extends number, I extends number, J extends number>(
  target: Mat<R, C>,
  i: Within<I, R>,
  j: Within<J, C>,
  value: number,
): void {
  if (hasPlace(target, i, j) && typeof value === 'number') {
    const { rows, cols, data }: AnyMat = target
    if (Array.isArray(data) && data.length === rows * cols) data[i + j * rows] = value
    else if (isTyped(data) && data.length === rows * cols) data[i + j * rows] = value
    else callApart(setAny, target, i, j, value)
  } else callApart(setAny, target, i, j, value)
}

function setAny(target: AnyMat, i: number, j: number, value: number): void {
  const offset = offsetOf('mat.set', target, i, j)
  checkStorage('mat.set', target.data)
  checkNumber('mat.set', value)
  target.data[offset] = value
}

/**
 * Row `i`, as a vector.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2, 3], [4, 5, 6]])
 * console.log(mat.row(a, 1)) // => [ 4, 5, 6 ]
 * ```
 */
export function row<R extends number, C extends number, I extends number>(
  a: Mat<R, C>,
  i: Within<I, R>,
): Vec<C> {
  checkMatrix('mat.row', a)
  checkIndex('mat.row', i, a.rows)
  return gather('mat.row', a.data, i, a.cols, a.rows) as never
}

/**
 * Column `j`, as a vector.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2, 3], [4, 5, 6]])
 * console.log(mat.col(a, 1)) // => [ 2, 5 ]
 * ```
 */
export function col<R extends number, C extends number, J extends number>(
  a: Mat<R, C>,
  j: Within<J, C>,
): Vec<R> {
  checkMatrix('mat.col', a)
  checkIndex('mat.col', j, a.cols)
  return gather('mat.col', a.data, j * a.rows, a.rows) as never
}

/**
 * The main diagonal, as a vector. `diag` goes the other way.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2, 3], [4, 5, 6]])
 * console.log(mat.diagonal(a)) // => [ 1, 5 ]
 * ```
 */
export function diagonal<R extends number, C extends number>(a: Mat<R, C>): Vec<Min<R, C>> {
  checkMatrix('mat.diagonal', a)
  return gather('mat.diagonal', a.data, 0, Math.min(a.rows, a.cols), a.rows + 1) as never
}

/**
 * The block of `rows` by `cols` whose first element is (i, j).
 *
 * @throws {@link DimensionError} if it reaches outside `a`.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const linear = mat.block(mat.identity(4), 0, 0, 3, 3) // Mat<3, 3>
 * ```
 */
export function block<
  R extends number,
  C extends number,
  Data extends MatData,
  I extends number,
  J extends number,
  Rows extends number,
  Cols extends number,
>(
  a: Mat<R, C> & StoredIn<Data>,
  i: Size<I>,
  j: Size<J>,
  rows: Size<Rows> & Fits<I, Rows, R, 'rows'>,
  cols: Size<Cols> & Fits<J, Cols, C, 'columns'>,
): MatIn<Data, Rows, Cols> {
  checkBlock('mat.block', a, i, j, rows, cols)
  const result = matrixResult('mat.block', rows, cols, a)
  copyBlock(rows, cols, a, i + j * a.rows, result, 0)
  return result as never
}

/**
 * Writes `source` into `target`, in place, with its first element at (i, j).
 *
 * @throws {@link DimensionError} if it reaches outside `target`.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.zeros(2, 3)
 * mat.setBlock(a, 1, 1, mat.of([[7, 8]]))
 * console.log(mat.toRows(a)) // => [ [ 0, 0, 0 ], [ 0, 7, 8 ] ]
 * ```
 */
export function setBlock<
  R extends number,
  C extends number,
  I extends number,
  J extends number,
  Rows extends number,
  Cols extends number,
>(
  target: Mat<R, C>,
  i: Size<I>,
  j: Size<J>,
  source: Mat<Rows, Cols> & Fits<I, Rows, R, 'rows'> & Fits<J, Cols, C, 'columns'>,
): void {
  checkMatrix('mat.setBlock', source)
  const { rows, cols, data } = source
  checkBlock('mat.setBlock', target, i, j, rows, cols)
  checkStorage('mat.setBlock', target.data)
  const from = mayOverlap(data, target.data) ? { rows, cols, data: data.slice() } : source
  copyBlock(rows, cols, from, 0, target, i + j * target.rows)
}
