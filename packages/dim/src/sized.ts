import type { OneSided } from './at-least.js'
import { ArgumentError, DimensionError } from './errors.js'
import { checkSize, type Size } from './size.js'
import type { Tuple } from './tuple.js'

interface TypedArrays<Memory extends ArrayBufferLike> {
  Int8Array: Int8Array<Memory>
  Uint8Array: Uint8Array<Memory>
  Uint8ClampedArray: Uint8ClampedArray<Memory>
  Int16Array: Int16Array<Memory>
  Uint16Array: Uint16Array<Memory>
  Int32Array: Int32Array<Memory>
  Uint32Array: Uint32Array<Memory>
  Float32Array: Float32Array<Memory>
  Float64Array: Float64Array<Memory>
  BigInt64Array: BigInt64Array<Memory>
  BigUint64Array: BigUint64Array<Memory>
}

/** Any of the language's typed arrays. */
export type TypedArray = TypedArrays<ArrayBufferLike>[keyof TypedArrays<ArrayBufferLike>]

/** A without the length in its type. Two lengths in one intersection would contradict each other. */
// `Rest` loses `number` only where that is the length. Unlike `number extends A['length']`, this is decided for a
// generic length too.
type Unsized<A extends ArrayLike<unknown>> = { array: A; probe: number | null } extends {
  array: NonNullable<unknown>
  probe: A['length'] | infer Rest
}
  ? number extends Rest
    ? A extends TypedArray
      ? TypedArrays<A['buffer']>[A[typeof Symbol.toStringTag]]
      : Omit<A, 'length'>
    : A
  : A

/**
 * The array type A with N as its length, in place of any it had. A plain array becomes a {@link Tuple}.
 *
 * @example
 * ```ts
 * import type { Sized } from '@shapewise/dim'
 *
 * type Pixel = Sized<Uint8Array, 4> // Uint8Array & { readonly length: 4 }
 * type Pair = Sized<string[], 2> // [string, string]
 * ```
 */
export type Sized<A extends ArrayLike<unknown>, N extends number> = A extends unknown[]
  ? Tuple<A[number], N>
  : A extends readonly unknown[]
    ? ReadonlyTuple<A[number], N>
    : Unsized<A> & { readonly length: N }

type ReadonlyTuple<T, N extends number> = N extends unknown
  ? Tuple<T, N> extends [] | [unknown, ...unknown[]]
    ? Readonly<Tuple<T, N>>
    : readonly T[] & { readonly length: N }
  : never

/** `Sized<A, N>`. That would stay undecided for a tuple of generic length, so its `Plain` array stands in. */
type Resized<A extends ArrayLike<unknown>, N extends number, Plain extends unknown[]> = {
  own: Sized<A, N>
  plain: Sized<Plain, N>
}[[Plain] extends [never] ? 'own' : 'plain']

/** The length of an array, a typed array, a string or the like, and `undefined` for anything else. */
export function tryLength(value: unknown): number | undefined {
  const length = typeof value === 'function' ? undefined : (value as { length?: unknown } | null)?.length
  return typeof length === 'number' ? length : undefined
}

/**
 * Checks an array's length and returns the same object with that length in its type. This is the way from
 * one kind of size (literal, named or unknown) to another, and between two generic sizes that you know are equal.
 *
 * @throws {@link DimensionError} if the length differs.
 * @example
 * ```ts
 * import { sized } from '@shapewise/dim'
 *
 * const [x, y, z] = sized('1,2,3'.split(',').map(Number), 3)
 * ```
 */
export function sized<A extends ArrayLike<unknown>, N extends number, Plain extends unknown[] = never>(
  array: A & { readonly '~plain'?: Plain },
  length: Size<N>,
): Resized<A, N, Plain> {
  checkSize('sized', length)
  const received = tryLength(array)
  if (received === undefined) throw new ArgumentError('sized', 'an array or a typed array', array)
  if (received !== length) {
    throw new DimensionError('sized', length, received, `expected length ${length}, received ${received}`)
  }
  return array as never
}

/** What a guard learns. It can only add to a type, so a length that is already known stays. */
type Narrowed<A, N extends number> =
  A extends ArrayLike<unknown>
    ? number extends A['length']
      ? Sized<A, N>
      : { readonly length: N }
    : unknown extends A
      ? ArrayLike<unknown> & { readonly length: N }
      : never

/**
 * Whether a value is an array, a typed array or the like with exactly this length.
 *
 * @throws {@link DimensionError} if `length` is not a size.
 * @example
 * ```ts
 * import { hasLength } from '@shapewise/dim'
 *
 * const parts = '1 2 3'.split(' ')
 * console.log(hasLength(parts, 3), hasLength(parts, 2)) // => true false
 * ```
 */
export function hasLength<A, N extends number>(
  array: A,
  length: Size<N>,
): array is A & Narrowed<A, N> & OneSided<N> {
  checkSize('hasLength', length)
  return tryLength(array) === length
}
