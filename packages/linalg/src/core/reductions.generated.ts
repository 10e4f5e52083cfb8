// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import { isWithin } from '@shapewise/dim/internal'

/** The sum of a[i], for i from `start` up to `end`. */
export function sumOfElements(a: ArrayLike<number>, start: number, end: number): number {
  if (Array.isArray(a)) return sumOfElementsPlain(a, start, end)
  return sumOfElementsOther(a, start, end)
}

function sumOfElementsOther(a: ArrayLike<number>, start: number, end: number): number {
  if (a instanceof Float64Array) return sumOfElementsFloat64(a, start, end)
  if (a instanceof Float32Array) return sumOfElementsFloat32(a, start, end)
  return sumOfElementsAny(a, start, end)
}

function sumOfElementsPlain(a: number[], start: number, end: number): number {
  let sum = 0
  let i = start
  for (; i < end - 7; i += 8) {
    sum += a[i] + a[i + 1] + (a[i + 2] + a[i + 3]) + (a[i + 4] + a[i + 5] + (a[i + 6] + a[i + 7]))
  }
  for (; i < end; i++) {
    sum += a[i]
  }
  return sum
}

function sumOfElementsFloat64(a: Float64Array, start: number, end: number): number {
  let sum = 0
  let i = start
  for (; i < end - 7; i += 8) {
    sum += a[i] + a[i + 1] + (a[i + 2] + a[i + 3]) + (a[i + 4] + a[i + 5] + (a[i + 6] + a[i + 7]))
  }
  for (; i < end; i++) {
    sum += a[i]
  }
  return sum
}

function sumOfElementsFloat32(a: Float32Array, start: number, end: number): number {
  let sum = 0
  let i = start
  for (; i < end - 7; i += 8) {
    sum += a[i] + a[i + 1] + (a[i + 2] + a[i + 3]) + (a[i + 4] + a[i + 5] + (a[i + 6] + a[i + 7]))
  }
  for (; i < end; i++) {
    sum += a[i]
  }
  return sum
}

function sumOfElementsAny(a: ArrayLike<number>, start: number, end: number): number {
  let sum = 0
  for (let i = start; i < end; i++) {
    sum += a[i]
  }
  return sum
}

/** The sum of Math.abs(a[i]), for i from `start` up to `end`. */
export function sumOfMagnitudes(a: ArrayLike<number>, start: number, end: number): number {
  if (Array.isArray(a)) return sumOfMagnitudesPlain(a, start, end)
  return sumOfMagnitudesOther(a, start, end)
}

function sumOfMagnitudesOther(a: ArrayLike<number>, start: number, end: number): number {
  if (a instanceof Float64Array) return sumOfMagnitudesFloat64(a, start, end)
  if (a instanceof Float32Array) return sumOfMagnitudesFloat32(a, start, end)
  return sumOfMagnitudesAny(a, start, end)
}

function sumOfMagnitudesPlain(a: number[], start: number, end: number): number {
  let sum = 0
  let i = start
  for (; i < end - 7; i += 8) {
    sum +=
      Math.abs(a[i]) +
      Math.abs(a[i + 1]) +
      (Math.abs(a[i + 2]) + Math.abs(a[i + 3])) +
      (Math.abs(a[i + 4]) + Math.abs(a[i + 5]) + (Math.abs(a[i + 6]) + Math.abs(a[i + 7])))
  }
  for (; i < end; i++) {
    sum += Math.abs(a[i])
  }
  return sum
}

function sumOfMagnitudesFloat64(a: Float64Array, start: number, end: number): number {
  let sum = 0
  let i = start
  for (; i < end - 7; i += 8) {
    sum +=
      Math.abs(a[i]) +
      Math.abs(a[i + 1]) +
      (Math.abs(a[i + 2]) + Math.abs(a[i + 3])) +
      (Math.abs(a[i + 4]) + Math.abs(a[i + 5]) + (Math.abs(a[i + 6]) + Math.abs(a[i + 7])))
  }
  for (; i < end; i++) {
    sum += Math.abs(a[i])
  }
  return sum
}

