import { judge, usualWidth, withoutRemarks } from './cells.js'
import type { Settings } from './options.js'
import { tokenize } from './tokenize.js'

/** In the order that settles a tie: the rarer a character is inside a cell, the more it means. */
const CANDIDATES = ['\t', ';', '|', ',', ' ']

/** How much more a delimiter counts when it also splits a row of names to the same width. */
const HEADER_WEIGHT = 3

interface Trial {
  readonly delimiter: string
  readonly width: number
  readonly score: number
  /** Every row that holds a number has that width. */
  readonly isEven: boolean
}

/** Scores a delimiter by the digits that end up in numbers: `1,5;2,5` has four with `;` and two with `,`. */
function attempt(sample: string, delimiter: string, settings: Settings): Trial {
  const judged = tokenize(sample, delimiter, 1).rows.map((row) => judge(row, settings))
  const rows = withoutRemarks(judged, settings)
  const width = usualWidth(rows)
  let digits = 0
  for (const { cells, kinds } of rows) {
    if (cells.length !== width) continue
    // Spaces split any sentence or date, so they do not count where they leave other delimiters behind.
    if (delimiter === ' ' && cells.some((cell, i) => kinds[i] === 'text' && /[,;|]/.test(cell))) continue
    for (const [i, cell] of cells.entries())
      if (kinds[i] === 'number') digits += cell.replace(/\D/g, '').length
  }
  const hasHeader = width > 1 && rows.find((row) => row.cells.length === width)?.numbers === 0
  const isEven = rows.every((row) => row.numbers === 0 || row.cells.length === width)
  return { delimiter, width, score: digits * (hasHeader ? HEADER_WEIGHT : 1), isEven }
}

/** The delimiter under which the sample reads best as a table of numbers. */
export function detectDelimiter(sample: string, settings: Settings): string {
  // A single column is still split, so that a row with a second cell is noticed.
  const fallback = settings.decimal === ',' ? ';' : ','
  const trials = CANDIDATES.filter((delimiter) => delimiter === fallback || sample.includes(delimiter))
    .map((delimiter) => attempt(sample, delimiter, settings))
    .filter(({ delimiter, width }) => width > 1 || delimiter === fallback)
  const hasEvenTabs = trials.some(({ delimiter, isEven, score }) => delimiter === '\t' && isEven && score > 0)
  const [best] = trials
    .filter(({ delimiter }) => !(delimiter === ' ' && hasEvenTabs))
    .sort((a, b) => b.score - a.score)
  return best.delimiter
}
