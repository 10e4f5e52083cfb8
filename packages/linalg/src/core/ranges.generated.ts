// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'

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

function copyStridedOther(
  a: ArrayLike<number>,
  from: number,
  fromStep: number,
  count: number,
  out: MatData,
  to: number,
  toStep: number,
): void {
  if (a instanceof Float64Array && out instanceof Float64Array)
    copyStridedFloat64(a, from, fromStep, count, out, to, toStep)
  else if (a instanceof Float32Array && out instanceof Float32Array)
    copyStridedFloat32(a, from, fromStep, count, out, to, toStep)
  else if (a instanceof Float64Array && Array.isArray(out))
    copyStridedFloat64ToPlain(a, from, fromStep, count, out, to, toStep)
  else if (a instanceof Float32Array && Array.isArray(out))
    copyStridedFloat32ToPlain(a, from, fromStep, count, out, to, toStep)
  else if (Array.isArray(a) && out instanceof Float64Array)
    copyStridedPlainToFloat64(a, from, fromStep, count, out, to, toStep)
  else copyStridedAny(a, from, fromStep, count, out, to, toStep)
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

function copyStridedFloat64(
  a: Float64Array,
  from: number,
  fromStep: number,
  count: number,
  out: Float64Array,
  to: number,
  toStep: number,
): void {
  for (let k = 0; k < count; k++, from += fromStep, to += toStep) out[to] = a[from]
}

function copyStridedFloat32(
  a: Float32Array,
  from: number,
  fromStep: number,
  count: number,
  out: Float32Array,
  to: number,
  toStep: number,
): void {
  for (let k = 0; k < count; k++, from += fromStep, to += toStep) out[to] = a[from]
}

function copyStridedFloat64ToPlain(
  a: Float64Array,
  from: number,
  fromStep: number,
  count: number,
  out: number[],
  to: number,
  toStep: number,
): void {
  for (let k = 0; k < count; k++, from += fromStep, to += toStep) out[to] = a[from]
}

function copyStridedFloat32ToPlain(
  a: Float32Array,
  from: number,
  fromStep: number,
  count: number,
  out: number[],
  to: number,
  toStep: number,
): void {
  for (let k = 0; k < count; k++, from += fromStep, to += toStep) out[to] = a[from]
}

function copyStridedPlainToFloat64(
  a: number[],
  from: number,
  fromStep: number,
  count: number,
  out: Float64Array,
  to: number,
  toStep: number,
): void {
  for (let k = 0; k < count; k++, from += fromStep, to += toStep) out[to] = a[from]
}

function copyStridedAny(
  a: ArrayLike<number>,
  from: number,
  fromStep: number,
  count: number,
  out: MatData,
  to: number,
  toStep: number,
): void {
  for (let k = 0; k < count; k++, from += fromStep, to += toStep) out[to] = a[from]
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

function multiplyAddOther(
  a: ArrayLike<number>,
  from: number,
  count: number,
  factor: number,
  term: number,
  out: MatData,
  to: number,
): void {
  if (a instanceof Float64Array && out instanceof Float64Array)
    multiplyAddFloat64(a, from, count, factor, term, out, to)
  else if (a instanceof Float32Array && out instanceof Float32Array)
    multiplyAddFloat32(a, from, count, factor, term, out, to)
  else if (Array.isArray(a) && out instanceof Float64Array)
    multiplyAddPlainToFloat64(a, from, count, factor, term, out, to)
  else multiplyAddAny(a, from, count, factor, term, out, to)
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

function multiplyAddFloat64(
  a: Float64Array,
  from: number,
  count: number,
  factor: number,
  term: number,
  out: Float64Array,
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

function multiplyAddFloat32(
  a: Float32Array,
  from: number,
  count: number,
  factor: number,
  term: number,
  out: Float32Array,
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

function multiplyAddPlainToFloat64(
  a: number[],
  from: number,
  count: number,
  factor: number,
  term: number,
  out: Float64Array,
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

function multiplyAddAny(
  a: ArrayLike<number>,
  from: number,
  count: number,
  factor: number,
  term: number,
  out: MatData,
  to: number,
): void {
  for (let i = 0; i < count; i++) {
    out[to + i] = a[from + i] * factor + term
  }
}
