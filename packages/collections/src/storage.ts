// Making and filling arrays of either kind, plain or typed.
//
// An engine compiles each line for the kinds of array that the line has met, and a line that has met many is ten
// times slower for all of them. So this package reads plain arrays and typed arrays on separate lines.

import { ArgumentError, DimensionError } from '@shapewise/dim'
import { checkArray, isTypedArray, survived, tagOf } from '@shapewise/dim/internal'

/** Elements that can be read and written by index: an array or a typed array. */
export interface Cells<T> {
  [index: number]: T
  readonly length: number
}

/** V8 aborts the process, and does not throw, for a plain array not much longer than this. */
const LONGEST_PLAIN_ARRAY = 100_000_000

/**
 * The length for a new plain array. Each function calls `new Array` itself, because the engine guesses at each such
 * call what its arrays will hold, and converts the whole array whenever it is wrong.
 */
export function checkedLength(operation: string, length: number): number {
  if (length > LONGEST_PLAIN_ARRAY) {
    throw new DimensionError(operation, `a result of at most ${LONGEST_PLAIN_ARRAY} elements`, length)
  }
  return length
}

/** The array if it is plain. A loop reads `plain !== undefined ? plain[i] : array[i]`, to keep the two kinds apart. */
export function asPlain<T>(array: ArrayLike<T>): readonly T[] | undefined {
  return Array.isArray(array) ? array : undefined
}

/** The built-in `concat` takes a while to start, and makes up for that only from about this many elements on. */
const LONG = 64

/** Whether `array` is plain, and long enough for {@link joinPlain} to beat a loop. */
export function isLongPlain<T>(array: ArrayLike<T>): array is T[] {
  return Array.isArray(array) && array.length >= LONG
}

/** The built-in `concat` keeps the holes of a sparse array, where a loop gives `undefined`. */
function withoutHoles<T>(array: T[]): T[] {
  return array.includes(undefined as T) ? [...array] : array
}

/** The elements of two plain arrays in a new one. */
export function joinPlain<T>(operation: string, a: readonly T[], b: readonly T[]): T[] {
  checkedLength(operation, a.length + b.length)
  return withoutHoles(([] as T[]).concat(a, b))
}

/** The most arrays that are passed to one call of the built-in `concat`, whose arguments take room on the stack. */
const MOST_ARGUMENTS = 4096

/** The elements of some arrays of either kind, in a new plain array. */
export function joinAll<T>(operation: string, arrays: ArrayLike<ArrayLike<T>>): T[] {
  let total = 0
  let arePlain = Array.isArray(arrays)
  for (let i = 0; i < arrays.length; i++) {
    const array = arrays[i]
    if (!Array.isArray(array)) {
      checkArray(operation, array)
      arePlain = false
    }
    total += array.length
  }
  checkedLength(operation, total)
  if (arePlain && total >= LONG && arrays.length <= MOST_ARGUMENTS) {
    return withoutHoles(Array.prototype.concat.apply([], arrays as T[][]))
  }
  const result = new Array<T>(checkedLength(operation, total))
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

/**
 * A plain array that starts with no guess at what it will hold, for {@link put} to fill. It is converted once, at
 * the first value that is not a small integer, so it suits long arrays.
 */
export function allocateUnboxed<T>(operation: string, length: number): T[] {
  // With `new`, the engine would guess from the arrays that were made here before.
  return Array(checkedLength(operation, length))
}

/** Writes to a plain array. Numbers have a line of their own, as one that has written anything else boxes them. */
export function put<T>(array: T[], index: number, value: T): void {
  if (typeof value === 'number') array[index] = value
  else array[index] = value
}

/** A new array of the same kind as `model`. */
export function allocateLike<T>(operation: string, model: ArrayLike<T>, length: number): Cells<T> {
  if (!isTypedArray(model)) return new Array<T>(checkedLength(operation, length))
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
  const copy = new Array<T>(checkedLength(operation, end - start))
  for (let i = start; i < end; i++) copy[i - start] = array[i]
  return copy
}

/** The array itself if it is plain, or else a plain copy. */
export function plainArrayOf<T>(operation: string, array: ArrayLike<T>): readonly T[] {
  return Array.isArray(array) ? array : plainCopyOf(operation, array, 0, array.length)
}

/** A copy of `array[start..end)`, of the same kind. */
export function copyOf<T>(array: ArrayLike<T>, start?: number, end?: number): Cells<T> {
  if (Array.isArray(array)) return Array.prototype.slice.call(array, start, end)
  // A typed array's own `slice` will not do, as that of Node's Buffer shares memory.
  return Uint8Array.prototype.slice.call(array, start, end) as never
}

/** Writes one element, unless a typed array would wrap, truncate or overflow it. Floats may round. */
export function store<T>(operation: string, array: Cells<T>, index: number, value: T): void {
  if (ArrayBuffer.isView(array)) storeTyped(operation, array, index, value)
  else put(array as T[], index, value)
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
