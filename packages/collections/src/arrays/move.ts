// The same length, with the elements in other places.

import {
  ArgumentError,
  DimensionError,
  type Div,
  type Mul,
  type Sized,
  type Sub,
  type Tuple,
} from '@shapewise/dim'
import { checkArray, tagOf } from '@shapewise/dim/internal'
import { checkInteger } from '../checks.js'
import {
  allocateLike,
  type Cells,
  copyInto,
  copyOf,
  isLongPlain,
  joinPlain,
  repeated,
  store,
} from '../storage.js'
import type { AnyItems, HasMinimum, Reordered } from './minimum.js'
import type { Addable, AnyArray, Cut, CutLast, Short, ShortTuple, Source, With } from './types.js'

type Reversed<A, Out extends unknown[] = []> = A extends readonly [infer Next, ...infer Rest]
  ? Reversed<Rest, [Next, ...Out]>
  : Out

type Negated<K extends number> = K extends 0 ? 0 : `-${K}` extends `${infer N extends number}` ? N : never
type ShortOffset = Short | Negated<Short>

type Swapped<Parts> = Parts extends [infer Front extends unknown[], infer Back extends unknown[]]
  ? [...Back, ...Front]
  : never

type Modulo<K extends number, N extends number> = Sub<K, Mul<Div<K, N>, N>>

type Rotated<A extends readonly unknown[], By extends number> = A extends readonly []
  ? []
  : By extends unknown
    ? `${By}` extends `-${infer K extends number}`
      ? Swapped<Cut<A, Modulo<K, A['length']>>>
      : Swapped<CutLast<A, Modulo<By, A['length']>>>
    : never

type Shifted<A extends readonly unknown[], By extends number, U> = A extends unknown
  ? By extends unknown
    ? `${By}` extends `-${infer K extends number}`
      ? Cut<[...A, ...Extract<Tuple<U, K>, unknown[]>], K>[1]
      : Cut<[...Extract<Tuple<U, By>, unknown[]>, ...A], A['length']>[0]
    : never
  : never

/**
 * A copy in the opposite order.
 *
 * @example
 * ```ts
 * import { reverse } from '@shapewise/collections'
 *
 * console.log(reverse([1, 2, 3])) // => [ 3, 2, 1 ]
 * ```
 */
export function reverse<A extends ShortTuple>(array: A): Reversed<A>
export function reverse<A extends AnyItems, Wanted = unknown>(array: A & HasMinimum<A>): Reordered<A, Wanted>
export function reverse<Kind extends AnyArray, N extends number>(array: Source<Kind, N>): Sized<Kind, N>
export function reverse(array: ArrayLike<unknown>): unknown {
  checkArray('reverse', array)
  return (copyOf(array) as unknown[]).reverse()
}

/**
 * A copy with each element `by` places later, or earlier if `by` is negative. What leaves one end enters the
 * other: `rotate([1, 2, 3], 1)` is `[3, 1, 2]`.
 *
 * @throws {@link ArgumentError} unless `by` is an integer.
 * @example
 * ```ts
 * import { rotate } from '@shapewise/collections'
 *
 * console.log(rotate([1, 2, 3], -1)) // => [ 2, 3, 1 ]
 * ```
 */
export function rotate<A extends ShortTuple, By extends ShortOffset>(array: A, by: By): Rotated<A, By>
export function rotate<A extends AnyItems, Wanted = unknown>(
  array: A & HasMinimum<A>,
  by: number,
): Reordered<A, Wanted>
export function rotate<Kind extends AnyArray, N extends number>(
  array: Source<Kind, N>,
  by: number,
): Sized<Kind, N>
export function rotate(array: ArrayLike<unknown>, by: number): unknown {
  checkArray('rotate', array)
  checkInteger('rotate', by)
  const { length } = array
  const places = length && ((by % length) + length) % length
  if (isLongPlain(array)) {
    return joinPlain('rotate', array.slice(length - places), array.slice(0, length - places))
  }
  const result = allocateLike('rotate', array, length)
  copyInto(result, 0, array, length - places)
  copyInto(result, places, array, 0, length - places)
  return result
}

