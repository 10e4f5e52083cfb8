// Splits text into rows of cells, as RFC 4180 does, with spaces allowed around a quoted cell. A general CSV
// parser will not do: detection needs each row's line and which cells were quoted, and a quote in a comment
// must open nothing.
import { FormatError, quote } from '../errors.js'
import { isComment, isLabelLike } from './comments.js'
import { SKIP_LINE } from './evidence.js'
import { type RowLimit, rowLimit } from './limits.js'
import type { Settings } from './options.js'

export interface Row {
  readonly cells: string[]
  /** Which cells were in quotes. It is shorter than `cells` where the rest were not. */
  readonly quoted: readonly boolean[]
  /** The lines on which the row starts and ends, counted from 1. */
  readonly line: number
  readonly lastLine: number
  /** The first of those lines, as the file has it. */
  readonly text: string
}

/** A row whose quotes are wrong. If one `isOpen`, text that is still to come may close it. */
interface Fault {
  readonly isOpen: boolean
  readonly column: number
}

interface Split {
  readonly cells: string[]
  readonly quoted: boolean[]
  /** The position of the row's line end. */
  readonly end: number
}

const TAB = 0x09
const LINE_END = 0x0a
const SPACE = 0x20

const NONE_QUOTED: readonly boolean[] = []

/** How far a row that starts like a comment is searched for its closing quote. */
const LABELLED_ROW_REACH = 1 << 14

/** A doubled quote closes nothing. It is -1 if no other follows. */
function findClosingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1)
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2)
  return at
}

function countLineEnds(text: string): number {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++
  return count
}

/** Gives the rows of some whole lines, one at a time. Empty lines give none. */
export class Tokenizer {
  /** The position and the line at which the next row starts. */
  at = 0
  line: number
  /** Why the rows ended before the text did, unless they only wait for more. */
  fault: FormatError | undefined
  readonly #operation: string
  readonly #text: string
  readonly #delimiter: string
  readonly #settings: Settings
  readonly #limit: RowLimit
  readonly #isLast: boolean

  constructor(
    operation: string,
    text: string,
    delimiter: string,
    settings: Settings,
    line = 1,
    isLast = true,
  ) {
    this.#operation = operation
    this.#text = text
    this.#delimiter = delimiter
    this.#settings = settings
    this.#limit = rowLimit(operation, settings)
    this.#isLast = isLast
    this.line = line
  }

  next(): Row | undefined {
    for (; this.#text[this.at] === '\n'; this.at++) this.line++
    const lineEnd = this.#text.indexOf('\n', this.at)
    if (lineEnd < 0) return undefined
    const text = this.#text.slice(this.at, lineEnd)
    if (text.length > this.#limit.length) throw this.#limit.error()
    if (!text.includes('"')) return this.#take(text, this.#splitUnquoted(text), NONE_QUOTED, lineEnd)
    if (isComment(text, this.#settings)) return this.#nextComment(text, lineEnd)

    const rest = this.#text.slice(this.at, this.at + this.#limit.length + 1)
    const split = this.#split(rest)
    if ('cells' in split) return this.#take(text, split.cells, split.quoted, this.at + split.end)
    if (split.isOpen && rest.length > this.#limit.length) throw this.#limit.error()
    if (this.#isLast || !split.isOpen) this.fault = this.#errorOf(split, text)
    return undefined
  }

  /** A comment ends with its line. Only a row with a label such as `#1` may go on, and not into a comment. */
  #nextComment(text: string, lineEnd: number): Row | undefined {
    let split = this.#split(`${text}\n`)
    if ('isOpen' in split && split.isOpen && isLabelLike(text, this.#settings)) {
      const reach = this.#text.slice(this.at, this.at + LABELLED_ROW_REACH)
      if (!this.#isLast && reach.length < LABELLED_ROW_REACH) return undefined
      const longer = this.#split(reach)
      const [, ...more] = 'cells' in longer ? reach.slice(0, longer.end).split('\n') : []
      if (!more.some((line) => isComment(line, this.#settings))) split = longer
    }
    if ('cells' in split) return this.#take(text, split.cells, split.quoted, this.at + split.end)
    return this.#take(text, [text], NONE_QUOTED, lineEnd)
  }

  #take(text: string, cells: string[], quoted: readonly boolean[], end: number): Row {
    if (cells.length > this.#limit.cells) throw this.#limit.error()
    const { line } = this
    const lastLine =
      end === this.at + text.length ? line : line + countLineEnds(this.#text.slice(this.at, end))
    this.at = end + 1
    this.line = lastLine + 1
    return { cells, quoted, line, lastLine, text }
  }

  #splitUnquoted(line: string): string[] {
    const most = this.#limit.cells + 1
    return this.#delimiter === ' ' ? line.trim().split(/[ \t]+/, most) : line.split(this.#delimiter, most)
  }

  /** Splits the row at the start of `text`. */
  #split(text: string): Split | Fault {
    const isSpaced = this.#delimiter === ' '
    const cells: string[] = []
    const quoted: boolean[] = []
    const lineEnd = text.indexOf('\n')
    const lastQuote = isSpaced || lineEnd < 0 ? Infinity : text.lastIndexOf('"', lineEnd)
    for (let start = 0; ; ) {
      // Often only a label is quoted, and the engine splits the rest faster than this loop does.
      if (start > lastQuote && start <= lineEnd) {
        return { cells: cells.concat(this.#splitUnquoted(text.slice(start, lineEnd))), quoted, end: lineEnd }
      }
      const opening = this.#skipPadding(text, start)
      if (isSpaced && text[opening] === '\n') return { cells, quoted, end: opening }
      const column = cells.length + 1
      const isQuoted = text[opening] === '"'
      let end: number
      if (isQuoted) {
        const closing = findClosingQuote(text, opening)
        if (closing < 0) return { isOpen: true, column }
        const cell = text.slice(opening + 1, closing)
        cells.push(cell.includes('"') ? cell.replaceAll('""', '"') : cell)
        end = isSpaced ? closing + 1 : this.#skipPadding(text, closing + 1)
        if (this.#findCellEnd(text, end) > end) return { isOpen: false, column }
      } else {
        end = this.#findCellEnd(text, opening)
        cells.push(text.slice(isSpaced ? opening : start, end))
      }
      quoted.push(isQuoted)
      if (end === text.length) return { isOpen: true, column }
      if (text.charCodeAt(end) === LINE_END || cells.length > this.#limit.cells) return { cells, quoted, end }
      start = end + this.#delimiter.length
    }
  }

  /** Passes over spaces and tabs that are not themselves the delimiter. */
  #skipPadding(text: string, from: number): number {
    const delimiter = this.#delimiter
    let at = from
    while (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === TAB) {
      if (delimiter !== ' ' && text.startsWith(delimiter, at)) break
      at++
    }
    return at
  }

  /** The position of the next delimiter or line end, or else the length of the text. */
  #findCellEnd(text: string, from: number): number {
    const delimiter = this.#delimiter
    const first = delimiter.charCodeAt(0)
    const other = delimiter === ' ' ? TAB : LINE_END
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code === LINE_END || code === other) return at
      if (code === first && (delimiter.length === 1 || text.startsWith(delimiter, at))) return at
    }
    return text.length
  }

  #errorOf({ isOpen, column }: Fault, text: string): FormatError {
    const expected = isOpen ? 'a closing quote' : 'each quote inside a quoted cell to be doubled'
    return new FormatError(this.#operation, expected, quote(text), { line: this.line, column, ...SKIP_LINE })
  }
}
