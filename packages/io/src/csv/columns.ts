// Gives each column of a file its name and its place in the result.
import { FormatError, list, quote } from '../errors.js'
import { checkExtent } from '../shape.js'
import { dataWidth, isEmpty, type JudgedRow, numericColumns } from './cells.js'
import { unguard } from './formula.js'
import type { Settings } from './options.js'

/** Positions are those in a row of the file, from 0. */
export interface Columns {
  readonly names: readonly string[]
  /** The position of each column of the matrix. */
  readonly numeric: readonly number[]
  readonly text: readonly number[]
  /** The names of the margins, and of the numeric columns that the caller did not choose. */
  readonly skipped: readonly string[]
  /** Cells before this position, and from `names.length` on, are margins that only a spare delimiter made. */
  readonly start: number
  /** The line whose width every row must have. */
  readonly modelLine: number
}

const fold = (name: string): string => name.trim().normalize().toLowerCase()

/** An exact match, or else one that ignores case. */
function locate(operation: string, names: readonly string[], wanted: string, line: number): number {
  const matching = (isMatch: (name: string) => boolean): number[] =>
    names.flatMap((name, j) => (isMatch(name) ? [j] : []))
  const exact = matching((name) => name === wanted)
  const found = exact.length > 0 ? exact : matching((name) => fold(name) === fold(wanted))
  if (found.length === 1) return found[0]
  throw new FormatError(operation, `one column named ${quote(wanted)}`, list(names), { line })
}

/** R writes a label before each row, and no name above the labels. */
function lacksCorner(header: JudgedRow, row: JudgedRow | undefined): boolean {
  if (!row || dataWidth([row]) !== header.cells.length + 1) return false
  return row.kinds[0] === 'text' || (row.text.startsWith('"') && !row.text.endsWith('"'))
}

export function planColumns(
  operation: string,
  header: JudgedRow | undefined,
  body: readonly JudgedRow[],
  settings: Settings,
): Columns {
  const model = header ?? body[0]
  const given = header && lacksCorner(header, body[0]) ? ['', ...header.cells] : (header?.cells ?? [])
  const all = header ? [{ ...header, cells: given }, ...body] : body
  const width = Math.min(all[0].cells.length, dataWidth(all))
  const nameAt = (j: number): string => unguard(given[j]?.trim() ?? '') || `column ${j + 1}`
  const names = Array.from({ length: width }, (_, j) => nameAt(j))
  const start = names.findIndex((_, j) => all.some(({ cells }) => !isEmpty(cells[j] ?? '')))
  const positions = names.map((_, j) => j).slice(start)

  const asText = (settings.textColumns ?? []).map((column) => {
    if (typeof column === 'string') return locate(operation, names, column, model.line)
    if (column <= width) return column - 1
    throw new FormatError(operation, `a column ${column}`, `${width} columns`, { line: model.line })
  })
  const isNumeric = numericColumns(body, width)
  const { cols } = settings
  const numeric =
    typeof cols === 'object'
      ? cols.map((name) => locate(operation, names, name, model.line))
      : positions.filter((j) => isNumeric[j] && !asText.includes(j))
  const text = positions.filter((j) => (!isNumeric[j] || asText.includes(j)) && !numeric.includes(j))
  const kept = new Set([...numeric, ...text])
  const skipped = all[0].cells.flatMap((_, j) => (kept.has(j) ? [] : [nameAt(j)]))

  if (numeric.length === 0 && typeof cols !== 'object') {
    const row = body[0] ?? model
    throw new FormatError(operation, 'a column of numbers', quote(row.text), {
      line: row.line,
      option: 'delimiter',
      advice: 'if something unusual separates the cells, set delimiter',
    })
  }
  const note = text.length > 0 ? ` beside the text columns ${list(text.map((j) => names[j]))}` : ''
  checkExtent(operation, 'numeric columns', cols, numeric.length, note)
  return { names, numeric, text, skipped, start, modelLine: model.line }
}