function sumOfMagnitudesFloat32(a: Float32Array, start: number, end: number): number {
  let sum = 0
  let i = start
  for (; i < end - 7; i += 8) {
    sum +=
      Math.abs(a[i]) +
      Math.abs(a[i + 1]) +
      (Math.abs(a[i + 2]) + Math.abs(a[i + 3])) +
      (Math.abs(a[i + 4]) + Math.abs(a[i + 5]) + (Math.abs(a[i + 6]) + Math.abs(a[i + 7])))
  }
  for (; i < end; i++) {
    sum += Math.abs(a[i])
  }
  return sum
}

function sumOfMagnitudesAny(a: ArrayLike<number>, start: number, end: number): number {
  let sum = 0
  for (let i = start; i < end; i++) {
    sum += Math.abs(a[i])
  }
  return sum
}

/** The sum of a[i] * b[i]. */
export function dotOf(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (Array.isArray(a) && Array.isArray(b)) return dotOfPlain(a, b)
  return dotOfOther(a, b)
}

function dotOfOther(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a instanceof Float64Array && b instanceof Float64Array) return dotOfFloat64(a, b)
  if (a instanceof Float32Array && b instanceof Float32Array) return dotOfFloat32(a, b)
  return dotOfAny(a, b)
}

function dotOfPlain(a: number[], b: number[]): number {
  const end = a.length
  let sum = 0
  let i = 0
  for (; i < end - 7; i += 8) {
    sum +=
      a[i] * b[i] +
      a[i + 1] * b[i + 1] +
      (a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3]) +
      (a[i + 4] * b[i + 4] + a[i + 5] * b[i + 5] + (a[i + 6] * b[i + 6] + a[i + 7] * b[i + 7]))
  }
  for (; i < end; i++) {
    sum += a[i] * b[i]
  }
  return sum
}

function dotOfFloat64(a: Float64Array, b: Float64Array): number {
  const end = a.length
  let sum = 0
  let i = 0
  for (; i < end - 7; i += 8) {
    sum +=
      a[i] * b[i] +
      a[i + 1] * b[i + 1] +
      (a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3]) +
      (a[i + 4] * b[i + 4] + a[i + 5] * b[i + 5] + (a[i + 6] * b[i + 6] + a[i + 7] * b[i + 7]))
  }
  for (; i < end; i++) {
    sum += a[i] * b[i]
  }
  return sum
}

function dotOfFloat32(a: Float32Array, b: Float32Array): number {
  const end = a.length
  let sum = 0
  let i = 0
  for (; i < end - 7; i += 8) {
    sum +=
      a[i] * b[i] +
      a[i + 1] * b[i + 1] +
      (a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3]) +
      (a[i + 4] * b[i + 4] + a[i + 5] * b[i + 5] + (a[i + 6] * b[i + 6] + a[i + 7] * b[i + 7]))
  }
  for (; i < end; i++) {
    sum += a[i] * b[i]
  }
  return sum
}

function dotOfAny(a: ArrayLike<number>, b: ArrayLike<number>): number {
  const end = a.length
  let sum = 0
  for (let i = 0; i < end; i++) {
    sum += a[i] * b[i]
  }
  return sum
}

/** The sum of (a[i] - b[i]) * (a[i] - b[i]). */
export function distanceSquaredOf(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (Array.isArray(a) && Array.isArray(b)) return distanceSquaredOfPlain(a, b)
  return distanceSquaredOfOther(a, b)
}

function distanceSquaredOfOther(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a instanceof Float64Array && b instanceof Float64Array) return distanceSquaredOfFloat64(a, b)
  if (a instanceof Float32Array && b instanceof Float32Array) return distanceSquaredOfFloat32(a, b)
  return distanceSquaredOfAny(a, b)
}

