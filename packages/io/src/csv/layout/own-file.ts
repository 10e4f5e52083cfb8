// A file that is, character for character, what `writeCsv` writes needs no other evidence: its first line is
// numbers or names, whatever those names look like.
import { DELIMITERS, formatNames, isFormatted, isPlainName } from '../format.js'
import { unguard } from '../formula.js'
import type { Settings } from '../options.js'
import { type Row, Tokenizer } from '../tokenize.js'

export interface OwnFile {
  /** It is `undefined` for a single column. */
  readonly delimiter: string | undefined
  readonly names: readonly string[] | undefined
}

/** A long row is judged by this many cells, and the rows by about this much text. */
const CELLS_COMPARED = 64
const TEXT_COMPARED = 1 << 16

function match(operation: string, text: string, delimiter: string, settings: Settings): OwnFile | undefined {
  const tokenizer = new Tokenizer(operation, text, delimiter, settings)
  const first = tokenizer.next()
  if (first?.line !== 1) return undefined
  const cols = first.cells.length
  const bodyStart = tokenizer.at
  const isNumbers = (row: Row, decimal: '.' | ','): boolean =>
    row.cells.length === cols &&
    isFormatted(row.text, row.cells.slice(0, CELLS_COMPARED), { delimiter, decimal, cols }, row === first)

  let decimals = (['.', ','] as const).filter((decimal) => (settings.decimal ?? decimal) === decimal)
  // A blank line follows names that would otherwise pass for numbers.
  const isNamed =
    text[bodyStart] === '\n' ? first.quoted[0] : !decimals.some((mark) => isNumbers(first, mark))
  if (isNamed && !first.cells.every((cell, j) => first.quoted[j] || isPlainName(cell))) return undefined
  const names = isNamed ? first.cells.map(unguard) : undefined
  if (names && `${formatNames(names, delimiter)}\n` !== text.slice(0, bodyStart)) return undefined
  // With a decimal comma, `1,5` is one number unless names or quotes show that the comma separates.
  if (settings.decimal === delimiter && !names && !text.includes('"')) return undefined

  for (let row = names ? tokenizer.next() : first; row; row = tokenizer.next()) {
    decimals = decimals.filter((decimal) => isNumbers(row, decimal))
    if (decimals.length === 0) return undefined
    if (tokenizer.at > bodyStart + TEXT_COMPARED) break
  }
  const isWhole = tokenizer.at >= Math.min(text.length, bodyStart + TEXT_COMPARED)
  return isWhole ? { delimiter: cols > 1 ? delimiter : undefined, names } : undefined
}

/**
 * Recognizes our own file, unless the options say to read it in another way.
 *
 * @param verbatim The sample, and perhaps more, with its line ends as the file has them.
 */
export function recognizeOwnFile(
  operation: string,
  sample: string,
  verbatim: string,
  settings: Settings,
): OwnFile | undefined {
  if (settings.skipLines !== undefined || settings.comment) return undefined
  // A long first line without quotes is plain names or plain numbers, which any reading gets right.
  if (sample.indexOf('\n') > TEXT_COMPARED && !sample.includes('"')) return undefined
  // The sample is shorter by a character for each CRLF, which only a name can hold.
  let { length } = sample
  for (let at = verbatim.indexOf('\r\n'); at >= 0 && at < length; at = verbatim.indexOf('\r\n', at + 2))
    length++
  const text = verbatim.slice(0, length)
  for (const delimiter of DELIMITERS) {
    if (delimiter !== (settings.delimiter ?? delimiter)) continue
    const own = match(operation, text, delimiter, settings)
    if (own) return settings.header === (own.names === undefined) ? undefined : own
  }
  return undefined
}
