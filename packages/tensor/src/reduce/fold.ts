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

/** The `outer * inner` totals of data that holds numbers, not bigints. */
export function foldBlocks(
  operation: string,
  fold: Fold,
  data: TypedArray,
  { outer, length, inner }: Around,
  given?: Float64Array,
): Float64Array {
  const result = newData(operation, Float64Array, outer * inner)
  if (data.length === 0) return result.fill(fold.start)
  const mostWidth = Math.min(inner, MAX_WIDTH)
  const mostDepth = Math.min(length, Math.floor(BLOCK / mostWidth))
  const mostSlabs = inner > MAX_WIDTH ? 1 : Math.max(1, Math.floor(BLOCK / (length * inner)))

  return withWorkspace(operation, noKernels, 0, (w) => {
    const type = precisionOf(w.arena, fold, fitsSingle(kindOf(operation, data)))
    const run = bind(w.arena, fold, type)
    const view = w.arena[type]
    const block = allocate(w, BLOCK, type)
    const totals = allocate(w, mostSlabs * mostWidth)
    const givenAt = allocate(w, mostSlabs * mostWidth)
    for (let slab = 0; slab < outer; slab += mostSlabs) {
      const slabs = Math.min(mostSlabs, outer - slab)
      for (let column = 0; column < inner; column += mostWidth) {
        const width = Math.min(mostWidth, inner - column)
        const first = slab * inner + column
        w.heap.fill(fold.start, totals, totals + slabs * width)
        if (given) transfer(given, first, slabs * width, w.heap, givenAt)
        for (let passed = 0; passed < length; passed += mostDepth) {
          const depth = Math.min(mostDepth, length - passed)
          const start = (slab * length + passed) * inner + column
          if (width === inner) transfer(data, start, slabs * depth * width, view, block)
          else
            for (let k = 0; k < depth; k++) transfer(data, start + k * inner, width, view, block + k * width)
          run(slabs, depth, width, block, totals, givenAt, passed)
        }
        transfer(w.heap, totals, slabs * width, result, first)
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
