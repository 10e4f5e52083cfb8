// A value is absent if it is `null` or `undefined`. 0, '' and `false` are present.

import type { Tuple } from '@shapewise/dim'
import { checkArray, checkFunction } from '@shapewise/dim/internal'
import type { Items, ShortTuple } from '../arrays/types.js'
import { plainCopyOf } from '../storage.js'

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null
}

function hasAbsent(values: readonly unknown[]): boolean {
  for (let i = 0; i < values.length; i++) if (isAbsent(values[i])) return true
  return false
}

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
    for (let i = 0; i < args.length; i++) if (isAbsent(args[i])) return undefined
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
  const values = plainCopyOf('allPresent', array, 0, array.length)
  return hasAbsent(values) ? undefined : values
}
