import type { VecLike } from '@shapewise/dim'
import { Fault } from '../core/fault.js'
import type { Writer } from '../core/writer.js'
import { run, type Stop } from '../fields/run.js'
import { addCheck } from '../pointers/pending.js'
import type { LengthRule, MakeExtent } from './length.js'
import { hex, matchesAt, missing, patternOf, scan, search, startsWith } from './search.js'
import { ENDLESS } from './to-end.js'
import { checkContent, checkElements } from './until.js'

/**
 * Once the bytes that follow are written, checks that the content from `start` on ends at the marker or the end.
 * `checkInside` gets the bytes, and how far the content has moved since.
 */
function checkFollowed(
  writer: Writer,
  start: number,
  marker: Uint8Array,
  checkInside: (bytes: Uint8Array, moved: number) => void,
): void {
  const length = writer.position - start
  addCheck(writer, start, ({ bytes, position }) => {
    checkInside(bytes, position - start)
    if (position + length < bytes.length && !matchesAt(bytes, position + length, marker)) {
      throw new Fault(`must be followed by 0x${hex(marker)}, or by nothing`)
    }
  })
}

function atMarker(label: string, marker: Uint8Array): Stop {
  return {
    label,
    looksAhead: true,
    reached(reader) {
      if (!startsWith(reader, marker)) return false
      const left = reader.end - reader.position
      if (left < marker.length && reader.endless) throw missing(reader, marker, reader.position)
      return left === 0 || left >= marker.length
    },
    emitBreak(code) {
      code.bailIf(`e-o<${marker.length}&&${ENDLESS}`)
      code.line(`if(o>=e||e-o>=${marker.length}&&${code.use(matchesAt)}(b,o,${code.use(marker)}))break`)
    },
    close(writer, _, __, starts) {
      checkFollowed(writer, starts[0] ?? writer.position, marker, (bytes, moved) =>
        checkElements(
          bytes,
          starts.map((start) => start + moved),
          marker,
        ),
      )
    },
  }
}

/**
 * The length of a field that ends where the bytes `marker` come next, or else at the end. Unlike the sentinel of
 * {@link until}, the marker is left for the field that follows. An array looks for it before each element.
 *
 * @throws {@link ArgumentError} unless `marker` is one or more bytes.
 * @example
 * ```ts
 * import { array, before, bytes, magic, struct, toEnd } from '@shapewise/codec'
 *
 * // The units of an H.264 byte stream, each of which runs up to the next start code.
 * const Units = array(struct({ start: magic([0, 0, 1]), data: bytes(before([0, 0, 1])) }), toEnd)
 * ```
 */
export function before(marker: VecLike<number>): LengthRule {
  const pattern = patternOf('before', marker)
  const label = `before 0x${hex(pattern)}`
  const make: MakeExtent = ({ step = 1 }) => ({
    kind: 'delimited',
    label,
    dependencies: [],
    arrayOf: (item) => run(item, atMarker(label, pattern)),
    read(reader) {
      const at = search(reader, pattern, step)
      return (at + pattern.length <= reader.end ? at : reader.end) - reader.position
    },
    emitRead(code) {
      const at = code.local(`${code.use(scan)}(b,o,e,${code.use(pattern)},${step})`)
      code.line(`if(${at}+${pattern.length}>e){if(${ENDLESS})throw 0;${at}=e}`)
      return `${at}-o`
    },
    write() {},
    emitWrite() {},
    close(writer, start) {
      const end = writer.position
      checkFollowed(writer, start, pattern, (bytes, moved) =>
        checkContent(bytes, start + moved, end + moved, pattern, step),
      )
    },
  })
  return { '~extent': make }
}
