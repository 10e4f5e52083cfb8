// Encoding data that is reached through an offset. It is encoded at once, so that it can fill in the fields
// around it, then cut out and kept until its region or its message ends.

import { Fault, type Key, within } from '../core/fault.js'
import type { Node } from '../core/node.js'
import type { Targets, Writer } from '../core/writer.js'
import { revisit } from '../core/writer.js'

/** Where an offset goes. */
export interface Slot {
  position: number
  readonly node: Node
}

interface Pending {
  readonly slot: Slot
  /** The writer's position when the field was met. It never falls along the list. */
  met: number
  /** The start of the region that the offset counts from, or -1 for the message. */
  readonly region: number
  readonly keys: readonly Key[]
  readonly data: Uint8Array
  /** The offsets inside `data`. Their slots count from its start. */
  readonly inside: readonly Pending[]
}

function move(pending: Pending, distance: number): void {
  pending.slot.position += distance
  pending.met += distance
}

function writeOffset(writer: Writer, { slot, keys }: Pending, offset: number): void {
  try {
    revisit(writer, slot.position, slot.node.size, () => slot.node.write(writer, offset))
  } catch (error) {
    // The fields that are still open will add the start of the path themselves.
    throw keys.slice(writer.keys.length).reduceRight(within, error)
  }
}

export class PendingTargets implements Targets {
  /** In the order they were met. */
  private readonly waiting: Pending[] = []

  add(writer: Writer, slot: Slot, write: () => void): void {
    const { position: start, region } = writer
    const before = this.waiting.length
    write()
    const inside = this.waiting.splice(before)
    for (const pending of inside) {
      if (pending.slot.position < start) throw new Fault('an offset inside this data is stored outside it')
      move(pending, -start)
    }
    this.waiting.push({
      slot,
      met: start,
      region,
      keys: [...writer.keys],
      data: writer.bytes.slice(start, writer.position),
      inside,
    })
    writer.position = start
  }

  /** Where the fields met at or after a position begin in the list. Searching from the end keeps encoding linear. */
  private firstFrom(position: number): number {
    return this.waiting.findLastIndex(({ met }) => met < position) + 1
  }

  get count(): number {
    return this.waiting.length
  }

  relocate(first: number, index: number, from: number, to: number): void {
    const moved = this.waiting.splice(first)
    if (moved.length === 0) return
    for (const pending of moved) {
      pending.met += to - from
      if (pending.slot.position >= from) pending.slot.position += to - from
    }
    for (const pending of moved.concat(this.waiting.splice(index))) this.waiting.push(pending)
  }

  shift(at: number, count: number): void {
    for (const pending of this.waiting.slice(this.firstFrom(at))) {
      pending.met += count
      if (pending.slot.position >= at) pending.slot.position += count
    }
  }

  pendingIn(start: number, end: number): boolean {
    return this.waiting
      .slice(this.firstFrom(start))
      .some(({ slot }) => slot.position >= start && slot.position < end)
  }

  flush(writer: Writer, region: number): void {
    const queue = this.waiting.splice(this.firstFrom(region))
    for (const pending of queue) {
      const { data, inside } = pending
      if (pending.region !== region) {
        this.waiting.push(pending)
        continue
      }
      const start = writer.position
      writer.append(data)
      writeOffset(writer, pending, start - Math.max(0, region))
      for (const nested of inside) {
        move(nested, start)
        queue.push(nested)
      }
    }
  }
}
