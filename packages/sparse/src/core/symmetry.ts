import type { AnySparse } from '@shapewise/dim'
import { checkSparse, elementAt, transposed } from '@shapewise/dim/internal'
import { NotSymmetricError } from '@shapewise/linalg'
import { isRoundingAsymmetry, type SymmetricOptions } from '@shapewise/linalg/internal'
import { diagonalOf } from '../matrix/access.js'
import { filtered, merged, scale } from '../matrix/arithmetic.js'
import { checkSquare, checkSystem } from './checks.js'
import { maxAbs } from './vectors.js'

/** Whether a square matrix equals its transpose, in its pattern too. */
function isSymmetric({ cols, colStarts, rowIndices, values }: AnySparse): boolean {
  // Going through the columns in order meets the entries of each row in order, as its own column lists them.
  const next = colStarts.slice()
  for (let j = 0, p = 0; j < cols; j++) {
    for (const end = colStarts[j + 1]; p < end; p++) {
      const i = rowIndices[p]
      const q = next[i]++
      if (q >= colStarts[i + 1] || rowIndices[q] !== j || values[q] !== values[p]) return false
    }
  }
  return true
}

/** The first entry that differs from its mirror image in a way that `isClose` does not accept. */
function findAsymmetry(
  a: AnySparse,
  isClose: (x: number, y: number, diagonalI: number, diagonalJ: number) => boolean,
): [row: number, col: number] | undefined {
  const diagonal = diagonalOf(a)
  for (let j = 0, p = 0; j < a.cols; j++) {
    for (; p < a.colStarts[j + 1]; p++) {
      const i = a.rowIndices[p]
      if (!isClose(a.values[p], elementAt(a, j, i), diagonal[i], diagonal[j])) return [i, j]
    }
  }
  return undefined
}

/** Whether a matrix has a positive diagonal, and is symmetric to its last digit or so. */
export function mayBeDefinite(a: AnySparse): boolean {
  const isClose = (x: number, y: number, diagonalI: number, diagonalJ: number): boolean =>
    Math.abs(x - y) <= 4 * Number.EPSILON * Math.sqrt(diagonalI) * Math.sqrt(diagonalJ)
  return diagonalOf(a).every((element) => element > 0) && (isSymmetric(a) || !findAsymmetry(a, isClose))
}

/**
 * The exactly symmetric matrix that the caller means: one triangle mirrored, or else the mean of the two.
 *
 * @throws {@link NotSymmetricError} by the rule for dense matrices, and as {@link checkSystem} does.
 */
export function symmetricMatrix(
  operation: string,
  a: AnySparse,
  triangle: SymmetricOptions['triangle'],
): AnySparse {
  if (triangle) {
    checkSparse(operation, a)
    checkSquare(operation, a)
    const half = filtered(a, (_, i, j) => (triangle === 'lower' ? i >= j : i <= j))
    checkSystem(operation, half)
    return merged(operation, half, transposed(filtered(half, (_, i, j) => i !== j)), 1)
  }
  checkSystem(operation, a)
  if (isSymmetric(a)) return a
  const largest = maxAbs(a.values)
  const place = findAsymmetry(a, (x, y, first, second) =>
    isRoundingAsymmetry(Number.EPSILON, largest, x, y, first, second),
  )
  if (place) {
    const [i, j] = place
    throw new NotSymmetricError(operation, i, j, elementAt(a, i, j) - elementAt(a, j, i))
  }
  const half = scale(a, 0.5)
  return merged(operation, half, transposed(half), 1)
}