function distanceSquaredOfPlain(a: number[], b: number[]): number {
  const end = a.length
  let sum = 0
  let i = 0
  for (; i < end - 7; i += 8) {
    sum +=
      (a[i] - b[i]) * (a[i] - b[i]) +
      (a[i + 1] - b[i + 1]) * (a[i + 1] - b[i + 1]) +
      ((a[i + 2] - b[i + 2]) * (a[i + 2] - b[i + 2]) + (a[i + 3] - b[i + 3]) * (a[i + 3] - b[i + 3])) +
      ((a[i + 4] - b[i + 4]) * (a[i + 4] - b[i + 4]) +
        (a[i + 5] - b[i + 5]) * (a[i + 5] - b[i + 5]) +
        ((a[i + 6] - b[i + 6]) * (a[i + 6] - b[i + 6]) + (a[i + 7] - b[i + 7]) * (a[i + 7] - b[i + 7])))
  }
  for (; i < end; i++) {
    sum += (a[i] - b[i]) * (a[i] - b[i])
  }
  return sum
}

function distanceSquaredOfFloat64(a: Float64Array, b: Float64Array): number {
  const end = a.length
  let sum = 0
  let i = 0
  for (; i < end - 7; i += 8) {
    sum +=
      (a[i] - b[i]) * (a[i] - b[i]) +
      (a[i + 1] - b[i + 1]) * (a[i + 1] - b[i + 1]) +
      ((a[i + 2] - b[i + 2]) * (a[i + 2] - b[i + 2]) + (a[i + 3] - b[i + 3]) * (a[i + 3] - b[i + 3])) +
      ((a[i + 4] - b[i + 4]) * (a[i + 4] - b[i + 4]) +
        (a[i + 5] - b[i + 5]) * (a[i + 5] - b[i + 5]) +
        ((a[i + 6] - b[i + 6]) * (a[i + 6] - b[i + 6]) + (a[i + 7] - b[i + 7]) * (a[i + 7] - b[i + 7])))
  }
  for (; i < end; i++) {
    sum += (a[i] - b[i]) * (a[i] - b[i])
  }
  return sum
}

function distanceSquaredOfFloat32(a: Float32Array, b: Float32Array): number {
  const end = a.length
  let sum = 0
  let i = 0
  for (; i < end - 7; i += 8) {
    sum +=
      (a[i] - b[i]) * (a[i] - b[i]) +
      (a[i + 1] - b[i + 1]) * (a[i + 1] - b[i + 1]) +
      ((a[i + 2] - b[i + 2]) * (a[i + 2] - b[i + 2]) + (a[i + 3] - b[i + 3]) * (a[i + 3] - b[i + 3])) +
      ((a[i + 4] - b[i + 4]) * (a[i + 4] - b[i + 4]) +
        (a[i + 5] - b[i + 5]) * (a[i + 5] - b[i + 5]) +
        ((a[i + 6] - b[i + 6]) * (a[i + 6] - b[i + 6]) + (a[i + 7] - b[i + 7]) * (a[i + 7] - b[i + 7])))
  }
  for (; i < end; i++) {
    sum += (a[i] - b[i]) * (a[i] - b[i])
  }
  return sum
}

function distanceSquaredOfAny(a: ArrayLike<number>, b: ArrayLike<number>): number {
  const end = a.length
  let sum = 0
  for (let i = 0; i < end; i++) {
    sum += (a[i] - b[i]) * (a[i] - b[i])
  }
  return sum
}

/** The sum of the squared deviations from `mean`, and the sum of the deviations, which shows its rounding. */
export function deviationsOf(
  a: ArrayLike<number>,
  start: number,
  end: number,
  mean: number,
): { squares: number; drift: number } {
  if (Array.isArray(a)) return deviationsOfPlain(a, start, end, mean)
  return deviationsOfOther(a, start, end, mean)
}

