// Two matrices of one shape, side by side. Other shapes are a mistake here as anywhere, and throw.
import type { AnyMat, Mat } from '@shapewise/dim'
import { checkMatrix, checkShape } from '../core/checks.js'
import { allClose, allEqual, euclideanNorm, type Tolerance } from '../core/numbers.js'
import { newData } from '../core/storage.js'
import { combine } from './elementwise.generated.js'

function checkAlike(operation: string, a: AnyMat, b: AnyMat): void {
  checkMatrix(operation, a)
  checkShape(operation, b, a.rows, a.cols)
}

/**
 * Whether each pair of elements is equal by `===`, whatever they are stored in.
 *
 * @throws {@link DimensionError} if the shapes differ.
 */
export function equals<R extends number, C extends number>(
  a: Mat<R, C>,
  b: Mat<NoInfer<R>, NoInfer<C>>,
): boolean {
  checkAlike('mat.equals', a, b)
  return allEqual(a.data, b.data)
}

/**
 * Whether each pair of elements is within a tolerance.
 *
 * @throws {@link DimensionError} if the shapes differ.
 */
export function approxEquals<R extends number, C extends number>(
  a: Mat<R, C>,
  b: Mat<NoInfer<R>, NoInfer<C>>,
  tolerance?: Tolerance,
): boolean {
  checkAlike('mat.approxEquals', a, b)
  return allClose('mat.approxEquals', a.data, b.data, tolerance)
}

/** The Frobenius norm of `a - b`, computed in 64 bits. */
export function distance<R extends number, C extends number>(
  a: Mat<R, C>,
  b: Mat<NoInfer<R>, NoInfer<C>>,
): number {
  checkAlike('mat.distance', a, b)
  const difference = newData('mat.distance', a.data.length, false)
  combine(a.data, b.data, difference, 1, -1)
  return euclideanNorm(difference)
}
