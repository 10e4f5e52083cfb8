import { ArgumentError, checkSize, type Mat, type Tuple } from '@shapewise/dim'
import { expectationOf, type LimitOptions } from '../shape.js'
import type { Annotated, Stated } from '../stated.js'

/** What `cols` takes: a width, a name for the width, or the names of the columns to read. */
export type ColumnChoice = number | string | readonly string[]

/** How to read delimited text. Whatever is left out is worked out from the file. */
export interface CsvOptions<R extends number | string = number, C extends ColumnChoice = number>
  extends LimitOptions,
    Annotated {
  /** The number of rows to insist on, or a name for the number that the file has. */
  readonly rows?: Stated<R> | undefined
  /** The same for the numeric columns, or the names of the columns to read, in the order wanted. */
  readonly cols?: Stated<C> | undefined
  /** The text between cells. A space stands for any run of spaces and tabs. */
  readonly delimiter?: string | undefined
  /** The decimal mark. The other one may then separate thousands. */
  readonly decimal?: '.' | ',' | undefined
  /** Whether the first row of the table holds names. */
  readonly header?: boolean | undefined
  /** Whether the first column labels the rows, as the index that pandas and R write does, and is not data. */
  readonly index?: boolean | undefined
  /** The code page of bytes that have no byte-order mark: any label that `TextDecoder` knows. */
  readonly encoding?: string | undefined
  /** What starts a comment line, or `false` for nothing. By default `#`, `%` and `//` do. */
  readonly comment?: string | false | undefined
  /** Lines to pass over: how many at the top, or a list of line numbers counted from 1. */
  readonly skipLines?: number | readonly number[] | undefined
  /** Columns to keep as text, by name or by position counted from 1. */
  readonly textColumns?: readonly (string | number)[] | undefined
  /** The value of a missing cell, or `'error'` to refuse one. The default is NaN. */
  readonly missing?: number | 'error' | undefined
  /** More spellings of a missing cell, such as `'-999'`. */
  readonly missingMarkers?: readonly string[] | undefined
  /** What to do with a row that may be a total. By default it is left out if its label and its sums agree. */
  readonly totals?: 'keep' | 'skip' | undefined
}

/** A column that holds text, and so is not in the matrix. */
export interface TextColumn<R extends number = number> {
  readonly name: string
  /** One for each row of the matrix. */
  readonly values: Tuple<string, R>
}

/** A line that is not part of the table, such as a title or a comment. */
export interface SkippedLine {
  /** Counted from 1. */
  readonly line: number
  readonly text: string
}

/** Everything that delimited text held. */
export interface CsvTable<R extends number = number, C extends number = number> {
  /** The numeric columns, in a `Float64Array`. */
  readonly matrix: Mat<R, C>
  /** Their names. One that has none is `column 3`, by its position in the file. */
  readonly columns: Tuple<string, C>
  readonly textColumns: readonly TextColumn<R>[]
  /** The names of a numeric index, of columns that a list in `cols` left out, and of empty ones at the edges. */
  readonly skippedColumns: readonly string[]
  /** Titles, comments, totals and footnotes. Empty lines, and those that `skipLines` names, are not listed. */
  readonly skippedLines: readonly SkippedLine[]
  /** How many cells of the matrix were missing. */
  readonly missingCount: number
  readonly header: boolean
  readonly delimiter: string
  readonly decimal: '.' | ','
}

/** The options, once the sizes in their types have done their work. */
export interface Settings extends Omit<CsvOptions, 'rows' | 'cols'> {
  readonly rows?: number | string | undefined
  readonly cols?: ColumnChoice | undefined
}

function isListOf(value: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.every(isItem)
}

const isString = (value: unknown): boolean => typeof value === 'string'
const isPosition = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) > 0

export function checkCsvOptions(operation: string, options: Settings): void {
  const isNamed = isListOf(options.cols, isString)
  expectationOf(operation, isNamed ? { ...options, cols: undefined } : options)
  const check = (name: keyof Settings, expected: string, isValid: (value: unknown) => boolean): void => {
    if (options[name] !== undefined && !isValid(options[name])) {
      throw new ArgumentError(operation, `${name} to be ${expected}`, options[name])
    }
  }
  check('delimiter', 'text with no quote or line end', (v) => isString(v) && /^[^"\r\n\ufeff]+$/.test(`${v}`))
  check('decimal', "'.' or ','", (v) => v === '.' || v === ',')
  check('header', 'true or false', (v) => typeof v === 'boolean')
  check('index', 'true or false', (v) => typeof v === 'boolean')
  check('encoding', 'a label', isString)
  check('comment', 'some text or false', (v) => v === false || (isString(v) && v !== ''))
  check('textColumns', 'names or positions from 1', (v) => isListOf(v, (x) => isString(x) || isPosition(x)))
  check('missing', "a number or 'error'", (v) => typeof v === 'number' || v === 'error')
  check('missingMarkers', 'a list of strings', (v) => isListOf(v, isString))
  check('totals', "'keep' or 'skip'", (v) => v === 'keep' || v === 'skip')
  if (typeof options.skipLines === 'number') checkSize(operation, options.skipLines)
  else check('skipLines', 'a count or line numbers from 1', (v) => isListOf(v, isPosition))
}
