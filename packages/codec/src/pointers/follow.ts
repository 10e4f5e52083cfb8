// Decoding data that lies elsewhere.

import type { Emitter } from '../core/emitter.js'
import { Fault } from '../core/fault.js'
import { checkExpansion } from '../core/look-ahead.js'
import { type Node, partsOf } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import { branch } from '../core/separate.js'

/** Counts the data from `start` to `end` as read. */
function countVisit(reader: Reader, start: number, end: number): void {
  if (end > reader.furthest) reader.furthest = end
  reader.bytesThroughOffsets += end - start + 1
  checkExpansion(reader, start)
}

/** Counts the data, and keeps its place for `unclaimed`. */
export function noteVisit(reader: Reader, start: number, end: number): void {
  reader.visited ??= []
  reader.visited.push(start, end)
  countVisit(reader, start, end)
}

const mayHaveGaps = /* @__PURE__ */ new WeakMap<Node, boolean>()

/** Whether the field may hold an `unclaimed`. That takes no bytes, as does all that could hide one. */
function mayListGaps(node: Node): boolean {
  const isHidden = node.minSize === 0 && (node.kind === 'opaque' || node.kind === 'deferred')
  if (!mayHaveGaps.has(node)) mayHaveGaps.set(node, isHidden || partsOf(node).some(mayListGaps))
  return mayHaveGaps.get(node) as boolean
}

/** Reads `target` at `start` and comes back. With `leavesRegion`, it may lie anywhere in the message. */
export function readAt(reader: Reader, target: Node, start: number, leavesRegion: boolean): unknown {
  const { position, end, regionStart, bounded } = reader
  if (leavesRegion) {
    reader.regionStart = reader.origin
    reader.end = reader.inputEnd
    reader.bounded = false
  }
  if (start < reader.regionStart) throw new Fault(`the offset is before the start, at ${start}`, position)
  reader.position = start
  if (start > reader.end) throw reader.shortOf(target.minSize, 'the offset is past the end')
  const value = reader.follow ? reader.follow(target) : target.read(reader)
  noteVisit(reader, start, reader.position)
  reader.position = position
  reader.end = end
  reader.regionStart = regionStart
  reader.bounded = bounded
  return value
}

/** Emits {@link readAt}. */
export function emitReadAt(code: Emitter, target: Node, source: string, leavesRegion: boolean): string {
  code.usesReader = true
  const [start, position, end, regionStart, bounded] = [source, 'o', 'e', 's', 'q'].map((saved) =>
    code.local(saved),
  )
  if (leavesRegion) code.line('s=r.origin;e=b.length;q=false')
  code.bailIf(`(o=${start})<s||o>e`)
  const value = code.read(branch(code, target))
  const { message } = code.facts
  const note = !message || mayListGaps(message) ? noteVisit : countVisit
  code.line(`${code.use(note)}(r,${start},o);o=${position};e=${end};s=${regionStart};q=${bounded}`)
  return value
}
