// Making and filling arrays of either kind, plain or typed.
//
// An engine compiles each line for the kinds of array that the line has met, and a line that has met many is ten
// times slower for all of them. So this package reads plain arrays and typed arrays on separate lines.

import { ArgumentError, DimensionError } from '@shapewise/dim'
import { isTypedArray, survived, tagOf } from '@shapewise/dim/internal'

/** Elements that can be read and written by index: an array or a typed array. */
export interface Cells<T> {
  [index: number]: T
  readonly length: number
}

/** V8 aborts the process, and does not throw, for a plain array not much longer than this. */
const LONGEST_PLAIN_ARRAY = 100_000_000

export function checkLength(operation: string, length: number): void {
  if (length > LONGEST_PLAIN_ARRAY) {
    throw new DimensionError(operation, `a result of at most ${LONGEST_PLAIN_ARRAY} elements`, length)
  }
}

export function allocate<T>(operation: string, length: number): T[] {
  checkLength(operation, length)
  return new Array(length)
}

/** The array if it is plain. A loop reads `plain ? plain[i] : array[i]`, to keep the two kinds apart. */
export function asPlain<T>(array: ArrayLike<T>): readonly T[] | undefined {
  return Array.isArray(array) ? array : undefined
}

/** The built-in `concat` takes a while to start, and makes up for that only from about this many elements on. */
const LONG = 64

/** Whether `array` is plain, and long enough for {@link joinPlain} to beat a loop. */
export function isLongPlain<T>(array: ArrayLike<T>): array is T[] {
  return Array.isArray(array) && array.length >= LONG
}

/** The elements of two plain arrays in a new one. */
export function joinPlain<T>(operation: string, a: readonly T[], b: readonly T[]): T[] {
  checkLength(operation, a.length + b.length)
  return ([] as T[]).concat(a, b)
}

/** The most arrays that are passed to one call of the built-in `concat`, whose arguments take room on the stack. */
const MOST_ARGUMENTS = 4096

/** The `total` elements of some arrays of either kind, in a new plain array. */
export function joinAll<T>(operation: string, arrays: ArrayLike<ArrayLike<T>>, total: number): T[] {
  checkLength(operation, total)
  if (
    total >= LONG &&
    Array.isArray(arrays) &&
    arrays.length <= MOST_ARGUMENTS &&
    arrays.every(Array.isArray)
  ) {
    return ([] as T[]).concat(...arrays)
  }
  const result = allocate<T>(operation, total)
  for (let i = 0, at = 0; i < arrays.length; at += arrays[i++].length) copyInto(result, at, arrays[i])
  return result
}

/**
 * A plain array of `count` copies of `value`. Numbers have a literal of their own: one that has held anything else
 * boxes its numbers from then on, and joining it to an array would box those too.
 */
export function repeated<T>(value: T, count: number): T[] {
  const result = typeof value === 'number' ? [value] : [value]
  if (count === 1) return result
  result.length = count
  return result.fill(value)
}

/** A new array of the same kind as `model`. */
export function allocateLike<T>(operation: string, model: ArrayLike<T>, length: number): Cells<T> {
  if (!isTypedArray(model)) return allocate(operation, length)
  // The built-in methods use `Symbol.species` too. It avoids the constructor of Node's Buffer, which is deprecated.
  const kind = model.constructor as unknown as { [Symbol.species]: new (length: number) => Cells<T> }
  return new kind[Symbol.species](length)
}

/**
 * Copies `source[start..end)` into `target` from `at` on. Typed arrays of one kind may overlap; a plain array
 * may not be its own target.
 */
export function copyInto<T>(
  target: Cells<T>,
  at: number,
  source: ArrayLike<T>,
  start = 0,
  end = source.length,
): void {
  if (Array.isArray(source)) for (let i = start; i < end; i++) target[at + i - start] = source[i]
  else if (isTypedArray(target) && isTypedArray(source)) target.set(source.subarray(start, end) as never, at)
  else for (let i = start; i < end; i++) target[at + i - start] = source[i]
}

/** A copy of `array[start..end)` in a plain array. */
export function plainCopyOf<T>(operation: string, array: ArrayLike<T>, start: number, end: number): T[] {
  if (Array.isArray(array)) return array.slice(start, end)
  const copy = allocate<T>(operation, end - start)
  for (let i = start; i < end; i++) copy[i - start] = array[i]
  return copy
}

/** The array itself if it is plain, or else a plain copy. */
export function plainArrayOf<T>(operation: string, array: ArrayLike<T>): readonly T[] {
  return Array.isArray(array) ? array : plainCopyOf(operation, array, 0, array.length)
}

/** A copy of `array[start..end)`, of the same kind. */
export function copyOf<T>(array: ArrayLike<T>, start?: number, end?: number): Cells<T> {
  if (Array.isArray(array)) return array.slice(start, end)
  // A typed array's own `slice` will not do, as that of Node's Buffer shares memory.
  return Uint8Array.prototype.slice.call(array, start, end) as never
}

/** Writes one element, unless a typed array would wrap, truncate or overflow it. Floats may round. */
export function store<T>(operation: string, array: Cells<T>, index: number, value: T): void {
  if (isTypedArray(array)) storeTyped(operation, array, index, value)
  else array[index] = value
}

function storeTyped<T>(operation: string, array: Cells<T>, index: number, value: T): void {
  const before = array[index]
  if (typeof value === typeof before) {
    array[index] = value
    if (array[index] === value || survived(tagOf(array) as string, value, array[index])) return
    array[index] = before
  }
  throw new ArgumentError(operation, `a value that fits ${tagOf(array)}`, value)
}
