// The same job for a matrix that is too large to make dense. Its approximation is never formed either.
import type { Mat, Sparse } from '@shapewise/dim'
import { mat, vec } from '@shapewise/linalg'
import * as sparse from '@shapewise/sparse'
import { report } from './report.js'
import { type Received, transmit } from './transmit.js'

/** The most cells along a side of the picture. */
const CELLS = 600

type Panel = Mat<number, number>

/** ‖A - L·R‖ / ‖A‖, from ‖A - L·R‖² = ‖A‖² - 2·trace(Lᵀ·A·Rᵀ) + trace(Lᵀ·L·R·Rᵀ). */
function relativeError<R extends number, C extends number, K extends number>(
  a: Sparse<R, C>,
  { left, right }: Received<R, C, K>,
): number {
  const norm = sparse.norm(a)
  if (norm === 0) return 0
  const l = mat.scale(left, 1 / norm)
  const [lt, rt] = [mat.transpose(l), mat.transpose(right)]
  const shared = mat.trace(mat.mul(lt, sparse.mul(a, rt))) / norm
  const own = mat.trace(mat.mul(mat.mul(lt, l), mat.mul(right, rt)))
  return Math.sqrt(Math.max(0, 1 - 2 * shared + own))
}

/** Both matrices at one place in each cell of the picture: that of the largest entry, or else the first. */
function sample<R extends number, C extends number, K extends number>(
  a: Sparse<R, C>,
  { left, right }: Received<R, C, K>,
): [original: Panel, approximation: Panel] {
  const [height, width] = [Math.min(a.rows, CELLS), Math.min(a.cols, CELLS)]
  const original = mat.zeros(height, width)
  const rowOf = mat.init(height, width, (y) => Math.ceil((y * a.rows) / height))
  const colOf = mat.init(height, width, (_, x) => Math.ceil((x * a.cols) / width))
  const { i, j, values } = sparse.toTriplets(a)
  for (const [k, value] of values.entries()) {
    const cell = Math.floor((i[k] * height) / a.rows) + height * Math.floor((j[k] * width) / a.cols)
    if (Math.abs(value) <= Math.abs(original.data[cell])) continue
    original.data[cell] = value
    rowOf.data[cell] = i[k]
    colOf.data[cell] = j[k]
  }
  const approximate = (y: number, x: number): number =>
    vec.dot(mat.row(left, mat.get(rowOf, y, x)), mat.col(right, mat.get(colOf, y, x)))
  return [original, mat.init(height, width, approximate)]
}

/** Reports on the approximation of this rank, and gives the two panels of the picture. */
export function compressSparse<R extends number, C extends number, K extends number>(
  a: Sparse<R, C>,
  rank: K,
): [original: Panel, approximation: Panel] {
  const start = performance.now()
  // The vectors travel in float32, which keeps no more digits than this.
  const received = transmit(sparse.svd(a, rank, { tolerance: 1e-7 }))
  const milliseconds = performance.now() - start
  const originalBytes = 4 * a.values.length + a.rowIndices.byteLength + a.colStarts.byteLength
  const { s: singularValues, byteCount } = received
  report(a, { singularValues, error: relativeError(a, received), originalBytes, byteCount, milliseconds })
  return sample(a, received)
}
