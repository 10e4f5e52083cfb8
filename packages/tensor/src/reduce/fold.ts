// Runs a kernel that folds the middle axis of a tensor into totals, a block at a time.
//
// A kernel takes the three sizes of a block (`slabs`, `depth` and `width`), its position, and that of `slabs * width`
// totals, which it updates. Then come as many `given` numbers, such as means, and how many elements of each line
// have passed in earlier blocks. Totals and given numbers are doubles, whatever the elements are.
import type { TypedArray } from '@shapewise/dim'
import { fitsSingle, kindOf } from '@shapewise/dim/internal'
import { allocate, withWorkspace } from '@shapewise/kernels/internal'
import type { Around } from '../core/axes.js'
import { BLOCK, bind, type Kernel, noKernels, precisionOf, transfer } from '../core/kernel.js'
import { newData } from '../core/storage.js'

/** A fold, with the total of no elements. */
export interface Fold extends Kernel {
  readonly start: number
  /** Whether the totals of the fold before it are divided by their count before it is given them. */
  readonly takesMeans?: boolean
}

/** Folds `count` elements that lie `step` apart into a total. */
type FoldLine = (
  heap: Float64Array,
  at: number,
  step: number,
  count: number,
  total: number,
  given: number,
  passed: number,
) => number

/** A line is folded in pieces of this length, since a sum of partial sums gathers less rounding error. */
const PIECE = 128

/** The plain form of a fold, from its loop over one line. */
export function lineByLine(foldLine: FoldLine): Kernel['plain'] {
  return ({ f64 }, slabs, depth, width, x, totals, given, passed) => {
    for (let slab = 0, k = 0; slab < slabs; slab++, x += depth * width) {
      for (let i = 0; i < width; i++, k++) {
        for (let done = 0; done < depth; done += PIECE) {
          const count = Math.min(PIECE, depth - done)
          const at = x + i + done * width
          f64[totals + k] = foldLine(f64, at, width, count, f64[totals + k], f64[given + k], passed + done)
        }
      }
    }
  }
}

/** Longer rows are cut, so that a block holds several and the totals stay in the cache. */
const MAX_WIDTH = BLOCK / 8

/**
 * The `outer * inner` totals of data that holds numbers, not bigints. A second fold is given the totals of the first,
 * and reads the same block again where that holds whole lines.
 */
export function foldBlocks(
  operation: string,
  folds: readonly [Fold] | readonly [Fold, Fold],
  data: TypedArray,
  { outer, length, inner }: Around,
): Float64Array {
  const result = newData(operation, Float64Array, outer * inner)
  const last = folds[folds.length - 1]
  if (data.length === 0) return result.fill(last.start)
  const mostWidth = Math.min(inner, MAX_WIDTH)
  const mostDepth = Math.min(length, Math.floor(BLOCK / mostWidth))
  const mostSlabs = inner > MAX_WIDTH ? 1 : Math.max(1, Math.floor(BLOCK / (length * inner)))

  return withWorkspace(operation, noKernels, 0, (w) => {
    const { arena, heap } = w
    const single = fitsSingle(kindOf(operation, data))
    const type = folds.every((fold) => precisionOf(arena, fold, single) === 'f32') ? 'f32' : 'f64'
    const runs = folds.map((fold) => bind(arena, fold, type))
    const view = arena[type]
    const block = allocate(w, BLOCK, type)
    const totals = allocate(w, mostSlabs * mostWidth)
    const given = allocate(w, mostSlabs * mostWidth)

    function load(start: number, rows: number, width: number): void {
      if (width === inner) transfer(data, start, rows * width, view, block)
      else for (let k = 0; k < rows; k++) transfer(data, start + k * inner, width, view, block + k * width)
    }

    for (let slab = 0; slab < outer; slab += mostSlabs) {
      const slabs = Math.min(mostSlabs, outer - slab)
      for (let column = 0; column < inner; column += mostWidth) {
        const width = Math.min(mostWidth, inner - column)
        for (let pass = 0; pass < folds.length; pass++) {
          if (pass > 0) {
            const divisor = last.takesMeans ? length : 1
            for (let k = 0; k < slabs * width; k++) heap[given + k] = heap[totals + k] / divisor
          }
          heap.fill(folds[pass].start, totals, totals + slabs * width)
          for (let passed = 0; passed < length; passed += mostDepth) {
            const depth = Math.min(mostDepth, length - passed)
            if (pass === 0 || depth < length)
              load((slab * length + passed) * inner + column, slabs * depth, width)
            runs[pass](slabs, depth, width, block, totals, given, passed)
          }
        }
        transfer(heap, totals, slabs * width, result, slab * inner + column)
      }
    }
    return result
  })
}

/** Calls `visit` with the start of each line of the middle axis, and with the line's number. */
export function eachLine(
  { outer, length, inner }: Around,
  visit: (start: number, line: number) => void,
): void {
  for (let line = 0; line < outer * inner; line++) {
    visit(Math.floor(line / inner) * length * inner + (line % inner), line)
  }
}
