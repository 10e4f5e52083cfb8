// Comparisons of two matrices. Shapes that differ are a mistake, so they throw instead of giving `false`.
import type { AnyMat, Mat } from '@shapewise/dim'
import { checkMatrix, checkShape } from '../core/checks.js'
import { subInto } from '../core/elementwise.generated.js'
import { allClose, euclideanNorm, isSafeSquare, type Tolerance } from '../core/numbers.js'
import { allEqual, distanceSquaredOf } from '../core/reductions.generated.js'
import { newData } from '../core/storage.js'

function checkAlike(operation: string, a: AnyMat, b: AnyMat): void {
  checkMatrix(operation, a)
  checkShape(operation, b, a.rows, a.cols)
}

/**
 * Whether each pair of elements is equal by `===`, whatever they are stored in.
 *
 * @throws {@link DimensionError} if the shapes differ.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.equals(mat.identity(2), mat.diag([1, 1]))) // => true
 * ```
 */
export function equals<R extends number, C extends number>(
  a: Mat<R, C>,
  b: Mat<NoInfer<R>, NoInfer<C>>,
): boolean {
  checkAlike('mat.equals', a, b)
  return allEqual('mat.equals', a.data, b.data)
}

/**
 * Whether each pair of elements is within a tolerance.
 *
 * @throws {@link DimensionError} if the shapes differ.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.approxEquals(mat.of([[0.1 + 0.2]]), mat.of([[0.3]]))) // => true
 * ```
 */
export function approxEquals<R extends number, C extends number>(
  a: Mat<R, C>,
  b: Mat<NoInfer<R>, NoInfer<C>>,
  tolerance?: Tolerance,
): boolean {
  checkAlike('mat.approxEquals', a, b)
  return allClose('mat.approxEquals', a.data, b.data, tolerance)
}

/**
 * The distance between two matrices: the Frobenius norm of `a - b`, computed in 64 bits.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.distance(mat.diag([4, 5]), mat.identity(2))) // => 5
 * ```
 */
export function distance<R extends number, C extends number>(
  a: Mat<R, C>,
  b: Mat<NoInfer<R>, NoInfer<C>>,
): number {
  checkAlike('mat.distance', a, b)
  const squares = distanceSquaredOf(a.data, b.data)
  if (isSafeSquare(squares)) return Math.sqrt(squares)
  const difference = newData('mat.distance', a.data.length, false)
  subInto(a.data, b.data, difference)
  return euclideanNorm(difference, squares)
}
