// Runs of neighboring elements, as plain tuples.

import {
  type Add,
  ArgumentError,
  DimensionError,
  type Div,
  type LessThan,
  type Mul,
  type Require,
  type Size,
  type Sub,
  type Tuple,
} from '@shapewise/dim'
import { checkArray, optionsOf } from '@shapewise/dim/internal'
import { checkPositive } from '../checks.js'
import { checkedLength, plainArrayOf, plainCopyOf } from '../storage.js'
import type { Cut, Items, Known, Remaining, Short, ShortTuple } from './types.js'

type Remainder = 'error' | 'keep' | 'drop'

/** What {@link chunk} does with elements left over. */
export interface ChunkOptions<R extends Remainder = Remainder> {
  /** `'keep'` puts them in a last, shorter chunk and `'drop'` leaves them out. The default is `'error'`. */
  readonly remainder?: R | undefined
}

type RunSize<K extends number> = Size<K> & Require<LessThan<0, K>, 'a run has 1 element or more'>

/** N modulo K where both are literals, and `number` where either is not. */
type LeftOver<N extends number, K extends number> = N extends unknown
  ? K extends unknown
    ? boolean extends LessThan<N, K>
      ? number
      : Sub<N, Mul<Div<N, K>, K>>
    : never
  : never

type Dividing<N extends number, K extends number, R> = Require<
  R extends 'error' ? (0 extends LeftOver<N, K> ? true : false) : true,
  `${N} elements do not divide into chunks of ${K}`
>

type Chunks<T, N extends number, K extends number, R> = R extends 'keep'
  ? Tuple<Tuple<T, K | Exclude<LeftOver<N, K>, 0>>, Div<Add<N, Sub<K, 1>>, K>>
  : Tuple<Tuple<T, K>, Div<N, K>>

/** The runs of K elements that start every Step elements of a tuple, with a shorter last one if R keeps it. */
type Runs<A extends readonly unknown[], K, Step, R, Out extends unknown[] = []> = 0 extends A['length']
  ? Out
  : Cut<A, K>[0]['length'] extends K
    ? Runs<Cut<A, Step>[1], K, Step, R, [...Out, Cut<A, K>[0]]>
    : R extends 'keep'
      ? [...Out, [...A]]
      : Out

type TupleChunks<A extends readonly unknown[], K, R> = A extends unknown
  ? K extends unknown
    ? Runs<A, K, K, R>
    : never
  : never
type TupleWindows<A extends readonly unknown[], K> = A extends unknown
  ? K extends unknown
    ? Runs<A, K, 1, 'drop'>
    : never
  : never

/** A literal is the quickest array to make, and pairs, points and pixels are the commonest runs. */
function runAt<T>(array: readonly T[], at: number, size: number): T[] {
  if (size === 2) return [array[at], array[at + 1]]
  if (size === 3) return [array[at], array[at + 1], array[at + 2]]
  if (size === 4) return [array[at], array[at + 1], array[at + 2], array[at + 3]]
  return array.slice(at, at + size)
}

/** The first `count` runs of `size` elements that start `step` apart. */
function runs<T>(operation: string, array: ArrayLike<T>, count: number, size: number, step: number): T[][] {
  const items = plainArrayOf(operation, array)
  const result = new Array<T[]>(checkedLength(operation, count))
  for (let i = 0; i < count; i++) result[i] = runAt(items, i * step, size)
  return result
}

/**
 * Cuts an array into tuples of `size` elements.
 *
 * @throws {@link DimensionError} if `size` is below 1, or elements are left over and `remainder` is not given.
 * @example
 * ```ts
 * import { chunk } from '@shapewise/collections'
 *
 * const rgba = new Uint8ClampedArray([255, 0, 0, 255, 0, 0, 255, 128])
 * const alphas = chunk(rgba, 4).map(([, , , alpha]) => alpha)
 * const rows = chunk([1, 2, 3, 4, 5], 2, { remainder: 'keep' }) // [[1, 2], [3, 4], [5]]
 * ```
 */
export function chunk<A extends ShortTuple, K extends Exclude<Short, 0>, R extends Remainder = 'error'>(
  array: A,
  size: K & NoInfer<Dividing<A['length'], K, R>>,
  options?: ChunkOptions<R>,
): TupleChunks<A, K, NoInfer<R>>
export function chunk<T, N extends number, K extends number, R extends Remainder = 'error'>(
  array: Items<T, N>,
  size: RunSize<K> & NoInfer<Dividing<N, K, R>>,
  options?: ChunkOptions<R>,
): Chunks<T, N, K, NoInfer<R>>
export function chunk(array: ArrayLike<unknown>, size: number, options?: ChunkOptions): unknown {
  checkArray('chunk', array)
  checkPositive('chunk', size)
  const remainder = optionsOf('chunk', options, Array.isArray).remainder ?? 'error'
  if (remainder !== 'error' && remainder !== 'keep' && remainder !== 'drop') {
    throw new ArgumentError('chunk', "a remainder of 'error', 'keep' or 'drop'", remainder)
  }
  const left = array.length % size
  if (left > 0 && remainder === 'error') {
    const expected = `a length that is a multiple of ${size}`
    const problem = `expected ${expected}, received ${array.length} (set remainder to 'keep' or 'drop')`
    throw new DimensionError('chunk', expected, array.length, problem)
  }
  const result = runs('chunk', array, (array.length - left) / size, size, size)
  if (left > 0 && remainder === 'keep')
    result.push(plainCopyOf('chunk', array, array.length - left, array.length))
  return result
}

function slide(operation: string, array: ArrayLike<unknown>, size: number): unknown[] {
  checkArray(operation, array)
  checkPositive(operation, size)
  return runs(operation, array, Math.max(array.length - size + 1, 0), size, 1)
}

/**
 * Sliding windows: every run of `size` neighbors, in order. There are none if the array is shorter than that.
 *
 * @throws {@link DimensionError} if `size` is below 1.
 * @example
 * ```ts
 * import { windows } from '@shapewise/collections'
 *
 * console.log(windows([1, 2, 3, 4], 3)) // => [ [ 1, 2, 3 ], [ 2, 3, 4 ] ]
 * ```
 */
export function windows<A extends ShortTuple, K extends Exclude<Short, 0>>(
  array: A,
  size: K,
): TupleWindows<A, K>
export function windows<T, N extends number, K extends number>(
  array: Items<T, N>,
  size: RunSize<K> & Known<N | K>,
): Tuple<Tuple<T, K>, Remaining<N, Sub<K, 1>>>
export function windows<T, N extends number, K extends number>(
  array: Items<T, N>,
  size: RunSize<K>,
): Tuple<Tuple<T, K>, Sub<N, Sub<K, 1>>>
export function windows(array: ArrayLike<unknown>, size: number): unknown {
  return slide('windows', array, size)
}

/**
 * Each element with the one after it.
 *
 * @example
 * ```ts
 * import { pairs } from '@shapewise/collections'
 *
 * console.log(pairs([1, 2, 3])) // => [ [ 1, 2 ], [ 2, 3 ] ]
 * ```
 */
export function pairs<A extends ShortTuple>(array: A): TupleWindows<A, 2>
export function pairs<T, N extends number>(array: Items<T, N> & Known<N>): Tuple<[T, T], Remaining<N, 1>>
export function pairs<T, N extends number>(array: Items<T, N>): Tuple<[T, T], Sub<N, 1>>
export function pairs(array: ArrayLike<unknown>): unknown {
  return slide('pairs', array, 2)
}
