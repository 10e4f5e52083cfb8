import { takeBytes } from '../core/bytes.js'
import type { OptionalCodec } from '../core/codec.js'
import { define } from '../core/define.js'
import { mismatch, within } from '../core/fault.js'
import { VIEW_WEIGHT } from '../core/memory.js'
import type { Node } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import { append } from '../core/writer.js'
import type { Elements } from '../fields/array.js'
import { isBytes } from '../fields/bytes.js'
import { elementsOf } from '../fields/sequence.js'
import { checkHasEnd } from '../lengths/to-end.js'
import { noteVisit } from './follow.js'
import { addBlock } from './pending.js'

/** Bytes that no field has read. */
export interface Gap {
  /** From the start of the region, or of the message. */
  offset: number
  /** They share the input's memory. */
  bytes: Uint8Array
}

/** The starts and ends of what pointers have read in the rest of the region, in order. */
function visitedRanges(reader: Reader): [number, number][] {
  const { visited = [], position, end } = reader
  const ranges: [number, number][] = []
  for (let i = 0; i < visited.length; i += 2) {
    if (visited[i + 1] > Math.max(position, visited[i]) && visited[i] < end)
      ranges.push([visited[i], visited[i + 1]])
  }
  // Many regions that each look through all the ranges must meet a limit too.
  reader.bytesLookedAt = (reader.bytesLookedAt ?? 0) + visited.length / 64
  return ranges.sort((a, b) => a[0] - b[0])
}

function readGaps(reader: Reader): Gap[] {
  checkHasEnd(reader)
  const { position: start, end, regionStart } = reader
  const gaps: Gap[] = []
  for (const [from, to] of [...visitedRanges(reader), [end, end]]) {
    if (from > reader.position) {
      reader.spend(2 * VIEW_WEIGHT)
      gaps.push({ offset: reader.position - regionStart, bytes: takeBytes(reader, from - reader.position) })
    }
    reader.position = Math.max(reader.position, to)
  }
  reader.position = start
  noteVisit(reader, end, end)
  return gaps
}

const node: Node = {
  kind: 'opaque',
  type: 'unclaimed bytes',
  size: undefined,
  minSize: 0,
  weight: VIEW_WEIGHT,
  dependencies: [],
  read: readGaps,
  write(writer, value = []) {
    const gaps = elementsOf(value)
    for (let index = 0; index < gaps.length; index++) {
      const { offset, bytes } = Object(gaps[index]) as Gap
      if (!Number.isSafeInteger(offset) || offset < 0 || !isBytes(bytes)) {
        throw within(mismatch('an offset and bytes', gaps[index]), index)
      }
      // Zeros are what fills any gap, so they only keep its end in place, and data that grows may take them.
      const isBlank = bytes.every((byte) => byte === 0)
      const request = { placement: 'keep', offset: isBlank ? offset + bytes.length : offset } as const
      addBlock(writer, writer.region, request, () => isBlank || append(writer, bytes))
    }
  },
}

/**
 * The bytes of the region, or of the input, that no earlier field has read: padding, and data that the schema
 * does not know. Put it last, after pointers that keep their place, and any file encodes back to the same bytes.
 * Left out of the input, the gaps are zeros.
 *
 * @example
 * ```ts
 * import { pointer, struct, u8, unclaimed } from '@shapewise/codec'
 *
 * const File = struct({ at: u8, value: pointer('at', u8, { placement: 'keep' }), rest: unclaimed })
 * File.decode(Uint8Array.of(2, 0xcc, 7)).rest // [{ offset: 1, bytes: Uint8Array [0xcc] }]
 * ```
 */
export const unclaimed: OptionalCodec<Gap[], Elements<Readonly<Gap>>, undefined> = /* @__PURE__ */ define(
  node,
)
