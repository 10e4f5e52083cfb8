// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, MatData } from '@shapewise/dim'
import { checkArguments, misfit } from '../core/arguments.js'
import { isStorage } from '../core/checks.js'
import { isModerate, newMat3, newMat4, newVec4 } from '../core/small.js'
import { checkAllFinite, unit } from '../core/unit.js'
import { axes, checkRotation, foundRotation, takeApart } from './basis.js'

export const fromEuler = (
  angles: ArrayLike<number>,
  middle: number,
  parity: number,
  out?: MatData,
): MatData => {
  try {
    return Array.isArray(angles)
      ? fromEulerPlain(angles, middle, parity, out)
      : fromEulerTyped(angles, middle, parity, out)
  } catch (error) {
    checkArguments('quat.fromEuler', 'vec3,vec4?', angles, out)
    throw error
  }
}

const fromEulerPlain = (
  angles: ArrayLike<number>,
  middle: number,
  parity: number,
  out?: MatData,
): MatData => {
  const angles0 = angles[0]
  const angles1 = angles[1]
  const angles2 = angles[2]
  if (!(angles.length === 3 && (typeof angles0 === 'number' || typeof angles === 'object'))) throw misfit()
  if (!Number.isFinite(angles0 + angles1 + angles2)) checkAllFinite('quat.fromEuler', angles)
  const sin0 = Math.sin(angles0 / 2)
  const cos0 = Math.cos(angles0 / 2)
  const sin1 = Math.sin(angles1 / 2)
  const cos1 = Math.cos(angles1 / 2)
  const sin2 = Math.sin(angles2 / 2)
  const cos2 = Math.cos(angles2 / 2)
  const x = sin0 * cos1 * cos2 + (middle === 0 ? -parity : parity) * cos0 * sin1 * sin2
  const y = cos0 * sin1 * cos2 + (middle === 1 ? -parity : parity) * sin0 * cos1 * sin2
  const z = cos0 * cos1 * sin2 + (middle === 2 ? -parity : parity) * sin0 * sin1 * cos2
  const w = cos0 * cos1 * cos2 - parity * sin0 * sin1 * sin2
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const fromEulerTyped = (
  angles: ArrayLike<number>,
  middle: number,
  parity: number,
  out?: MatData,
): MatData => {
  const angles0 = angles[0]
  const angles1 = angles[1]
  const angles2 = angles[2]
  if (!(angles.length === 3 && (typeof angles0 === 'number' || typeof angles === 'object'))) throw misfit()
  if (!Number.isFinite(angles0 + angles1 + angles2)) checkAllFinite('quat.fromEuler', angles)
  const sin0 = Math.sin(angles0 / 2)
  const cos0 = Math.cos(angles0 / 2)
  const sin1 = Math.sin(angles1 / 2)
  const cos1 = Math.cos(angles1 / 2)
  const sin2 = Math.sin(angles2 / 2)
  const cos2 = Math.cos(angles2 / 2)
  const x = sin0 * cos1 * cos2 + (middle === 0 ? -parity : parity) * cos0 * sin1 * sin2
  const y = cos0 * sin1 * cos2 + (middle === 1 ? -parity : parity) * sin0 * cos1 * sin2
  const z = cos0 * cos1 * sin2 + (middle === 2 ? -parity : parity) * sin0 * sin1 * cos2
  const w = cos0 * cos1 * cos2 - parity * sin0 * sin1 * sin2
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

export const toMat3 = (q: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMat3()
    if (!(out.rows === 3 && out.cols === 3)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) toMat3Plain(q, outData)
    else toMat3Typed(q, outData)
    return out
  } catch (error) {
    checkArguments('quat.toMat3', 'vec4,mat3?', q, out)
    throw error
  }
}

const toMat3Plain = (q: ArrayLike<number>, outData: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (
    !(
      q.length === 4 &&
      (typeof q0 === 'number' || typeof q === 'object') &&
      outData.length === 9 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  const square0 = q0 * q0
  const square1 = q1 * q1
  const square2 = q2 * q2
  const qSquares = square0 + square1 + square2 + q3 * q3
  if (!isModerate(qSquares)) return toMat3Plain(unit('quat.toMat3', q), outData)
  const twice = 2 / qSquares
  outData[0] = 1 - twice * (square1 + square2)
  outData[1] = twice * (q0 * q1 + q3 * q2)
  outData[2] = twice * (q0 * q2 - q3 * q1)
  outData[3] = twice * (q0 * q1 - q3 * q2)
  outData[4] = 1 - twice * (square0 + square2)
  outData[5] = twice * (q1 * q2 + q3 * q0)
  outData[6] = twice * (q0 * q2 + q3 * q1)
  outData[7] = twice * (q1 * q2 - q3 * q0)
  outData[8] = 1 - twice * (square0 + square1)
  return outData
}

const toMat3Typed = (q: ArrayLike<number>, outData: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (
    !(
      q.length === 4 &&
      (typeof q0 === 'number' || typeof q === 'object') &&
      outData.length === 9 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  const square0 = q0 * q0
  const square1 = q1 * q1
  const square2 = q2 * q2
  const qSquares = square0 + square1 + square2 + q3 * q3
  if (!isModerate(qSquares)) return toMat3Typed(unit('quat.toMat3', q), outData)
  const twice = 2 / qSquares
  outData[0] = 1 - twice * (square1 + square2)
  outData[1] = twice * (q0 * q1 + q3 * q2)
  outData[2] = twice * (q0 * q2 - q3 * q1)
  outData[3] = twice * (q0 * q1 - q3 * q2)
  outData[4] = 1 - twice * (square0 + square2)
  outData[5] = twice * (q1 * q2 + q3 * q0)
  outData[6] = twice * (q0 * q2 + q3 * q1)
  outData[7] = twice * (q1 * q2 - q3 * q0)
  outData[8] = 1 - twice * (square0 + square1)
  return outData
}

export const toMat4 = (q: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMat4()
    if (!(out.rows === 4 && out.cols === 4)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) toMat4Plain(q, outData)
    else toMat4Typed(q, outData)
    return out
  } catch (error) {
    checkArguments('quat.toMat4', 'vec4,mat4?', q, out)
    throw error
  }
}

const toMat4Plain = (q: ArrayLike<number>, outData: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (
    !(
      q.length === 4 &&
      (typeof q0 === 'number' || typeof q === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  const square0 = q0 * q0
  const square1 = q1 * q1
  const square2 = q2 * q2
  const qSquares = square0 + square1 + square2 + q3 * q3
  if (!isModerate(qSquares)) return toMat4Plain(unit('quat.toMat4', q), outData)
  const twice = 2 / qSquares
  outData[0] = 1 - twice * (square1 + square2)
  outData[1] = twice * (q0 * q1 + q3 * q2)
  outData[2] = twice * (q0 * q2 - q3 * q1)
  outData[3] = 0
  outData[4] = twice * (q0 * q1 - q3 * q2)
  outData[5] = 1 - twice * (square0 + square2)
  outData[6] = twice * (q1 * q2 + q3 * q0)
  outData[7] = 0
  outData[8] = twice * (q0 * q2 + q3 * q1)
  outData[9] = twice * (q1 * q2 - q3 * q0)
  outData[10] = 1 - twice * (square0 + square1)
  outData[11] = 0
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 1
  return outData
}

const toMat4Typed = (q: ArrayLike<number>, outData: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (
    !(
      q.length === 4 &&
      (typeof q0 === 'number' || typeof q === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  const square0 = q0 * q0
  const square1 = q1 * q1
  const square2 = q2 * q2
  const qSquares = square0 + square1 + square2 + q3 * q3
  if (!isModerate(qSquares)) return toMat4Typed(unit('quat.toMat4', q), outData)
  const twice = 2 / qSquares
  outData[0] = 1 - twice * (square1 + square2)
  outData[1] = twice * (q0 * q1 + q3 * q2)
  outData[2] = twice * (q0 * q2 - q3 * q1)
  outData[3] = 0
  outData[4] = twice * (q0 * q1 - q3 * q2)
  outData[5] = 1 - twice * (square0 + square2)
  outData[6] = twice * (q1 * q2 + q3 * q0)
  outData[7] = 0
  outData[8] = twice * (q0 * q2 + q3 * q1)
  outData[9] = twice * (q1 * q2 - q3 * q0)
  outData[10] = 1 - twice * (square0 + square1)
  outData[11] = 0
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 1
  return outData
}

export const fromMat3 = (m: AnyMat, out?: MatData): MatData => {
  try {
    if (!(m.rows === 3 && m.cols === 3)) throw misfit()
    const mData = m.data
    return Array.isArray(mData) ? fromMat3Plain(mData, out) : fromMat3Typed(mData, out)
  } catch (error) {
    checkArguments('quat.fromMat', 'mat3,vec4?', m, out)
    throw error
  }
}

const fromMat3Plain = (mData: MatData, out?: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  if (!(mData.length === 9)) throw misfit()
  if (!Number.isFinite(m0 + m1 + m2 + m3 + m4 + m5 + m6 + m7 + m8)) checkAllFinite('quat.fromMat', mData, 3)
  axes[0] = m0
  axes[1] = m1
  axes[2] = m2
  axes[3] = m3
  axes[4] = m4
  axes[5] = m5
  axes[6] = m6
  axes[7] = m7
  axes[8] = m8
  takeApart()
  checkRotation('quat.fromMat')
  const x = foundRotation[0]
  const y = foundRotation[1]
  const z = foundRotation[2]
  const w = foundRotation[3]
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const fromMat3Typed = (mData: MatData, out?: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  if (!(mData.length === 9)) throw misfit()
  if (!Number.isFinite(m0 + m1 + m2 + m3 + m4 + m5 + m6 + m7 + m8)) checkAllFinite('quat.fromMat', mData, 3)
  axes[0] = m0
  axes[1] = m1
  axes[2] = m2
  axes[3] = m3
  axes[4] = m4
  axes[5] = m5
  axes[6] = m6
  axes[7] = m7
  axes[8] = m8
  takeApart()
  checkRotation('quat.fromMat')
  const x = foundRotation[0]
  const y = foundRotation[1]
  const z = foundRotation[2]
  const w = foundRotation[3]
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

export const fromMat4 = (m: AnyMat, out?: MatData): MatData => {
  try {
    if (!(m.rows === 4 && m.cols === 4)) throw misfit()
    const mData = m.data
    return Array.isArray(mData) ? fromMat4Plain(mData, out) : fromMat4Typed(mData, out)
  } catch (error) {
    checkArguments('quat.fromMat', 'mat4,vec4?', m, out)
    throw error
  }
}

const fromMat4Plain = (mData: MatData, out?: MatData): MatData => {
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
  if (!(mData.length === 16)) throw misfit()
  if (!Number.isFinite(m0 + m1 + m2 + m3 + m4 + m5 + m6 + m7 + m8 + m9 + m10 + m11 + m12 + m13 + m14 + m15))
    checkAllFinite('quat.fromMat', mData, 4)
  axes[0] = m0
  axes[1] = m1
  axes[2] = m2
  axes[3] = m4
  axes[4] = m5
  axes[5] = m6
  axes[6] = m8
  axes[7] = m9
  axes[8] = m10
  takeApart()
  checkRotation('quat.fromMat')
  const x = foundRotation[0]
  const y = foundRotation[1]
  const z = foundRotation[2]
  const w = foundRotation[3]
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const fromMat4Typed = (mData: MatData, out?: MatData): MatData => {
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
  if (!(mData.length === 16)) throw misfit()
  if (!Number.isFinite(m0 + m1 + m2 + m3 + m4 + m5 + m6 + m7 + m8 + m9 + m10 + m11 + m12 + m13 + m14 + m15))
    checkAllFinite('quat.fromMat', mData, 4)
  axes[0] = m0
  axes[1] = m1
  axes[2] = m2
  axes[3] = m4
  axes[4] = m5
  axes[5] = m6
  axes[6] = m8
  axes[7] = m9
  axes[8] = m10
  takeApart()
  checkRotation('quat.fromMat')
  const x = foundRotation[0]
  const y = foundRotation[1]
  const z = foundRotation[2]
  const w = foundRotation[3]
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}
