import { checkSize, type Size, type Tuple } from '@shapewise/dim'
import { checkArray, checkFunction } from '@shapewise/dim/internal'
import { asPlain, checkedLength } from '../storage.js'
import type { AnyItems, HasMinimum, Kept, Minimum } from './minimum.js'
import type { Items } from './types.js'

/**
 * An array of what `f` returns for each index from 0 to `length - 1`.
 *
 * @throws {@link DimensionError} if `length` is not a size.
 * @example
 * ```ts
 * import { init } from '@shapewise/collections'
 *
 * console.log(init(4, (i) => i * i)) // => [ 0, 1, 4, 9 ]
 * ```
 */
export function init<N extends number, T>(length: Size<N>, f: (index: number) => T): Tuple<T, N> {
  checkSize('init', length)
  checkFunction('init', f)
  const result = new Array<T>(checkedLength('init', length))
  for (let i = 0; i < length; i++) result[i] = f(i)
  return result as Tuple<T, N>
}

/**
 * What `f` returns for each element. The result is a plain array, so a typed array's range does not bind it.
 *
 * @example
 * ```ts
 * import { map } from '@shapewise/collections'
 *
 * console.log(map(Uint8Array.of(100, 200), (byte) => byte * 2)) // => [ 200, 400 ]
 * ```
 */
export function map<A extends AnyItems, U, Wanted = unknown>(
  array: A & HasMinimum<A>,
  f: (item: A[number], index: number) => U,
): Kept<U[], Minimum<A>, Wanted>
export function map<T, N extends number, U>(array: Items<T, N>, f: (item: T, index: number) => U): Tuple<U, N>
export function map<T, U>(array: ArrayLike<T>, f: (item: T, index: number) => U): unknown {
  checkArray('map', array)
  checkFunction('map', f)
  const { length } = array
  const result = new Array<U>(checkedLength('map', length))
  const plain = asPlain(array)
  for (let i = 0; i < length; i++) result[i] = f(plain !== undefined ? plain[i] : array[i], i)
  return result
}
