import type { TypedArray } from '@shapewise/dim'
import { isTypedArray } from '@shapewise/dim/internal'
import { copyOf } from '../storage.js'
import { checkDepth, isPlainObject, mapFields } from '../structure.js'
import { HashTable } from './hash-table.js'
import { hasherOf } from './hasher.js'

/** What an interner returns: arrays and objects are read-only, at every level. */
export type Interned<T> = T extends TypedArray | Date | ((...args: never) => unknown)
  ? T
  : T extends string | number | bigint | boolean | symbol | null | undefined
    ? T
    : { readonly [K in keyof T]: Interned<T[K]> }

/**
 * A function that returns the same object for all equal structures, and for their equal parts, so that `===`
 * and the native Map can compare them. That object is a frozen copy, held for as long as the function lives.
 *
 * @throws {@link ArgumentError} from the function, for a cycle or more than 256 levels not yet interned.
 * @example
 * ```ts
 * import { interner } from '@shapewise/collections'
 *
 * const intern = interner()
 * intern([1, { x: 2 }]) === intern([1, { x: 2 }]) // true
 * ```
 */
export function interner(): <T extends [] | NonNullable<unknown> | null | undefined>(
  value: T,
) => Interned<T> {
  const bySignature = new HashTable<object, object>(hasherOf('interner'))
  const serials = new Map<unknown, number>()

  // An interned part appears in a signature as its serial number, so a lookup costs the width of a structure
  // and not its whole size. No array is left among the other parts, so `[serial]` is unambiguous.
  const sign = (part: unknown): unknown =>
    typeof part === 'object' && serials.has(part) ? [serials.get(part)] : part

  function share(signature: object, copy: object): object {
    const shared = bySignature.get(signature)
    if (shared !== undefined) return shared
    if (Array.isArray(copy) || isPlainObject(copy)) Object.freeze(copy)
    bySignature.set(signature, copy)
    serials.set(copy, serials.size)
    return copy
  }

  function intern(value: unknown, depth: number): unknown {
    if (typeof value !== 'object' || value === null || serials.has(value)) return value
    checkDepth('interner', depth, value)
    const internPart = (part: unknown): unknown => intern(part, depth + 1)
    if (Array.isArray(value)) {
      const parts = [...value].map(internPart)
      return share(parts.map(sign), parts)
    }
    if (isPlainObject(value)) {
      const fields = mapFields(value, internPart)
      return share(mapFields(fields, sign), fields)
    }
    if (!isTypedArray(value) && !(value instanceof Date)) return value
    const copy = value instanceof Date ? new Date(value) : copyOf<unknown>(value)
    return share(copy, copy)
  }

  return (value) => intern(value, 0) as never
}
