import type { Progress } from '../core/reader.js'

interface Saved {
  readonly field: object
  readonly start: number
  readonly state: unknown
}

/**
 * Fields save their work from the innermost outwards as a fault unwinds, and the next attempt meets them from
 * the outermost inwards, so a stack hands each its own.
 */
export class ProgressStack implements Progress {
  private readonly saved: Saved[] = []

  save(field: object, start: number, state: unknown): void {
    this.saved.push({ field, start, state })
  }

  resume(field: object, start: number): unknown {
    const top = this.saved.at(-1)
    return top?.field === field && top.start === start ? this.saved.pop()?.state : undefined
  }
}

/** For a first attempt, which marks the input as a stream but keeps nothing. */
export const NO_PROGRESS: Progress = { save() {}, resume: () => undefined }
