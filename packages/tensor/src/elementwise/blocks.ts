// Runs an element-wise kernel over whole tensors, a block at a time.
//
// A kernel takes a count, the position of the result's block, and that of each operand's. Broadcasting is done while
// the blocks are loaded, so a kernel sees only equally long runs. It may read and write up to 64 bytes past the count.
import type { AnyTensor, TypedArray } from '@shapewise/dim'
import { allocate, type ElementType, type Workspace, withWorkspace } from '@shapewise/kernels/internal'
import { stretchedStrides } from '../core/axes.js'
import { BLOCK, bind, type Kernel, noKernels, precisionOf, ROOM, transfer } from '../core/kernel.js'
import { type Course, coursesOf, walk } from '../core/walk.js'

type View = Float64Array | Float32Array | Uint8Array

/** Repeats each of `groups` runs of elements `times` times, in place. It starts with the last, which moves most. */
function repeatRuns(view: View, at: number, groups: number, run: number, times: number): void {
  const length = run * times
  for (let group = groups - 1; group >= 0; group--) {
    const from = at + group * run
    const to = at + group * length
    if (length < 24) {
      for (let copy = length - run; copy >= 0; copy -= run) {
        for (let i = 0; i < run; i++) view[to + copy + i] = view[from + i]
      }
    } else if (run === 1) view.fill(view[from], to, to + length)
    else {
      view.copyWithin(to, from, from + run)
      for (let done = run; done < length; done *= 2) {
        view.copyWithin(to + done, to, to + Math.min(done, length - done))
      }
    }
  }
}

/** Where an operand passes through working memory. */
interface Slot {
  readonly data: TypedArray
  readonly view: View
  readonly at: number
  /** Where in the data its contents start. An operand that is broadcast often gives the next tile the same. */
  start: number
}

function slotFor(w: Workspace<unknown>, { data }: AnyTensor, type: ElementType): Slot {
  const view = type === 'f32' ? w.arena.f32 : type === 'f64' ? w.heap : w.arena.u8
  return { data, view, at: allocate(w, BLOCK + ROOM, type), start: -1 }
}

/** Loads what operand `k` gives to a tile of the result. That is one run of its data, stretched to fill the tile. */
function load(slot: Slot, start: number, tile: readonly Course[], k: number): void {
  if (start === slot.start) return
  slot.start = start
  const { data, view, at } = slot
  let groups = 1
  for (const { size, strides } of tile) if (strides[k] !== 0) groups *= size
  transfer(data, start, groups, view, at)
  for (let axis = tile.length - 1, run = 1; axis >= 0; run *= tile[axis--].size) {
    const { size, strides } = tile[axis]
    if (strides[k] !== 0) groups /= size
    else repeatRuns(view, at, groups, run, size)
  }
}

/** One element-wise operation on checked operands. */
interface Job {
  readonly kernel: Kernel
  /** They hold numbers, not bigints, and each is either the result itself or lies apart from it. */
  readonly operands: readonly AnyTensor[]
  readonly result: AnyTensor
  /** Whether single precision is enough for all the values. */
  readonly single: boolean
  /** The operand, or the result, that the kernel takes as bytes. */
  readonly mask?: number | 'result' | undefined
}

/** The axes of the result, with each operand's strides. Most calls stretch nothing but a number, and need only one. */
function coursesOfJob(operation: string, { operands, result }: Job): Course[] {
  const size = result.data.length
  const strides: number[] = []
  for (const { data } of operands)
    if (data.length === size || data.length === 1) strides.push(data.length > 1 ? 1 : 0)
  if (strides.length === operands.length) return [{ size, strides }]
  return coursesOf(
    result.shape,
    operands.map(({ shape }) => stretchedStrides(operation, shape, result.shape)),
  )
}

export function runBlocks(operation: string, job: Job): void {
  const { kernel, operands, result, single, mask } = job
  if (result.data.length === 0) return
  // A tile is as many of the last axes as fit in a block, and some rows of the one before them.
  const outer = coursesOfJob(operation, job)
  let first = outer.length - 1
  let rowLength = 1
  while (first > 0 && rowLength * outer[first].size <= BLOCK) rowLength *= outer[first--].size
  const tile = outer.splice(first)
  const [rows] = tile
  const allRows = rows.size
  const mostRows = Math.floor(BLOCK / rowLength)

  withWorkspace(operation, noKernels, 0, (w) => {
    const floats = precisionOf(w.arena, kernel, single)
    const run = bind(w.arena, kernel, floats)
    const slots = operands.map((operand, k) => slotFor(w, operand, k === mask ? 'u8' : floats))
    const target = slotFor(w, result, mask === 'result' ? 'u8' : floats)
    const [x, y = x, z = x] = slots
    const offsets = [0, 0, 0]
    let written = 0
    walk(outer, offsets, () => {
      for (let row = 0; row < allRows; row += mostRows) {
        rows.size = Math.min(mostRows, allRows - row)
        for (let k = 0; k < slots.length; k++) load(slots[k], offsets[k] + row * rows.strides[k], tile, k)
        const count = rows.size * rowLength
        run(count, target.at, x.at, y.at, z.at)
        transfer(target.view, target.at, count, target.data, written)
        written += count
      }
    })
  })
}
