import { count, FormatError, quote } from '../../errors.js'
import { parsePlain } from '../../text/plain-number.js'
import { type DecimalMark, parseSpelled } from '../../text/spelled-number.js'
import { isEmpty, isMissing } from '../cells.js'
import { SKIP_LINE } from '../evidence.js'
import { detectDecimal } from '../layout/decimal.js'
import type { Layout } from '../layout/layout.js'
import type { Settings } from '../options.js'
import type { Row } from '../tokenize.js'
import { BlankColumns } from './blank-columns.js'
import type { RowStore } from './row-store.js'

/** Turns the cells of rows into numbers, and says what is wrong with a row that has none. */
export class NumberReader {
  missingCount = 0
  decimal: DecimalMark | undefined
  readonly blank: BlankColumns
  readonly #operation: string
  readonly #layout: Layout
  readonly #settings: Settings

  constructor(operation: string, layout: Layout, settings: Settings) {
    this.#operation = operation
    this.#layout = layout
    this.#settings = settings
    this.decimal = layout.decimal
    this.blank = new BlankColumns(layout.columns.blank, settings, (position, missingCount, line) =>
      this.#countMissing(missingCount, line, position),
    )
  }

  /** The character code of the decimal mark. While that is unknown, only integers are plain. */
  get mark(): number {
    return this.decimal?.charCodeAt(0) ?? -1
  }

  /** Writes a row's numbers at the store's offset. */
  read(row: Row, { block, offset }: RowStore): void {
    const { numeric } = this.#layout.columns
    const { mark } = this
    const hasMarkers = this.#settings.missingMarkers !== undefined
    this.#checkWidth(row)
    for (let j = 0; j < numeric.length; j++) {
      const value = parsePlain(row.cells[numeric[j]], mark)
      block[offset + j] = Number.isNaN(value) || hasMarkers ? this.#readUnusual(row, numeric[j]) : value
    }
  }

  /** The same for a row that {@link read} has refused, with NaN for whatever is not a number. */
  readLoosely({ cells }: Row, { block, offset }: RowStore): void {
    for (const [j, position] of this.#layout.columns.numeric.entries()) {
      block[offset + j] = parseSpelled(cells[position] ?? '', this.decimal ?? '.') ?? Number.NaN
    }
  }

  #checkWidth({ cells, line }: Row): void {
    const { names, start, modelLine } = this.#layout.columns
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
      ...(width === 1 && this.#layout.delimiter === ',' && /^[-\d\s.]+,\d/.test(cells.join())
        ? { option: 'decimal', advice: "if the comma is a decimal mark, set decimal to ','" }
        : SKIP_LINE),
    })
  }

  #countMissing(amount: number, line: number, position: number): void {
    if (this.#settings.missing === 'error') {
      const place = { line, column: position + 1 }
      throw new FormatError(this.#operation, 'a number', 'a missing cell', { ...place, option: 'missing' })
    }
    this.missingCount += amount
  }

  #readUnusual(row: Row, position: number): number {
    const cell = row.cells[position]
    const isBlank = this.blank.has(position)
    if (isBlank || isMissing(cell, this.#settings)) {
      if (!isBlank) this.#countMissing(1, row.line, position)
      const { missing } = this.#settings
      return typeof missing === 'number' ? missing : Number.NaN
    }
    this.decimal ??= detectDecimal(this.#operation, [row], [position], this.#layout.delimiter)
    const value = parseSpelled(cell, this.decimal ?? '.')
    if (value !== undefined) return value
    const place = { line: row.line, column: position + 1 }
    throw new FormatError(this.#operation, 'a number', quote(cell), { ...place, ...this.#remedy(row, cell) })
  }

  #remedy({ cells }: Row, cell: string): { option: keyof Settings; advice: string } {
    const other = this.decimal === ',' ? '.' : ','
    if (parseSpelled(cell, other) !== undefined) {
      return { option: 'decimal', advice: `if the file's decimal mark is '${other}', set decimal to that` }
    }
    if (cells.length > 1 && this.#layout.columns.numeric.every((j) => !/^\W*\d/.test(cells[j]))) {
      return { option: 'skipLines', advice: 'if the line holds units or a note, list it in skipLines' }
    }
    return { option: 'missingMarkers', advice: 'list it in missingMarkers, or its column in textColumns' }
  }
}
