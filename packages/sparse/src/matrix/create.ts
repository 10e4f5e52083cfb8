// Matrices from entries and from diagonals.
import { type AnySparse, ArgumentError, type Size, type Sparse, type VecLike } from '@shapewise/dim'
import { checkListLength, checkSparseSizes, compress, vectorLength } from '@shapewise/dim/internal'
import { asFloats, copyOfIndices } from '../core/checks.js'
import { newSparse } from '../core/storage.js'

/**
 * The matrix with `values[k]` in row `i[k]` and column `j[k]`. Entries in the same place are summed. A zero
 * is stored like any other value, so the pattern depends on the indices alone.
 *
 * @throws {@link DimensionError} if an index is out of range, or the three lengths differ.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromTriplets(2, 3, [0, 1, 1], [0, 2, 2], [4, 1, 2]) // Sparse<2, 3>
 * console.log(sparse.get(a, 1, 2)) // => 3
 * ```
 */
export function fromTriplets<R extends number, C extends number>(
  rows: Size<R>,
  cols: Size<C>,
  i: ArrayLike<number>,
  j: ArrayLike<number>,
  values: ArrayLike<number>,
): Sparse<R, C> {
  const operation = 'sparse.fromTriplets'
  checkSparseSizes(operation, rows, cols)
  const numbers = asFloats(operation, values)
  checkListLength(operation, 'row indices', i, numbers.length)
  checkListLength(operation, 'column indices', j, numbers.length)
  const rowOf = copyOfIndices(operation, 'row', i, rows, (k) => `for triplet ${k}, in column ${j[k]}`)
  const colOf = copyOfIndices(operation, 'column', j, cols, (k) => `for triplet ${k}, in row ${i[k]}`)
  return compress(rows, cols, rowOf, colOf, numbers) as never
}

/** One diagonal of a matrix: how far it lies above the main one, and its elements or the one value of them all. */
type Diagonal = readonly [offset: number, elements: number | ArrayLike<number>]

function banded(operation: string, rows: number, cols: number, diagonals: readonly Diagonal[]): AnySparse {
  checkSparseSizes(operation, rows, cols)
  let entries = 0
  const bands = diagonals.map(([offset, elements]) => {
    const count = Math.max(0, Math.min(rows + Math.min(offset, 0), cols - Math.max(offset, 0)))
    entries += count
    if (typeof elements === 'number') return { offset, elements }
    checkListLength(operation, `elements on diagonal ${offset}`, elements, count)
    return { offset, elements: asFloats(operation, elements) }
  })
  bands.sort((first, second) => second.offset - first.offset)
  const result = newSparse(operation, rows, cols, entries)
  for (let j = 0, p = 0; j < cols; j++) {
    for (const { offset, elements } of bands) {
      const i = j - offset
      if (i < 0 || i >= rows) continue
      result.rowIndices[p] = i
      result.values[p++] = typeof elements === 'number' ? elements : elements[Math.min(i, j)]
    }
    result.colStarts[j + 1] = p
  }
  return result
}

/**
 * A matrix from its diagonals, keyed by offset: 0 is the main one, 1 is above it and -1 below. Each is a list of
 * exactly its elements, or one number for them all.
 *
 * @throws {@link DimensionError} if a list is not as long as its diagonal.
 * @throws {@link ArgumentError} if a key is not a whole number.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const second = sparse.fromDiagonals(4, 4, { [-1]: 1, 0: -2, 1: 1 }) // Sparse<4, 4>
 * console.log(sparse.apply(second, [0, 1, 4, 9])) // => [ 1, 2, 2, -14 ]
 * ```
 */
export function fromDiagonals<R extends number, C extends number>(
  rows: Size<R>,
  cols: Size<C>,
  diagonals: { readonly [offset: number]: number | ArrayLike<number> },
): Sparse<R, C> {
  const operation = 'sparse.fromDiagonals'
  if (typeof diagonals !== 'object' || diagonals === null || Symbol.iterator in diagonals) {
    throw new ArgumentError(operation, 'an object whose keys are offsets', diagonals)
  }
  const listed = Object.entries(diagonals).map(([key, elements]): Diagonal => {
    if (!/^(?:0|-?[1-9]\d*)$/.test(key))
      throw new ArgumentError(operation, 'a whole number as an offset', key)
    return [Number(key), elements]
  })
  return banded(operation, rows, cols, listed) as never
}

/**
 * The square matrix with `v` on its diagonal. {@link diagonal} goes the other way.
 *
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * console.log(sparse.apply(sparse.diag([2, 3]), [10, 10])) // => [ 20, 30 ]
 * ```
 */
export function diag<N extends number>(v: VecLike<N>): Sparse<N, N> {
  const n = vectorLength('sparse.diag', v)
  return banded('sparse.diag', n, n, [[0, v]]) as never
}

/**
 * The identity matrix.
 *
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * console.log(sparse.identity(100_000).values.length) // => 100000
 * ```
 */
export function identity<N extends number>(size: Size<N>): Sparse<N, N> {
  return banded('sparse.identity', size, size, [[0, 1]]) as never
}

/**
 * A matrix with no entries.
 *
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * console.log(sparse.zeros(1000, 2000).values.length) // => 0
 * ```
 */
export function zeros<R extends number, C extends number>(rows: Size<R>, cols: Size<C>): Sparse<R, C> {
  return newSparse('sparse.zeros', rows, cols, 0) as never
}
