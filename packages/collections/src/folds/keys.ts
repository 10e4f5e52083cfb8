// The order that sortBy, minBy and maxBy share.
import { ArgumentError } from '@shapewise/dim'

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

/**
 * An element's key, or `undefined` where it has no place in the order. `other` is a key that it will be
 * compared with, if there is one yet.
 */
export function checkedKey(
  operation: string,
  key: SortKey,
  index: number,
  other: Comparable | undefined,
): Comparable | undefined {
  const checked = comparable(operation, key)
  if (checked === undefined || other === undefined) return checked
  if ((typeof checked === 'string') === (typeof other === 'string')) return checked
  const kind = typeof other === 'string' ? 'string' : 'numeric'
  throw new ArgumentError(operation, `a ${kind} key at index ${index}, like those before it`, key)
}

export function precedes(a: Comparable, b: Comparable, descending: boolean): boolean {
  // The same comparison twice, so that the engine compiles one for numbers alone.
  if (typeof a === 'number' && typeof b === 'number') return descending ? a > b : a < b
  return descending ? a > b : a < b
}
