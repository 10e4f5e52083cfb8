import { FormatError, quote } from '../errors.js'
import { type DecimalMark, parseSpelled } from '../text/spelled-number.js'
import type { Row } from './cells.js'

/**
 * The decimal mark of a file, by a vote of the cells that only one mark explains. It is `undefined` while no
 * cell depends on it.
 *
 * @throws {@link FormatError} where cells such as `1,234` are all there is to go by.
 */
export function detectDecimal(
  operation: string,
  rows: readonly Row[],
  positions: readonly number[],
  delimiter: string,
): DecimalMark | undefined {
  let pointLead = 0
  let hasVotes = false
  let hasPoints = false
  let doubt: { cell: string; line: number; column: number } | undefined
  for (const { cells, line } of rows) {
    for (const j of positions) {
      const cell = cells[j] ?? ''
      if (!/[.,．，]/.test(cell)) continue
      const [withPoint, withComma] = [parseSpelled(cell, '.'), parseSpelled(cell, ',')]
      if (withPoint === withComma) continue
      if (withPoint === undefined || withComma === undefined) {
        pointLead += withComma === undefined ? 1 : -1
        hasVotes = true
      } else if (delimiter !== ';' && !cell.includes(',')) {
        // Points separate thousands where semicolons separate cells. Elsewhere `1.234` is what it seems.
        hasPoints = true
      } else doubt ??= { cell, line, column: j + 1 }
    }
  }
  if (hasVotes) return pointLead >= 0 ? '.' : ','
  if (!doubt) return hasPoints ? '.' : undefined
  const { cell, ...place } = doubt
  const readings = `${parseSpelled(cell, '.')} or ${parseSpelled(cell, ',')}`
  throw new FormatError(operation, 'a number with one reading', `${quote(cell)}, which is ${readings}`, {
    ...place,
    option: 'decimal',
    advice: "set decimal to '.' for the first or ',' for the second",
  })
}
