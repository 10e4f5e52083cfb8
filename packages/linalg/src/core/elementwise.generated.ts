// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'
import { checkNumber } from './checks.js'

type VectorMapping = (value: number, index: number) => number
type MatrixMapping = (value: number, row: number, col: number) => number

/**
 * `a` where `takeFirst` is set and otherwise `b`, with no branch for the processor to guess wrongly. It may give
 * NaN where either is not finite, and a zero may have the wrong sign.
 */
function choose(takeFirst: boolean, a: number, b: number): number {
  const weight = +takeFirst
  return weight * a + (1 - weight) * b
}

function lesser(a: number, b: number): number {
  return choose(a < b, a, b) || Math.min(a, b)
}

function greater(a: number, b: number): number {
  return choose(a > b, a, b) || Math.max(a, b)
}

/** out[i] = a[i] + b[i] */
export function addInto(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) addIntoPlain(a, b, out)
  else addIntoOther(a, b, out)
}

function addIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array)
    addIntoFloat64(a, b, out)
  else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array)
    addIntoFloat32(a, b, out)
  else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out))
    addIntoFloat64ToPlain(a, b, out)
  else addIntoAny(a, b, out)
}

function addIntoPlain(a: number[], b: number[], out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] + b[i]
    out[i + 1] = a[i + 1] + b[i + 1]
    out[i + 2] = a[i + 2] + b[i + 2]
    out[i + 3] = a[i + 3] + b[i + 3]
    out[i + 4] = a[i + 4] + b[i + 4]
    out[i + 5] = a[i + 5] + b[i + 5]
    out[i + 6] = a[i + 6] + b[i + 6]
    out[i + 7] = a[i + 7] + b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] + b[i]
  }
}

function addIntoFloat64(a: Float64Array, b: Float64Array, out: Float64Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] + b[i]
    out[i + 1] = a[i + 1] + b[i + 1]
    out[i + 2] = a[i + 2] + b[i + 2]
    out[i + 3] = a[i + 3] + b[i + 3]
    out[i + 4] = a[i + 4] + b[i + 4]
    out[i + 5] = a[i + 5] + b[i + 5]
    out[i + 6] = a[i + 6] + b[i + 6]
    out[i + 7] = a[i + 7] + b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] + b[i]
  }
}

function addIntoFloat32(a: Float32Array, b: Float32Array, out: Float32Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] + b[i]
    out[i + 1] = a[i + 1] + b[i + 1]
    out[i + 2] = a[i + 2] + b[i + 2]
    out[i + 3] = a[i + 3] + b[i + 3]
    out[i + 4] = a[i + 4] + b[i + 4]
    out[i + 5] = a[i + 5] + b[i + 5]
    out[i + 6] = a[i + 6] + b[i + 6]
    out[i + 7] = a[i + 7] + b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] + b[i]
  }
}

function addIntoFloat64ToPlain(a: Float64Array, b: Float64Array, out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] + b[i]
    out[i + 1] = a[i + 1] + b[i + 1]
    out[i + 2] = a[i + 2] + b[i + 2]
    out[i + 3] = a[i + 3] + b[i + 3]
    out[i + 4] = a[i + 4] + b[i + 4]
    out[i + 5] = a[i + 5] + b[i + 5]
    out[i + 6] = a[i + 6] + b[i + 6]
    out[i + 7] = a[i + 7] + b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] + b[i]
  }
}

function addIntoAny(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  const n = out.length
  for (let i = 0; i < n; i++) {
    out[i] = a[i] + b[i]
  }
}

/** out[i] = a[i] - b[i] */
export function subInto(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) subIntoPlain(a, b, out)
  else subIntoOther(a, b, out)
}

function subIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array)
    subIntoFloat64(a, b, out)
  else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array)
    subIntoFloat32(a, b, out)
  else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out))
    subIntoFloat64ToPlain(a, b, out)
  else subIntoAny(a, b, out)
}

function subIntoPlain(a: number[], b: number[], out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] - b[i]
    out[i + 1] = a[i + 1] - b[i + 1]
    out[i + 2] = a[i + 2] - b[i + 2]
    out[i + 3] = a[i + 3] - b[i + 3]
    out[i + 4] = a[i + 4] - b[i + 4]
    out[i + 5] = a[i + 5] - b[i + 5]
    out[i + 6] = a[i + 6] - b[i + 6]
    out[i + 7] = a[i + 7] - b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] - b[i]
  }
}

function subIntoFloat64(a: Float64Array, b: Float64Array, out: Float64Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] - b[i]
    out[i + 1] = a[i + 1] - b[i + 1]
    out[i + 2] = a[i + 2] - b[i + 2]
    out[i + 3] = a[i + 3] - b[i + 3]
    out[i + 4] = a[i + 4] - b[i + 4]
    out[i + 5] = a[i + 5] - b[i + 5]
    out[i + 6] = a[i + 6] - b[i + 6]
    out[i + 7] = a[i + 7] - b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] - b[i]
  }
}

