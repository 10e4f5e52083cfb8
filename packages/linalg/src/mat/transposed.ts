// Products that read one operand as its transpose, without making the transpose.
import { type AnyMat, DimensionError, type Mat, type MatData, type Vec, type VecLike } from '@shapewise/dim'
import { innerProducts, multiply, multiplyTransposedVector } from '@shapewise/kernels/internal'
import { checkMatrix, shapeOf, vectorLength } from '../core/checks.js'
import { matrixResult, vectorResult } from '../core/storage.js'
import type { MatIn, OutArgument, Returned, StoredIn, VecOut } from '../core/types.js'

/** Up to this many columns, tall operands are quicker to stream past each other than to copy and pack. */
const NARROW = 64

function checkShared(operation: string, a: AnyMat, b: AnyMat, axis: 'rows' | 'cols'): void {
  checkMatrix(operation, a)
  checkMatrix(operation, b)
  if (a[axis] === b[axis]) return
  const product =
    axis === 'rows'
      ? `the transpose of ${shapeOf(a)} by ${shapeOf(b)}`
      : `${shapeOf(a)} by the transpose of ${shapeOf(b)}`
  const problem = `cannot multiply ${product}: ${a[axis]} and ${b[axis]} ${axis === 'rows' ? 'rows' : 'columns'} differ`
  throw new DimensionError(operation, a[axis], b[axis], problem)
}

function transposedView({ rows, cols, data }: AnyMat): AnyMat & { readonly transposed: true } {
  return { rows, cols, data, transposed: true }
}

/**
 * Multiplies the transpose of `a` by `b`, Aᵀ·B: the dot product of each column of `a` with each column of
 * `b`.
 *
 * @throws {@link DimensionError} if their numbers of rows differ.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const inputs = mat.zeros(100, 8)
 * const errors = mat.zeros(100, 3)
 * const gradient = mat.transposeMul(inputs, errors) // Mat<8, 3>
 * ```
 */
export function transposeMul<
  K extends number,
  R extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<K, R> & StoredIn<Data>,
  b: Mat<NoInfer<K>, C>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function transposeMul(a: AnyMat, b: AnyMat, out?: AnyMat): AnyMat {
  const operation = 'mat.transposeMul'
  checkShared(operation, a, b, 'rows')
  const result = matrixResult(operation, a.cols, b.cols, a, out)
  const tall = a.rows > 8 * NARROW && Math.min(a.cols, b.cols) <= NARROW
  if (a === b || tall) innerProducts(operation, a, b, result.data)
  else multiply(operation, transposedView(a), b, result.data)
  return result
}

/**
 * Multiplies `a` by the transpose of `b`, A·Bᵀ: the dot product of each row of `a` with each row of `b`.
 *
 * @throws {@link DimensionError} if their numbers of columns differ.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.toRows(mat.mulTranspose(a, a))) // => [ [ 5, 11 ], [ 11, 25 ] ]
 * ```
 */
export function mulTranspose<
  R extends number,
  K extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<R, C> = MatIn<Data, R, C>,
  Given = Out,
>(
  a: Mat<R, K> & StoredIn<Data>,
  b: Mat<C, NoInfer<K>>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, R, C>>
export function mulTranspose(a: AnyMat, b: AnyMat, out?: AnyMat): AnyMat {
  const operation = 'mat.mulTranspose'
  checkShared(operation, a, b, 'cols')
  const result = matrixResult(operation, a.rows, b.rows, a, out)
  multiply(operation, a, transposedView(b), result.data)
  return result
}

/**
 * The Gram matrix Aᵀ·A, which is exactly symmetric. For that of the rows, use `mulTranspose(a, a)`.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(mat.gram(mat.of([[1, 0], [1, 1], [1, 2]])))) // => [ [ 3, 3 ], [ 3, 5 ] ]
 * ```
 */
export function gram<
  R extends number,
  C extends number,
  Data extends MatData,
  Out extends Mat<C, C> = MatIn<Data, C, C>,
  Given = Out,
>(a: Mat<R, C> & StoredIn<Data>, ...out: OutArgument<Out, Given>): Returned<Out, Given, MatIn<Data, C, C>>
export function gram(a: AnyMat, out?: AnyMat): AnyMat {
  checkMatrix('mat.gram', a)
  const result = matrixResult('mat.gram', a.cols, a.cols, a, out)
  innerProducts('mat.gram', a, a, result.data)
  return result
}

/**
 * Multiplies the transpose of `a` by a vector, Aᵀ·v: the dot product of each column of `a` with `v`.
 *
 * @throws {@link DimensionError} unless `v` has an element for each row of `a`.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4]])
 * console.log(mat.transposeApply(a, [1, 10])) // => [ 31, 42 ]
 * ```
 */
export function transposeApply<
  R extends number,
  C extends number,
  N extends R = R,
  Out extends VecOut<C> = Vec<C>,
  Given = Out,
>(
  a: Mat<R, C> & { readonly rows: NoInfer<N>; readonly cols: Out['length'] },
  v: VecLike<N>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<C>>
export function transposeApply(a: AnyMat, v: VecLike<number>, out?: MatData): MatData {
  const operation = 'mat.transposeApply'
  checkMatrix(operation, a)
  if (vectorLength(operation, v) !== a.rows) {
    const problem = `expected a vector of length ${a.rows} for a ${shapeOf(a)} matrix, received ${v.length}`
    throw new DimensionError(operation, a.rows, v.length, problem)
  }
  const result = vectorResult(operation, a.cols, out)
  multiplyTransposedVector(operation, a, v, result)
  return result
}
