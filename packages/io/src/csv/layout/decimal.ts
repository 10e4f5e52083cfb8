import { type DecimalMark, parseSpelled } from '../../text/spelled-number.js'
import type { JudgedRow } from '../cells.js'
import { doubtError } from '../evidence.js'
import type { Row } from '../tokenize.js'

/** A month such as `01.2024` or `2024.01`. */
const MONTH = /^\s*(?:(?:0?[1-9]|1[0-2])\.(?:19|20)\d\d|(?:19|20)\d\d\.(?:0[1-9]|1[0-2]))\s*$/

/** A day or a time of day, such as `01.02` or `08.30`. */
const TWO_PAIRS = /^\s*\d\d\.\d\d\s*$/

/**
 * Whether a column that looks like numbers holds dates. A zero before the digits shows that it may, and before
 * a month that it does. Either way its points say nothing of the decimal mark.
 */
export function holdsDates(rows: readonly JudgedRow[], position: number): 'yes' | 'maybe' | 'no' {
  let [count, months, isPadded] = [0, 0, false]
  for (const { cells, kinds } of rows) {
    if (kinds[position] !== 'number') continue
    const cell = cells[position]
    if (MONTH.test(cell)) months++
    else if (!TWO_PAIRS.test(cell)) return 'no'
    count++
    isPadded ||= cell.trimStart().startsWith('0')
  }
  if (months > 0 && months === count) return isPadded ? 'yes' : 'maybe'
  return months === 0 && isPadded ? 'maybe' : 'no'
}

/** The vote ends at this lead, and no more than this many doubtful cells are searched for other evidence. */
const CLEAR_LEAD = 200
const DOUBTS_WEIGHED = 200

/** Which mark makes thousands of a cell such as `1,200`, if its currency or its column shows that it has them. */
function markOfThousands(cell: string, rows: readonly Row[], position: number): DecimalMark | undefined {
  const mark = cell.includes(',') ? '.' : ','
  if (mark === '.' ? /^[-(\s]*[$£¥₹]/.test(cell) : /€\s*$/.test(cell)) return mark
  // A format that pads `1,200` with a zero would not leave `950` without decimals.
  const isPadded = /0\D*$/.test(cell)
  return isPadded && rows.some(({ cells }) => /^\s*-?[1-9]\d\d\s*$/.test(cells[position] ?? ''))
    ? mark
    : undefined
}

/**
 * The decimal mark of a file, by a vote of the cells that only one mark explains. It is `undefined` while no
 * cell depends on it.
 *
 * @param isUngrouped The file's writer is known not to group thousands.
 * @throws {@link FormatError} where cells such as `1,234` are all there is to go by.
 */
export function detectDecimal(
  operation: string,
  rows: readonly Row[],
  positions: readonly number[],
  delimiter: string,
  isUngrouped = false,
): DecimalMark | undefined {
  let pointLead = 0
  let hasVotes = false
  let hasPoints = false
  const doubts: { cell: string; line: number; position: number }[] = []
  for (const { cells, line } of rows) {
    for (const position of positions) {
      if (Math.abs(pointLead) >= CLEAR_LEAD) break
      const cell = cells[position] ?? ''
      if (!/[.,．，]/.test(cell)) continue
      const [withPoint, withComma] = [parseSpelled(cell, '.'), parseSpelled(cell, ',')]
      if (withPoint === withComma) continue
      if (withPoint === undefined || withComma === undefined) {
        pointLead += withComma === undefined ? 1 : -1
        hasVotes = true
      } else if (delimiter !== ';' && !cell.includes(',')) {
        // Points separate thousands where semicolons separate cells. Elsewhere `1.234` is what it seems.
        hasPoints = true
      } else doubts.push({ cell, line, position })
    }
  }
  if (hasVotes) return pointLead >= 0 ? '.' : ','
  if (doubts.length === 0) return hasPoints ? '.' : undefined

  const [{ cell, line, position }] = doubts
  if (isUngrouped) return cell.includes(',') ? ',' : '.'
  const marks = new Set(
    doubts.slice(0, DOUBTS_WEIGHED).map(({ cell, position }) => markOfThousands(cell, rows, position)),
  )
  if (marks.has('.') !== marks.has(',')) return marks.has('.') ? '.' : ','
  throw doubtError(operation, {
    text: cell,
    line,
    column: position + 1,
    option: 'decimal',
    readings: [
      [`${parseSpelled(cell, '.')}`, "'.'"],
      [`${parseSpelled(cell, ',')}`, "','"],
    ],
  })
}
