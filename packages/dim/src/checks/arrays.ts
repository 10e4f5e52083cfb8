// The checks that a render loop meets are a few comparisons, small enough to be inlined. They leave the wording
// of a refusal to another function.
import { ArgumentError, DimensionError } from '../errors.js'
import type { TypedArray } from '../sized.js'

/** The getter that all typed arrays share. Looking it up on each array is slow once many kinds have been met. */
const readTag = /* @__PURE__ */ (() =>
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag)?.get)() as (
  this: unknown,
) => string | undefined

/**
 * The kind of a typed array, such as `Float32Array`, and `undefined` for a plain array. Unlike `instanceof`, it
 * also recognizes an array from another realm, such as an iframe.
 */
export function tagOf(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (readTag.call(value) ?? 'DataView') : undefined
}

/** Whether `value` is a typed array. A `DataView` is not. */
export function isTypedArray(value: unknown): value is TypedArray {
  return readTag.call(value) !== undefined
}

/** Whether `value` is an array, plain or typed. */
export function isArray(value: unknown): value is unknown[] | TypedArray {
  return Array.isArray(value) || isTypedArray(value)
}

/** Checks that `value` is an array, plain or typed. */
export function checkArray(operation: string, value: unknown): void {
  if (!isArray(value)) throw new ArgumentError(operation, 'an array or a typed array', value)
}

/** Checks that every element is a number. */
export function checkNumbers(operation: string, values: ArrayLike<unknown>): void {
  for (let i = 0; i < values.length; i++) {
    if (typeof values[i] !== 'number') throw new ArgumentError(operation, `a number at index ${i}`, values[i])
  }
}

/** Whether a typed array that was given `value` holds it as `stored`. A float may round, but not overflow. */
export function survived(kind: string, value: unknown, stored: unknown): boolean {
  return stored === value || (kind.startsWith('Float') && Number.isFinite(stored) === Number.isFinite(value))
}

/** The `length` of an object. Plain arrays are read apart, because a line that meets many kinds of array is slow. */
export function lengthOf(v: { readonly length: number }): number | undefined {
  return Array.isArray(v) ? v.length : otherLength(v)
}

function otherLength(v: { readonly length: number }): number | undefined {
  return typeof v === 'object' ? v?.length : undefined
}

/** The length of an argument that has to be a vector. */
export function vectorLength(operation: string, v: { readonly length: number }): number {
  const length = lengthOf(v)
  if (typeof length !== 'number') throw new ArgumentError(operation, 'a vector', v)
  return length
}

/** Throws the error for a vector that does not have this length. */
export function refuseLength(operation: string, v: { readonly length: number }, length: number): never {
  const received = vectorLength(operation, v)
  throw new DimensionError(operation, length, received, `expected length ${length}, received ${received}`)
}

/** Checks that `v` is a vector of this length. */
export function checkLength(operation: string, v: { readonly length: number }, length: number): void {
  if (lengthOf(v) !== length) refuseLength(operation, v, length)
}
