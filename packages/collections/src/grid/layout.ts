// The arithmetic between indices and positions in a grid's data, free of the types that carry sizes.

import { ArgumentError, checkSize, DimensionError } from '@shapewise/dim'
import { optionsOf } from '@shapewise/dim/internal'
import { checkInteger } from '../checks.js'

export interface Layout {
  readonly shape: readonly number[]
  readonly origin: readonly number[]
  readonly strides: readonly number[]
  readonly offset: number
}

export interface Placement {
  readonly origin?: readonly number[] | undefined
}

/** The product of the sizes, from an axis on. */
export function cellCount(shape: readonly number[], firstAxis = 0): number {
  let count = 1
  for (let axis = firstAxis; axis < shape.length; axis++) count *= shape[axis]
  return count
}

export function checkGrid(operation: string, grid: Layout): void {
  if (!Array.isArray(grid?.strides)) throw new ArgumentError(operation, 'a grid', grid)
}

export function checkAxes(operation: string, what: string, list: readonly number[], axes: number): void {
  if (!Array.isArray(list)) throw new ArgumentError(operation, `an array of ${what}`, list)
  if (list.length !== axes) throw new DimensionError(operation, `${axes} ${what}`, list.length)
}

/** The layout of a new grid: no gaps, and the last axis moves fastest. */
export function packed(operation: string, shape: readonly number[], options?: Placement): Layout {
  const { origin } = optionsOf(operation, options, Array.isArray)
  if (!Array.isArray(shape) || shape.length === 0) {
    throw new ArgumentError(operation, 'a shape of one or more sizes, such as [2, 3]', shape)
  }
  for (const size of shape) checkSize(operation, size)
  if (origin !== undefined) {
    checkAxes(operation, 'origin indices', origin, shape.length)
    for (const first of origin) checkInteger(operation, first)
  }
  const firsts: number[] = []
  const strides: number[] = []
  for (let axis = 0; axis < shape.length; axis++) {
    firsts.push(origin?.[axis] ?? 0)
    strides.push(cellCount(shape, axis + 1))
  }
  return { shape: [...shape], origin: firsts, strides, offset: 0 }
}

/** A layout with its data. Spreading the layout would take longer, and give the engine a second kind of object. */
export function gridOf({ shape, origin, strides, offset }: Layout, data: unknown): never {
  return { shape, origin, strides, offset, data } as never
}

function isOnAxis(grid: Layout, axis: number, index: number): boolean {
  return Number.isInteger(index) && index >= grid.origin[axis] && index < grid.origin[axis] + grid.shape[axis]
}

export function checkOnAxis(operation: string, grid: Layout, axis: number, index: number): void {
  if (isOnAxis(grid, axis, index)) return
  if (typeof index !== 'number') throw new ArgumentError(operation, `an index on axis ${axis}`, index)
  const first = grid.origin[axis]
  const range = `an index from ${first} and below ${first + grid.shape[axis]} on axis ${axis}`
  throw new DimensionError(operation, range, index)
}

const { isInteger } = Number

/** {@link positionOf} for the common case of two axes. It also gives -1 for any grid that it is unsure of. */
export function positionInPlane(grid: Layout, row: number, col: number): number {
  if (grid === undefined || grid === null || !isInteger(row) || !isInteger(col)) return -1
  const { shape, origin, strides } = grid
  if (strides === undefined || strides === null || strides.length !== 2) return -1
  // biome-ignore lint/suspicious/useIsArray: once the length has been read this costs nothing, unlike Array.isArray
  if (!(strides instanceof Array) || shape.length !== 2) return -1
  const down = row - origin[0]
  const across = col - origin[1]
  if (!(down >= 0 && down < shape[0] && across >= 0 && across < shape[1])) return -1
  return grid.offset + down * strides[0] + across * strides[1]
}

/** Where a cell is in the data, or -1 if the index is off the grid. */
export function positionOf(operation: string, grid: Layout, index: readonly number[]): number {
  checkGrid(operation, grid)
  checkAxes(operation, 'indices', index, grid.shape.length)
  let position = grid.offset
  for (let axis = 0; axis < index.length; axis++) {
    if (!isOnAxis(grid, axis, index[axis])) return -1
    position += (index[axis] - grid.origin[axis]) * grid.strides[axis]
  }
  return position
}

/** Whether the cells lie row by row in the data, with no gaps. */
export function isPacked({ shape, strides }: Layout): boolean {
  return strides.every((stride, axis) => stride === cellCount(shape, axis + 1))
}

/** The layout of the first cell of each line, where a line runs along the last axis. */
export function lineStarts({ shape, origin, strides, offset }: Layout): Layout {
  return { shape: shape.slice(0, -1), origin: origin.slice(0, -1), strides: strides.slice(0, -1), offset }
}

/**
 * Visits the cells row by row until `visit` returns `false`, and tells whether it reached the end.
 * `index` is one array, changed from cell to cell.
 */
export function everyCell(
  { shape, origin, strides, offset }: Layout,
  visit: (position: number, ordinal: number, index: readonly number[]) => unknown,
): boolean {
  const count = cellCount(shape)
  const index = [...origin]
  for (let ordinal = 0, position = offset; ordinal < count; ordinal++) {
    if (visit(position, ordinal, index) === false) return false
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      position += strides[axis]
      if (++index[axis] < origin[axis] + shape[axis]) break
      index[axis] = origin[axis]
      position -= strides[axis] * shape[axis]
    }
  }
  return true
}
