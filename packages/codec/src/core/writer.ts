import { Fault, type Key, within } from './fault.js'
import type { Node } from './node.js'
import type { Scope } from './scope.js'

/** What must wait for the end of a region or the message: placing the data of pointers, and looking ahead. */
export interface PendingWork {
  /** How many tasks wait. */
  readonly count: number
  /** Records in the scope how many tasks come before its member `index`, which is filled in later. */
  notePostponed(scope: Scope, index: number): void
  /** Notes that the tasks from index `first` on belong at `index`, and that their bytes moved `from` one place `to` another. */
  relocate(first: number, index: number, from: number, to: number): void
  /** Notes that `count` bytes were inserted at `at`, for a field that came after the first `earlier` tasks. */
  shift(at: number, count: number, earlier?: number): void
  /** Whether an offset between these positions is still to be written. */
  hasOffsetIn(start: number, end: number): boolean
  /** Does the work of the writer's current region, which begins at `start`. */
  finish(writer: Writer, start: number): void
}

/** A position at which the region or the message must end, because a field would read on into whatever followed. */
export interface Ending {
  position: number
  /** Called if it does not. It throws, or asks for a second attempt. */
  missed(): void
}

/** The state of one encode, in memory that grows. */
export class Writer {
  position = 0
  scope: Scope | undefined
  pending: PendingWork | undefined
  ending: Ending | undefined
  /** A number of its own for the innermost region, or 0 outside any, and the last number that was given out. */
  region = 0
  regions = 0
  depth = 0
  /** The path so far, for a field whose error may come only after it has returned. */
  readonly keys: Key[] = []

  /** The index in the innermost array, which is `[i]`, and the length of that array. */
  index = 0
  count = 0
  /** Present if the whole value must be encoded again. It tells the next writer what this one has learned. */
  declare retry?: (next: Writer) => void
  /**
   * Inside a bit stream, in which each bit takes a whole byte until the stream ends. `maxPadding` is the most
   * bits that may follow without being read as one more element.
   */
  declare bits?: { readonly order: 'msb' | 'lsb'; maxPadding: number } | undefined

  declare bytes: Uint8Array<ArrayBuffer>

  constructor(bytes: Uint8Array<ArrayBuffer>) {
    this.bytes = bytes
  }

  grow(length: number): Uint8Array {
    const old = this.bytes
    try {
      this.bytes = new Uint8Array(Math.max(length, 2 * old.length))
    } catch {
      throw new Fault(`too long: cannot allocate ${length} bytes`)
    }
    this.bytes.set(old)
    return this.bytes
  }

  /** Claims `count` bytes and returns where they start. It may replace `bytes`, so call it first. */
  take(count: number): number {
    const start = this.position
    this.position += count
    if (this.position > this.bytes.length) this.grow(this.position)
    return start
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

  /** Inserts the bytes written since `from` at the earlier position `at`, and returns how many there are. */
  moveBack(at: number, from: number, earlierTasks?: number): number {
    const count = this.position - from
    // The bytes in between move up, which puts the ones to insert just past the position.
    const position = this.take(count)
    const { bytes } = this
    this.position = position
    bytes.copyWithin(at + count, at, position)
    for (let i = 0; i < count; i++) bytes[at + i] = bytes[position + i]
    this.pending?.shift(at, count, earlierTasks)
    if (this.ending && this.ending.position >= at) this.ending.position += count
    return count
  }

  /** Notes that the region or the message ends at `position`, or goes on at least that far. */
  checkEnding(position: number): void {
    if (!this.ending || this.ending.position === position) return
    this.ending.missed()
    this.ending = undefined
  }

  /** Completes the region, or the message, that begins at `start`. */
  finish(start: number): void {
    this.pending?.finish(this, start)
    this.checkEnding(this.position)
  }
}

export function append(writer: Writer, bytes: Uint8Array): void {
  const start = writer.take(bytes.length)
  writer.bytes.set(bytes, start)
}

let spare: Uint8Array<ArrayBuffer> | undefined

/** Memory that has grown past this is given back to the engine rather than kept for the next encode. */
const MAX_SPARE = 2 ** 20

/** Lends out reused memory. A callback that encodes meanwhile finds it taken, and gets its own. */
export function borrowScratch(): Uint8Array<ArrayBuffer> {
  const scratch = spare ?? new Uint8Array(8192)
  spare = undefined
  return scratch
}

export function returnScratch(scratch: Uint8Array<ArrayBuffer>): void {
  if (scratch.length <= MAX_SPARE) spare = scratch
}
