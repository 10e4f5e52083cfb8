// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'
import { misfit } from '../core/arguments.js'
import { checkLength, isStorage, vectorLength } from '../core/checks.js'
import { isSafeSquare } from '../core/numbers.js'
import { distanceSquaredOf, dotOf } from '../core/reductions.generated.js'
import { blankVec, callApart, newVec3 } from '../core/small.js'
import { vectorResult } from '../core/storage.js'

type Input = ArrayLike<number>

export const dot = (operation: string, a: Input, b: Input): number => {
  try {
    if (Array.isArray(a)) return +dotPlain(operation, a, b)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return +dotFloat32(operation, a, b)
  } catch {
    // The general way throws the right error.
  }
  return +callApart(dotAny, operation, a, b)
}

const dotPlain = (operation: string, a: Input, b: Input): number => {
  const n = a.length
  if (n > 4 || n < 2) return +callApart(dotAny, operation, a, b)
  let sum = a[0] * b[0] + a[1] * b[1]
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  if (n > 2) sum += a[2] * b[2]
  if (n > 3) sum += a[3] * b[3]
  return sum
}

const dotFloat32 = (operation: string, a: Input, b: Input): number => {
  const n = a.length
  if (n > 4 || n < 2) return +callApart(dotAny, operation, a, b)
  let sum = a[0] * b[0] + a[1] * b[1]
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  if (n > 2) sum += a[2] * b[2]
  if (n > 3) sum += a[3] * b[3]
  return sum
}

function dotAny(operation: string, a: Input, b: Input): number {
  checkLength(operation, b, vectorLength(operation, a))
  return dotOf(a, b)
}

export const distanceSquared = (operation: string, a: Input, b: Input): number => {
  try {
    if (Array.isArray(a)) return +distanceSquaredPlain(operation, a, b)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return +distanceSquaredFloat32(operation, a, b)
  } catch {
    // The general way throws the right error.
  }
  return +callApart(distanceSquaredAny, operation, a, b)
}

const distanceSquaredPlain = (operation: string, a: Input, b: Input): number => {
  const n = a.length
  if (n > 4 || n < 2) return +callApart(distanceSquaredAny, operation, a, b)
  let sum = (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  if (n > 2) sum += (a[2] - b[2]) * (a[2] - b[2])
  if (n > 3) sum += (a[3] - b[3]) * (a[3] - b[3])
  return sum
}

const distanceSquaredFloat32 = (operation: string, a: Input, b: Input): number => {
  const n = a.length
  if (n > 4 || n < 2) return +callApart(distanceSquaredAny, operation, a, b)
  let sum = (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  if (n > 2) sum += (a[2] - b[2]) * (a[2] - b[2])
  if (n > 3) sum += (a[3] - b[3]) * (a[3] - b[3])
  return sum
}

function distanceSquaredAny(operation: string, a: Input, b: Input): number {
  checkLength(operation, b, vectorLength(operation, a))
  return distanceSquaredOf(a, b)
}

export const normSquared = (operation: string, a: Input): number => {
  try {
    if (Array.isArray(a)) return +normSquaredPlain(operation, a)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return +normSquaredFloat32(operation, a)
  } catch {
    // The general way throws the right error.
  }
  return +callApart(dotAny, operation, a, a)
}

const normSquaredPlain = (operation: string, a: Input): number => {
  const n = a.length
  if (n > 4 || n < 2) return +callApart(dotAny, operation, a, a)
  let sum = a[0] * a[0] + a[1] * a[1]
  if (n > 2) sum += a[2] * a[2]
  if (n > 3) sum += a[3] * a[3]
  return sum
}

const normSquaredFloat32 = (operation: string, a: Input): number => {
  const n = a.length
  if (n > 4 || n < 2) return +callApart(dotAny, operation, a, a)
  let sum = a[0] * a[0] + a[1] * a[1]
  if (n > 2) sum += a[2] * a[2]
  if (n > 3) sum += a[3] * a[3]
  return sum
}

export const cross = (a: Input, b: Input, out?: MatData): MatData => {
  try {
    if (Array.isArray(a)) return crossPlain(a, b, out)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return crossFloat32(a, b, out)
  } catch {
    // The general way throws the right error.
  }
  return callApart(crossAny, a, b, out)
}

const crossPlain = (a: Input, b: Input, out?: MatData): MatData => {
  const n = a.length
  if (n !== 3) return callApart(crossAny, a, b, out)
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  if (!(b.length === 3 && typeof b0 === 'number')) throw misfit()
  const x = a1 * b2 - a2 * b1
  const y = a2 * b0 - a0 * b2
  const z = a0 * b1 - a1 * b0
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

const crossFloat32 = (a: Input, b: Input, out?: MatData): MatData => {
  const n = a.length
  if (n !== 3) return callApart(crossAny, a, b, out)
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  if (!(b.length === 3 && typeof b0 === 'number')) throw misfit()
  const x = a1 * b2 - a2 * b1
  const y = a2 * b0 - a0 * b2
  const z = a0 * b1 - a1 * b0
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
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
  try {
    if (Array.isArray(a)) return normalizePlain(a, out)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return normalizeFloat32(a, out)
  } catch {
    // The general way throws the right error.
  }
  return undefined
}

const normalizePlain = (a: Input, out?: MatData): MatData | undefined => {
  const n = a.length
  if (n > 4 || n < 2) return undefined
  const x = a[0]
  const y = a[1]
  const z = n > 2 ? a[2] : 0
  const w = n > 3 ? a[3] : 0
  const squares = x * x + y * y + z * z + w * w
  if (!isSafeSquare(squares)) return undefined
  const norm = Math.sqrt(squares)
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x / norm
  out[1] = y / norm
  if (n > 2) {
    out[2] = z / norm
    if (n > 3) out[3] = w / norm
  }
  return out
}

const normalizeFloat32 = (a: Input, out?: MatData): MatData | undefined => {
  const n = a.length
  if (n > 4 || n < 2) return undefined
  const x = a[0]
  const y = a[1]
  const z = n > 2 ? a[2] : 0
  const w = n > 3 ? a[3] : 0
  const squares = x * x + y * y + z * z + w * w
  if (!isSafeSquare(squares)) return undefined
  const norm = Math.sqrt(squares)
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x / norm
  out[1] = y / norm
  if (n > 2) {
    out[2] = z / norm
    if (n > 3) out[3] = w / norm
  }
  return out
}
