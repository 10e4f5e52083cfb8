import type { FloatType } from './arena.js'

/** A matrix in an arena, or a rectangle of one. It is stored column by column, or row by row if `transposed`. */
export interface Block {
  readonly type: FloatType
  /** The position of the first element, counted in elements of `type`. */
  readonly at: number
  readonly rows: number
  readonly cols: number
  /** The elements from one stored column to the next. */
  readonly stride: number
  readonly transposed: boolean
}

export function block(at: number, rows: number, cols: number, stride = rows, type: FloatType = 'f64'): Block {
  return { type, at, rows, cols, stride, transposed: false }
}

/** The same elements, read as the transpose. With `flip` false the block is left as it is. */
export function transposed(a: Block, flip = true): Block {
  if (!flip) return a
  return { type: a.type, at: a.at, rows: a.cols, cols: a.rows, stride: a.stride, transposed: !a.transposed }
}

/** The rectangle whose first element is (i, j). */
export function part(a: Block, i: number, j: number, rows: number, cols: number): Block {
  const at = a.at + (a.transposed ? j + i * a.stride : i + j * a.stride)
  return { type: a.type, at, rows, cols, stride: a.stride, transposed: a.transposed }
}
