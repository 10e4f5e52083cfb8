// Grids that share the cells of another: a write through one shows in both.
import { checkIndex, DimensionError, type Within } from '@shapewise/dim'
import type { Cells } from '../storage.js'
import { checkGrid, checkOnAxis, type Layout } from './layout.js'
import type { GridView } from './types.js'

type Without<Shape extends number[], Axis extends number, Before extends number[] = []> = Axis extends unknown
  ? Shape extends [infer Next extends number, ...infer After extends number[]]
    ?
        | (Before['length'] extends Axis ? [...Before, ...After] : never)
        | Without<After, Axis, [...Before, Next]>
    : number extends Shape['length']
      ? number[]
      : never
  : never

type Strided = Layout & { readonly data: unknown }

function checkTwoAxes(operation: string, grid: Layout): void {
  checkGrid(operation, grid)
  if (grid.shape.length !== 2) throw new DimensionError(operation, 'a grid of 2 axes', grid.shape.length)
}

/** A literal is the quickest array to make, and most grids have two axes. */
function without(list: readonly number[], axis: number): number[] {
  return list.length === 2 ? [list[1 - axis]] : list.filter((_, other) => other !== axis)
}

function fixAxis(operation: string, grid: Strided, axis: number, index: number): Strided {
  checkOnAxis(operation, grid, axis, index)
  return {
    shape: without(grid.shape, axis),
    origin: without(grid.origin, axis),
    strides: without(grid.strides, axis),
    offset: grid.offset + (index - grid.origin[axis]) * grid.strides[axis],
    data: grid.data,
  }
}

/**
 * A view of one row.
 *
 * @throws {@link DimensionError} if the grid has no such row.
 * @example
 * ```ts
 * import { grid } from '@shapewise/collections'
 *
 * const board = grid.of([[1, 2], [3, 4]])
 * console.log(grid.toArray(grid.row(board, 1))) // => [ 3, 4 ]
 * ```
 */
export function row<T, R extends number, C extends number, Data extends Cells<T>>(
  grid: GridView<T, [R, C], Data>,
  index: number,
): GridView<T, [C], Data> {
  checkTwoAxes('grid.row', grid)
  return fixAxis('grid.row', grid, 0, index) as never
}

/**
 * A view of one column.
 *
 * @throws {@link DimensionError} if the grid has no such column.
 * @example
 * ```ts
 * import { grid } from '@shapewise/collections'
 *
 * const board = grid.of([[1, 2], [3, 4]])
 * console.log(grid.toArray(grid.col(board, 1))) // => [ 2, 4 ]
 * ```
 */
export function col<T, R extends number, C extends number, Data extends Cells<T>>(
  grid: GridView<T, [R, C], Data>,
  index: number,
): GridView<T, [R], Data> {
  checkTwoAxes('grid.col', grid)
  return fixAxis('grid.col', grid, 1, index) as never
}

/**
 * A view with one axis held at an index, such as a plane of a volume.
 *
 * @throws {@link DimensionError} if the grid has no such axis or index, or only one axis.
 * @example
 * ```ts
 * import { grid } from '@shapewise/collections'
 *
 * const image = grid.zeros(Uint8Array, [720, 1280, 4])
 * const alpha = grid.select(image, 2, 3) // its shape is [720, 1280]
 * ```
 */
export function select<T, Shape extends number[], Data extends Cells<T>, Axis extends number>(
  grid: GridView<T, Shape, Data>,
  axis: Within<Axis, NoInfer<Shape>['length']>,
  index: number,
): GridView<T, Without<Shape, Axis>, Data> {
  checkGrid('grid.select', grid)
  if (grid.shape.length < 2) throw new DimensionError('grid.select', '2 or more axes', grid.shape.length)
  checkIndex('grid.select', axis, grid.shape.length)
  return fixAxis('grid.select', grid, axis, index) as never
}

/**
 * A view with rows and columns exchanged.
 *
 * @example
 * ```ts
 * import { grid } from '@shapewise/collections'
 *
 * const board = grid.of([[1, 2], [3, 4]])
 * console.log(grid.toArray(grid.transpose(board))) // => [ 1, 3, 2, 4 ]
 * ```
 */
export function transpose<T, R extends number, C extends number, Data extends Cells<T>>(
  grid: GridView<T, [R, C], Data>,
): GridView<T, [C, R], Data> {
  checkTwoAxes('grid.transpose', grid)
  const { shape, origin, strides, offset, data } = grid
  return {
    shape: [shape[1], shape[0]],
    origin: [origin[1], origin[0]],
    strides: [strides[1], strides[0]],
    offset,
    data,
  }
}
