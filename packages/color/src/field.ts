import { type AnyMat, ArgumentError, checkSize, DimensionError } from '@shapewise/dim'

/** Numbers to color: an array, a typed array or a matrix. */
export type Field = ArrayLike<number> | AnyMat

export function isMatrix(field: Field): field is AnyMat {
  return typeof field === 'object' && field !== null && 'rows' in field
}

export function tagOf(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as Uint8Array)[Symbol.toStringTag] : undefined
}

function isTyped(values: ArrayLike<number>): values is Float64Array {
  return ArrayBuffer.isView(values)
}

/** A field's numbers in storage order, once they are known to be numbers and to fill its shape. */
export function numbersOf(operation: string, field: Field): ArrayLike<number> {
  const values = isMatrix(field) ? field.data : field
  if (
    typeof values !== 'object' ||
    !Number.isSafeInteger(values?.length) ||
    tagOf(values)?.startsWith('Big')
  ) {
    throw new ArgumentError(operation, 'an array of numbers or a matrix', values)
  }
  if (isMatrix(field)) {
    const { rows, cols } = field
    checkSize(operation, rows)
    checkSize(operation, cols)
    if (values.length !== rows * cols) {
      throw new DimensionError(
        operation,
        `${rows * cols} elements in a ${rows}x${cols} matrix`,
        values.length,
      )
    }
  }
  if (!isTyped(values)) checkElements(operation, values)
  return values
}

function checkElements(operation: string, values: ArrayLike<number>): void {
  for (let i = 0; i < values.length; i++) {
    if (typeof values[i] !== 'number') throw new ArgumentError(operation, `a number at index ${i}`, values[i])
  }
}

/** Small enough to stay in the first-level cache. */
const chunkLength = 2048
let scratch: Float64Array | undefined

/**
 * Shows a range of values to `visit` as copies in a `Float64Array`, which it may change. A loop that has met
 * many kinds of array is several times slower than one that has met one, and the copy costs far less.
 */
export function forEachChunk(
  values: ArrayLike<number>,
  start: number,
  end: number,
  visit: (chunk: Float64Array, offset: number) => void,
): void {
  scratch ??= new Float64Array(chunkLength)
  for (let at = start; at < end; at += chunkLength) {
    const count = Math.min(chunkLength, end - at)
    const chunk = count === chunkLength ? scratch : scratch.subarray(0, count)
    chunk.set(
      isTyped(values) ? values.subarray(at, at + count) : Array.prototype.slice.call(values, at, at + count),
    )
    visit(chunk, at - start)
  }
}
