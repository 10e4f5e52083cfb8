// A value is absent if it is `null` or `undefined`. 0, '' and `false` are present.

import type { Tuple } from '@shapewise/dim'
import { checkArray, checkFunction } from '@shapewise/dim/internal'
import type { Items, ShortTuple } from '../arrays/types.js'
import { plainCopyOf } from '../storage.js'

const isAbsent = (value: unknown): boolean => value === undefined || value === null

/**
 * A form of `f` that takes `null` and `undefined`, and returns `undefined` without calling `f` if it gets one.
 *
 * @example
 * ```ts
 * import { lift } from '@shapewise/collections'
 *
 * const sizes = new Map([['width', 4]])
 * const area = lift((width: number, height: number) => width * height)
 * area(sizes.get('width'), sizes.get('height')) // undefined
 * ```
 */
export function lift<Args extends unknown[], Result>(
  f: (...args: Args) => Result,
): (...args: { [I in keyof Args]: Args[I] | null | undefined }) => Result | undefined {
  checkFunction('lift', f)
  return (...args) => {
    // Where the first few are read by fixed indices, the engine need not make the array at all.
    const { length } = args
    if (length > 0 && isAbsent(args[0])) return undefined
    if (length > 1 && isAbsent(args[1])) return undefined
    if (length > 2 && isAbsent(args[2])) return undefined
    for (let i = 3; i < length; i++) if (isAbsent(args[i])) return undefined
    return f(...(args as Args))
  }
}

/**
 * The elements in a new plain array if none is `null` or `undefined`, and otherwise `undefined`.
 *
 * @example
 * ```ts
 * import { allPresent } from '@shapewise/collections'
 *
 * console.log(allPresent([1, 2]), allPresent([1, null])) // => [ 1, 2 ] undefined
 * ```
 */
export function allPresent<A extends ShortTuple>(
  array: A,
): { -readonly [I in keyof A]: NonNullable<A[I]> } | undefined
export function allPresent<T, N extends number>(array: Items<T, N>): Tuple<NonNullable<T>, N> | undefined
export function allPresent(array: ArrayLike<unknown>): unknown {
  checkArray('allPresent', array)
  if (!Array.isArray(array)) return plainCopyOf('allPresent', array, 0, array.length)
  // Spreading turns holes into `undefined`, so that `indexOf` will do, which is quicker than `includes`.
  const values = [...array]
  if (values.indexOf(undefined) >= 0 || values.indexOf(null) >= 0) return undefined
  // A subclass of Array gives its own kind, as it does from `slice`.
  return array.constructor === Array ? values : array.slice()
}
