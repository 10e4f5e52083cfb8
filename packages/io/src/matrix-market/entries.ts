import { count, FormatError, quote } from '../errors.js'
import { POINT, parsePlain } from '../text/plain-number.js'
import { type Banner, OPERATION, type Sizes } from './header.js'

/** What C and Fortran print beyond plain numbers. */
function parseValue(word: string): number | undefined {
  const plain = parsePlain(word, POINT)
  if (!Number.isNaN(plain)) return plain
  if (/^[-+]?nan$/i.test(word)) return Number.NaN
  if (/^[-+]?inf(?:inity)?$/i.test(word)) return word[0] === '-' ? -Infinity : Infinity
  const value = parsePlain(word.replace(/^\+(?!-)/, '').replace(/d/i, 'e'), POINT)
  return Number.isNaN(value) ? undefined : value
}

/** Puts the entries of a file in their places, and mirrors those of a symmetric one. */
export class Entries {
  readonly sizes: Sizes
  readonly data: Float64Array
  readonly #banner: Banner
  #seen = 0
  /** The place of the next entry of an array. */
  #i: number
  #j = 0
  /** One bit for each place off the diagonal that a symmetric file has listed. */
  readonly #listed: Uint8Array

  constructor(banner: Banner, sizes: Sizes, data: Float64Array) {
    this.#banner = banner
    this.sizes = sizes
    this.data = data
    this.#i = this.#firstRow(0)
    this.#listed = new Uint8Array(banner.symmetry === 'general' ? 0 : Math.ceil(data.length / 8))
  }

  add(text: string, line: number): void {
    const { format, field } = this.#banner
    const words = text.split(/\s+/)
    const width = format === 'array' ? 1 : field === 'pattern' ? 2 : 3
    if (this.#seen++ === this.sizes.entries) {
      throw new FormatError(OPERATION, 'no more entries than declared', quote(text), { line })
    }
    if (words.length !== width)
      throw new FormatError(OPERATION, count(width, 'number'), quote(text), { line })
    const value = field === 'pattern' ? 1 : this.#value(words[width - 1], line, width)
    if (format === 'array') this.#addNext(value)
    else this.#addAt(this.#index(words, 0, line), this.#index(words, 1, line), value, line)
  }

  end(): void {
    if (this.#seen < this.sizes.entries) {
      throw new FormatError(OPERATION, `${this.sizes.entries} entries`, `${this.#seen}`)
    }
  }

  /** An array lists only the lower triangle of a symmetric matrix, and no diagonal of a skew one. */
  #firstRow(j: number): number {
    const { symmetry } = this.#banner
    return symmetry === 'general' ? 0 : symmetry === 'skew-symmetric' ? j + 1 : j
  }

  #addNext(value: number): void {
    this.#set(this.#i, this.#j, value)
    if (++this.#i === this.sizes.rows) this.#i = this.#firstRow(++this.#j)
  }

  #addAt(i: number, j: number, value: number, line: number): void {
    const { rows } = this.sizes
    const { symmetry, field } = this.#banner
    const place = i + j * rows
    if (symmetry === 'skew-symmetric' && i === j && value !== 0) {
      throw new FormatError(OPERATION, 'zero on the diagonal of a skew-symmetric matrix', `${value}`, {
        line,
      })
    }
    if (symmetry !== 'general' && i !== j) {
      const mirror = j + i * rows
      if (this.#listed[Math.floor(mirror / 8)] & (1 << (mirror % 8))) {
        const received = `both (${j + 1}, ${i + 1}) and (${i + 1}, ${j + 1})`
        throw new FormatError(OPERATION, `one triangle of a ${symmetry} matrix`, received, { line })
      }
      this.#listed[Math.floor(place / 8)] |= 1 << (place % 8)
    }
    // Repeated entries add up, as in an assembly of finite elements. Adding to 0 would lose the sign of -0.
    const before = this.data[place]
    this.#set(i, j, before === 0 || field === 'pattern' ? value : before + value)
  }

  #set(i: number, j: number, value: number): void {
    const { rows } = this.sizes
    const { symmetry } = this.#banner
    if (symmetry !== 'general') this.data[j + i * rows] = symmetry === 'skew-symmetric' ? 0 - value : value
    this.data[i + j * rows] = value
  }

  #index(words: readonly string[], axis: 0 | 1, line: number): number {
    const size = axis === 0 ? this.sizes.rows : this.sizes.cols
    const index = parsePlain(words[axis], POINT)
    if (Number.isInteger(index) && index >= 1 && index <= size) return index - 1
    const expected = `a ${axis === 0 ? 'row' : 'column'} from 1 to ${size}`
    throw new FormatError(OPERATION, expected, quote(words[axis]), { line, column: axis + 1 })
  }

  #value(word: string, line: number, column: number): number {
    const value = parseValue(word)
    const isInteger = this.#banner.field.endsWith('integer')
    if (value !== undefined && (!isInteger || Number.isSafeInteger(value))) return value
    throw new FormatError(OPERATION, isInteger ? 'an integer below 2^53' : 'a number', quote(word), {
      line,
      column,
    })
  }
}