function subIntoFloat32(a: Float32Array, b: Float32Array, out: Float32Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] - b[i]
    out[i + 1] = a[i + 1] - b[i + 1]
    out[i + 2] = a[i + 2] - b[i + 2]
    out[i + 3] = a[i + 3] - b[i + 3]
    out[i + 4] = a[i + 4] - b[i + 4]
    out[i + 5] = a[i + 5] - b[i + 5]
    out[i + 6] = a[i + 6] - b[i + 6]
    out[i + 7] = a[i + 7] - b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] - b[i]
  }
}

function subIntoFloat64ToPlain(a: Float64Array, b: Float64Array, out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] - b[i]
    out[i + 1] = a[i + 1] - b[i + 1]
    out[i + 2] = a[i + 2] - b[i + 2]
    out[i + 3] = a[i + 3] - b[i + 3]
    out[i + 4] = a[i + 4] - b[i + 4]
    out[i + 5] = a[i + 5] - b[i + 5]
    out[i + 6] = a[i + 6] - b[i + 6]
    out[i + 7] = a[i + 7] - b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] - b[i]
  }
}

function subIntoAny(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  const n = out.length
  for (let i = 0; i < n; i++) {
    out[i] = a[i] - b[i]
  }
}

/** out[i] = a[i] * b[i] */
export function mulInto(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) mulIntoPlain(a, b, out)
  else mulIntoOther(a, b, out)
}

function mulIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array)
    mulIntoFloat64(a, b, out)
  else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array)
    mulIntoFloat32(a, b, out)
  else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out))
    mulIntoFloat64ToPlain(a, b, out)
  else mulIntoAny(a, b, out)
}

function mulIntoPlain(a: number[], b: number[], out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] * b[i]
    out[i + 1] = a[i + 1] * b[i + 1]
    out[i + 2] = a[i + 2] * b[i + 2]
    out[i + 3] = a[i + 3] * b[i + 3]
    out[i + 4] = a[i + 4] * b[i + 4]
    out[i + 5] = a[i + 5] * b[i + 5]
    out[i + 6] = a[i + 6] * b[i + 6]
    out[i + 7] = a[i + 7] * b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] * b[i]
  }
}

function mulIntoFloat64(a: Float64Array, b: Float64Array, out: Float64Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] * b[i]
    out[i + 1] = a[i + 1] * b[i + 1]
    out[i + 2] = a[i + 2] * b[i + 2]
    out[i + 3] = a[i + 3] * b[i + 3]
    out[i + 4] = a[i + 4] * b[i + 4]
    out[i + 5] = a[i + 5] * b[i + 5]
    out[i + 6] = a[i + 6] * b[i + 6]
    out[i + 7] = a[i + 7] * b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] * b[i]
  }
}

function mulIntoFloat32(a: Float32Array, b: Float32Array, out: Float32Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] * b[i]
    out[i + 1] = a[i + 1] * b[i + 1]
    out[i + 2] = a[i + 2] * b[i + 2]
    out[i + 3] = a[i + 3] * b[i + 3]
    out[i + 4] = a[i + 4] * b[i + 4]
    out[i + 5] = a[i + 5] * b[i + 5]
    out[i + 6] = a[i + 6] * b[i + 6]
    out[i + 7] = a[i + 7] * b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] * b[i]
  }
}

function mulIntoFloat64ToPlain(a: Float64Array, b: Float64Array, out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] * b[i]
    out[i + 1] = a[i + 1] * b[i + 1]
    out[i + 2] = a[i + 2] * b[i + 2]
    out[i + 3] = a[i + 3] * b[i + 3]
    out[i + 4] = a[i + 4] * b[i + 4]
    out[i + 5] = a[i + 5] * b[i + 5]
    out[i + 6] = a[i + 6] * b[i + 6]
    out[i + 7] = a[i + 7] * b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] * b[i]
  }
}

function mulIntoAny(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  const n = out.length
  for (let i = 0; i < n; i++) {
    out[i] = a[i] * b[i]
  }
}

/** out[i] = a[i] / b[i] */
export function divInto(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) divIntoPlain(a, b, out)
  else divIntoOther(a, b, out)
}

function divIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array)
    divIntoFloat64(a, b, out)
  else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array)
    divIntoFloat32(a, b, out)
  else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out))
    divIntoFloat64ToPlain(a, b, out)
  else divIntoAny(a, b, out)
}

function divIntoPlain(a: number[], b: number[], out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] / b[i]
    out[i + 1] = a[i + 1] / b[i + 1]
    out[i + 2] = a[i + 2] / b[i + 2]
    out[i + 3] = a[i + 3] / b[i + 3]
    out[i + 4] = a[i + 4] / b[i + 4]
    out[i + 5] = a[i + 5] / b[i + 5]
    out[i + 6] = a[i + 6] / b[i + 6]
    out[i + 7] = a[i + 7] / b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] / b[i]
  }
}

