// Loops over whole `Float64Array`s. Nothing here checks.

/** The largest magnitude, or NaN if there is one. */
export function maxAbs(x: Float64Array): number {
  let largest = 0
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(x[i]))
  return largest
}

/** The first index of the largest magnitude. */
export function indexOfLargest(x: Float64Array): number {
  let best = 0
  for (let i = 1; i < x.length; i++) if (Math.abs(x[i]) > Math.abs(x[best])) best = i
  return best
}

/** x *= factor. */
export function rescale(x: Float64Array, factor: number): void {
  if (factor !== 1) for (let i = 0; i < x.length; i++) x[i] *= factor
}

/** Column j of a dense matrix with this many rows, as a view. */
export function columnOf(data: Float64Array, rows: number, j: number): Float64Array {
  return data.subarray(j * rows, (j + 1) * rows)
}
