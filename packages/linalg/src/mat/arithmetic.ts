// Element-wise arithmetic. Each function checks its shapes, and `out` may be one of its inputs.
import type { AnyMat, Mat, MatData } from '@shapewise/dim'
import { mapMatrix } from '../core/callbacks.generated.js'
import { checkFunction, checkMatrix, checkNumber, checkShape } from '../core/checks.js'
import * as loops from '../core/elementwise.generated.js'
import { copyInto, matrixResult, newData } from '../core/storage.js'
import type { MatIn, OutArgument, Returned, StoredIn } from '../core/types.js'

/** Checks the operands, and gives the matrix to write to. */
function checkedResult(operation: string, a: AnyMat, b: AnyMat, out: AnyMat | undefined): AnyMat {
  checkMatrix(operation, a)
  checkShape(operation, b, a.rows, a.cols)
  return matrixResult(operation, a.rows, a.cols, a, out)
}

/**
 * Adds two matrices.
 *
 * @throws {@link DimensionError} if the shapes differ, as every element-wise function does.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.toRows(mat.add(a, mat.identity(2)))) // => [ [ 2, 2 ], [ 3, 5 ] ]
 * ```
 */
export function add<
  R extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, C> & StoredIn<Data>,
  b: Mat<NoInfer<R>, NoInfer<C>>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function add(a: AnyMat, b: AnyMat, out?: AnyMat): AnyMat {
  const result = checkedResult('mat.add', a, b, out)
  loops.addInto(a.data, b.data, result.data)
  return result
}

/**
 * Subtracts `b` from `a`.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.toRows(mat.sub(a, mat.identity(2)))) // => [ [ 0, 2 ], [ 3, 3 ] ]
 * ```
 */
export function sub<
  R extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, C> & StoredIn<Data>,
  b: Mat<NoInfer<R>, NoInfer<C>>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function sub(a: AnyMat, b: AnyMat, out?: AnyMat): AnyMat {
  const result = checkedResult('mat.sub', a, b, out)
  loops.subInto(a.data, b.data, result.data)
  return result
}

/**
 * Adds a multiple of `b` to `a`: `a + b * factor`.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.toRows(mat.addScaled(a, mat.identity(2), 10))) // => [ [ 11, 2 ], [ 3, 14 ] ]
 * ```
 */
export function addScaled<
  R extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, C> & StoredIn<Data>,
  b: Mat<NoInfer<R>, NoInfer<C>>,
  factor: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function addScaled(a: AnyMat, b: AnyMat, factor: number, out?: AnyMat): AnyMat {
  checkNumber('mat.addScaled', factor)
  const result = checkedResult('mat.addScaled', a, b, out)
  loops.addScaledInto(a.data, b.data, factor, result.data)
  return result
}

/**
 * Interpolates linearly: gives the matrix a fraction `t` of the way from `a` to `b`, element by element.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(mat.lerp(mat.of([[0, 10]]), mat.of([[4, 30]]), 0.25))) // => [ [ 1, 15 ] ]
 * ```
 */
export function lerp<
  R extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, C> & StoredIn<Data>,
  b: Mat<NoInfer<R>, NoInfer<C>>,
  t: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function lerp(a: AnyMat, b: AnyMat, t: number, out?: AnyMat): AnyMat {
  checkNumber('mat.lerp', t)
  const result = checkedResult('mat.lerp', a, b, out)
  loops.lerpInto(a.data, b.data, t, result.data)
  return result
}

/**
 * Multiplies each element by a number.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.toRows(mat.scale(a, 10))) // => [ [ 10, 20 ], [ 30, 40 ] ]
 * ```
 */
export function scale<
  R extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, C> & StoredIn<Data>,
  factor: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function scale(a: AnyMat, factor: number, out?: AnyMat): AnyMat {
  checkNumber('mat.scale', factor)
  const result = checkedResult('mat.scale', a, a, out)
  loops.scaleInto(a.data, factor, result.data)
  return result
}

/**
 * Negates each element. Zeros stay positive.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(mat.negate(mat.of([[1, 0, -2]])))) // => [ [ -1, 0, 2 ] ]
 * ```
 */
export function negate<
  R extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(a: Mat<R, C> & StoredIn<Data>, ...out: OutArgument<Out, Given>): Returned<Out, Given, MatIn<Data, R, C>>
export function negate(a: AnyMat, out?: AnyMat): AnyMat {
  const result = checkedResult('mat.negate', a, a, out)
  loops.negateInto(a.data, result.data)
  return result
}

/**
 * Multiplies two matrices element by element (the Hadamard product). The matrix product is `mul`.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.toRows(mat.mulElements(a, a))) // => [ [ 1, 4 ], [ 9, 16 ] ]
 * ```
 */
export function mulElements<
  R extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, C> & StoredIn<Data>,
  b: Mat<NoInfer<R>, NoInfer<C>>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function mulElements(a: AnyMat, b: AnyMat, out?: AnyMat): AnyMat {
  const result = checkedResult('mat.mulElements', a, b, out)
  loops.mulInto(a.data, b.data, result.data)
  return result
}

/**
 * Divides `a` by `b`, element by element.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(mat.divElements(mat.of([[1, 6]]), mat.of([[2, 3]])))) // => [ [ 0.5, 2 ] ]
 * ```
 */
export function divElements<
  R extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, C> & StoredIn<Data>,
  b: Mat<NoInfer<R>, NoInfer<C>>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function divElements(a: AnyMat, b: AnyMat, out?: AnyMat): AnyMat {
  const result = checkedResult('mat.divElements', a, b, out)
  loops.divInto(a.data, b.data, result.data)
  return result
}

/**
 * The result of a function for each element, taken column by column.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * const upper = mat.map(a, (value, row, col) => (row <= col ? value : 0))
 * console.log(mat.toRows(upper)) // => [ [ 1, 2 ], [ 0, 4 ] ]
 * ```
 */
export function map<
  R extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, C> & StoredIn<Data>,
  f: (value: number, row: number, col: number) => number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function map(a: AnyMat, f: (value: number, row: number, col: number) => number, out?: AnyMat): AnyMat {
  const result = checkedResult('mat.map', a, a, out)
  checkFunction('mat.map', f)
  // `out` is written only after the last call, so that it is unchanged if one throws.
  const values = out === undefined ? result.data : newData('mat.map', a.data.length, false)
  mapMatrix(a.data, a.rows, f, values)
  if (values !== result.data) copyInto(values, result.data)
  return result
}