function divIntoFloat64(a: Float64Array, b: Float64Array, out: Float64Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] / b[i]
    out[i + 1] = a[i + 1] / b[i + 1]
    out[i + 2] = a[i + 2] / b[i + 2]
    out[i + 3] = a[i + 3] / b[i + 3]
    out[i + 4] = a[i + 4] / b[i + 4]
    out[i + 5] = a[i + 5] / b[i + 5]
    out[i + 6] = a[i + 6] / b[i + 6]
    out[i + 7] = a[i + 7] / b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] / b[i]
  }
}

function divIntoFloat32(a: Float32Array, b: Float32Array, out: Float32Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] / b[i]
    out[i + 1] = a[i + 1] / b[i + 1]
    out[i + 2] = a[i + 2] / b[i + 2]
    out[i + 3] = a[i + 3] / b[i + 3]
    out[i + 4] = a[i + 4] / b[i + 4]
    out[i + 5] = a[i + 5] / b[i + 5]
    out[i + 6] = a[i + 6] / b[i + 6]
    out[i + 7] = a[i + 7] / b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] / b[i]
  }
}

function divIntoFloat64ToPlain(a: Float64Array, b: Float64Array, out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] / b[i]
    out[i + 1] = a[i + 1] / b[i + 1]
    out[i + 2] = a[i + 2] / b[i + 2]
    out[i + 3] = a[i + 3] / b[i + 3]
    out[i + 4] = a[i + 4] / b[i + 4]
    out[i + 5] = a[i + 5] / b[i + 5]
    out[i + 6] = a[i + 6] / b[i + 6]
    out[i + 7] = a[i + 7] / b[i + 7]
  }
  for (; i < n; i++) {
    out[i] = a[i] / b[i]
  }
}

function divIntoAny(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  const n = out.length
  for (let i = 0; i < n; i++) {
    out[i] = a[i] / b[i]
  }
}

/** out[i] = lesser(a[i], b[i]) */
export function minInto(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) minIntoPlain(a, b, out)
  else minIntoOther(a, b, out)
}

function minIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array)
    minIntoFloat64(a, b, out)
  else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array)
    minIntoFloat32(a, b, out)
  else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out))
    minIntoFloat64ToPlain(a, b, out)
  else minIntoAny(a, b, out)
}

function minIntoPlain(a: number[], b: number[], out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = lesser(a[i], b[i])
    out[i + 1] = lesser(a[i + 1], b[i + 1])
    out[i + 2] = lesser(a[i + 2], b[i + 2])
    out[i + 3] = lesser(a[i + 3], b[i + 3])
    out[i + 4] = lesser(a[i + 4], b[i + 4])
    out[i + 5] = lesser(a[i + 5], b[i + 5])
    out[i + 6] = lesser(a[i + 6], b[i + 6])
    out[i + 7] = lesser(a[i + 7], b[i + 7])
  }
  for (; i < n; i++) {
    out[i] = lesser(a[i], b[i])
  }
}

function minIntoFloat64(a: Float64Array, b: Float64Array, out: Float64Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = lesser(a[i], b[i])
    out[i + 1] = lesser(a[i + 1], b[i + 1])
    out[i + 2] = lesser(a[i + 2], b[i + 2])
    out[i + 3] = lesser(a[i + 3], b[i + 3])
    out[i + 4] = lesser(a[i + 4], b[i + 4])
    out[i + 5] = lesser(a[i + 5], b[i + 5])
    out[i + 6] = lesser(a[i + 6], b[i + 6])
    out[i + 7] = lesser(a[i + 7], b[i + 7])
  }
  for (; i < n; i++) {
    out[i] = lesser(a[i], b[i])
  }
}

function minIntoFloat32(a: Float32Array, b: Float32Array, out: Float32Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = lesser(a[i], b[i])
    out[i + 1] = lesser(a[i + 1], b[i + 1])
    out[i + 2] = lesser(a[i + 2], b[i + 2])
    out[i + 3] = lesser(a[i + 3], b[i + 3])
    out[i + 4] = lesser(a[i + 4], b[i + 4])
    out[i + 5] = lesser(a[i + 5], b[i + 5])
    out[i + 6] = lesser(a[i + 6], b[i + 6])
    out[i + 7] = lesser(a[i + 7], b[i + 7])
  }
  for (; i < n; i++) {
    out[i] = lesser(a[i], b[i])
  }
}

function minIntoFloat64ToPlain(a: Float64Array, b: Float64Array, out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = lesser(a[i], b[i])
    out[i + 1] = lesser(a[i + 1], b[i + 1])
    out[i + 2] = lesser(a[i + 2], b[i + 2])
    out[i + 3] = lesser(a[i + 3], b[i + 3])
    out[i + 4] = lesser(a[i + 4], b[i + 4])
    out[i + 5] = lesser(a[i + 5], b[i + 5])
    out[i + 6] = lesser(a[i + 6], b[i + 6])
    out[i + 7] = lesser(a[i + 7], b[i + 7])
  }
  for (; i < n; i++) {
    out[i] = lesser(a[i], b[i])
  }
}

