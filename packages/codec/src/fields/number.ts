// What integers and floats share: byte order, and moving up to 32 bits between bytes and a number.
import type { TypedArray } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import type { Emitter } from '../core/emitter.js'
import type { Node } from '../core/node.js'

/** Least significant byte first, or most. */
export type ByteOrder = 'le' | 'be'

/** A number of `Size` bytes, which {@link typedArray} reads in bulk into a `Bulk`. */
export interface NumberCodec<Value extends number | bigint, Size extends number, Bulk extends TypedArray>
  extends Codec<Value, Value | number, Size> {
  /** For the compiler only. */
  readonly '~bulk': Bulk
}

export interface BulkConstructor {
  new (length: number): TypedArray
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): TypedArray
  readonly BYTES_PER_ELEMENT: number
}

export interface NumberNode extends Node {
  readonly size: number
  readonly order: ByteOrder
  /** The narrowest typed array that holds every value. */
  readonly bulk: BulkConstructor
}

/** Reads an unsigned integer of up to four bytes. */
export function load(bytes: Uint8Array, at: number, size: number, order: ByteOrder): number {
  let value = 0
  if (order === 'be') for (let i = 0; i < size; i++) value = (value << 8) | bytes[at + i]
  else for (let i = size - 1; i >= 0; i--) value = (value << 8) | bytes[at + i]
  return value >>> 0
}

export function store(bytes: Uint8Array, at: number, size: number, order: ByteOrder, value: number): void {
  for (let i = 0; i < size; i++) bytes[at + (order === 'le' ? i : size - 1 - i)] = value >> (8 * i)
}

function shifts(size: number, order: ByteOrder): number[] {
  return Array.from({ length: size }, (_, i) => 8 * (order === 'le' ? i : size - 1 - i))
}

/** Emits {@link load}, with the result as a signed 32-bit integer. Bytes are quicker than making a DataView. */
export function emitLoad(code: Emitter, size: number, order: ByteOrder): string {
  const terms = shifts(size, order).map((shift, i) => `b[o+${i}]<<${shift}`)
  const word = code.local(terms.join('|'))
  code.line(`o+=${size}`)
  return word
}

export function emitStore(code: Emitter, size: number, order: ByteOrder, word: string): void {
  const stores = shifts(size, order).map((shift, i) => `b[o+${i}]=${word}>>${shift}`)
  code.line(`${stores};o+=${size}`)
}
