import type { AnySparse } from '@shapewise/dim'
import { checkSparse, elementAt, transposed } from '@shapewise/dim/internal'
import { NotSymmetricError } from '@shapewise/linalg'
import { filtered, merged } from '../matrix/arithmetic.js'
import { checkSquare, checkSystem, choice } from './checks.js'

/** The option of the functions that take a symmetric matrix. */
export interface SymmetricOptions {
  /** Reads this triangle alone, with the diagonal, and takes the other as its mirror image. */
  readonly triangle?: 'lower' | 'upper' | undefined
}

/** Mirror elements may differ in the last third of their digits, as those of a computed product do. */
const DRIFT = Number.EPSILON ** (2 / 3)

/** The largest magnitude in each column. */
export function columnMaxima({ cols, colStarts, values }: AnySparse): Float64Array {
  const maxima = new Float64Array(cols)
  for (let j = 0, p = 0; j < cols; j++) {
    for (const end = colStarts[j + 1]; p < end; p++) maxima[j] = Math.max(maxima[j], Math.abs(values[p]))
  }
  return maxima
}

/** An entry that differs from its mirror image by more than `tolerance`, relative to the columns of the two. */
export function findAsymmetry(a: AnySparse, tolerance: number): [row: number, col: number] | undefined {
  const { cols, colStarts, rowIndices, values } = a
  let maxima: Float64Array | undefined
  for (let j = 0, p = 0; j < cols; j++) {
    for (const end = colStarts[j + 1]; p < end; p++) {
      const i = rowIndices[p]
      const gap = i === j ? 0 : Math.abs(values[p] - elementAt(a, j, i))
      if (gap === 0) continue
      maxima ??= columnMaxima(a)
      if (gap > tolerance * Math.sqrt(maxima[i]) * Math.sqrt(maxima[j])) return [i, j]
    }
  }
  return undefined
}

/**
 * The whole symmetric matrix that the caller means, checked.
 *
 * @throws {@link NotSymmetricError}, and as {@link checkSystem} does.
 */
export function symmetricMatrix(operation: string, a: AnySparse, options: SymmetricOptions): AnySparse {
  const triangle = choice(operation, 'triangle', options.triangle, ['lower', 'upper'])
  if (triangle) {
    checkSparse(operation, a)
    checkSquare(operation, a)
    const half = filtered(a, (_, i, j) => (triangle === 'lower' ? i >= j : i <= j))
    checkSystem(operation, half)
    return merged(operation, half, transposed(filtered(half, (_, i, j) => i !== j)), 1)
  }
  checkSystem(operation, a)
  const place = findAsymmetry(a, DRIFT)
  if (!place) return a
  const [i, j] = place
  throw new NotSymmetricError(operation, i, j, elementAt(a, i, j) - elementAt(a, j, i))
}
