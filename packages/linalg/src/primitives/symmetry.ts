// Symmetric matrices on their way into the workspace, where their two triangles agree exactly.
import type { AnyMat } from '@shapewise/dim'
import { allocate, type Workspace } from '@shapewise/kernels/internal'
import { NotSymmetricError } from '../errors.js'
import { epsilonOf } from './norm.js'
import type { SymmetricOptions } from './options.js'
import { checkFinite } from './transfer.js'

/** Mirror elements may always differ by this many roundings of the largest element. */
const NOISE = 32

/** Whether a square matrix equals its transpose exactly. */
export function isSymmetric({ rows: n, data }: AnyMat): boolean {
  for (let j = 0; j < n; j++)
    for (let i = j + 1; i < n; i++) if (data[i + j * n] !== data[j + i * n]) return false
  return true
}

/**
 * Whether rounding explains the difference between two mirror elements, `x` and `y`. An inverse or a filter's
 * update loses as many digits as its condition number has, so only the first third of the digits must agree.
 * They are counted from the size of the two diagonal elements, which makes the units of the variables irrelevant.
 */
export function isRoundingAsymmetry(
  epsilon: number,
  largest: number,
  x: number,
  y: number,
  diagonalI: number,
  diagonalJ: number,
): boolean {
  const gap = Math.abs(x - y)
  if (gap <= NOISE * epsilon * largest) return true
  const scale = Math.sqrt(Math.abs(diagonalI)) * Math.sqrt(Math.abs(diagonalJ))
  return gap <= Math.cbrt(epsilon) * Math.max(scale, Math.abs(x))
}

/**
 * Copies a square matrix to `a`, and checks that it is finite and that only rounding tells it from its transpose.
 *
 * @throws {@link NotSymmetricError} or {@link NotFiniteError}.
 */
function loadChecked(w: Workspace, matrix: AnyMat, a: number): void {
  const { heap } = w
  const n = matrix.rows
  const epsilon = epsilonOf(matrix.data)
  heap.set(matrix.data, a)
  const largest = checkFinite(w, n, n, a, 'input')
  // Bands of eight columns, so that the reads along a row use whole cache lines.
  for (let band = 0; band < n; band += 8) {
    for (let i = band + 1; i < n; i++) {
      for (let j = band, end = Math.min(band + 8, i); j < end; j++) {
        const below = heap[a + i + j * n]
        const above = heap[a + j + i * n]
        if (!isRoundingAsymmetry(epsilon, largest, below, above, heap[a + i + i * n], heap[a + j + j * n])) {
          throw new NotSymmetricError(w.operation, i, j, below - above)
        }
      }
    }
  }
}

/**
 * The position of an exactly symmetric copy of a square matrix. Without a `triangle`, it is the mean of the matrix
 * and its transpose. Mirroring one triangle could make a positive definite matrix indefinite; this cannot.
 *
 * @throws {@link NotSymmetricError} or {@link NotFiniteError}.
 */
export function loadSymmetric(w: Workspace, matrix: AnyMat, triangle: SymmetricOptions['triangle']): number {
  const { heap, kernels } = w
  const n = matrix.rows
  const a = allocate(w, n * n)
  heap.set(matrix.data, a)
  if (triangle) {
    for (let j = 1; j < n; j++) {
      if (triangle === 'lower') kernels.copy(j, a + j, n, a + j * n, 1)
      else kernels.copy(j, a + j * n, 1, a + j, n)
    }
    checkFinite(w, n, n, a, 'input')
    return a
  }
  const gap = kernels.symmetrize(n, a)
  if (gap === 0 || gap < NOISE * epsilonOf(matrix.data) * kernels.maxAbs(n * n, a)) return a
  loadChecked(w, matrix, a)
  kernels.symmetrize(n, a)
  return a
}