function minIntoAny(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  const n = out.length
  for (let i = 0; i < n; i++) {
    out[i] = lesser(a[i], b[i])
  }
}

/** out[i] = greater(a[i], b[i]) */
export function maxInto(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) maxIntoPlain(a, b, out)
  else maxIntoOther(a, b, out)
}

function maxIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array)
    maxIntoFloat64(a, b, out)
  else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array)
    maxIntoFloat32(a, b, out)
  else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out))
    maxIntoFloat64ToPlain(a, b, out)
  else maxIntoAny(a, b, out)
}

function maxIntoPlain(a: number[], b: number[], out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = greater(a[i], b[i])
    out[i + 1] = greater(a[i + 1], b[i + 1])
    out[i + 2] = greater(a[i + 2], b[i + 2])
    out[i + 3] = greater(a[i + 3], b[i + 3])
    out[i + 4] = greater(a[i + 4], b[i + 4])
    out[i + 5] = greater(a[i + 5], b[i + 5])
    out[i + 6] = greater(a[i + 6], b[i + 6])
    out[i + 7] = greater(a[i + 7], b[i + 7])
  }
  for (; i < n; i++) {
    out[i] = greater(a[i], b[i])
  }
}

function maxIntoFloat64(a: Float64Array, b: Float64Array, out: Float64Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = greater(a[i], b[i])
    out[i + 1] = greater(a[i + 1], b[i + 1])
    out[i + 2] = greater(a[i + 2], b[i + 2])
    out[i + 3] = greater(a[i + 3], b[i + 3])
    out[i + 4] = greater(a[i + 4], b[i + 4])
    out[i + 5] = greater(a[i + 5], b[i + 5])
    out[i + 6] = greater(a[i + 6], b[i + 6])
    out[i + 7] = greater(a[i + 7], b[i + 7])
  }
  for (; i < n; i++) {
    out[i] = greater(a[i], b[i])
  }
}

function maxIntoFloat32(a: Float32Array, b: Float32Array, out: Float32Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = greater(a[i], b[i])
    out[i + 1] = greater(a[i + 1], b[i + 1])
    out[i + 2] = greater(a[i + 2], b[i + 2])
    out[i + 3] = greater(a[i + 3], b[i + 3])
    out[i + 4] = greater(a[i + 4], b[i + 4])
    out[i + 5] = greater(a[i + 5], b[i + 5])
    out[i + 6] = greater(a[i + 6], b[i + 6])
    out[i + 7] = greater(a[i + 7], b[i + 7])
  }
  for (; i < n; i++) {
    out[i] = greater(a[i], b[i])
  }
}

function maxIntoFloat64ToPlain(a: Float64Array, b: Float64Array, out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = greater(a[i], b[i])
    out[i + 1] = greater(a[i + 1], b[i + 1])
    out[i + 2] = greater(a[i + 2], b[i + 2])
    out[i + 3] = greater(a[i + 3], b[i + 3])
    out[i + 4] = greater(a[i + 4], b[i + 4])
    out[i + 5] = greater(a[i + 5], b[i + 5])
    out[i + 6] = greater(a[i + 6], b[i + 6])
    out[i + 7] = greater(a[i + 7], b[i + 7])
  }
  for (; i < n; i++) {
    out[i] = greater(a[i], b[i])
  }
}

function maxIntoAny(a: ArrayLike<number>, b: ArrayLike<number>, out: MatData): void {
  const n = out.length
  for (let i = 0; i < n; i++) {
    out[i] = greater(a[i], b[i])
  }
}

/** out[i] = 0 - a[i] */
export function negateInto(a: ArrayLike<number>, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) negateIntoPlain(a, out)
  else negateIntoOther(a, out)
}

function negateIntoOther(a: ArrayLike<number>, out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) negateIntoFloat64(a, out)
  else if (a instanceof Float32Array && out instanceof Float32Array) negateIntoFloat32(a, out)
  else if (a instanceof Float64Array && Array.isArray(out)) negateIntoFloat64ToPlain(a, out)
  else negateIntoAny(a, out)
}

function negateIntoPlain(a: number[], out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = 0 - a[i]
    out[i + 1] = 0 - a[i + 1]
    out[i + 2] = 0 - a[i + 2]
    out[i + 3] = 0 - a[i + 3]
    out[i + 4] = 0 - a[i + 4]
    out[i + 5] = 0 - a[i + 5]
    out[i + 6] = 0 - a[i + 6]
    out[i + 7] = 0 - a[i + 7]
  }
  for (; i < n; i++) {
    out[i] = 0 - a[i]
  }
}

function negateIntoFloat64(a: Float64Array, out: Float64Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = 0 - a[i]
    out[i + 1] = 0 - a[i + 1]
    out[i + 2] = 0 - a[i + 2]
    out[i + 3] = 0 - a[i + 3]
    out[i + 4] = 0 - a[i + 4]
    out[i + 5] = 0 - a[i + 5]
    out[i + 6] = 0 - a[i + 6]
    out[i + 7] = 0 - a[i + 7]
  }
  for (; i < n; i++) {
    out[i] = 0 - a[i]
  }
}

