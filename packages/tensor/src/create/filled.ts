// Tensors that are made from their shape. Each holds doubles unless the caller names a kind of typed array.
import {
  type AnyTensor,
  checkIndex,
  type Shape,
  type Size,
  type Tensor,
  type TypedArray,
} from '@shapewise/dim'
import {
  askedKind,
  checkFiniteNumber,
  checkFunction,
  checkTensor,
  type Elements,
  type Kind,
  type MadeBy,
  type Scalar,
  tryStore,
} from '@shapewise/dim/internal'
import { single, writerTo } from '../core/elements.js'
import { checkedKind, newTensor } from '../core/storage.js'
import type { Given, Sizes } from '../types/rules.js'

export function filledWith(
  operation: string,
  shape: readonly number[],
  value: Scalar,
  kind: Kind,
): AnyTensor {
  const [element] = single(operation, kind, value)
  const result = newTensor(operation, shape, kind)
  if (!Object.is(element, 0)) (result.data as Elements).fill(element)
  return result
}

/** A tensor whose elements, in row-major order, are what `next` returns for their positions. */
export function generated(
  operation: string,
  shape: readonly number[],
  kind: Kind | undefined,
  next: (position: number) => Scalar,
): AnyTensor {
  const result = newTensor(operation, shape, askedKind(operation, kind))
  const write = writerTo(operation, result.data)
  for (let i = 0, { length } = result.data; i < length; i++) write(next(i))
  return result
}

/**
 * A tensor of zeros: doubles, or the `kind` of typed array that you name.
 *
 * @throws {@link TooLargeError} if it would take more than 2 GiB, as every function that makes a tensor does.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const frames = tensor.zeros([8, 48, 64, 3], Uint8Array) // Tensor<[8, 48, 64, 3], Uint8Array>
 * ```
 */
export function zeros<const S extends readonly number[], K extends [kind?: Kind] = []>(
  shape: Sizes<S>,
  ...kind: K
): Tensor<Given<S>, MadeBy<K[0]>>
export function zeros(shape: readonly number[], kind?: Kind): AnyTensor {
  return newTensor('tensor.zeros', shape, askedKind('tensor.zeros', kind))
}

/**
 * Zeros with the shape and the type of element of `a`.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.zerosLike(tensor.of([1, 2], Float32Array)).data) // => Float32Array(2) [ 0, 0 ]
 * ```
 */
export function zerosLike<S extends Shape, D extends TypedArray>(a: Tensor<S, D>): Tensor<S, D>
export function zerosLike(a: AnyTensor): AnyTensor {
  const kind = checkedKind('tensor.zerosLike', a)
  return newTensor('tensor.zerosLike', a.shape, kind)
}

/**
 * A tensor of ones: doubles, or the `kind` of typed array that you name.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.ones([3], Uint8Array).data) // => Uint8Array(3) [ 1, 1, 1 ]
 * ```
 */
export function ones<const S extends readonly number[], K extends [kind?: Kind] = []>(
  shape: Sizes<S>,
  ...kind: K
): Tensor<Given<S>, MadeBy<K[0]>>
export function ones(shape: readonly number[], kind?: Kind): AnyTensor {
  return filledWith('tensor.ones', shape, 1, askedKind('tensor.ones', kind))
}

/**
 * A tensor whose every element is `value`.
 *
 * @throws {@link ArgumentError} if the value does not fit the `kind`.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.filled([2, 2], 7))) // => [ [ 7, 7 ], [ 7, 7 ] ]
 * ```
 */
export function filled<const S extends readonly number[], K extends [kind?: Kind] = []>(
  shape: Sizes<S>,
  value: number | bigint,
  ...kind: K
): Tensor<Given<S>, MadeBy<K[0]>>
export function filled(shape: readonly number[], value: Scalar, kind?: Kind): AnyTensor {
  return filledWith('tensor.filled', shape, value, askedKind('tensor.filled', kind))
}

/**
 * A tensor whose elements are what `f` returns for their indices.
 *
 * @throws {@link ArgumentError} if a value does not fit the `kind`.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * const causal = tensor.init([3, 3], (i, j) => (j <= i ? 1 : 0), Uint8Array)
 * console.log(causal.data.join('')) // => 100110111
 * ```
 */
