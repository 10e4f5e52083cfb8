// Matrices made by moving entries about.
import {
  type Add,
  type AnySparse,
  checkSize,
  DimensionError,
  type Size,
  type Sparse,
  type VecLike,
} from '@shapewise/dim'
import { checkSparse, shapeOf, transposed } from '@shapewise/dim/internal'
import type { Fits } from '@shapewise/linalg/internal'
import { copyOfIndices } from '../core/checks.js'
import { newSparse } from '../core/storage.js'

/**
 * Transposes a matrix: its columns become rows.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDense(mat.of([[1, 2], [0, 3]]))
 * console.log(sparse.row(sparse.transpose(a), 1)) // => [ 2, 3 ]
 * ```
 */
export function transpose<R extends number, C extends number>(a: Sparse<R, C>): Sparse<C, R> {
  checkSparse('sparse.transpose', a)
  return transposed(a) as never
}

/** The matrix whose column k is column `picks[k]` of `a`. */
export function pickedCols(operation: string, a: AnySparse, picks: Int32Array): AnySparse {
  let entries = 0
  for (const j of picks) entries += a.colStarts[j + 1] - a.colStarts[j]
  const result = newSparse(operation, a.rows, picks.length, entries)
  for (let k = 0, count = 0; k < picks.length; k++) {
    for (let p = a.colStarts[picks[k]], end = a.colStarts[picks[k] + 1]; p < end; p++) {
      result.rowIndices[count] = a.rowIndices[p]
      result.values[count++] = a.values[p]
    }
    result.colStarts[k + 1] = count
  }
  return result
}

export function pickedRows(operation: string, a: AnySparse, picks: Int32Array): AnySparse {
  return transposed(pickedCols(operation, transposed(a), picks))
}

/**
 * The listed rows, in the order of the list. A row may be listed more than once.
 *
 * @throws {@link DimensionError} if one is out of range.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const free = [0, 2] as const
 * const reduced = sparse.selectCols(sparse.selectRows(sparse.diag([5, 6, 7]), free), free) // Sparse<2, 2>
 * console.log(sparse.diagonal(reduced)) // => [ 5, 7 ]
 * ```
 */
export function selectRows<R extends number, C extends number, N extends number>(
  a: Sparse<R, C>,
  rows: VecLike<N>,
): Sparse<N, C> {
  const operation = 'sparse.selectRows'
  checkSparse(operation, a)
  return pickedRows(operation, a, copyOfIndices(operation, 'row', rows, a.rows)) as never
}

/**
 * The listed columns, in the order of the list. A column may be listed more than once.
 *
 * @throws {@link DimensionError} if one is out of range.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDense(mat.of([[1, 2], [0, 3]]))
 * console.log(sparse.row(sparse.selectCols(a, [1, 1, 0]), 0)) // => [ 2, 2, 1 ]
 * ```
 */
export function selectCols<R extends number, C extends number, N extends number>(
  a: Sparse<R, C>,
  cols: VecLike<N>,
): Sparse<R, N> {
  const operation = 'sparse.selectCols'
  checkSparse(operation, a)
  return pickedCols(operation, a, copyOfIndices(operation, 'column', cols, a.cols)) as never
}

/**
 * The block of `rows` by `cols` whose first element is (i, j).
 *
 * @throws {@link DimensionError} if it reaches outside `a`.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const corner = sparse.block(sparse.diag([4, 5, 6]), 1, 1, 2, 2) // Sparse<2, 2>
 * console.log(sparse.diagonal(corner)) // => [ 5, 6 ]
 * ```
 */
export function block<
  R extends number,
  C extends number,
  I extends number,
  J extends number,
  Rows extends number,
  Cols extends number,
>(
  a: Sparse<R, C>,
  i: Size<I>,
  j: Size<J>,
  rows: Size<Rows> & Fits<I, Rows, R, 'rows'>,
  cols: Size<Cols> & Fits<J, Cols, C, 'columns'>,
): Sparse<Rows, Cols> {
  const operation = 'sparse.block'
  checkSparse(operation, a)
  for (const size of [i, j, rows, cols]) checkSize(operation, size)
  if (i + rows > a.rows || j + cols > a.cols) {
    const received = `${shapeOf({ rows, cols })} at (${i}, ${j})`
    throw new DimensionError(operation, `a block inside ${shapeOf(a)}`, received)
  }
  const run = (from: number, count: number): Int32Array => new Int32Array(count).map((_, k) => from + k)
  return pickedRows(operation, pickedCols(operation, a, run(j, cols)), run(i, rows)) as never
}

/** `a` at the top left, and `b` with its first element at (down, across), which is below or beside `a`. */
function joined(operation: string, a: AnySparse, b: AnySparse, down: number, across: number): AnySparse {
  const result = newSparse(operation, down + b.rows, across + b.cols, a.values.length + b.values.length)
  let count = 0
  const append = ({ colStarts, rowIndices, values }: AnySparse, j: number, shift: number): void => {
    for (let p = colStarts[j]; p < colStarts[j + 1]; p++) {
      result.rowIndices[count] = rowIndices[p] + shift
      result.values[count++] = values[p]
    }
  }
  for (let j = 0; j < result.cols; j++) {
    if (j < a.cols) append(a, j, 0)
    if (j >= across) append(b, j - across, down)
    result.colStarts[j + 1] = count
  }
  return result
}

/**
 * Joins two matrices side by side, with `b` to the right of `a`.
 *
 * @throws {@link DimensionError} if their numbers of rows differ.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const wide = sparse.hstack(sparse.diag([4, 5]), sparse.identity(2)) // Sparse<2, 4>
 * console.log(sparse.row(wide, 0)) // => [ 4, 0, 1, 0 ]
 * ```
 */
export function hstack<R extends number, C extends number, More extends number>(
  a: Sparse<R, C>,
  b: Sparse<NoInfer<R>, More>,
): Sparse<R, Add<C, More>> {
  checkSparse('sparse.hstack', a)
  checkSparse('sparse.hstack', b)
  if (a.rows !== b.rows) {
    const problem = `cannot put ${shapeOf(a)} beside ${shapeOf(b)}: ${a.rows} and ${b.rows} rows differ`
    throw new DimensionError('sparse.hstack', a.rows, b.rows, problem)
  }
  return joined('sparse.hstack', a, b, 0, a.cols) as never
}

/**
 * Joins two matrices, with `b` below `a`.
 *
 * @throws {@link DimensionError} if their numbers of columns differ.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const tall = sparse.vstack(sparse.diag([4, 5]), sparse.identity(2)) // Sparse<4, 2>
 * console.log(sparse.col(tall, 0)) // => [ 4, 0, 1, 0 ]
 * ```
 */
export function vstack<R extends number, C extends number, More extends number>(
  a: Sparse<R, C>,
  b: Sparse<More, NoInfer<C>>,
): Sparse<Add<R, More>, C> {
  checkSparse('sparse.vstack', a)
  checkSparse('sparse.vstack', b)
  if (a.cols !== b.cols) {
    const problem = `cannot put ${shapeOf(a)} above ${shapeOf(b)}: ${a.cols} and ${b.cols} columns differ`
    throw new DimensionError('sparse.vstack', a.cols, b.cols, problem)
  }
  return joined('sparse.vstack', a, b, a.rows, 0) as never
}
