import { FormatError } from '../../errors.js'
import { allocate, checkLimit } from '../../shape.js'
import { isEmpty } from '../cells.js'
import { isRule } from '../comments.js'
import { checkWidth } from '../layout/columns.js'
import type { Layout } from '../layout/layout.js'
import type { CsvTable, Settings, SkippedLine } from '../options.js'
import type { Row } from '../tokenize.js'
import { Foot } from './foot.js'
import { MarkedRows } from './marked-rows.js'
import { NumberReader } from './numbers.js'
import { scanPlainRows } from './plain-rows.js'
import { RowStore } from './row-store.js'
import { type Suspect, Totals } from './totals.js'

/** Sorts the rows of a file into data and the rest, and collects both. */
export class Body {
  readonly layout: Layout
  readonly store: RowStore
  readonly #operation: string
  readonly #settings: Settings
  readonly #numbers: NumberReader
  readonly #marked: MarkedRows
  readonly #foot: Foot
  readonly #totals: Totals
  /** The values of each text column. */
  readonly #texts: string[][]
  readonly #skippedLines: SkippedLine[] = []
  /** How many cells stand before the numbers, if lines may be read without the tokenizer. */
  readonly #plainFrom: number | undefined
  /** The line on which a row follows the last one with no gap. */
  #nextLine: number

  constructor(operation: string, layout: Layout, settings: Settings) {
    const { columns, delimiter } = layout
    const { numeric, names, text, start } = columns
    this.#operation = operation
    this.#settings = settings
    this.layout = layout
    this.store = new RowStore(numeric.length)
    this.#numbers = new NumberReader(operation, layout, settings)
    this.#marked = new MarkedRows(operation, layout, settings)
    this.#foot = new Foot(columns, settings)
    this.#totals = new Totals(operation, columns, this.store, settings)
    this.#texts = text.map(() => [])
    this.#nextLine = layout.firstLine
    const from = names.length - numeric.length
    const isAllNumbers =
      text.length === 0 &&
      start === 0 &&
      numeric.length > 0 &&
      numeric.every((position, j) => position === from + j)
    const isPlain = isAllNumbers && /^[,;|\t ]$/.test(delimiter) && !settings.missingMarkers
    this.#plainFrom = isPlain ? from : undefined
  }

  /** Takes what it can from the start of some lines without a tokenizer, and returns how much that was. */
  addPlain(text: string, line: number): number {
    const { mark, blank } = this.#numbers
    const delimiter = this.layout.delimiter.charCodeAt(0)
    const indexCells = this.#plainFrom
    if (indexCells === undefined || delimiter === mark || blank.size > 0 || !this.#foot.isEmpty) return 0
    const before = this.store.rows
    const length = scanPlainRows(text, { delimiter, mark, indexCells }, this.store)
    if (length > 0) this.#nextLine = line + this.store.rows - before
    this.#checkLimit()
    return length
  }

  add(row: Row): void {
    const { headerLine, firstLine, columns, hasGaps } = this.layout
    if (row.line === headerLine) return
    // A lone `""` is how a single column marks a missing cell.
    const isBlank = row.cells.every(isEmpty) && !(columns.names.length === 1 && row.text === '""')
    const isGap = isBlank || isRule(row.text)
    const isAfterGap = !hasGaps && row.line > this.#nextLine
    if (!isGap && row.line >= firstLine) this.#nextLine = row.lastLine + 1

    if (isGap || this.#marked.isComment(row) || row.line < firstLine) this.#skip(row)
    else if (!this.#foot.hold(row, isAfterGap)) {
      if (!this.#foot.isEmpty) for (const held of this.#foot.release()) this.#addData(held)
      this.#addData(row)
    }
  }

  end(): CsvTable {
    const { columns, headerLine, delimiter } = this.layout
    const { names, numeric, text, skipped } = columns
    const totals = this.#totals.settle()
    for (const row of [...totals, ...this.#foot.release()]) this.#skip(row)
    const dropped = new Set(totals.map(({ at }) => at))
    const rows = this.store.rows - dropped.size

    const lateTexts = this.#numbers.blank.end(rows)
    const textColumns = [...text.map((position, j) => [position, this.#texts[j]] as const), ...lateTexts]
      .sort(([a], [b]) => a - b)
      .map(([position, values]) => ({
        name: names[position],
        values: dropped.size > 0 ? values.filter((_, i) => !dropped.has(i)) : values,
      }))
    const kept = numeric.map((_, j) => j).filter((j) => !lateTexts.has(numeric[j]))
    checkWidth(
      this.#operation,
      this.#settings,
      kept.length,
      textColumns.map(({ name }) => name),
    )
    const data = allocate(this.#operation, rows, kept.length, this.#settings)
    this.store.copyTo(data, kept, dropped)
    return {
      matrix: { rows, cols: kept.length, data },
      columns: kept.map((j) => names[numeric[j]]),
      textColumns,
      skippedColumns: skipped,
      skippedLines: this.#skippedLines.sort((a, b) => a.line - b.line),
      missingCount: totals.reduce(
        (left, { missingCount }) => left - missingCount,
        this.#numbers.missingCount,
      ),
      header: headerLine !== undefined,
      delimiter,
      decimal: this.#numbers.decimal ?? '.',
    }
  }

  #skip({ line, text }: SkippedLine): void {
    if (!isEmpty(text)) this.#skippedLines.push({ line, text })
  }

  #checkLimit(): void {
    checkLimit(this.#operation, this.store.rows, this.store.cols, this.#settings)
  }

  #addData(row: Row): void {
    const { totals } = this.#settings
    const suspect = totals === 'keep' ? undefined : this.#totals.inspect(row)
    if (suspect?.says === 'yes' && totals === 'skip') this.#skip(row)
    else this.#storeRow(row, suspect)
  }

  #storeRow(row: Row, suspect: Suspect | undefined): void {
    const numbers = this.#numbers
    if (numbers.blank.size > 0) numbers.blank.add(row)
    const missingBefore = numbers.missingCount
    try {
      numbers.read(row, this.store)
    } catch (error) {
      // A total need not be a good row of data, so its fault waits until it is known to be one.
      if (!suspect || suspect.says === 'no' || !(error instanceof FormatError)) throw error
      suspect.error = error
      numbers.readLoosely(row, this.store)
    }
    if (suspect) {
      suspect.missingCount = numbers.missingCount - missingBefore
      this.#totals.note(suspect)
    }
    const { text } = this.layout.columns
    for (let j = 0; j < text.length; j++) this.#texts[j].push(row.cells[text[j]]?.trim() ?? '')
    this.store.commit()
    this.#checkLimit()
  }
}
