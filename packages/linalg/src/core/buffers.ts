// Flat buffers of many vertices, quaternions or matrices: their layouts and counts, as types and as checks.
import {
  ArgumentError,
  checkSize,
  DimensionError,
  type Div,
  type MatData,
  type Mul,
  type Require,
  type Sized,
} from '@shapewise/dim'
import type { Attribute } from '@shapewise/kernels/internal'
import { checkLength, checkNumber, isStorage, tagOf } from './checks.js'
import { isFloat32, newData, vectorResult } from './storage.js'
import type { MayEqual } from './types.js'

/** One attribute of a buffer that holds several for each vertex. Both sizes count elements, not bytes. */
export interface Interleaved<Data extends ArrayLike<number>> {
  /** A whole number of vertices. */
  readonly data: Data
  /** From one vertex to the next. */
  readonly stride: number
  /** From the start of a vertex to the attribute. The default is 0. */
  readonly offset?: number | undefined
}

/** A buffer that is packed or interleaved. */
export type BufferOf<Data extends ArrayLike<number>> = Data | Interleaved<Data>

/** The length of a packed buffer, and `number` for an interleaved one. */
export type BufferLength<Buffer> = Buffer extends { readonly length: infer N extends number } ? N : number

/** How many items of `Width` numbers a buffer holds. */
export type CountOf<Buffer, Width extends number> = Div<BufferLength<Buffer>, Width>

/**
 * Joined to a parameter's type, it refuses a buffer that is known not to hold `Count` items of `Width`
 * numbers.
 */
export type Holds<Buffer, Count extends number, Width extends number> = Require<
  MayEqual<BufferLength<Buffer>, Mul<Count, Width>>,
  `expected ${Count} items of ${Width} numbers, received ${BufferLength<Buffer>} numbers`
>

/** A new `Float32Array`, with its length in its type where that is known. */
export type NewFloat32<N extends number> = number extends N
  ? Float32Array<ArrayBuffer>
  : Sized<Float32Array<ArrayBuffer>, N>

/** The kinds of array that a parameter takes. */
export interface Kind<Data> {
  readonly description: string
  includes(data: unknown): data is Data
}

export const FLOATS: Kind<MatData> = { description: 'an array of floats', includes: isStorage }

export const FLOAT32: Kind<Float32Array> = { description: 'a Float32Array', includes: isFloat32 }

export const INDICES: Kind<Uint8Array | Uint16Array> = {
  description: 'a Uint8Array or a Uint16Array',
  includes: (data): data is Uint8Array => tagOf(data) === 'Uint8Array' || tagOf(data) === 'Uint16Array',
}

export interface Layout<Data> extends Attribute<Data> {
  readonly count: number
}

/** How many items a packed buffer holds, once it is checked. */
export function packedCount<Data extends ArrayLike<number>>(
  operation: string,
  kind: Kind<Data>,
  data: Data,
  width: number,
): number {
  if (!kind.includes(data)) throw new ArgumentError(operation, kind.description, data)
  // A list of vectors is the likely mistake, and its first element shows it.
  if (data.length > 0) checkNumber(operation, data[0])
  if (data.length % width !== 0) {
    throw new DimensionError(operation, `a length that is a multiple of ${width}`, data.length)
  }
  return data.length / width
}

/** The checked layout of a buffer whose attribute has `width` elements. */
export function layoutOf<Data extends ArrayLike<number>>(
  operation: string,
  kind: Kind<Data>,
  buffer: BufferOf<Data>,
  width: number,
): Layout<Data> {
  const given = buffer as Interleaved<Data>
  const { data, stride, offset = 0 } = given?.data ? given : { data: buffer as Data, stride: width }
  checkSize(operation, stride)
  checkSize(operation, offset)
  if (offset + width > stride)
    throw new DimensionError(operation, `a stride of ${offset + width} or more`, stride)
  return { data, stride, offset, count: packedCount(operation, kind, data, stride) }
}

/**
 * Checks that two buffers hold equally many items. `items` names them, as in `scales, one for each
 * translation`.
 */
export function checkSameCount(operation: string, expected: number, received: number, items: string): void {
  if (received !== expected) {
    throw new DimensionError(
      operation,
      expected,
      received,
      `expected ${expected} ${items}, received ${received}`,
    )
  }
}

/** The caller's `out`, checked, or else a new `Float32Array`. */
export function float32Result(
  operation: string,
  length: number,
  out: Float32Array | undefined,
): Float32Array {
  if (out === undefined) return newData(operation, length, true) as Float32Array
  if (!isFloat32(out)) throw new ArgumentError(operation, 'a Float32Array to write to', out)
  checkLength(operation, out, length)
  return out
}

/** The caller's `out`, checked, or else a new buffer of the same kind and length as `data`. */
export function resultLike(operation: string, data: MatData, out: MatData | undefined): MatData {
  if (out !== undefined) return vectorResult(operation, data.length, out)
  return isFloat32(data) ? new Float32Array(data.length) : data.slice()
}

/** `data`, or a copy of it if it shares any memory with `out`. */
export function apartFrom<Data extends object>(data: Data, out: object): Data {
  if (!(ArrayBuffer.isView(data) && ArrayBuffer.isView(out) && data.buffer === out.buffer)) return data
  const overlaps =
    data.byteOffset < out.byteOffset + out.byteLength && out.byteOffset < data.byteOffset + data.byteLength
  // The `slice` of Node's Buffer does not copy.
  return overlaps ? (Uint8Array.prototype.slice.call(data) as never) : data
}

/** As {@link apartFrom}, for an operation that can work in place: the very same bytes are not copied. */
export function inPlaceOrApart<Data extends object>(data: Data, out: object): Data {
  const views = ArrayBuffer.isView(data) && ArrayBuffer.isView(out)
  return views && data.byteOffset === out.byteOffset && data.byteLength === out.byteLength
    ? data
    : apartFrom(data, out)
}