function deviationsOfOther(
  a: ArrayLike<number>,
  start: number,
  end: number,
  mean: number,
): { squares: number; drift: number } {
  if (a instanceof Float64Array) return deviationsOfFloat64(a, start, end, mean)
  if (a instanceof Float32Array) return deviationsOfFloat32(a, start, end, mean)
  return deviationsOfAny(a, start, end, mean)
}

function deviationsOfPlain(
  a: number[],
  start: number,
  end: number,
  mean: number,
): { squares: number; drift: number } {
  let drift = 0
  let squares = 0
  let i = start
  for (; i < end - 7; i += 8) {
    const d0 = a[i] - mean
    const d1 = a[i + 1] - mean
    const d2 = a[i + 2] - mean
    const d3 = a[i + 3] - mean
    const d4 = a[i + 4] - mean
    const d5 = a[i + 5] - mean
    const d6 = a[i + 6] - mean
    const d7 = a[i + 7] - mean
    drift += d0 + d1 + (d2 + d3) + (d4 + d5 + (d6 + d7))
    squares += d0 * d0 + d1 * d1 + (d2 * d2 + d3 * d3) + (d4 * d4 + d5 * d5 + (d6 * d6 + d7 * d7))
  }
  for (; i < end; i++) {
    const d0 = a[i] - mean
    drift += d0
    squares += d0 * d0
  }
  return { squares, drift }
}

function deviationsOfFloat64(
  a: Float64Array,
  start: number,
  end: number,
  mean: number,
): { squares: number; drift: number } {
  let drift = 0
  let squares = 0
  let i = start
  for (; i < end - 7; i += 8) {
    const d0 = a[i] - mean
    const d1 = a[i + 1] - mean
    const d2 = a[i + 2] - mean
    const d3 = a[i + 3] - mean
    const d4 = a[i + 4] - mean
    const d5 = a[i + 5] - mean
    const d6 = a[i + 6] - mean
    const d7 = a[i + 7] - mean
    drift += d0 + d1 + (d2 + d3) + (d4 + d5 + (d6 + d7))
    squares += d0 * d0 + d1 * d1 + (d2 * d2 + d3 * d3) + (d4 * d4 + d5 * d5 + (d6 * d6 + d7 * d7))
  }
  for (; i < end; i++) {
    const d0 = a[i] - mean
    drift += d0
    squares += d0 * d0
  }
  return { squares, drift }
}

function deviationsOfFloat32(
  a: Float32Array,
  start: number,
  end: number,
  mean: number,
): { squares: number; drift: number } {
  let drift = 0
  let squares = 0
  let i = start
  for (; i < end - 7; i += 8) {
    const d0 = a[i] - mean
    const d1 = a[i + 1] - mean
    const d2 = a[i + 2] - mean
    const d3 = a[i + 3] - mean
    const d4 = a[i + 4] - mean
    const d5 = a[i + 5] - mean
    const d6 = a[i + 6] - mean
    const d7 = a[i + 7] - mean
    drift += d0 + d1 + (d2 + d3) + (d4 + d5 + (d6 + d7))
    squares += d0 * d0 + d1 * d1 + (d2 * d2 + d3 * d3) + (d4 * d4 + d5 * d5 + (d6 * d6 + d7 * d7))
  }
  for (; i < end; i++) {
    const d0 = a[i] - mean
    drift += d0
    squares += d0 * d0
  }
  return { squares, drift }
}

function deviationsOfAny(
  a: ArrayLike<number>,
  start: number,
  end: number,
  mean: number,
): { squares: number; drift: number } {
  let drift = 0
  let squares = 0
  for (let i = start; i < end; i++) {
    const d0 = a[i] - mean
    drift += d0
    squares += d0 * d0
  }
  return { squares, drift }
}

/** The smallest element, or NaN if any is. */
export function smallestOf(a: ArrayLike<number>): number {
  if (Array.isArray(a)) return smallestOfPlain(a)
  return smallestOfOther(a)
}

