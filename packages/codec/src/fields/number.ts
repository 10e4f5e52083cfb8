// What integers and floats share: byte order, and moving up to 32 bits between bytes and a number.
import type { TypedArray } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import type { Emitter } from '../core/emitter.js'
import type { ByteOrder, NodeOf } from '../core/node.js'

export const HOST_ORDER: ByteOrder = /* @__PURE__ */ (() =>
  new Uint8Array(Uint16Array.of(1).buffer)[0] ? 'le' : 'be')()

/** A number of `Size` bytes, which {@link typedArray} reads in bulk into a `Bulk`. */
export interface NumberCodec<Value extends number | bigint, Size extends number, Bulk extends TypedArray>
  extends Codec<Value, Value | number, Size> {
  /** For the compiler only. */
  readonly '~bulk': Bulk
}

export type NumberNode = NodeOf<'number'>

/** Reads up to four bytes as an integer, which is negative if the 32nd bit is set. */
export function load(bytes: Uint8Array, at: number, size: number, order: ByteOrder): number {
  const step = order === 'be' ? 1 : -1
  const top = order === 'be' ? at : at + size - 1
  let value = bytes[top]
  if (size > 1) value = (value << 8) | bytes[top + step]
  if (size > 2) value = (value << 8) | bytes[top + 2 * step]
  return size > 3 ? (value << 8) | bytes[top + 3 * step] : value
}

export function store(bytes: Uint8Array, at: number, size: number, order: ByteOrder, value: number): void {
  for (let i = 0; i < size; i++) bytes[at + (order === 'le' ? i : size - 1 - i)] = value >> (8 * i)
}

function shifts(size: number, order: ByteOrder): number[] {
  return Array.from({ length: size }, (_, i) => 8 * (order === 'le' ? i : size - 1 - i))
}

/** Emits {@link load}, but with any bits above the field's own left undefined. */
export function emitLoad(code: Emitter, size: number, order: ByteOrder): string {
  const terms = shifts(size, order).map((shift, i) => `b[o+${i}]<<${shift}`)
  const direct = code.facts.dataView && size % 2 === 0
  const word = code.local(direct ? `d.getInt${8 * size}(o,${order === 'le'})` : terms.join('|'))
  code.line(`o+=${size}`)
  return word
}

export function emitStore(code: Emitter, size: number, order: ByteOrder, word: string): void {
  const terms = shifts(size, order).map((shift, i) => `b[o+${i}]=${word}>>${shift}`)
  const direct = code.facts.dataView && size % 2 === 0
  code.line(direct ? `d.setInt${8 * size}(o,${word},${order === 'le'})` : `${terms}`)
  code.line(`o+=${size}`)
}
