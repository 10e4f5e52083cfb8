import { Fault } from './fault.js'
import type { Reader } from './reader.js'

/** Many offsets, or many attempts, may read the same data, so a small input could otherwise ask for endless work. */
const MAX_EXPANSION = 64
const MIN_ALLOWANCE = 65536

/** Refuses to go on once the same bytes have been read too often. */
export function checkExpansion(reader: Reader, start: number): void {
  const read = reader.bytesThroughOffsets + (reader.bytesLookedAt ?? 0)
  if (read > MIN_ALLOWANCE + MAX_EXPANSION * (reader.inputEnd - reader.origin)) {
    throw new Fault(
      `offsets and looking ahead read more than ${MAX_EXPANSION} times the input`,
      start,
      'limit',
    )
  }
}

/** Returns a function that puts a reader back as it is now, however far an attempt has taken it. */
export function bookmark(reader: Reader): () => void {
  const { position, end, regionStart, bounded, scope, index, depth, bits, furthest, bytesThroughOffsets } =
    reader
  const visited = reader.visited?.length ?? 0
  const forget = reader.markSpans?.()
  return () => {
    // In a bit stream the position counts bits, which overstates the work a little.
    const read = Math.max(0, reader.position - position) + reader.bytesThroughOffsets - bytesThroughOffsets
    reader.bytesLookedAt = (reader.bytesLookedAt ?? 0) + read + 1
    Object.assign(reader, {
      position,
      end,
      regionStart,
      bounded,
      scope,
      index,
      depth,
      bits,
      furthest,
      bytesThroughOffsets,
    })
    if (reader.visited) reader.visited.splice(visited)
    forget?.()
    checkExpansion(reader, position)
  }
}

/**
 * Runs `read` and then puts the reader back. It returns the fault if the bytes do not fit. A fault that says
 * nothing about them is thrown: one that asks for more bytes, or a limit.
 */
export function lookAhead<T>(reader: Reader, read: () => T): T | Fault {
  const { progress } = reader
  const restore = bookmark(reader)
  // Looking ahead starts afresh each time, and must not take up the saved work of the fields that follow.
  reader.progress = undefined
  try {
    return read()
  } catch (error) {
    if (isMismatch(error)) return error
    throw error
  } finally {
    reader.progress = progress
    restore()
  }
}

/** Whether an error means that the bytes are not of this form, so that another form may be tried. */
export function isMismatch(error: unknown): error is Fault {
  return error instanceof Fault && error.reason !== 'limit' && error.needed === 0
}