function negateIntoFloat32(a: Float32Array, out: Float32Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = 0 - a[i]
    out[i + 1] = 0 - a[i + 1]
    out[i + 2] = 0 - a[i + 2]
    out[i + 3] = 0 - a[i + 3]
    out[i + 4] = 0 - a[i + 4]
    out[i + 5] = 0 - a[i + 5]
    out[i + 6] = 0 - a[i + 6]
    out[i + 7] = 0 - a[i + 7]
  }
  for (; i < n; i++) {
    out[i] = 0 - a[i]
  }
}

function negateIntoFloat64ToPlain(a: Float64Array, out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = 0 - a[i]
    out[i + 1] = 0 - a[i + 1]
    out[i + 2] = 0 - a[i + 2]
    out[i + 3] = 0 - a[i + 3]
    out[i + 4] = 0 - a[i + 4]
    out[i + 5] = 0 - a[i + 5]
    out[i + 6] = 0 - a[i + 6]
    out[i + 7] = 0 - a[i + 7]
  }
  for (; i < n; i++) {
    out[i] = 0 - a[i]
  }
}

function negateIntoAny(a: ArrayLike<number>, out: MatData): void {
  const n = out.length
  for (let i = 0; i < n; i++) {
    out[i] = 0 - a[i]
  }
}

/** out[i] = a[i] * factor */
export function scaleInto(a: ArrayLike<number>, factor: number, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) scaleIntoPlain(a, factor, out)
  else scaleIntoOther(a, factor, out)
}

function scaleIntoOther(a: ArrayLike<number>, factor: number, out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) scaleIntoFloat64(a, factor, out)
  else if (a instanceof Float32Array && out instanceof Float32Array) scaleIntoFloat32(a, factor, out)
  else if (a instanceof Float64Array && Array.isArray(out)) scaleIntoFloat64ToPlain(a, factor, out)
  else scaleIntoAny(a, factor, out)
}

function scaleIntoPlain(a: number[], factor: number, out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] * factor
    out[i + 1] = a[i + 1] * factor
    out[i + 2] = a[i + 2] * factor
    out[i + 3] = a[i + 3] * factor
    out[i + 4] = a[i + 4] * factor
    out[i + 5] = a[i + 5] * factor
    out[i + 6] = a[i + 6] * factor
    out[i + 7] = a[i + 7] * factor
  }
  for (; i < n; i++) {
    out[i] = a[i] * factor
  }
}

function scaleIntoFloat64(a: Float64Array, factor: number, out: Float64Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] * factor
    out[i + 1] = a[i + 1] * factor
    out[i + 2] = a[i + 2] * factor
    out[i + 3] = a[i + 3] * factor
    out[i + 4] = a[i + 4] * factor
    out[i + 5] = a[i + 5] * factor
    out[i + 6] = a[i + 6] * factor
    out[i + 7] = a[i + 7] * factor
  }
  for (; i < n; i++) {
    out[i] = a[i] * factor
  }
}

function scaleIntoFloat32(a: Float32Array, factor: number, out: Float32Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] * factor
    out[i + 1] = a[i + 1] * factor
    out[i + 2] = a[i + 2] * factor
    out[i + 3] = a[i + 3] * factor
    out[i + 4] = a[i + 4] * factor
    out[i + 5] = a[i + 5] * factor
    out[i + 6] = a[i + 6] * factor
    out[i + 7] = a[i + 7] * factor
  }
  for (; i < n; i++) {
    out[i] = a[i] * factor
  }
}

function scaleIntoFloat64ToPlain(a: Float64Array, factor: number, out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] * factor
    out[i + 1] = a[i + 1] * factor
    out[i + 2] = a[i + 2] * factor
    out[i + 3] = a[i + 3] * factor
    out[i + 4] = a[i + 4] * factor
    out[i + 5] = a[i + 5] * factor
    out[i + 6] = a[i + 6] * factor
    out[i + 7] = a[i + 7] * factor
  }
  for (; i < n; i++) {
    out[i] = a[i] * factor
  }
}

function scaleIntoAny(a: ArrayLike<number>, factor: number, out: MatData): void {
  const n = out.length
  for (let i = 0; i < n; i++) {
    out[i] = a[i] * factor
  }
}

/** out[i] = a[i] + b[i] * factor */
export function addScaledInto(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  factor: number,
  out: MatData,
): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) addScaledIntoPlain(a, b, factor, out)
  else addScaledIntoOther(a, b, factor, out)
}

function addScaledIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, factor: number, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array)
    addScaledIntoFloat64(a, b, factor, out)
  else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array)
    addScaledIntoFloat32(a, b, factor, out)
  else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out))
    addScaledIntoFloat64ToPlain(a, b, factor, out)
  else addScaledIntoAny(a, b, factor, out)
}

