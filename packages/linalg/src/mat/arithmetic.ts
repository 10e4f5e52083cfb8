// Element-wise arithmetic. Each function checks its shapes, and `out` may be one of its inputs.
import type { AnyMat, Mat, MatData } from '@shapewise/dim'
import { checkFunction, checkMatrix, checkNumber, checkShape } from '../core/checks.js'
import { copyInto, matrixResult, newData } from '../core/storage.js'
import type { MatIn, OutArgument, Returned, StoredIn } from '../core/types.js'
import * as kernels from './elementwise.generated.js'

/** Checks the operands, and gives the matrix to write to. */
function resultOf(operation: string, a: AnyMat, b: AnyMat, out: AnyMat | undefined): AnyMat {
  checkMatrix(operation, a)
  checkShape(operation, b, a.rows, a.cols)
  return matrixResult(operation, a.rows, a.cols, a, out)
}

function combine(
  operation: string,
  a: AnyMat,
  alpha: number,
  b: AnyMat,
  beta: number,
  out: AnyMat | undefined,
): AnyMat {
  checkNumber(operation, beta)
  const result = resultOf(operation, a, b, out)
  kernels.combine(a.data, b.data, result.data, alpha, beta)
  return result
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
  return combine('mat.add', a, 1, b, 1, out)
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
  return combine('mat.sub', a, 1, b, -1, out)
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
  return combine('mat.addScaled', a, 1, b, factor, out)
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
  return combine('mat.lerp', a, 1 - t, b, t, out)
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
  const result = resultOf('mat.scale', a, a, out)
  kernels.scale(a.data, result.data, factor)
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
  const result = resultOf('mat.negate', a, a, out)
  kernels.negate(a.data, result.data)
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
  const result = resultOf('mat.mulElements', a, b, out)
  kernels.multiply(a.data, b.data, result.data)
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
  const result = resultOf('mat.divElements', a, b, out)
  kernels.divide(a.data, b.data, result.data)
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
  const result = resultOf('mat.map', a, a, out)
  checkFunction('mat.map', f)
  const { rows, cols, data } = a
  // `out` waits until the last call has returned, so that a throw leaves it whole.
  const values = out === undefined ? result.data : newData('mat.map', data.length, false)
  for (let j = 0, at = 0; j < cols; j++) {
    for (let i = 0; i < rows; i++, at++) {
      const value = f(data[at], i, j)
      checkNumber('mat.map', value)
      values[at] = value
    }
  }
  if (values !== result.data) copyInto(values, result.data)
  return result
}
