// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'
import { checkLength, vectorLength } from '../core/checks.js'
import { isSafeSquare } from '../core/numbers.js'
import { distanceSquaredOf, dotOf } from '../core/reductions.generated.js'
import { vectorResult } from '../core/storage.js'

type Input = ArrayLike<number>

export const dot = (operation: string, a: Input, b: Input): number => {
  if (Array.isArray(a) && Array.isArray(b)) return dotPlain(operation, a, b)
  if (a instanceof Float32Array && b instanceof Float32Array) return dotFloat32(operation, a, b)
  return dotAny(operation, a, b)
}

const dotPlain = (operation: string, a: number[], b: number[]): number => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n) return dotAny(operation, a, b)
  let sum = a[0] * b[0]
  sum += a[1] * b[1]
  if (n > 2) sum += a[2] * b[2]
  if (n > 3) sum += a[3] * b[3]
  return sum
}

const dotFloat32 = (operation: string, a: Float32Array, b: Float32Array): number => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n) return dotAny(operation, a, b)
  let sum = a[0] * b[0]
  sum += a[1] * b[1]
  if (n > 2) sum += a[2] * b[2]
  if (n > 3) sum += a[3] * b[3]
  return sum
}

function dotAny(operation: string, a: Input, b: Input): number {
  checkLength(operation, b, vectorLength(operation, a))
  return dotOf(a, b)
}

export const distanceSquared = (operation: string, a: Input, b: Input): number => {
  if (Array.isArray(a) && Array.isArray(b)) return distanceSquaredPlain(operation, a, b)
  if (a instanceof Float32Array && b instanceof Float32Array) return distanceSquaredFloat32(operation, a, b)
  return distanceSquaredAny(operation, a, b)
}

const distanceSquaredPlain = (operation: string, a: number[], b: number[]): number => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n) return distanceSquaredAny(operation, a, b)
  let sum = (a[0] - b[0]) * (a[0] - b[0])
  sum += (a[1] - b[1]) * (a[1] - b[1])
  if (n > 2) sum += (a[2] - b[2]) * (a[2] - b[2])
  if (n > 3) sum += (a[3] - b[3]) * (a[3] - b[3])
  return sum
}

const distanceSquaredFloat32 = (operation: string, a: Float32Array, b: Float32Array): number => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n) return distanceSquaredAny(operation, a, b)
  let sum = (a[0] - b[0]) * (a[0] - b[0])
  sum += (a[1] - b[1]) * (a[1] - b[1])
  if (n > 2) sum += (a[2] - b[2]) * (a[2] - b[2])
  if (n > 3) sum += (a[3] - b[3]) * (a[3] - b[3])
  return sum
}

function distanceSquaredAny(operation: string, a: Input, b: Input): number {
  checkLength(operation, b, vectorLength(operation, a))
  return distanceSquaredOf(a, b)
}

export const cross = (a: Input, b: Input, out?: MatData): MatData => {
  if (Array.isArray(a) && Array.isArray(b) && (out === undefined || Array.isArray(out)))
    return crossPlain(a, b, out)
  if (
    a instanceof Float32Array &&
    b instanceof Float32Array &&
    (out === undefined || out instanceof Float32Array)
  )
    return crossFloat32(a, b, out)
  return crossAny(a, b, out)
}

const crossPlain = (a: number[], b: number[], out?: MatData): MatData => {
  if (a.length !== 3 || b.length !== 3 || (out !== undefined && out.length !== 3)) return crossAny(a, b, out)
  out ??= [0.5, 0.5, 0.5]
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  out[0] = a1 * b2 - a2 * b1
  out[1] = a2 * b0 - a0 * b2
  out[2] = a0 * b1 - a1 * b0
  return out
}

const crossFloat32 = (a: Float32Array, b: Float32Array, out?: MatData): MatData => {
  if (a.length !== 3 || b.length !== 3 || (out !== undefined && out.length !== 3)) return crossAny(a, b, out)
  out ??= [0.5, 0.5, 0.5]
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  out[0] = a1 * b2 - a2 * b1
  out[1] = a2 * b0 - a0 * b2
  out[2] = a0 * b1 - a1 * b0
  return out
}

function crossAny(a: Input, b: Input, out?: MatData): MatData {
  checkLength('vec.cross', a, 3)
  checkLength('vec.cross', b, 3)
  out = vectorResult('vec.cross', 3, out)
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  out[0] = a1 * b2 - a2 * b1
  out[1] = a2 * b0 - a0 * b2
  out[2] = a0 * b1 - a1 * b0
  return out
}

/** `undefined`, with nothing written, for whatever needs the careful way. */
export const normalize = (a: Input, out?: MatData): MatData | undefined => {
  if (Array.isArray(a) && (out === undefined || Array.isArray(out))) return normalizePlain(a, out)
  if (a instanceof Float32Array && (out === undefined || out instanceof Float32Array))
    return normalizeFloat32(a, out)
  return undefined
}

const normalizePlain = (a: number[], out?: MatData): MatData | undefined => {
  const n = a.length
  if (n < 2 || n > 4 || (out !== undefined && out.length !== n)) return undefined
  const a0 = a[0]
  const a1 = a[1]
  const a2 = n > 2 ? a[2] : 0
  const a3 = n > 3 ? a[3] : 0
  let squares = a0 * a0 + a1 * a1
  if (n > 2) squares += a2 * a2
  if (n > 3) squares += a3 * a3
  if (!isSafeSquare(squares)) return undefined
  const norm = Math.sqrt(squares)
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a0 / norm
  out[1] = a1 / norm
  if (n > 2) out[2] = a2 / norm
  if (n > 3) out[3] = a3 / norm
  return out
}

const normalizeFloat32 = (a: Float32Array, out?: MatData): MatData | undefined => {
  const n = a.length
  if (n < 2 || n > 4 || (out !== undefined && out.length !== n)) return undefined
  const a0 = a[0]
  const a1 = a[1]
  const a2 = n > 2 ? a[2] : 0
  const a3 = n > 3 ? a[3] : 0
  let squares = a0 * a0 + a1 * a1
  if (n > 2) squares += a2 * a2
  if (n > 3) squares += a3 * a3
  if (!isSafeSquare(squares)) return undefined
  const norm = Math.sqrt(squares)
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a0 / norm
  out[1] = a1 / norm
  if (n > 2) out[2] = a2 / norm
  if (n > 3) out[3] = a3 / norm
  return out
}
