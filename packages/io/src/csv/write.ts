import { ArgumentError, type Mat } from '@shapewise/dim'
import { checkExtent, checkWritable, optionsFor } from '../shape.js'
import { formatNumber } from '../text/plain-number.js'
import { guard } from './formula.js'

/** How to write delimited text. */
export interface CsvWriteOptions<C extends number = number> {
  /** A name for each column, to write as a header. */
  readonly columns?: (readonly string[] & { readonly length: C; readonly 0?: string }) | undefined
  /** The default is a comma, or a semicolon where that is the decimal mark. */
  readonly delimiter?: ',' | ';' | '\t' | '|' | ' ' | undefined
  /** The default is a point. */
  readonly decimal?: '.' | ',' | undefined
}

/** A number that could be taken for thousands. */
const THREE_DECIMALS = /^-?[1-9]\d{0,2}\.\d{3}$/

function formatName(name: unknown): string {
  if (typeof name !== 'string') throw new ArgumentError('writeCsv', 'a string for each column', name)
  const text = guard(name)
  return /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(text) ? text : `"${text.replaceAll('"', '""')}"`
}

/**
 * Writes a matrix as delimited text that reads back exactly. A name that a spreadsheet would run as a
 * formula gets an apostrophe before it, which {@link readCsv} takes off again.
 *
 * @throws {@link DimensionError} unless there is one name for each column.
 * @example
 * ```ts
 * import { readCsv, writeCsv } from '@shapewise/io'
 *
 * const { matrix } = readCsv('1 2\n3 4.5', { cols: 2 })
 * writeCsv(matrix, { columns: ['x', 'y'] }) // 'x,y\n1,2\n3,4.5\n'
 * ```
 */
export function writeCsv<R extends number, C extends number>(
  matrix: Mat<R, C>,
  options: CsvWriteOptions<NoInfer<C>> = {},
): string {
  checkWritable('writeCsv', matrix)
  const { rows, cols, data } = matrix
  const { columns, decimal = '.', delimiter = decimal === ',' ? ';' : ',' } = optionsFor('writeCsv', options)
  if (decimal !== '.' && decimal !== ',')
    throw new ArgumentError('writeCsv', "decimal to be '.' or ','", decimal)
  if (![',', ';', '\t', '|', ' '].includes(delimiter)) {
    throw new ArgumentError('writeCsv', 'delimiter to be a comma, semicolon, tab, pipe or space', delimiter)
  }

  const formatCell = (value: number): string => {
    let text = formatNumber(value)
    if ((decimal === ',' || delimiter === ';') && THREE_DECIMALS.test(text)) text += '0'
    if (decimal === '.' || !text.includes('.')) return text
    text = text.replace('.', ',')
    return delimiter === ',' || cols === 1 ? `"${text}"` : text
  }

  const lines: string[] = []
  if (columns !== undefined) {
    if (!Array.isArray(columns)) throw new ArgumentError('writeCsv', 'columns to be a list of names', columns)
    checkExtent('writeCsv', 'column names', cols, columns.length)
    lines.push(`${Array.from(columns, formatName).join(delimiter)}\n`)
  }
  const cells = new Array<string>(cols)
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) cells[j] = formatCell(data[i + j * rows])
    lines.push(`${cells.join(delimiter)}\n`)
  }
  return lines.join('')
}
