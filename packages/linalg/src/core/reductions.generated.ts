// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import { isWithin } from '@shapewise/dim/internal'
import { checkLength, vectorLength } from './checks.js'

/** The sum of the elements, from `start` up to `end`. */
export function sumOfElements(a: ArrayLike<number>, start: number, end: number): number {
  return Array.isArray(a) ? +sumOfElementsPlain(a, start, end) : +sumOfElementsOther(a, start, end)
}

function sumOfElementsPlain(a: number[], start: number, end: number): number {
  let sum = 0
  let i = start
  for (const stop = start + ((end - start) & 7); i < stop; i++) {
    sum += a[i]
  }
  for (; i < end; i += 8) {
    sum += a[i] + a[i + 1] + (a[i + 2] + a[i + 3]) + (a[i + 4] + a[i + 5] + (a[i + 6] + a[i + 7]))
  }
  return sum
}

function sumOfElementsOther(a: ArrayLike<number>, start: number, end: number): number {
  if (a instanceof Float64Array) {
    let sum = 0
    let i = start
    for (const stop = start + ((end - start) & 7); i < stop; i++) {
      sum += a[i]
    }
    for (; i < end; i += 8) {
      sum += a[i] + a[i + 1] + (a[i + 2] + a[i + 3]) + (a[i + 4] + a[i + 5] + (a[i + 6] + a[i + 7]))
    }
    return sum
  } else if (a instanceof Float32Array) {
    let sum = 0
    let i = start
    for (const stop = start + ((end - start) & 7); i < stop; i++) {
      sum += a[i]
    }
    for (; i < end; i += 8) {
      sum += a[i] + a[i + 1] + (a[i + 2] + a[i + 3]) + (a[i + 4] + a[i + 5] + (a[i + 6] + a[i + 7]))
    }
    return sum
  } else {
    let sum = 0
    for (let i = start; i < end; i++) {
      sum += a[i]
    }
    return sum
  }
}

/** The sum of the magnitudes, from `start` up to `end`. */
export function sumOfMagnitudes(a: ArrayLike<number>, start: number, end: number): number {
  return Array.isArray(a) ? +sumOfMagnitudesPlain(a, start, end) : +sumOfMagnitudesOther(a, start, end)
}

function sumOfMagnitudesPlain(a: number[], start: number, end: number): number {
  let sum = 0
  let i = start
  for (const stop = start + ((end - start) & 7); i < stop; i++) {
    sum += Math.abs(a[i])
  }
  for (; i < end; i += 8) {
    sum +=
      Math.abs(a[i]) +
      Math.abs(a[i + 1]) +
      (Math.abs(a[i + 2]) + Math.abs(a[i + 3])) +
      (Math.abs(a[i + 4]) + Math.abs(a[i + 5]) + (Math.abs(a[i + 6]) + Math.abs(a[i + 7])))
  }
  return sum
}

function sumOfMagnitudesOther(a: ArrayLike<number>, start: number, end: number): number {
  if (a instanceof Float64Array) {
    let sum = 0
    let i = start
    for (const stop = start + ((end - start) & 7); i < stop; i++) {
      sum += Math.abs(a[i])
    }
    for (; i < end; i += 8) {
      sum +=
        Math.abs(a[i]) +
        Math.abs(a[i + 1]) +
        (Math.abs(a[i + 2]) + Math.abs(a[i + 3])) +
        (Math.abs(a[i + 4]) + Math.abs(a[i + 5]) + (Math.abs(a[i + 6]) + Math.abs(a[i + 7])))
    }
    return sum
  } else if (a instanceof Float32Array) {
    let sum = 0
    let i = start
    for (const stop = start + ((end - start) & 7); i < stop; i++) {
      sum += Math.abs(a[i])
    }
    for (; i < end; i += 8) {
      sum +=
        Math.abs(a[i]) +
        Math.abs(a[i + 1]) +
        (Math.abs(a[i + 2]) + Math.abs(a[i + 3])) +
        (Math.abs(a[i + 4]) + Math.abs(a[i + 5]) + (Math.abs(a[i + 6]) + Math.abs(a[i + 7])))
    }
    return sum
  } else {
    let sum = 0
    for (let i = start; i < end; i++) {
      sum += Math.abs(a[i])
    }
    return sum
  }
}

