import type { AnyTensor, Shape, Tensor, TypedArray } from '@shapewise/dim'
import { allClose, checkSameShape, checkTensor, type Tolerance } from '@shapewise/dim/internal'
import { storedAs } from '../core/storage.js'
import type { EqualShapes } from '../types/rules.js'

/**
 * Whether each pair of elements is within a tolerance, as for `mat.approxEquals`. They are compared as doubles.
 *
 * @throws {@link DimensionError} if the shapes differ. Nothing broadcasts here.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.approxEquals(tensor.of([0.1 + 0.2]), tensor.of([0.3]))) // => true
 * ```
 */
export function approxEquals<A extends Shape, B extends Shape>(
  a: Tensor<A, TypedArray>,
  b: NoInfer<EqualShapes<[A, B]>> & Tensor<B, TypedArray>,
  tolerance?: Tolerance,
): boolean
export function approxEquals(a: AnyTensor, b: AnyTensor, tolerance?: Tolerance): boolean {
  const operation = 'tensor.approxEquals'
  checkTensor(operation, a)
  checkTensor(operation, b)
  checkSameShape(operation, a.shape, b.shape)
  const [x, y] = [a, b].map((operand) => storedAs(operation, operand, Float64Array).data as Float64Array)
  return allClose(operation, x, y, tolerance)
}
