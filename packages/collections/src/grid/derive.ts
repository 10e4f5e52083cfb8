// New grids and arrays made from the cells of a grid or a view.

import { ArgumentError, type Tuple } from '@shapewise/dim'
import { checkFunction, isTypedArray } from '@shapewise/dim/internal'
import type { CopyOf } from '../arrays/types.js'
import {
  allocateLike,
  allocateUnboxed,
  asPlain,
  type Cells,
  checkedLength,
  copyOf,
  plainCopyOf,
  put,
  store,
} from '../storage.js'
import { checkDepth, isPlainObject, mapFields } from '../structure.js'
import {
  cellCount,
  checkGrid,
  everyCell,
  gridOf,
  isPacked,
  type Layout,
  lineStarts,
  packed,
} from './layout.js'
import type { CellCount, Grid, GridIndex, GridView } from './types.js'

/** A grid of the same shape and origin over other cells. */
function withCells(operation: string, grid: Layout, data: Cells<unknown>): never {
  return gridOf(packed(operation, grid.shape, grid), data)
}

/** The cells in a new plain array, row by row. */
function cellsOf<T, Shape extends number[]>(operation: string, grid: GridView<T, Shape>): T[] {
  checkGrid(operation, grid)
  const { shape, strides, offset, data } = grid
  const count = cellCount(shape)
  if (count === 0 || isPacked(grid)) return plainCopyOf(operation, data, offset, offset + count)
  const cells = new Array<T>(checkedLength(operation, count))
  const length = shape[shape.length - 1]
  const stride = strides[shape.length - 1]
  if (shape.length === 1) {
    copyLine(cells, 0, data, offset, stride, length)
  } else {
    everyCell(lineStarts(grid), (start, line) => copyLine(cells, line * length, data, start, stride, length))
  }
  return cells
}

function copyLine<T>(
  cells: T[],
  to: number,
  data: Cells<T>,
  from: number,
  stride: number,
  length: number,
): void {
  const plain = asPlain(data)
  for (let k = 0, at = from; k < length; k++, at += stride) {
    cells[to + k] = plain !== undefined ? plain[at] : data[at]
  }
}

/** {@link map} for two axes, in loops that are small enough to be inlined into the caller along with `f`. */
function mapPlane<T, U>(
  grid: GridView<T, [number, number]>,
  f: (cell: T, row: number, col: number) => U,
  cells: U[],
): void {
  const { shape, origin, strides, offset, data } = grid
  const plain = asPlain(data)
  const [cols, firstCol, stride] = [shape[1], origin[1], strides[1]]
  for (let i = 0, next = 0, { length } = cells; next < length; i++) {
    const row = origin[0] + i
    for (let j = 0, at = offset + i * strides[0]; j < cols; j++, at += stride) {
      put(cells, next++, f(plain !== undefined ? plain[at] : data[at], row, firstCol + j))
    }
  }
}

/**
 * A grid of what `f` returns for each cell and its index, in a plain array. Shape and origin stay.
 *
 * @example
 * ```ts
 * import { grid } from '@shapewise/collections'
 *
 * const board = grid.of([[1, 2], [3, 4]])
 * console.log(grid.toArray(grid.map(board, (cell) => cell * 10))) // => [ 10, 20, 30, 40 ]
 * ```
 */
export function map<T, Shape extends number[], U>(
  grid: GridView<T, Shape>,
  f: (cell: T, ...index: GridIndex<Shape>) => U,
): Grid<U, Shape, U[]> {
  checkFunction('grid.map', f)
  checkGrid('grid.map', grid)
  const cells = allocateUnboxed<U>('grid.map', cellCount(grid.shape))
  if (grid.shape.length === 2) mapPlane(grid as never, f as never, cells)
  else {
    everyCell(grid, (position, ordinal, index) => {
      put(cells, ordinal, f(grid.data[position], ...(index as GridIndex<Shape>)))
    })
  }
  return withCells('grid.map', grid, cells)
}

/** A grid with `fallback` in place of each cell that is `null` or `undefined`. */
export function fillAbsent<T, Shape extends number[], U>(
  grid: GridView<T, Shape>,
  fallback: U,
): Grid<NonNullable<T> | U, Shape, (NonNullable<T> | U)[]> {
  const cells: unknown[] = cellsOf('grid.fillAbsent', grid)
  for (let i = 0; i < cells.length; i++) cells[i] ??= fallback
  return withCells('grid.fillAbsent', grid, cells)
}

/**
 * The cells in a new plain array, row by row.
 *
 * @example
 * ```ts
 * import { grid } from '@shapewise/collections'
 *
 * const board = grid.of([[1, 2], [3, 4]])
 * console.log(grid.toArray(board)) // => [ 1, 2, 3, 4 ]
 * ```
 */
export function toArray<T, Shape extends number[]>(grid: GridView<T, Shape>): Tuple<T, CellCount<Shape>> {
  return cellsOf('grid.toArray', grid) as never
}

function copyData(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value
  checkDepth('grid.copy', depth, value)
  if (Array.isArray(value)) return value.map((item) => copyData(item, depth + 1))
  if (isTypedArray(value)) return copyOf<unknown>(value)
  if (value instanceof Date) return new Date(value)
  if (isPlainObject(value)) return mapFields(value, (field) => copyData(field, depth + 1))
  throw new ArgumentError('grid.copy', 'cells of plain data, or a function that copies a cell', value)
}

function copyPlainData<T>(cell: T): T {
  return copyData(cell, 0) as T
}

/**
 * A copy that shares nothing with the original, in the same kind of array. Cells that are arrays, typed arrays,
 * dates or plain objects are copied in depth; any other object needs `copyCell`.
 *
 * @throws {@link ArgumentError} if a cell is an instance of a class, or has a cycle, and there is no `copyCell`.
 */
export function copy<T, Shape extends number[], Data extends Cells<T>>(
  grid: GridView<T, Shape, Data>,
  copyCell: (cell: T) => T = copyPlainData,
): Grid<T, Shape, CopyOf<Data> extends infer Copy extends Cells<T> ? Copy : Cells<T>> {
  checkGrid('grid.copy', grid)
  checkFunction('grid.copy', copyCell)
  const { data, offset } = grid
  const count = cellCount(grid.shape)
  if (Array.isArray(data)) {
    const cells = cellsOf('grid.copy', grid)
    for (let i = 0; i < count; i++) cells[i] = copyCell(cells[i])
    return withCells('grid.copy', grid, cells)
  }
  if (isTypedArray(data) && copyCell === copyPlainData && isPacked(grid)) {
    return withCells('grid.copy', grid, copyOf<unknown>(data, offset, offset + count))
  }
  const cells = allocateLike<T>('grid.copy', data, count)
  everyCell(grid, (position, ordinal) => store('grid.copy', cells, ordinal, copyCell(data[position])))
  return withCells('grid.copy', grid, cells)
}
