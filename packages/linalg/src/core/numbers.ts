// What vectors and matrices do alike, as flat lists of numbers. The callers have checked the arguments.
export { allClose, type Tolerance } from '@shapewise/dim/internal'

export function allEqual(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false
  return true
}

/** The sum of `count` elements, `step` apart. Halving keeps the rounding error near log(count) units. */
export function sumOf(a: ArrayLike<number>, start = 0, count = a.length, step = 1): number {
  if (count > 128) {
    const half = count >>> 1
    return sumOf(a, start, half, step) + sumOf(a, start + half * step, count - half, step)
  }
  let sum = 0
  for (let i = 0; i < count; i++) sum += a[start + i * step]
  return sum
}

export function smallestOf(a: ArrayLike<number>): number {
  let smallest = Number.POSITIVE_INFINITY
  for (let i = 0; i < a.length; i++) smallest = Math.min(smallest, a[i])
  return smallest
}

export function largestOf(a: ArrayLike<number>): number {
  let largest = Number.NEGATIVE_INFINITY
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, a[i])
  return largest
}

export function largestMagnitude(a: ArrayLike<number>): number {
  let largest = 0
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, Math.abs(a[i]))
  return largest
}

/** The sum of the squares of `a / unit`. */
export function squaresOf(a: ArrayLike<number>, unit = 1): number {
  let squares = 0
  for (let i = 0; i < a.length; i++) squares += (a[i] / unit) * (a[i] / unit)
  return squares
}

/** Whether a sum of squares is clear of overflow and of underflow. */
export function isSafeSquare(squares: number): boolean {
  return squares > 1e-280 && squares < 1e280
}

/** The Euclidean length of `a`, from the plain sum of its squares where that can be trusted. */
export function euclideanNorm(a: ArrayLike<number>, squares = squaresOf(a)): number {
  if (isSafeSquare(squares)) return Math.sqrt(squares)
  const largest = largestMagnitude(a)
  return largest > 0 && Number.isFinite(largest) ? largest * Math.sqrt(squaresOf(a, largest)) : largest
}
