import type { Bytes } from '../bytes.js'
import { allocate } from '../shape.js'
import { LineSource } from '../text/lines.js'
import { Body } from './body.js'
import { detectLayout } from './layout.js'
import { type CsvTable, checkCsvOptions, type Settings } from './options.js'
import { lineSkipper, sampleOf } from './sample.js'
import { quoteError, tokenize } from './tokenize.js'

/** Takes delimited text in chunks of any size. The result does not depend on where they are cut. */
export class CsvReader {
  readonly #operation: string
  readonly #settings: Settings
  readonly #source: LineSource
  readonly #skip: (text: string) => string
  #body: Body | undefined
  /** Text that waits: first for the sample to fill, later for a quote to close. */
  #pending = ''
  /** The length at which that text is worth another look. It doubles, which keeps the work linear. */
  #retryAt = 0
  #line = 1

  constructor(operation: string, settings: Settings) {
    checkCsvOptions(operation, settings)
    this.#operation = operation
    this.#settings = settings
    this.#skip = lineSkipper(settings.skipLines)
    this.#source = new LineSource(operation, settings, (text) => {
      this.#pending += this.#skip(text)
      if (this.#pending.length >= this.#retryAt) this.#advance()
    })
  }

  /** The rows of data so far. */
  get rows(): number {
    return this.#body?.store.rows ?? 0
  }

  push(chunk: string | Bytes): void {
    this.#source.push(chunk)
  }

  end(): CsvTable {
    this.#source.end()
    const body = this.#body ?? this.#begin(sampleOf(this.#pending) ?? this.#pending)
    this.#consume(body, true)

    const { store, layout, texts, skippedLines, missingCount, decimal = '.' } = body
    const { names, numeric, text, skipped } = layout.columns
    const data = allocate(this.#operation, store.rows, numeric.length, this.#settings)
    store.copyTo(data)
    return {
      matrix: { rows: store.rows, cols: numeric.length, data },
      columns: numeric.map((position) => names[position]),
      textColumns: text.map((position, j) => ({ name: names[position], values: texts[j] })),
      skippedColumns: skipped,
      skippedLines,
      missingCount,
      header: layout.headerLine !== undefined,
      delimiter: layout.delimiter,
      decimal,
    }
  }

  #advance(): void {
    if (!this.#body) {
      const sample = sampleOf(this.#pending)
      if (sample !== undefined) this.#body = this.#begin(sample)
    }
    if (this.#body) this.#consume(this.#body, false)
    this.#retryAt = 2 * this.#pending.length
  }

  #begin(sample: string): Body {
    const layout = detectLayout(this.#operation, sample, this.#settings)
    return new Body(this.#operation, layout, this.#settings)
  }

  #consume(body: Body, isLast: boolean): void {
    const before = body.store.rows
    const rest = this.#pending.slice(body.addPlain(this.#pending, this.#line))
    const line = this.#line + body.store.rows - before
    const { rows, fault, nextLine } = tokenize(rest, body.layout.delimiter, line, this.#settings)
    body.add(rows)
    if (fault && (isLast || !fault.isOpen)) throw quoteError(this.#operation, fault)
    this.#pending = fault?.rest ?? ''
    this.#line = nextLine
  }
}
