import type { AnyMat, Mat, MatData } from '@shapewise/dim'
import { mapMatrices } from '../core/callbacks.generated.js'
import { checkFunction, checkMatrix, checkShape } from '../core/checks.js'
import { copyInto, matrixResult, newData } from '../core/storage.js'
import type { MatIn, OutArgument, Returned, StoredIn } from '../core/types.js'

/**
 * The result of a function for each pair of elements, taken column by column.
 *
 * @throws {@link DimensionError} if the shapes differ.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const gradient = mat.of([[5, 6, 7]])
 * const input = mat.of([[1, -1, 2]])
 * console.log(mat.toRows(mat.map2(gradient, input, (g, x) => (x > 0 ? g : 0)))) // => [ [ 5, 0, 7 ] ]
 * ```
 */
export function map2<
  R extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, C> & StoredIn<Data>,
  b: Mat<NoInfer<R>, NoInfer<C>>,
  f: (x: number, y: number, row: number, col: number) => number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function map2(
  a: AnyMat,
  b: AnyMat,
  f: (x: number, y: number, row: number, col: number) => number,
  out?: AnyMat,
): AnyMat {
  checkMatrix('mat.map2', a)
  const { rows, cols, data } = a
  checkShape('mat.map2', b, rows, cols)
  checkFunction('mat.map2', f)
  const result = matrixResult('mat.map2', rows, cols, a, out)
  // `out` waits until the last call has returned, so that a throw leaves it whole.
  const values = out === undefined ? result.data : newData('mat.map2', data.length, false)
  mapMatrices(data, b.data, rows, f, values)
  if (values !== result.data) copyInto(values, result.data)
  return result
}
