import { count, FormatError, quote } from '../errors.js'
import { checkLimit } from '../shape.js'
import { parsePlain } from '../text/plain-number.js'
import { type DecimalMark, parseSpelled } from '../text/spelled-number.js'
import { isEmpty, isMissing, isRemark, mayBeLabel, type Row } from './cells.js'
import type { Columns } from './columns.js'
import { detectDecimal } from './decimal.js'
import type { Settings, SkippedLine } from './options.js'
import { scanPlainRows } from './plain-rows.js'
import { RowStore } from './row-store.js'

const TOTAL = /^\s*(?:(?:grand |sub-?)?totals?|sum|summe|gesamt)\s*:?\s*$/i

/** What the start of a file has shown about the rest. */
export interface Layout {
  readonly delimiter: string
  readonly decimal: DecimalMark | undefined
  readonly columns: Columns
  readonly headerLine: number | undefined
  /** The first line of data. */
  readonly firstLine: number
}

/** Checks and collects the rows of a table. */
export class Body {
  readonly layout: Layout
  readonly store: RowStore
  /** The values of each text column. */
  readonly texts: string[][]
  readonly skippedLines: SkippedLine[] = []
  missingCount = 0
  decimal: DecimalMark | undefined
  readonly #operation: string
  readonly #settings: Settings

  constructor(operation: string, layout: Layout, settings: Settings) {
    this.#operation = operation
    this.#settings = settings
    this.layout = layout
    this.decimal = layout.decimal
    this.store = new RowStore(layout.columns.numeric.length)
    this.texts = layout.columns.text.map(() => [])
  }

  /** Takes what it can from the start of some lines without a tokenizer, and returns how much that was. */
  addPlain(text: string, line: number): number {
    const { columns, delimiter, firstLine } = this.layout
    const isEveryColumn =
      columns.numeric.length === columns.names.length &&
      columns.numeric.every((position, j) => position === j)
    const isDelimiterApart = /^[,;|\t ]$/.test(delimiter) && delimiter !== this.decimal
    if (!isEveryColumn || !isDelimiterApart || this.#settings.missingMarkers || line < firstLine) return 0
    return scanPlainRows(text, delimiter.charCodeAt(0), this.#mark, this.store)
  }

  /** While the decimal mark is unknown, only integers are plain. */
  get #mark(): number {
    return this.decimal?.charCodeAt(0) ?? -1
  }

  add(rows: readonly Row[]): void {
    for (const row of rows) {
      if (row.line === this.layout.headerLine) continue
      if (this.#isData(row)) this.#addData(row)
      else if (!isEmpty(row.text)) this.skippedLines.push({ line: row.line, text: row.text })
    }
    checkLimit(this.#operation, this.store.rows, this.layout.columns.numeric.length, this.#settings)
  }

  #isData(row: Row): boolean {
    const { cells, line } = row
    const { names, text, start } = this.layout.columns
    if (line < this.layout.firstLine) return false
    // A lone `""` is how a single column marks a missing cell.
    if (cells.every(isEmpty)) return names.length === 1 && row.text === '""'
    if (isRemark(row, this.#settings)) {
      return text[0] === 0 && cells.length >= names.length && mayBeLabel(row, this.#settings)
    }
    const label = [start, ...text].find((j) => TOTAL.test(cells[j] ?? ''))
    if (label === undefined || this.#settings.totals === 'keep') return true
    if (this.#settings.totals === 'skip') return false
    throw new FormatError(this.#operation, 'a row of data', `a row labelled ${quote(cells[label])}`, {
      line,
      column: label + 1,
      option: 'totals',
      advice: "set totals to 'skip' or 'keep'",
    })
  }

  #addData(row: Row): void {
    const { numeric, text } = this.layout.columns
    const { cells } = row
    const { block, offset } = this.store
    this.#checkWidth(row)
    const mark = this.#mark
    const hasMarkers = this.#settings.missingMarkers !== undefined
    for (let j = 0; j < numeric.length; j++) {
      const value = parsePlain(cells[numeric[j]], mark)
      block[offset + j] = Number.isNaN(value) || hasMarkers ? this.#readUnusual(row, numeric[j]) : value
    }
    for (let j = 0; j < text.length; j++) this.texts[j].push(cells[text[j]].trim())
    this.store.commit()
  }

  #checkWidth({ cells, line }: Row): void {
    const { names, start, modelLine } = this.layout.columns
    const width = names.length
    if (cells.length === width && start === 0) return
    const stray = cells.findIndex((cell, j) => (j < start || j >= width) && !isEmpty(cell))
    if (cells.length >= width && stray < 0) return
    const isInMargin = stray >= 0 && stray < start
    const expected = isInMargin ? 'an empty cell' : count(width, 'cell')
    const received = isInMargin ? quote(cells[stray]) : `${cells.length}`
    throw new FormatError(this.#operation, `${expected} as on line ${modelLine}`, received, {
      line,
      column: (stray < 0 ? cells.length : stray) + 1,
      ...(width === 1 && this.layout.delimiter === ','
        ? { option: 'decimal', advice: "if the comma is a decimal mark, set decimal to ','" }
        : { option: 'skipLines', advice: 'if the line is not data, list it in skipLines' }),
    })
  }

  #readUnusual(row: Row, position: number): number {
    const cell = row.cells[position]
    const place = { line: row.line, column: position + 1 }
    const { missing = Number.NaN } = this.#settings
    if (isMissing(cell, this.#settings)) {
      if (missing === 'error') {
        throw new FormatError(this.#operation, 'a number', 'a missing cell', { ...place, option: 'missing' })
      }
      this.missingCount++
      return missing
    }
    this.decimal ??= detectDecimal(this.#operation, [row], [position], this.layout.delimiter)
    const value = parseSpelled(cell, this.decimal ?? '.')
    if (value !== undefined) return value
    throw new FormatError(this.#operation, 'a number', quote(cell), { ...place, ...this.#remedy(row, cell) })
  }

  #remedy({ cells }: Row, cell: string): { option: keyof Settings; advice: string } {
    const other = this.decimal === ',' ? '.' : ','
    if (parseSpelled(cell, other) !== undefined) {
      return { option: 'decimal', advice: `if the file's decimal mark is '${other}', set decimal to that` }
    }
    if (cells.length > 1 && this.layout.columns.numeric.every((j) => !/^\W*\d/.test(cells[j]))) {
      return { option: 'skipLines', advice: 'if the line holds units or a note, list it in skipLines' }
    }
    return { option: 'missingMarkers', advice: 'list it in missingMarkers, or its column in textColumns' }
  }
}
