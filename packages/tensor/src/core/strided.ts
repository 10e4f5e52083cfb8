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
type CopyLine<T> = (
  from: T,
  i: number,
  fromStep: number,
  to: T,
  j: number,
  toStep: number,
  count: number,
) => void

// The engine slows down a loop that has met several kinds of array, so the two common kinds each have their own.

const copySingles: CopyLine<Float32Array> = (from, i, fromStep, to, j, toStep, count) => {
  for (; count > 0; count--, i += fromStep, j += toStep) to[j] = from[i]
}

const copyDoubles: CopyLine<Float64Array> = (from, i, fromStep, to, j, toStep, count) => {
  for (; count > 0; count--, i += fromStep, j += toStep) to[j] = from[i]
}

const copyIntegers: CopyLine<Elements> = (from, i, fromStep, to, j, toStep, count) => {
  for (; count > 0; count--, i += fromStep, j += toStep) to[j] = from[i]
}

const copyRun: CopyLine<TypedArray> = (from, i, _fromStep, to, j, _toStep, count) => {
  ;(to as Elements).set(from.subarray(i, i + count), j)
}

/** The quickest copy for lines of this kind of array, which are contiguous for `run` elements. */
export function lineCopier(data: TypedArray, run: number): CopyLine<TypedArray> {
  const tag = data[Symbol.toStringTag]
  const loop = tag === 'Float32Array' ? copySingles : tag === 'Float64Array' ? copyDoubles : copyIntegers
  // The engine's own copy needs a subarray, which takes as long to make as about 64 elements take to copy.
  return run >= 64 ? copyRun : (loop as CopyLine<TypedArray>)
}

/** A copy as a walk over planes. Each is `across.size` lines, and each course has a stride for both layouts. */
export interface Planes {
  readonly outer: readonly Course[]
  readonly across: Course
  readonly line: Course
  /** For how many elements a line is contiguous in both layouts. */
  readonly run: number
}

const POINT: Course = { size: 1, strides: [1, 1] }

/** Plans the copy of a shape that has elements. */
export function planesOf(shape: readonly number[], from: readonly number[], to: readonly number[]): Planes {
  const outer = coursesOf(shape, [from, to])
  const last = outer.pop() ?? POINT
  const isRun = last.strides[0] === 1 && last.strides[1] === 1
  // Where the last axis is not contiguous in the source, the axis that is contiguous there joins it in the plane.
  const [other = POINT] = outer.splice(isRun ? -1 : outer.findIndex(({ strides }) => strides[0] === 1), 1)
  // Very short lines, such as the channels of a pixel, would take longer to start than to copy.
  if (last.size < 4 && other.size > last.size) return { outer, across: last, line: other, run: 1 }
  return { outer, across: other, line: last, run: isRun ? last.size : 1 }
}

/** Calls `copy` for each piece of each plane, with the length of its lines and where it starts in both layouts. */
export function eachPiece(
  { outer, across, line, run }: Planes,
  from: number,
  to: number,
  copy: (count: number, i: number, j: number) => void,
): void {
  // Scattered lines are cut short, so that what one has touched is still in the cache for the next.
  const piece = run > 1 ? run : Math.max(32, Math.floor(2048 / across.size))
  const offsets = [from, to]
  walk(outer, offsets, () => {
    for (let start = 0; start < line.size; start += piece) {
      const count = Math.min(piece, line.size - start)
      copy(count, offsets[0] + start * line.strides[0], offsets[1] + start * line.strides[1])
    }
  })
}

export function copyPlanes(planes: Planes, from: Layout, to: Layout): void {
  const { across, line, run } = planes
  const copyLine = lineCopier(to.data, run)
  eachPiece(planes, from.offset, to.offset, (count, i, j) => {
    for (let k = 0; k < across.size; k++, i += across.strides[0], j += across.strides[1]) {
      copyLine(from.data, i, line.strides[0], to.data, j, line.strides[1], count)
    }
  })
}

/** Copies the elements of `shape` from one layout to another. The arrays are of one kind, and do not overlap. */
export function copyStrided(shape: readonly number[], from: Layout, to: Layout): void {
  if (!shape.includes(0)) copyPlanes(planesOf(shape, from.strides, to.strides), from, to)
}

/** The positions of the first element of a layout in its array, and of the last. */
export function extentOf(
  shape: readonly number[],
  { offset, strides }: Layout,
): [first: number, last: number] {
  const extent: [number, number] = [offset, offset]
  shape.forEach((size, axis) => {
    extent[strides[axis] < 0 ? 0 : 1] += (size - 1) * strides[axis]
  })
  return extent
}
