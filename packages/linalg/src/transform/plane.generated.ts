// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, MatData } from '@shapewise/dim'
import { checkArguments, misfit } from '../core/arguments.js'
import { isStorage } from '../core/checks.js'
import { newMat3, newMatLike } from '../core/small.js'

export const translation2d = (offset: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMat3()
    if (!(out.rows === 3 && out.cols === 3)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) translation2dPlain(offset, outData)
    else translation2dTyped(offset, outData)
    return out
  } catch (error) {
    checkArguments('transform.translation2d', 'vec2,mat3?', offset, out)
    throw error
  }
}

const translation2dPlain = (offset: ArrayLike<number>, outData: MatData): MatData => {
  const offset0 = offset[0]
  const offset1 = offset[1]
  if (
    !(
      offset.length === 2 &&
      (typeof offset0 === 'number' || typeof offset === 'object') &&
      outData.length === 9 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = 1
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 1
  outData[5] = 0
  outData[6] = offset0
  outData[7] = offset1
  outData[8] = 1
  return outData
}

const translation2dTyped = (offset: ArrayLike<number>, outData: MatData): MatData => {
  const offset0 = offset[0]
  const offset1 = offset[1]
  if (
    !(
      offset.length === 2 &&
      (typeof offset0 === 'number' || typeof offset === 'object') &&
      outData.length === 9 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = 1
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 1
  outData[5] = 0
  outData[6] = offset0
  outData[7] = offset1
  outData[8] = 1
  return outData
}

export const translate2d = (m: AnyMat, offset: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMatLike(m.data, 3)
    if (!(m.rows === 3 && m.cols === 3 && out.rows === 3 && out.cols === 3)) throw misfit()
    const mData = m.data
    const outData = out.data
    if (Array.isArray(mData)) translate2dPlain(mData, offset, outData)
    else translate2dTyped(mData, offset, outData)
    return out
  } catch (error) {
    checkArguments('transform.translate2d', 'mat3,vec2,mat3?', m, offset, out)
    throw error
  }
}

const translate2dPlain = (mData: MatData, offset: ArrayLike<number>, outData: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  const offset0 = offset[0]
  const offset1 = offset[1]
  if (
    !(
      mData.length === 9 &&
      offset.length === 2 &&
      (typeof offset0 === 'number' || typeof offset === 'object') &&
      outData.length === 9 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  if (outData !== mData) {
    outData[0] = m0
    outData[1] = m1
    outData[2] = m2
    outData[3] = m3
    outData[4] = m4
    outData[5] = m5
  }
  outData[6] = m0 * offset0 + m3 * offset1 + m6
  outData[7] = m1 * offset0 + m4 * offset1 + m7
  outData[8] = m2 * offset0 + m5 * offset1 + m8
  return outData
}

const translate2dTyped = (mData: MatData, offset: ArrayLike<number>, outData: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  const offset0 = offset[0]
  const offset1 = offset[1]
  if (
    !(
      mData.length === 9 &&
      offset.length === 2 &&
      (typeof offset0 === 'number' || typeof offset === 'object') &&
      outData.length === 9 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  if (outData !== mData) {
    outData[0] = m0
    outData[1] = m1
    outData[2] = m2
    outData[3] = m3
    outData[4] = m4
    outData[5] = m5
  }
  outData[6] = m0 * offset0 + m3 * offset1 + m6
  outData[7] = m1 * offset0 + m4 * offset1 + m7
  outData[8] = m2 * offset0 + m5 * offset1 + m8
  return outData
}

export const scaling2d = (factors: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMat3()
    if (!(out.rows === 3 && out.cols === 3)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) scaling2dPlain(factors, outData)
    else scaling2dTyped(factors, outData)
    return out
  } catch (error) {
    checkArguments('transform.scaling2d', 'vec2,mat3?', factors, out)
    throw error
  }
}

const scaling2dPlain = (factors: ArrayLike<number>, outData: MatData): MatData => {
  const factors0 = factors[0]
  const factors1 = factors[1]
  if (
    !(
      factors.length === 2 &&
      (typeof factors0 === 'number' || typeof factors === 'object') &&
      outData.length === 9 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = factors0
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = factors1
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 1
  return outData
}

const scaling2dTyped = (factors: ArrayLike<number>, outData: MatData): MatData => {
  const factors0 = factors[0]
  const factors1 = factors[1]
  if (
    !(
      factors.length === 2 &&
      (typeof factors0 === 'number' || typeof factors === 'object') &&
      outData.length === 9 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = factors0
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = factors1
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 1
  return outData
}

export const scale2d = (m: AnyMat, factors: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMatLike(m.data, 3)
    if (!(m.rows === 3 && m.cols === 3 && out.rows === 3 && out.cols === 3)) throw misfit()
    const mData = m.data
    const outData = out.data
    if (Array.isArray(mData)) scale2dPlain(mData, factors, outData)
    else scale2dTyped(mData, factors, outData)
    return out
  } catch (error) {
    checkArguments('transform.scale2d', 'mat3,vec2,mat3?', m, factors, out)
    throw error
  }
}

const scale2dPlain = (mData: MatData, factors: ArrayLike<number>, outData: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const factors0 = factors[0]
  const factors1 = factors[1]
  if (
    !(
      mData.length === 9 &&
      factors.length === 2 &&
      (typeof factors0 === 'number' || typeof factors === 'object') &&
      outData.length === 9 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  if (outData !== mData) {
    const m6 = mData[6]
    const m7 = mData[7]
    const m8 = mData[8]
    outData[6] = m6
    outData[7] = m7
    outData[8] = m8
  }
  outData[0] = m0 * factors0
  outData[1] = m1 * factors0
  outData[2] = m2 * factors0
  outData[3] = m3 * factors1
  outData[4] = m4 * factors1
  outData[5] = m5 * factors1
  return outData
}

const scale2dTyped = (mData: MatData, factors: ArrayLike<number>, outData: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const factors0 = factors[0]
  const factors1 = factors[1]
  if (
    !(
      mData.length === 9 &&
      factors.length === 2 &&
      (typeof factors0 === 'number' || typeof factors === 'object') &&
      outData.length === 9 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  if (outData !== mData) {
    const m6 = mData[6]
    const m7 = mData[7]
    const m8 = mData[8]
    outData[6] = m6
    outData[7] = m7
    outData[8] = m8
  }
  outData[0] = m0 * factors0
  outData[1] = m1 * factors0
  outData[2] = m2 * factors0
  outData[3] = m3 * factors1
  outData[4] = m4 * factors1
  outData[5] = m5 * factors1
  return outData
}

export const rotation2d = (angle: number, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMat3()
    if (!(Number.isFinite(angle) && out.rows === 3 && out.cols === 3)) throw misfit()
    const outData = out.data
    const sin = Math.sin(angle)
    const cos = Math.cos(angle)
    if (Array.isArray(outData)) rotation2dPlain(sin, cos, outData)
    else rotation2dTyped(sin, cos, outData)
    return out
  } catch (error) {
    checkArguments('transform.rotation2d', 'the angle,mat3?', angle, out)
    throw error
  }
}

const rotation2dPlain = (sin: number, cos: number, outData: MatData): MatData => {
  if (!(outData.length === 9 && (outData.constructor === Array || isStorage(outData)))) throw misfit()
  outData[0] = cos
  outData[1] = sin + 0
  outData[2] = 0
  outData[3] = 0 - sin
  outData[4] = cos
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 1
  return outData
}

const rotation2dTyped = (sin: number, cos: number, outData: MatData): MatData => {
  if (!(outData.length === 9 && (outData.constructor === Float32Array || isStorage(outData)))) throw misfit()
  outData[0] = cos
  outData[1] = sin + 0
  outData[2] = 0
  outData[3] = 0 - sin
  outData[4] = cos
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 1
  return outData
}

export const rotate2d = (m: AnyMat, angle: number, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMatLike(m.data, 3)
    if (!(m.rows === 3 && m.cols === 3 && Number.isFinite(angle) && out.rows === 3 && out.cols === 3))
      throw misfit()
    const mData = m.data
    const outData = out.data
    const sin = Math.sin(angle)
    const cos = Math.cos(angle)
    if (Array.isArray(mData)) rotate2dPlain(mData, sin, cos, outData)
    else rotate2dTyped(mData, sin, cos, outData)
    return out
  } catch (error) {
    checkArguments('transform.rotate2d', 'mat3,the angle,mat3?', m, angle, out)
    throw error
  }
}

const rotate2dPlain = (mData: MatData, sin: number, cos: number, outData: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  if (!(mData.length === 9 && outData.length === 9 && (outData.constructor === Array || isStorage(outData))))
    throw misfit()
  if (outData !== mData) {
    const m6 = mData[6]
    const m7 = mData[7]
    const m8 = mData[8]
    outData[6] = m6
    outData[7] = m7
    outData[8] = m8
  }
  outData[0] = m0 * cos + m3 * sin + 0
  outData[1] = m1 * cos + m4 * sin + 0
  outData[2] = m2 * cos + m5 * sin + 0
  outData[3] = m3 * cos - m0 * sin + 0
  outData[4] = m4 * cos - m1 * sin + 0
  outData[5] = m5 * cos - m2 * sin + 0
  return outData
}

const rotate2dTyped = (mData: MatData, sin: number, cos: number, outData: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  if (
    !(
      mData.length === 9 &&
      outData.length === 9 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  if (outData !== mData) {
    const m6 = mData[6]
    const m7 = mData[7]
    const m8 = mData[8]
    outData[6] = m6
    outData[7] = m7
    outData[8] = m8
  }
  outData[0] = m0 * cos + m3 * sin + 0
  outData[1] = m1 * cos + m4 * sin + 0
  outData[2] = m2 * cos + m5 * sin + 0
  outData[3] = m3 * cos - m0 * sin + 0
  outData[4] = m4 * cos - m1 * sin + 0
  outData[5] = m5 * cos - m2 * sin + 0
  return outData
}
