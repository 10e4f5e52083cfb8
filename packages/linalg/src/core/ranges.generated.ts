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
  let value: number
  let i = 0
  for (const stop = count & 3; i < stop; ) {
    value = a[from + i]
    if (typeof value !== 'number') checkNumber(operation, value)
    out[to] = value
    to += step
    i++
  }
  while (i < count) {
    value = a[from + i]
    if (typeof value !== 'number') checkNumber(operation, value)
    out[to] = value
    to += step
    i++
    value = a[from + i]
    if (typeof value !== 'number') checkNumber(operation, value)
    out[to] = value
    to += step
    i++
    value = a[from + i]
    if (typeof value !== 'number') checkNumber(operation, value)
    out[to] = value
    to += step
    i++
    value = a[from + i]
    if (typeof value !== 'number') checkNumber(operation, value)
    out[to] = value
    to += step
    i++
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
    let value: number
    let i = 0
    for (const stop = count & 3; i < stop; ) {
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
    }
    while (i < count) {
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
    }
  } else if (a instanceof Float64Array && out instanceof Float64Array) {
    let value: number
    let i = 0
    for (const stop = count & 3; i < stop; ) {
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
    }
    while (i < count) {
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
    }
  } else if (a instanceof Float64Array && Array.isArray(out)) {
    let value: number
    let i = 0
    for (const stop = count & 3; i < stop; ) {
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
    }
    while (i < count) {
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
    }
  } else if (a instanceof Float32Array && Array.isArray(out)) {
    let value: number
    let i = 0
    for (const stop = count & 3; i < stop; ) {
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
    }
    while (i < count) {
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
    }
  } else {
    let value: number
    let i = 0
    while (i < count) {
      value = a[from + i]
      if (typeof value !== 'number') checkNumber(operation, value)
      out[to] = value
      to += step
      i++
    }
  }
}

/** Writes the outer product of `a` and `b`. Four columns are written side by side, so that `a` is read less often. */
export function outerInto(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) outerIntoPlain(a, b, out)
  else outerIntoOther(a, b, out)
}

function outerIntoPlain(a: number[], b: number[], out: number[]): void {
  const rows = a.length
  const cols = b.length
  let j = 0
  for (; j < cols - 3; j += 4) {
    const b0 = b[j]
    const b1 = b[j + 1]
    const b2 = b[j + 2]
    const b3 = b[j + 3]
    for (let i = 0, at = j * rows; i < rows; i++, at++) {
      const x = a[i]
      out[at] = x * b0
      out[at + 1 * rows] = x * b1
      out[at + 2 * rows] = x * b2
      out[at + 3 * rows] = x * b3
    }
  }
  for (; j < cols; j++) {
    const b0 = b[j]
    for (let i = 0, at = j * rows; i < rows; i++, at++) {
      const x = a[i]
      out[at] = x * b0
    }
  }
}

function outerIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && out instanceof Float64Array) {
    const rows = a.length
    const cols = b.length
    let j = 0
    for (; j < cols - 3; j += 4) {
      const b0 = b[j]
      const b1 = b[j + 1]
      const b2 = b[j + 2]
      const b3 = b[j + 3]
      for (let i = 0, at = j * rows; i < rows; i++, at++) {
        const x = a[i]
        out[at] = x * b0
        out[at + 1 * rows] = x * b1
        out[at + 2 * rows] = x * b2
        out[at + 3 * rows] = x * b3
      }
    }
    for (; j < cols; j++) {
      const b0 = b[j]
      for (let i = 0, at = j * rows; i < rows; i++, at++) {
        const x = a[i]
        out[at] = x * b0
      }
    }
  } else if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array) {
    const rows = a.length
    const cols = b.length
    let j = 0
    for (; j < cols - 3; j += 4) {
      const b0 = b[j]
      const b1 = b[j + 1]
      const b2 = b[j + 2]
      const b3 = b[j + 3]
      for (let i = 0, at = j * rows; i < rows; i++, at++) {
        const x = a[i]
        out[at] = x * b0
        out[at + 1 * rows] = x * b1
        out[at + 2 * rows] = x * b2
        out[at + 3 * rows] = x * b3
      }
    }
    for (; j < cols; j++) {
      const b0 = b[j]
      for (let i = 0, at = j * rows; i < rows; i++, at++) {
        const x = a[i]
        out[at] = x * b0
      }
    }
  } else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array) {
    const rows = a.length
    const cols = b.length
    let j = 0
    for (; j < cols - 3; j += 4) {
      const b0 = b[j]
      const b1 = b[j + 1]
      const b2 = b[j + 2]
      const b3 = b[j + 3]
      for (let i = 0, at = j * rows; i < rows; i++, at++) {
        const x = a[i]
        out[at] = x * b0
        out[at + 1 * rows] = x * b1
        out[at + 2 * rows] = x * b2
        out[at + 3 * rows] = x * b3
      }
    }
    for (; j < cols; j++) {
      const b0 = b[j]
      for (let i = 0, at = j * rows; i < rows; i++, at++) {
        const x = a[i]
        out[at] = x * b0
      }
    }
  } else {
    const rows = a.length
    const cols = b.length
    let j = 0

    for (; j < cols; j++) {
      const b0 = b[j]
      for (let i = 0, at = j * rows; i < rows; i++, at++) {
        const x = a[i]
        out[at] = x * b0
      }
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
