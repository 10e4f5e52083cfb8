// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'
import { checkLength, vectorLength } from '../core/checks.js'
import { isModerate } from '../core/small.js'

/** The angle between `a` and `b`, or NaN. Near 0 and π, where an arc cosine loses digits, it uses Kahan's formula. */
export function angleOf(operation: string, a: ArrayLike<number>, b: ArrayLike<number>): number {
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length
    ? +angleOfPlain(a, b)
    : +angleOfOther(operation, a, b)
}

function angleOfPlain(a: number[], b: number[]): number {
  const n = a.length
  let product = 0
  let aSquares = 0
  let bSquares = 0
  for (let i = 0; i < n; i++) {
    const x = a[i]
    const y = b[i]
    product += x * y
    aSquares += x * x
    bSquares += y * y
  }
  if (!(isModerate(aSquares) && isModerate(bSquares))) return Number.NaN
  const cosine = product / Math.sqrt(aSquares * bSquares)
  if (Math.abs(cosine) < 0.9) return Math.acos(cosine)
  let apart = 0
  let together = 0
  for (let i = 0, aNorm = Math.sqrt(aSquares), bNorm = Math.sqrt(bSquares); i < n; i++) {
    const u = a[i] / aNorm
    const v = b[i] / bNorm
    apart += (u - v) * (u - v)
    together += (u + v) * (u + v)
  }
  return 2 * Math.atan2(Math.sqrt(apart), Math.sqrt(together))
}

function angleOfOther(operation: string, a: ArrayLike<number>, b: ArrayLike<number>): number {
  checkLength(operation, b, vectorLength(operation, a))
  if (a instanceof Float64Array && b instanceof Float64Array) {
    const n = a.length
    let product = 0
    let aSquares = 0
    let bSquares = 0
    for (let i = 0; i < n; i++) {
      const x = a[i]
      const y = b[i]
      product += x * y
      aSquares += x * x
      bSquares += y * y
    }
    if (!(isModerate(aSquares) && isModerate(bSquares))) return Number.NaN
    const cosine = product / Math.sqrt(aSquares * bSquares)
    if (Math.abs(cosine) < 0.9) return Math.acos(cosine)
    let apart = 0
    let together = 0
    for (let i = 0, aNorm = Math.sqrt(aSquares), bNorm = Math.sqrt(bSquares); i < n; i++) {
      const u = a[i] / aNorm
      const v = b[i] / bNorm
      apart += (u - v) * (u - v)
      together += (u + v) * (u + v)
    }
    return 2 * Math.atan2(Math.sqrt(apart), Math.sqrt(together))
  } else if (a instanceof Float32Array && b instanceof Float32Array) {
    const n = a.length
    let product = 0
    let aSquares = 0
    let bSquares = 0
    for (let i = 0; i < n; i++) {
      const x = a[i]
      const y = b[i]
      product += x * y
      aSquares += x * x
      bSquares += y * y
    }
    if (!(isModerate(aSquares) && isModerate(bSquares))) return Number.NaN
    const cosine = product / Math.sqrt(aSquares * bSquares)
    if (Math.abs(cosine) < 0.9) return Math.acos(cosine)
    let apart = 0
    let together = 0
    for (let i = 0, aNorm = Math.sqrt(aSquares), bNorm = Math.sqrt(bSquares); i < n; i++) {
      const u = a[i] / aNorm
      const v = b[i] / bNorm
      apart += (u - v) * (u - v)
      together += (u + v) * (u + v)
    }
    return 2 * Math.atan2(Math.sqrt(apart), Math.sqrt(together))
  } else {
    const n = a.length
    let product = 0
    let aSquares = 0
    let bSquares = 0
    for (let i = 0; i < n; i++) {
      const x = a[i]
      const y = b[i]
      product += x * y
      aSquares += x * x
      bSquares += y * y
    }
    if (!(isModerate(aSquares) && isModerate(bSquares))) return Number.NaN
    const cosine = product / Math.sqrt(aSquares * bSquares)
    if (Math.abs(cosine) < 0.9) return Math.acos(cosine)
    let apart = 0
    let together = 0
    for (let i = 0, aNorm = Math.sqrt(aSquares), bNorm = Math.sqrt(bSquares); i < n; i++) {
      const u = a[i] / aNorm
      const v = b[i] / bNorm
      apart += (u - v) * (u - v)
      together += (u + v) * (u + v)
    }
    return 2 * Math.atan2(Math.sqrt(apart), Math.sqrt(together))
  }
}

