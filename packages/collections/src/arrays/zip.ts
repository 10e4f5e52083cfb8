import { ArgumentError, DimensionError, type Tuple } from '@shapewise/dim'
import { checkArray, checkLength } from '@shapewise/dim/internal'
import { checkedLength, plainArrayOf } from '../storage.js'
import type { Items, ShortTuple } from './types.js'

type Pair = readonly [unknown, unknown]

type Zipped<A, B> = A extends readonly unknown[]
  ? B extends { readonly length: A['length'] }
    ? { -readonly [I in keyof A]: [A[I], B[I & keyof B]] }
    : never
  : never

type Side<Pairs, Which extends 0 | 1> = { -readonly [I in keyof Pairs]: Extract<Pairs[I], Pair>[Which] }

/**
 * Joins the elements of two or three arrays of one length, index by index.
 * Lengths that differ, in value or in kind, do not compile.
 *
 * @throws {@link DimensionError} if the lengths differ.
 * @example
 * ```ts
 * import { zip } from '@shapewise/collections'
 *
 * console.log(zip([1, 2], ['a','b'])) // => [ [ 1, 'a' ], [ 2, 'b' ] ]
 * ```
 */
export function zip<T, U, V, N extends number, M extends N = N, K extends N = N>(
  a: Items<T, N> & { readonly length: NoInfer<M> } & { readonly length: NoInfer<K> },
  b: Items<U, M>,
  c: Items<V, K>,
): Tuple<[T, U, V], N>
export function zip<A extends ShortTuple, B extends ShortTuple>(
  a: A & { readonly length: NoInfer<B['length']> },
  b: B & { readonly length: NoInfer<A['length']> },
): Zipped<A, B>
export function zip<T, U, N extends number, M extends N = N>(
  a: Items<T, N> & { readonly length: NoInfer<M> },
  b: Items<U, M>,
): Tuple<[T, U], N>
export function zip(a: ArrayLike<unknown>, b: ArrayLike<unknown>, ...rest: ArrayLike<unknown>[]): unknown {
  // `arrays.reduce(zip)` passes an index and the whole list after the two arrays.
  const more = typeof rest[0] === 'number' ? [] : rest
  if (more.length > 1) throw new ArgumentError('zip', 'two or three arrays', 2 + more.length)
  for (const array of [a, b, ...more]) {
    checkArray('zip', array)
    checkLength('zip', array, a.length)
  }
  const [x, y, z] = [a, b, ...more].map((array) => plainArrayOf('zip', array))
  const result = new Array<unknown>(checkedLength('zip', x.length))
  if (z === undefined) for (let i = 0; i < x.length; i++) result[i] = [x[i], y[i]]
  else for (let i = 0; i < x.length; i++) result[i] = [x[i], y[i], z[i]]
  return result
}

/**
 * Separates pairs into their first and their second elements.
 *
 * @throws {@link DimensionError} if an element is not a pair.
 * @example
 * ```ts
 * import { unzip } from '@shapewise/collections'
 *
 * console.log(unzip([[1,'a'], [2,'b']])) // => [ [ 1, 2 ], [ 'a', 'b' ] ]
 * ```
 */
export function unzip<Pairs extends ShortTuple>(
  pairs: Pairs & Items<Pair, number>,
): [Side<Pairs, 0>, Side<Pairs, 1>]
export function unzip<P extends Pair, N extends number>(pairs: Items<P, N>): [Tuple<P[0], N>, Tuple<P[1], N>]
export function unzip(pairs: ArrayLike<Pair>): unknown {
  checkArray('unzip', pairs)
  const firsts = new Array<unknown>(checkedLength('unzip', pairs.length))
  const seconds = new Array<unknown>(checkedLength('unzip', pairs.length))
  for (let i = 0; i < pairs.length; i++) {
    const pair = pairs[i]
    checkArray('unzip', pair)
    if (pair.length !== 2) throw new DimensionError('unzip', `2 elements at index ${i}`, pair.length)
    firsts[i] = pair[0]
    seconds[i] = pair[1]
  }
  return [firsts, seconds]
}
