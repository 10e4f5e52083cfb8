// Loops over whole `Float64Array`s. Nothing here checks.
import { unitScale } from '@shapewise/linalg/internal'

export function dot(x: Float64Array, y: Float64Array): number {
  // Two sums, so that each addition need not wait for the one before it.
  let even = 0
  let odd = 0
  const n = x.length
  for (let i = 1; i < n; i += 2) {
    even += x[i - 1] * y[i - 1]
    odd += x[i] * y[i]
  }
  return even + odd + (n % 2 ? x[n - 1] * y[n - 1] : 0)
}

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

/** The Euclidean length, even where the squares overflow or underflow. */
export function length(x: Float64Array): number {
  const squares = dot(x, x)
  if (squares > 1e-280 && squares < 1e280) return Math.sqrt(squares)
  const factor = unitScale(maxAbs(x))
  const scaled = x.map((element) => element * factor)
  return Math.sqrt(dot(scaled, scaled)) / factor
}

/** x *= factor. */
export function rescale(x: Float64Array, factor: number): void {
  for (let i = 0; i < x.length; i++) x[i] *= factor
}

/** Scales x to length 1 unless it is 0, and returns the length that it had. */
export function normalize(x: Float64Array): number {
  const size = length(x)
  if (size > 1e-300) rescale(x, 1 / size)
  else if (size > 0) for (let i = 0; i < x.length; i++) x[i] /= size
  return size
}

/** y = alpha · x + beta · y. */
export function combine(alpha: number, x: Float64Array, beta: number, y: Float64Array): void {
  for (let i = 0; i < x.length; i++) y[i] = alpha * x[i] + beta * y[i]
}

/** Column j of a dense matrix with this many rows, as a view. */
export function columnOf(data: Float64Array, rows: number, j: number): Float64Array {
  return data.subarray(j * rows, (j + 1) * rows)
}