function smallestOfOther(a: ArrayLike<number>): number {
  if (a instanceof Float64Array) return smallestOfFloat64(a)
  if (a instanceof Float32Array) return smallestOfFloat32(a)
  return smallestOfAny(a)
}

function smallestOfPlain(a: number[]): number {
  const n = a.length
  let best = Number.POSITIVE_INFINITY
  let i = 0
  for (; i < n - 7; i += 8) {
    if (
      !(
        a[i] > best &&
        a[i + 1] > best &&
        a[i + 2] > best &&
        a[i + 3] > best &&
        a[i + 4] > best &&
        a[i + 5] > best &&
        a[i + 6] > best &&
        a[i + 7] > best
      )
    ) {
      best = Math.min(best, a[i], a[i + 1], a[i + 2], a[i + 3], a[i + 4], a[i + 5], a[i + 6], a[i + 7])
    }
  }
  for (; i < n; i++) {
    best = Math.min(best, a[i])
  }
  return best
}

function smallestOfFloat64(a: Float64Array): number {
  const n = a.length
  let best = Number.POSITIVE_INFINITY
  let i = 0
  for (; i < n - 7; i += 8) {
    if (
      !(
        a[i] > best &&
        a[i + 1] > best &&
        a[i + 2] > best &&
        a[i + 3] > best &&
        a[i + 4] > best &&
        a[i + 5] > best &&
        a[i + 6] > best &&
        a[i + 7] > best
      )
    ) {
      best = Math.min(best, a[i], a[i + 1], a[i + 2], a[i + 3], a[i + 4], a[i + 5], a[i + 6], a[i + 7])
    }
  }
  for (; i < n; i++) {
    best = Math.min(best, a[i])
  }
  return best
}

function smallestOfFloat32(a: Float32Array): number {
  const n = a.length
  let best = Number.POSITIVE_INFINITY
  let i = 0
  for (; i < n - 7; i += 8) {
    if (
      !(
        a[i] > best &&
        a[i + 1] > best &&
        a[i + 2] > best &&
        a[i + 3] > best &&
        a[i + 4] > best &&
        a[i + 5] > best &&
        a[i + 6] > best &&
        a[i + 7] > best
      )
    ) {
      best = Math.min(best, a[i], a[i + 1], a[i + 2], a[i + 3], a[i + 4], a[i + 5], a[i + 6], a[i + 7])
    }
  }
  for (; i < n; i++) {
    best = Math.min(best, a[i])
  }
  return best
}

function smallestOfAny(a: ArrayLike<number>): number {
  const n = a.length
  let best = Number.POSITIVE_INFINITY
  for (let i = 0; i < n; i++) {
    best = Math.min(best, a[i])
  }
  return best
}

/** The largest element, or NaN if any is. */
export function largestOf(a: ArrayLike<number>): number {
  if (Array.isArray(a)) return largestOfPlain(a)
  return largestOfOther(a)
}

function largestOfOther(a: ArrayLike<number>): number {
  if (a instanceof Float64Array) return largestOfFloat64(a)
  if (a instanceof Float32Array) return largestOfFloat32(a)
  return largestOfAny(a)
}

function largestOfPlain(a: number[]): number {
  const n = a.length
  let best = Number.NEGATIVE_INFINITY
  let i = 0
  for (; i < n - 7; i += 8) {
    if (
      !(
        a[i] < best &&
        a[i + 1] < best &&
        a[i + 2] < best &&
        a[i + 3] < best &&
        a[i + 4] < best &&
        a[i + 5] < best &&
        a[i + 6] < best &&
        a[i + 7] < best
      )
    ) {
      best = Math.max(best, a[i], a[i + 1], a[i + 2], a[i + 3], a[i + 4], a[i + 5], a[i + 6], a[i + 7])
    }
  }
  for (; i < n; i++) {
    best = Math.max(best, a[i])
  }
  return best
}