/** The sum of the squares. */
export function sumOfSquares(a: ArrayLike<number>): number {
  return Array.isArray(a) ? +sumOfSquaresPlain(a) : +sumOfSquaresOther(a)
}

function sumOfSquaresPlain(a: number[]): number {
  const end = a.length
  let sum = 0
  let i = 0
  for (const stop = end & 7; i < stop; i++) {
    const x0 = a[i]
    sum += x0 * x0
  }
  for (; i < end; i += 8) {
    const x0 = a[i]
    const x1 = a[i + 1]
    const x2 = a[i + 2]
    const x3 = a[i + 3]
    const x4 = a[i + 4]
    const x5 = a[i + 5]
    const x6 = a[i + 6]
    const x7 = a[i + 7]
    sum += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3) + (x4 * x4 + x5 * x5 + (x6 * x6 + x7 * x7))
  }
  return sum
}

function sumOfSquaresOther(a: ArrayLike<number>): number {
  if (a instanceof Float64Array) {
    const end = a.length
    let sum = 0
    let i = 0
    for (const stop = end & 7; i < stop; i++) {
      const x0 = a[i]
      sum += x0 * x0
    }
    for (; i < end; i += 8) {
      const x0 = a[i]
      const x1 = a[i + 1]
      const x2 = a[i + 2]
      const x3 = a[i + 3]
      const x4 = a[i + 4]
      const x5 = a[i + 5]
      const x6 = a[i + 6]
      const x7 = a[i + 7]
      sum += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3) + (x4 * x4 + x5 * x5 + (x6 * x6 + x7 * x7))
    }
    return sum
  } else if (a instanceof Float32Array) {
    const end = a.length
    let sum = 0
    let i = 0
    for (const stop = end & 7; i < stop; i++) {
      const x0 = a[i]
      sum += x0 * x0
    }
    for (; i < end; i += 8) {
      const x0 = a[i]
      const x1 = a[i + 1]
      const x2 = a[i + 2]
      const x3 = a[i + 3]
      const x4 = a[i + 4]
      const x5 = a[i + 5]
      const x6 = a[i + 6]
      const x7 = a[i + 7]
      sum += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3) + (x4 * x4 + x5 * x5 + (x6 * x6 + x7 * x7))
    }
    return sum
  } else {
    const end = a.length
    let sum = 0
    for (let i = 0; i < end; i++) {
      const x0 = a[i]
      sum += x0 * x0
    }
    return sum
  }
}

/** The sum of the products of pairs. */
export function sumOfProducts(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return Array.isArray(a) && Array.isArray(b) ? +sumOfProductsPlain(a, b) : +sumOfProductsOther(a, b)
}

function sumOfProductsPlain(a: number[], b: number[]): number {
  const end = a.length
  let sum = 0
  let i = 0
  for (const stop = end & 7; i < stop; i++) {
    sum += a[i] * b[i]
  }
  for (; i < end; i += 8) {
    sum +=
      a[i] * b[i] +
      a[i + 1] * b[i + 1] +
      (a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3]) +
      (a[i + 4] * b[i + 4] + a[i + 5] * b[i + 5] + (a[i + 6] * b[i + 6] + a[i + 7] * b[i + 7]))
  }
  return sum
}

