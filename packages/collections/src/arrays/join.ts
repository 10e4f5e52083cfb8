import type { Add, Mul, Sized, Tuple, TypedArray } from '@shapewise/dim'
import { checkArray, tagOf } from '@shapewise/dim/internal'
import { allocateLike, copyInto, isLongPlain, joinAll, joinPlain, repeated, store } from '../storage.js'
import type { Addable, AnyArray, IsSingle, Items, Known, Short, ShortTuple, Source, With } from './types.js'

/** A tuple that has grown too long to spell out becomes a sized array. */
type Capped<A extends unknown[]> = A extends unknown
  ? A['length'] extends Short
    ? A
    : Tuple<A[number], A['length']>
  : never

type Common<A extends AnyArray, B extends AnyArray> = A extends TypedArray
  ? B extends Pick<A, typeof Symbol.toStringTag>
    ? A
    : (A[number] | B[number])[]
  : (A[number] | B[number])[]

type Nested = Items<Items<unknown, number>, number>

/** Arrays whose length is a union may each have a different one, so their total is unknown. */
type Uniform<A extends Nested> = Tuple<
  A[number][number],
  IsSingle<A[number]['length']> extends true ? Mul<A['length'], A[number]['length']> : number
>

/** Goes through a tuple of arrays, keeping each element's type while the result is a short tuple. */
type Joined<A, Out extends Items<unknown, number> = []> = A extends readonly [
  infer Next extends Items<unknown, number>,
  ...infer Rest,
]
  ? Joined<
      Rest,
      [Out, Next] extends [infer Front extends ShortTuple, infer Back extends ShortTuple]
        ? Capped<[...Front, ...Back]>
        : Tuple<Out[number] | Next[number], Add<Out['length'], Next['length']>>
    >
  : Out

type Flattened<A extends Nested> = A extends ShortTuple ? Joined<A> : Uniform<A>

/**
 * Joins two arrays, one after the other. Two typed arrays of one kind give that kind; any other two give a
 * plain array.
 *
 * @example
 * ```ts
 * import { concat } from '@shapewise/collections'
 *
 * console.log(concat([1, 2], [3])) // => [ 1, 2, 3 ]
 * ```
 */
export function concat<A extends ShortTuple, B extends ShortTuple>(a: A, b: B): Capped<[...A, ...B]>
export function concat<A extends AnyArray, B extends AnyArray, N extends number, M extends number>(
  a: Source<A, N>,
  b: Source<B, M>,
): Sized<Common<A, B>, Add<N, M>>
export function concat(a: ArrayLike<unknown>, b: ArrayLike<unknown>): unknown {
  checkArray('concat', a)
  checkArray('concat', b)
  if (Array.isArray(a) && Array.isArray(b) && (isLongPlain(a) || isLongPlain(b)))
    return joinPlain('concat', a, b)
  const result = allocateLike('concat', tagOf(a) === tagOf(b) ? a : [], a.length + b.length)
  copyInto(result, 0, a)
  copyInto(result, a.length, b)
  return result
}

/** A short plain array with one more element. Only numbers take the loop, which would box them if it met other values. */
function extended<T>(array: readonly T[], value: T, isFirst: boolean): T[] {
  if (typeof value !== 'number') return isFirst ? [value, ...array] : [...array, value]
  const { length } = array
  const result = new Array<T>(length + 1)
  const start = isFirst ? 1 : 0
  for (let i = 0; i < length; i++) result[start + i] = array[i]
  result[isFirst ? 0 : length] = value
  return result
}

/**
 * A copy with one more element at the end.
 *
 * @throws {@link ArgumentError} if a typed array would wrap or truncate the value.
 * @example
 * ```ts
 * import { append } from '@shapewise/collections'
 *
 * console.log(append([1, 2], 3)) // => [ 1, 2, 3 ]
 * ```
 */
export function append<A extends ShortTuple, U>(array: A, value: U): Capped<[...A, U]>
export function append<Kind extends AnyArray, N extends number, U extends Addable<Kind>>(
  array: Source<Kind, N>,
  value: U,
): Sized<With<Kind, U>, Add<N, 1>>
export function append(array: ArrayLike<unknown>, value: unknown): unknown {
  checkArray('append', array)
  if (isLongPlain(array)) return joinPlain('append', array, repeated(value, 1))
  if (Array.isArray(array)) return extended(array, value, false)
  const result = allocateLike('append', array, array.length + 1)
  copyInto(result, 0, array)
  store('append', result, array.length, value)
  return result
}

/**
 * A copy with one more element at the start.
 *
 * @throws {@link ArgumentError} if a typed array would wrap or truncate the value.
 * @example
 * ```ts
 * import { prepend } from '@shapewise/collections'
 *
 * console.log(prepend([1, 2], 0)) // => [ 0, 1, 2 ]
 * ```
 */
export function prepend<A extends ShortTuple, U>(array: A, value: U): Capped<[U, ...A]>
export function prepend<Kind extends AnyArray, N extends number, U extends Addable<Kind>>(
  array: Source<Kind, N>,
  value: U,
): Sized<With<Kind, U>, Add<N, 1>>
export function prepend(array: ArrayLike<unknown>, value: unknown): unknown {
  checkArray('prepend', array)
  if (isLongPlain(array)) return joinPlain('prepend', repeated(value, 1), array)
  if (Array.isArray(array)) return extended(array, value, true)
  const result = allocateLike('prepend', array, array.length + 1)
  store('prepend', result, 0, value)
  copyInto(result, 1, array)
  return result
}

/**
 * The elements of the inner arrays, in order, in one plain array.
 *
 * @example
 * ```ts
 * import { flatten } from '@shapewise/collections'
 *
 * console.log(flatten([[1, 2], [3, 4]])) // => [ 1, 2, 3, 4 ]
 * ```
 */
export function flatten<A extends Nested>(
  arrays: A & Known<A['length']> & Known<A[number]['length']>,
): Flattened<A>
export function flatten<T, N extends number, M extends number>(
  arrays: Items<Items<T, M>, N>,
): Tuple<T, Mul<N, M>>
export function flatten(arrays: ArrayLike<ArrayLike<unknown>>): unknown {
  checkArray('flatten', arrays)
  return joinAll('flatten', arrays)
}