function largestOfFloat64(a: Float64Array): number {
  const n = a.length
  let best = Number.NEGATIVE_INFINITY
  let i = 0
  for (; i < n - 7; i += 8) {
    if (
      !(
        a[i] < best &&
        a[i + 1] < best &&
        a[i + 2] < best &&
        a[i + 3] < best &&
        a[i + 4] < best &&
        a[i + 5] < best &&
        a[i + 6] < best &&
        a[i + 7] < best
      )
    ) {
      best = Math.max(best, a[i], a[i + 1], a[i + 2], a[i + 3], a[i + 4], a[i + 5], a[i + 6], a[i + 7])
    }
  }
  for (; i < n; i++) {
    best = Math.max(best, a[i])
  }
  return best
}

function largestOfFloat32(a: Float32Array): number {
  const n = a.length
  let best = Number.NEGATIVE_INFINITY
  let i = 0
  for (; i < n - 7; i += 8) {
    if (
      !(
        a[i] < best &&
        a[i + 1] < best &&
        a[i + 2] < best &&
        a[i + 3] < best &&
        a[i + 4] < best &&
        a[i + 5] < best &&
        a[i + 6] < best &&
        a[i + 7] < best
      )
    ) {
      best = Math.max(best, a[i], a[i + 1], a[i + 2], a[i + 3], a[i + 4], a[i + 5], a[i + 6], a[i + 7])
    }
  }
  for (; i < n; i++) {
    best = Math.max(best, a[i])
  }
  return best
}

function largestOfAny(a: ArrayLike<number>): number {
  const n = a.length
  let best = Number.NEGATIVE_INFINITY
  for (let i = 0; i < n; i++) {
    best = Math.max(best, a[i])
  }
  return best
}

/** The largest magnitude, or NaN if any element is. */
export function largestMagnitude(a: ArrayLike<number>): number {
  if (Array.isArray(a)) return largestMagnitudePlain(a)
  return largestMagnitudeOther(a)
}

function largestMagnitudeOther(a: ArrayLike<number>): number {
  if (a instanceof Float64Array) return largestMagnitudeFloat64(a)
  if (a instanceof Float32Array) return largestMagnitudeFloat32(a)
  return largestMagnitudeAny(a)
}

function largestMagnitudePlain(a: number[]): number {
  const n = a.length
  let best = 0
  let i = 0
  for (; i < n - 7; i += 8) {
    if (
      !(
        Math.abs(a[i]) <= best &&
        Math.abs(a[i + 1]) <= best &&
        Math.abs(a[i + 2]) <= best &&
        Math.abs(a[i + 3]) <= best &&
        Math.abs(a[i + 4]) <= best &&
        Math.abs(a[i + 5]) <= best &&
        Math.abs(a[i + 6]) <= best &&
        Math.abs(a[i + 7]) <= best
      )
    ) {
      best = Math.max(
        best,
        Math.abs(a[i]),
        Math.abs(a[i + 1]),
        Math.abs(a[i + 2]),
        Math.abs(a[i + 3]),
        Math.abs(a[i + 4]),
        Math.abs(a[i + 5]),
        Math.abs(a[i + 6]),
        Math.abs(a[i + 7]),
      )
    }
  }
  for (; i < n; i++) {
    best = Math.max(best, Math.abs(a[i]))
  }
  return best
}

function largestMagnitudeFloat64(a: Float64Array): number {
  const n = a.length
  let best = 0
  let i = 0
  for (; i < n - 7; i += 8) {
    if (
      !(
        Math.abs(a[i]) <= best &&
        Math.abs(a[i + 1]) <= best &&
        Math.abs(a[i + 2]) <= best &&
        Math.abs(a[i + 3]) <= best &&
        Math.abs(a[i + 4]) <= best &&
        Math.abs(a[i + 5]) <= best &&
        Math.abs(a[i + 6]) <= best &&
        Math.abs(a[i + 7]) <= best
      )
    ) {
      best = Math.max(
        best,
        Math.abs(a[i]),
        Math.abs(a[i + 1]),
        Math.abs(a[i + 2]),
        Math.abs(a[i + 3]),
        Math.abs(a[i + 4]),
        Math.abs(a[i + 5]),
        Math.abs(a[i + 6]),
        Math.abs(a[i + 7]),
      )
    }
  }
  for (; i < n; i++) {
    best = Math.max(best, Math.abs(a[i]))
  }
  return best
}

