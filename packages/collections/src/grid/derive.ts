// New grids and arrays made from the cells of a grid or a view.

import { ArgumentError, type Tuple } from '@shapewise/dim'
import { checkFunction, isTypedArray } from '@shapewise/dim/internal'
import type { CopyOf } from '../arrays/types.js'
import { allocate, allocateLike, type Cells, copyOf, store } from '../storage.js'
import { checkDepth, isPlainObject, mapFields } from '../structure.js'
import { cellCount, checkGrid, everyCell, packed } from './layout.js'
import type { CellCount, Grid, GridIndex, GridView } from './types.js'

function mapCells<T, Shape extends number[], U>(
  operation: string,
  grid: GridView<T, Shape>,
  f: (cell: T, index: readonly number[]) => U,
): Grid<U, Shape, U[]> {
  checkGrid(operation, grid)
  const data = allocate<U>(operation, cellCount(grid.shape))
  everyCell(grid, (position, ordinal, index) => {
    data[ordinal] = f(grid.data[position], index)
  })
  return { ...packed(operation, grid.shape, grid), data } as never
}

/** A grid of what `f` returns for each cell and its index, in a plain array. Shape and origin stay. */
export function map<T, Shape extends number[], U>(
  grid: GridView<T, Shape>,
  f: (cell: T, ...index: GridIndex<Shape>) => U,
): Grid<U, Shape, U[]> {
  checkFunction('grid.map', f)
  return mapCells('grid.map', grid, (cell, index) => f(cell, ...(index as GridIndex<Shape>)))
}

/** A grid with `fallback` in place of each cell that is `null` or `undefined`. */
export function fillAbsent<T, Shape extends number[], U>(
  grid: GridView<T, Shape>,
  fallback: U,
): Grid<NonNullable<T> | U, Shape, (NonNullable<T> | U)[]> {
  return mapCells('grid.fillAbsent', grid, (cell) => cell ?? fallback)
}

/** The cells in a new plain array, row by row. */
export function toArray<T, Shape extends number[]>(grid: GridView<T, Shape>): Tuple<T, CellCount<Shape>> {
  return mapCells('grid.toArray', grid, (cell) => cell).data as never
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

/**
 * A copy that shares nothing with the original, in the same kind of array. Cells that are arrays, typed arrays,
 * dates or plain objects are copied in depth; any other object needs `copyCell`.
 *
 * @throws {@link ArgumentError} if a cell is an instance of a class, or has a cycle, and there is no `copyCell`.
 */
export function copy<T, Shape extends number[], Data extends Cells<T>>(
  grid: GridView<T, Shape, Data>,
  copyCell: (cell: T) => T = (cell) => copyData(cell, 0) as T,
): Grid<T, Shape, CopyOf<Data> extends infer Copy extends Cells<T> ? Copy : Cells<T>> {
  checkGrid('grid.copy', grid)
  checkFunction('grid.copy', copyCell)
  const data = allocateLike<T>('grid.copy', grid.data, cellCount(grid.shape))
  everyCell(grid, (position, ordinal) => store('grid.copy', data, ordinal, copyCell(grid.data[position])))
  return { ...packed('grid.copy', grid.shape, grid), data } as never
}
