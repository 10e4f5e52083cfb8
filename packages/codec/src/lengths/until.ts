import { ArgumentError } from '@shapewise/dim'
import { Fault, within } from '../core/fault.js'
import { append, type Writer } from '../core/writer.js'
import { run, type Stop } from '../fields/run.js'
import { startsWithSource } from '../fields/signature.js'
import type { Extent, LengthRule, MakeExtent } from './length.js'
import { hex, matchesAt, missing, scan, search, startsWith } from './search.js'

/** Refuses content, from `start` to `end`, in which decoding would find the delimiter too soon. */
export function checkContent(
  bytes: Uint8Array,
  start: number,
  end: number,
  delimiter: Uint8Array,
  step: number,
): void {
  const at = scan(bytes, start, Math.min(bytes.length, end + delimiter.length), delimiter, step)
  if (at < end && matchesAt(bytes, at, delimiter))
    throw new Fault(`contains its own terminator 0x${hex(delimiter)}`)
}

/** The same for the elements of an array, where decoding looks only at the start of each. */
export function checkElements(bytes: Uint8Array, starts: readonly number[], delimiter: Uint8Array): void {
  const clash = starts.findIndex((at) => matchesAt(bytes, at, delimiter))
  if (clash >= 0) throw within(new Fault(`reads as the terminator 0x${hex(delimiter)}`), clash)
}

function atTerminator(label: string, terminator: Uint8Array): Stop {
  const trailer = terminator.length
  return {
    label,
    trailer,
    looksAhead: true,
    reached(reader) {
      if (!startsWith(reader, terminator)) return false
      if (reader.end - reader.position < trailer) throw missing(reader, terminator, reader.position)
      reader.position += trailer
      return true
    },
    emitBreak(code) {
      code.bailIf(`e-o<${trailer}`)
      code.line(`if(${startsWithSource(terminator)}){o+=${trailer};break}`)
    },
    close(writer, _, __, starts) {
      append(writer, terminator)
      checkElements(writer.bytes, starts, terminator)
    },
  }
}

function terminatedBy(terminator: Uint8Array, step: number): Extent {
  const trailer = terminator.length
  const label = `until 0x${hex(terminator)}`

  function close(writer: Writer, start: number): void {
    const end = writer.position
    append(writer, terminator)
    checkContent(writer.bytes, start, end, terminator, step)
  }

  return {
    kind: 'delimited',
    label,
    dependencies: [],
    trailer,
    arrayOf: (item) => run(item, atTerminator(label, terminator)),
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
    close,
    emitClose: (code, start) => code.callWriter(`${code.use(close)}(r,${start})`),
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
