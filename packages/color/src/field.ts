import { type AnyMat, ArgumentError } from '@shapewise/dim'
import { checkMatrix, checkNumbers, tagOf } from '@shapewise/dim/internal'
import { cellsOf, type NumberGrid } from './grid.js'

/** Numbers to color: an array, a typed array, a matrix or a grid of two axes. */
export type Field = ArrayLike<number> | AnyMat | NumberGrid

export function isMatrix(field: Field): field is AnyMat {
  return typeof field === 'object' && field !== null && 'rows' in field
}

function isGrid(field: Field): field is NumberGrid {
  return typeof field === 'object' && field !== null && 'shape' in field
}

/** The rows and columns of a field that has them. */
export function shapeOf(field: Field): NumberGrid['shape'] | undefined {
  return isMatrix(field) ? [field.rows, field.cols] : isGrid(field) ? field.shape : undefined
}

function isTyped(values: ArrayLike<number>): values is Float64Array {
  return ArrayBuffer.isView(values)
}

/** A field's numbers, once they are known to fill its shape: a matrix's by columns, and a grid's by rows. */
export function numbersOf(operation: string, field: Field): ArrayLike<number> {
  const values = isMatrix(field) ? field.data : isGrid(field) ? cellsOf(operation, field) : field
  if (
    typeof values !== 'object' ||
    !Number.isSafeInteger(values?.length) ||
    tagOf(values)?.startsWith('Big')
  ) {
    throw new ArgumentError(operation, 'an array of numbers, a matrix or a grid', values)
  }
  if (isMatrix(field)) checkMatrix(operation, field)
  if (!isTyped(values)) checkNumbers(operation, values)
  return values
}

/** A chunk that stays in the second-level cache. */
export const chunkLength = 16384

/**
 * Shows the values to `visit` as copies in a `Float64Array`, `length` at a time. A loop that has met many kinds
 * of array is several times slower than one that has met one, and the copy costs far less.
 */
export function forEachChunk(
  values: ArrayLike<number>,
  length: number,
  visit: (chunk: Float64Array, start: number) => void,
): void {
  let chunk = new Float64Array(Math.min(length, values.length))
  for (let start = 0; start < values.length; start += length) {
    const end = Math.min(start + length, values.length)
    if (end - start < chunk.length) chunk = chunk.subarray(0, end - start)
    chunk.set(isTyped(values) ? values.subarray(start, end) : Array.prototype.slice.call(values, start, end))
    visit(chunk, start)
  }
}
