// Rows that sum up other rows. One is left out when both its label and its numbers say so. Where only one of
// them does, and says so strongly, the file has two readings.
import type { FormatError } from '../../errors.js'
import { isEmpty } from '../cells.js'
import { doubtError } from '../evidence.js'
import type { Columns } from '../layout/columns.js'
import type { Settings } from '../options.js'
import type { Row } from '../tokenize.js'
import { isMargin, isMean, isTotal, mayBeTotal } from '../total-labels.js'
import type { RowStore } from './row-store.js'
import { isAverage, isExactSum, isInRange, isSum, type Summary, Sums } from './sums.js'

/** A row of the store that may have to be taken out again. */
export interface Suspect {
  /** Its index in the store. */
  readonly at: number
  readonly line: number
  readonly text: string
  readonly label: string
  readonly column: number
  /** Whether the label calls it a total. */
  readonly says: 'yes' | 'maybe' | 'no'
  missingCount: number
  /** What is wrong with it as a row of data. */
  error?: FormatError
}

/** Rates and means in a row of totals do not add up, so half of its numbers will do, or under a vaguer label more. */
const HALF = 0.5

const significantDigits = (value: number): number =>
  Math.abs(value)
    .toExponential(9)
    .replace(/0*e.*|\./g, '').length

export class Totals {
  readonly #operation: string
  readonly #settings: Settings
  readonly #columns: Columns
  readonly #store: RowStore
  readonly #sums: Sums
  /** The rows whose labels say that they are, or may be, totals. */
  readonly #labelled: Suspect[] = []
  /** The last row, which is a suspect under any label. */
  #last: Suspect | undefined

  constructor(operation: string, columns: Columns, store: RowStore, settings: Settings) {
    this.#operation = operation
    this.#settings = settings
    this.#columns = columns
    this.#store = store
    this.#sums = new Sums(store, settings.missing)
  }

  /** Looks at the label of the row that is about to be stored. */
  inspect({ cells, line, text }: Row): Suspect {
    const { start, text: texts } = this.#columns
    const sure = isTotal(cells[start] ?? '') ? start : texts.find((j) => isTotal(cells[j] ?? ''))
    const position = sure ?? (texts.length > 0 && isEmpty(cells[start] ?? '') ? texts[0] : start)
    const label = cells[position] ?? ''
    const says = sure !== undefined ? 'yes' : mayBeTotal(label) ? 'maybe' : 'no'
    return { at: this.#store.rows, line, text, label, column: position + 1, says, missingCount: 0 }
  }

  /** Remembers a row that has been stored. */
  note(suspect: Suspect): void {
    if (suspect.says !== 'no') this.#labelled.push(suspect)
    this.#last = suspect
  }

  /** The rows to take out, once all are in the store. */
  settle(): Suspect[] {
    const labelled = this.#labelled
    // A caller who states the number of rows has said whether these are among them.
    const isCounted = this.#settings.rows === this.#store.rows && labelled.every(({ says }) => says !== 'yes')
    const totals = new Set(isCounted ? [] : this.#settleLabelled())
    if (!isCounted && this.#last && this.#isUnlabelledTotal(this.#last)) totals.add(this.#last)
    const faulty = labelled.find((suspect) => suspect.error && !totals.has(suspect))
    if (faulty) throw faulty.error
    return [...totals]
  }

  #settleLabelled(): Suspect[] {
    const labelled = this.#labelled
    const shares = labelled.map((_, k) => this.#shareThatAddsUp(k))
    const agreeing = shares.filter((share) => share > HALF).length
    return labelled.filter((suspect, k) => {
      const addsUp = shares[k] > HALF
      if (suspect.says === 'yes') return shares[k] >= HALF || this.#skipsInDoubt(suspect)
      if (suspect.at === this.#store.rows - 1) return addsUp || (shares[k] > 0 && this.#skipsInDoubt(suspect))
      // Among many rows with such labels, a few add up by chance.
      if (!addsUp || 2 * agreeing < labelled.length) return false
      return agreeing === labelled.length || this.#skipsInDoubt(suspect)
    })
  }

  /** The share of a labelled row's numbers that sum up the rows above it, those below it, or all. */
  #shareThatAddsUp(k: number): number {
    const sums = this.#sums
    const labelled = this.#labelled
    const { rows } = this.#store
    const { at, label } = labelled[k]
    const above = sums.summarize((labelled[k - 1]?.at ?? -1) + 1, at)
    // The margins of pandas are by default means of data that the file does not hold.
    const isOnlyMargin = isMargin(label) && labelled.length === 1 && at === rows - 1 && at > 1
    if (isOnlyMargin && sums.share(at, above, isInRange) === 1) return 1

    const groups = [above, sums.summarize(at + 1, labelled[k + 1]?.at ?? rows)]
    const isLast = k === labelled.length - 1
    // A grand total leaves out the subtotals, but takes in rows whose labels only resemble theirs.
    if (k === 0 || isLast) groups.push(sums.summarize(0, rows, labelled))
    if (isLast) groups.push(sums.summarize(0, at))
    // To repeat a single row is too little to settle anything.
    const weight = (group: Summary[]): number => (group.some(({ count }) => count > 1) ? 1 : HALF / 2)
    return Math.max(...groups.map((group) => weight(group) * sums.share(at, group, isSum)))
  }

  /** A last row under another label needs numbers that add up exactly, and too well for chance. */
  #isUnlabelledTotal(last: Suspect): boolean {
    const { numeric, start } = this.#columns
    if (last.says !== 'no' || last.at !== this.#store.rows - 1 || numeric.includes(start)) return false
    const above = this.#sums.summarize(0, last.at, this.#labelled)
    if (isMean(last.label))
      return this.#sums.share(last.at, above, isAverage) === 1 && this.#skipsInDoubt(last)
    if (this.#sums.share(last.at, above, isExactSum) < 1) return false
    if (isEmpty(last.label) && above.some(({ nonzero }) => nonzero > 1)) return true
    // The sum in 0, 1, 2, 3 is mere counting, and one small sum is often chance, however many columns repeat it.
    const telling = above.filter(
      ({ nonzero, sum, max }) => nonzero > 2 || (nonzero === 2 && 2 * sum !== 3 * max),
    )
    const sums = [...new Set(telling.map(({ sum }) => sum))]
    const isBeyondChance = sums.length > 1 || sums.some((sum) => significantDigits(sum) > 2)
    return isBeyondChance && this.#skipsInDoubt(last)
  }

  /** A row with two readings is left out if the caller has said so, and is otherwise an error. */
  #skipsInDoubt({ text, line, column }: Suspect): true {
    if (this.#settings.totals === 'skip') return true
    throw doubtError(this.#operation, {
      text,
      line,
      column,
      option: 'totals',
      readings: [
        ['a total', "'skip'"],
        ['data', "'keep'"],
      ],
    })
  }
}
