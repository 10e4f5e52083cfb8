// Weighs whether a first row that holds numbers is names, as in `country,2020,2021`, or data.
// Each sign that sets it apart from the rows below adds to its weight.
import { countsRows, isInteger, isYear, type JudgedRow } from '../cells.js'
import { isMargin, isTotal } from '../total-labels.js'
import { isSteady, SERIES, type Series } from './series.js'

/** Below this weight the row is data. At it the file has two readings, and above it the row is names. */
const DOUBT = 2

/** The start of a wide row says as much as all of it. */
const COLUMNS_WEIGHED = 256

export type Verdict = 'names' | 'data' | 'either'

/** The row, the rows of data below it, and the positions at which it has numbers above numbers. */
interface Case {
  readonly row: JudgedRow
  readonly below: readonly JudgedRow[]
  readonly positions: readonly number[]
}

/** Only a bare integer is a year or a count, so any other cell is NaN here. */
function integersOf({ cells }: JudgedRow, positions: readonly number[]): number[] {
  return positions.map((j) => (isInteger(cells[j]) ? Number(cells[j]) : Number.NaN))
}

function numbersBelow({ below, positions }: Case): string[] {
  return below.flatMap(({ cells, kinds }) =>
    positions.filter((j) => kinds[j] === 'number').map((j) => cells[j]),
  )
}

function isMostly<T>(items: readonly T[], isSo: (item: T) => boolean): boolean {
  return items.length > 0 && 2 * items.filter(isSo).length >= items.length
}

/** Whether each column goes on from the row in equal steps, as in `Oslo,0` above `Lima,1` and `Bonn,2`. */
function startsColumns({ row, below, positions }: Case): boolean {
  const rows = [row, ...below].map((each) => integersOf(each, positions))
  return below.length > 1 && positions.every((_, k) => isSteady(rows.map((values) => values[k])))
}

/** The series that the row runs in, unless the rows below do too, or go on from it. */
function seriesOf(found: Case): Series | undefined {
  const { row, below, positions } = found
  const values = integersOf(row, positions)
  const series = SERIES.find(({ fits }) => fits(values))
  if (!series || values.length === 0) return undefined
  if (series.kind === 'count' && row.cells[0] === '') return series
  if (isMostly(below, (other) => series.fits(integersOf(other, positions)))) return undefined
  if (startsColumns(found)) return undefined
  if (below.length === 0) return series.weight > DOUBT && values[1] > values[0] ? series : undefined
  if (series.kind === 'years' && series.weight <= DOUBT && weighScale(found) < 0) return undefined
  if (!series.isCommon) return series
  const sizes = numbersBelow(found).map((cell) => Number.parseFloat(cell))
  const [min, max] = [
    sizes.reduce((a, b) => Math.min(a, b), Infinity),
    sizes.reduce((a, b) => Math.max(a, b), -Infinity),
  ]
  return isMostly(values, (value) => value > 2 * max || 2 * value < min) ? series : undefined
}

/** Years count for less above numbers that could be years, and for more above numbers of another size. */
function weighScale(found: Case): number {
  const numbers = numbersBelow(found)
  if (isMostly(numbers, (cell) => isYear(Number(cell)))) return -1
  const reach = found.positions.length > 1 ? 2 : 10
  const isNear = (cell: string): boolean => {
    const size = Number.parseFloat(cell)
    return size >= 2000 / reach && size < 2000 * reach
  }
  return isMostly(numbers, isNear) ? 0 : 1
}

/** Integers stand out above numbers that all have decimals, and a count the more so above a `4.0` of pandas. */
function weighDecimals(found: Case, { kind }: Series): number {
  const numbers = numbersBelow(found)
  if (numbers.length < 2 || !numbers.every((cell) => /[.,]\d/.test(cell))) return 0
  return kind === 'count' && numbers.some((cell) => /[.,]0$/.test(cell)) ? 2 : 1
}

/** Such as `a9` for `run12` and `Aa` for `Oslo`. */
function shapeOf(label: string): string {
  return label
    .trim()
    .replace(/\p{Ll}+/gu, 'a')
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/\d+/g, '9')
}

