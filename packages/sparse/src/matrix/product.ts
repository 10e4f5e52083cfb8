import { type AnyMat, type AnySparse, DimensionError, type Mat, type Mul, type Sparse } from '@shapewise/dim'
import { checkMatrix, checkSparse, isSparse, shapeOf } from '@shapewise/dim/internal'
import { asFloats } from '../core/checks.js'
import { newFloats, newSparse } from '../core/storage.js'
import { columnOf } from '../core/vectors.js'
import { multiply } from '../kernels/apply.js'
import { sparseBySparse } from '../kernels/product.js'

const OPERATION = 'sparse.mul'

function sparseByDense(a: AnySparse, b: AnyMat): AnyMat {
  const from = asFloats(OPERATION, b.data)
  const data = newFloats(OPERATION, a.rows * b.cols)
  for (let j = 0; j < b.cols; j++)
    multiply(OPERATION, a, false, columnOf(from, b.rows, j), columnOf(data, a.rows, j))
  return { rows: a.rows, cols: b.cols, data }
}

function denseBySparse(a: AnyMat, { cols, colStarts, rowIndices, values }: AnySparse): AnyMat {
  const { rows } = a
  const from = asFloats(OPERATION, a.data)
  const data = newFloats(OPERATION, rows * cols)
  for (let j = 0; j < cols; j++) {
    for (let p = colStarts[j]; p < colStarts[j + 1]; p++) {
      const source = rowIndices[p] * rows
      for (let i = 0; i < rows; i++) data[i + j * rows] += from[source + i] * values[p]
    }
  }
  return { rows, cols, data }
}

/**
 * Multiplies two sparse matrices, and gives a sparse one.
 *
 * @throws {@link DimensionError} unless `a` has as many columns as `b` has rows.
 * @throws {@link TooLargeError} if the product and its operands would take more than 2 GiB.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDiagonals(2, 3, { 0: -1, 1: 1 })
 * const gram = sparse.mul(sparse.transpose(a), a) // Sparse<3, 3>
 * const image = sparse.mul(a, mat.zeros(3, 8)) // Mat<2, 8>
 * ```
 */
export function mul<R extends number, K extends number, C extends number>(
  a: Sparse<R, K>,
  b: Sparse<NoInfer<K>, C>,
): Sparse<R, C>
/** The product of a sparse matrix and a dense one, which is dense. */
export function mul<R extends number, K extends number, C extends number>(
  a: Sparse<R, K>,
  b: Mat<NoInfer<K>, C>,
): Mat<R, C>
/** The product of a dense matrix and a sparse one, which is dense. */
export function mul<R extends number, K extends number, C extends number>(
  a: Mat<R, K>,
  b: Sparse<NoInfer<K>, C>,
): Mat<R, C>
export function mul(a: AnySparse | AnyMat, b: AnySparse | AnyMat): AnySparse | AnyMat {
  if (isSparse(a) || !isSparse(b)) checkSparse(OPERATION, a as AnySparse)
  else checkMatrix(OPERATION, a)
  if (isSparse(b)) checkSparse(OPERATION, b)
  else checkMatrix(OPERATION, b)
  if (a.cols !== b.rows) {
    const problem = `cannot multiply ${shapeOf(a)} by ${shapeOf(b)}: inner sizes ${a.cols} and ${b.rows} differ`
    throw new DimensionError(OPERATION, a.cols, b.rows, problem)
  }
  if (!isSparse(a)) return denseBySparse(a, b as AnySparse)
  return isSparse(b) ? sparseBySparse(OPERATION, a, b) : sparseByDense(a, b)
}

/**
 * The Kronecker product: a copy of `b` for each entry of `a`, scaled by that entry.
 *
 * @throws {@link TooLargeError} if its values would take more than 2 GiB.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const line = sparse.fromDiagonals(30, 30, { [-1]: -1, 0: 2, 1: -1 })
 * const eye = sparse.identity(30)
 * const grid = sparse.add(sparse.kron(line, eye), sparse.kron(eye, line)) // Sparse<900, 900>
 * ```
 */
export function kron<R extends number, C extends number, Rows extends number, Cols extends number>(
  a: Sparse<R, C>,
  b: Sparse<Rows, Cols>,
): Sparse<Mul<R, Rows>, Mul<C, Cols>> {
  checkSparse('sparse.kron', a)
  checkSparse('sparse.kron', b)
  const result = newSparse('sparse.kron', a.rows * b.rows, a.cols * b.cols, a.values.length * b.values.length)
  for (let j = 0, count = 0; j < a.cols; j++) {
    for (let k = 0; k < b.cols; k++) {
      for (let p = a.colStarts[j]; p < a.colStarts[j + 1]; p++) {
        for (let q = b.colStarts[k]; q < b.colStarts[k + 1]; q++) {
          result.rowIndices[count] = a.rowIndices[p] * b.rows + b.rowIndices[q]
          result.values[count++] = a.values[p] * b.values[q]
        }
      }
      result.colStarts[j * b.cols + k + 1] = count
    }
  }
  return result as never
}
