// Runs an element-wise kernel over whole tensors, a block at a time.
//
// A kernel takes a count, the position of the result's block, and that of each operand's. Broadcasting is done while
// the blocks are loaded, so a kernel sees only equally long runs. It may read and write up to 64 bytes past the count.
import type { AnyTensor } from '@shapewise/dim'
import { allocate, type ElementType, withWorkspace } from '@shapewise/kernels/internal'
import { stretchedStrides } from '../core/axes.js'
import { bind, type Kernel, noKernels, precisionOf, transfer } from '../core/kernel.js'
import { type Course, coursesOf, walk } from '../core/walk.js'

/** The most elements in a block: enough to hide the cost of a call, and few enough to stay in the cache. */
const BLOCK = 8192

/** The elements after each block. They also keep the blocks from competing for the same sets of the cache. */
export const ROOM = 80

type View = Float64Array | Float32Array | Int32Array | Uint8Array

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

/** Loads what operand `k` gives to a tile of the result. That is one run of its data, stretched to fill the tile. */
function load(
  from: AnyTensor,
  start: number,
  tile: readonly Course[],
  k: number,
  view: View,
  at: number,
): void {
  let groups = 1
  for (const { size, strides } of tile) if (strides[k] !== 0) groups *= size
  transfer(from.data, start, groups, view, at)
  for (let axis = tile.length - 1, run = 1; axis >= 0; run *= tile[axis--].size) {
    const { size, strides } = tile[axis]
    if (strides[k] !== 0) groups /= size
    else repeatRuns(view, at, groups, run, size)
  }
}

/** One element-wise operation on checked operands. */
export interface Job {
  readonly kernel: Kernel
  /** They hold numbers, not bigints, and each is either the result itself or lies apart from it. */
  readonly operands: readonly AnyTensor[]
  readonly result: AnyTensor
  /** Whether single precision is enough for all the values. */
  readonly single: boolean
  /** The operand, or the result, that the kernel takes as bytes. */
  readonly mask?: number | 'result' | undefined
}

export function runBlocks(operation: string, { kernel, operands, result, single, mask }: Job): void {
  if (result.data.length === 0) return
  const strides = operands.map(({ shape }) => stretchedStrides(operation, shape, result.shape))
  // A tile is as many of the last axes as fit in a block, and some rows of the one before them.
  const outer = coursesOf(result.shape, strides)
  const tile: Course[] = []
  let rowLength = 1
  while (outer.length > 1 && rowLength * outer[outer.length - 1].size <= BLOCK) {
    tile.unshift(outer.pop() as Course)
    rowLength *= tile[0].size
  }
  const cut = outer.pop() ?? { size: 1, strides: operands.map(() => 0) }
  const rows = { size: 0, strides: cut.strides }
  tile.unshift(rows)
  const mostRows = Math.floor(BLOCK / rowLength)

  withWorkspace(operation, noKernels, 0, (w) => {
    const floats = precisionOf(w.arena, [kernel], single)
    const run = bind(w.arena, kernel, floats)
    const typeOf = (place: number | 'result'): ElementType => (place === mask ? 'u8' : floats)
    const blocks = operands.map((_, k) => allocate(w, BLOCK + ROOM, typeOf(k)))
    const target = allocate(w, BLOCK + ROOM, typeOf('result'))
    const offsets = operands.map(() => 0)
    // An operand that is broadcast often gives the next tile what its block already holds.
    const loadedFrom = operands.map(() => -1)
    let written = 0
    walk(outer, offsets, () => {
      for (let row = 0; row < cut.size; row += mostRows) {
        rows.size = Math.min(mostRows, cut.size - row)
        for (let k = 0; k < operands.length; k++) {
          const start = offsets[k] + row * cut.strides[k]
          if (start !== loadedFrom[k]) load(operands[k], start, tile, k, w.arena[typeOf(k)], blocks[k])
          loadedFrom[k] = start
        }
        const count = rows.size * rowLength
        run(count, target, ...blocks)
        transfer(w.arena[typeOf('result')], target, count, result.data, written)
        written += count
      }
    })
  })
}
