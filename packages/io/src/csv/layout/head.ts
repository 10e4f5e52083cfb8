// Tells the titles and the header of a table from its data.
import { FormatError } from '../../errors.js'
import { countsRows, dataWidth, filledCells, isEmpty, isYear, type JudgedRow } from '../cells.js'
import { doubtError } from '../evidence.js'
import type { Settings } from '../options.js'
import { weighFirstRow } from './first-row.js'
import { commentedNames, headingRows, qualifiedNames } from './names.js'
import type { Sample } from './sample.js'
import { below, has, type Survey, survey } from './survey.js'

export interface Head {
  /** The row of names, if there is one. */
  readonly header: JudgedRow | undefined
  /** The first line of data. Everything above it is the header or a note. */
  readonly firstLine: number
}

/** R and pandas write a label before each row, and no name above the labels. */
export function lacksCorner(header: JudgedRow, body: readonly JudgedRow[]): boolean {
  const [row] = body
  if (!row || dataWidth([row]) !== header.cells.length + 1) return false
  if (header.quoted[0] && row.quoted[0] && row.kinds.some((kind, j) => kind === 'number' && !row.quoted[j]))
    return true
  const isNames = header.numbers === 0 || header.cells.every((cell) => isYear(Number(cell)))
  return header.cells.length > 1 && isNames && (row.kinds[0] === 'text' || countsRows(body, 0))
}

/** Whether a row has only its first cell filled, as a title has that a spreadsheet has padded. */
function isAlone(row: JudgedRow, { width }: Survey): boolean {
  return width > 1 && filledCells(row).length === 1 && !isEmpty(row.cells[0])
}

function isNames(row: JudgedRow, table: Survey): boolean {
  const { width, isNumeric, above } = table
  const filled = filledCells(row).length
  const isPaddedTitle = width > 2 && isAlone(row, table)
  if (filled > width || isPaddedTitle) return false
  if (row.cells.length < width) {
    return row === above.at(-1) && filled === row.cells.length && lacksCorner(row, below(row, table))
  }
  if (!has('number', row, isNumeric)) return has('text', row, isNumeric)
  return weighFirstRow(row, below(row, table), isNumeric) === 'names'
}

/** A row with holes or repeats names groups of columns. */
function isComplete({ cells }: JudgedRow, { usual }: Survey): boolean {
  const names = cells.slice(0, dataWidth(usual))
  return new Set(names).size === names.length && !names.slice(1).some(isEmpty)
}

/**
 * Of several rows that could be names, the first complete one is the header. Those above a gap are notes, and
 * so is one with numbers that stands above one without.
 */
function chooseHeader(table: Survey): { header: JudgedRow | undefined; isInDoubt?: boolean } {
  const names = table.above.filter((row) => isNames(row, table))
  const candidates = names.at(-1)?.numbers === 0 ? names.filter(({ numbers }) => numbers === 0) : names
  const last = candidates.at(-1)
  const top = table.afterGaps.findLast(({ line }) => line <= (last?.line ?? 0))?.line ?? 0
  const chosen = candidates.find((row) => row.line >= top && isComplete(row, table)) ?? last

  // The first row that fits may itself be names, unless a complete header stands right above it.
  const { firstFit, afterGaps, isNumeric } = table
  if (!firstFit) return { header: chosen }
  const mayBeTitle = !chosen || afterGaps.includes(firstFit) || isAlone(chosen, table)
  if (!mayBeTitle && isComplete(chosen, table)) return { header: chosen }
  const verdict = weighFirstRow(firstFit, below(firstFit, table), isNumeric)
  if (verdict === 'names') return { header: firstFit }
  return verdict === 'either' && mayBeTitle && chosen
    ? { header: firstFit, isInDoubt: true }
    : { header: chosen }
}

/** Whether a row is a title or the like. With no header below it, it must look unlike a row of the table. */
function isNote(row: JudgedRow, header: JudgedRow | undefined, table: Survey, delimiter: string): boolean {
  const { cells, kinds, line } = row
  if (header) return line < header.line && (kinds[0] !== 'number' || row.numbers === 1)
  if (kinds[0] !== 'text' || line >= (table.firstFit?.line ?? 0)) return false
  const isApart = line < (table.afterGaps.at(-1)?.line ?? 0)
  if (cells.length === table.width) return filledCells(row).length === 1 && (table.isNumeric[0] || isApart)
  const isSentence = delimiter === ' ' && table.isNumeric[0] && cells.length > table.width
  return filledCells(row).length === 1 || cells[0].includes(':') || isSentence || isApart
}

function headAt(header: JudgedRow, { rows, firstFit }: Survey): Head {
  const at = rows.indexOf(header)
  const between = rows.slice(at + 1).filter(({ line }) => line < (firstFit?.line ?? Infinity))
  const last = headingRows(header, rows[at - 1], between).at(-1) ?? header
  return { header: qualifiedNames(header, rows[at - 1]), firstLine: last.lastLine + 1 }
}

/** Finds where the data of a sample starts, and the names above it. */
export function findHead(operation: string, sample: Sample, settings: Settings): Head {
  const table = survey(sample, settings)
  const { isNumeric, width } = table
  const { header, isInDoubt } = chooseHeader(table)
  const first = table.rows.find((row) => !isNote(row, header, table, sample.delimiter))
  if (!first) throw new FormatError(operation, 'a table', 'no rows')
  if (settings.header === false) return { header: undefined, firstLine: first.line }

  const { cols } = settings
  const cells = new Set(typeof cols === 'object' ? first.cells : [])
  const holdsChosenNames = typeof cols === 'object' && cols.some((name) => cells.has(name))
  const isWords = first.numbers === 0 && has('text', first, isNumeric)
  const lineAbove = sample.all.find(({ line }) => line === first.line - 1)
  const commented = commentedNames(lineAbove, width, settings)
  if ((first === header && !isInDoubt) || holdsChosenNames || isWords || (settings.header && !commented))
    return headAt(first, table)

  // A label with no numbers beside it may be a title, or a row whose cells are all missing.
  const mayBeNames = has('number', first, isNumeric)
    ? weighFirstRow(first, below(first, table), isNumeric) !== 'data'
    : width > 2 && isAlone(first, table) && first.kinds[0] === 'text'
  if (commented || first.cells.length !== width || !mayBeNames)
    return { header: commented, firstLine: first.line }
  const word = first.kinds.findIndex((kind, j) => kind === 'text' && isNumeric[j])
  throw doubtError(operation, {
    text: first.text,
    line: first.line,
    column: word < 0 ? undefined : word + 1,
    option: 'header',
    readings: [
      ['a heading', 'true'],
      ['data', 'false'],
    ],
  })
}
