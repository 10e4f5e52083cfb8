import { store } from '../storage.js'
import { checkOnAxis, type Layout, positionOf } from './layout.js'
import type { GridIndex, GridView } from './types.js'

function locate(operation: string, grid: Layout, index: readonly number[]): number {
  const position = positionOf(operation, grid, index)
  if (position < 0) for (const [axis, i] of index.entries()) checkOnAxis(operation, grid, axis, i)
  return position
}

/**
 * The cell at an index.
 *
 * @throws {@link DimensionError} if the index is off the grid.
 */
export function get<T, Shape extends number[]>(grid: GridView<T, Shape>, ...index: GridIndex<Shape>): T {
  const position = locate('grid.get', grid, index)
  return grid.data[position]
}

/** The cell at an index, or `undefined` if the index is off the grid. */
export function tryGet<T, Shape extends number[]>(
  grid: GridView<T, Shape>,
  ...index: GridIndex<Shape>
): T | undefined {
  const position = positionOf('grid.tryGet', grid, index)
  return position < 0 ? undefined : grid.data[position]
}

/**
 * Writes the cell at an index: `grid.set(board, row, column, value)`.
 *
 * @throws {@link DimensionError} if the index is off the grid.
 * @throws {@link ArgumentError} if a typed array would wrap or truncate the value.
 */
export function set<T, Shape extends number[]>(
  grid: GridView<T, Shape>,
  ...indexAndValue: [...GridIndex<Shape>, value: NoInfer<T>]
): void {
  const value = indexAndValue.pop() as T
  const position = locate('grid.set', grid, indexAndValue as number[])
  store('grid.set', grid.data, position, value)
}
