// Decoding data that lies elsewhere.
import type { Emitter } from '../core/emitter.js'
import { Fault } from '../core/fault.js'
import { checkExpansion } from '../core/look-ahead.js'
import type { Node } from '../core/node.js'
import type { Reader } from '../core/reader.js'

/** Counts the data from `start` to `end` as read. */
export function noteVisit(reader: Reader, start: number, end: number): void {
  reader.furthest = Math.max(reader.furthest, end)
  reader.bytesThroughOffsets += end - start + 1
  reader.visited ??= []
  reader.visited.push(start, end)
  checkExpansion(reader, start)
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
  const value = reader.follow(target)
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
  const value = code.read(target)
  code.line(`${code.use(noteVisit)}(r,${start},o);o=${position};e=${end};s=${regionStart};q=${bounded}`)
  return value
}
