// Where results go. The work is done in `Float64Array`s, and a new vector is handed over as a plain array.
import type { AnySparse } from '@shapewise/dim'
import { checkSparseSizes } from '@shapewise/dim/internal'
import { MAX_BYTES } from '@shapewise/kernels/internal'
import { TooLargeError } from '@shapewise/linalg'
import { newVector } from '@shapewise/linalg/internal'

/** An array of zeros, or a typed error where it would pass `maxBytes` or the platform refuses it. */
export function newFloats(operation: string, length: number, maxBytes: number = MAX_BYTES): Float64Array {
  try {
    if (8 * length <= maxBytes) return new Float64Array(length)
  } catch {
    // The platform has less to give than the limit.
  }
  throw new TooLargeError(operation, 8 * length, maxBytes)
}

/** A matrix with room for this many entries, whose arrays the caller fills. */
export function newSparse(operation: string, rows: number, cols: number, entries: number): AnySparse {
  checkSparseSizes(operation, rows, cols)
  const values = newFloats(operation, entries)
  return { rows, cols, colStarts: new Int32Array(cols + 1), rowIndices: new Int32Array(entries), values }
}

/** A matrix with the pattern of `a`, which it shares, and other values. */
export function withValues(
  { rows, cols, colStarts, rowIndices }: AnySparse,
  values: Float64Array,
): AnySparse {
  return { rows, cols, colStarts, rowIndices, values }
}

export function toVector(operation: string, x: Float64Array): number[] {
  const vector = newVector(operation, x.length)
  for (let i = 0; i < x.length; i++) vector[i] = x[i]
  return vector
}
