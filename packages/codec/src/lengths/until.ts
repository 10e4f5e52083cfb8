import { ArgumentError } from '@shapewise/dim'
import { Fault, within } from '../core/fault.js'
import type { Writer } from '../core/writer.js'
import type { Extent, LengthRule, MakeExtent } from './length.js'
import { hex, matchesAt, missing, scan, search, startsWith } from './search.js'

/** Refuses content, from `start` to `end`, in which decoding would find the delimiter too soon. */
export function checkUndelimited(
  { bytes, position }: Writer,
  [start, end]: readonly [number, number],
  delimiter: Uint8Array,
  step: number,
  elementStarts: readonly number[] | undefined,
): void {
  const fits = (at: number): boolean => at + delimiter.length <= position
  if (elementStarts) {
    const clash = elementStarts.findIndex((at) => fits(at) && matchesAt(bytes, at, delimiter))
    if (clash >= 0) throw within(new Fault(`reads as the terminator 0x${hex(delimiter)}`), clash)
    return
  }
  const at = scan(bytes, start, position, delimiter, step)
  if (at < end && fits(at)) throw new Fault(`contains its own terminator 0x${hex(delimiter)}`)
}

function terminatedBy(terminator: Uint8Array, step: number): Extent {
  const trailer = terminator.length
  return {
    kind: 'delimited',
    label: `until 0x${hex(terminator)}`,
    dependencies: [],
    trailer,
    endsHere(reader) {
      if (!startsWith(reader, terminator)) return false
      if (reader.end - reader.position < trailer) throw missing(reader, terminator, reader.position)
      return true
    },
    // Too few bytes for the terminator are left to the element to refuse, unless they begin like it.
    emitEndsHere(code) {
      code.bailIf(`e-o<${trailer}&&${code.use(matchesAt)}(b,o,${code.use(terminator)}.subarray(0,e-o))`)
      return `e-o>=${trailer}&&${code.use(matchesAt)}(b,o,${code.use(terminator)})`
    },
    read(reader) {
      const at = search(reader, terminator, step)
      if (at + trailer > reader.end) throw missing(reader, terminator, at)
      return at - reader.position
    },
    emitRead(code) {
      const at = code.local(`${code.use(scan)}(b,o,e,${code.use(terminator)},${step})`)
      code.bailIf(`${at}+${trailer}>e`)
      return `${at}-o`
    },
    write() {},
    emitWrite() {},
    close(writer, start, elementStarts) {
      const end = writer.position
      writer.append(terminator)
      checkUndelimited(writer, [start, end], terminator, step, elementStarts)
    },
  }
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
