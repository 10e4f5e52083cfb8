import type { AnyMat } from '@shapewise/dim'
import { checkWritable, optionsFor } from '../shape.js'
import { formatNumber } from '../text/plain-number.js'
import { checkChoice, Layout, type LayoutOptions } from './layout.js'

/** How to write a Matrix Market file. */
export interface MatrixMarketWriteOptions extends LayoutOptions {
  /** `array`, the default, lists every element; `coordinate` lists those that are not zero. */
  readonly format?: 'array' | 'coordinate' | undefined
}

const OPERATION = 'writeMatrixMarket'

/**
 * Writes a matrix as Matrix Market text that reads back exactly.
 *
 * @throws {@link ArgumentError} if the matrix does not have the stated `field` or `symmetry`.
 * @throws {@link DimensionError} if it is to be symmetric and is not square.
 * @example
 * ```ts
 * import { readMatrixMarket, writeMatrixMarket } from '@shapewise/io'
 * import { mat } from '@shapewise/linalg'
 *
 * const text = writeMatrixMarket(mat.of([[1, 2], [3, 4]]))
 * console.log(mat.toRows(readMatrixMarket(text))) // => [ [ 1, 2 ], [ 3, 4 ] ]
 * ```
 */
export function writeMatrixMarket(matrix: AnyMat, options: MatrixMarketWriteOptions = {}): string {
  checkWritable(OPERATION, matrix)
  const { rows, cols, data } = matrix
  const chosen = optionsFor(OPERATION, options)
  const layout = new Layout(OPERATION, rows, cols, chosen)
  const isPattern = layout.field === 'pattern'
  const { format = isPattern ? 'coordinate' : 'array' } = chosen
  checkChoice(OPERATION, 'format', format, isPattern ? ['coordinate'] : ['array', 'coordinate'])
  const elementAt = (i: number, j: number): number => data[i + j * rows]

  const entries: string[] = []
  for (let j = 0; j < cols; j++) {
    for (let i = layout.symmetry === 'general' ? 0 : j; i < rows; i++) {
      const value = elementAt(i, j)
      layout.check(i, j, value, elementAt)
      if (!layout.lists(i, j)) continue
      if (format === 'array') entries.push(`${formatNumber(value)}\n`)
      else if (value !== 0) entries.push(layout.entry(i, j, value))
    }
  }
  return (
    layout.header(format, format === 'array' ? [rows, cols] : [rows, cols, entries.length]) + entries.join('')
  )
}
