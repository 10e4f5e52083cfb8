// A 32-bit hash of a value's contents. Each function folds a value into the hash so far.

import type { TypedArray } from '@shapewise/dim'
import { isTypedArray } from '@shapewise/dim/internal'
import { checkDepth, isPlainObject } from '../structure.js'

const float = /* @__PURE__ */ new Float64Array(1)
const floatWords = /* @__PURE__ */ new Int32Array(/* @__PURE__ */ (() => float.buffer)())

const identities = /* @__PURE__ */ new WeakMap<WeakKey, number>()
let identityCount = 0

/** Two rounds of multiply and shift, after which each bit of the word has reached every bit of the hash. */
export function mix(hash: number, word: number): number {
  let h = Math.imul(hash ^ word, 0x7feb352d)
  h = Math.imul(h ^ (h >>> 15), 0x846ca68b)
  return h ^ (h >>> 16)
}

/** 0 and -0 hash alike, and so does every NaN. */
export function hashNumber(hash: number, value: number): number {
  if ((value | 0) === value || Number.isNaN(value)) return mix(hash, value | 0)
  float[0] = value
  return mix(mix(hash, floatWords[0]), floatWords[1])
}

function hashString(hash: number, text: string): number {
  let h = mix(hash, ~text.length)
  let i = 1
  for (; i < text.length; i += 2) h = mix(h, text.charCodeAt(i - 1) | (text.charCodeAt(i) << 16))
  return i === text.length ? mix(h, text.charCodeAt(i - 1)) : h
}

export function hashIdentity(hash: number, object: WeakKey): number {
  let identity = identities.get(object)
  if (identity === undefined) {
    identity = identityCount++
    identities.set(object, identity)
  }
  return mix(hash, identity)
}

function hashSymbol(hash: number, symbol: symbol): number {
  const name = Symbol.keyFor(symbol)
  if (name !== undefined) return hashString(hash, name)
  try {
    return hashIdentity(hash, symbol)
  } catch {
    // An older engine's WeakMap takes no symbols.
    return hashString(hash, String(symbol))
  }
}

// Plain and typed arrays have a loop each: one that has met every kind of array is several times slower.
function hashArray(operation: string, hash: number, array: unknown[], depth: number): number {
  const { length } = array
  let h = mix(hash, length)
  for (let i = 0; i < length; i++) {
    const item = array[i]
    h = typeof item === 'number' ? hashNumber(h, item) : hashValue(operation, h, item, depth + 1)
  }
  return h
}

function hashTypedArray(hash: number, array: TypedArray): number {
  const { length } = array
  let h = mix(hash, length)
  for (let i = 0; i < length; i++) {
    const item = array[i]
    h = typeof item === 'number' ? hashNumber(h, item) : hashString(h, item.toString(16))
  }
  return h
}

function hashObject(operation: string, hash: number, object: object, depth: number): number {
  checkDepth(operation, depth, object)
  if (Array.isArray(object)) return hashArray(operation, hash, object, depth)
  if (isTypedArray(object)) return hashTypedArray(hash, object)
  if (object instanceof Date) return hashNumber(hash, object.getTime())
  if (!isPlainObject(object)) return hashIdentity(hash, object)
  // A sum, because the order of the fields does not count.
  let sum = 0
  for (const name of Object.keys(object)) {
    sum = (sum + hashValue(operation, hashString(hash, name), object[name], depth + 1)) | 0
  }
  return mix(hash, sum)
}

export function hashValue(operation: string, hash: number, value: unknown, depth: number): number {
  if (typeof value === 'object' && value !== null) return hashObject(operation, hash, value, depth)
  if (typeof value === 'number') return hashNumber(hash, value)
  if (typeof value === 'string') return hashString(hash, value)
  if (typeof value === 'function') return hashIdentity(hash, value)
  if (typeof value === 'bigint') return hashString(hash, value.toString(16))
  if (typeof value === 'symbol') return hashSymbol(hash, value)
  return mix(hash, value === undefined ? -3 : ~Number(value))
}
