import { isArray, tagOf } from '../checks/arrays.js'
import { ArgumentError, DimensionError, describe } from '../errors.js'
import { checkSize } from '../size.js'
import type { AnySparse } from './shape.js'

/** The most rows or columns of a sparse matrix. A vector of this many numbers takes 2 GiB. */
export const MAX_SPARSE_SIZE = 2 ** 28

/** Checks the numbers of rows and columns of a sparse matrix. */
export function checkSparseSizes(operation: string, rows: number, cols: number): void {
  checkSize(operation, rows)
  checkSize(operation, cols)
  if (Math.max(rows, cols) > MAX_SPARSE_SIZE) {
    throw new DimensionError(operation, 'at most 2^28 rows and columns', `${rows}x${cols}`)
  }
}

/** Whether `value` has the three arrays of a sparse matrix. It does not read them. */
export function isSparse(value: unknown): value is AnySparse {
  const a = value as Partial<AnySparse> | null | undefined
  return (
    tagOf(a?.colStarts) === 'Int32Array' &&
    tagOf(a?.rowIndices) === 'Int32Array' &&
    tagOf(a?.values) === 'Float64Array'
  )
}

/** Checks that the array called `name` is an array of this length. */
export function checkListLength(
  operation: string,
  name: string,
  array: ArrayLike<unknown>,
  length: number,
): void {
  if (!isArray(array)) throw new ArgumentError(operation, `an array of ${name}`, array)
  if (array.length === length) return
  throw new DimensionError(
    operation,
    length,
    array.length,
    `expected ${length} ${name}, received ${array.length}`,
  )
}

/** Checks that `starts` divides `entries` entries among `count` rows or columns. */
export function checkStarts(
  operation: string,
  line: 'row' | 'column',
  starts: ArrayLike<number>,
  count: number,
  entries: number,
): void {
  checkListLength(operation, `${line} starts`, starts, count + 1)
  for (let k = 0, previous = 0; k <= count; previous = starts[k++]) {
    const least = k === count ? entries : previous
    const most = k === 0 ? 0 : entries
    if (Number.isInteger(starts[k]) && starts[k] >= least && starts[k] <= most) continue
    const place = k === count ? `the last ${line} to end` : `${line} ${k} to start`
    const expected = least === most ? `${place} at ${least}` : `${place} between ${least} and ${most}`
    throw new DimensionError(operation, expected, describe(starts[k]))
  }
}

/** Checks that `a` is a sparse matrix, with every index in its range and in order. */
export function checkSparse(operation: string, a: AnySparse): void {
  if (!isSparse(a)) throw new ArgumentError(operation, 'a sparse matrix', a)
  const { rows, cols, colStarts, rowIndices } = a
  checkSparseSizes(operation, rows, cols)
  checkListLength(operation, 'values', a.values, rowIndices.length)
  checkStarts(operation, 'column', colStarts, cols, rowIndices.length)
  for (let j = 0; j < cols; j++) {
    for (let p = colStarts[j], end = colStarts[j + 1], above = -1; p < end; above = rowIndices[p++]) {
      const i = rowIndices[p]
      if (i > above && i < rows) continue
      const expected = i < 0 || i >= rows ? `a row below ${rows}` : `a row after ${above}`
      throw new DimensionError(operation, `${expected} in column ${j}`, i)
    }
  }
}
