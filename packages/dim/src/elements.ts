// Types of element, which are named by the constructors of typed arrays, and copies between them that lose nothing.
import { isTypedArray, survived, tagOf } from './checks/arrays.js'
import { ArgumentError } from './errors.js'
import type { TypedArray } from './sized.js'

/** The constructor of a typed array, such as `Float32Array`. It names a type of element. */
export interface Kind<out D extends TypedArray = TypedArray> {
  new (length: number): D
  of(...items: never[]): D
  readonly BYTES_PER_ELEMENT: number
  readonly name: string
}

/** The array that a {@link Kind} makes. Where none is given it is `Otherwise`. */
export type MadeBy<K, Otherwise extends TypedArray = Float64Array<ArrayBuffer>> = K extends {
  of(...items: never[]): infer D extends TypedArray
}
  ? D
  : Otherwise

/** One element of any typed array. */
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

/** Whether the elements are bigints. */
export function isBig(kind: Kind): boolean {
  return kind === BigInt64Array || kind === BigUint64Array
}

/** Whether single precision holds every value of this kind. */
export function fitsSingle(kind: Kind): boolean {
  return kind === Float32Array || kind.BYTES_PER_ELEMENT <= 2
}

/** Writes one value, and says whether it is there. A float may round, and a clamped byte may clamp. */
export function tryStore(data: Elements, index: number, value: unknown): boolean {
  if (typeof data[index] === 'bigint') {
    if (typeof value !== 'bigint' && !Number.isInteger(value)) return false
    data[index] = BigInt(value as Scalar)
    return data[index] === BigInt(value as Scalar)
  }
  if (typeof value !== 'number' && typeof value !== 'bigint') return false
  data[index] = Number(value)
  if (data[index] === value) return true
  const tag = tagOf(data) as string
  return tag === 'Uint8ClampedArray' || survived(tag, Number(value), data[index])
}

function firstOverflow(doubles: Float64Array, singles: Float32Array): number {
  for (let i = 0; i < singles.length; i++) {
    if (Math.abs(singles[i]) === Number.POSITIVE_INFINITY && singles[i] !== doubles[i]) return i
  }
  return -1
}

function firstDifference(a: Float64Array, b: Float64Array): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return i
  return -1
}

/** Integers are compared with their sources as doubles, a block at a time, so that the loop meets one kind of array. */
function firstChanged(from: TypedArray, to: TypedArray): number {
  for (let start = 0, length = 4096; start < from.length; start += length) {
    const [wanted, stored] = [from, to].map(
      (data) => new Float64Array(data.subarray(start, start + length) as Int32Array),
    )
    const index = firstDifference(wanted, stored)
    if (index >= 0) return start + index
  }
  return -1
}

function areNumbers(values: readonly unknown[]): values is readonly number[] {
  for (let i = 0; i < values.length; i++) if (typeof values[i] !== 'number') return false
  return true
}

/** Copies values to an array of the same length. Gives the index of the first that does not fit, or -1. */
export function tryStoreAll(operation: string, values: ArrayLike<unknown>, to: TypedArray): number {
  const kind = kindOf(operation, to)
  if (Array.isArray(values) && !isBig(kind) && areNumbers(values)) {
    if (kind !== Float64Array) return tryStoreAll(operation, new Float64Array(values), to)
    ;(to as Elements).set(values)
    return -1
  }
  const source = isTypedArray(values) ? kindOf(operation, values) : undefined
  if (source === kind || (source && !isBig(source) && !isBig(kind))) {
    ;(to as Elements).set(values as TypedArray)
    if (source === kind || kind === Float64Array || kind === Uint8ClampedArray) return -1
    if (kind !== Float32Array) return firstChanged(values as TypedArray, to)
    return source === Float64Array ? firstOverflow(values as Float64Array, to as Float32Array) : -1
  }
  for (let i = 0; i < values.length; i++) if (!tryStore(to, i, values[i])) return i
  return -1
}