function sumOfProductsOther(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a instanceof Float64Array && b instanceof Float64Array) {
    const end = a.length
    let sum = 0
    let i = 0
    for (const stop = end & 7; i < stop; i++) {
      sum += a[i] * b[i]
    }
    for (; i < end; i += 8) {
      sum +=
        a[i] * b[i] +
        a[i + 1] * b[i + 1] +
        (a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3]) +
        (a[i + 4] * b[i + 4] + a[i + 5] * b[i + 5] + (a[i + 6] * b[i + 6] + a[i + 7] * b[i + 7]))
    }
    return sum
  } else if (a instanceof Float32Array && b instanceof Float32Array) {
    const end = a.length
    let sum = 0
    let i = 0
    for (const stop = end & 7; i < stop; i++) {
      sum += a[i] * b[i]
    }
    for (; i < end; i += 8) {
      sum +=
        a[i] * b[i] +
        a[i + 1] * b[i + 1] +
        (a[i + 2] * b[i + 2] + a[i + 3] * b[i + 3]) +
        (a[i + 4] * b[i + 4] + a[i + 5] * b[i + 5] + (a[i + 6] * b[i + 6] + a[i + 7] * b[i + 7]))
    }
    return sum
  } else {
    const end = a.length
    let sum = 0
    for (let i = 0; i < end; i++) {
      sum += a[i] * b[i]
    }
    return sum
  }
}

/** The sum of the squared differences. */
export function distanceSquaredOf(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return Array.isArray(a) && Array.isArray(b) ? +distanceSquaredOfPlain(a, b) : +distanceSquaredOfOther(a, b)
}

function distanceSquaredOfPlain(a: number[], b: number[]): number {
  const end = a.length
  let sum = 0
  let i = 0
  for (const stop = end & 7; i < stop; i++) {
    const x0 = a[i] - b[i]
    sum += x0 * x0
  }
  for (; i < end; i += 8) {
    const x0 = a[i] - b[i]
    const x1 = a[i + 1] - b[i + 1]
    const x2 = a[i + 2] - b[i + 2]
    const x3 = a[i + 3] - b[i + 3]
    const x4 = a[i + 4] - b[i + 4]
    const x5 = a[i + 5] - b[i + 5]
    const x6 = a[i + 6] - b[i + 6]
    const x7 = a[i + 7] - b[i + 7]
    sum += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3) + (x4 * x4 + x5 * x5 + (x6 * x6 + x7 * x7))
  }
  return sum
}

function distanceSquaredOfOther(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a instanceof Float64Array && b instanceof Float64Array) {
    const end = a.length
    let sum = 0
    let i = 0
    for (const stop = end & 7; i < stop; i++) {
      const x0 = a[i] - b[i]
      sum += x0 * x0
    }
    for (; i < end; i += 8) {
      const x0 = a[i] - b[i]
      const x1 = a[i + 1] - b[i + 1]
      const x2 = a[i + 2] - b[i + 2]
      const x3 = a[i + 3] - b[i + 3]
      const x4 = a[i + 4] - b[i + 4]
      const x5 = a[i + 5] - b[i + 5]
      const x6 = a[i + 6] - b[i + 6]
      const x7 = a[i + 7] - b[i + 7]
      sum += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3) + (x4 * x4 + x5 * x5 + (x6 * x6 + x7 * x7))
    }
    return sum
  } else if (a instanceof Float32Array && b instanceof Float32Array) {
    const end = a.length
    let sum = 0
    let i = 0
    for (const stop = end & 7; i < stop; i++) {
      const x0 = a[i] - b[i]
      sum += x0 * x0
    }
    for (; i < end; i += 8) {
      const x0 = a[i] - b[i]
      const x1 = a[i + 1] - b[i + 1]
      const x2 = a[i + 2] - b[i + 2]
      const x3 = a[i + 3] - b[i + 3]
      const x4 = a[i + 4] - b[i + 4]
      const x5 = a[i + 5] - b[i + 5]
      const x6 = a[i + 6] - b[i + 6]
      const x7 = a[i + 7] - b[i + 7]
      sum += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3) + (x4 * x4 + x5 * x5 + (x6 * x6 + x7 * x7))
    }
    return sum
  } else {
    const end = a.length
    let sum = 0
    for (let i = 0; i < end; i++) {
      const x0 = a[i] - b[i]
      sum += x0 * x0
    }
    return sum
  }
}

