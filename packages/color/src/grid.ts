import { ArgumentError, checkSize, DimensionError } from '@shapewise/dim'

/** Numbers on two axes, as a `Grid` or a `GridView` of `@shapewise/collections` holds them. */
export interface NumberGrid {
  readonly shape: readonly [rows: number, cols: number]
  readonly strides: readonly [number, number]
  readonly offset: number
  readonly data: ArrayLike<number>
}

/** A grid's cells row by row: its own data where they lie so, or else a copy. */
export function cellsOf(operation: string, grid: NumberGrid): ArrayLike<number> {
  const { shape, strides, offset, data } = grid
  if (!Array.isArray(shape) || !Array.isArray(strides) || typeof data?.length !== 'number') {
    throw new ArgumentError(operation, 'a grid', grid)
  }
  if (shape.length !== 2) throw new DimensionError(operation, 'a grid of 2 axes', shape.length)
  const [rows, cols] = shape
  const [down, across] = strides
  checkSize(operation, rows)
  checkSize(operation, cols)
  const count = rows * cols
  if (count > data.length) {
    throw new DimensionError(operation, `${count} elements in a ${rows}x${cols} grid`, data.length)
  }
  if (offset === 0 && across === 1 && down === cols && count === data.length) return data
  return Array.from(
    { length: count },
    (_, k) => data[offset + Math.floor(k / cols) * down + (k % cols) * across],
  )
}