/** A typed array of one element for each kind that has been met. Making one takes longer than a short shift. */
const spares = /* @__PURE__ */ new Map<string | undefined, Cells<unknown>>()

/** Tries `fill` on a spare element, so that a refusal leaves `out` as it was. */
function checkFill(array: ArrayLike<unknown>, fill: unknown): void {
  const kind = tagOf(array)
  let spare = spares.get(kind)
  if (spare === undefined) {
    spare = allocateLike('shift', array, 1)
    spares.set(kind, spare)
  }
  store('shift', spare, 0, fill)
}

function checkOut(array: ArrayLike<unknown>, out: ArrayLike<unknown>): void {
  checkArray('shift', out)
  if (tagOf(out) !== tagOf(array)) {
    throw new ArgumentError('shift', `out of the same kind (${tagOf(array) ?? 'Array'})`, out)
  }
  if (out.length !== array.length)
    throw new DimensionError('shift', `out of length ${array.length}`, out.length)
}

/**
 * Moves each element `by` places later, or earlier if `by` is negative, and puts `fill` in the places left
 * empty. The result is a copy, or `out`, which may be the array itself or overlap it in memory.
 *
 * @throws {@link ArgumentError} unless `by` is an integer, `fill` fits the array and `out` is of its kind.
 * @throws {@link DimensionError} if `out` has another length.
 * @example
 * ```ts
 * import { shift } from '@shapewise/collections'
 *
 * const later = shift([1, 2, 3], 1, 0) // [0, 1, 2]
 * const history = new Float32Array(256)
 * shift(history, -1, 0.5, history) // in place, with the new sample last
 * ```
 */
export function shift<A extends ShortTuple, By extends ShortOffset, U>(
  array: A,
  by: By,
  fill: U,
): Shifted<A, By, U>
export function shift<Kind extends AnyArray, N extends number, U extends Addable<Kind>>(
  array: Source<Kind, N>,
  by: number,
  fill: U,
): Sized<With<Kind, U>, N>
export function shift<
  Kind extends AnyArray,
  N extends number,
  Out extends Source<Kind, N> & { fill: unknown },
>(
  array: Source<Kind, N> & { readonly length: NoInfer<Out['length']> },
  by: number,
  fill: NoInfer<Kind[number]>,
  out: Out,
): Out
export function shift<
  Kind extends AnyArray,
  N extends number,
  Out extends Source<Kind, N> & { fill: unknown },
>(
  array: Source<Kind, N> & { readonly length: NoInfer<Out['length']> },
  by: number,
  fill: NoInfer<Kind[number]>,
  out: Out | undefined,
): Out | Sized<Kind, N>
export function shift(array: ArrayLike<unknown>, by: number, fill: unknown, out?: Cells<unknown>): unknown {
  checkArray('shift', array)
  checkInteger('shift', by)
  if (out !== undefined) checkOut(array, out)
  if (!Array.isArray(array)) checkFill(array, fill)
  const { length } = array
  const kept = Math.max(length - Math.abs(by), 0)
  const from = by < 0 ? length - kept : 0
  const to = by < 0 ? 0 : length - kept
  if (out === undefined && isLongPlain(array)) {
    const moved = array.slice(from, from + kept)
    const filler = repeated(fill, length - kept)
    return by < 0 ? joinPlain('shift', moved, filler) : joinPlain('shift', filler, moved)
  }
  const result = (out ?? allocateLike('shift', array, length)) as unknown[]
  if (result === array) result.copyWithin(to, from, from + kept)
  else copyInto(result, to, array, from, from + kept)
  // The built-in `fill` is slow to start, and a shift by one place is the commonest.
  if (length - kept === 1) result[by < 0 ? kept : 0] = fill
  else if (by < 0) result.fill(fill, kept)
  else result.fill(fill, 0, to)
  return result
}