function largestMagnitudeFloat32(a: Float32Array): number {
  const n = a.length
  let best = 0
  let i = 0
  for (; i < n - 7; i += 8) {
    if (
      !(
        Math.abs(a[i]) <= best &&
        Math.abs(a[i + 1]) <= best &&
        Math.abs(a[i + 2]) <= best &&
        Math.abs(a[i + 3]) <= best &&
        Math.abs(a[i + 4]) <= best &&
        Math.abs(a[i + 5]) <= best &&
        Math.abs(a[i + 6]) <= best &&
        Math.abs(a[i + 7]) <= best
      )
    ) {
      best = Math.max(
        best,
        Math.abs(a[i]),
        Math.abs(a[i + 1]),
        Math.abs(a[i + 2]),
        Math.abs(a[i + 3]),
        Math.abs(a[i + 4]),
        Math.abs(a[i + 5]),
        Math.abs(a[i + 6]),
        Math.abs(a[i + 7]),
      )
    }
  }
  for (; i < n; i++) {
    best = Math.max(best, Math.abs(a[i]))
  }
  return best
}

function largestMagnitudeAny(a: ArrayLike<number>): number {
  const n = a.length
  let best = 0
  for (let i = 0; i < n; i++) {
    best = Math.max(best, Math.abs(a[i]))
  }
  return best
}

/** Whether each pair of elements is equal by `===`. */
export function allEqual(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return allEqualPlain(a, b)
  return allEqualOther(a, b)
}

function allEqualOther(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a instanceof Float64Array && b instanceof Float64Array) return allEqualFloat64(a, b)
  if (a instanceof Float32Array && b instanceof Float32Array) return allEqualFloat32(a, b)
  return allEqualAny(a, b)
}

function allEqualPlain(a: number[], b: number[]): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (a[i] !== b[i]) return false
  return true
}

function allEqualFloat64(a: Float64Array, b: Float64Array): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (a[i] !== b[i]) return false
  return true
}

function allEqualFloat32(a: Float32Array, b: Float32Array): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (a[i] !== b[i]) return false
  return true
}

function allEqualAny(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (a[i] !== b[i]) return false
  return true
}

/** Whether each pair of elements is close. */
export function allWithin(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  relative: number,
  absolute: number,
): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return allWithinPlain(a, b, relative, absolute)
  return allWithinOther(a, b, relative, absolute)
}

function allWithinOther(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  relative: number,
  absolute: number,
): boolean {
  if (a instanceof Float64Array && b instanceof Float64Array)
    return allWithinFloat64(a, b, relative, absolute)
  if (a instanceof Float32Array && b instanceof Float32Array)
    return allWithinFloat32(a, b, relative, absolute)
  return allWithinAny(a, b, relative, absolute)
}

function allWithinPlain(a: number[], b: number[], relative: number, absolute: number): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (!isWithin(a[i], b[i], relative, absolute)) return false
  return true
}

function allWithinFloat64(a: Float64Array, b: Float64Array, relative: number, absolute: number): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (!isWithin(a[i], b[i], relative, absolute)) return false
  return true
}

function allWithinFloat32(a: Float32Array, b: Float32Array, relative: number, absolute: number): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (!isWithin(a[i], b[i], relative, absolute)) return false
  return true
}

function allWithinAny(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  relative: number,
  absolute: number,
): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (!isWithin(a[i], b[i], relative, absolute)) return false
  return true
}
