import { ArgumentError, type Sized } from '@shapewise/dim'
import type { AnyArray, Source } from '../arrays/types.js'
import { checkArray } from '../checks.js'
import { allocate, allocateLike } from '../storage.js'
import { type Comparable, type KeyOf, keysOf } from './keys.js'
import { mergeSort } from './merge-sort.js'

/** A function that gives an element's key, for ascending order, or that function with a direction. */
export type SortRule<T> = KeyOf<T> | readonly [key: KeyOf<T>, direction: 'asc' | 'desc']

function sortOnce<T>(array: ArrayLike<T>, order: number[], rule: SortRule<T>): number[] {
  const [keyOf, direction] = Array.isArray(rule) ? rule : [rule, 'asc']
  if (direction !== 'asc' && direction !== 'desc') {
    throw new ArgumentError('sortBy', "a direction of 'asc' or 'desc'", direction)
  }
  const keys = keysOf('sortBy', array, keyOf)
  const sort = (indices: number[]): number[] => mergeSort(indices, keys as Comparable[], direction === 'desc')
  if (!keys.includes(undefined)) return sort(order)
  return sort(order.filter((i) => keys[i] !== undefined)).concat(order.filter((i) => keys[i] === undefined))
}

/**
 * A sorted copy. Each further rule settles the ties of those before it, and elements that still tie keep
 * their order. Absent and NaN keys go last in either direction.
 *
 * @throws {@link ArgumentError} if a key is not a {@link SortKey}, or strings are mixed with other keys.
 * @example
 * ```ts
 * import { sortBy } from '@shapewise/collections'
 *
 * const words = sortBy(['fig', 'plum', 'pear'], [(word) => word.length, 'desc'], (word) => word)
 * ```
 */
export function sortBy<Kind extends AnyArray, N extends number>(
  array: Source<Kind, N>,
  rule: SortRule<Kind[number]>,
  ...tieBreakers: SortRule<Kind[number]>[]
): Sized<Kind, N> {
  checkArray('sortBy', array)
  let order = allocate<number>('sortBy', array.length)
  for (let i = 0; i < order.length; i++) order[i] = i
  // Each sort is stable, so the rule that is applied last decides first.
  for (const next of [rule, ...tieBreakers].reverse())
    order = sortOnce(array, order, next as SortRule<unknown>)
  const sorted = allocateLike('sortBy', array, order.length)
  for (let i = 0; i < order.length; i++) sorted[i] = array[order[i]]
  return sorted as Sized<Kind, N>
}
