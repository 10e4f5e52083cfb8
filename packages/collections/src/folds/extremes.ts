import type { LessThan } from '@shapewise/dim'
import type { Items } from '../arrays/types.js'
import { type Comparable, type KeyOf, keysOf } from './keys.js'

/** `undefined`, unless N is known to be above 0. */
type IfEmpty<N extends number> = false extends LessThan<0, N> ? undefined : never

function best<T>(
  operation: string,
  array: ArrayLike<T>,
  keyOf: KeyOf<T>,
  beats: (key: Comparable, leader: Comparable) => boolean,
): T {
  const keys = keysOf(operation, array, keyOf)
  let winner = 0
  for (let i = 1; i < keys.length; i++) {
    const key = keys[i]
    const leader = keys[winner]
    if (key !== undefined && (leader === undefined || beats(key, leader))) winner = i
  }
  return array[winner]
}

/**
 * The first element with the smallest key, or `undefined` if the array is empty.
 *
 * @throws {@link ArgumentError} if a key is not a {@link SortKey}, or strings are mixed with other keys.
 */
export function minBy<T, N extends number>(array: Items<T, N>, key: KeyOf<T>): T | IfEmpty<N> {
  return best('minBy', array, key, (a, b) => a < b)
}

/**
 * The first element with the largest key, or `undefined` if the array is empty.
 *
 * @throws {@link ArgumentError} if a key is not a {@link SortKey}, or strings are mixed with other keys.
 */
export function maxBy<T, N extends number>(array: Items<T, N>, key: KeyOf<T>): T | IfEmpty<N> {
  return best('maxBy', array, key, (a, b) => a > b)
}
