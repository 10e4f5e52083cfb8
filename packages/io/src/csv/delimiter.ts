import { type JudgedRow, judge, usualWidth, withoutRemarks } from './cells.js'
import type { Settings } from './options.js'
import { tokenize } from './tokenize.js'

/** In the order that settles a tie: the rarer a character is inside a cell, the more it means. */
const CANDIDATES = ['\t', ';', '|', ',', ' ']

/** How much more a delimiter counts when it also splits a row of names to the same width. */
const HEADER_WEIGHT = 20

/** What a wrong delimiter leaves of two numbers, such as the `5 2` of `1,5 2,5`. */
const FRAGMENTS = /^[-\d.,]+[ ;|\t][-\d., ;|\t]+$/

function hasFragments({ cells, kinds }: JudgedRow): boolean {
  return cells.some((cell, j) => kinds[j] === 'text' && FRAGMENTS.test(cell.trim()))
}

interface Trial {
  readonly delimiter: string
  readonly width: number
  readonly score: number
  readonly hasHeader: boolean
  readonly hasText: boolean
  /** Every row of numbers has the same cells, more than one, and none is made of fragments. */
  readonly isTidy: boolean
}

/** Scores a delimiter by the digits that end up in numbers: `1,5;2,5` has four with `;` and two with `,`. */
function attempt(sample: string, delimiter: string, settings: Settings): Trial {
  const judged = tokenize(sample, delimiter, 1, settings).rows.map((row) => judge(row, settings))
  const rows = withoutRemarks(judged, settings)
  const width = usualWidth(rows)
  let digits = 0
  let hasText = false
  let isTidy = width > 1 && !rows.some(hasFragments)
  for (const { cells, kinds } of rows.filter(({ numbers }) => numbers > 0)) {
    const texts = cells.filter((_, j) => kinds[j] === 'text')
    isTidy &&= cells.length === width
    // Spaces split any sentence or date, so they do not count where they leave other delimiters behind.
    if (cells.length !== width || (delimiter === ' ' && texts.some((cell) => /[,;|]/.test(cell)))) continue
    hasText ||= texts.length > 0
    for (const [j, cell] of cells.entries())
      if (kinds[j] === 'number') digits += cell.replace(/\D/g, '').length
  }
  const hasHeader = width > 1 && rows.find(({ cells }) => cells.length === width)?.numbers === 0
  const score = digits * (hasHeader ? HEADER_WEIGHT : 1)
  return { delimiter, width, score, hasHeader, hasText, isTidy: isTidy && digits > 0 }
}

/** Spaces would take `31 Jan 2024` for three cells, so they yield to a delimiter that makes a tidy table. */
function yields(spaces: Trial, other: Trial): boolean {
  if (other === spaces || !other.isTidy) return false
  return other.delimiter === '\t' || (spaces.hasText && (other.hasHeader || !spaces.hasHeader))
}

/** The delimiter under which the sample reads best as a table of numbers. */
export function detectDelimiter(sample: string, settings: Settings): string {
  // A single column is still split, so that a row with a second cell is noticed.
  const fallback = settings.decimal === ',' ? ';' : ','
  const trials = CANDIDATES.filter((delimiter) => delimiter === fallback || sample.includes(delimiter))
    .map((delimiter) => attempt(sample, delimiter, settings))
    .filter(({ delimiter, width }) => width > 1 || delimiter === fallback)
    // A comma that is the decimal mark separates cells only where names or quotes show it.
    .filter(({ delimiter, hasHeader }) => delimiter !== settings.decimal || hasHeader || sample.includes('"'))
  const [best] = trials
    .filter((trial) => trial.delimiter !== ' ' || !trials.some((other) => yields(trial, other)))
    .sort((a, b) => b.score - a.score || Number(b.width > 1) - Number(a.width > 1))
  return best.delimiter
}
