// Element-wise arithmetic. Each function checks its lengths, and `out` may be one of its inputs.
import type { MatData, Vec, VecLike } from '@shapewise/dim'
import { mapVector } from '../core/callbacks.generated.js'
import { checkFunction, vectorLength } from '../core/checks.js'
import { copyInto, newVector, vectorResult } from '../core/storage.js'
import type { OutArgument, Returned, SameLength, VecOut } from '../core/types.js'
import * as kernels from './elementwise.generated.js'

/**
 * Adds two vectors.
 *
 * @throws {@link DimensionError} if the lengths differ, as every function of two vectors does.
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * const position = vec.add([1, 2, 3], [0, 1, 0]) // a new Vec<3>
 * vec.add(position, [0, 0, 1], position) // in place
 * ```
 */
export function add<N extends number, M extends N = N, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<M, Out['length']>,
  b: VecLike<M>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>>
export function add(a: VecLike<number>, b: VecLike<number>, out?: MatData): MatData {
  return kernels.add(a, b, out)
}

/**
 * Subtracts `b` from `a`.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.sub([5, 7], [1, 2])) // => [ 4, 5 ]
 * ```
 */
export function sub<N extends number, M extends N = N, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<M, Out['length']>,
  b: VecLike<M>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>>
export function sub(a: VecLike<number>, b: VecLike<number>, out?: MatData): MatData {
  return kernels.sub(a, b, out)
}

/**
 * Multiplies two vectors, element by element. See also `dot` and {@link scale}.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.mul([2, 3], [4, 5])) // => [ 8, 15 ]
 * ```
 */
export function mul<N extends number, M extends N = N, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<M, Out['length']>,
  b: VecLike<M>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>>
export function mul(a: VecLike<number>, b: VecLike<number>, out?: MatData): MatData {
  return kernels.mul(a, b, out)
}

/**
 * Divides `a` by `b`, element by element.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.div([1, 6], [2, 3])) // => [ 0.5, 2 ]
 * ```
 */
export function div<N extends number, M extends N = N, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<M, Out['length']>,
  b: VecLike<M>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>>
export function div(a: VecLike<number>, b: VecLike<number>, out?: MatData): MatData {
  return kernels.div(a, b, out)
}

/**
 * The smaller of each pair of elements.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.min([1, 5], [3, 2])) // => [ 1, 2 ]
 * ```
 */
export function min<N extends number, M extends N = N, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<M, Out['length']>,
  b: VecLike<M>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>>
export function min(a: VecLike<number>, b: VecLike<number>, out?: MatData): MatData {
  return kernels.min(a, b, out)
}

/**
 * The larger of each pair of elements.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.max([1, 5], [3, 2])) // => [ 3, 5 ]
 * ```
 */
export function max<N extends number, M extends N = N, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<M, Out['length']>,
  b: VecLike<M>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>>
export function max(a: VecLike<number>, b: VecLike<number>, out?: MatData): MatData {
  return kernels.max(a, b, out)
}

/**
 * Copies a vector to a new plain array, or to `out`.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.copy(Float32Array.of(1, 2))) // => [ 1, 2 ]
 * ```
 */
export function copy<N extends number, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<Out['length']>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>>
export function copy(a: VecLike<number>, out?: MatData): MatData {
  return kernels.copy(a, out)
}

/**
 * Negates a vector. Zeros stay positive.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.negate([1, 0, -2])) // => [ -1, 0, 2 ]
 * ```
 */
export function negate<N extends number, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<Out['length']>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>>
export function negate(a: VecLike<number>, out?: MatData): MatData {
  return kernels.negate(a, out)
}

/**
 * Multiplies each element by a number.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.scale([1, 2], 10)) // => [ 10, 20 ]
 * ```
 */
export function scale<N extends number, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<Out['length']>,
  factor: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>>
export function scale(a: VecLike<number>, factor: number, out?: MatData): MatData {
  return kernels.scale(a, factor, out)
}

/**
 * Adds a multiple of `b` to `a`: `a + b * factor`, such as a position after one time step.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * const position = vec.of(0, 10)
 * vec.addScaled(position, [4, -2], 0.5, position) // in place
 * console.log(position) // => [ 2, 9 ]
 * ```
 */
export function addScaled<N extends number, M extends N = N, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<M, Out['length']>,
  b: VecLike<M>,
  factor: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>>
export function addScaled(a: VecLike<number>, b: VecLike<number>, factor: number, out?: MatData): MatData {
  return kernels.addScaled(a, b, factor, out)
}

/**
 * Interpolates linearly: gives the point a fraction `t` of the way from `a` to `b`, exactly `a` at 0 and
 * exactly `b` at 1.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.lerp([0, 10], [4, 30], 0.25)) // => [ 1, 15 ]
 * ```
 */
export function lerp<N extends number, M extends N = N, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<M, Out['length']>,
  b: VecLike<M>,
  t: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>>
export function lerp(a: VecLike<number>, b: VecLike<number>, t: number, out?: MatData): MatData {
  return kernels.lerp(a, b, t, out)
}

/**
 * The result of a function for each element.
 *
 * @example
 * ```ts
 * import { vec } from '@shapewise/linalg'
 *
 * console.log(vec.map([1.5, -0.5], Math.floor)) // => [ 1, -1 ]
 * ```
 */
export function map<N extends number, Out extends VecOut<N> = Vec<N>, Given = Out>(
  a: VecLike<N> & SameLength<Out['length']>,
  f: (value: number, index: number) => number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<N>>
export function map(a: VecLike<number>, f: (value: number, index: number) => number, out?: MatData): MatData {
  const n = vectorLength('vec.map', a)
  checkFunction('vec.map', f)
  const result = vectorResult('vec.map', n, out)
  // `out` is written only after the last call, so that it is unchanged if one throws.
  const values = out === undefined ? result : newVector('vec.map', n)
  mapVector(a, f, values)
  if (values !== result) copyInto(values, result)
  return result
}
