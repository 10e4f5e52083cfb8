// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'
import { checkNumber } from './checks.js'

/** out[to + k * toStep] = a[from + k * fromStep], for `count` values of k. */
export function copyStrided(
  a: ArrayLike<number>,
  from: number,
  fromStep: number,
  count: number,
  out: MatData,
  to: number,
  toStep: number,
): void {
  if (Array.isArray(a) && Array.isArray(out)) copyStridedPlain(a, from, fromStep, count, out, to, toStep)
  else copyStridedOther(a, from, fromStep, count, out, to, toStep)
}

function copyStridedPlain(
  a: number[],
  from: number,
  fromStep: number,
  count: number,
  out: number[],
  to: number,
  toStep: number,
): void {
  for (let k = 0; k < count; k++, from += fromStep, to += toStep) out[to] = a[from]
}

function copyStridedOther(
  a: ArrayLike<number>,
  from: number,
  fromStep: number,
  count: number,
  out: MatData,
  to: number,
  toStep: number,
): void {
  if (a instanceof Float64Array && out instanceof Float64Array) {
    for (let k = 0; k < count; k++, from += fromStep, to += toStep) out[to] = a[from]
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    for (let k = 0; k < count; k++, from += fromStep, to += toStep) out[to] = a[from]
  } else if (a instanceof Float64Array && Array.isArray(out)) {
    for (let k = 0; k < count; k++, from += fromStep, to += toStep) out[to] = a[from]
  } else if (a instanceof Float32Array && Array.isArray(out)) {
    for (let k = 0; k < count; k++, from += fromStep, to += toStep) out[to] = a[from]
  } else if (Array.isArray(a) && out instanceof Float64Array) {
    for (let k = 0; k < count; k++, from += fromStep, to += toStep) out[to] = a[from]
  } else {
    for (let k = 0; k < count; k++, from += fromStep, to += toStep) out[to] = a[from]
  }
}

/** out[to + k * step] = a[from + k], for `count` values of k. It throws unless each is a number. */
export function copyChecked(
  operation: string,
  a: ArrayLike<number>,
  from: number,
  count: number,
  out: MatData,
  to: number,
  step: number,
): void {
  if (Array.isArray(a) && Array.isArray(out)) copyCheckedPlain(operation, a, from, count, out, to, step)
  else copyCheckedOther(operation, a, from, count, out, to, step)
}

function copyCheckedPlain(
  operation: string,
  a: number[],
  from: number,
  count: number,
  out: number[],
  to: number,
  step: number,
): void {
  for (const end = from + count; from < end; from++, to += step) {
    const value = a[from]
    if (typeof value !== 'number') checkNumber(operation, value)
    out[to] = value
  }
}

function copyCheckedOther(
  operation: string,
  a: ArrayLike<number>,
  from: number,
  count: number,
  out: MatData,
  to: number,
  step: number,
): void {
  if (Array.isArray(a) && out instanceof Float64Array) {
    for (const end = from + count; from < end; from++, to += step) {
      const value = a[from]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
    }
  } else if (a instanceof Float64Array && out instanceof Float64Array) {
    for (const end = from + count; from < end; from++, to += step) {
      const value = a[from]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
    }
  } else if (a instanceof Float64Array && Array.isArray(out)) {
    for (const end = from + count; from < end; from++, to += step) {
      const value = a[from]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
    }
  } else if (a instanceof Float32Array && Array.isArray(out)) {
    for (const end = from + count; from < end; from++, to += step) {
      const value = a[from]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
    }
  } else {
    for (const end = from + count; from < end; from++, to += step) {
      const value = a[from]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
    }
  }
}

/** out[to + i] = a[from + i] * factor + term, for `count` values of i. A term of -0 changes nothing. */
export function multiplyAdd(
  a: ArrayLike<number>,
  from: number,
  count: number,
  factor: number,
  term: number,
  out: MatData,
  to: number,
): void {
  if (Array.isArray(a) && Array.isArray(out)) multiplyAddPlain(a, from, count, factor, term, out, to)
  else multiplyAddOther(a, from, count, factor, term, out, to)
}

