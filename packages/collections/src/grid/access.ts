// Each function tries two axes first, by a path that makes no array of the indices.
import { type Cells, store } from '../storage.js'
import { checkOnAxis, type Layout, positionInPlane, positionOf } from './layout.js'
import type { GridIndex, GridView } from './types.js'

/** The same read twice, so that the engine compiles one for typed arrays and one for plain arrays. */
const cellAt = <T>(data: Cells<T>, position: number): T =>
  ArrayBuffer.isView(data) ? (data as Cells<T>)[position] : data[position]

function find(operation: string, grid: Layout, ...index: number[]): number {
  return positionOf(operation, grid, index)
}

function locate(operation: string, grid: Layout, ...index: number[]): number {
  const position = positionOf(operation, grid, index)
  if (position < 0) for (const [axis, i] of index.entries()) checkOnAxis(operation, grid, axis, i)
  return position
}

/**
 * The cell at an index.
 *
 * @throws {@link DimensionError} if the index is off the grid.
 * @example
 * ```ts
 * import { grid } from '@shapewise/collections'
 *
 * const board = grid.of([[1, 2], [3, 4]])
 * console.log(grid.get(board, 1, 0)) // => 3
 * ```
 */
export function get<T, Shape extends number[]>(grid: GridView<T, Shape>, ...index: GridIndex<Shape>): T {
  if (index.length !== 2) return getOnAnyAxes(grid, ...index)
  let position = positionInPlane(grid, index[0], index[1])
  if (position < 0) position = locate('grid.get', grid, index[0], index[1])
  return cellAt(grid.data, position)
}

/** It does not use {@link cellAt}, which then need not be compiled for the kinds of array that come here. */
function getOnAnyAxes<T>(grid: Layout & { readonly data: Cells<T> }, ...index: number[]): T {
  const position = locate('grid.get', grid, ...index)
  return grid.data[position]
}

/**
 * The cell at an index, or `undefined` if the index is off the grid.
 *
 * @example
 * ```ts
 * import { grid } from '@shapewise/collections'
 *
 * const board = grid.of([[1, 2], [3, 4]])
 * console.log(grid.tryGet(board, -1, 0)) // => undefined
 * ```
 */
export function tryGet<T, Shape extends number[]>(
  grid: GridView<T, Shape>,
  ...index: GridIndex<Shape>
): T | undefined {
  let position = index.length === 2 ? positionInPlane(grid, index[0], index[1]) : -1
  if (position < 0) position = find('grid.tryGet', grid, ...index)
  return position < 0 ? undefined : cellAt(grid.data, position)
}

/**
 * Writes the cell at an index: `grid.set(board, row, column, value)`.
 *
 * @throws {@link DimensionError} if the index is off the grid.
 * @throws {@link ArgumentError} if a typed array would wrap or truncate the value.
 * @example
 * ```ts
 * import { grid } from '@shapewise/collections'
 *
 * const board = grid.zeros(Uint8Array, [2, 2])
 * grid.set(board, 0, 1, 9)
 * console.log(grid.toArray(board)) // => [ 0, 9, 0, 0 ]
 * ```
 */
export function set<T, Shape extends number[]>(
  grid: GridView<T, Shape>,
  ...indexAndValue: [...GridIndex<Shape>, value: NoInfer<T>]
): void {
  const rest = indexAndValue as unknown as [number, number, T]
  const position = rest.length === 3 ? positionInPlane(grid, rest[0], rest[1]) : -1
  if (position < 0) setOnAnyAxes(grid, ...rest)
  else store('grid.set', grid.data, position, rest[2])
}

function setOnAnyAxes(grid: Layout & { readonly data: Cells<unknown> }, ...indexAndValue: unknown[]): void {
  const value = indexAndValue.pop()
  const position = locate('grid.set', grid, ...(indexAndValue as number[]))
  store('grid.set', grid.data, position, value)
}
