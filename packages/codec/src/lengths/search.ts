// Finding a run of bytes in the input.
import { ArgumentError } from '@shapewise/dim'
import { Fault } from '../core/fault.js'
import type { Reader } from '../core/reader.js'

/** A list of bytes that a schema gives, of which there must be at least `minLength`. */
export function patternOf(operation: string, list: ArrayLike<number>, minLength = 1): Uint8Array {
  const pattern = Uint8Array.from(list ?? [])
  if (
    pattern.length !== list?.length ||
    pattern.length < minLength ||
    pattern.some((byte, i) => byte !== list[i])
  ) {
    throw new ArgumentError(operation, 'a list of bytes', list)
  }
  return pattern
}

export function matchesAt(bytes: Uint8Array, at: number, pattern: Uint8Array): boolean {
  for (let i = 0; i < pattern.length; i++) if (bytes[at + i] !== pattern[i]) return false
  return true
}

export function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
}

/** The first match at a multiple of `step` from `at`, or else the first such place where one no longer fits. */
export function scan(bytes: Uint8Array, at: number, end: number, pattern: Uint8Array, step: number): number {
  const [first, last] = [pattern[0], end - pattern.length]
  while (at <= last && (bytes[at] !== first || !matchesAt(bytes, at, pattern))) at += step
  return at
}

/** The last match that starts from `first` to `last`, or -1. */
export function scanBack(bytes: Uint8Array, first: number, last: number, pattern: Uint8Array): number {
  if (pattern.length === 0) return last
  const starts = bytes.subarray(first, last + 1)
  for (let at = starts.length; at > 0; ) {
    at = starts.lastIndexOf(pattern[0], at - 1)
    if (at >= 0 && matchesAt(bytes, first + at, pattern)) return first + at
  }
  return -1
}

/** {@link scan} over the rest of a reader's region. In a stream it carries on from where it last had to wait. */
export function search(reader: Reader, pattern: Uint8Array, step: number): number {
  const { position: start, end, progress } = reader
  if (reader.bits) throw new Fault('a bit stream has no bytes to search', start)
  let at = (progress?.resume(pattern, start) as number | undefined) ?? start
  try {
    // A reader of a file holds a part of it at a time, so this may take several turns.
    while (at + pattern.length <= end) {
      const shift = at - reader.indexOf(at, pattern.length)
      const held = Math.min(end, shift + reader.bytes.length)
      at = shift + scan(reader.bytes, at - shift, held - shift, pattern, step)
      if (at + pattern.length <= held) return at
    }
    if (reader.endless) throw missing(reader, pattern, at)
    return at
  } catch (error) {
    reader.suspend(error, pattern, start, at)
    throw error
  }
}

/** The fault for a pattern that the input ends without. It could next start at `at`. */
export function missing(reader: Reader, pattern: Uint8Array, at: number): unknown {
  return reader.shortOf(at + pattern.length - reader.position, `needs the terminator 0x${hex(pattern)}`)
}

/** Whether the bytes at the reader's position agree with the pattern, as far as both go. */
export function startsWith(reader: Reader, pattern: Uint8Array): boolean {
  const length = Math.min(pattern.length, reader.end - reader.position)
  const at = reader.indexOf(reader.position, length)
  return matchesAt(reader.bytes, at, length < pattern.length ? pattern.subarray(0, length) : pattern)
}
