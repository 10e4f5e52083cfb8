// Making and filling arrays of either kind, plain or typed.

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
  if (isTypedArray(target) && isTypedArray(source)) target.set(source.subarray(start, end) as never, at)
  else for (let i = start; i < end; i++) target[at + i - start] = source[i]
}

/** A copy of `array[start..end)` in a plain array. */
export function plainCopyOf<T>(operation: string, array: ArrayLike<T>, start: number, end: number): T[] {
  if (Array.isArray(array)) return array.slice(start, end)
  const copy = allocate<T>(operation, end - start)
  for (let i = start; i < end; i++) copy[i - start] = array[i]
  return copy
}

/** The array itself if it is plain, or else a plain copy: a loop that has met typed arrays too is slower for all. */
export function plainArrayOf<T>(operation: string, array: ArrayLike<T>): readonly T[] {
  return Array.isArray(array) ? array : plainCopyOf(operation, array, 0, array.length)
}

/** A copy of `array[start..end)`, of the same kind. */
export function copyOf<T>(array: ArrayLike<T>, start = 0, end = array.length): Cells<T> {
  // Not the array's own `slice`: that of Node's Buffer shares memory.
  const { slice } = Array.isArray(array) ? Array.prototype : Uint8Array.prototype
  return Reflect.apply(slice, array, [start, end])
}

/** Writes one element, unless a typed array would wrap, truncate or overflow it. Floats may round. */
export function store<T>(operation: string, array: Cells<T>, index: number, value: T): void {
  const kind = tagOf(array)
  const before = array[index]
  if (kind === undefined || typeof value === typeof before) {
    array[index] = value
    if (kind === undefined || survived(kind, value, array[index])) return
    array[index] = before
  }
  throw new ArgumentError(operation, `a value that fits ${kind}`, value)
}
