// The order that sortBy, minBy and maxBy share.
import { ArgumentError } from '@shapewise/dim'
import { checkArray, checkFunction } from '../checks.js'
import { allocate } from '../storage.js'

/**
 * A value to order by. Strings go by their UTF-16 code units, as with `<`. `null`, `undefined`, NaN and an
 * invalid date have no place in the order, and lose to every other key.
 */
export type SortKey = number | bigint | string | boolean | Date | null | undefined

export type KeyOf<T> = (item: T, index: number) => SortKey

/** What `<` puts in a total order, so long as strings are not mixed with the others. */
export type Comparable = number | bigint | string

function comparable(operation: string, key: SortKey): Comparable | undefined {
  if (typeof key === 'number') return Number.isNaN(key) ? undefined : key
  if (typeof key === 'string' || typeof key === 'bigint') return key
  if (key === undefined || key === null) return undefined
  if (typeof key === 'boolean' || key instanceof Date) return comparable(operation, Number(key))
  throw new ArgumentError(operation, 'a key that is a number, bigint, string, boolean or date', key)
}

/** The key of each element, taken once, and `undefined` where it has no place in the order. */
export function keysOf<T>(
  operation: string,
  array: ArrayLike<T>,
  keyOf: KeyOf<T>,
): (Comparable | undefined)[] {
  checkArray(operation, array)
  checkFunction(operation, keyOf)
  const keys = allocate<Comparable | undefined>(operation, array.length)
  let areStrings: boolean | undefined
  for (let i = 0; i < keys.length; i++) {
    const key = comparable(operation, keyOf(array[i], i))
    keys[i] = key
    if (key === undefined) continue
    areStrings ??= typeof key === 'string'
    if (areStrings !== (typeof key === 'string')) {
      const expected = `a ${areStrings ? 'string' : 'numeric'} key at index ${i}, like those before it`
      throw new ArgumentError(operation, expected, key)
    }
  }
  return keys
}
