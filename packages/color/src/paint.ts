// The loops behind `colorize`. A pixel is one word of a Uint32Array.
import type { AnyMat, VecLike } from '@shapewise/dim'
import type { Scale } from './domain.js'
import { forEachChunk } from './field.js'

/** Colors a chunk of values, which it may change, into `pixels` from `offset` on. */
export type Brush = (chunk: Float64Array, pixels: Uint32Array, offset: number) => void

/** Multiplying before dividing puts a whole number that lies on a band's edge exactly on it. */
function lookUp(
  chunk: Float64Array,
  low: number,
  span: number,
  table: Uint32Array,
  nanWord: number,
  pixels: Uint32Array,
  offset: number,
): void {
  const bins = table.length
  for (let i = 0; i < chunk.length; i++) {
    const bin = ((chunk[i] - low) * bins) / span
    pixels[offset + i] = bin >= 0 ? table[bin < bins ? bin | 0 : bins - 1] : bin < 0 ? table[0] : nanWord
  }
}

function takeLogs(chunk: Float64Array): void {
  for (let i = 0; i < chunk.length; i++) chunk[i] = Math.log10(Math.max(chunk[i], 0))
}

export function createBrush(table: Uint32Array, domain: VecLike<2>, scale: Scale, nanWord: number): Brush {
  const ends = Float64Array.from(domain)
  if (scale === 'log') takeLogs(ends)
  const [low, high] = ends
  const span = high - low
  const isOrdinary = span !== 0 && Number.isFinite(span * table.length)
  // A domain of one point has its value in the middle. One too wide for a double is measured in halves.
  const place = (value: number): number =>
    span === 0 ? 0.5 + Math.sign(value - low) : (value / 2 - low / 2) / (high / 2 - low / 2)

  return (chunk, pixels, offset) => {
    if (scale === 'log') takeLogs(chunk)
    if (isOrdinary) lookUp(chunk, low, span, table, nanWord, pixels, offset)
    else lookUp(chunk.map(place), 0, 1, table, nanWord, pixels, offset)
  }
}

export function paintRange(
  values: ArrayLike<number>,
  start: number,
  end: number,
  brush: Brush,
  pixels: Uint32Array,
): void {
  forEachChunk(values, start, end, (chunk, offset) => brush(chunk, pixels, offset))
}

/** Sixteen pixels fill a cache line, so a strip of that many columns writes each line once. */
const stripWidth = 16

function turnStrip(
  strip: Uint32Array,
  rows: number,
  width: number,
  pixels: Uint32Array,
  left: number,
  cols: number,
): void {
  for (let y = 0; y < rows; y++) {
    const line = y * cols + left
    for (let x = 0; x < width; x++) pixels[line + x] = strip[x * rows + y]
  }
}

/** Paints columns, which is how a matrix is stored, and turns them into rows, which is how pixels are. */
export function paintMatrix({ rows, cols, data }: AnyMat, brush: Brush, pixels: Uint32Array): void {
  if (pixels.length === 0) return
  const strip = new Uint32Array(rows * Math.min(stripWidth, cols))
  for (let left = 0; left < cols; left += stripWidth) {
    const width = Math.min(stripWidth, cols - left)
    paintRange(data, left * rows, (left + width) * rows, brush, strip)
    turnStrip(strip, rows, width, pixels, left, cols)
  }
}