export function init<const S extends readonly number[], K extends [kind?: Kind] = []>(
  shape: Sizes<S>,
  f: (...index: NoInfer<{ -readonly [Axis in keyof S]: number }>) => number | bigint,
  ...kind: K
): Tensor<Given<S>, MadeBy<K[0]>>
export function init(shape: readonly number[], f: (...index: number[]) => Scalar, kind?: Kind): AnyTensor {
  checkFunction('tensor.init', f)
  let index: number[] | undefined
  return generated('tensor.init', shape, kind, () => {
    index ??= shape.map(() => 0)
    const value = f(...index)
    for (let axis = shape.length - 1; axis >= 0 && ++index[axis] === shape[axis]; axis--) index[axis] = 0
    return value
  })
}

/**
 * The identity matrix of this size.
 *
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.identity(2))) // => [ [ 1, 0 ], [ 0, 1 ] ]
 * ```
 */
export function identity<N extends number, K extends [kind?: Kind] = []>(
  size: Size<N>,
  ...kind: K
): Tensor<[N, N], MadeBy<K[0]>>
export function identity(size: number, kind?: Kind): AnyTensor {
  const result = newTensor('tensor.identity', [size, size], askedKind('tensor.identity', kind))
  for (let i = 0; i < size; i++) tryStore(result.data, i * size + i, 1)
  return result
}

/**
 * The whole numbers from 0 to `count - 1`.
 *
 * @throws {@link ArgumentError} if the last does not fit the `kind`.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.arange(4))) // => [ 0, 1, 2, 3 ]
 * ```
 */
export function arange<N extends number, K extends [kind?: Kind] = []>(
  count: Size<N>,
  ...kind: K
): Tensor<[N], MadeBy<K[0]>>
export function arange(count: number, kind?: Kind): AnyTensor {
  return generated('tensor.arange', [count], kind, (i) => i)
}

/**
 * `count` evenly spaced numbers from `start` to `end`, both included.
 *
 * @throws {@link ArgumentError} if an end is not finite.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.linspace(0, 1, 5))) // => [ 0, 0.25, 0.5, 0.75, 1 ]
 * ```
 */
export function linspace<N extends number, K extends [kind?: Kind] = []>(
  start: number,
  end: number,
  count: Size<N>,
  ...kind: K
): Tensor<[N], MadeBy<K[0]>>
export function linspace(start: number, end: number, count: number, kind?: Kind): AnyTensor {
  checkFiniteNumber('tensor.linspace', 'start', start)
  checkFiniteNumber('tensor.linspace', 'end', end)
  // Halving is exact, and keeps the span between two huge ends finite.
  const halfStep = (end / 2 - start / 2) / (count - 1)
  return generated('tensor.linspace', [count], kind, (i) =>
    i === 0 ? start : i === count - 1 ? end : 2 * (start / 2 + i * halfStep),
  )
}

/**
 * Adds a last axis of `count` elements, which is 1 at each label and 0 elsewhere.
 *
 * @throws {@link DimensionError} unless each label is a whole number from 0 to `count - 1`.
 * @example
 * ```ts
 * import * as tensor from '@shapewise/tensor'
 *
 * console.log(tensor.toArray(tensor.oneHot(tensor.of([2, 0]), 3))) // => [ [ 0, 0, 1 ], [ 1, 0, 0 ] ]
 * ```
 */
export function oneHot<S extends Shape, N extends number, K extends [kind?: Kind] = []>(
  labels: Tensor<S, TypedArray>,
  count: Size<N>,
  ...kind: K
): Tensor<[...S, N], MadeBy<K[0]>>
export function oneHot(labels: AnyTensor, count: number, kind?: Kind): AnyTensor {
  const operation = 'tensor.oneHot'
  checkTensor(operation, labels)
  const result = newTensor(operation, [...labels.shape, count], askedKind(operation, kind))
  for (let i = 0; i < labels.data.length; i++) {
    const label = Number(labels.data[i])
    checkIndex(operation, label, count)
    tryStore(result.data, i * count + label, 1)
  }
  return result
}
