import { isAnnounced } from '../body/foot.js'
import { type JudgedRow, usualWidth } from '../cells.js'
import type { Settings } from '../options.js'
import { type Sample, splitSample } from './sample.js'

/** In the order that settles a tie: the rarer a character is inside a cell, the more it means. */
const CANDIDATES = ['\t', ';', '|', ',', ' ']

/** How much more a delimiter counts when it also splits a row of names to the same width. */
const HEADER_WEIGHT = 20

/** What a wrong delimiter leaves of two numbers, such as the `5 2` of `1,5 2,5`. */
const FRAGMENTS = /^[-\d.,]+[ ;|\t][-\d., ;|\t]+$/

function hasFragments({ cells, kinds }: JudgedRow): boolean {
  return cells.some((cell, j) => kinds[j] === 'text' && FRAGMENTS.test(cell.trim()))
}

function countDigits(cell: string): number {
  let digits = 0
  for (let i = 0; i < cell.length; i++) if (cell[i] >= '0' && cell[i] <= '9') digits++
  return digits
}

interface Trial {
  readonly sample: Sample
  readonly delimiter: string
  readonly width: number
  readonly score: number
  readonly hasHeader: boolean
  readonly hasText: boolean
  /** Every row of numbers has the same cells, more than one, and none is made of fragments. */
  readonly isTidy: boolean
}

/** Scores a delimiter by the digits that end up in numbers: `1,5;2,5` has four with `;` and two with `,`. */
function attempt(sample: Sample): Trial {
  const { delimiter } = sample
  const rows = sample.rows.filter((row) => !isAnnounced(row))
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
    for (let j = 0; j < width; j++) if (kinds[j] === 'number') digits += countDigits(cells[j])
  }
  const hasHeader = width > 1 && rows.find(({ cells }) => cells.length === width)?.numbers === 0
  const score = digits * (hasHeader ? HEADER_WEIGHT : 1)
  return { sample, delimiter, width, score, hasHeader, hasText, isTidy: isTidy && digits > 0 }
}

/** Spaces would take `31 Jan 2024` for three cells, so they yield to a delimiter that makes a tidy table. */
function yields(spaces: Trial, other: Trial): boolean {
  if (other === spaces || !other.isTidy) return false
  return other.delimiter === '\t' || (spaces.hasText && (other.hasHeader || !spaces.hasHeader))
}

/** What splits a single column, so that a row with a second cell is noticed. */
export function fallbackDelimiter({ decimal }: Settings): string {
  return decimal === ',' ? ';' : ','
}

/** The sample, split by the delimiter under which it reads best as a table of numbers. */
export function splitBest(operation: string, text: string, settings: Settings): Sample {
  const fallback = fallbackDelimiter(settings)
  const trials = CANDIDATES.filter((delimiter) => delimiter === fallback || text.includes(delimiter))
    .map((delimiter) => attempt(splitSample(operation, text, delimiter, settings)))
    .filter(({ delimiter, width }) => width > 1 || delimiter === fallback)
    // A comma that is the decimal mark separates cells only where names or quotes show it.
    .filter(({ delimiter, hasHeader }) => delimiter !== settings.decimal || hasHeader || text.includes('"'))
  const [best] = trials
    .filter((trial) => trial.delimiter !== ' ' || !trials.some((other) => yields(trial, other)))
    .sort((a, b) => b.score - a.score || Number(b.width > 1) - Number(a.width > 1))
  return best.sample
}
