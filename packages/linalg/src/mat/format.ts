import type { AnyMat } from '@shapewise/dim'
import { checkDisplayCount, ELLIPSIS, formatNumber, shownIndices } from '@shapewise/dim/internal'
import { checkMatrix, optionsOf, shapeOf } from '../core/checks.js'

/** How {@link format} prints. */
export interface FormatOptions {
  /** Significant digits, from 1 to 17. The default is 6. Integers are shown exactly. */
  readonly digits?: number | undefined
  /** Past this many rows, the middle ones are left out. The default is 12. */
  readonly maxRows?: number | undefined
  /** Past this many columns, the middle ones are left out. The default is 8. */
  readonly maxCols?: number | undefined
}

/**
 * A table for people to read: the shape, then the rows with their columns aligned.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * console.log(mat.format(mat.of([[1, -2.5], [30, 1 / 3]]), { digits: 3 }))
 * // => 2x2
 * // => [  1   -2.5 ]
 * // => [ 30  0.333 ]
 * ```
 */
export function format(a: AnyMat, options: FormatOptions = {}): string {
  checkMatrix('mat.format', a)
  const { digits = 6, maxRows = 12, maxCols = 8 } = optionsOf('mat.format', options)
  checkDisplayCount('mat.format', 'digits', digits, 17)
  checkDisplayCount('mat.format', 'maxRows', maxRows)
  checkDisplayCount('mat.format', 'maxCols', maxCols)
  const rows = a.cols === 0 ? [] : shownIndices(a.rows, maxRows)
  const columns = shownIndices(a.cols, maxCols).map((j) => {
    const cells = rows.map((i) =>
      i === undefined || j === undefined ? ELLIPSIS : formatNumber(a.data[i + j * a.rows], digits),
    )
    const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), 0)
    return cells.map((cell) => cell.padStart(width))
  })
  const lines = rows.map((_, line) => `[ ${columns.map((cells) => cells[line]).join('  ')} ]`)
  return [shapeOf(a), ...lines].join('\n')
}
