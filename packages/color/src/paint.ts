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

/** The bin that a position falls in, clamped to the table. NaN fails every comparison, and gets the entry after it. */
const paletteIndex = (bin: number, bins: number): number =>
  bin >= 0 ? (bin < bins ? bin | 0 : bins - 1) : bin < 0 ? 0 : bins

/**
 * The domain's start, and the bins in one unit of value. The second is rounded up, so that a whole number on a
 * band's edge is never put in the band below. They travel in a typed array, because the engine
 * allocates for each fraction that is passed as an argument.
 */
function binningOf(low: number, high: number, palette: Int32Array): Float64Array {
  return Float64Array.of(low, ((palette.length - 1) / (high - low)) * (1 + 2 * Number.EPSILON))
}

// Both loops take several pixels a turn, since the engine checks each array again on every turn.

function paintLine(line: Float64Array, binning: Float64Array, palette: Int32Array, pixels: Int32Array): void {
  const bins = palette.length - 1
  const low = binning[0]
  const binsPerUnit = binning[1]
  const { length } = line
  let i = 0
  for (; i < length - 7; i += 8) {
    pixels[i] = palette[paletteIndex((line[i] - low) * binsPerUnit, bins)]
    pixels[i + 1] = palette[paletteIndex((line[i + 1] - low) * binsPerUnit, bins)]
    pixels[i + 2] = palette[paletteIndex((line[i + 2] - low) * binsPerUnit, bins)]
    pixels[i + 3] = palette[paletteIndex((line[i + 3] - low) * binsPerUnit, bins)]
    pixels[i + 4] = palette[paletteIndex((line[i + 4] - low) * binsPerUnit, bins)]
    pixels[i + 5] = palette[paletteIndex((line[i + 5] - low) * binsPerUnit, bins)]
    pixels[i + 6] = palette[paletteIndex((line[i + 6] - low) * binsPerUnit, bins)]
    pixels[i + 7] = palette[paletteIndex((line[i + 7] - low) * binsPerUnit, bins)]
  }
  for (; i < length; i++) pixels[i] = palette[paletteIndex((line[i] - low) * binsPerUnit, bins)]
}

/** Reads a strip of whole columns across, and writes it to lines of `cols` pixels. */
function paintStrip(
  strip: Float64Array,
  rows: number,
  cols: number,
  binning: Float64Array,
  palette: Int32Array,
  pixels: Int32Array,
): void {
  const bins = palette.length - 1
  const low = binning[0]
  const binsPerUnit = binning[1]
  const step = rows | 0
  const width = (strip.length / step) | 0
  for (let y = 0; y < step; y++) {
    let from = y
    let to = (y * cols) | 0
    const end = (to + width) | 0
    for (; to < end - 3; to += 4) {
      pixels[to] = palette[paletteIndex((strip[from] - low) * binsPerUnit, bins)]
      from = (from + step) | 0
      pixels[(to + 1) | 0] = palette[paletteIndex((strip[from] - low) * binsPerUnit, bins)]
      from = (from + step) | 0
      pixels[(to + 2) | 0] = palette[paletteIndex((strip[from] - low) * binsPerUnit, bins)]
      from = (from + step) | 0
      pixels[(to + 3) | 0] = palette[paletteIndex((strip[from] - low) * binsPerUnit, bins)]
      from = (from + step) | 0
    }
    for (; to < end; to++, from += step)
      pixels[to] = palette[paletteIndex((strip[from] - low) * binsPerUnit, bins)]
  }
}

function takeLogs(values: Float64Array): void {
  for (let i = 0; i < values.length; i++) values[i] = Math.log10(Math.max(values[i], 0))
}

/** Enough columns that each visit to a line of pixels fills several cache lines. */
const narrowestStrip = 64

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
  const direct = binningOf(low, high, palette)
  const isOrdinary = Number.isFinite(high - low) && Number.isFinite(direct[1])
  const binning = isOrdinary ? direct : binningOf(0, 1, palette)
  // A domain of one point puts that value in the middle. Where `high - low` overflows, every value is halved first.
  const unit = Number.isFinite(high - low) ? 1 : 2
  const fractionOf = (value: number): number =>
    high === low ? 0.5 + Math.sign(value - low) : (value / unit - low / unit) / (high / unit - low / unit)

  const width = Math.max(narrowestStrip, Math.floor(chunkLength / Math.max(rows, 1)))
  forEachChunk(values, rows * width, (chunk, start) => {
    if (scale === 'log') takeLogs(chunk)
    const strip = isOrdinary ? chunk : chunk.map(fractionOf)
    const target = pixels.subarray(start / rows)
    if (rows === 1) paintLine(strip, binning, palette, target)
    else paintStrip(strip, rows, values.length / rows, binning, palette, target)
  })
}
