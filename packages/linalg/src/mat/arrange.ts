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
import { copyInto, matrixResult, mayOverlap } from '../core/storage.js'
import type { MatIn, MayEqual, OutArgument, Returned, StoredIn } from '../core/types.js'
import { transposeUnrolled } from './arrange.generated.js'

import { transposeInto } from './loops.generated.js'

/** The matrix whose rows are the columns of `a`. */
export function transpose<
  R extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<C, R> = MatIn<Data, C, R>,
  Given = Out,
>(a: Mat<R, C> & StoredIn<Data>, ...out: OutArgument<Out, Given>): Returned<Out, Given, MatIn<Data, C, R>>
export function transpose(a: AnyMat, out?: AnyMat): AnyMat {
  return transposeUnrolled(a, out) ?? transposeAny(a, out)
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
