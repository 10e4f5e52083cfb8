// Matrices made by moving elements about.
import {
  type AnyMat,
  checkSize,
  DimensionError,
  type Mat,
  type MatData,
  type Mul,
  type Require,
  type Size,
} from '@shapewise/dim'
import { checkMatrix, shapeOf } from '../core/checks.js'
import { callApart } from '../core/small.js'
import { copyInto, matrixResult, mayOverlap } from '../core/storage.js'
import type { MatIn, MayEqual, OutArgument, Returned, StoredIn } from '../core/types.js'
import { transposeUnrolled } from './arrange.generated.js'

import { transposeInto } from './loops.generated.js'

/**
 * Transposes a matrix: its columns become rows.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2, 3], [4, 5, 6]])
 * console.log(mat.toRows(mat.transpose(a))) // => [ [ 1, 4 ], [ 2, 5 ], [ 3, 6 ] ]
 * ```
 */
export function transpose<
  R extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<C, R> = MatIn<Data, C, R>,
  Given = Out,
>(a: Mat<R, C> & StoredIn<Data>, ...out: OutArgument<Out, Given>): Returned<Out, Given, MatIn<Data, C, R>>
export function transpose(a: AnyMat, out?: AnyMat): AnyMat {
  return transposeUnrolled(a, out) ?? callApart(transposeAny, a, out)
}

function transposeAny(a: AnyMat, out: AnyMat | undefined): AnyMat {
  checkMatrix('mat.transpose', a)
  const { rows, cols }: AnyMat = a
  const result = matrixResult('mat.transpose', cols, rows, a, out)
  const target = result.data
  const source = out !== undefined && mayOverlap(a.data, target) ? a.data.slice() : a.data
  transposeInto(source, rows, cols, target)
  return result
}

/**
 * A copy with another shape. The elements keep their order, column by column, as with numpy's `order='F'`.
 *
 * @throws {@link DimensionError} if the number of elements would change.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(mat.reshape(mat.of([[1, 2, 3, 4]]), 2, 2))) // => [ [ 1, 3 ], [ 2, 4 ] ]
 * ```
 */
export function reshape<
  R extends number,
  C extends number,
  Data extends MatData,
  Rows extends number,
  Cols extends number,
>(
  a: Mat<R, C> & StoredIn<Data>,
  rows: Size<Rows>,
  cols: Size<Cols> &
    Require<MayEqual<Mul<R, C>, Mul<Rows, Cols>>, `cannot reshape ${R}x${C} to ${Rows}x${Cols}`>,
): MatIn<Data, Rows, Cols> {
  checkMatrix('mat.reshape', a)
  checkSize('mat.reshape', rows)
  checkSize('mat.reshape', cols)
  const { length } = a.data
  if (rows * cols !== length) {
    const counts = `${length} and ${rows * cols} elements differ`
    const problem = `cannot reshape ${shapeOf(a)} to ${shapeOf({ rows, cols })}: ${counts}`
    throw new DimensionError('mat.reshape', length, rows * cols, problem)
  }
  const result = matrixResult('mat.reshape', rows, cols, a)
  copyInto(a.data, result.data)
  return result as never
}
