// The types of element at run time. types/elements.ts has the same rules for the compiler.
import { ArgumentError, type Floats, type TypedArray } from '@shapewise/dim'
import { survived, tagOf } from '@shapewise/dim/internal'
import type { Kind } from '../types/elements.js'

/** One element of any tensor. */
export type Scalar = number | bigint

/** Any typed array, as something to read elements from and write them to. */
export interface Elements {
  [index: number]: Scalar
  readonly length: number
  set(values: ArrayLike<Scalar>, offset?: number): void
  fill(value: Scalar, start?: number, end?: number): unknown
}

const KINDS: Readonly<Record<string, Kind | undefined>> = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  BigInt64Array,
  BigUint64Array,
}

const EXPECTED_KIND = 'a kind of typed array, such as Float32Array'

/** This realm's constructor for an array, which may be from another realm or be a subclass such as `Buffer`. */
export function kindOf(operation: string, data: TypedArray): Kind {
  const kind = KINDS[data[Symbol.toStringTag]]
  if (!kind) throw new ArgumentError(operation, EXPECTED_KIND, data)
  return kind
}

/** The kind that a caller has asked for. The default is doubles. */
export function askedKind(operation: string, kind: Kind | undefined = Float64Array): Kind {
  const known = typeof kind === 'function' && Object.hasOwn(KINDS, kind.name) && KINDS[kind.name]
  if (!known) throw new ArgumentError(operation, EXPECTED_KIND, kind)
  return known
}

export function isFloat(kind: Kind): kind is Kind<Floats> {
  return kind === Float32Array || kind === Float64Array
}

export function isBig(kind: Kind): boolean {
  return kind === BigInt64Array || kind === BigUint64Array
}

export function floating(kind: Kind): Kind<Floats> {
  return isFloat(kind) ? kind : Float64Array
}

export function widened(kind: Kind): Kind {
  return isBig(kind) ? kind : floating(kind)
}

export function promoted(a: Kind, b: Kind): Kind {
  if (a === b) return a
  const other = a === Float32Array ? b : b === Float32Array ? a : undefined
  return other && fitsSingle(other) ? Float32Array : Float64Array
}

/** Writes one value, and says whether it is there. A float may round and a clamped byte may clamp. */
export function tryStore(data: Elements, index: number, value: unknown): boolean {
  const tag = tagOf(data) as string
  if (typeof data[index] === 'bigint') {
    if (typeof value !== 'bigint' && !Number.isInteger(value)) return false
    data[index] = BigInt(value as Scalar)
    return data[index] === BigInt(value as Scalar)
  }
  if (typeof value !== 'number' && typeof value !== 'bigint') return false
  data[index] = Number(value)
  return tag === 'Uint8ClampedArray' || survived(tag, Number(value), data[index])
}

/** An array of one element. Throws where the language would wrap or truncate the value. */
export function single(operation: string, kind: Kind, value: unknown): TypedArray {
  const data = new kind(1)
  if (!tryStore(data, 0, value)) throw new ArgumentError(operation, `a value that fits ${kind.name}`, value)
  return data
}

/** Writes one value. Throws where the language would wrap or truncate it. */
export function storeOne(operation: string, data: Elements, index: number, value: unknown): void {
  if (typeof value === 'number' && typeof data[index] === 'number') {
    data[index] = value
    if (data[index] === value) return
  }
  if (tryStore(data, index, value)) return
  throw new ArgumentError(operation, `a value that fits ${tagOf(data)} at index ${index}`, value)
}

/** As {@link storeOne}, for a run of values that starts at `offset`. */
export function storeAll(operation: string, values: ArrayLike<unknown>, to: Elements, offset = 0): void {
  for (let i = 0; i < values.length; i++) storeOne(operation, to, offset + i, values[i])
}

/** Whether single precision holds every value of this kind. */
export function fitsSingle(kind: Kind): boolean {
  return kind === Float32Array || kind.BYTES_PER_ELEMENT <= 2
}
