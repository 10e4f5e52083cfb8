import { ArgumentError, type Mat } from '@shapewise/dim'
import { checkExtent, checkWritable, optionsFor } from '../shape.js'
import { DELIMITERS, formatNames, formatNumbers, isFormatted } from './format.js'

/** How to write delimited text. */
export interface CsvWriteOptions<C extends number = number> {
  /** A name for each column, to write as a header. */
  readonly columns?: (readonly string[] & { readonly length: C; readonly 0?: string }) | undefined
  /** The default is a comma, or a semicolon where that is the decimal mark. */
  readonly delimiter?: ',' | ';' | '\t' | '|' | ' ' | undefined
  /** The default is a point. */
  readonly decimal?: '.' | ',' | undefined
}

function checkNames(columns: unknown, cols: number): void {
  if (!Array.isArray(columns)) throw new ArgumentError('writeCsv', 'columns to be a list of names', columns)
  checkExtent('writeCsv', 'column names', cols, columns.length)
  for (const name of columns) {
    if (typeof name !== 'string') throw new ArgumentError('writeCsv', 'a string for each column', name)
  }
}

/**
 * Writes a matrix as delimited text whose numbers and names read back exactly. A name that a spreadsheet would run as a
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
  if (!DELIMITERS.includes(delimiter)) {
    throw new ArgumentError('writeCsv', 'delimiter to be a comma, semicolon, tab, pipe or space', delimiter)
  }

  const lines: string[] = []
  if (columns !== undefined) {
    checkNames(columns, cols)
    const header = formatNames(columns, delimiter)
    // Names such as `1,5` look just like numbers with decimal commas, so a blank line sets them apart.
    const isLikeNumbers = isFormatted(header, columns, { delimiter, decimal: ',', cols }, true)
    lines.push(`${header}\n${isLikeNumbers && cols > 0 ? '\n' : ''}`)
  }
  const style = { delimiter, decimal, cols }
  const values = new Array<number>(cols)
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) values[j] = data[i + j * rows]
    lines.push(`${formatNumbers(values, style, lines.length === 0)}\n`)
  }
  return lines.join('')
}
