// Single elements.
import { type AnyTensor, ArgumentError, type Shape, type Tensor, type TypedArray } from '@shapewise/dim'
import { checkTensor, type Elements, kindOf, mismatch, type Scalar } from '@shapewise/dim/internal'
import { indexOf } from '../core/axes.js'
import { single } from '../core/elements.js'
import type { Equal } from '../types/rules.js'
import type { HasIndex } from '../types/slice.js'

/** The rule that a list has one index for each axis of S, and that none is known to be out of range. */
type Addresses<S extends Shape, Index extends Shape> = number extends S['length'] | Index['length']
  ? unknown
  : Equal<'numbers of axes and of indices differ', S['length'], Index['length']> & EachInRange<S, Index>

type EachInRange<S, Index, Seen extends 0[] = []> = [S, Index] extends [
  [infer N extends number, ...infer Sizes],
  [infer I extends number, ...infer Rest],
]
  ? HasIndex<N, I, Seen['length']> & EachInRange<Sizes, Rest, [...Seen, 0]>
  : unknown

function positionOf(operation: string, a: AnyTensor, index: readonly number[]): number {
  checkTensor(operation, a)
  const { shape } = a
  if (!Array.isArray(index)) throw new ArgumentError(operation, 'an array of indices', index)
  if (index.length !== shape.length) {
    throw mismatch(operation, 'numbers of axes and of indices differ', shape.length, index.length)
  }
  let position = 0
  for (let axis = 0; axis < shape.length; axis++) {
    position = position * shape[axis] + indexOf(operation, index[axis], shape[axis], axis)
  }
  return position
}

/**
 * The element at an index, which has one number for each axis. A negative number counts from the end.
 *
 * @throws {@link DimensionError} if the index is out of range.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.get(tensor.of([[1, 2, 3], [4, 5, 6]]), [1, -1])) // => 6
 * ```
 */
export function get<S extends Shape, D extends TypedArray, const Index extends Shape>(
  a: Tensor<S, D>,
  index: NoInfer<Addresses<S, Index>> & readonly [...Index],
): D[number]
export function get(a: AnyTensor, index: readonly number[]): Scalar {
  const position = positionOf('tensor.get', a, index)
  return a.data[position]
}

/**
 * Changes the element at an index, in place.
 *
 * @throws {@link DimensionError} if the index is out of range.
 * @throws {@link ArgumentError} if the value does not fit the type of element.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const a = tensor.zeros([2, 2])
 * tensor.set(a, [0, 1], 5)
 * console.log(tensor.toArray(a)) // => [ [ 0, 5 ], [ 0, 0 ] ]
 * ```
 */
export function set<S extends Shape, const Index extends Shape>(
  a: Tensor<S, TypedArray>,
  index: NoInfer<Addresses<S, Index>> & readonly [...Index],
  value: number | bigint,
): void
export function set(a: AnyTensor, index: readonly number[], value: Scalar): void {
  const position = positionOf('tensor.set', a, index)
  ;(a.data as Elements)[position] = single('tensor.set', kindOf('tensor.set', a.data), value)[0]
}
