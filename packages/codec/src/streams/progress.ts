import type { Progress, Reader } from '../core/reader.js'

interface Saved {
  readonly field: object
  readonly start: number
  readonly state: unknown
}

/**
 * Fields save their work from the innermost outwards as a fault unwinds, and the next attempt meets them from
 * the outermost inwards, so a stack hands each its own.
 */
class ProgressStack implements Progress {
  private readonly saved: Saved[] = []

  save(field: object, start: number, state: unknown): void {
    this.saved.push({ field, start, state })
  }

  resume(field: object, start: number): unknown {
    const top = this.saved.at(-1)
    return top?.field === field && top.start === start ? this.saved.pop()?.state : undefined
  }
}

/** Makes `reader` carry on from an `earlier` attempt at the same value, which had to wait for bytes. */
export function continued<R extends Reader>(reader: R, earlier: Reader | undefined): R {
  reader.progress = earlier?.progress ?? new ProgressStack()
  if (!earlier) return reader
  const { furthest, emptyElements, bytesThroughOffsets, spent, visited } = earlier
  return Object.assign(reader, { furthest, emptyElements, bytesThroughOffsets, spent, visited })
}
