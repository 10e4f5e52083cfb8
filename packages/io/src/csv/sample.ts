// Choosing lines before they are split into cells. All text here is whole lines, each ended by `\n`.
import type { Settings } from './options.js'

const MOST_LINES = 1000
const FEWEST_LINES = 20
const ENOUGH_TEXT = 1 << 16

/**
 * The start of a file, from which its layout is judged, or `undefined` if the text is too short to fill it.
 * Comments and blank lines do not count, so that a long preamble does not crowd out the data.
 */
export function sampleOf(text: string): string | undefined {
  let lines = 0
  let length = 0
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf('\n', start) + 1
    const line = text.slice(start, end)
    if (/[^\s,;]/.test(line) && !/^(?:#\s|%|\/\/)/.test(line)) {
      lines++
      length += line.length
    }
    if (lines === MOST_LINES || (lines >= FEWEST_LINES && length >= ENOUGH_TEXT)) return text.slice(0, end)
    start = end
  }
  return undefined
}

/** Empties the lines that the caller has excluded, in successive runs of text. The others keep their numbers. */
export function lineSkipper(skipLines: Settings['skipLines'] = 0): (text: string) => string {
  const listed = new Set(typeof skipLines === 'number' ? [] : skipLines)
  const top = typeof skipLines === 'number' ? skipLines : 0
  const last = [...listed].reduce((a, b) => Math.max(a, b), top)
  let line = 0
  return (text) => {
    if (line >= last) return text
    return text.replace(/[^\n]*\n/g, (whole) => (++line <= top || listed.has(line) ? '\n' : whole))
  }
}
