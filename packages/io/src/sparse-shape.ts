// The caller's expectation and limit, for a matrix that is never made dense.
import type { AnySparse, Sparse } from '@shapewise/dim'
import { MAX_SPARSE_SIZE } from '@shapewise/dim/internal'
import { FormatError } from './errors.js'
import { checkExtent, type Expectation, elementLimit, limitError } from './shape.js'

/** Checks what a file declares. The limit holds for the entries, and for the rows and the columns on their own. */
export function checkSparseShape(
  operation: string,
  rows: number,
  cols: number,
  entries: number,
  options: Expectation,
): void {
  checkExtent(operation, 'rows', options.rows, rows)
  checkExtent(operation, 'columns', options.cols, cols)
  const limit = elementLimit(options)
  const received = `${rows}x${cols} with ${entries} entries`
  const most = Math.max(rows, cols, entries)
  if (most > MAX_SPARSE_SIZE)
    throw new FormatError(operation, 'at most 2^28 rows, columns and entries', received)
  if (most > limit) throw limitError(operation, limit, received)
}

/** Gives a matrix the sizes that {@link checkSparseShape} has checked. */
export function asStatedSparse<R extends number, C extends number>(matrix: AnySparse): Sparse<R, C> {
  return matrix as Sparse<R, C>
}
