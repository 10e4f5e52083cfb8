// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'
import { checkArguments, misfit } from '../core/arguments.js'
import { isStorage } from '../core/checks.js'
import { isSafeSquare } from '../core/numbers.js'
import { isModerate, newVec3, newVec4 } from '../core/small.js'
import { unit } from '../core/unit.js'
import { invertExtreme } from './extremes.js'

export const identity = (out?: MatData): MatData => {
  try {
    return out === undefined || Array.isArray(out) ? identityPlain(out) : identityTyped(out)
  } catch (error) {
    checkArguments('quat.identity', 'vec4?', out)
    throw error
  }
}

const identityPlain = (out?: MatData): MatData => {
  if (out === undefined) return newVec4(0, 0, 0, 1)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = 0
  out[1] = 0
  out[2] = 0
  out[3] = 1
  return out
}

const identityTyped = (out?: MatData): MatData => {
  if (out === undefined) return newVec4(0, 0, 0, 1)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = 0
  out[1] = 0
  out[2] = 0
  out[3] = 1
  return out
}

export const mul = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  try {
    return Array.isArray(a) ? mulPlain(a, b, out) : mulTyped(a, b, out)
  } catch (error) {
    checkArguments('quat.mul', 'vec4,vec4,vec4?', a, b, out)
    throw error
  }
}

const mulPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  const b3 = b[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 4 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = a3 * b0 + a0 * b3 + a1 * b2 - a2 * b1
  const y = a3 * b1 + a1 * b3 + a2 * b0 - a0 * b2
  const z = a3 * b2 + a2 * b3 + a0 * b1 - a1 * b0
  const w = a3 * b3 - a0 * b0 - a1 * b1 - a2 * b2
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const mulTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  const b3 = b[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 4 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = a3 * b0 + a0 * b3 + a1 * b2 - a2 * b1
  const y = a3 * b1 + a1 * b3 + a2 * b0 - a0 * b2
  const z = a3 * b2 + a2 * b3 + a0 * b1 - a1 * b0
  const w = a3 * b3 - a0 * b0 - a1 * b1 - a2 * b2
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

export const conjugate = (q: ArrayLike<number>, out?: MatData): MatData => {
  try {
    return Array.isArray(q) ? conjugatePlain(q, out) : conjugateTyped(q, out)
  } catch (error) {
    checkArguments('quat.conjugate', 'vec4,vec4?', q, out)
    throw error
  }
}

const conjugatePlain = (q: ArrayLike<number>, out?: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const x = 0 - q0
  const y = 0 - q1
  const z = 0 - q2
  const w = q3
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const conjugateTyped = (q: ArrayLike<number>, out?: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const x = 0 - q0
  const y = 0 - q1
  const z = 0 - q2
  const w = q3
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

export const normalize = (operation: string, q: ArrayLike<number>, out?: MatData): MatData => {
  try {
    return Array.isArray(q) ? normalizePlain(operation, q, out) : normalizeTyped(operation, q, out)
  } catch (error) {
    checkArguments(operation, 'vec4,vec4?', q, out)
    throw error
  }
}

const normalizePlain = (operation: string, q: ArrayLike<number>, out?: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const squares = q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3
  if (!isSafeSquare(squares)) return unit(operation, q, out)
  const length = Math.sqrt(squares)
  const x = q0 / length
  const y = q1 / length
  const z = q2 / length
  const w = q3 / length
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const normalizeTyped = (operation: string, q: ArrayLike<number>, out?: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const squares = q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3
  if (!isSafeSquare(squares)) return unit(operation, q, out)
  const length = Math.sqrt(squares)
  const x = q0 / length
  const y = q1 / length
  const z = q2 / length
  const w = q3 / length
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

export const inverse = (q: ArrayLike<number>, out?: MatData): MatData => {
  try {
    return Array.isArray(q) ? inversePlain(q, out) : inverseTyped(q, out)
  } catch (error) {
    checkArguments('quat.inverse', 'vec4,vec4?', q, out)
    throw error
  }
}

const inversePlain = (q: ArrayLike<number>, out?: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const squares = q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3
  if (!isSafeSquare(squares)) return invertExtreme(q, out)
  const scale = 1 / squares
  const x = 0 - q0 * scale
  const y = 0 - q1 * scale
  const z = 0 - q2 * scale
  const w = q3 * scale
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const inverseTyped = (q: ArrayLike<number>, out?: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const squares = q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3
  if (!isSafeSquare(squares)) return invertExtreme(q, out)
  const scale = 1 / squares
  const x = 0 - q0 * scale
  const y = 0 - q1 * scale
  const z = 0 - q2 * scale
  const w = q3 * scale
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

export const apply = (q: ArrayLike<number>, v: ArrayLike<number>, out?: MatData): MatData => {
  try {
    return Array.isArray(q) ? applyPlain(q, v, out) : applyTyped(q, v, out)
  } catch (error) {
    checkArguments('quat.apply', 'vec4,vec3,vec3?', q, v, out)
    throw error
  }
}

const applyPlain = (q: ArrayLike<number>, v: ArrayLike<number>, out?: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  const v0 = v[0]
  const v1 = v[1]
  const v2 = v[2]
  if (
    !(
      q.length === 4 &&
      (typeof q0 === 'number' || typeof q === 'object') &&
      v.length === 3 &&
      (typeof v0 === 'number' || typeof v === 'object')
    )
  )
    throw misfit()
  const qSquares = q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3
  if (!isModerate(qSquares)) return applyPlain(unit('quat.apply', q), v, out)
  const twice = 2 / qSquares
  const t0 = twice * (q1 * v2 - q2 * v1)
  const t1 = twice * (q2 * v0 - q0 * v2)
  const t2 = twice * (q0 * v1 - q1 * v0)
  const x = v0 + q3 * t0 + q1 * t2 - q2 * t1
  const y = v1 + q3 * t1 + q2 * t0 - q0 * t2
  const z = v2 + q3 * t2 + q0 * t1 - q1 * t0
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

const applyTyped = (q: ArrayLike<number>, v: ArrayLike<number>, out?: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  const v0 = v[0]
  const v1 = v[1]
  const v2 = v[2]
  if (
    !(
      q.length === 4 &&
      (typeof q0 === 'number' || typeof q === 'object') &&
      v.length === 3 &&
      (typeof v0 === 'number' || typeof v === 'object')
    )
  )
    throw misfit()
  const qSquares = q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3
  if (!isModerate(qSquares)) return applyTyped(unit('quat.apply', q), v, out)
  const twice = 2 / qSquares
  const t0 = twice * (q1 * v2 - q2 * v1)
  const t1 = twice * (q2 * v0 - q0 * v2)
  const t2 = twice * (q0 * v1 - q1 * v0)
  const x = v0 + q3 * t0 + q1 * t2 - q2 * t1
  const y = v1 + q3 * t1 + q2 * t0 - q0 * t2
  const z = v2 + q3 * t2 + q0 * t1 - q1 * t0
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}
