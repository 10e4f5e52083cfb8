// Element-wise arithmetic. Each function checks its shapes, and `out` may be one of its inputs.
import type { AnyMat, Mat, MatData } from '@shapewise/dim'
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
 * The sum of two matrices.
 *
 * @throws {@link DimensionError} if the shapes differ, as every element-wise function does.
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

/** `a` less `b`. */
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

/** `a + b * factor`. */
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

/** The matrix a fraction `t` of the way from `a` to `b`, element by element. */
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

/** Each element times a number. */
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

/** Each element with its sign changed. Zeros stay positive. */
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

/** The element-wise (Hadamard) product. The matrix product is `mul`. */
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

/** The element-wise quotient. */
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

/** The result of a function for each element, taken column by column. */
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
  loops.mapMatrixInto(a.data, a.rows, f, values)
  if (values !== result.data) copyInto(values, result.data)
  return result
}
