import type { Bytes } from '../bytes.js'
import { LineSource } from '../text/lines.js'
import { Body } from './body/body.js'
import { detectLayout } from './layout/layout.js'
import { sampleText } from './layout/sample.js'
import { rowLimit } from './limits.js'
import { type CsvTable, checkCsvOptions, type Settings } from './options.js'
import { lineSkipper } from './skip-lines.js'
import { Tokenizer } from './tokenize.js'

/** The most bytes that one character of a string comes from. */
const BYTES_PER_CHARACTER = 3

/** Takes delimited text in chunks of any size. The result does not depend on where they are cut. */
export class CsvReader {
  readonly #operation: string
  readonly #settings: Settings
  readonly #source: LineSource
  #body: Body | undefined
  /** Text that waits: first for the sample to fill, later for a quote to close. */
  #pending = ''
  /** The length at which that text is worth another look. It doubles, which keeps the work linear. */
  #retryAt = 0
  /** The text so far with the file's own line ends, until the layout is known. */
  #verbatim = ''
  #line = 1

  constructor(operation: string, settings: Settings) {
    checkCsvOptions(operation, settings)
    this.#operation = operation
    this.#settings = settings
    const skip = lineSkipper(settings.skipLines)
    const limit = rowLimit(operation, settings)
    const options = {
      encoding: settings.encoding,
      onText: (text: string): void => {
        if (!this.#body) this.#verbatim += text
      },
      onWaiting(length: number): void {
        if (length > BYTES_PER_CHARACTER * limit.length) throw limit.error()
      },
    }
    this.#source = new LineSource(operation, options, (text) => {
      this.#pending += skip(text)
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
    const body = this.#body ?? this.#begin(sampleText(this.#pending) ?? this.#pending)
    this.#consume(body, true)
    return body.end()
  }

  #advance(): void {
    const sample = this.#body ? undefined : sampleText(this.#pending)
    if (sample !== undefined) this.#body = this.#begin(sample)
    if (this.#body) this.#consume(this.#body, false)
    this.#retryAt = 2 * this.#pending.length
  }

  #begin(sample: string): Body {
    const layout = detectLayout(this.#operation, sample, this.#verbatim, this.#settings)
    this.#verbatim = ''
    return new Body(this.#operation, layout, this.#settings)
  }

  #consume(body: Body, isLast: boolean): void {
    const { firstLine } = body.layout
    if (this.#line < firstLine) this.#tokenize(body, isLast, firstLine)
    if (this.#line >= firstLine) {
      const before = body.store.rows
      this.#pending = this.#pending.slice(body.addPlain(this.#pending, this.#line))
      this.#line += body.store.rows - before
    }
    this.#tokenize(body, isLast, Infinity)
  }

  /** Gives the body the rows that start before a line. */
  #tokenize(body: Body, isLast: boolean, endLine: number): void {
    const { delimiter } = body.layout
    const tokenizer = new Tokenizer(
      this.#operation,
      this.#pending,
      delimiter,
      this.#settings,
      this.#line,
      isLast,
    )
    while (tokenizer.line < endLine) {
      const row = tokenizer.next()
      if (!row) break
      body.add(row)
    }
    if (tokenizer.fault) throw tokenizer.fault
    this.#pending = this.#pending.slice(tokenizer.at)
    this.#line = tokenizer.line
  }
}
