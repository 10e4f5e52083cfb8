import type { VecLike } from '@shapewise/dim'
import type { Emitter } from '../core/emitter.js'
import { Fault } from '../core/fault.js'
import type { Writer } from '../core/writer.js'
import { run, type Stop } from '../fields/run.js'
import { emitCheck } from '../pointers/checks.js'
import { addCheck } from '../pointers/pending.js'
import type { Extent, LengthRule, MakeExtent } from './length.js'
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
  length: number,
  marker: Uint8Array,
  checkInside: (bytes: Uint8Array, moved: number) => void,
): void {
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
      const first = starts[0] ?? writer.position
      checkFollowed(writer, first, writer.position - first, marker, (bytes, moved) =>
        checkElements(
          bytes,
          starts.map((start) => start + moved),
          marker,
        ),
      )
    },
  }
}

function endedBy(marker: Uint8Array, step: number): Extent {
  const label = `before 0x${hex(marker)}`

  function checkLater(writer: Writer, start: number, length: number): void {
    checkFollowed(writer, start, length, marker, (bytes, moved) =>
      checkContent(bytes, start + moved, start + moved + length, marker, step),
    )
  }

  const scanSource = (code: Emitter, from: string, to: string): string =>
    `${code.use(scan)}(b,${from},${to},${code.use(marker)},${step})`

  return {
    kind: 'delimited',
    label,
    dependencies: [],
    arrayOf: (item) => run(item, atMarker(label, marker)),
    read(reader) {
      const at = search(reader, marker, step)
      return (at + marker.length <= reader.end ? at : reader.end) - reader.position
    },
    emitRead(code) {
      const at = code.local(scanSource(code, 'o', 'e'))
      code.line(`if(${at}+${marker.length}>e){if(${ENDLESS})throw 0;${at}=e}`)
      return `${at}-o`
    },
    write() {},
    emitWrite() {},
    close: (writer, start) => checkLater(writer, start, writer.position - start),
    emitClose(code, start) {
      const length = code.local(`o-${start}`)
      const withMarker = `${length}+${marker.length}`
      emitCheck(code, {
        start,
        defer: (from) => `${code.use(checkLater)}(r,${from},${length})`,
        quick: {
          length: withMarker,
          emitPasses: (from) => `${scanSource(code, from, `${from}+${withMarker}`)}===${from}+${length}`,
        },
      })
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
  const make: MakeExtent = ({ step = 1 }) => endedBy(pattern, step)
  return { '~extent': make }
}
