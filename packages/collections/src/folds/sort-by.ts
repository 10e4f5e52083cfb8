import { ArgumentError, type Sized } from '@shapewise/dim'
import { checkArray, checkFunction } from '@shapewise/dim/internal'
import type { AnyItems, HasMinimum, Reordered } from '../arrays/minimum.js'
import type { AnyArray, Source } from '../arrays/types.js'
import { allocateLike, checkedLength, copyInto, plainArrayOf } from '../storage.js'
import { type Comparable, checkedKey, type KeyOf, precedes } from './keys.js'
import { mergeSort, type Ranking } from './merge-sort.js'

/** A function that gives an element's key, for ascending order, or that function with a direction. */
export type SortRule<T> = KeyOf<T> | readonly [key: KeyOf<T>, direction: 'asc' | 'desc']

interface Rule<T> {
  readonly keyOf: KeyOf<T>
  readonly descending: boolean
}

function checkedRule<T>(rule: SortRule<T>): Rule<T> {
  const keyOf = Array.isArray(rule) ? rule[0] : rule
  const direction = Array.isArray(rule) ? rule[1] : 'asc'
  checkFunction('sortBy', keyOf)
  if (direction !== 'asc' && direction !== 'desc') {
    throw new ArgumentError('sortBy', "a direction of 'asc' or 'desc'", direction)
  }
  return { keyOf, descending: direction === 'desc' }
}

function emptyRanking(length: number): Ranking {
  // The indices get their own `new Array`. The engine stores all arrays from one line alike, and these are integers.
  return { keys: new Array(checkedLength('sortBy', length)), order: new Array(length) }
}

/** The indices of the elements, in the order that the rules give them. */
function rank<T>(array: readonly T[], rules: readonly Rule<T>[]): number[] {
  const ranking = emptyRanking(array.length)
  const { order, keys } = ranking
  let spare: Ranking | undefined

  /** Sorts a range by one rule, and then each run of ties in it by the next. */
  function sortRange(start: number, end: number, level: number): void {
    const { keyOf, descending } = rules[level]
    const keyless: number[] = []
    let keyed = start
    let isSorted = true
    let previous: Comparable | undefined
    for (let i = start; i < end; i++) {
      const index = order[i]
      const key = checkedKey('sortBy', keyOf(array[index], index), index, previous)
      if (key === undefined) {
        keyless.push(index)
        continue
      }
      isSorted &&= previous === undefined || !precedes(key, previous, descending)
      order[keyed] = index
      keys[keyed++] = previous = key
    }
    for (let i = 0; i < keyless.length; i++) order[keyed + i] = keyless[i]
    if (!isSorted) {
      spare ??= emptyRanking(order.length >> 1)
      mergeSort(ranking, spare, start, keyed, descending)
    }

    if (level + 1 === rules.length) return
    for (let first = start, i = start + 1; i <= keyed; i++) {
      if (i < keyed && !precedes(keys[first], keys[i], descending)) continue
      if (i - first > 1) sortRange(first, i, level + 1)
      first = i
    }
    if (keyless.length > 1) sortRange(keyed, end, level + 1)
  }

  for (let i = 0; i < order.length; i++) order[i] = i
  sortRange(0, order.length, 0)
  return order
}

/**
 * A sorted copy. Each further rule settles the ties of those before it, and elements that still tie keep
 * their order. A rule is called at most once for an element. Absent and NaN keys go last in either direction.
 *
 * @throws {@link ArgumentError} if a key is not a {@link SortKey}, or strings are mixed with other keys.
 * @example
 * ```ts
 * import { sortBy } from '@shapewise/collections'
 *
 * const words = sortBy(['fig', 'plum', 'pear'], [(word) => word.length, 'desc'], (word) => word)
 * ```
 */
export function sortBy<A extends AnyItems, Wanted = unknown>(
  array: A & HasMinimum<A>,
  rule: SortRule<A[number]>,
  ...tieBreakers: SortRule<A[number]>[]
): Reordered<A, Wanted>
export function sortBy<Kind extends AnyArray, N extends number>(
  array: Source<Kind, N>,
  rule: SortRule<Kind[number]>,
  ...tieBreakers: SortRule<Kind[number]>[]
): Sized<Kind, N>
export function sortBy<T>(array: ArrayLike<T>, rule: SortRule<T>, ...tieBreakers: SortRule<T>[]): unknown {
  checkArray('sortBy', array)
  const items = plainArrayOf('sortBy', array)
  const sorted = rank(items, [rule, ...tieBreakers].map(checkedRule)).map((index) => items[index])
  if (Array.isArray(array)) return sorted
  const typed = allocateLike('sortBy', array, sorted.length)
  copyInto(typed, 0, sorted)
  return typed
}
