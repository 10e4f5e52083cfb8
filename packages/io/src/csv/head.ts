// Tells the titles and the header of a table from its data.
import { FormatError, quote } from '../errors.js'
import { isEmpty, isRemark, type JudgedRow, kindOf, usualWidth, withoutRemarks } from './cells.js'
import type { Settings } from './options.js'

export interface Head {
  /** The row of names, if there is one. */
  readonly header: JudgedRow | undefined
  /** The first line of data. Everything above it is the header or a note. */
  readonly firstLine: number
}

/** For each column, whether at least half of what it holds is numbers. */
export function numericColumns(rows: readonly JudgedRow[], width: number): boolean[] {
  const leads = new Array<number>(width).fill(0)
  for (const { kinds } of rows) {
    for (const [j, kind] of kinds.slice(0, width).entries()) {
      if (kind !== 'missing') leads[j] += kind === 'number' ? 1 : -1
    }
  }
  return leads.map((lead) => lead >= 0)
}

const filledCells = (row: JudgedRow): string[] => row.cells.filter((cell) => !isEmpty(cell))

const isYear = (cell: string): boolean => /^\s*(?:1[89]|2[01])\d\d\s*$/.test(cell)

/** Numbers as names: `country,2019,2020` above other figures, or the `,0,1,2` that pandas writes. */
function hasNumberedNames(row: JudgedRow, next: JudgedRow | undefined): boolean {
  const numbers = row.cells.filter((_, j) => row.kinds[j] === 'number')
  if (numbers.length < 2 || row.kinds[0] === 'number') return false
  if (isEmpty(row.cells[0]) && row.cells.slice(1).every((cell, j) => cell === `${j}`)) return true
  const ascends = numbers.every((cell, j) => j === 0 || Number(cell) > Number(numbers[j - 1]))
  const yearsBelow = next?.cells.some((cell, j) => row.kinds[j] === 'number' && isYear(cell))
  return numbers.every(isYear) && ascends && !yearsBelow
}

/** A row such as `(mm),[°C]` under the names, with a dash for a column that has no unit. */
function isUnits(row: JudgedRow | undefined): boolean {
  if (row?.numbers !== 0) return false
  const isDash = (cell: string): boolean => row.cells.length > 1 && cell.trim() === '-'
  return filledCells(row).every((cell) => isDash(cell) || /^\s*(?:\(.*\)|\[.*\])\s*$/.test(cell))
}

/** Names in a comment, as NumPy's `savetxt` writes them. */
function uncomment(row: JudgedRow | undefined, width: number, settings: Settings): JudgedRow | undefined {
  if (!row || !isRemark(row, settings)) return undefined
  const [first, ...rest] = row.cells
  const name = first.replace(/^\s*#\s*(?=\S)/, '')
  const cells = /^(?:#+|%|\/\/)$/.test(first) && rest.length === width ? rest : [name, ...rest]
  const isNames = cells.every((cell) => kindOf(cell, settings) === 'text') && /\p{L}/u.test(row.text)
  return width > 1 && cells.length === width && isNames ? { ...row, cells } : undefined
}

/** Finds where the data of a sample starts, and the names above it. */
export function findHead(operation: string, sample: readonly JudgedRow[], settings: Settings): Head {
  const rows = withoutRemarks(sample, settings)
  const width = usualWidth(rows)
  const withNumbers = rows.filter((row) => row.numbers > 0 && row.cells.length === width)
  const isNumeric = numericColumns(withNumbers, width)
  const hasText = (row: JudgedRow): boolean => row.kinds.some((kind, j) => kind === 'text' && isNumeric[j])
  const hasNumber = (row: JudgedRow): boolean =>
    row.kinds.some((kind, j) => kind === 'number' && isNumeric[j])
  const isBeforeGap = (row: JudgedRow): boolean =>
    sample.find(({ line }) => line > row.line)?.cells.every(isEmpty) ?? false

  const dataAt = rows.findIndex(
    (row, i) =>
      row.cells.length === width && hasNumber(row) && !hasText(row) && !hasNumberedNames(row, rows[i + 1]),
  )
  const above = dataAt < 0 ? rows : rows.slice(0, dataAt)
  const isNames = (row: JudgedRow, i: number): boolean => {
    // R leaves out the name of its column of row labels.
    const span = row.cells.length + (isNumeric[0] ? 0 : 1)
    const fits = span >= width && filledCells(row).length <= width
    const isTitle = width > 2 && filledCells(row).length === 1 && !isEmpty(row.cells[0])
    const isShort = row.cells.length < width
    if (!fits || isTitle || (isShort && (row.cells.length === 1 || i !== dataAt - 1))) return false
    return hasNumberedNames(row, rows[i + 1]) || (!hasNumber(row) && (isShort || hasText(row)))
  }

  // Of several rows of names, those set apart by a gap are notes, and those with holes or repeats name groups.
  const candidates = above.filter(isNames)
  const isComplete = ({ cells }: JudgedRow): boolean =>
    new Set(cells).size === cells.length && !cells.slice(1, dataWidth(withNumbers)).some(isEmpty)
  const lastGap = above.findLast((row) => isBeforeGap(row) && row.line < (candidates.at(-1)?.line ?? 0))
  const header =
    candidates.find((row) => row.line > (lastGap?.line ?? 0) && isComplete(row)) ?? candidates.at(-1)

  // A note starts with a word. With no header below it, it must also look unlike a row of the table.
  const isNote = (row: JudgedRow): boolean => {
    if (header) return row.line < header.line && (row.kinds[0] !== 'number' || row.numbers === 1)
    if (row.kinds[0] !== 'text' || dataAt < 0) return false
    const isLone = filledCells(row).length === 1 && (isNumeric[0] || row.cells.length < width)
    const isApart = above.some((other) => other.line >= row.line && isBeforeGap(other))
    return isLone || ((isApart || /:/.test(row.cells[0])) && row.cells.length !== width)
  }
  const startAt = rows.findIndex((row, i) => i >= above.length || !isNote(row))
  const first = rows[startAt]
  if (!first) throw new FormatError(operation, 'a table', 'no rows')

  if (settings.header === false) return { header: undefined, firstLine: first.line }
  if (first === header || settings.header) {
    const last = isUnits(rows[startAt + 1]) ? rows[startAt + 1] : first
    const commented = first === header ? undefined : commentedHeader()
    return commented
      ? { header: commented, firstLine: first.line }
      : { header: first, firstLine: last.line + 1 }
  }
  if (first.numbers === 0 && hasText(first)) return { header: first, firstLine: first.line + 1 }
  if (hasText(first) && first.cells.length === width) {
    const at = first.kinds.findIndex((kind, j) => kind === 'text' && isNumeric[j])
    throw new FormatError(
      operation,
      'a row of names or a row of numbers',
      `${quote(first.cells[at])} among numbers`,
      {
        line: first.line,
        column: at + 1,
        option: 'header',
        advice: 'if the row holds names, set header to true',
      },
    )
  }
  return { header: commentedHeader(), firstLine: first.line }

  function commentedHeader(): JudgedRow | undefined {
    return uncomment(
      sample.find((row) => row.line === first.line - 1),
      width,
      settings,
    )
  }
}

/** The number of cells up to the last one that any row fills. */
export function dataWidth(rows: readonly JudgedRow[]): number {
  return rows.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex((cell) => !isEmpty(cell)) + 1),
    0,
  )
}
