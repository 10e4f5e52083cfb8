import type { LessThan } from '@shapewise/dim'
import { checkArray, checkFunction } from '@shapewise/dim/internal'
import type { AnyItems, NotEmpty } from '../arrays/minimum.js'
import type { Items } from '../arrays/types.js'
import { asPlain } from '../storage.js'
import { type Comparable, checkedKey, type KeyOf, precedes } from './keys.js'

/** `undefined`, unless N is known to be above 0. */
type IfEmpty<N extends number> = false extends LessThan<0, N> ? undefined : never

function best<T>(operation: string, array: ArrayLike<T>, keyOf: KeyOf<T>, largest: boolean): T {
  checkArray(operation, array)
  checkFunction(operation, keyOf)
  const plain = asPlain(array)
  let bestIndex = 0
  let bestKey: Comparable | undefined
  // The best key if it is a number, and NaN if not. With the unary plus below, the engine keeps it unboxed.
  let bound = Number.NaN
  for (let i = 0, { length } = array; i < length; i++) {
    const given = keyOf(plain !== undefined ? plain[i] : array[i], i)
    // Most keys are numbers that do not beat the best so far, and these need no further look.
    if (typeof given === 'number' && (largest ? given <= bound : given >= bound)) continue
    const key = checkedKey(operation, given, i, bestKey)
    if (key !== undefined && (bestKey === undefined || precedes(key, bestKey, largest))) {
      bestIndex = i
      bestKey = key
      bound = typeof key === 'number' ? +key : Number.NaN
    }
  }
  return array[bestIndex]
}

/**
 * The first element with the smallest key, or `undefined` if the array is empty.
 *
 * @throws {@link ArgumentError} if a key is not a {@link SortKey}, or strings are mixed with other keys.
 * @example
 * ```ts
 * import { minBy } from '@shapewise/collections'
 *
 * console.log(minBy(['fig','banana','pear'], (word) => word.length)) // => fig
 * ```
 */
export function minBy<A extends AnyItems>(array: A & NotEmpty<A>, key: KeyOf<A[number]>): A[number]
export function minBy<T, N extends number>(array: Items<T, N>, key: KeyOf<T>): T | IfEmpty<N>
export function minBy<T>(array: ArrayLike<T>, key: KeyOf<T>): T | undefined {
  return best('minBy', array, key, false)
}

/**
 * The first element with the largest key, or `undefined` if the array is empty.
 *
 * @throws {@link ArgumentError} if a key is not a {@link SortKey}, or strings are mixed with other keys.
 * @example
 * ```ts
 * import { maxBy } from '@shapewise/collections'
 *
 * console.log(maxBy(['fig','banana','pear'], (word) => word.length)) // => banana
 * ```
 */
export function maxBy<A extends AnyItems>(array: A & NotEmpty<A>, key: KeyOf<A[number]>): A[number]
export function maxBy<T, N extends number>(array: Items<T, N>, key: KeyOf<T>): T | IfEmpty<N>
export function maxBy<T>(array: ArrayLike<T>, key: KeyOf<T>): T | undefined {
  return best('maxBy', array, key, true)
}
