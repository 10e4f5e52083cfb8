import { ArgumentError } from '@shapewise/dim'
import { tryBytes } from '@shapewise/dim/internal'
import type { Reader } from './reader.js'

/** Bytes in any form: an `ArrayBuffer`, a `SharedArrayBuffer`, a Node `Buffer`, a typed array or a `DataView`. */
export type ByteSource = ArrayBufferLike | ArrayBufferView

export function toBytes(operation: string, source: ByteSource): Uint8Array {
  const bytes = tryBytes(source)
  if (!bytes) throw new ArgumentError(operation, 'bytes (a buffer or a view of one)', source)
  return bytes
}

/** Like `subarray`, but a plain `Uint8Array` even for a Node `Buffer`. */
export function share(bytes: Uint8Array, start: number, length: number): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset + start, length)
}

/** Copies the first `length` bytes. For a few, a loop is quicker than the call. */
export function copyInto(target: Uint8Array, offset: number, source: Uint8Array, length: number): void {
  if (length > 16) target.set(length < source.length ? source.subarray(0, length) : source, offset)
  else for (let i = 0; i < length; i++) target[offset + i] = source[i]
}

/** Moves past `count` bytes, and returns them without a copy. */
export function takeBytes(reader: Reader, count: number): Uint8Array {
  const at = reader.take(count)
  return share(reader.bytes, at, count)
}
