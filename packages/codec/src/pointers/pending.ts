// The work of an encode that waits for the end of a region or the message. The data of a pointer is encoded at
// once, so that it can fill in the fields around it. It is then cut out, and kept until placement.ts lays it out.
import type { Emitter } from '../core/emitter.js'
import type { Key } from '../core/fault.js'
import type { Node } from '../core/node.js'
import type { Reader } from '../core/reader.js'
import type { Scope } from '../core/scope.js'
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
      else {
        spot.position -= start
        spot.host = block
      }
    }
  }
}

/** Engines keep a typed array up to this size on the heap, where it is cheap. */
const MAX_ON_HEAP = 64
const MAX_SLAB = 2 ** 16

class Pending implements PendingWork {
  /** In the order they were met. */
  readonly waiting: Task[] = []
  /** The memory that the data of blocks shares, and how much of it is taken. */
  private slab: ArrayBuffer | undefined
  private taken = 0

  get count(): number {
    return this.waiting.length
  }

  /** A copy of the data. Beyond a few bytes, memory of its own would take longer to allocate than to fill. */
  keep(data: Uint8Array): Uint8Array {
    if (data.length <= MAX_ON_HEAP || data.length > MAX_SLAB / 4) return data.slice()
    if (!this.slab || this.taken + data.length > this.slab.byteLength) {
      this.slab = new ArrayBuffer(Math.min(MAX_SLAB, 2 * (this.taken + data.length)))
      this.taken = 0
    }
    const copy = new Uint8Array(this.slab, this.taken, data.length)
    copy.set(data)
    this.taken += data.length
    return copy
  }

  /** Where the tasks met at or after a position begin in the list. Searching from the end keeps encoding linear. */
  private firstFrom(position: number): number {
    return this.waiting.findLastIndex(({ met }) => met < position) + 1
  }

  notePostponed(scope: Scope, index: number): void {
    scope.pendingBefore ??= []
    scope.pendingBefore[index] = this.count
  }

  relocate(first: number, index: number, from: number, to: number): void {
    const moved = this.waiting.splice(first)
    if (moved.length === 0) return
    for (const task of moved) move(task, from, to - from)
    for (const task of moved.concat(this.waiting.splice(index))) this.waiting.push(task)
  }

  shift(at: number, count: number, earlier = 0): void {
    const { waiting } = this
    for (let i = this.firstFrom(at); i < waiting.length; i++) {
      // An earlier check of the bytes at `at` is to see the inserted ones.
      move(waiting[i], i < earlier && 'spot' in waiting[i] ? at + 1 : at, count)
    }
  }

  hasOffsetIn(start: number, end: number): boolean {
    const { waiting } = this
    for (let i = this.firstFrom(start); i < waiting.length; i++) {
      for (const spot of waiting[i].spots)
        if ('node' in spot && spot.position >= start && spot.position < end) return true
    }
    return false
  }

  finish(writer: Writer, start: number): void {
    const tasks = this.waiting.splice(this.firstFrom(start))
    if (tasks.length > 0) for (const task of finishTasks(writer, tasks, start)) this.waiting.push(task)
  }
}

function pendingOf(writer: Writer): Pending {
  writer.pending ??= new Pending()
  return writer.pending as Pending
}

/** The state of a writer before the data of a pointer. */
interface Outside {
  readonly start: number
  readonly region: number
  readonly ending: Ending | undefined
  readonly taskCount: number
}

function openBlock(writer: Writer, region: number): Outside {
  const { position: start, ending } = writer
  const outside = { start, region: writer.region, ending, taskCount: pendingOf(writer).count }
  writer.region = region
  writer.ending = undefined
  return outside
}

function closeBlock(writer: Writer, outside: Outside, request: Request): void {
  const pending = pendingOf(writer)
  const { waiting } = pending
  const { start } = outside
  const { region } = writer
  const { ending } = writer
  if (ending) ending.position -= start
  const inside = waiting.splice(outside.taskCount)
  const data = pending.keep(writer.bytes.subarray(start, writer.position))
  const { placement, slot, placed, base, plus, offset, align, nullable } = request
  const keys = writer.keys.slice()
  const spots: Spot[] = slot ? [slot] : []
  if (base) spots.push(base)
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
  writer.region = outside.region
  writer.ending = outside.ending
}

/** Encodes data with `write`, and cuts it out until the end of `region`. */
export function addBlock(writer: Writer, region: number, request: Request, write: () => void): void {
  const outside = openBlock(writer, region)
  write()
  closeBlock(writer, outside, request)
}

/** Emits {@link addBlock}, given the source of its arguments. */
export function emitBlock(code: Emitter, region: string, request: string, emit: () => void): void {
  // A member that is filled in has no room after it for the data.
  if (code.facts.inline) code.giveUp()
  code.line('r.position=o')
  const outside = code.local(`${code.use(openBlock)}(r,${region})`)
  emit()
  code.callWriter(`${code.use(closeBlock)}(r,${outside},${request})`)
}

/** Runs a test of the bytes from `position` on, once the current region is complete. */
export function addCheck(writer: Writer, position: number, run: Check['run']): void {
  const { position: met, region, keys } = writer
  const spot = { position }
  pendingOf(writer).waiting.push({ met, region, keys: keys.slice(), spot, spots: [spot], run })
}
