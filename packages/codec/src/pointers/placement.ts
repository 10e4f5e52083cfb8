// Lays out the data of pointers at the end of a region or the message, and then writes their offsets.
//
// Data that keeps its place comes first, in the order of its offsets. If something before it has grown, it slides
// down. Then comes data that is appended, in the order it was met, and last a footer.
import { Fault, within } from '../core/fault.js'
import { Reader } from '../core/reader.js'
import { append, type Writer } from '../core/writer.js'
import { endAt } from '../lengths/ending.js'
import type { Block, Check, Spot, Task } from './pending.js'

function positionOf({ position, host }: Spot): number {
  return position + (host?.start ?? 0)
}

/** Runs `action` for a task whose field has long returned, and gives a fault that field's path. */
function asField({ keys }: Task, writer: Writer, action: () => void): void {
  try {
    action()
  } catch (error) {
    // The fields that are still open will add the start of the path themselves.
    throw keys.slice(writer.keys.length).reduceRight(within, error)
  }
}

/** Keys for sorting, as a stage and a position within the stage. */
type Rank = readonly [stage: number, position: number]

const APPENDED: Rank = [2, 0]

function rankOf({ placement, start, base }: Block, [hostStage, hostPosition]: Rank): Rank {
  if (placement === 'footer') return [3, 0]
  if (!Number.isNaN(start)) return [0, start]
  // Data whose offset counts from inside other data has to follow that data.
  if (placement === 'append' || base?.host) return APPENDED
  // New data goes ahead of the table that lists it, as the files of an archive precede its directory.
  return hostStage < 2 ? [hostStage, hostPosition - 0.001] : [1, 0]
}

class Placement {
  readonly blocks: { block: Block; rank: Rank }[] = []
  readonly checks: Check[] = []
  /** The tasks that wait for a region further out. */
  readonly outer: Task[] = []
  /** The positions of the bytes that hold offsets, which are not yet written and so cannot be compared. */
  private slotBytes: Set<number> | undefined

  constructor(
    private readonly writer: Writer,
    private readonly regionStart: number,
    tasks: readonly Task[],
  ) {
    for (const task of tasks) this.add(task, APPENDED)
    // The list grows as it is walked, so blocks come level by level.
    for (const { block, rank } of this.blocks) for (const task of block.inside) this.add(task, rank)
    this.blocks.sort(({ rank: a }, { rank: b }) => a[0] - b[0] || a[1] - b[1])
    if (this.blocks[0]?.rank[0] === 0) this.slotBytes = new Set()
    this.noteSlots(tasks)
  }

  private add(task: Task, hostRank: Rank): void {
    if (task.region !== this.writer.region) this.outer.push(task)
    else if ('spot' in task) this.checks.push(task)
    else {
      task.start = this.baseOf(task) + (task.offset ?? Number.NaN)
      this.blocks.push({ block: task, rank: rankOf(task, hostRank) })
    }
  }

  private baseOf({ base, plus = 0 }: Block): number {
    return (base ? positionOf(base) : this.regionStart) + plus
  }

  private noteSlots(tasks: readonly Task[]): void {
    if (!this.slotBytes) return
    for (const task of tasks) {
      const slot = 'slot' in task ? task.slot : undefined
      for (let i = 0; slot && i < slot.node.minSize; i++) this.slotBytes.add(positionOf(slot) + i)
    }
  }

  /** Whether the bytes already written at `start` agree with the block, as where two offsets share their data. */
  private agreesAt({ data, inside }: Block, start: number): boolean {
    const { bytes, position } = this.writer
    if (start < this.regionStart || inside.length > 0) return false
    const end = Math.min(position, start + data.length)
    for (let at = start; at < end; at++)
      if (bytes[at] !== data[at - start] || this.slotBytes?.has(at)) return false
    return true
  }

  private startOf(block: Block): number {
    const { offset = Number.NaN, align = 1, nullable, placement } = block
    const { position } = this.writer
    const base = this.baseOf(block)
    // The bytes in between could still move, after the offset has been written.
    if (block.base && positionOf(block.base) < this.regionStart)
      throw new Fault('must count from a field inside its own region')
    const wanted = base + offset
    if (wanted >= position || (wanted < position && this.agreesAt(block, wanted))) return wanted
    if (placement === 'fixed')
      throw new Fault(`must stay at offset ${offset || 0}, where other data now lies`)
    const earliest = Math.max(position, (base || 0) + (nullable ? 1 : 0))
    return this.regionStart + Math.ceil((earliest - this.regionStart) / align) * align
  }

  place(block: Block): void {
    const { writer } = this
    const { data, ending, inside } = block
    const start = this.startOf(block)
    block.start = start
    if (start > writer.position) writer.zeros(start - writer.position)
    append(writer, start < writer.position ? data.subarray(writer.position - start) : data)
    if (ending) endAt(writer, start + ending.position, ending.missed)
    this.noteSlots(inside)
    for (const task of inside) task.met = start + data.length
  }

  writeOffset(block: Block): void {
    const { writer } = this
    const offset = block.start - this.baseOf(block)
    if (block.placement === 'fixed' && offset !== block.offset)
      throw new Fault(`must stay at offset ${block.offset}`)
    const { slot, placed } = block
    placed?.(offset)
    if (!slot) return
    const end = writer.position
    writer.position = positionOf(slot)
    slot.node.write(writer, offset)
    writer.position = end
  }
}

/** Puts a reader at a position. What it has built so far was thrown away, and no longer counts towards the limits. */
function rewound(reader: Reader, position: number, regionStart: number): Reader {
  reader.position = position
  reader.regionStart = regionStart
  reader.spent = reader.emptyElements = 0
  return reader
}

/** Does the tasks of the writer's current region, which begins at `start`, and returns the others. */
export function finishTasks(writer: Writer, tasks: readonly Task[], start: number): Task[] {
  const placement = new Placement(writer, start, tasks)
  const { blocks, checks, outer } = placement
  // Growing once saves copying all that is placed again and again.
  writer.position = writer.take(blocks.reduce((size, { block }) => size + block.data.length, 0))
  for (const { block } of blocks) asField(block, writer, () => placement.place(block))
  for (const { block } of blocks) asField(block, writer, () => placement.writeOffset(block))
  const reader = checks.length > 0 ? new Reader(writer.bytes.subarray(0, writer.position), 0) : undefined
  for (const check of checks)
    asField(check, writer, () => check.run(rewound(reader as Reader, positionOf(check.spot), start)))
  // What was inside the blocks now lies among the writer's bytes.
  for (const { spots } of outer) {
    for (const spot of spots) {
      spot.position = positionOf(spot)
      spot.host = undefined
    }
  }
  return outer.sort((a, b) => a.met - b.met)
}
