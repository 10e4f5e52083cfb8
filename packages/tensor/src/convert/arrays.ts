// Tensors as the language's own values.
import {
  type AnyTensor,
  DimensionError,
  type Shape,
  type Tensor,
  type Tuple,
  type TypedArray,
  type Vec,
  type VecLike,
} from '@shapewise/dim'
import { checkArray, checkTensor, mismatch, type Scalar } from '@shapewise/dim/internal'
import { asNumbers } from '../core/storage.js'
import { wrapped } from '../create/from.js'
import type { Stored } from '../types/elements.js'
import type { Count, MayCompare } from '../types/rules.js'

/** Arrays to a depth that is not known. */
type Nested<T> = T | Nested<T>[]

/** One level of arrays for each axis of S. */
export type NestedArrays<S, T> = S extends [infer N extends number, ...infer Rest]
  ? Tuple<NestedArrays<Rest, T>, N>
  : S extends []
    ? T
    : Nested<T>

/** Past this, V8 can end the process where it should throw. */
const MAX_ITEMS = 2 ** 25

/** Checks that a tensor has exactly `rank` axes. */
export function checkRank(operation: string, a: AnyTensor, rank: number): void {
  checkTensor(operation, a)
  if (a.shape.length !== rank) throw mismatch(operation, 'numbers of axes differ', rank, a.shape.length)
}

function nested(operation: string, { shape, data }: AnyTensor): Nested<Scalar> {
  let items = 1
  for (const size of shape) {
    items *= size
    if (items > MAX_ITEMS) throw new DimensionError(operation, 'up to 2^25 items in plain arrays', items)
  }
  let position = 0
  function level(axis: number): Nested<Scalar> {
    if (axis === shape.length) return data[position++]
    const items: Nested<Scalar>[] = []
    for (let i = 0; i < shape[axis]; i++) items.push(level(axis + 1))
    return items
  }
  return level(0)
}

/**
 * The elements as nested plain arrays, or as one number where there are no axes. {@link of} is the way back.
 *
 * @throws {@link DimensionError} past 2^25 elements.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.from([2, 2], [1, 2, 3, 4]))) // => [ [ 1, 2 ], [ 3, 4 ] ]
 * ```
 */
export function toArray<S extends Shape, D extends TypedArray>(a: Tensor<S, D>): NestedArrays<S, D[number]>
export function toArray(a: AnyTensor): Nested<Scalar> {
  checkTensor('tensor.toArray', a)
  return nested('tensor.toArray', a)
}

/**
 * The only element of a tensor, such as the result of a sum.
 *
 * @throws {@link DimensionError} if it has more, or none.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.item(tensor.sum(tensor.of([1, 2, 3])))) // => 6
 * ```
 */
export function item<S extends Shape, D extends TypedArray>(
  a: NoInfer<MayCompare<'element counts differ', 1, Count<S>, 0>> & Tensor<S, D>,
): D[number]
export function item(a: AnyTensor): Scalar {
  checkTensor('tensor.item', a)
  if (a.data.length !== 1) throw mismatch('tensor.item', 'element counts differ', 1, a.data.length)
  return a.data[0]
}

/**
 * A tensor with one axis. A typed array is wrapped, with no copy, and a plain array is copied to doubles.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.fromVec([1, 2, 3]).shape) // => [ 3 ]
 * ```
 */
export function fromVec<N extends number, Data>(v: VecLike<N> & Data): Tensor<[N], Stored<Data>>
export function fromVec(v: VecLike<number>): AnyTensor {
  checkArray('tensor.fromVec', v)
  return wrapped('tensor.fromVec', [v.length], v)
}

/**
 * The elements of a tensor with one axis, as a plain array of numbers.
 *
 * @throws {@link DimensionError} if it has another number of axes.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toVec(tensor.of([1, 2, 3]))) // => [ 1, 2, 3 ]
 * ```
 */
export function toVec<N extends number>(a: Tensor<[N], TypedArray>): Vec<N>
export function toVec(a: AnyTensor): unknown {
  checkRank('tensor.toVec', a, 1)
  return nested('tensor.toVec', asNumbers('tensor.toVec', a))
}
