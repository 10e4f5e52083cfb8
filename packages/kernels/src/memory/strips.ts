import type { AnyMat } from '@shapewise/dim'
import { allocate, type Workspace } from './workspace.js'

/** The elements that pass through the workspace at a time: few enough to be used while still in L2. */
const CHUNK = 16384

/**
 * Copies a matrix into the workspace a few columns at a time, in 64 bits. `visit` gets the position of each
 * strip, the index of its first column, and its number of columns.
 */
export function forEachStrip(
  w: Workspace<unknown>,
  { rows, cols, data }: AnyMat,
  visit: (strip: number, first: number, count: number) => void,
): void {
  // The kernels take four columns a turn, and a plain array has no views to copy from.
  const width = Array.isArray(data) ? cols : Math.min(cols, 4 * Math.ceil(CHUNK / 4 / rows))
  const strip = allocate(w, rows * width)
  for (let j = 0; j < cols; j += width) {
    w.heap.set(width < cols ? (data as Float64Array).subarray(j * rows, (j + width) * rows) : data, strip)
    visit(strip, j, Math.min(width, cols - j))
  }
}
