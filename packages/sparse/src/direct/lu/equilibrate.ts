// Scaling of rows and columns, so that neither the choice of pivots nor the verdict "singular" depends on units.
import type { AnySparse } from '@shapewise/dim'
import { SingularMatrixError } from '@shapewise/linalg'
import { unitScale } from '@shapewise/linalg/internal'
import { scaled } from '../../matrix/arithmetic.js'
import type { Matching } from './matching.js'

export interface Equilibrated {
  readonly matrix: AnySparse
  readonly rowScales: Float64Array
  readonly colScales: Float64Array
}

function columnMaxima({ cols, colStarts, values }: AnySparse): Float64Array {
  const maxima = new Float64Array(cols)
  for (let j = 0, p = 0; j < cols; j++) {
    for (const end = colStarts[j + 1]; p < end; p++) maxima[j] = Math.max(maxima[j], Math.abs(values[p]))
  }
  return maxima
}

/**
 * Scales the rows and then the columns, so that the largest entry of each is near 1.
 *
 * @throws {@link SingularMatrixError} for a column or a row of zeros, with its number as the pivot.
 */
export function equilibrate(operation: string, a: AnySparse): Equilibrated {
  const { rowIndices, values } = a
  const rowMaxima = new Float64Array(a.rows)
  for (let p = 0; p < values.length; p++) {
    rowMaxima[rowIndices[p]] = Math.max(rowMaxima[rowIndices[p]], Math.abs(values[p]))
  }
  const rowScales = rowMaxima.map(unitScale)
  const byRows = scaled(a, rowScales, undefined)
  const colMaxima = columnMaxima(byRows)
  for (const maxima of [colMaxima, rowMaxima]) {
    if (maxima.includes(0)) throw new SingularMatrixError(operation, maxima.indexOf(0), 0)
  }
  const colScales = colMaxima.map(unitScale)
  return { matrix: scaled(byRows, undefined, colScales), rowScales, colScales }
}

/**
 * A better scaling, which also undoes wild units in the rows and the columns at once. It is `undefined` where the
 * scales would leave the range of numbers.
 */
export function equilibrateByMatching(
  a: AnySparse,
  { rowScales, colScales }: Matching,
): Equilibrated | undefined {
  const isInRange = (scale: number): boolean => scale > 2 ** -1000 && scale < 2 ** 1000
  if (!rowScales.every(isInRange) || !colScales.every(isInRange)) return undefined
  return { matrix: scaled(a, rowScales, colScales), rowScales, colScales }
}