/** What the first cell says: 2 if it is plainly no label like those below, 1 if it seems not, -1 if it is one. */
function weighCorner({ row, below }: Case, isLabelled: boolean, hasSeries: boolean): number {
  const corner = row.cells[0].trim()
  const labels = below.map(({ cells }) => cells[0].trim())
  if (labels.length === 0 || labels.includes('')) return 0
  if (corner === '')
    return isLabelled || countsRows(below, 0) || (hasSeries && labels.every(isInteger)) ? 2 : 0
  if (!isLabelled || !hasSeries) return 0

  const shapes = new Set(labels.map(shapeOf))
  const [shape] = shapes
  if (shapes.has(shapeOf(corner)) && /\d/.test(corner)) return -1
  if (/\p{L}/u.test(corner) && labels.every((label) => /^\d/.test(label) && !/\p{L}{2}/u.test(label)))
    return 2
  if (labels.length < 2) return 0
  if (shapes.size === 1 && shape !== shapeOf(corner)) return 1
  const isInOrder = labels.every((label, i) => i === 0 || labels[i - 1] <= label)
  return isInOrder ? (corner > labels[0] ? 1 : -1) : 0
}

/** Words above numbers are names or mistakes. Several different words, or a "Total" at the end, are names. */
function weighWords(row: JudgedRow, isNumeric: readonly boolean[]): number {
  const words = row.cells.filter((_, j) => isNumeric[j] && row.kinds[j] === 'text')
  if (words.length === 0) return 0
  const last = row.cells.at(-1) ?? ''
  const areMany = new Set(words).size > Math.max(2, row.numbers) && row.kinds[0] !== 'number'
  const isNames = areMany || isTotal(last) || isMargin(last)
  return isNames ? DOUBT + 1 : DOUBT
}

/** R, like our own writer, quotes names and not numbers. A comma needs its quotes, so they say nothing. */
function isQuotedAlone({ row, below, positions }: Case): boolean {
  const isFreelyQuoted = ({ quoted, cells, kinds }: JudgedRow, j: number): boolean =>
    quoted[j] && kinds[j] === 'number' && !cells[j].includes(',')
  return (
    positions.every((j) => row.quoted[j]) &&
    positions.some((j) => isFreelyQuoted(row, j)) &&
    below.some(({ quoted }) => positions.some((j) => !quoted[j])) &&
    !below.some((other) => positions.some((j) => isFreelyQuoted(other, j)))
  )
}

/** With nothing but numbers in the row, only years, or the count that pandas writes, can be names. */
function weighBareNumbers(found: Case, series: Series | undefined): number {
  const values = integersOf(found.row, found.positions)
  if (!series || values.length < 2 || found.below.length === 0) return 0
  if (series.kind !== 'years')
    return series.kind === 'count' && weighDecimals(found, series) === 2 ? values.length : 0
  if (found.below[0].cells.some((cell) => isYear(Number(cell)))) return 0
  return series === SERIES[0] ? DOUBT + 1 : Math.min(DOUBT, series.weight - 1 + weighScale(found))
}

function weigh(found: Case, isNumeric: readonly boolean[]): number {
  const { row } = found
  if (isQuotedAlone(found)) return DOUBT + 1
  const series = seriesOf(found)
  if (row.kinds[0] === 'number' && !row.kinds.includes('text')) return weighBareNumbers(found, series)

  const words = weighWords(row, isNumeric)
  const corner = weighCorner(found, !isNumeric[0], series !== undefined)
  if (!series) return words + corner
  const isYears = series.kind === 'years'
  const weight = words + series.weight + (isYears ? weighScale(found) : weighDecimals(found, series))
  // Years above years have only their order to set them apart, which is too little unless the label stands out.
  if (isYears && words === 0 && corner <= 0 && weighScale(found) < 0) return Math.min(DOUBT, weight + corner)
  // Otherwise the look of a label is a weak sign. It never makes names, and does not unmake a row of years.
  if (corner === 1 || (corner === -1 && isYears))
    return weight > DOUBT ? weight : Math.min(DOUBT, weight + corner)
  return weight + corner
}

/** @param below The rows of the same width that follow it and hold numbers. */
export function weighFirstRow(
  row: JudgedRow,
  below: readonly JudgedRow[],
  isNumeric: readonly boolean[],
): Verdict {
  const positions = isNumeric
    .slice(0, COLUMNS_WEIGHED)
    .flatMap((isSo, j) => (isSo && row.kinds[j] === 'number' ? [j] : []))
  const weight = weigh({ row, below, positions }, isNumeric)
  return weight > DOUBT ? 'names' : weight < DOUBT ? 'data' : 'either'
}