/** Writes the part of `a` along `axis`, or for a reflection `a` less twice that part. It tells whether it did. */
export function projectInto(
  a: ArrayLike<number>,
  axis: ArrayLike<number>,
  isUnit: boolean,
  isReflection: boolean,
  out: MatData,
): boolean {
  return Array.isArray(a) && Array.isArray(axis) && Array.isArray(out)
    ? projectIntoPlain(a, axis, isUnit, isReflection, out)
    : projectIntoOther(a, axis, isUnit, isReflection, out)
}

function projectIntoPlain(
  a: number[],
  axis: number[],
  isUnit: boolean,
  isReflection: boolean,
  out: number[],
): boolean {
  const n = a.length
  let product = 0
  let squares = 0
  for (let i = 0; i < n; i++) {
    const y = axis[i]
    product += a[i] * y
    squares += y * y
  }
  const factor = isUnit ? product : product / squares
  if (!(isUnit || (isModerate(squares) && isModerate(Math.abs(factor))))) return false
  for (let i = 0; i < n; i++) out[i] = isReflection ? a[i] - 2 * factor * axis[i] : factor * axis[i] + 0
  return true
}

function projectIntoOther(
  a: ArrayLike<number>,
  axis: ArrayLike<number>,
  isUnit: boolean,
  isReflection: boolean,
  out: MatData,
): boolean {
  if (a instanceof Float64Array && axis instanceof Float64Array && out instanceof Float64Array) {
    const n = a.length
    let product = 0
    let squares = 0
    for (let i = 0; i < n; i++) {
      const y = axis[i]
      product += a[i] * y
      squares += y * y
    }
    const factor = isUnit ? product : product / squares
    if (!(isUnit || (isModerate(squares) && isModerate(Math.abs(factor))))) return false
    for (let i = 0; i < n; i++) out[i] = isReflection ? a[i] - 2 * factor * axis[i] : factor * axis[i] + 0
    return true
  } else if (a instanceof Float32Array && axis instanceof Float32Array && out instanceof Float32Array) {
    const n = a.length
    let product = 0
    let squares = 0
    for (let i = 0; i < n; i++) {
      const y = axis[i]
      product += a[i] * y
      squares += y * y
    }
    const factor = isUnit ? product : product / squares
    if (!(isUnit || (isModerate(squares) && isModerate(Math.abs(factor))))) return false
    for (let i = 0; i < n; i++) out[i] = isReflection ? a[i] - 2 * factor * axis[i] : factor * axis[i] + 0
    return true
  } else if (a instanceof Float64Array && axis instanceof Float64Array && Array.isArray(out)) {
    const n = a.length
    let product = 0
    let squares = 0
    for (let i = 0; i < n; i++) {
      const y = axis[i]
      product += a[i] * y
      squares += y * y
    }
    const factor = isUnit ? product : product / squares
    if (!(isUnit || (isModerate(squares) && isModerate(Math.abs(factor))))) return false
    for (let i = 0; i < n; i++) out[i] = isReflection ? a[i] - 2 * factor * axis[i] : factor * axis[i] + 0
    return true
  } else {
    const n = a.length
    let product = 0
    let squares = 0
    for (let i = 0; i < n; i++) {
      const y = axis[i]
      product += a[i] * y
      squares += y * y
    }
    const factor = isUnit ? product : product / squares
    if (!(isUnit || (isModerate(squares) && isModerate(Math.abs(factor))))) return false
    for (let i = 0; i < n; i++) out[i] = isReflection ? a[i] - 2 * factor * axis[i] : factor * axis[i] + 0
    return true
  }
}
