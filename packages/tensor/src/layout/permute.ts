// The same elements on other axes. The results are copies.
import type { AnyTensor, Shape, Tensor, TypedArray } from '@shapewise/dim'
import { checkSizes, checkTensor, mismatch } from '@shapewise/dim/internal'
import { axesOf, axisOf } from '../core/axes.js'
import { reordered, stretched } from '../core/packed.js'
import type { HasAxes, HasAxis, Replace, SizeAt } from '../types/axes.js'
import type { Stretches } from '../types/broadcast.js'
import type { AsShape, Given, MayCompare, Sizes } from '../types/rules.js'

type Permuted<S, Order extends Shape> = AsShape<{ [K in keyof Order]: SizeAt<S, Order[K]> }>

/**
 * A copy with the axes in another order: axis k of the result is axis `order[k]` of `a`.
 *
 * @throws {@link DimensionError} unless the order lists each axis once.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const planes = tensor.permute(tensor.zeros([480, 640, 3]), [2, 0, 1]) // Tensor<[3, 480, 640]>
 * ```
 */
export function permute<S extends Shape, D extends TypedArray, const Order extends Shape>(
  a: Tensor<S, D>,
  order: NoInfer<MayCompare<'numbers of axes differ', S['length'], Order['length'], 0> & HasAxes<S, Order>> &
    readonly [...Order],
  out?: NoInfer<Tensor<Permuted<S, Order>, D>>,
): Tensor<Permuted<S, Order>, D>
export function permute(a: AnyTensor, order: readonly number[], out?: AnyTensor): AnyTensor {
  const operation = 'tensor.permute'
  checkTensor(operation, a)
  const rank = a.shape.length
  if (Array.isArray(order) && order.length !== rank) {
    throw mismatch(operation, 'numbers of axes differ', rank, order.length)
  }
  return reordered(operation, a, axesOf(operation, order, rank), out)
}

type Swapped<S, I extends number, J extends number> = AsShape<
  Replace<Replace<S, I, [SizeAt<S, J>]>, J, [SizeAt<S, I>]>
>

/**
 * A copy in which two axes have changed places. With -1 and -2 it transposes each matrix of a batch.
 *
 * @throws {@link DimensionError} if an axis is out of range.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.swapAxes(tensor.zeros([8, 2, 3]), -1, -2).shape) // => [ 8, 3, 2 ]
 * ```
 */
export function swapAxes<S extends Shape, D extends TypedArray, I extends number, J extends number>(
  a: Tensor<S, D>,
  first: NoInfer<HasAxis<S, I>> & I,
  second: NoInfer<HasAxis<S, J>> & J,
  out?: NoInfer<Tensor<Swapped<S, I, J>, D>>,
): Tensor<Swapped<S, I, J>, D>
export function swapAxes(a: AnyTensor, first: number, second: number, out?: AnyTensor): AnyTensor {
  const operation = 'tensor.swapAxes'
  checkTensor(operation, a)
  const [i, j] = [first, second].map((axis) => axisOf(operation, axis, a.shape.length))
  const order = a.shape.map((_, axis) => (axis === i ? j : axis === j ? i : axis))
  return reordered(operation, a, order, out)
}

type Reversed<S extends Shape> = S extends [infer N extends number, ...infer Rest extends Shape]
  ? [...Reversed<Rest>, N]
  : S extends []
    ? []
    : number[]

/**
 * A copy with all the axes in reverse order, as NumPy's `a.T`. See also {@link swapAxes}.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.transpose(tensor.of([[1, 2], [3, 4]])))) // => [ [ 1, 3 ], [ 2, 4 ] ]
 * ```
 */
export function transpose<S extends Shape, D extends TypedArray>(
  a: Tensor<S, D>,
  out?: NoInfer<Tensor<Reversed<S>, D>>,
): Tensor<Reversed<S>, D>
export function transpose(a: AnyTensor, out?: AnyTensor): AnyTensor {
  checkTensor('tensor.transpose', a)
  return reordered('tensor.transpose', a, [...a.shape.keys()].reverse(), out)
}

/**
 * A copy that is stretched to a shape: missing leading axes are added, and those of size 1 are repeated.
 *
 * @throws {@link DimensionError} if `a` does not broadcast to that shape.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.broadcastTo(tensor.of([1, 2]), [2, 2]))) // => [ [ 1, 2 ], [ 1, 2 ] ]
 * ```
 */
export function broadcastTo<S extends Shape, D extends TypedArray, const T extends readonly number[]>(
  a: Tensor<S, D>,
  shape: NoInfer<Stretches<S, Given<T>>> & Sizes<T>,
  out?: NoInfer<Tensor<Given<T>, D>>,
): Tensor<Given<T>, D>
export function broadcastTo(a: AnyTensor, shape: readonly number[], out?: AnyTensor): AnyTensor {
  checkTensor('tensor.broadcastTo', a)
  checkSizes('tensor.broadcastTo', shape)
  return stretched('tensor.broadcastTo', a, shape, out)
}
