// Inputs and checks for the suites of large matrices.
import type { Mat } from '@shapewise/linalg'

export interface Dense extends Mat<number, number> {
  readonly data: Float64Array
}

/** Seeded numbers between -1 and 1. */
export function randomVector(length: number, seed = 1): Float64Array<ArrayBuffer> {
  const data = new Float64Array(length)
  for (let i = -8, state = 7919 * seed + length; i < length; i++) {
    state = (state * 48271) % 2147483647
    // The first few states are skipped, as they still follow the seed.
    if (i >= 0) data[i] = state / 2 ** 30 - 1
  }
  return data
}

export function randomMatrix(rows: number, cols: number, seed = 1): Dense {
  return { rows, cols, data: randomVector(rows * cols, seed) }
}

/** Symmetric, with a diagonal that is large enough to make it positive definite. */
export function randomPositiveDefinite(n: number): Dense {
  const a = randomMatrix(n, n)
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < j; i++) a.data[i + j * n] = a.data[j + i * n]
    a.data[j + j * n] += n
  }
  return a
}

/** The transpose's data is also the matrix's own, row by row, which is how the peers keep it. */
export function transposed({ rows, cols, data }: Mat<number, number>): Dense {
  const flipped = new Float64Array(data.length)
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) flipped[j + i * cols] = data[i + j * rows]
  return { rows: cols, cols: rows, data: flipped }
}

export function fromRowMajor(rows: number, cols: number, data: ArrayLike<number>): Dense {
  return transposed({ rows: cols, cols: rows, data: new Float64Array(data) })
}

function times({ rows, cols, data }: Mat<number, number>, v: Float64Array): Float64Array {
  const image = new Float64Array(rows)
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) image[i] += data[i + j * rows] * v[j]
  return image
}

/** Throws unless A·B and C do the same to a random vector, which takes far less time than the product. */
export function checkProduct(
  a: Mat<number, number>,
  b: Mat<number, number>,
  c: Mat<number, number>,
  tolerance = 1e-9,
): void {
  const probe = randomMatrix(b.cols, 1, 99).data
  const received = times(c, probe)
  if (!times(a, times(b, probe)).every((value, i) => Math.abs(value - received[i]) < tolerance)) {
    throw new Error('the product differs')
  }
}

/** Throws unless the columns of `q` are orthogonal and of length 1. */
export function checkOrthonormal(q: Mat<number, number>): void {
  checkProduct(transposed(q), q, diagonalMatrix(new Float64Array(q.cols).fill(1)))
}

export function diagonalMatrix(values: ArrayLike<number>): Dense {
  const n = values.length
  const data = new Float64Array(n * n)
  for (let i = 0; i < n; i++) data[i + i * n] = values[i]
  return { rows: n, cols: n, data }
}