/** The dot product. A vector with itself is read only once. */
export function dotOf(a: ArrayLike<number>, b: ArrayLike<number>): number {
  return a === b ? sumOfSquares(a) : sumOfProducts(a, b)
}

/** The sum of the squared deviations from `mean`, and the sum of the deviations, which shows its rounding. */
export function deviationsOf(
  a: ArrayLike<number>,
  start: number,
  end: number,
  mean: number,
): { squares: number; drift: number } {
  return Array.isArray(a) ? deviationsOfPlain(a, start, end, mean) : deviationsOfOther(a, start, end, mean)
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
  for (const stop = start + ((end - start) & 7); i < stop; i++) {
    const d0 = a[i] - mean
    drift += d0
    squares += d0 * d0
  }
  for (; i < end; i += 8) {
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
  return { squares, drift }
}

function deviationsOfOther(
  a: ArrayLike<number>,
  start: number,
  end: number,
  mean: number,
): { squares: number; drift: number } {
  if (a instanceof Float64Array) {
    let drift = 0
    let squares = 0
    let i = start
    for (const stop = start + ((end - start) & 7); i < stop; i++) {
      const d0 = a[i] - mean
      drift += d0
      squares += d0 * d0
    }
    for (; i < end; i += 8) {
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
    return { squares, drift }
  } else if (a instanceof Float32Array) {
    let drift = 0
    let squares = 0
    let i = start
    for (const stop = start + ((end - start) & 7); i < stop; i++) {
      const d0 = a[i] - mean
      drift += d0
      squares += d0 * d0
    }
    for (; i < end; i += 8) {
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
    return { squares, drift }
  } else {
    let drift = 0
    let squares = 0
    for (let i = start; i < end; i++) {
      const d0 = a[i] - mean
      drift += d0
      squares += d0 * d0
    }
    return { squares, drift }
  }
}

/** The smallest element, or NaN if any is. */
export function smallestOf(a: ArrayLike<number>): number {
  return Array.isArray(a) ? +smallestOfPlain(a) : +smallestOfOther(a)
}

function smallestOfPlain(a: number[]): number {
  const n = a.length
  let best = Number.POSITIVE_INFINITY
  let i = 0
  for (const stop = n & 7; i < stop; i++) {
    best = Math.min(best, a[i])
  }
  for (; i < n; i += 8) {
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
  return best
}

function smallestOfOther(a: ArrayLike<number>): number {
  if (a instanceof Float64Array) {
    const n = a.length
    let best = Number.POSITIVE_INFINITY
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      best = Math.min(best, a[i])
    }
    for (; i < n; i += 8) {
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
    return best
  } else if (a instanceof Float32Array) {
    const n = a.length
    let best = Number.POSITIVE_INFINITY
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      best = Math.min(best, a[i])
    }
    for (; i < n; i += 8) {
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
    return best
  } else {
    const n = a.length
    let best = Number.POSITIVE_INFINITY
    for (let i = 0; i < n; i++) {
      best = Math.min(best, a[i])
    }
    return best
  }
}

/** The largest element, or NaN if any is. */
export function largestOf(a: ArrayLike<number>): number {
  return Array.isArray(a) ? +largestOfPlain(a) : +largestOfOther(a)
}

function largestOfPlain(a: number[]): number {
  const n = a.length
  let best = Number.NEGATIVE_INFINITY
  let i = 0
  for (const stop = n & 7; i < stop; i++) {
    best = Math.max(best, a[i])
  }
  for (; i < n; i += 8) {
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
  return best
}

function largestOfOther(a: ArrayLike<number>): number {
  if (a instanceof Float64Array) {
    const n = a.length
    let best = Number.NEGATIVE_INFINITY
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      best = Math.max(best, a[i])
    }
    for (; i < n; i += 8) {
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
    return best
  } else if (a instanceof Float32Array) {
    const n = a.length
    let best = Number.NEGATIVE_INFINITY
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      best = Math.max(best, a[i])
    }
    for (; i < n; i += 8) {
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
    return best
  } else {
    const n = a.length
    let best = Number.NEGATIVE_INFINITY
    for (let i = 0; i < n; i++) {
      best = Math.max(best, a[i])
    }
    return best
  }
}

/** The largest magnitude, or NaN if any element is. */
export function largestMagnitude(a: ArrayLike<number>): number {
  return Array.isArray(a) ? +largestMagnitudePlain(a) : +largestMagnitudeOther(a)
}

function largestMagnitudePlain(a: number[]): number {
  const n = a.length
  let best = 0
  let i = 0
  for (const stop = n & 7; i < stop; i++) {
    best = Math.max(best, Math.abs(a[i]))
  }
  for (; i < n; i += 8) {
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
  return best
}

function largestMagnitudeOther(a: ArrayLike<number>): number {
  if (a instanceof Float64Array) {
    const n = a.length
    let best = 0
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      best = Math.max(best, Math.abs(a[i]))
    }
    for (; i < n; i += 8) {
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
    return best
  } else if (a instanceof Float32Array) {
    const n = a.length
    let best = 0
    let i = 0
    for (const stop = n & 7; i < stop; i++) {
      best = Math.max(best, Math.abs(a[i]))
    }
    for (; i < n; i += 8) {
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
    return best
  } else {
    const n = a.length
    let best = 0
    for (let i = 0; i < n; i++) {
      best = Math.max(best, Math.abs(a[i]))
    }
    return best
  }
}

/** Whether each pair of elements is equal by `===`. */
export function allEqual(operation: string, a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length
    ? allEqualPlain(a, b)
    : allEqualOther(operation, a, b)
}

function allEqualPlain(a: number[], b: number[]): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (a[i] !== b[i]) return false
  return true
}

function allEqualOther(operation: string, a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  checkLength(operation, b, vectorLength(operation, a))
  if (a instanceof Float64Array && b instanceof Float64Array) {
    for (let i = 0, n = a.length; i < n; i++) if (a[i] !== b[i]) return false
    return true
  } else if (a instanceof Float32Array && b instanceof Float32Array) {
    for (let i = 0, n = a.length; i < n; i++) if (a[i] !== b[i]) return false
    return true
  } else {
    for (let i = 0, n = a.length; i < n; i++) if (a[i] !== b[i]) return false
    return true
  }
}

/** Whether each pair of elements is close. */
export function allWithin(
  operation: string,
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  relative: number,
  absolute: number,
): boolean {
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length
    ? allWithinPlain(a, b, relative, absolute)
    : allWithinOther(operation, a, b, relative, absolute)
}

function allWithinPlain(a: number[], b: number[], relative: number, absolute: number): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (!isWithin(a[i], b[i], relative, absolute)) return false
  return true
}

function allWithinOther(
  operation: string,
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  relative: number,
  absolute: number,
): boolean {
  checkLength(operation, b, vectorLength(operation, a))
  if (a instanceof Float64Array && b instanceof Float64Array) {
    for (let i = 0, n = a.length; i < n; i++) if (!isWithin(a[i], b[i], relative, absolute)) return false
    return true
  } else if (a instanceof Float32Array && b instanceof Float32Array) {
    for (let i = 0, n = a.length; i < n; i++) if (!isWithin(a[i], b[i], relative, absolute)) return false
    return true
  } else {
    for (let i = 0, n = a.length; i < n; i++) if (!isWithin(a[i], b[i], relative, absolute)) return false
    return true
  }
}
