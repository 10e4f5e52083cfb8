// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, MatData } from '@shapewise/dim'
import { checkArguments, misfit } from '../core/arguments.js'
import { isStorage } from '../core/checks.js'
import { newVec2, newVec3 } from '../core/small.js'

export const point = (m: AnyMat, p: ArrayLike<number>, out?: MatData): MatData => {
  try {
    if (!(m.rows === 4 && m.cols === 4)) throw misfit()
    const mData = m.data
    return Array.isArray(mData) ? pointPlain(mData, p, out) : pointTyped(mData, p, out)
  } catch (error) {
    checkArguments('transform.point', 'mat4,vec3,vec3?', m, p, out)
    throw error
  }
}

const pointPlain = (mData: MatData, p: ArrayLike<number>, out?: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const m11 = mData[11]
  const m12 = mData[12]
  const m13 = mData[13]
  const m14 = mData[14]
  const m15 = mData[15]
  const p0 = p[0]
  const p1 = p[1]
  const p2 = p[2]
  if (!(mData.length === 16 && p.length === 3 && (typeof p0 === 'number' || typeof p === 'object')))
    throw misfit()
  const w = m3 * p0 + m7 * p1 + m11 * p2 + m15
  const x = (m0 * p0 + m4 * p1 + m8 * p2 + m12) / w
  const y = (m1 * p0 + m5 * p1 + m9 * p2 + m13) / w
  const z = (m2 * p0 + m6 * p1 + m10 * p2 + m14) / w
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

const pointTyped = (mData: MatData, p: ArrayLike<number>, out?: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const m11 = mData[11]
  const m12 = mData[12]
  const m13 = mData[13]
  const m14 = mData[14]
  const m15 = mData[15]
  const p0 = p[0]
  const p1 = p[1]
  const p2 = p[2]
  if (!(mData.length === 16 && p.length === 3 && (typeof p0 === 'number' || typeof p === 'object')))
    throw misfit()
  const w = m3 * p0 + m7 * p1 + m11 * p2 + m15
  const x = (m0 * p0 + m4 * p1 + m8 * p2 + m12) / w
  const y = (m1 * p0 + m5 * p1 + m9 * p2 + m13) / w
  const z = (m2 * p0 + m6 * p1 + m10 * p2 + m14) / w
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

export const direction = (m: AnyMat, d: ArrayLike<number>, out?: MatData): MatData => {
  try {
    if (!(m.rows === 4 && m.cols === 4)) throw misfit()
    const mData = m.data
    return Array.isArray(mData) ? directionPlain(mData, d, out) : directionTyped(mData, d, out)
  } catch (error) {
    checkArguments('transform.direction', 'mat4,vec3,vec3?', m, d, out)
    throw error
  }
}

const directionPlain = (mData: MatData, d: ArrayLike<number>, out?: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const d0 = d[0]
  const d1 = d[1]
  const d2 = d[2]
  if (!(mData.length === 16 && d.length === 3 && (typeof d0 === 'number' || typeof d === 'object')))
    throw misfit()
  const x = m0 * d0 + m4 * d1 + m8 * d2
  const y = m1 * d0 + m5 * d1 + m9 * d2
  const z = m2 * d0 + m6 * d1 + m10 * d2
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

const directionTyped = (mData: MatData, d: ArrayLike<number>, out?: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const d0 = d[0]
  const d1 = d[1]
  const d2 = d[2]
  if (!(mData.length === 16 && d.length === 3 && (typeof d0 === 'number' || typeof d === 'object')))
    throw misfit()
  const x = m0 * d0 + m4 * d1 + m8 * d2
  const y = m1 * d0 + m5 * d1 + m9 * d2
  const z = m2 * d0 + m6 * d1 + m10 * d2
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

export const point2d = (m: AnyMat, p: ArrayLike<number>, out?: MatData): MatData => {
  try {
    if (!(m.rows === 3 && m.cols === 3)) throw misfit()
    const mData = m.data
    return Array.isArray(mData) ? point2dPlain(mData, p, out) : point2dTyped(mData, p, out)
  } catch (error) {
    checkArguments('transform.point2d', 'mat3,vec2,vec2?', m, p, out)
    throw error
  }
}

const point2dPlain = (mData: MatData, p: ArrayLike<number>, out?: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  const p0 = p[0]
  const p1 = p[1]
  if (!(mData.length === 9 && p.length === 2 && (typeof p0 === 'number' || typeof p === 'object')))
    throw misfit()
  const w = m2 * p0 + m5 * p1 + m8
  const x = (m0 * p0 + m3 * p1 + m6) / w
  const y = (m1 * p0 + m4 * p1 + m7) / w
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

const point2dTyped = (mData: MatData, p: ArrayLike<number>, out?: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  const p0 = p[0]
  const p1 = p[1]
  if (!(mData.length === 9 && p.length === 2 && (typeof p0 === 'number' || typeof p === 'object')))
    throw misfit()
  const w = m2 * p0 + m5 * p1 + m8
  const x = (m0 * p0 + m3 * p1 + m6) / w
  const y = (m1 * p0 + m4 * p1 + m7) / w
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

export const direction2d = (m: AnyMat, d: ArrayLike<number>, out?: MatData): MatData => {
  try {
    if (!(m.rows === 3 && m.cols === 3)) throw misfit()
    const mData = m.data
    return Array.isArray(mData) ? direction2dPlain(mData, d, out) : direction2dTyped(mData, d, out)
  } catch (error) {
    checkArguments('transform.direction2d', 'mat3,vec2,vec2?', m, d, out)
    throw error
  }
}

const direction2dPlain = (mData: MatData, d: ArrayLike<number>, out?: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m3 = mData[3]
  const m4 = mData[4]
  const d0 = d[0]
  const d1 = d[1]
  if (!(mData.length === 9 && d.length === 2 && (typeof d0 === 'number' || typeof d === 'object')))
    throw misfit()
  const x = m0 * d0 + m3 * d1
  const y = m1 * d0 + m4 * d1
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

const direction2dTyped = (mData: MatData, d: ArrayLike<number>, out?: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m3 = mData[3]
  const m4 = mData[4]
  const d0 = d[0]
  const d1 = d[1]
  if (!(mData.length === 9 && d.length === 2 && (typeof d0 === 'number' || typeof d === 'object')))
    throw misfit()
  const x = m0 * d0 + m3 * d1
  const y = m1 * d0 + m4 * d1
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}