function addScaledIntoPlain(a: number[], b: number[], factor: number, out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] + b[i] * factor
    out[i + 1] = a[i + 1] + b[i + 1] * factor
    out[i + 2] = a[i + 2] + b[i + 2] * factor
    out[i + 3] = a[i + 3] + b[i + 3] * factor
    out[i + 4] = a[i + 4] + b[i + 4] * factor
    out[i + 5] = a[i + 5] + b[i + 5] * factor
    out[i + 6] = a[i + 6] + b[i + 6] * factor
    out[i + 7] = a[i + 7] + b[i + 7] * factor
  }
  for (; i < n; i++) {
    out[i] = a[i] + b[i] * factor
  }
}

function addScaledIntoFloat64(a: Float64Array, b: Float64Array, factor: number, out: Float64Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] + b[i] * factor
    out[i + 1] = a[i + 1] + b[i + 1] * factor
    out[i + 2] = a[i + 2] + b[i + 2] * factor
    out[i + 3] = a[i + 3] + b[i + 3] * factor
    out[i + 4] = a[i + 4] + b[i + 4] * factor
    out[i + 5] = a[i + 5] + b[i + 5] * factor
    out[i + 6] = a[i + 6] + b[i + 6] * factor
    out[i + 7] = a[i + 7] + b[i + 7] * factor
  }
  for (; i < n; i++) {
    out[i] = a[i] + b[i] * factor
  }
}

function addScaledIntoFloat32(a: Float32Array, b: Float32Array, factor: number, out: Float32Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] + b[i] * factor
    out[i + 1] = a[i + 1] + b[i + 1] * factor
    out[i + 2] = a[i + 2] + b[i + 2] * factor
    out[i + 3] = a[i + 3] + b[i + 3] * factor
    out[i + 4] = a[i + 4] + b[i + 4] * factor
    out[i + 5] = a[i + 5] + b[i + 5] * factor
    out[i + 6] = a[i + 6] + b[i + 6] * factor
    out[i + 7] = a[i + 7] + b[i + 7] * factor
  }
  for (; i < n; i++) {
    out[i] = a[i] + b[i] * factor
  }
}

function addScaledIntoFloat64ToPlain(a: Float64Array, b: Float64Array, factor: number, out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] + b[i] * factor
    out[i + 1] = a[i + 1] + b[i + 1] * factor
    out[i + 2] = a[i + 2] + b[i + 2] * factor
    out[i + 3] = a[i + 3] + b[i + 3] * factor
    out[i + 4] = a[i + 4] + b[i + 4] * factor
    out[i + 5] = a[i + 5] + b[i + 5] * factor
    out[i + 6] = a[i + 6] + b[i + 6] * factor
    out[i + 7] = a[i + 7] + b[i + 7] * factor
  }
  for (; i < n; i++) {
    out[i] = a[i] + b[i] * factor
  }
}

function addScaledIntoAny(a: ArrayLike<number>, b: ArrayLike<number>, factor: number, out: MatData): void {
  const n = out.length
  for (let i = 0; i < n; i++) {
    out[i] = a[i] + b[i] * factor
  }
}

/** out[i] = a[i] * (1 - t) + b[i] * t */
export function lerpInto(a: ArrayLike<number>, b: ArrayLike<number>, t: number, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(b) && Array.isArray(out)) lerpIntoPlain(a, b, t, out)
  else lerpIntoOther(a, b, t, out)
}

function lerpIntoOther(a: ArrayLike<number>, b: ArrayLike<number>, t: number, out: MatData): void {
  if (a instanceof Float64Array && b instanceof Float64Array && out instanceof Float64Array)
    lerpIntoFloat64(a, b, t, out)
  else if (a instanceof Float32Array && b instanceof Float32Array && out instanceof Float32Array)
    lerpIntoFloat32(a, b, t, out)
  else if (a instanceof Float64Array && b instanceof Float64Array && Array.isArray(out))
    lerpIntoFloat64ToPlain(a, b, t, out)
  else lerpIntoAny(a, b, t, out)
}

function lerpIntoPlain(a: number[], b: number[], t: number, out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] * (1 - t) + b[i] * t
    out[i + 1] = a[i + 1] * (1 - t) + b[i + 1] * t
    out[i + 2] = a[i + 2] * (1 - t) + b[i + 2] * t
    out[i + 3] = a[i + 3] * (1 - t) + b[i + 3] * t
    out[i + 4] = a[i + 4] * (1 - t) + b[i + 4] * t
    out[i + 5] = a[i + 5] * (1 - t) + b[i + 5] * t
    out[i + 6] = a[i + 6] * (1 - t) + b[i + 6] * t
    out[i + 7] = a[i + 7] * (1 - t) + b[i + 7] * t
  }
  for (; i < n; i++) {
    out[i] = a[i] * (1 - t) + b[i] * t
  }
}

