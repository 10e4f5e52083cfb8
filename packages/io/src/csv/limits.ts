// How large one row may be. It is refused before it is held whole or split into cells.
import { FormatError } from '../errors.js'
import { elementLimit, type LimitOptions } from '../shape.js'

/** A row also holds text, and columns that the caller did not choose, which `maxElements` does not count. */
const SPARE_CELLS = 2 ** 16
const SPARE_LENGTH = 2 ** 22
const LENGTH_PER_ELEMENT = 32

/** Past these, the strings of a row would exhaust the engine's heap. */
const MOST_CELLS = 2 ** 23
const MOST_LENGTH = 2 ** 27

export interface RowLimit {
  readonly cells: number
  readonly length: number
  error(): FormatError
}

export function rowLimit(operation: string, options: LimitOptions): RowLimit {
  const elements = Math.floor(elementLimit(options))
  const cells = Math.min(elements + SPARE_CELLS, MOST_CELLS)
  const length = Math.min(elements * LENGTH_PER_ELEMENT + SPARE_LENGTH, MOST_LENGTH)
  const expected = `a row of at most ${cells} cells and ${length} characters`
  const remedy = cells < MOST_CELLS ? { option: 'maxElements', advice: 'raise maxElements to allow it' } : {}
  return { cells, length, error: () => new FormatError(operation, expected, 'a longer one', remedy) }
}
