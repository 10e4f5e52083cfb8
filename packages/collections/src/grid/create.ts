import {
  ArgumentError,
  DimensionError,
  type LessThan,
  type Require,
  type Size,
  sizedZeros,
  type TypedArray,
} from '@shapewise/dim'
import { checkArray, checkFunction } from '@shapewise/dim/internal'
import type { IsSingle, Items } from '../arrays/types.js'
import { allocateUnboxed, type Cells, joinAll, put } from '../storage.js'
import { cellCount, everyCell, gridOf, type Layout, type Placement, packed } from './layout.js'
import type { CellCount, Grid, GridIndex, GridOptions } from './types.js'

/** A shape as a parameter. A negative or fractional literal in it does not compile. */
type Sizes<Shape extends number[]> = readonly [...Shape] &
  Require<AreSizes<Shape[number]>, 'a size is a whole number, 0 or more'>

type AreSizes<N extends number> = false extends (N extends Size<N> ? true : false) ? false : true

/** Data of unknown length, or for an unknown shape, is left to the run time, as it is in `mat.from`. */
type Holds<Length, Count> = number extends Length | Count ? true : Length extends Count ? true : false

/**
 * A grid of two axes from its rows. With no rows it has no columns either, and the type says so.
 *
 * @throws {@link DimensionError} if the rows differ in length.
 * @example
 * ```ts
 * import { grid } from '@shapewise/collections'
 *
 * console.log(grid.of([[1, 2, 3], [4, 5, 6]]).shape) // => [ 2, 3 ]
 * ```
 */
export function of<T, R extends number, C extends number>(
  rows: Items<Items<T, C>, R> & Require<IsSingle<C>, 'all rows have one length'>,
  options?: GridOptions<[number, number]>,
): Grid<T, [R, false extends LessThan<0, R> ? C | 0 : C], T[]> {
  checkArray('grid.of', rows)
  const cols = rows[0]?.length ?? 0
  for (let i = 0; i < rows.length; i++) {
    checkArray('grid.of', rows[i])
    if (rows[i].length !== cols)
      throw new DimensionError('grid.of', `${cols} cells in row ${i}`, rows[i].length)
  }
  const data = joinAll('grid.of', rows)
  return gridOf(packed('grid.of', [rows.length, cols], options), data)
}

/**
 * Wraps an array or a typed array that holds the cells row by row, with no copy.
 *
 * @throws {@link DimensionError} unless the data has exactly one element for each cell.
 * @example
 * ```ts
 * import { grid } from '@shapewise/collections'
 *
 * const board = grid.from([2, 3], [1, 2, 3, 4, 5, 6])
 * console.log(grid.get(board, 1, 0)) // => 4
 * ```
 */
export function from<const Shape extends number[], Data extends unknown[] | [] | TypedArray>(
  shape: Sizes<Shape>,
  data: Data & Require<Holds<Data['length'], CellCount<Shape>>, 'the data has one element for each cell'>,
  options?: GridOptions<NoInfer<Shape>>,
): Grid<Data[number], Shape, Data extends TypedArray ? Data : Data[number][]> {
  const layout = packed('grid.from', shape, options)
  checkArray('grid.from', data)
  if (data.length !== cellCount(shape)) {
    throw new DimensionError('grid.from', `${cellCount(shape)} cells for ${shape.join('x')}`, data.length)
  }
  return gridOf(layout, data)
}

/**
 * A grid of zeros in a new typed array of the given kind.
 *
 * @throws {@link DimensionError} if the shape holds something that is not a size, or exceeds memory.
 * @example
 * ```ts
 * import { grid } from '@shapewise/collections'
 *
 * console.log(grid.zeros(Uint8Array, [16, 16, 16]).data.length) // => 4096
 * ```
 */
export function zeros<Data extends Cells<number> | Cells<bigint>, const Shape extends number[]>(
  kind: { new (length: number): Data; of(...items: never[]): Data; readonly BYTES_PER_ELEMENT: number },
  shape: Sizes<Shape>,
  options?: GridOptions<NoInfer<Shape>>,
): Grid<Data[number], Shape, Data> {
  if (!kind?.BYTES_PER_ELEMENT) throw new ArgumentError('grid.zeros', 'a kind such as Float32Array', kind)
  const layout = packed('grid.zeros', shape, options)
  return gridOf(layout, sizedZeros(kind as never, cellCount(shape)))
}

/**
 * A grid whose cells are what `f` returns for their indices, row by row.
 *
 * @throws {@link DimensionError} if the shape holds something that is not a size.
 * @example
 * ```ts
 * import { grid } from '@shapewise/collections'
 *
 * const times = grid.init([9, 9], (i, j) => i * j, { origin: [1, 1] })
 * ```
 */
export function init<const Shape extends number[], T>(
  shape: Sizes<Shape>,
  f: (...index: GridIndex<Shape>) => T,
  options?: GridOptions<NoInfer<Shape>>,
): Grid<T, Shape, T[]> {
  return build('grid.init', shape, f as never, options, false) as never
}

/**
 * Like {@link init}, but stops and returns `undefined` as soon as `f` does.
 *
 * @throws {@link DimensionError} if the shape holds something that is not a size.
 */
export function tryInit<const Shape extends number[], T>(
  shape: Sizes<Shape>,
  f: (...index: GridIndex<Shape>) => T | undefined,
  options?: GridOptions<NoInfer<Shape>>,
): Grid<T, Shape, T[]> | undefined {
  return build('grid.tryInit', shape, f as never, options, true) as never
}

function build(
  operation: string,
  shape: readonly number[],
  f: (...index: readonly number[]) => unknown,
  options: Placement | undefined,
  stopsAtUndefined: boolean,
): unknown {
  const layout = packed(operation, shape, options)
  checkFunction(operation, f)
  const data = allocateUnboxed(operation, cellCount(shape))
  if (shape.length === 2)
    return fillPlane(layout, data, f, stopsAtUndefined) ? gridOf(layout, data) : undefined
  const complete = everyCell(layout, (position, _, index) => {
    const cell = f(...index)
    put(data, position, cell)
    return cell !== undefined || !stopsAtUndefined
  })
  return complete ? gridOf(layout, data) : undefined
}

/** The loop of {@link build} for two axes, which needs no array of the indices. It tells whether it reached the end. */
function fillPlane(
  { shape, origin }: Layout,
  data: unknown[],
  f: (row: number, col: number) => unknown,
  stopsAtUndefined: boolean,
): boolean {
  const [cols, firstCol] = [shape[1], origin[1]]
  for (let row = origin[0], next = 0, { length } = data; next < length; row++) {
    for (let j = 0; j < cols; j++) {
      const cell = f(row, firstCol + j)
      if (cell === undefined && stopsAtUndefined) return false
      put(data, next++, cell)
    }
  }
  return true
}
