// The loop that finds where an extreme lies. As in NumPy, the first of equal elements wins, and so does the first
// NaN. A `sign` of 1 seeks the largest, and -1 the smallest.
import type { Template } from '../unrolled/frame.js'
import { copies } from './copies.js'

/** A new extreme is rare, so whole turns are passed over with comparisons alone. */
function skipTurns(width: number): string {
  const lanes = Array.from({ length: width }, (_, k) => `sign * a[i + ${k}] <= best`)
  return width === 1
    ? ''
    : `while (i < end - ${width} && ${lanes.join(' && ').replace(' + 0', '')}) i += ${width}`
}

const placeOfExtreme = copies({
  name: 'placeOfExtreme',
  apart: true,
  doc: 'The index of the extreme among the elements from `start` up to `end`. A `sign` of 1 seeks the largest.',
  parameters: 'a: Input, start: number, end: number, sign: number',
  returns: 'number',
  body: (width) => `let place = start
    let best = Number.NEGATIVE_INFINITY
    for (let i = start; i < end; ) {
      ${skipTurns(width)}
      for (const stop = Math.min(i + ${width}, end); i < stop; i++) {
        const value = sign * a[i]
        if (value <= best) continue
        if (Number.isNaN(value)) return i
        best = value
        place = i
      }
    }
    return place`,
})

export const extremeLoops: Template = {
  path: 'src/core/extremes.generated.ts',
  source: placeOfExtreme,
}
