import { bytesText, Fault, type Key, within } from './fault.js'
import type { Node } from './node.js'
import type { Scope } from './scope.js'

/** Where a stream keeps the work of fields that ran out of bytes, so that no byte is decoded twice. */
export interface Progress {
  save(field: object, start: number, state: unknown): void
  /** What was saved for this field at this place, if anything. */
  resume(field: object, start: number): unknown
}

/** The state of one decode. */
export class Reader {
  /** Where the message starts. */
  readonly origin: number
  /** The end of the innermost region, or of the input. */
  end: number
  /** The start of the innermost region, or -1 outside any. */
  region = -1
  scope: Scope | undefined
  /** The end of the last data that was reached through an offset. */
  furthest = 0
  /** Counts towards the limits: nesting, elements of no width, and bytes read through offsets. */
  depth = 0
  empties = 0
  detours = 0
  /** Set by a view, whose matrices share the bytes where they can. */
  declare inPlace?: boolean
  /** Present in a trace, to record data that is reached through an offset. */
  declare follow?: (target: Node) => unknown

  constructor(
    readonly bytes: Uint8Array,
    public position: number,
    /** Present if more bytes may yet come. */
    readonly progress?: Progress,
  ) {
    this.origin = position
    this.end = bytes.length
  }

  /** Moves past `count` bytes and returns where they start. */
  take(count: number): number {
    const start = this.position
    if (count > this.end - start) throw this.shortOf(count)
    this.position = start + count
    return start
  }

  /** More input would not help a region, so running out of one is `malformed`. */
  shortOf(count: number, problem = `needs ${bytesText(count)}`): Fault {
    const left = Math.max(0, this.end - this.position)
    const fault = new Fault(
      `${problem}, ${left} left`,
      this.position,
      this.region < 0 ? 'truncated' : 'malformed',
    )
    fault.needed = this.position + count
    return fault
  }

  /** A hot loop passes `read`, to save looking it up. */
  child(key: Key, node: Node, read = node.read): unknown {
    try {
      return read(this)
    } catch (error) {
      throw within(error, key)
    }
  }
}
