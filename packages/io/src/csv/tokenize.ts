import Papa from 'papaparse'
import { FormatError, quote } from '../errors.js'
import { isRemark, mayBeLabel, type Row } from './cells.js'
import type { Settings } from './options.js'

/** A row whose quotes are wrong. */
interface Fault {
  readonly row: Row
  /** The quote may yet be closed by text to come. */
  readonly isOpen: boolean
  /** The text from that row on. */
  readonly rest: string
}

export interface Tokens {
  readonly rows: Row[]
  readonly fault?: Fault
  /** The line after the last of `rows`. */
  readonly nextLine: number
}

/** Mends what papaparse would take literally. No line is added or removed. */
function prepare(text: string, delimiter: string): string {
  if (delimiter === ' ') return text.replaceAll('\t', ' ')
  if (!text.includes(' "')) return text
  // In `a, "b, c"` the space would make the quote part of the cell.
  return text.replace(/ +("(?!"))?/g, (match, opening, at: number) =>
    opening && (at === 0 || text[at - 1] === '\n' || text.endsWith(delimiter, at)) ? opening : match,
  )
}

function countLineEnds(cells: readonly string[]): number {
  return cells.reduce((total, cell) => total + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 0)
}

function split(text: string, delimiter: string, firstLine: number): Tokens {
  const { data, errors } = Papa.parse<string[]>(prepare(text, delimiter), {
    delimiter,
    newline: '\n',
    fastMode: false,
  })
  const lines = text.split('\n')
  const hasQuotes = text.includes('"')
  const [error] = errors
  const rows: Row[] = []
  let index = 0
  const rowOf = (cells: string[]): Row => ({
    cells: delimiter === ' ' ? cells.filter((cell) => cell !== '') : cells,
    line: firstLine + index,
    text: lines[index],
  })
  // After the last line end, papaparse sees one more, empty row.
  const whole = error?.row ?? data.length - 1
  for (let i = 0; i < whole; i++) {
    rows.push(rowOf(data[i]))
    index += hasQuotes ? 1 + countLineEnds(data[i]) : 1
  }
  const nextLine = firstLine + index
  if (!error) return { rows, nextLine }
  const rest = lines.slice(index).join('\n')
  return { rows, nextLine, fault: { row: rowOf(data[whole]), isOpen: error.code === 'MissingQuotes', rest } }
}

/** Splits whole lines into rows of cells, up to the first row whose quotes are wrong, comments aside. */
export function tokenize(text: string, delimiter: string, firstLine: number, settings: Settings): Tokens {
  const runs: Row[][] = []
  let tokens = split(text, delimiter, firstLine)
  while (tokens.fault && isRemark(tokens.fault.row, settings) && !mayBeLabel(tokens.fault.row, settings)) {
    const { row, rest } = tokens.fault
    runs.push(tokens.rows, [{ ...row, cells: [row.text] }])
    tokens = split(rest.slice(row.text.length + 1), delimiter, row.line + 1)
  }
  return runs.length === 0 ? tokens : { ...tokens, rows: [...runs, tokens.rows].flat() }
}

export function quoteError(operation: string, { row, isOpen }: Fault): FormatError {
  const expected = isOpen ? 'a closing quote' : 'each quote inside a quoted cell to be doubled'
  return new FormatError(operation, expected, quote(row.text), {
    line: row.line,
    column: isOpen ? row.cells.length : undefined,
    option: 'skipLines',
    advice: 'if the line is not data, list it in skipLines',
  })
}