function multiplyAddPlain(
  a: number[],
  from: number,
  count: number,
  factor: number,
  term: number,
  out: number[],
  to: number,
): void {
  let i = 0
  for (; i < count - 7; i += 8) {
    out[to + i] = a[from + i] * factor + term
    out[to + i + 1] = a[from + i + 1] * factor + term
    out[to + i + 2] = a[from + i + 2] * factor + term
    out[to + i + 3] = a[from + i + 3] * factor + term
    out[to + i + 4] = a[from + i + 4] * factor + term
    out[to + i + 5] = a[from + i + 5] * factor + term
    out[to + i + 6] = a[from + i + 6] * factor + term
    out[to + i + 7] = a[from + i + 7] * factor + term
  }
  for (; i < count; i++) {
    out[to + i] = a[from + i] * factor + term
  }
}

function multiplyAddOther(
  a: ArrayLike<number>,
  from: number,
  count: number,
  factor: number,
  term: number,
  out: MatData,
  to: number,
): void {
  if (a instanceof Float64Array && out instanceof Float64Array) {
    let i = 0
    for (; i < count - 7; i += 8) {
      out[to + i] = a[from + i] * factor + term
      out[to + i + 1] = a[from + i + 1] * factor + term
      out[to + i + 2] = a[from + i + 2] * factor + term
      out[to + i + 3] = a[from + i + 3] * factor + term
      out[to + i + 4] = a[from + i + 4] * factor + term
      out[to + i + 5] = a[from + i + 5] * factor + term
      out[to + i + 6] = a[from + i + 6] * factor + term
      out[to + i + 7] = a[from + i + 7] * factor + term
    }
    for (; i < count; i++) {
      out[to + i] = a[from + i] * factor + term
    }
  } else if (a instanceof Float32Array && out instanceof Float32Array) {
    let i = 0
    for (; i < count - 7; i += 8) {
      out[to + i] = a[from + i] * factor + term
      out[to + i + 1] = a[from + i + 1] * factor + term
      out[to + i + 2] = a[from + i + 2] * factor + term
      out[to + i + 3] = a[from + i + 3] * factor + term
      out[to + i + 4] = a[from + i + 4] * factor + term
      out[to + i + 5] = a[from + i + 5] * factor + term
      out[to + i + 6] = a[from + i + 6] * factor + term
      out[to + i + 7] = a[from + i + 7] * factor + term
    }
    for (; i < count; i++) {
      out[to + i] = a[from + i] * factor + term
    }
  } else if (Array.isArray(a) && out instanceof Float64Array) {
    let i = 0
    for (; i < count - 7; i += 8) {
      out[to + i] = a[from + i] * factor + term
      out[to + i + 1] = a[from + i + 1] * factor + term
      out[to + i + 2] = a[from + i + 2] * factor + term
      out[to + i + 3] = a[from + i + 3] * factor + term
      out[to + i + 4] = a[from + i + 4] * factor + term
      out[to + i + 5] = a[from + i + 5] * factor + term
      out[to + i + 6] = a[from + i + 6] * factor + term
      out[to + i + 7] = a[from + i + 7] * factor + term
    }
    for (; i < count; i++) {
      out[to + i] = a[from + i] * factor + term
    }
  } else {
    for (let i = 0; i < count; i++) {
      out[to + i] = a[from + i] * factor + term
    }
  }
}

/** The sum of a[k * step], for `count` values of k. */
export function sumStrided(a: ArrayLike<number>, step: number, count: number): number {
  return Array.isArray(a) ? +sumStridedPlain(a, step, count) : +sumStridedOther(a, step, count)
}

function sumStridedPlain(a: number[], step: number, count: number): number {
  let sum = 0
  for (let k = 0; k < count; k++) sum += a[k * step]
  return sum
}

function sumStridedOther(a: ArrayLike<number>, step: number, count: number): number {
  if (a instanceof Float64Array) {
    let sum = 0
    for (let k = 0; k < count; k++) sum += a[k * step]
    return sum
  } else if (a instanceof Float32Array) {
    let sum = 0
    for (let k = 0; k < count; k++) sum += a[k * step]
    return sum
  } else {
    let sum = 0
    for (let k = 0; k < count; k++) sum += a[k * step]
    return sum
  }
}
