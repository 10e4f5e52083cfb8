// The start of a file, from which its layout is judged. All text here is whole lines, each ended by `\n`.
import type { FormatError } from '../../errors.js'
import { isEmpty, type JudgedRow, judge } from '../cells.js'
import { isComment, isLabelLike, isPhraseLike, isRule } from '../comments.js'
import type { Settings } from '../options.js'
import { Tokenizer } from '../tokenize.js'

const MOST_LINES = 1000
const FEWEST_LINES = 20
const ENOUGH_TEXT = 1 << 16

/** Of lines that are each enough text, a few will do, and none is needed after one of nothing but decimals. */
const FEWEST_LONG_LINES = 4

const isOnlyDecimals = (line: string): boolean => line.includes('.') && !/[^-+\d.,;|\seE]/.test(line)

/**
 * The text of the sample, or `undefined` if there is too little to fill it. Comments and blank lines do not
 * count, so that a long preamble does not crowd out the data.
 */
export function sampleText(text: string): string | undefined {
  let lines = 0
  let longLines = 0
  let length = 0
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf('\n', start) + 1
    const line = text.slice(start, end)
    if (/[^\s,;]/.test(line) && !/^(?:#\s|%|\/\/)/.test(line)) {
      lines++
      length += line.length
      if (line.length >= ENOUGH_TEXT) longLines += isOnlyDecimals(line) ? FEWEST_LONG_LINES : 1
    }
    const isEnough = (lines >= FEWEST_LINES && length >= ENOUGH_TEXT) || longLines >= FEWEST_LONG_LINES
    if (isEnough || lines === MOST_LINES) return text.slice(0, end)
    start = end
  }
  return undefined
}

/** The sample as one delimiter splits it, up to the first row whose quotes are wrong. */
export interface Sample {
  readonly delimiter: string
  /** Every row that is not blank. */
  readonly all: readonly JudgedRow[]
  /** Those that are not comments or rules. */
  readonly rows: readonly JudgedRow[]
  readonly fault: FormatError | undefined
}

export function splitSample(operation: string, text: string, delimiter: string, settings: Settings): Sample {
  const tokenizer = new Tokenizer(operation, text, delimiter, settings)
  const all: JudgedRow[] = []
  for (let row = tokenizer.next(); row; row = tokenizer.next()) {
    if (!row.cells.every(isEmpty)) all.push(judge(row, settings))
  }
  const isPlain = ({ text }: JudgedRow): boolean => !isRule(text) && !isComment(text, settings)
  const mayBeData = ({ text, numbers }: JudgedRow): boolean =>
    numbers > 0 && (isLabelLike(text, settings) || (delimiter !== ' ' && isPhraseLike(text, settings)))
  // Where only "comments" hold numbers, they are rows with labels such as `#1`.
  const hasPlainData = all.some((row) => row.numbers > 0 && isPlain(row))
  const rows = all.filter((row) => isPlain(row) || (!hasPlainData && mayBeData(row)))
  return { delimiter, all, rows, fault: tokenizer.fault }
}

/** The rows that have a blank line above them. */
export function rowsAfterGaps({ all }: Sample): JudgedRow[] {
  return all.filter((row, i) => i > 0 && row.line > all[i - 1].lastLine + 1)
}
