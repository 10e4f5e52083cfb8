// Notes below the table. A row that looks like one is held back: if data follows, it was no footnote.
import { filledCells, type JudgedRow, judge, kindOf } from '../cells.js'
import type { Columns } from '../layout/columns.js'
import type { Settings } from '../options.js'
import type { Row } from '../tokenize.js'

/** How a note announces itself: a word such as `Source:`, a copyright sign, or the `(2 rows)` of an SQL shell. */
const ANNOUNCEMENT =
  /^[\s"]*(?:(?:(?:data )?sources?|(?:foot)?notes?|quellen?|stand|fuentes?|font[ei]|notas?|bron|källa|kilde)\s*:|©|\(c\)|copyright\b|\(\d+ \p{L}+(?: \p{L}+)?\))/iu

/** Prose that a comma splits into a label and a number, such as `Updated: May 3, 2024`. */
const DATED_PROSE = /^[^,]*(?::|\p{L} \S+ \S)[^,]*, (?:19|20)\d\d$/u

/** A label that reads as prose: it has a footnote's mark, a colon after its first words, or a sentence's end. */
const PROSE = /^\s*(?:[*†¹²³]|[[(]\w[\])] |\d\) |[\p{L} ]+: )|(?:\S+ ){3}\S+\.\s*$/u

/** Numbers after another delimiter, which show a row of data that was split in the wrong way. */
const OTHER_CELLS = /[,;|\t]-?\d[^\p{L}]*$/u

const LONGEST_PROSE = 500

/** More rows than this are not a footnote. */
const MOST_ROWS = 1000

function isDatedProse(text: string): boolean {
  return text.at(-5) === ' ' && text.length < LONGEST_PROSE && DATED_PROSE.test(text)
}

export function isAnnounced({ text }: Row): boolean {
  return ANNOUNCEMENT.test(text) || isDatedProse(text)
}

export class Foot {
  readonly #columns: Columns
  readonly #settings: Settings
  #held: Row[] = []
  /** Whether a gap or an announcement has set the held rows apart from the table. */
  #isApart = false

  constructor(columns: Columns, settings: Settings) {
    this.#columns = columns
    this.#settings = settings
  }

  get isEmpty(): boolean {
    return this.#held.length === 0
  }

  /** Holds the row back if it may be a footnote, and says whether it did. */
  hold(row: Row, isAfterGap: boolean): boolean {
    const { numeric, names, hasAnnouncedLabels } = this.#columns
    const isNumber = (j: number): boolean => kindOf(row.cells[j], this.#settings) === 'number'
    const hasData = row.cells.length === names.length && numeric.some(isNumber)
    // A label such as `Copyright` announces nothing if it has its numbers.
    const announces = !hasAnnouncedLabels && (hasData ? isDatedProse(row.text) : isAnnounced(row))
    const isApart = this.#isApart || isAfterGap || announces
    if (hasData && !isApart) return false
    if (this.#held.length === MOST_ROWS) return false
    if (!announces && !this.#isNote(judge(row, this.#settings), isApart)) return false
    this.#held.push(row)
    this.#isApart = isApart
    return true
  }

  /** Gives up the rows that were held. */
  release(): Row[] {
    const held = this.#held
    this.#held = []
    this.#isApart = false
    return held
  }

  #isNote(row: JudgedRow, isApart: boolean): boolean {
    const { cells, kinds, numbers } = row
    const { numeric, names } = this.#columns
    const words = cells.filter((cell, j) => kinds[j] === 'text' && /\p{L}{2}/u.test(cell))
    if (words.length === 0 || numbers > words.length || words.some((cell) => OTHER_CELLS.test(cell)))
      return false
    const isFullWidth = cells.length === names.length
    const isUnderHeading = isApart && !this.isEmpty
    // A row that starts with a number is data, unless it is a numbered note: `1,"Figures are rounded."`.
    if (kinds[0] === 'number')
      return isUnderHeading && numbers === 1 && !(isFullWidth && !numeric.includes(1))
    // So is a label and a number. Where the table has no labels, the number is part of a sentence.
    if (numeric.some((j) => kinds[j] === 'number')) {
      return !isFullWidth && (isUnderHeading || (numeric.includes(0) && words.length > numbers))
    }
    if (isApart || !isFullWidth) return true
    // With as many cells as the table, it must be alone on its line, and be prose or stand where a number should.
    return (
      filledCells(row).length === 1 && (PROSE.test(cells[0]) || (names.length > 1 && numeric.includes(0)))
    )
  }
}
