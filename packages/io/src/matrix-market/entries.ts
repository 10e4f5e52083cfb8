import { count, FormatError, quote } from '../errors.js'
import { type Cursor, POINT, parsePlain, scanPlain } from '../text/plain-number.js'
import type { Banner, Sizes } from './header.js'

/** What C and Fortran print beyond plain numbers. */
function parseValue(word: string): number | undefined {
  const plain = parsePlain(word, POINT)
  if (!Number.isNaN(plain)) return plain
  if (/^[-+]?nan$/i.test(word)) return Number.NaN
  if (/^[-+]?inf(?:inity)?$/i.test(word)) return word[0] === '-' ? -Infinity : Infinity
  const value = parsePlain(word.replace(/^\+(?!-)/, '').replace(/d/i, 'e'), POINT)
  return Number.isNaN(value) ? undefined : value
}

/** Takes each entry as the file lists it, with indices from 0. Mirroring a symmetric matrix is left to it. */
export interface Sink {
  add(i: number, j: number, value: number, line: number): void
}

/** The error for a symmetric file that lists (i, j) and its mirror image. */
export function bothTrianglesError(
  operation: string,
  { symmetry }: Banner,
  i: number,
  j: number,
  line?: number,
): FormatError {
  const received = `both (${j + 1}, ${i + 1}) and (${i + 1}, ${j + 1})`
  return new FormatError(operation, `one triangle of a ${symmetry} matrix`, received, { line })
}

const TAB = 0x09
const LINE_END = 0x0a
const SPACE = 0x20

/** The number after any blanks, or NaN unless a blank or the end of the line follows it. */
function scanWord(ascii: Uint8Array, cursor: Cursor): number {
  skipBlanks(ascii, cursor)
  const value = scanPlain(ascii, cursor, POINT)
  const next = ascii[cursor.at]
  return next === SPACE || next === TAB || next === LINE_END ? value : Number.NaN
}

function skipBlanks(ascii: Uint8Array, cursor: Cursor): void {
  while (ascii[cursor.at] === SPACE || ascii[cursor.at] === TAB) cursor.at++
}

function isIndex(index: number, size: number): boolean {
  return Number.isInteger(index) && index >= 1 && index <= size
}

/** Checks the lines of entries, and passes them to a sink. */
export class Entries<Into extends Sink> {
  readonly sink: Into
  readonly #operation: string
  readonly #banner: Banner
  readonly #sizes: Sizes
  readonly #isArray: boolean
  readonly #isPattern: boolean
  readonly #isInteger: boolean
  #seen = 0
  /** The place of the next entry of an array. */
  #i: number
  #j = 0

  constructor(operation: string, banner: Banner, sizes: Sizes, sink: Into) {
    this.sink = sink
    this.#operation = operation
    this.#banner = banner
    this.#sizes = sizes
    this.#isArray = banner.format === 'array'
    this.#isPattern = banner.field === 'pattern'
    this.#isInteger = banner.field.endsWith('integer')
    this.#i = this.#firstRow(0)
  }

  /** Takes a line of plain, valid numbers straight from its bytes. It leaves any other to {@link add}. */
  tryScan(ascii: Uint8Array, cursor: Cursor, line: number): boolean {
    const { rows, cols, entries } = this.#sizes
    const row = this.#isArray ? this.#i + 1 : scanWord(ascii, cursor)
    if (!isIndex(row, rows)) return false
    const col = this.#isArray ? this.#j + 1 : scanWord(ascii, cursor)
    if (!isIndex(col, cols)) return false
    const value = this.#isPattern ? 1 : scanWord(ascii, cursor)
    if (this.#isInteger ? !Number.isSafeInteger(value) : Number.isNaN(value)) return false
    skipBlanks(ascii, cursor)
    if (ascii[cursor.at++] !== LINE_END || this.#seen === entries) return false
    this.#take(row - 1, col - 1, value, line)
    return true
  }

  add(text: string, line: number): void {
    const words = text.split(/\s+/)
    const width = this.#isArray ? 1 : this.#isPattern ? 2 : 3
    if (this.#seen === this.#sizes.entries) {
      throw new FormatError(this.#operation, 'no more entries than declared', quote(text), { line })
    }
    if (words.length !== width)
      throw new FormatError(this.#operation, count(width, 'number'), quote(text), { line })
    const value = this.#isPattern ? 1 : this.#value(words[width - 1], line, width)
    if (this.#isArray) this.#take(this.#i, this.#j, value, line)
    else this.#take(this.#index(words, 0, line), this.#index(words, 1, line), value, line)
  }

  end(): void {
    if (this.#seen < this.#sizes.entries) {
      throw new FormatError(this.#operation, `${this.#sizes.entries} entries`, `${this.#seen}`)
    }
  }

  /** An array lists only the lower triangle of a symmetric matrix, and no diagonal of a skew one. */
  #firstRow(j: number): number {
    const { symmetry } = this.#banner
    return symmetry === 'general' ? 0 : symmetry === 'skew-symmetric' ? j + 1 : j
  }

  #take(i: number, j: number, value: number, line: number): void {
    if (i === j && value !== 0 && this.#banner.symmetry === 'skew-symmetric') {
      throw new FormatError(this.#operation, 'zero on the diagonal of a skew-symmetric matrix', `${value}`, {
        line,
      })
    }
    this.#seen++
    this.sink.add(i, j, value, line)
    if (this.#isArray && ++this.#i === this.#sizes.rows) this.#i = this.#firstRow(++this.#j)
  }

  #index(words: readonly string[], axis: 0 | 1, line: number): number {
    const size = axis === 0 ? this.#sizes.rows : this.#sizes.cols
    const index = parsePlain(words[axis], POINT)
    if (isIndex(index, size)) return index - 1
    const expected = `a ${axis === 0 ? 'row' : 'column'} from 1 to ${size}`
    throw new FormatError(this.#operation, expected, quote(words[axis]), { line, column: axis + 1 })
  }

  #value(word: string, line: number, column: number): number {
    const value = parseValue(word)
    if (value !== undefined && (!this.#isInteger || Number.isSafeInteger(value))) return value
    const expected = this.#isInteger ? 'an integer below 2^53' : 'a number'
    throw new FormatError(this.#operation, expected, quote(word), { line, column })
  }
}