function lerpIntoFloat64(a: Float64Array, b: Float64Array, t: number, out: Float64Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] * (1 - t) + b[i] * t
    out[i + 1] = a[i + 1] * (1 - t) + b[i + 1] * t
    out[i + 2] = a[i + 2] * (1 - t) + b[i + 2] * t
    out[i + 3] = a[i + 3] * (1 - t) + b[i + 3] * t
    out[i + 4] = a[i + 4] * (1 - t) + b[i + 4] * t
    out[i + 5] = a[i + 5] * (1 - t) + b[i + 5] * t
    out[i + 6] = a[i + 6] * (1 - t) + b[i + 6] * t
    out[i + 7] = a[i + 7] * (1 - t) + b[i + 7] * t
  }
  for (; i < n; i++) {
    out[i] = a[i] * (1 - t) + b[i] * t
  }
}

function lerpIntoFloat32(a: Float32Array, b: Float32Array, t: number, out: Float32Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] * (1 - t) + b[i] * t
    out[i + 1] = a[i + 1] * (1 - t) + b[i + 1] * t
    out[i + 2] = a[i + 2] * (1 - t) + b[i + 2] * t
    out[i + 3] = a[i + 3] * (1 - t) + b[i + 3] * t
    out[i + 4] = a[i + 4] * (1 - t) + b[i + 4] * t
    out[i + 5] = a[i + 5] * (1 - t) + b[i + 5] * t
    out[i + 6] = a[i + 6] * (1 - t) + b[i + 6] * t
    out[i + 7] = a[i + 7] * (1 - t) + b[i + 7] * t
  }
  for (; i < n; i++) {
    out[i] = a[i] * (1 - t) + b[i] * t
  }
}

function lerpIntoFloat64ToPlain(a: Float64Array, b: Float64Array, t: number, out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] * (1 - t) + b[i] * t
    out[i + 1] = a[i + 1] * (1 - t) + b[i + 1] * t
    out[i + 2] = a[i + 2] * (1 - t) + b[i + 2] * t
    out[i + 3] = a[i + 3] * (1 - t) + b[i + 3] * t
    out[i + 4] = a[i + 4] * (1 - t) + b[i + 4] * t
    out[i + 5] = a[i + 5] * (1 - t) + b[i + 5] * t
    out[i + 6] = a[i + 6] * (1 - t) + b[i + 6] * t
    out[i + 7] = a[i + 7] * (1 - t) + b[i + 7] * t
  }
  for (; i < n; i++) {
    out[i] = a[i] * (1 - t) + b[i] * t
  }
}

function lerpIntoAny(a: ArrayLike<number>, b: ArrayLike<number>, t: number, out: MatData): void {
  const n = out.length
  for (let i = 0; i < n; i++) {
    out[i] = a[i] * (1 - t) + b[i] * t
  }
}

/** out[i] = a[i] / divisor */
export function divideByInto(a: ArrayLike<number>, divisor: number, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) divideByIntoPlain(a, divisor, out)
  else divideByIntoOther(a, divisor, out)
}

function divideByIntoOther(a: ArrayLike<number>, divisor: number, out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) divideByIntoFloat64(a, divisor, out)
  else if (a instanceof Float32Array && out instanceof Float32Array) divideByIntoFloat32(a, divisor, out)
  else if (a instanceof Float64Array && Array.isArray(out)) divideByIntoFloat64ToPlain(a, divisor, out)
  else divideByIntoAny(a, divisor, out)
}

function divideByIntoPlain(a: number[], divisor: number, out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] / divisor
    out[i + 1] = a[i + 1] / divisor
    out[i + 2] = a[i + 2] / divisor
    out[i + 3] = a[i + 3] / divisor
    out[i + 4] = a[i + 4] / divisor
    out[i + 5] = a[i + 5] / divisor
    out[i + 6] = a[i + 6] / divisor
    out[i + 7] = a[i + 7] / divisor
  }
  for (; i < n; i++) {
    out[i] = a[i] / divisor
  }
}

function divideByIntoFloat64(a: Float64Array, divisor: number, out: Float64Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] / divisor
    out[i + 1] = a[i + 1] / divisor
    out[i + 2] = a[i + 2] / divisor
    out[i + 3] = a[i + 3] / divisor
    out[i + 4] = a[i + 4] / divisor
    out[i + 5] = a[i + 5] / divisor
    out[i + 6] = a[i + 6] / divisor
    out[i + 7] = a[i + 7] / divisor
  }
  for (; i < n; i++) {
    out[i] = a[i] / divisor
  }
}

function divideByIntoFloat32(a: Float32Array, divisor: number, out: Float32Array): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] / divisor
    out[i + 1] = a[i + 1] / divisor
    out[i + 2] = a[i + 2] / divisor
    out[i + 3] = a[i + 3] / divisor
    out[i + 4] = a[i + 4] / divisor
    out[i + 5] = a[i + 5] / divisor
    out[i + 6] = a[i + 6] / divisor
    out[i + 7] = a[i + 7] / divisor
  }
  for (; i < n; i++) {
    out[i] = a[i] / divisor
  }
}

