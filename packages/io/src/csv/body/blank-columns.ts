// Columns that had no value in the sample, such as one for notes. The first value says whether they hold numbers.
import { kindOf } from '../cells.js'
import type { Settings } from '../options.js'
import type { Row } from '../tokenize.js'

interface BlankColumn {
  /** Its cells so far, in case they are text. */
  readonly values: string[]
  /** The line of the first of them. */
  firstLine?: number
  isText: boolean
}

export class BlankColumns {
  /** By position, the columns that have not turned out to hold numbers. */
  readonly #columns: Map<number, BlankColumn>
  readonly #settings: Settings
  readonly #onNumeric: (position: number, missingCount: number, line: number) => void

  /** @param onNumeric Hears of the missing cells, from this line on, of a column that holds no text after all. */
  constructor(
    positions: readonly number[],
    settings: Settings,
    onNumeric: (position: number, missingCount: number, line: number) => void,
  ) {
    this.#columns = new Map(positions.map((position) => [position, { values: [], isText: false }]))
    this.#settings = settings
    this.#onNumeric = onNumeric
  }

  get size(): number {
    return this.#columns.size
  }

  has(position: number): boolean {
    return this.#columns.has(position)
  }

  add({ cells, line }: Row): void {
    for (const [position, column] of this.#columns) {
      const cell = cells[position] ?? ''
      const kind = column.isText ? 'text' : kindOf(cell, this.#settings)
      if (kind === 'number') this.#close(position, column.values.length)
      else column.values.push(cell.trim())
      column.isText = kind === 'text'
      column.firstLine ??= line
    }
  }

  /** The values of the columns that hold text, by position. The others are missing numbers in all `rows`. */
  end(rows: number): Map<number, string[]> {
    for (const [position, { isText }] of this.#columns) if (!isText) this.#close(position, rows)
    return new Map(Array.from(this.#columns, ([position, { values }]) => [position, values]))
  }

  #close(position: number, missingCount: number): void {
    const line = this.#columns.get(position)?.firstLine
    this.#columns.delete(position)
    if (line !== undefined) this.#onNumeric(position, missingCount, line)
  }
}
