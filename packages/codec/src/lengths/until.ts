import { ArgumentError } from '@shapewise/dim'
import { Fault } from '../core/fault.js'
import type { Extent, LengthRule, MakeExtent } from './length.js'

export function matchesAt(bytes: Uint8Array, at: number, pattern: Uint8Array): boolean {
  for (let i = 0; i < pattern.length; i++) if (bytes[at + i] !== pattern[i]) return false
  return true
}

export function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
}

function terminatedBy(terminator: Uint8Array, step: number): Extent {
  /** The first match, or else the first place where one no longer fits. */
  function scan(bytes: Uint8Array, at: number, end: number): number {
    while (at + terminator.length <= end && !matchesAt(bytes, at, terminator)) at += step
    return at
  }
  const extent: Extent = {
    label: `until 0x${hex(terminator)}`,
    links: [],
    terminator,
    read(reader) {
      const { bytes, position, end, progress } = reader
      const at = scan(bytes, (progress?.resume(extent, position) as number | undefined) ?? position, end)
      if (at + terminator.length <= end) return at - position
      progress?.save(extent, position, at)
      throw reader.shortOf(at + terminator.length - position, `needs the terminator 0x${hex(terminator)}`)
    },
    emitRead(code) {
      const at = code.local(`${code.use(scan)}(b,o,e)`)
      code.bailIf(`${at}+${terminator.length}>e`)
      return `${at}-o`
    },
    write() {},
    close(writer, start) {
      const end = writer.position
      writer.append(terminator)
      if (scan(writer.bytes, start, writer.position) < end) {
        throw new Fault(`contains its own terminator 0x${hex(terminator)}`)
      }
    },
  }
  return extent
}

/**
 * The length of a string, bytes or an array that ends at a sentinel. The sentinel is no part of the value,
 * and a value that contains it does not encode. Give text or a character code for a string, a byte or a list
 * of bytes for `bytes`, and an element for an array.
 *
 * @example
 * ```ts
 * import { array, ascii, u16le, until, utf8 } from '@shapewise/codec'
 *
 * const CString = utf8(until(0))
 * const Line = ascii(until('\r\n'))
 * const Ids = array(u16le, until(0xffff))
 * ```
 */
export function until(sentinel: unknown): LengthRule {
  const make: MakeExtent = ({ operation, encodeSentinel, step = 1 }) => {
    if (!encodeSentinel) throw new ArgumentError(operation, 'a length other than until()', sentinel)
    let terminator: Uint8Array | undefined
    try {
      terminator = encodeSentinel(sentinel)
    } catch {
      // Reported below, as the mistake in the schema that it is.
    }
    if (!terminator?.length)
      throw new ArgumentError(operation, 'a sentinel that this field can hold', sentinel)
    return terminatedBy(terminator, step)
  }
  return { '~extent': make }
}