function divideByIntoFloat64ToPlain(a: Float64Array, divisor: number, out: number[]): void {
  const n = out.length
  let i = 0
  for (; i < n - 7; i += 8) {
    out[i] = a[i] / divisor
    out[i + 1] = a[i + 1] / divisor
    out[i + 2] = a[i + 2] / divisor
    out[i + 3] = a[i + 3] / divisor
    out[i + 4] = a[i + 4] / divisor
    out[i + 5] = a[i + 5] / divisor
    out[i + 6] = a[i + 6] / divisor
    out[i + 7] = a[i + 7] / divisor
  }
  for (; i < n; i++) {
    out[i] = a[i] / divisor
  }
}

function divideByIntoAny(a: ArrayLike<number>, divisor: number, out: MatData): void {
  const n = out.length
  for (let i = 0; i < n; i++) {
    out[i] = a[i] / divisor
  }
}

/** out[i] = f(a[i], i). It throws unless each result is a number. */
export function mapVectorInto(a: ArrayLike<number>, f: VectorMapping, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) mapVectorIntoPlain(a, f, out)
  else mapVectorIntoOther(a, f, out)
}

function mapVectorIntoOther(a: ArrayLike<number>, f: VectorMapping, out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) mapVectorIntoFloat64(a, f, out)
  else if (a instanceof Float32Array && out instanceof Float32Array) mapVectorIntoFloat32(a, f, out)
  else if (a instanceof Float64Array && Array.isArray(out)) mapVectorIntoFloat64ToPlain(a, f, out)
  else mapVectorIntoAny(a, f, out)
}

function mapVectorIntoPlain(a: number[], f: VectorMapping, out: number[]): void {
  for (let i = 0, n = out.length; i < n; i++) {
    const value = f(a[i], i)
    checkNumber('vec.map', value)
    out[i] = value
  }
}

function mapVectorIntoFloat64(a: Float64Array, f: VectorMapping, out: Float64Array): void {
  for (let i = 0, n = out.length; i < n; i++) {
    const value = f(a[i], i)
    checkNumber('vec.map', value)
    out[i] = value
  }
}

function mapVectorIntoFloat32(a: Float32Array, f: VectorMapping, out: Float32Array): void {
  for (let i = 0, n = out.length; i < n; i++) {
    const value = f(a[i], i)
    checkNumber('vec.map', value)
    out[i] = value
  }
}

function mapVectorIntoFloat64ToPlain(a: Float64Array, f: VectorMapping, out: number[]): void {
  for (let i = 0, n = out.length; i < n; i++) {
    const value = f(a[i], i)
    checkNumber('vec.map', value)
    out[i] = value
  }
}

function mapVectorIntoAny(a: ArrayLike<number>, f: VectorMapping, out: MatData): void {
  for (let i = 0, n = out.length; i < n; i++) {
    const value = f(a[i], i)
    checkNumber('vec.map', value)
    out[i] = value
  }
}

/** out[at] = f(a[at], i, j), for a matrix of `rows` rows. It throws unless each result is a number. */
export function mapMatrixInto(a: ArrayLike<number>, rows: number, f: MatrixMapping, out: MatData): void {
  if (Array.isArray(a) && Array.isArray(out)) mapMatrixIntoPlain(a, rows, f, out)
  else mapMatrixIntoOther(a, rows, f, out)
}

function mapMatrixIntoOther(a: ArrayLike<number>, rows: number, f: MatrixMapping, out: MatData): void {
  if (a instanceof Float64Array && out instanceof Float64Array) mapMatrixIntoFloat64(a, rows, f, out)
  else if (a instanceof Float32Array && out instanceof Float32Array) mapMatrixIntoFloat32(a, rows, f, out)
  else mapMatrixIntoAny(a, rows, f, out)
}

function mapMatrixIntoPlain(a: number[], rows: number, f: MatrixMapping, out: number[]): void {
  for (let j = 0, at = 0, n = out.length; at < n; j++) {
    for (let i = 0; i < rows; i++, at++) {
      const value = f(a[at], i, j)
      checkNumber('mat.map', value)
      out[at] = value
    }
  }
}

function mapMatrixIntoFloat64(a: Float64Array, rows: number, f: MatrixMapping, out: Float64Array): void {
  for (let j = 0, at = 0, n = out.length; at < n; j++) {
    for (let i = 0; i < rows; i++, at++) {
      const value = f(a[at], i, j)
      checkNumber('mat.map', value)
      out[at] = value
    }
  }
}

function mapMatrixIntoFloat32(a: Float32Array, rows: number, f: MatrixMapping, out: Float32Array): void {
  for (let j = 0, at = 0, n = out.length; at < n; j++) {
    for (let i = 0; i < rows; i++, at++) {
      const value = f(a[at], i, j)
      checkNumber('mat.map', value)
      out[at] = value
    }
  }
}

function mapMatrixIntoAny(a: ArrayLike<number>, rows: number, f: MatrixMapping, out: MatData): void {
  for (let j = 0, at = 0, n = out.length; at < n; j++) {
    for (let i = 0; i < rows; i++, at++) {
      const value = f(a[at], i, j)
      checkNumber('mat.map', value)
      out[at] = value
    }
  }
}
