// Tells the titles and the header of a table from its data.
import { FormatError, quote } from '../errors.js'
import {
  dataWidth,
  filledCells,
  isEmpty,
  type JudgedRow,
  type Kind,
  numericColumns,
  usualWidth,
  withoutRemarks,
} from './cells.js'
import { commentedNames, hasNumberedNames, isUnits } from './names.js'
import type { Settings } from './options.js'

export interface Head {
  /** The row of names, if there is one. */
  readonly header: JudgedRow | undefined
  /** The first line of data. Everything above it is the header or a note. */
  readonly firstLine: number
}

/** What the rows that hold numbers have in common, and the rows above the first that is plainly data. */
interface Survey {
  readonly width: number
  readonly filledWidth: number
  readonly isNumeric: readonly boolean[]
  readonly above: readonly JudgedRow[]
  readonly firstData: JudgedRow | undefined
  /** The lines among `above` that are blank. */
  readonly gaps: readonly number[]
}

/** The first cell of this kind in a numeric column, or -1. */
function find(kind: Kind, row: JudgedRow, isNumeric: readonly boolean[]): number {
  return row.kinds.findIndex((found, j) => found === kind && isNumeric[j])
}

function survey(sample: readonly JudgedRow[], rows: readonly JudgedRow[]): Survey {
  const width = usualWidth(rows)
  const usual = rows.filter((row) => row.numbers > 0 && row.cells.length === width)
  const isNumeric = numericColumns(usual, width)
  const firstData = rows.find(
    (row, i) =>
      row.cells.length === width &&
      find('number', row, isNumeric) >= 0 &&
      find('text', row, isNumeric) < 0 &&
      !hasNumberedNames(row, rows[i + 1]),
  )
  const isAbove = ({ line }: JudgedRow): boolean => line < (firstData?.line ?? Infinity)
  const gaps = sample.filter((row) => isAbove(row) && row.cells.every(isEmpty)).map(({ line }) => line)
  return { width, filledWidth: dataWidth(usual), isNumeric, above: rows.filter(isAbove), firstData, gaps }
}

function isNames(row: JudgedRow, { width, isNumeric, above, firstData }: Survey): boolean {
  const filled = filledCells(row).length
  const isPaddedTitle = width > 2 && filled === 1 && !isEmpty(row.cells[0])
  if (filled > width || isPaddedTitle) return false
  if (row.cells.length < width) {
    // R leaves out the name of its column of row labels.
    return (
      row.cells.length === width - 1 &&
      filled > 1 &&
      !isNumeric[0] &&
      row.numbers === 0 &&
      row === above.at(-1)
    )
  }
  if (find('number', row, isNumeric) >= 0) return hasNumberedNames(row, firstData)
  return find('text', row, isNumeric) >= 0
}

/** Of several rows of names, those above a gap are notes, and those with holes or repeats name groups. */
function chooseHeader(table: Survey): JudgedRow | undefined {
  const candidates = table.above.filter((row) => isNames(row, table))
  const last = candidates.at(-1)
  const gap = table.gaps.findLast((line) => line < (last?.line ?? 0)) ?? 0
  const isComplete = ({ cells }: JudgedRow): boolean => {
    const names = cells.slice(0, table.filledWidth)
    return new Set(names).size === names.length && !names.slice(1).some(isEmpty)
  }
  return candidates.find((row) => row.line > gap && isComplete(row)) ?? last
}

/** Whether a row is a title or the like. With no header below it, it must look unlike a row of the table. */
function isNote(row: JudgedRow, header: JudgedRow | undefined, table: Survey, delimiter: string): boolean {
  const { cells, kinds, line } = row
  if (header) return line < header.line && (kinds[0] !== 'number' || row.numbers === 1)
  if (kinds[0] !== 'text' || line >= (table.firstData?.line ?? 0)) return false
  if (cells.length === table.width) return filledCells(row).length === 1 && table.isNumeric[0]
  const isSentence = delimiter === ' ' && table.isNumeric[0] && cells.length > table.width
  const isApart = line < (table.gaps.at(-1) ?? 0)
  return filledCells(row).length === 1 || cells[0].includes(':') || isSentence || isApart
}

/** Finds where the data of a sample starts, and the names above it. */
export function findHead(
  operation: string,
  sample: readonly JudgedRow[],
  delimiter: string,
  settings: Settings,
): Head {
  const rows = withoutRemarks(sample, settings)
  const table = survey(sample, rows)
  const header = chooseHeader(table)
  const at = rows.findIndex((row) => !isNote(row, header, table, delimiter))
  if (at < 0) throw new FormatError(operation, 'a table', 'no rows')
  const first = rows[at]
  if (settings.header === false) return { header: undefined, firstLine: first.line }

  const textAt = find('text', first, table.isNumeric)
  const { cols } = settings
  const holdsChosenNames = typeof cols === 'object' && cols.some((name) => first.cells.includes(name))
  const isPlainlyNames = first === header || holdsChosenNames || (textAt >= 0 && first.numbers === 0)
  const lineAbove = sample.find(({ line }) => line === first.line - 1)
  const commented = commentedNames(lineAbove, table.width, settings)
  if (isPlainlyNames || (settings.header && !commented)) {
    return { header: first, firstLine: (isUnits(rows[at + 1]) ? rows[at + 1] : first).line + 1 }
  }
  if (commented || textAt < 0 || first.cells.length !== table.width)
    return { header: commented, firstLine: first.line }
  throw new FormatError(
    operation,
    'a row of names or of numbers',
    `${quote(first.cells[textAt])} among numbers`,
    {
      line: first.line,
      column: textAt + 1,
      option: 'header',
      advice: 'if the row holds names, set header to true',
    },
  )
}
