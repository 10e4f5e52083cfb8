import { ArgumentError } from '@shapewise/dim'

/** Bytes in any form: an `ArrayBuffer`, a `SharedArrayBuffer`, a Node `Buffer`, a typed array or a `DataView`. */
export type ByteSource = ArrayBufferLike | ArrayBufferView

/** The same memory as a `Uint8Array`, or `undefined` for a value that is not bytes. */
export function tryBytes(source: unknown): Uint8Array | undefined {
  if (source instanceof Uint8Array) return source
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
  // Unlike `instanceof`, the tag recognizes other realms, and pages that hide SharedArrayBuffer.
  const isBuffer = /ArrayBuffer]$/.test(Object.prototype.toString.call(source))
  return isBuffer ? new Uint8Array(source as ArrayBuffer) : undefined
}

export function toBytes(operation: string, source: ByteSource): Uint8Array {
  const bytes = tryBytes(source)
  if (!bytes) throw new ArgumentError(operation, 'bytes (a buffer or a view of one)', source)
  return bytes
}

/** Like `subarray`, but a plain `Uint8Array` even for a Node `Buffer`. */
export function share(bytes: Uint8Array, start: number, length: number): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset + start, length)
}

/** Copies the first `length` bytes. For a few, a loop is quicker than making the subarray. */
export function copyInto(target: Uint8Array, offset: number, source: Uint8Array, length: number): void {
  if (length > 64) target.set(source.subarray(0, length), offset)
  else for (let i = 0; i < length; i++) target[offset + i] = source[i]
}
