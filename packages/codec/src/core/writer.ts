import { type Key, within } from './fault.js'
import type { Node } from './node.js'
import type { Scope } from './scope.js'

/** Data that is reached through an offset, waiting to be placed after everything else. */
export interface Targets {
  /** How many wait. */
  readonly count: number
  /** Notes that those from index `first` on belong at `index`, and that their bytes moved `from` one place `to` another. */
  relocate(first: number, index: number, from: number, to: number): void
  /** Notes that `count` bytes were inserted at `at`. */
  shift(at: number, count: number): void
  /** Whether an offset between these positions is still to be written. */
  pendingIn(start: number, end: number): boolean
  /** Appends the data of the region that starts at `region`, or all of it for -1. */
  flush(writer: Writer, region: number): void
}

/** The state of one encode, in memory that grows. */
export class Writer {
  position = 0
  /** The start of the innermost region, or -1 outside any. */
  region = -1
  depth = 0
  scope: Scope | undefined
  targets: Targets | undefined
  /** The path so far, for a field whose error may come only after it has returned. */
  readonly keys: Key[] = []

  constructor(public bytes: Uint8Array<ArrayBuffer>) {}

  grow(length: number): Uint8Array {
    const bytes = new Uint8Array(Math.max(length, 2 * this.bytes.length))
    bytes.set(this.bytes)
    this.bytes = bytes
    return bytes
  }

  /** Claims `count` bytes and returns where they start. It may replace `bytes`, so call it first. */
  take(count: number): number {
    const start = this.position
    this.position += count
    if (this.position > this.bytes.length) this.grow(this.position)
    return start
  }

  append(bytes: Uint8Array): void {
    const start = this.take(bytes.length)
    this.bytes.set(bytes, start)
  }

  zeros(count: number): void {
    const start = this.take(count)
    this.bytes.fill(0, start, this.position)
  }

  child(key: Key, node: Node, value: unknown): void {
    try {
      this.keys.push(key)
      node.write(this, value)
      this.keys.pop()
    } catch (error) {
      throw within(error, key)
    }
  }
}

/**
 * Goes back to write a field whose value is only now known. One of fixed `size` had its room kept. Any other
 * is inserted, and the result is how far that moved the bytes after it.
 */
export function revisit(writer: Writer, at: number, size: number | undefined, write: () => void): number {
  const end = writer.position
  if (size !== undefined) writer.position = at
  write()
  if (size !== undefined) {
    writer.position = end
    return 0
  }
  const inserted = writer.bytes.slice(end, writer.position)
  writer.bytes.copyWithin(at + inserted.length, at, end).set(inserted, at)
  writer.targets?.shift(at, inserted.length)
  return inserted.length
}

let spare: Uint8Array<ArrayBuffer> | undefined

/** Lends out reused memory. A callback that encodes meanwhile finds it taken, and gets its own. */
export function borrowScratch(): Uint8Array<ArrayBuffer> {
  const scratch = spare ?? new Uint8Array(8192)
  spare = undefined
  return scratch
}

export function returnScratch(scratch: Uint8Array<ArrayBuffer>): void {
  spare = scratch
}
