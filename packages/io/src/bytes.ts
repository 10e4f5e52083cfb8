import { ArgumentError } from '@shapewise/dim'
import { tryBytes } from '@shapewise/dim/internal'

/** A file's contents: a buffer, or any view of one, such as a `Uint8Array` or Node's `Buffer`. */
export type Bytes = ArrayBufferLike | ArrayBufferView

/** The same memory as a `Uint8Array`. */
export function toBytes(operation: string, input: Bytes, expected = 'bytes'): Uint8Array {
  const bytes = tryBytes(input)
  // Node's `Buffer` is a `Uint8Array` whose `slice` makes no copy, so it is given a plain view.
  if (bytes) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length)
  throw new ArgumentError(operation, expected, input)
}

/** Whether the bytes begin with these character codes. */
export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, i) => bytes[i] === character.charCodeAt(0))
}

const SIGNATURES = [
  ['\x93NUMPY', 'a NumPy .npy file'],
  ['PK\x03\x04', 'a ZIP archive, such as .npz or .xlsx'],
  ['\x1f\x8b', 'a gzip file'],
  ['\xd0\xcf\x11\xe0', 'an Office file, such as .xls'],
  ['\x89PNG', 'a PNG image'],
  ['%PDF-', 'a PDF document'],
  ['\xff\xfe\0\0', 'UTF-32 text'],
  ['\0\0\xfe\xff', 'UTF-32 text'],
] as const

/** Names a kind of file that people hand to the wrong reader. */
export function recognize(bytes: Uint8Array): string | undefined {
  return SIGNATURES.find(([signature]) => startsWith(bytes, signature))?.[1]
}

export function concat(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0))
  let offset = 0
  for (const part of parts) {
    whole.set(part, offset)
    offset += part.length
  }
  return whole
}
