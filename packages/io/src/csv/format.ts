// The exact text that `writeCsv` gives to names and numbers. The reader knows our own files by it.
import { formatNumber } from '../text/plain-number.js'
import type { DecimalMark } from '../text/spelled-number.js'
import { isYear, kindOf } from './cells.js'
import { guard } from './formula.js'

export const DELIMITERS = [',', ';', '\t', '|', ' '] as const

export interface Style {
  readonly delimiter: string
  readonly decimal: DecimalMark
  readonly cols: number
}

/** A number that could be taken for thousands. */
const THREE_DECIMALS = /^-?[1-9]\d{0,2}\.\d{3}$/

/** A name that needs no quotes. */
export function isPlainName(name: string): boolean {
  return /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name)
}

/** Names such as `NA` and `inf` are quoted where nothing else would show that the row is names. */
export function formatNames(names: readonly string[], delimiter: string): string {
  const hasWord = names.some((name) => !isPlainName(name) || kindOf(name, {}) === 'text')
  return names
    .map((name) => (hasWord && isPlainName(name) ? name : `"${guard(name).replaceAll('"', '""')}"`))
    .join(delimiter)
}

function withMark(text: string, { delimiter, decimal, cols }: Style): string {
  if (decimal === '.' || !text.includes('.')) return text
  const marked = text.replace('.', ',')
  return delimiter === ',' || cols === 1 ? `"${marked}"` : marked
}

/** Three or more years in a row would read as names at the top of a file, so there the first gets a decimal. */
export function formatNumbers(values: readonly number[], style: Style, isFirstLine: boolean): string {
  const mayBeThousands = style.decimal === ',' || style.delimiter === ';'
  const cells = values.map((value) => {
    const text = formatNumber(value)
    return withMark(mayBeThousands && THREE_DECIMALS.test(text) ? `${text}0` : text, style)
  })
  if (
    isFirstLine &&
    values.length > 2 &&
    values.every((value, j) => isYear(value) && value === values[0] + j)
  ) {
    cells[0] = withMark(`${cells[0]}.0`, style)
  }
  return cells.join(style.delimiter)
}

/** Whether a line is just what {@link formatNumbers} would write for these cells, which are its first. */
export function isFormatted(
  line: string,
  cells: readonly string[],
  style: Style,
  isFirstLine: boolean,
): boolean {
  const values = cells.map((cell) => Number(cell.replace(',', '.')))
  const text = formatNumbers(values, style, isFirstLine)
  return cells.length < style.cols ? line.startsWith(text) : line === text
}
