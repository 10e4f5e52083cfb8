import { bytesText, Fault, type Key, within } from './fault.js'
import { overLimit } from './memory.js'
import type { Node } from './node.js'
import type { Scope } from './scope.js'

/** Keeps the work of fields that had to wait for bytes, so that no byte is decoded twice. */
export interface Progress {
  save(field: object, start: number, state: unknown): void
  /** What was saved for this field at this place, if anything. */
  resume(field: object, start: number): unknown
}

/** The state of one decode. */
export class Reader {
  // A field that began as `undefined` would have its type checked on every access, so these are only declared.
  declare bytes: Uint8Array
  declare position: number
  /** Whether the input is a stream, so that more bytes may yet come. */
  declare readonly streaming: boolean
  /** Where the message starts. */
  declare readonly origin: number
  /** Where the input ends, as far as it is known. */
  declare inputEnd: number
  /** The start and the end of the innermost region. Outside any, those of the message and the input. */
  declare regionStart: number
  declare end: number
  /** Whether `end` is the end of a region, which more input would not move. */
  bounded = false
  scope: Scope | undefined
  /** The index in the innermost array, which is `[i]`. */
  index = 0
  /** The end of the furthest data that was reached through an offset. */
  furthest = 0

  // What counts towards the limits.
  depth = 0
  emptyElements = 0
  bytesThroughOffsets = 0
  /** An estimate of the memory that the values take. */
  spent = 0
  declare bytesLookedAt?: number

  /** Present where decoding may stop to wait for bytes. */
  declare progress?: Progress | undefined
  /** The start and the end of each piece of data that was reached through an offset. */
  declare visited?: number[]
  /** Inside a bit stream: its order and its first byte. `position` and `end` then count bits from there. */
  declare bits?: { readonly order: 'msb' | 'lsb'; readonly base: number } | undefined
  /** Set by a view, whose matrices share the bytes where they can. */
  declare inPlace?: boolean

  constructor(bytes: Uint8Array, position: number, streaming = false) {
    this.bytes = bytes
    this.streaming = streaming
    this.position = this.origin = this.regionStart = position
    this.end = this.inputEnd = bytes.length
  }

  /** Whether the end is not yet known: the input is a stream, and no region bounds the field. */
  get endless(): boolean {
    return this.streaming && !this.bounded
  }

  /** Moves past `count` bytes without needing them, and returns the position where they start. */
  skip(count: number): number {
    const start = this.position
    if (count > this.end - start) throw this.shortOf(count)
    this.position = start + count
    return start
  }

  /**
   * The index in `bytes` of the `count` bytes at `position`. The two differ only for a reader of a file, which
   * holds a part of it at a time and may replace `bytes` here. So call this first.
   */
  indexOf(position: number, _count: number): number {
    return position
  }

  /** Moves past `count` bytes, and returns their index in `bytes`. */
  take(count: number): number {
    return this.indexOf(this.skip(count), count)
  }

  /** More input would not help a region, so running out of one is `malformed`. */
  shortOf(count: number, problem = `needs ${this.amountText(count)}`): Fault {
    const left = Math.max(0, this.end - this.position)
    const fault = new Fault(
      `${problem}, ${left} left`,
      this.position,
      this.bounded ? 'malformed' : 'truncated',
    )
    if (this.endless) fault.needed = this.position + count
    return fault
  }

  amountText(count: number): string {
    return bytesText(count, this.bits && 'bit')
  }

  /** Counts bytes of memory towards the limit, before they are allocated. */
  spend(bytes: number): void {
    this.spent += bytes
    if (overLimit(this.spent)) {
      throw new Fault('too long: the values would pass the memory limit', this.position, 'limit')
    }
  }

  /** Keeps a field's work so far, if the error only means that it must wait for bytes. */
  suspend(error: unknown, field: object, start: number, state: unknown): void {
    if (error instanceof Fault && error.needed > 0) this.progress?.save(field, start, state)
  }

  /** Reads a part of a value. A hot loop passes `read`, to save looking it up. */
  child(key: Key, node: Node, read = node.read): unknown {
    try {
      return read(this)
    } catch (error) {
      throw within(error, key)
    }
  }

  /** In a trace: returns a function that drops the spans which are recorded from now on. */
  markSpans?(): () => void

  /** In a trace: reads data that lies elsewhere, and records it as `child` does. */
  follow?(target: Node): unknown
}
