// Gives each column of a file its name and its place in the result.
import { FormatError, list, quote } from '../../errors.js'
import { checkExtent } from '../../shape.js'
import { isAnnounced } from '../body/foot.js'
import { dataWidth, isEmpty, isInteger, type JudgedRow, numericColumns } from '../cells.js'
import { unguard } from '../formula.js'
import type { Settings } from '../options.js'
import { lacksCorner } from './head.js'

/** Positions are those in a row of the file, from 0. */
export interface Columns {
  readonly names: readonly string[]
  /** The position of each column of the matrix. */
  readonly numeric: readonly number[]
  readonly text: readonly number[]
  /** Those of `numeric` that have had no value yet, and so may turn out to hold text. */
  readonly blank: readonly number[]
  /** The names of the margins, of a numeric index, and of the numeric columns that the caller did not choose. */
  readonly skipped: readonly string[]
  /** Cells before this position, and from `names.length` on, are margins that only a spare delimiter made. */
  readonly start: number
  /** The line whose width every row must have. */
  readonly modelLine: number
  /** Whether the rows of data themselves start as footnotes do. */
  readonly hasAnnouncedLabels: boolean
}

/** The rows from which the columns are judged. */
export interface Rows {
  readonly header: JudgedRow | undefined
  /** The names in a file of our own. It has no margins and no index, and an empty name is a name. */
  readonly exactNames: readonly string[] | undefined
  readonly body: readonly JudgedRow[]
}

const fold = (name: string): string => name.trim().normalize().toLowerCase()

function positionsBy(names: readonly string[]): Map<string, number[]> {
  const positions = new Map<string, number[]>()
  for (const [j, name] of names.entries()) {
    if (!positions.has(name)) positions.set(name, [])
    positions.get(name)?.push(j)
  }
  return positions
}

/** Finds a column by an exact match of its name, or else by one that ignores case. */
function locator(operation: string, names: readonly string[], line: number): (wanted: string) => number {
  let exact: Map<string, number[]> | undefined
  let folded: Map<string, number[]> | undefined
  return (wanted) => {
    exact ??= positionsBy(names)
    if (!exact.has(wanted)) folded ??= positionsBy(names.map(fold))
    const found = exact.get(wanted) ?? folded?.get(fold(wanted))
    if (found?.length === 1) return found[0]
    throw new FormatError(operation, `one column named ${quote(wanted)}`, list(names), { line })
  }
}

/** The columns before the first name that label the rows: they hold integers, or numbers in rising order. */
function findIndex(given: readonly string[], body: readonly JudgedRow[]): number[] {
  const end = given.findIndex((name) => !isEmpty(name))
  return Array.from({ length: Math.max(end, 0) }, (_, j) => j).filter((j) => {
    const labels = body.filter(({ kinds }) => kinds[j] === 'number').map(({ cells }) => cells[j])
    const isRising =
      labels.length > 2 && labels.every((cell, i) => i === 0 || Number(cell) > Number(labels[i - 1]))
    return isRising || labels.every(isInteger)
  })
}

/** Checks the number of numeric columns, and names the text columns that the caller may have counted. */
export function checkWidth(
  operation: string,
  settings: Settings,
  found: number,
  textNames: readonly string[],
): void {
  const note = textNames.length > 0 ? ` beside the text columns ${list(textNames)}` : ''
  checkExtent(operation, 'numeric columns', settings.cols, found, note)
}

/** @param isDates Whether a column that looks like numbers holds dates. */
export function planColumns(
  operation: string,
  rows: Rows,
  isDates: (position: number) => boolean,
  settings: Settings,
): Columns {
  const { header, exactNames, body } = rows
  const model = header ?? body[0]
  const given = header && lacksCorner(header, body) ? ['', ...header.cells] : (header?.cells ?? [])
  const all = header ? [{ ...header, cells: given }, ...body] : body
  const width = exactNames?.length ?? Math.min(all[0].cells.length, dataWidth(all))
  const nameAt = (j: number): string =>
    exactNames?.[j] ?? ((given[j] && unguard(given[j].trim())) || `column ${j + 1}`)
  const names = all[0].cells.slice(0, width).map((_, j) => nameAt(j))
  const start = exactNames ? 0 : names.findIndex((_, j) => all.some(({ cells }) => !isEmpty(cells[j] ?? '')))
  const positions = names.map((_, j) => j).slice(start)
  const locate = locator(operation, names, model.line)

  const stated = new Set(
    settings.textColumns?.map((column) => {
      if (typeof column === 'string') return locate(column)
      if (column <= width) return column - 1
      throw new FormatError(operation, `a column ${column}`, `${width} columns`, { line: model.line })
    }),
  )
  const isNumeric = numericColumns(body, width)
  for (const j of stated) isNumeric[j] = false

  const { cols } = settings
  const candidates = positions.filter((j) => isNumeric[j])
  const found = header && !exactNames && settings.index === undefined ? findIndex(given, body) : []
  // A caller whose count of columns takes in the index or the dates means to have them.
  const isCounted = cols === candidates.length
  const index = new Set(settings.index ? [start] : isCounted ? [] : found)
  if (!isCounted) for (const j of candidates) isNumeric[j] = !isDates(j)
  const numeric =
    typeof cols === 'object' ? cols.map(locate) : candidates.filter((j) => isNumeric[j] && !index.has(j))

  const isKept = new Uint8Array(all[0].cells.length)
  for (const j of numeric) isKept[j] = 1
  const text = positions.filter((j) => !isNumeric[j] && !isKept[j])
  for (const j of text) isKept[j] = 1
  const skipped = all[0].cells
    .map((_, j) => j)
    .filter((j) => !isKept[j])
    .map(nameAt)
  const blank =
    typeof cols === 'object' ? [] : numeric.filter((j) => body.every(({ kinds }) => kinds[j] !== 'number'))

  if (numeric.length === 0 && typeof cols !== 'object') {
    const row = body[0] ?? model
    const remedy =
      candidates.length > 0 && index.size > 0
        ? { option: 'index', advice: 'if the first column is data, set index to false' }
        : { option: 'delimiter', advice: 'if something unusual separates the cells, set delimiter' }
    throw new FormatError(operation, 'a column of numbers', quote(row.text), { line: row.line, ...remedy })
  }
  const hasAnnouncedLabels = body.length > 0 && isAnnounced(body[0])
  return { names, numeric, text, blank, skipped, start, modelLine: model.line, hasAnnouncedLabels }
}
