// A vector applied to every row or every column, as in centering and scaling a table.
import type { AnyMat, Mat, MatData, VecLike } from '@shapewise/dim'
import { checkLength, checkMatrix } from '../core/checks.js'
import { scaleInto } from '../core/elementwise.generated.js'
import { gather, matrixResult } from '../core/storage.js'
import type { MatIn, OutArgument, Returned, StoredIn } from '../core/types.js'
import { addToEachColumn, addToEachRow, multiplyEachColumn, multiplyEachRow } from './loops.generated.js'

/** `v` has one number for each of the rows or the columns of `a`, as `axis` says. */
function broadcast(
  operation: string,
  a: AnyMat,
  sign: '+' | '-' | '*',
  v: ArrayLike<number>,
  axis: 'rows' | 'cols',
  out: AnyMat | undefined,
): AnyMat {
  checkMatrix(operation, a)
  checkLength(operation, v, a[axis])
  const { rows, cols, data } = a
  const result = matrixResult(operation, rows, cols, a, out)
  // `v` is copied so that the loops meet one kind of array, and so that writing to `out` cannot change it.
  const numbers = gather(operation, v, 0, a[axis])
  if (sign === '-') scaleInto(numbers, -1, numbers)
  if (axis === 'cols' && sign === '*') multiplyEachRow(data, rows, numbers, result.data)
  else if (axis === 'cols') addToEachRow(data, rows, numbers, result.data)
  else if (sign === '*') multiplyEachColumn(data, numbers, result.data)
  else addToEachColumn(data, numbers, result.data)
  return result
}

/**
 * Adds a vector to each row.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.toRows(mat.addToRows(a, [10, 20]))) // => [ [ 11, 22 ], [ 13, 24 ] ]
 * ```
 */
export function addToRows<
  R extends number,
  C extends number,
  Data extends MatData,
  N extends C = C,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, C> & StoredIn<Data> & { readonly cols: NoInfer<N> },
  row: VecLike<N>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function addToRows(a: AnyMat, row: VecLike<number>, out?: AnyMat): AnyMat {
  return broadcast('mat.addToRows', a, '+', row, 'cols', out)
}

/**
 * Adds a vector to each column.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.toRows(mat.addToCols(a, [10, 20]))) // => [ [ 11, 12 ], [ 23, 24 ] ]
 * ```
 */
export function addToCols<
  R extends number,
  C extends number,
  Data extends MatData,
  N extends R = R,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, C> & StoredIn<Data> & { readonly rows: NoInfer<N> },
  col: VecLike<N>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function addToCols(a: AnyMat, col: VecLike<number>, out?: AnyMat): AnyMat {
  return broadcast('mat.addToCols', a, '+', col, 'rows', out)
}

/**
 * Subtracts a vector from each row.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const table = mat.of([[1, 10], [3, 30]])
 * const centered = mat.subFromRows(table, mat.colMeans(table))
 * ```
 */
export function subFromRows<
  R extends number,
  C extends number,
  Data extends MatData,
  N extends C = C,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, C> & StoredIn<Data> & { readonly cols: NoInfer<N> },
  row: VecLike<N>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function subFromRows(a: AnyMat, row: VecLike<number>, out?: AnyMat): AnyMat {
  return broadcast('mat.subFromRows', a, '-', row, 'cols', out)
}

/**
 * Subtracts a vector from each column.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2, 3], [4, 5, 6]])
 * console.log(mat.toRows(mat.subFromCols(a, mat.rowMeans(a)))) // => [ [ -1, 0, 1 ], [ -1, 0, 1 ] ]
 * ```
 */
export function subFromCols<
  R extends number,
  C extends number,
  Data extends MatData,
  N extends R = R,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, C> & StoredIn<Data> & { readonly rows: NoInfer<N> },
  col: VecLike<N>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function subFromCols(a: AnyMat, col: VecLike<number>, out?: AnyMat): AnyMat {
  return broadcast('mat.subFromCols', a, '-', col, 'rows', out)
}

/**
 * Multiplies each row by its own factor: `diag(factors) · a` without the product.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.toRows(mat.scaleRows(a, [1, 10]))) // => [ [ 1, 2 ], [ 30, 40 ] ]
 * ```
 */
export function scaleRows<
  R extends number,
  C extends number,
  Data extends MatData,
  N extends R = R,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, C> & StoredIn<Data> & { readonly rows: NoInfer<N> },
  factors: VecLike<N>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function scaleRows(a: AnyMat, factors: VecLike<number>, out?: AnyMat): AnyMat {
  return broadcast('mat.scaleRows', a, '*', factors, 'rows', out)
}

/**
 * Multiplies each column by its own factor: `a · diag(factors)` without the product.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.toRows(mat.scaleCols(a, [1, 10]))) // => [ [ 1, 20 ], [ 3, 40 ] ]
 * ```
 */
export function scaleCols<
  R extends number,
  C extends number,
  Data extends MatData,
  N extends C = C,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, C> & StoredIn<Data> & { readonly cols: NoInfer<N> },
  factors: VecLike<N>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function scaleCols(a: AnyMat, factors: VecLike<number>, out?: AnyMat): AnyMat {
  return broadcast('mat.scaleCols', a, '*', factors, 'cols', out)
}
