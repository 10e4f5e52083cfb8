// The work of an encode that waits for the end of a region or the message. The data of a pointer is encoded at
// once, so that it can fill in the fields around it. It is then cut out, and kept until placement.ts lays it out.
import type { Key } from '../core/fault.js'
import type { Node } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import type { Ending, PendingWork, Writer } from '../core/writer.js'
import { finishTasks } from './placement.js'

/** A position that follows its bytes as they move. Inside data that has been cut out, it counts from that `host`. */
export interface Spot {
  position: number
  host?: Block | undefined
}

/** Where an offset is stored. */
export interface Slot extends Spot {
  readonly node: Node
}

interface Waiting {
  /** The writer's position when the field was met. It never falls along the list. */
  met: number
  /** The region whose end it waits for. */
  readonly region: number
  readonly keys: readonly Key[]
  /** Its spots, and those of the tasks inside it, that lie among the writer's bytes rather than in a block. */
  readonly spots: Spot[]
}

/** Where the data of a pointer should go. */
export interface Request {
  /** `footer` puts it after everything else. */
  readonly placement: 'append' | 'keep' | 'fixed' | 'footer'
  readonly slot?: Slot | undefined
  /** Is told the offset once the data has its place. */
  readonly placed?: ((offset: number) => void) | undefined
  /** Offsets count from `plus` bytes after `base`. Without a base they count from the start of the region. */
  readonly base?: Spot | undefined
  readonly plus?: number
  /** The offset that it had. */
  readonly offset?: number | undefined
  readonly align?: number
  /** An offset of 0 would mean that there is no data. */
  readonly nullable?: boolean
}

/** Data that has been cut out. */
export interface Block extends Waiting, Request {
  readonly data: Uint8Array
  /** The tasks that were met inside the data. */
  readonly inside: readonly Task[]
  /** If a field in the data runs to the end: where, from the start of the data. */
  readonly ending: Ending | undefined
  /** Where it has been placed, or is expected to be. It is NaN while that is unknown. */
  start: number
}

/** A test of the bytes from `spot` on, which can run only once they are all written. */
export interface Check extends Waiting {
  readonly spot: Spot
  /** The reader stands at the spot, and ends where the region does. */
  run(reader: Reader): void
}

export type Task = Block | Check

/** Moves what lies at or after `from`. */
function move(task: Task, from: number, distance: number): void {
  task.met += distance
  for (const spot of task.spots) if (spot.position >= from) spot.position += distance
}

/** Makes the spots that lie in a block's data, which began at `start`, count from the block. It takes over the others. */
function adopt(block: Block, start: number): void {
  for (const { spots } of block.inside) {
    for (const spot of spots) {
      if (spot.position < start) block.spots.push(spot)
      else Object.assign(spot, { position: spot.position - start, host: block })
    }
  }
}

class Pending implements PendingWork {
  /** In the order they were met. */
  readonly waiting: Task[] = []

  get count(): number {
    return this.waiting.length
  }

  /** Where the tasks met at or after a position begin in the list. Searching from the end keeps encoding linear. */
  private firstFrom(position: number): number {
    return this.waiting.findLastIndex(({ met }) => met < position) + 1
  }

  relocate(first: number, index: number, from: number, to: number): void {
    const moved = this.waiting.splice(first)
    if (moved.length === 0) return
    for (const task of moved) move(task, from, to - from)
    for (const task of moved.concat(this.waiting.splice(index))) this.waiting.push(task)
  }

  shift(at: number, count: number): void {
    for (const task of this.waiting.slice(this.firstFrom(at))) move(task, at, count)
  }

  hasOffsetIn(start: number, end: number): boolean {
    return this.waiting
      .slice(this.firstFrom(start))
      .some(({ spots }) =>
        spots.some((spot) => 'node' in spot && spot.position >= start && spot.position < end),
      )
  }

  finish(writer: Writer, start: number): void {
    const tasks = this.waiting.splice(this.firstFrom(start))
    if (tasks.length > 0) for (const task of finishTasks(writer, tasks, start)) this.waiting.push(task)
  }
}

function waitingOf(writer: Writer): Task[] {
  writer.pending ??= new Pending()
  return (writer.pending as Pending).waiting
}

/** Encodes data with `write`, and cuts it out until the end of `region`. */
export function addBlock(writer: Writer, region: number, request: Request, write: () => void): void {
  const waiting = waitingOf(writer)
  const { position: start, region: outer, ending: outerEnding } = writer
  const before = waiting.length
  writer.region = region
  writer.ending = undefined
  write()
  const ending = writer.ending as Ending | undefined
  if (ending) ending.position -= start
  const inside = waiting.splice(before)
  const data = writer.bytes.slice(start, writer.position)
  const { placement, slot, placed, base, plus, offset, align, nullable } = request
  const keys = writer.keys.slice()
  const spots = [slot, base].filter((spot) => spot !== undefined)
  const block: Block = {
    placement,
    slot,
    placed,
    base,
    plus,
    offset,
    align,
    nullable,
    met: start,
    region,
    keys,
    data,
    inside,
    ending,
    start: Number.NaN,
    spots,
  }
  adopt(block, start)
  waiting.push(block)
  writer.position = start
  writer.region = outer
  writer.ending = outerEnding
}

/** Runs a test of the bytes from `position` on, once the current region is complete. */
export function addCheck(writer: Writer, position: number, run: Check['run']): void {
  const { position: met, region, keys } = writer
  const spot = { position }
  waitingOf(writer).push({ met, region, keys: keys.slice(), spot, spots: [spot], run })
}
