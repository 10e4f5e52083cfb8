// The ends of an array. A count past the length means all of it, and a negative count is an error.

import { checkSize, type Min, type Size, type Sized, type Sub, type Tuple } from '@shapewise/dim'
import { checkArray } from '@shapewise/dim/internal'
import { copyOf, plainCopyOf } from '../storage.js'
import type { AnyArray, Cut, CutLast, Items, Known, Remaining, Short, ShortTuple, Source } from './types.js'

// Not `Parts[0]`: to prove that index valid, the compiler would cut every short tuple at every count.
type Before<Parts> = Parts extends [infer Front, unknown] ? Front : never
type After<Parts> = Parts extends [unknown, infer Back] ? Back : never

function checkCut(operation: string, array: ArrayLike<unknown>, count: number): void {
  checkArray(operation, array)
  checkSize(operation, count)
}

function clamp(operation: string, array: ArrayLike<unknown>, count: number): number {
  checkCut(operation, array, count)
  return Math.min(count, array.length)
}

/**
 * A copy of the first `count` elements, or of all if there are fewer.
 *
 * @throws {@link DimensionError} if `count` is not a size.
 * @example
 * ```ts
 * import { take } from '@shapewise/collections'
 *
 * console.log(take([1, 2, 3], 2)) // => [ 1, 2 ]
 * ```
 */
export function take<A extends ShortTuple, K extends Short>(array: A, count: K): Before<Cut<A, K>>
export function take<Kind extends AnyArray, N extends number, K extends number>(
  array: Source<Kind, N>,
  count: Size<K>,
): Sized<Kind, Min<N, K>>
export function take(array: ArrayLike<unknown>, count: number): unknown {
  checkCut('take', array, count)
  return copyOf(array, 0, count)
}

/**
 * A copy of the last `count` elements, or of all if there are fewer.
 *
 * @throws {@link DimensionError} if `count` is not a size.
 * @example
 * ```ts
 * import { takeLast } from '@shapewise/collections'
 *
 * console.log(takeLast([1, 2, 3], 2)) // => [ 2, 3 ]
 * ```
 */
export function takeLast<A extends ShortTuple, K extends Short>(array: A, count: K): After<CutLast<A, K>>
export function takeLast<Kind extends AnyArray, N extends number, K extends number>(
  array: Source<Kind, N>,
  count: Size<K>,
): Sized<Kind, Min<N, K>>
export function takeLast(array: ArrayLike<unknown>, count: number): unknown {
  const taken = clamp('takeLast', array, count)
  return copyOf(array, array.length - taken)
}

/**
 * The first `count` elements as a tuple to destructure, or `undefined` if there are fewer.
 *
 * @throws {@link DimensionError} if `count` is not a size.
 * @example
 * ```ts
 * import { tryTake } from '@shapewise/collections'
 *
 * const [host, port] = tryTake('localhost:8080'.split(':'), 2) ?? ['localhost', '80']
 * ```
 */
export function tryTake<T, K extends number>(
  array: Items<T, number>,
  count: Size<K>,
): Tuple<T, K> | undefined {
  if (clamp('tryTake', array, count) < count) return undefined
  return plainCopyOf('tryTake', array, 0, count) as Tuple<T, K>
}

/**
 * A copy without the first `count` elements, which is empty if there are no more.
 *
 * @throws {@link DimensionError} if `count` is not a size.
 * @example
 * ```ts
 * import { drop } from '@shapewise/collections'
 *
 * console.log(drop([1, 2, 3], 1)) // => [ 2, 3 ]
 * ```
 */
export function drop<A extends ShortTuple, K extends Short>(array: A, count: K): After<Cut<A, K>>
export function drop<Kind extends AnyArray, N extends number, K extends number>(
  array: Source<Kind, N>,
  count: Size<K> & Known<N | K>,
): Sized<Kind, Remaining<N, K>>
export function drop<Kind extends AnyArray, N extends number, K extends number>(
  array: Source<Kind, N>,
  count: Size<K>,
): Sized<Kind, Sub<N, K>>
export function drop(array: ArrayLike<unknown>, count: number): unknown {
  checkCut('drop', array, count)
  return copyOf(array, count)
}

/**
 * A copy without the last `count` elements, which is empty if there are no more.
 *
 * @throws {@link DimensionError} if `count` is not a size.
 * @example
 * ```ts
 * import { dropLast } from '@shapewise/collections'
 *
 * console.log(dropLast([1, 2, 3], 1)) // => [ 1, 2 ]
 * ```
 */
export function dropLast<A extends ShortTuple, K extends Short>(array: A, count: K): Before<CutLast<A, K>>
export function dropLast<Kind extends AnyArray, N extends number, K extends number>(
  array: Source<Kind, N>,
  count: Size<K> & Known<N | K>,
): Sized<Kind, Remaining<N, K>>
export function dropLast<Kind extends AnyArray, N extends number, K extends number>(
  array: Source<Kind, N>,
  count: Size<K>,
): Sized<Kind, Sub<N, K>>
export function dropLast(array: ArrayLike<unknown>, count: number): unknown {
  const dropped = clamp('dropLast', array, count)
  return copyOf(array, 0, array.length - dropped)
}

/**
 * Splits an array in two: what {@link take} and {@link drop} give for one count.
 *
 * @throws {@link DimensionError} if `count` is not a size.
 * @example
 * ```ts
 * import { split } from '@shapewise/collections'
 *
 * console.log(split([1, 2, 3], 1)) // => [ [ 1 ], [ 2, 3 ] ]
 * ```
 */
export function split<A extends ShortTuple, K extends Short>(array: A, count: K): Cut<A, K>
export function split<Kind extends AnyArray, N extends number, K extends number>(
  array: Source<Kind, N>,
  count: Size<K> & Known<N | K>,
): [Sized<Kind, Min<N, K>>, Sized<Kind, Remaining<N, K>>]
export function split<Kind extends AnyArray, N extends number, K extends number>(
  array: Source<Kind, N>,
  count: Size<K>,
): [Sized<Kind, Min<N, K>>, Sized<Kind, Sub<N, K>>]
export function split(array: ArrayLike<unknown>, count: number): unknown {
  checkCut('split', array, count)
  return [copyOf(array, 0, count), copyOf(array, count)]
}
