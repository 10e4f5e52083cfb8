import { type JudgedRow, type Kind, numericColumns, usualWidth } from '../cells.js'
import { isComment } from '../comments.js'
import type { Settings } from '../options.js'
import { rowsAfterGaps, type Sample } from './sample.js'

/** What the rows that hold numbers have in common, and the rows above the first that fits them. */
export interface Survey {
  readonly rows: readonly JudgedRow[]
  readonly width: number
  readonly isNumeric: readonly boolean[]
  /** The rows of that width that hold numbers. */
  readonly usual: readonly JudgedRow[]
  readonly above: readonly JudgedRow[]
  /** The first row with numbers, and no words, in the numeric columns. */
  readonly firstFit: JudgedRow | undefined
  /** The rows down to that one that have a blank line above them. */
  readonly afterGaps: readonly JudgedRow[]
}

/** Whether a row has a cell of this kind in a numeric column. */
export function has(kind: Kind, row: JudgedRow, isNumeric: readonly boolean[]): boolean {
  return row.kinds.some((found, j) => found === kind && isNumeric[j])
}

export function survey(sample: Sample, settings: Settings): Survey {
  const width = usualWidth(sample.rows)
  const usual = sample.rows.filter((row) => row.numbers > 0 && row.cells.length === width)
  const isNumeric = numericColumns(usual, width)
  const fits = (row: JudgedRow): boolean =>
    row.cells.length === width && has('number', row, isNumeric) && !has('text', row, isNumeric)

  // Rows that start like comments belong to the table if they fit it and stand right above it.
  const { all } = sample
  const plainFit = sample.rows.find(fits)
  const end = plainFit ? all.indexOf(plainFit) : 0
  const isLabelled = (row: JudgedRow): boolean =>
    settings.comment === undefined &&
    isComment(row.text, settings) &&
    /\p{L}|\d/u.test(row.cells[0]) &&
    fits(row)
  const start = all.findLastIndex((row, i) => i < end && !isLabelled(row)) + 1
  const rows = [...new Set([...sample.rows, ...all.slice(start, end)])].sort((a, b) => a.line - b.line)

  // A title such as `Sales, 2024` fits a table of two columns, but has a space after its comma and names below.
  const isTitle = (row: JudgedRow, next: JudgedRow | undefined): boolean =>
    next?.numbers === 0 &&
    has('text', next, isNumeric) &&
    /\p{L}, \d+$/u.test(row.text) &&
    !next.text.includes(', ')
  const firstFit = rows.find((row, i) => fits(row) && !isTitle(row, rows[i + 1]))
  const firstLine = firstFit?.line ?? Infinity
  const above = rows.filter(({ line }) => line < firstLine)
  const afterGaps = rowsAfterGaps(sample).filter(({ line }) => line <= firstLine)
  return { rows, width, isNumeric, usual, above, firstFit, afterGaps }
}

/** The usual rows below a row. */
export const below = (row: JudgedRow, { usual }: Survey): JudgedRow[] =>
  usual.filter(({ line }) => line > row.line)
