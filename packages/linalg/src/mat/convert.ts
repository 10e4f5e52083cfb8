// The same matrix under another type, in other storage or as nested arrays.

import type { OneSided } from '@shapewise/dim'
import {
  type AnyMat,
  checkSize,
  type Mat,
  type Mat32,
  type Mat64,
  type MatData,
  type Size,
  type Tuple,
  type Vec,
} from '@shapewise/dim'
import { checkMatrix, checkShape, isStorage } from '../core/checks.js'
import { callApart } from '../core/small.js'
import { copyInto, matrixResult, newFloats } from '../core/storage.js'
import type { MatIn, MatOver, OutArgument, Returned, StoredIn } from '../core/types.js'
import { col, row } from './access.js'
import { copyUnrolled } from './arrange.generated.js'

/**
 * Checks a matrix's shape and returns the same object with that shape in its type. This is the way from one
 * kind of size (literal, named or unknown) to another.
 *
 * @throws {@link DimensionError} if the shape differs.
 * @example
 * ```ts
 * import { dim } from '@shapewise/dim'
 * import { mat } from '@shapewise/linalg'
 *
 * const table = mat.of(JSON.parse('[[1, 2], [3, 4], [5, 6]]') as number[][]) // Mat<number, number>
 * const x = mat.sized(table, dim('samples', table.rows), 2) // Mat<Dim<'samples'>, 2>
 * ```
 */
export function sized<R extends number, C extends number, Data extends MatData>(
  a: AnyMat & StoredIn<Data>,
  rows: Size<R>,
  cols: Size<C>,
): MatOver<Data, R, C> {
  checkSize('mat.sized', rows)
  checkSize('mat.sized', cols)
  checkShape('mat.sized', a, rows, cols)
  return a as never
}

/**
 * Whether a value is a well-formed matrix of this shape. See also {@link sized}.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const value: unknown = mat.zeros(2, 3)
 * if (mat.hasShape(value, 2, 3)) console.log(mat.row(value, 0)) // => [ 0, 0, 0 ]
 * ```
 */
export function hasShape<R extends number, C extends number, Value = unknown>(
  value: Value | AnyMat,
  rows: Size<R>,
  cols: Size<C>,
): value is Mat<R, C> & OneSided<R, Value> & OneSided<C, Value> {
  checkSize('mat.hasShape', rows)
  checkSize('mat.hasShape', cols)
  const a = value as Partial<AnyMat> | undefined
  return a?.rows === rows && a.cols === cols && isStorage(a.data) && a.data.length === rows * cols
}

/**
 * Copies a matrix to new storage, or to `out`.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.identity(2)
 * const before = mat.copy(a)
 * mat.set(a, 0, 0, 9)
 * console.log(mat.get(before, 0, 0)) // => 1
 * ```
 */
export function copy<
  R extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(a: Mat<R, C> & StoredIn<Data>, ...out: OutArgument<Out, Given>): Returned<Out, Given, MatIn<Data, R, C>>
export function copy(a: AnyMat, out?: AnyMat): AnyMat {
  return copyUnrolled(a, out) ?? callApart(copyAny, a, out)
}

function copyAny(a: AnyMat, out: AnyMat | undefined): AnyMat {
  checkMatrix('mat.copy', a)
  const { rows, cols, data }: AnyMat = a
  const result = matrixResult('mat.copy', rows, cols, a, out)
  copyInto(data, result.data)
  return result
}

function converted(operation: string, a: AnyMat, single: boolean): AnyMat {
  checkMatrix(operation, a)
  const data = newFloats(operation, a.data.length, single)
  copyInto(a.data, data)
  return { rows: a.rows, cols: a.cols, data }
}

/**
 * A copy in a `Float32Array`, whose `data` goes straight to WebGL or WebGPU.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.toFloat32(a).data) // => Float32Array(4) [ 1, 3, 2, 4 ]
 * ```
 */
export function toFloat32<R extends number, C extends number>(a: Mat<R, C>): Mat32<R, C, ArrayBuffer> {
  return converted('mat.toFloat32', a, true) as never
}

/**
 * A copy in a `Float64Array`, whatever its size.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.toFloat64(a).data) // => Float64Array(4) [ 1, 3, 2, 4 ]
 * ```
 */
export function toFloat64<R extends number, C extends number>(a: Mat<R, C>): Mat64<R, C> {
  return converted('mat.toFloat64', a, false) as never
}

/**
 * The rows as plain arrays: the form that `of` takes.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(mat.from(2, 2, [1, 2, 3, 4]))) // => [ [ 1, 3 ], [ 2, 4 ] ]
 * ```
 */
export function toRows<R extends number, C extends number>(a: Mat<R, C>): Tuple<Vec<C>, R> {
  checkMatrix('mat.toRows', a)
  return Array.from({ length: a.rows }, (_, i) => row(a, i)) as never
}

/**
 * The columns as plain arrays: the form that `fromCols` takes.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.toCols(a)) // => [ [ 1, 3 ], [ 2, 4 ] ]
 * ```
 */
export function toCols<R extends number, C extends number>(a: Mat<R, C>): Tuple<Vec<R>, C> {
  checkMatrix('mat.toCols', a)
  return Array.from({ length: a.cols }, (_, j) => col(a, j)) as never
}
