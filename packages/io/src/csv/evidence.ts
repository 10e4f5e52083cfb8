// Detection has one rule. A reading is taken when the file supports it and no other. Where it supports two, the
// error shows the line, both readings, and the option that settles it.
import { FormatError, quote } from '../errors.js'
import type { Settings } from './options.js'

/** What some text may mean, and the value of the option that says so, as a program would write it. */
type Reading = readonly [meaning: string, value: string]

export interface Doubt {
  readonly text: string
  readonly line: number
  readonly column?: number | undefined
  readonly option: keyof Settings
  readonly readings: readonly [Reading, Reading]
}

export function doubtError(operation: string, { text, readings, ...place }: Doubt): FormatError {
  const [[first, firstValue], [second, secondValue]] = readings
  return new FormatError(operation, 'one reading', `${quote(text)}, which is ${first} or ${second}`, {
    ...place,
    advice: `set ${place.option} to ${firstValue} for the first or ${secondValue} for the second`,
  })
}

/** The remedy for a line that has no reading as part of the table. */
export const SKIP_LINE = { option: 'skipLines', advice: 'if the line is not data, list it in skipLines' }
