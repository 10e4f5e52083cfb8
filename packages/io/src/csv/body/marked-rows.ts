import { isEmpty, judge } from '../cells.js'
import { isLabelLike, isPhraseLike, markOf } from '../comments.js'
import { doubtError } from '../evidence.js'
import type { Layout } from '../layout/layout.js'
import type { Settings } from '../options.js'
import type { Row } from '../tokenize.js'

/** Tells comments from rows of the table whose labels start in the same way, such as `#1` and `% growth`. */
export class MarkedRows {
  readonly #operation: string
  readonly #layout: Layout
  readonly #settings: Settings
  /** The marks with which this file has started comments. */
  readonly #commentMarks = new Set<string>()

  constructor(operation: string, layout: Layout, settings: Settings) {
    this.#operation = operation
    this.#layout = layout
    this.#settings = settings
  }

  /** @throws {@link FormatError} for a row that fits the table and is marked as this file marks its comments. */
  isComment(row: Row): boolean {
    const mark = markOf(row.text, this.#settings)
    if (mark === undefined || this.#isData(row, mark)) return false
    this.#commentMarks.add(mark)
    // A comment has one line. What a quote has taken in must be refused as data, and not lost with it.
    return row.lastLine === row.line
  }

  #isData(row: Row, mark: string): boolean {
    const { cells, text, line } = row
    const { columns, delimiter, firstLine } = this.#layout
    const settings = this.#settings
    const hasLabel = columns.text[0] === 0 && !(delimiter === ' ' && cells[0] === mark)
    const width = columns.names.length
    if (settings.comment !== undefined || line < firstLine || !hasLabel || cells.length < width) return false

    const { kinds } = judge(row, settings)
    const hasNumbers = columns.numeric.some((j) => kinds[j] === 'number')
    const fits = columns.numeric.every((j) => kinds[j] !== 'text') && cells.slice(width).every(isEmpty)
    if (isLabelLike(text, settings)) return hasNumbers || fits
    if (fits && isPhraseLike(text, settings) && !this.#commentMarks.has(mark)) return true
    if (!fits || !hasNumbers) return false
    throw doubtError(this.#operation, {
      text,
      line,
      option: 'comment',
      readings: [
        ['a comment', `'${mark}'`],
        ['data', 'false'],
      ],
    })
  }
}
