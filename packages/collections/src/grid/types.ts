import type { Mul } from '@shapewise/dim'
import type { Cells } from '../storage.js'

/** One number for each axis of a shape. */
export type GridIndex<Shape extends number[]> = { [Axis in keyof Shape]: number }

/** The product of a shape's sizes. */
export type CellCount<Shape extends number[]> = Shape extends [infer Only extends number]
  ? Only
  : Shape extends [...infer Outer extends number[], infer Last extends number]
    ? Mul<CellCount<Outer>, Last>
    : number

/**
 * Cells on one or more axes, which may be spread through the memory of a larger grid. Shapes match exactly:
 * to take any grid, be generic in its shape.
 */
export interface GridView<T, in out Shape extends number[], Data extends Cells<T> = Cells<T>> {
  /** The size of each axis: rows, then columns. */
  readonly shape: readonly [...Shape]
  /** The first index of each axis. */
  readonly origin: Readonly<GridIndex<Shape>>
  /** How far one step along each axis moves in `data`. */
  readonly strides: Readonly<GridIndex<Shape>>
  /** Where the first cell is in `data`. */
  readonly offset: number
  readonly data: Data
}

/**
 * A grid whose `data` holds its cells and nothing else, row by row. With the default origin, cell (i, j) is
 * `data[i * shape[1] + j]`.
 *
 * @example
 * ```ts
 * import { type Grid, grid } from '@shapewise/collections'
 *
 * const density: Grid<number, [128, 128], Float32Array> = grid.zeros(Float32Array, [128, 128])
 * density.data[64 * 128 + 64] = 1
 * ```
 */
export interface Grid<T, in out Shape extends number[], Data extends Cells<T> = Cells<T>>
  extends GridView<T, Shape, Data> {
  readonly offset: 0
  readonly data: Data & { readonly length: CellCount<Shape> }
}

/** Where the indices of a new grid start. */
export interface GridOptions<Shape extends number[]> {
  /** The first index of each axis, such as `[-1, -1]` for a border of ghost cells. The default is zeros. */
  readonly origin?: Readonly<GridIndex<Shape>> | undefined
}
