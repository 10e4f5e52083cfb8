import { checkSize } from '@shapewise/dim'
import { Fault } from '../core/fault.js'
import type { Node } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import { run, type Stop } from '../fields/run.js'
import { endAt } from './ending.js'
import type { Extent, LengthRule } from './length.js'

/** The source of `reader.endless`. */
export const ENDLESS = '(!q&&g)'

export function checkHasEnd(reader: Reader): void {
  if (reader.endless) throw new Fault('a stream has no end to run to: use a region', reader.position)
}

/** In a bit stream, up to this many bits at the end are padding rather than one more element. */
function maxPadding({ minSize }: Node): number {
  return Math.min(7, Math.max(0, minSize - 1))
}

function atFooter(label: string, footer: number): Stop {
  return {
    label,
    takesRest: true,
    reached(reader, item) {
      checkHasEnd(reader)
      const left = reader.end - reader.position - footer
      if (left < 0) throw reader.shortOf(footer, `needs a footer of ${reader.amountText(footer)}`)
      return left <= (reader.bits ? maxPadding(item) : 0)
    },
    emitBreak(code, item) {
      code.bailIf(`${ENDLESS}||e-o<${footer}`)
      code.line(`if(e-o<=${footer + (code.facts.bits ? maxPadding(item) : 0)})break`)
    },
    close(writer, item) {
      if (writer.bits) writer.bits.maxPadding = maxPadding(item)
      endAt(writer, writer.position + footer)
    },
  }
}

function openExtent(footer: number): Extent {
  const label = footer === 0 ? 'to the end' : `all but ${footer}`
  return {
    kind: 'open',
    label,
    arrayOf: (item) => run(item, atFooter(label, footer)),
    dependencies: [],
    read(reader) {
      checkHasEnd(reader)
      const length = reader.end - reader.position - footer
      if (length < 0) throw reader.shortOf(footer)
      return length
    },
    emitRead(code) {
      code.bailIf(`${ENDLESS}||e-o<${footer}`)
      return code.local(`e-o-${footer}`)
    },
    write() {},
    emitWrite() {},
    close: (writer) => endAt(writer, writer.position + footer),
    emitClose: (code) => code.line(`${code.use(endAt)}(r,o+${footer})`),
  }
}

/**
 * The length of a field that takes all that is left of its region, or of the input. A value in which other
 * bytes would follow the field does not encode.
 *
 * @example
 * ```ts
 * import { bytes, struct, toEnd, u8 } from '@shapewise/codec'
 *
 * const Message = struct({ channel: u8, payload: bytes(toEnd) })
 * ```
 */
export const toEnd: LengthRule = { '~extent': () => openExtent(0) }

/**
 * The length of a field that takes all that is left but for a footer of `size` bytes.
 *
 * @throws {@link DimensionError} if `size` is not a size.
 * @example
 * ```ts
 * import { allBut, bytes, checksum, crc32, struct, u32le } from '@shapewise/codec'
 *
 * const Image = struct({ code: bytes(allBut(4)), crc: checksum(u32le, crc32) })
 * ```
 */
export function allBut(size: number): LengthRule {
  checkSize('allBut', size)
  return { '~extent': () => openExtent(size) }
}
