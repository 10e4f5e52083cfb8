// What the cells and rows of a sample hold.
import { POINT, parsePlain } from '../text/plain-number.js'
import { parseSpelled } from '../text/spelled-number.js'
import type { Settings } from './options.js'

export interface Row {
  readonly cells: string[]
  /** Where the row starts, counted from 1. */
  readonly line: number
  /** That line as the file has it. */
  readonly text: string
}

export type Kind = 'number' | 'missing' | 'text'

const MISSING = /^(?:|""|[-+]?nan|n\/?a|n\.a\.|#n\/a|<na>|null|none|nil|missing|\\n|[.?–—]|--?|\.\.)$/i

/** A formula's failure, such as `#DIV/0!`, or the `####` of a narrow column. It starts no comment. */
const SPREADSHEET_ERROR = /^#(?:N\/A|[A-Z/0]+[!?]|#{2,}(?=[,;\t|]\s*[-\d]))/

const COMMENT = /^(?:#|%|\/\/)/

/** The rule under a header, as Markdown and SQL shells draw it, or a code fence. */
const DECORATION = /^(?:```|(?=.*[-=]{3})[-=+|:\s]+$)/

export function isMissing(cell: string, { missingMarkers }: Settings): boolean {
  const text = cell.trim()
  return MISSING.test(text) || (missingMarkers?.includes(text) ?? false)
}

/** A number with either decimal mark counts, as the file's own is not yet known. */
export function kindOf(cell: string, settings: Settings): Kind {
  if (isMissing(cell, settings)) return 'missing'
  if (!Number.isNaN(parsePlain(cell, POINT))) return 'number'
  return (parseSpelled(cell, '.') ?? parseSpelled(cell, ',')) === undefined ? 'text' : 'number'
}

export function isEmpty(cell: string): boolean {
  return cell.trim() === ''
}

export function filledCells({ cells }: Row): string[] {
  return cells.filter((cell) => !isEmpty(cell))
}

/** Whether a row is a comment or a decoration. */
export function isRemark(row: Row, { comment }: Settings): boolean {
  const text = row.text.trimStart()
  if (DECORATION.test(text)) return true
  if (comment !== undefined) return comment !== false && text.startsWith(comment)
  return COMMENT.test(text) && !SPREADSHEET_ERROR.test(text)
}

/** A row with each of its cells judged. */
export interface JudgedRow extends Row {
  readonly kinds: readonly Kind[]
  /** How many of the cells are numbers. */
  readonly numbers: number
}

export function judge(row: Row, settings: Settings): JudgedRow {
  const kinds = row.cells.map((cell) => kindOf(cell, settings))
  return { ...row, kinds, numbers: kinds.filter((kind) => kind === 'number').length }
}

/** The rows that may belong to the table. Where only "comments" hold numbers, they are labels such as `#1`. */
export function withoutRemarks(rows: readonly JudgedRow[], settings: Settings): JudgedRow[] {
  const filled = rows.filter((row) => !row.cells.every(isEmpty))
  const plain = filled.filter((row) => !isRemark(row, settings))
  if (plain.some((row) => row.numbers > 0)) return plain
  return filled.filter((row) => !isRemark(row, settings) || (row.numbers > 0 && mayBeLabel(row, settings)))
}

/** `#ff8000` may be a label; `# note` is not, and nor is what the caller has called a comment. */
export function mayBeLabel({ text }: Row, { comment }: Settings): boolean {
  return comment === undefined && /^\s*(?:#|%|\/\/)[^\s#%/]/.test(text)
}

/** The number of cells in the rows that hold most of the numbers. The earliest wins a tie. */
export function usualWidth(rows: readonly JudgedRow[]): number {
  const weights = new Map<number, number>()
  for (const { cells, numbers } of rows) weights.set(cells.length, (weights.get(cells.length) ?? 0) + numbers)
  let [usual, most] = [0, -1]
  for (const [width, weight] of weights) if (weight > most) [usual, most] = [width, weight]
  return usual
}

/** The number of cells up to the last one that any row fills. */
export function dataWidth(rows: readonly Row[]): number {
  return rows.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex((cell) => !isEmpty(cell)) + 1),
    0,
  )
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
