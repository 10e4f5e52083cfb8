import type { Settings } from './options.js'

/** Empties the lines that the caller has excluded, in successive runs of lines. The others keep their numbers. */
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
