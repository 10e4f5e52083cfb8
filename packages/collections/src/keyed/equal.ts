import type { TypedArray } from '@shapewise/dim'
import { isTypedArray, tagOf } from '@shapewise/dim/internal'
import { checkDepth, isPlainObject, type PlainObject } from '../structure.js'

/** Equality as the native Map has it: NaN equals NaN, and 0 equals -0. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b)
}

function haveEqualElements(operation: string, a: unknown[], b: unknown[], depth: number): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) {
    if (!isSame(a[i], b[i]) && !isEqual(operation, a[i], b[i], depth + 1)) return false
  }
  return true
}

/** Typed arrays have a loop of their own, because one that meets every kind of array is several times slower. */
function haveEqualNumbers(a: TypedArray, b: TypedArray): boolean {
  const { length } = a
  if (length !== b.length || tagOf(a) !== tagOf(b)) return false
  for (let i = 0; i < length; i++) if (!isSame(a[i], b[i])) return false
  return true
}

function haveEqualFields(operation: string, a: PlainObject, b: PlainObject, depth: number): boolean {
  const names = Object.keys(a)
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => Object.hasOwn(b, name) && isEqual(operation, a[name], b[name], depth + 1))
  )
}

/** Arrays, typed arrays of one kind, dates and plain objects by their contents; all else by {@link isSame}. */
export function isEqual(operation: string, a: unknown, b: unknown, depth: number): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null || a === b)
    return isSame(a, b)
  checkDepth(operation, depth, a)
  if (Array.isArray(a)) return Array.isArray(b) && haveEqualElements(operation, a, b, depth)
  if (isTypedArray(a)) return isTypedArray(b) && haveEqualNumbers(a, b)
  if (a instanceof Date) return b instanceof Date && isSame(a.getTime(), b.getTime())
  return isPlainObject(a) && isPlainObject(b) && haveEqualFields(operation, a, b, depth)
}
