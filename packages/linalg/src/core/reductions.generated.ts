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
  for (const stop = start + ((end - start) & 7); i < stop; ) {
    sum += a[i++]
  }
  while (i < end) {
    sum += a[i++] + a[i++] + (a[i++] + a[i++]) + (a[i++] + a[i++] + (a[i++] + a[i++]))
  }
  return sum
}

function sumOfElementsOther(a: ArrayLike<number>, start: number, end: number): number {
  if (a instanceof Float64Array) {
    let sum = 0
    let i = start
    for (const stop = start + ((end - start) & 7); i < stop; ) {
      sum += a[i++]
    }
    while (i < end) {
      sum += a[i++] + a[i++] + (a[i++] + a[i++]) + (a[i++] + a[i++] + (a[i++] + a[i++]))
    }
    return sum
  } else if (a instanceof Float32Array) {
    let sum = 0
    let i = start
    for (const stop = start + ((end - start) & 7); i < stop; ) {
      sum += a[i++]
    }
    while (i < end) {
      sum += a[i++] + a[i++] + (a[i++] + a[i++]) + (a[i++] + a[i++] + (a[i++] + a[i++]))
    }
    return sum
  } else {
    let sum = 0
    let i = start
    while (i < end) {
      sum += a[i++]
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
  for (const stop = start + ((end - start) & 7); i < stop; ) {
    sum += Math.abs(a[i++])
  }
  while (i < end) {
    sum +=
      Math.abs(a[i++]) +
      Math.abs(a[i++]) +
      (Math.abs(a[i++]) + Math.abs(a[i++])) +
      (Math.abs(a[i++]) + Math.abs(a[i++]) + (Math.abs(a[i++]) + Math.abs(a[i++])))
  }
  return sum
}

function sumOfMagnitudesOther(a: ArrayLike<number>, start: number, end: number): number {
  if (a instanceof Float64Array) {
    let sum = 0
    let i = start
    for (const stop = start + ((end - start) & 7); i < stop; ) {
      sum += Math.abs(a[i++])
    }
    while (i < end) {
      sum +=
        Math.abs(a[i++]) +
        Math.abs(a[i++]) +
        (Math.abs(a[i++]) + Math.abs(a[i++])) +
        (Math.abs(a[i++]) + Math.abs(a[i++]) + (Math.abs(a[i++]) + Math.abs(a[i++])))
    }
    return sum
  } else if (a instanceof Float32Array) {
    let sum = 0
    let i = start
    for (const stop = start + ((end - start) & 7); i < stop; ) {
      sum += Math.abs(a[i++])
    }
    while (i < end) {
      sum +=
        Math.abs(a[i++]) +
        Math.abs(a[i++]) +
        (Math.abs(a[i++]) + Math.abs(a[i++])) +
        (Math.abs(a[i++]) + Math.abs(a[i++]) + (Math.abs(a[i++]) + Math.abs(a[i++])))
    }
    return sum
  } else {
    let sum = 0
    let i = start
    while (i < end) {
      sum += Math.abs(a[i++])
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
  for (const stop = end & 7; i < stop; ) {
    const x0 = a[i++]
    sum += x0 * x0
  }
  while (i < end) {
    const x0 = a[i++]
    const x1 = a[i++]
    const x2 = a[i++]
    const x3 = a[i++]
    const x4 = a[i++]
    const x5 = a[i++]
    const x6 = a[i++]
    const x7 = a[i++]
    sum += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3) + (x4 * x4 + x5 * x5 + (x6 * x6 + x7 * x7))
  }
  return sum
}

function sumOfSquaresOther(a: ArrayLike<number>): number {
  if (a instanceof Float64Array) {
    const end = a.length
    let sum = 0
    let i = 0
    for (const stop = end & 7; i < stop; ) {
      const x0 = a[i++]
      sum += x0 * x0
    }
    while (i < end) {
      const x0 = a[i++]
      const x1 = a[i++]
      const x2 = a[i++]
      const x3 = a[i++]
      const x4 = a[i++]
      const x5 = a[i++]
      const x6 = a[i++]
      const x7 = a[i++]
      sum += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3) + (x4 * x4 + x5 * x5 + (x6 * x6 + x7 * x7))
    }
    return sum
  } else if (a instanceof Float32Array) {
    const end = a.length
    let sum = 0
    let i = 0
    for (const stop = end & 7; i < stop; ) {
      const x0 = a[i++]
      sum += x0 * x0
    }
    while (i < end) {
      const x0 = a[i++]
      const x1 = a[i++]
      const x2 = a[i++]
      const x3 = a[i++]
      const x4 = a[i++]
      const x5 = a[i++]
      const x6 = a[i++]
      const x7 = a[i++]
      sum += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3) + (x4 * x4 + x5 * x5 + (x6 * x6 + x7 * x7))
    }
    return sum
  } else {
    const end = a.length
    let sum = 0
    let i = 0
    while (i < end) {
      const x0 = a[i++]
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
  for (const stop = end & 7; i < stop; ) {
    sum += a[i] * b[i++]
  }
  while (i < end) {
    sum +=
      a[i] * b[i++] +
      a[i] * b[i++] +
      (a[i] * b[i++] + a[i] * b[i++]) +
      (a[i] * b[i++] + a[i] * b[i++] + (a[i] * b[i++] + a[i] * b[i++]))
  }
  return sum
}

function sumOfProductsOther(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a instanceof Float64Array && b instanceof Float64Array) {
    const end = a.length
    let sum = 0
    let i = 0
    for (const stop = end & 7; i < stop; ) {
      sum += a[i] * b[i++]
    }
    while (i < end) {
      sum +=
        a[i] * b[i++] +
        a[i] * b[i++] +
        (a[i] * b[i++] + a[i] * b[i++]) +
        (a[i] * b[i++] + a[i] * b[i++] + (a[i] * b[i++] + a[i] * b[i++]))
    }
    return sum
  } else if (a instanceof Float32Array && b instanceof Float32Array) {
    const end = a.length
    let sum = 0
    let i = 0
    for (const stop = end & 7; i < stop; ) {
      sum += a[i] * b[i++]
    }
    while (i < end) {
      sum +=
        a[i] * b[i++] +
        a[i] * b[i++] +
        (a[i] * b[i++] + a[i] * b[i++]) +
        (a[i] * b[i++] + a[i] * b[i++] + (a[i] * b[i++] + a[i] * b[i++]))
    }
    return sum
  } else {
    const end = a.length
    let sum = 0
    let i = 0
    while (i < end) {
      sum += a[i] * b[i++]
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
  for (const stop = end & 7; i < stop; ) {
    const x0 = a[i] - b[i++]
    sum += x0 * x0
  }
  while (i < end) {
    const x0 = a[i] - b[i++]
    const x1 = a[i] - b[i++]
    const x2 = a[i] - b[i++]
    const x3 = a[i] - b[i++]
    const x4 = a[i] - b[i++]
    const x5 = a[i] - b[i++]
    const x6 = a[i] - b[i++]
    const x7 = a[i] - b[i++]
    sum += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3) + (x4 * x4 + x5 * x5 + (x6 * x6 + x7 * x7))
  }
  return sum
}

function distanceSquaredOfOther(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a instanceof Float64Array && b instanceof Float64Array) {
    const end = a.length
    let sum = 0
    let i = 0
    for (const stop = end & 7; i < stop; ) {
      const x0 = a[i] - b[i++]
      sum += x0 * x0
    }
    while (i < end) {
      const x0 = a[i] - b[i++]
      const x1 = a[i] - b[i++]
      const x2 = a[i] - b[i++]
      const x3 = a[i] - b[i++]
      const x4 = a[i] - b[i++]
      const x5 = a[i] - b[i++]
      const x6 = a[i] - b[i++]
      const x7 = a[i] - b[i++]
      sum += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3) + (x4 * x4 + x5 * x5 + (x6 * x6 + x7 * x7))
    }
    return sum
  } else if (a instanceof Float32Array && b instanceof Float32Array) {
    const end = a.length
    let sum = 0
    let i = 0
    for (const stop = end & 7; i < stop; ) {
      const x0 = a[i] - b[i++]
      sum += x0 * x0
    }
    while (i < end) {
      const x0 = a[i] - b[i++]
      const x1 = a[i] - b[i++]
      const x2 = a[i] - b[i++]
      const x3 = a[i] - b[i++]
      const x4 = a[i] - b[i++]
      const x5 = a[i] - b[i++]
      const x6 = a[i] - b[i++]
      const x7 = a[i] - b[i++]
      sum += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3) + (x4 * x4 + x5 * x5 + (x6 * x6 + x7 * x7))
    }
    return sum
  } else {
    const end = a.length
    let sum = 0
    let i = 0
    while (i < end) {
      const x0 = a[i] - b[i++]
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
  for (const stop = start + ((end - start) & 7); i < stop; ) {
    const x0 = a[i++] - mean
    drift += x0
    squares += x0 * x0
  }
  while (i < end) {
    const x0 = a[i++] - mean
    const x1 = a[i++] - mean
    const x2 = a[i++] - mean
    const x3 = a[i++] - mean
    const x4 = a[i++] - mean
    const x5 = a[i++] - mean
    const x6 = a[i++] - mean
    const x7 = a[i++] - mean
    drift += x0 + x1 + (x2 + x3) + (x4 + x5 + (x6 + x7))
    squares += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3) + (x4 * x4 + x5 * x5 + (x6 * x6 + x7 * x7))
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
    for (const stop = start + ((end - start) & 7); i < stop; ) {
      const x0 = a[i++] - mean
      drift += x0
      squares += x0 * x0
    }
    while (i < end) {
      const x0 = a[i++] - mean
      const x1 = a[i++] - mean
      const x2 = a[i++] - mean
      const x3 = a[i++] - mean
      const x4 = a[i++] - mean
      const x5 = a[i++] - mean
      const x6 = a[i++] - mean
      const x7 = a[i++] - mean
      drift += x0 + x1 + (x2 + x3) + (x4 + x5 + (x6 + x7))
      squares += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3) + (x4 * x4 + x5 * x5 + (x6 * x6 + x7 * x7))
    }
    return { squares, drift }
  } else if (a instanceof Float32Array) {
    let drift = 0
    let squares = 0
    let i = start
    for (const stop = start + ((end - start) & 7); i < stop; ) {
      const x0 = a[i++] - mean
      drift += x0
      squares += x0 * x0
    }
    while (i < end) {
      const x0 = a[i++] - mean
      const x1 = a[i++] - mean
      const x2 = a[i++] - mean
      const x3 = a[i++] - mean
      const x4 = a[i++] - mean
      const x5 = a[i++] - mean
      const x6 = a[i++] - mean
      const x7 = a[i++] - mean
      drift += x0 + x1 + (x2 + x3) + (x4 + x5 + (x6 + x7))
      squares += x0 * x0 + x1 * x1 + (x2 * x2 + x3 * x3) + (x4 * x4 + x5 * x5 + (x6 * x6 + x7 * x7))
    }
    return { squares, drift }
  } else {
    let drift = 0
    let squares = 0
    let i = start
    while (i < end) {
      const x0 = a[i++] - mean
      drift += x0
      squares += x0 * x0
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
  for (const stop = n & 7; i < stop; ) {
    best = Math.min(best, a[i++])
  }
  while (i < n) {
    const x0 = a[i++]
    const x1 = a[i++]
    const x2 = a[i++]
    const x3 = a[i++]
    const x4 = a[i++]
    const x5 = a[i++]
    const x6 = a[i++]
    const x7 = a[i++]
    if (
      !(x0 > best && x1 > best && x2 > best && x3 > best && x4 > best && x5 > best && x6 > best && x7 > best)
    )
      best = Math.min(best, x0, x1, x2, x3, x4, x5, x6, x7)
  }
  return best
}

function smallestOfOther(a: ArrayLike<number>): number {
  if (a instanceof Float64Array) {
    const n = a.length
    let best = Number.POSITIVE_INFINITY
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      best = Math.min(best, a[i++])
    }
    while (i < n) {
      const x0 = a[i++]
      const x1 = a[i++]
      const x2 = a[i++]
      const x3 = a[i++]
      const x4 = a[i++]
      const x5 = a[i++]
      const x6 = a[i++]
      const x7 = a[i++]
      if (
        !(
          x0 > best &&
          x1 > best &&
          x2 > best &&
          x3 > best &&
          x4 > best &&
          x5 > best &&
          x6 > best &&
          x7 > best
        )
      )
        best = Math.min(best, x0, x1, x2, x3, x4, x5, x6, x7)
    }
    return best
  } else if (a instanceof Float32Array) {
    const n = a.length
    let best = Number.POSITIVE_INFINITY
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      best = Math.min(best, a[i++])
    }
    while (i < n) {
      const x0 = a[i++]
      const x1 = a[i++]
      const x2 = a[i++]
      const x3 = a[i++]
      const x4 = a[i++]
      const x5 = a[i++]
      const x6 = a[i++]
      const x7 = a[i++]
      if (
        !(
          x0 > best &&
          x1 > best &&
          x2 > best &&
          x3 > best &&
          x4 > best &&
          x5 > best &&
          x6 > best &&
          x7 > best
        )
      )
        best = Math.min(best, x0, x1, x2, x3, x4, x5, x6, x7)
    }
    return best
  } else {
    const n = a.length
    let best = Number.POSITIVE_INFINITY
    let i = 0
    while (i < n) {
      best = Math.min(best, a[i++])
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
  for (const stop = n & 7; i < stop; ) {
    best = Math.max(best, a[i++])
  }
  while (i < n) {
    const x0 = a[i++]
    const x1 = a[i++]
    const x2 = a[i++]
    const x3 = a[i++]
    const x4 = a[i++]
    const x5 = a[i++]
    const x6 = a[i++]
    const x7 = a[i++]
    if (
      !(x0 < best && x1 < best && x2 < best && x3 < best && x4 < best && x5 < best && x6 < best && x7 < best)
    )
      best = Math.max(best, x0, x1, x2, x3, x4, x5, x6, x7)
  }
  return best
}

function largestOfOther(a: ArrayLike<number>): number {
  if (a instanceof Float64Array) {
    const n = a.length
    let best = Number.NEGATIVE_INFINITY
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      best = Math.max(best, a[i++])
    }
    while (i < n) {
      const x0 = a[i++]
      const x1 = a[i++]
      const x2 = a[i++]
      const x3 = a[i++]
      const x4 = a[i++]
      const x5 = a[i++]
      const x6 = a[i++]
      const x7 = a[i++]
      if (
        !(
          x0 < best &&
          x1 < best &&
          x2 < best &&
          x3 < best &&
          x4 < best &&
          x5 < best &&
          x6 < best &&
          x7 < best
        )
      )
        best = Math.max(best, x0, x1, x2, x3, x4, x5, x6, x7)
    }
    return best
  } else if (a instanceof Float32Array) {
    const n = a.length
    let best = Number.NEGATIVE_INFINITY
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      best = Math.max(best, a[i++])
    }
    while (i < n) {
      const x0 = a[i++]
      const x1 = a[i++]
      const x2 = a[i++]
      const x3 = a[i++]
      const x4 = a[i++]
      const x5 = a[i++]
      const x6 = a[i++]
      const x7 = a[i++]
      if (
        !(
          x0 < best &&
          x1 < best &&
          x2 < best &&
          x3 < best &&
          x4 < best &&
          x5 < best &&
          x6 < best &&
          x7 < best
        )
      )
        best = Math.max(best, x0, x1, x2, x3, x4, x5, x6, x7)
    }
    return best
  } else {
    const n = a.length
    let best = Number.NEGATIVE_INFINITY
    let i = 0
    while (i < n) {
      best = Math.max(best, a[i++])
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
  for (const stop = n & 7; i < stop; ) {
    best = Math.max(best, Math.abs(a[i++]))
  }
  while (i < n) {
    const x0 = Math.abs(a[i++])
    const x1 = Math.abs(a[i++])
    const x2 = Math.abs(a[i++])
    const x3 = Math.abs(a[i++])
    const x4 = Math.abs(a[i++])
    const x5 = Math.abs(a[i++])
    const x6 = Math.abs(a[i++])
    const x7 = Math.abs(a[i++])
    if (
      !(
        x0 <= best &&
        x1 <= best &&
        x2 <= best &&
        x3 <= best &&
        x4 <= best &&
        x5 <= best &&
        x6 <= best &&
        x7 <= best
      )
    )
      best = Math.max(best, x0, x1, x2, x3, x4, x5, x6, x7)
  }
  return best
}

function largestMagnitudeOther(a: ArrayLike<number>): number {
  if (a instanceof Float64Array) {
    const n = a.length
    let best = 0
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      best = Math.max(best, Math.abs(a[i++]))
    }
    while (i < n) {
      const x0 = Math.abs(a[i++])
      const x1 = Math.abs(a[i++])
      const x2 = Math.abs(a[i++])
      const x3 = Math.abs(a[i++])
      const x4 = Math.abs(a[i++])
      const x5 = Math.abs(a[i++])
      const x6 = Math.abs(a[i++])
      const x7 = Math.abs(a[i++])
      if (
        !(
          x0 <= best &&
          x1 <= best &&
          x2 <= best &&
          x3 <= best &&
          x4 <= best &&
          x5 <= best &&
          x6 <= best &&
          x7 <= best
        )
      )
        best = Math.max(best, x0, x1, x2, x3, x4, x5, x6, x7)
    }
    return best
  } else if (a instanceof Float32Array) {
    const n = a.length
    let best = 0
    let i = 0
    for (const stop = n & 7; i < stop; ) {
      best = Math.max(best, Math.abs(a[i++]))
    }
    while (i < n) {
      const x0 = Math.abs(a[i++])
      const x1 = Math.abs(a[i++])
      const x2 = Math.abs(a[i++])
      const x3 = Math.abs(a[i++])
      const x4 = Math.abs(a[i++])
      const x5 = Math.abs(a[i++])
      const x6 = Math.abs(a[i++])
      const x7 = Math.abs(a[i++])
      if (
        !(
          x0 <= best &&
          x1 <= best &&
          x2 <= best &&
          x3 <= best &&
          x4 <= best &&
          x5 <= best &&
          x6 <= best &&
          x7 <= best
        )
      )
        best = Math.max(best, x0, x1, x2, x3, x4, x5, x6, x7)
    }
    return best
  } else {
    const n = a.length
    let best = 0
    let i = 0
    while (i < n) {
      best = Math.max(best, Math.abs(a[i++]))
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
