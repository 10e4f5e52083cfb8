// Copies between two layouts. Slicing, permuting, joining, padding and broadcasting are all this one copy.
import type { AnyTensor, TypedArray } from '@shapewise/dim'
import type { Elements } from '@shapewise/dim/internal'
import { stridesOf } from './axes.js'
import { type Course, coursesOf, walk } from './walk.js'

/** Where the elements of some shape lie in an array. */
export interface Layout {
  readonly data: TypedArray
  readonly offset: number
  readonly strides: readonly number[]
}

export function layoutOf({ shape, data }: AnyTensor): Layout {
  return { data, offset: 0, strides: stridesOf(shape) }
}

/** Copies `count` elements, which start at `i` and `j` and lie `fromStep` and `toStep` apart. */
export type CopyLine = (count: number, i: number, fromStep: number, j: number, toStep: number) => void

// The engine slows down a loop that has met several kinds of array, so the two common kinds each have their own.

function copySingles(from: Float32Array, to: Float32Array): CopyLine {
  return (count, i, fromStep, j, toStep) => {
    for (; count > 0; count--, i += fromStep, j += toStep) to[j] = from[i]
  }
}

function copyDoubles(from: Float64Array, to: Float64Array): CopyLine {
  return (count, i, fromStep, j, toStep) => {
    for (; count > 0; count--, i += fromStep, j += toStep) to[j] = from[i]
  }
}

function copyIntegers(from: Elements, to: Elements): CopyLine {
  return (count, i, fromStep, j, toStep) => {
    for (; count > 0; count--, i += fromStep, j += toStep) to[j] = from[i]
  }
}

/** From this length on, the engine's own copy repays the subarray that it needs. */
const LONG_LINE = 48

/** The copy of lines between two arrays of one kind. */
export function lineCopier(from: TypedArray, to: TypedArray): CopyLine {
  const tag = to[Symbol.toStringTag]
  const loop = tag === 'Float32Array' ? copySingles : tag === 'Float64Array' ? copyDoubles : copyIntegers
  const copy = loop(from as never, to as never)
  return (count, i, fromStep, j, toStep) => {
    if (count < LONG_LINE || fromStep !== 1 || toStep !== 1) copy(count, i, fromStep, j, toStep)
    else (to as Elements).set(from.subarray(i, i + count), j)
  }
}

const POINT: Course = { size: 1, strides: [1, 1] }

/** The lines of a transposition are cut to this length, so that what one reads is still in the cache for the next. */
const TILE = 64

/** Copies the elements of `shape` from one layout to another. The arrays are of one kind, and do not overlap. */
export function copyStrided(shape: readonly number[], from: Layout, to: Layout): void {
  if (shape.includes(0)) return
  const courses = coursesOf(shape, [from.strides, to.strides])
  const line = courses.pop() ?? POINT
  const [fromStep, toStep] = line.strides
  // Where a line is not contiguous in the source, the axis that is contiguous there is walked next.
  const contiguous = Math.abs(fromStep) > 1 ? courses.findIndex(({ strides }) => strides[0] === 1) : -1
  const [across = POINT] = courses.splice(contiguous, 1)
  const piece = contiguous < 0 ? line.size : TILE
  const copyLine = lineCopier(from.data, to.data)
  const offsets = [from.offset, to.offset]
  walk(courses, offsets, () => {
    for (let start = 0; start < line.size; start += piece) {
      const count = Math.min(piece, line.size - start)
      let i = offsets[0] + start * fromStep
      let j = offsets[1] + start * toStep
      for (let k = 0; k < across.size; k++, i += across.strides[0], j += across.strides[1]) {
        copyLine(count, i, fromStep, j, toStep)
      }
    }
  })
}
