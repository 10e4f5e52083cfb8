// The loops behind `colorize`. A pixel is one word of an Int32Array, and an array is a matrix of one row.
import type { VecLike } from '@shapewise/dim'
import type { Scale } from './domain.js'
import { chunkLength, forEachChunk } from './field.js'

/** The bins of a lookup table, then the word for NaN. */
export function createPalette(table: Int32Array, nanWord: number): Int32Array {
  const palette = new Int32Array(table.length + 1).fill(nanWord, -1)
  palette.set(table)
  return palette
}

const slot = (bin: number, bins: number): number =>
  bin >= 0 ? (bin < bins ? bin | 0 : bins - 1) : bin < 0 ? 0 : bins

/**
 * Reads a strip of whole columns across, and writes it from column `left` on. Multiplying before dividing puts
 * a whole number that lies on a band's edge exactly on it. The loop takes four pixels a turn, since the engine
 * checks each array again on every turn.
 */
function paintStrip(
  strip: Float64Array,
  rows: number,
  left: number,
  ends: Float64Array,
  palette: Int32Array,
  pixels: Int32Array,
): void {
  const bins = palette.length - 1
  const low = ends[0]
  const span = ends[1] - low
  const step = rows | 0
  const width = (strip.length / step) | 0
  const cols = (pixels.length / step) | 0
  for (let y = 0; y < step; y++) {
    let from = y
    let to = (y * cols + left) | 0
    const end = (to + width) | 0
    for (; to < end - 3; to += 4) {
      pixels[to] = palette[slot(((strip[from] - low) * bins) / span, bins)]
      from = (from + step) | 0
      pixels[(to + 1) | 0] = palette[slot(((strip[from] - low) * bins) / span, bins)]
      from = (from + step) | 0
      pixels[(to + 2) | 0] = palette[slot(((strip[from] - low) * bins) / span, bins)]
      from = (from + step) | 0
      pixels[(to + 3) | 0] = palette[slot(((strip[from] - low) * bins) / span, bins)]
      from = (from + step) | 0
    }
    for (; to < end; to++, from += step) pixels[to] = palette[slot(((strip[from] - low) * bins) / span, bins)]
  }
}

function takeLogs(values: Float64Array): void {
  for (let i = 0; i < values.length; i++) values[i] = Math.log10(Math.max(values[i], 0))
}

/** Enough columns that each cache line of pixels is written in one visit. */
const narrowestStrip = 16

/** Colors a matrix, which is stored column by column, into pixels, which are stored row by row. */
export function paint(
  values: ArrayLike<number>,
  rows: number,
  domain: VecLike<2>,
  scale: Scale,
  palette: Int32Array,
  pixels: Int32Array,
): void {
  const ends = Float64Array.from(domain)
  if (scale === 'log') takeLogs(ends)
  const [low, high] = ends
  const isOrdinary = high !== low && Number.isFinite((high - low) * palette.length)
  // A domain of one point has its value in the middle. One too wide for a double is measured in halves.
  const place = (value: number): number =>
    high === low ? 0.5 + Math.sign(value - low) : (value / 2 - low / 2) / (high / 2 - low / 2)

  forEachChunk(
    values,
    rows * Math.max(narrowestStrip, Math.floor(chunkLength / Math.max(rows, 1))),
    (strip, start) => {
      if (scale === 'log') takeLogs(strip)
      if (isOrdinary) paintStrip(strip, rows, start / rows, ends, palette, pixels)
      else paintStrip(strip.map(place), rows, start / rows, Float64Array.of(0, 1), palette, pixels)
    },
  )
}
