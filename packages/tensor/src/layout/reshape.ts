// New shapes for the same elements in the same order. The results share their data with the operand.
import {
  type AnyTensor,
  ArgumentError,
  type Div,
  type Shape,
  type Tensor,
  type TypedArray,
} from '@shapewise/dim'
import { checkSizes, checkTensor, countOf, mismatch } from '@shapewise/dim/internal'
import { axisOf, shapesNote } from '../core/axes.js'
import type { HasAxis, HasRoom, Insert, Replace, SizeAt } from '../types/axes.js'
import type { AsShape, Box, Count, Exactly, Given, Learns, MayCompare } from '../types/rules.js'

/**
 * The shapes that have a -1. A conditional type cannot ask whether a generic size is -1, but inference can: a type
 * parameter with this constraint falls back to the whole union for a shape that has none.
 */
type Open<Front extends number[] = []> = Front['length'] extends 8
  ? never
  : readonly [...Front, -1, ...number[]] | Open<[...Front, number]>

type IsClosed<Found> = Box<Open> extends Box<Found> ? true : false

/** The count of S over that of T. Equal leading sizes cancel, so named and generic ones stay simple. */
type Quotient<S extends Shape, T extends Shape> = [S, T] extends [
  [infer X, ...infer RestS extends Shape],
  [infer Y, ...infer RestT extends Shape],
]
  ? Exactly<X> extends Exactly<Y>
    ? Quotient<RestS, RestT>
    : Div<Count<S>, Count<T>>
  : Div<Count<S>, Count<T>>

/** T with its -1 worked out. The last axis is tried first, as that needs no question about the other sizes. */
type Closed<S extends Shape, T, After extends Shape = []> = T extends [
  ...infer Before extends Shape,
  infer Last extends number,
]
  ? Exactly<Last> extends Exactly<-1>
    ? [...Before, Quotient<S, [...Before, ...After]>, ...After]
    : Closed<S, Before, [Last, ...After]>
  : number[]

type Reshaped<S extends Shape, T extends readonly number[], Found> = AsShape<
  IsClosed<Found> extends true ? Given<T> : Closed<S, Given<T>>
>

/**
 * The same elements in another shape, sharing their data. One size may be -1, and is worked out from the rest.
 *
 * @throws {@link DimensionError} if the shape has another number of elements.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const rows = tensor.reshape(tensor.zeros([32, 28, 28]), [32, -1]) // Tensor<[32, 784]>
 * ```
 */
export function reshape<
  S extends Shape,
  D extends TypedArray,
  const T extends readonly number[],
  const Found extends Open,
>(
  a: Tensor<S, D>,
  shape: NoInfer<MayCompare<'element counts differ', Count<S>, Count<Reshaped<S, T, Found>>, 0>> &
    T &
    Learns<Found, Found>,
): Tensor<Reshaped<S, T, Found>, D>
export function reshape(a: AnyTensor, shape: readonly number[]): AnyTensor {
  const operation = 'tensor.reshape'
  checkTensor(operation, a)
  if (!Array.isArray(shape)) throw new ArgumentError(operation, 'a shape', shape)
  const sizes = shape.slice()
  const open = sizes.indexOf(-1)
  if (open >= 0) sizes[open] = 1
  checkSizes(operation, sizes)
  if (open >= 0) {
    if (sizes.includes(0))
      throw new ArgumentError(operation, 'a shape that does not have both -1 and 0', shape)
    sizes[open] = Math.floor(a.data.length / countOf(sizes))
  }
  if (countOf(sizes) !== a.data.length) {
    throw mismatch(
      operation,
      'element counts differ',
      a.data.length,
      countOf(sizes),
      shapesNote(a.shape, shape),
    )
  }
  return { shape: sizes, data: a.data }
}

/**
 * Drops an axis of size 1, sharing the data.
 *
 * @throws {@link DimensionError} if the axis has another size.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.squeeze(tensor.zeros([1, 2, 3]), 0).shape) // => [ 2, 3 ]
 * ```
 */
export function squeeze<S extends Shape, D extends TypedArray, I extends number>(
  a: Tensor<S, D>,
  axis: NoInfer<HasAxis<S, I> & MayCompare<`sizes differ on axis ${I}`, 1, SizeAt<S, I>, 0>> & I,
): Tensor<AsShape<Replace<S, I, []>>, D>
export function squeeze(a: AnyTensor, axis: number): AnyTensor {
  checkTensor('tensor.squeeze', a)
  const shape = a.shape.slice()
  const [size] = shape.splice(axisOf('tensor.squeeze', axis, shape.length), 1)
  if (size !== 1) throw mismatch('tensor.squeeze', `sizes differ on axis ${axis}`, 1, size)
  return { shape, data: a.data }
}

export function withNewAxis(operation: string, a: AnyTensor, axis: number): AnyTensor {
  checkTensor(operation, a)
  const shape = a.shape.slice()
  shape.splice(axisOf(operation, axis, shape.length + 1), 0, 1)
  checkSizes(operation, shape)
  return { shape, data: a.data }
}

/**
 * Adds an axis of size 1, sharing the data. `axis` is its place in the result.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const batch = tensor.expandDims(tensor.zeros([28, 28]), 0) // Tensor<[1, 28, 28]>
 * ```
 */
export function expandDims<S extends Shape, D extends TypedArray, I extends number>(
  a: Tensor<S, D>,
  axis: NoInfer<HasRoom<S, I>> & I,
): Tensor<AsShape<Insert<S, I, 1>>, D>
export function expandDims(a: AnyTensor, axis: number): AnyTensor {
  return withNewAxis('tensor.expandDims', a, axis)
}
