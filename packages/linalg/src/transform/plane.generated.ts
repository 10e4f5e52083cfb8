// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat } from '@shapewise/dim'
import { checkFiniteNumber, checkLength, checkShape } from '../core/checks.js'
import { checkMatrixOut, isFloatArray, newFloat32Like, newMat3 } from '../core/small.js'

export const translation2d = (offset: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? translation2dTyped(offset, out)
      : translation2dPlain(offset, out)
  } catch (error) {
    checkTranslation2dArguments(offset, out)
    throw error
  }
}

const translation2dPlain = (offset: ArrayLike<number>, out?: AnyMat): AnyMat => {
  if (!(offset.length === 2 && offset instanceof Object)) checkTranslation2dArguments(offset, out)
  const offset0 = offset[0]
  const offset1 = offset[1]
  const result = out === undefined ? newMat3() : out
  const to = result.data
  if (!(result.rows === 3 && result.cols === 3 && to.length === 9 && isFloatArray(to)))
    checkTranslation2dArguments(offset, out)
  to[0] = 1
  to[1] = 0
  to[2] = 0
  to[3] = 0
  to[4] = 1
  to[5] = 0
  to[6] = offset0
  to[7] = offset1
  to[8] = 1
  return result
}

const translation2dTyped = (offset: ArrayLike<number>, out?: AnyMat): AnyMat => {
  if (!(offset.length === 2 && offset instanceof Object)) checkTranslation2dArguments(offset, out)
  const offset0 = offset[0]
  const offset1 = offset[1]
  const result = out === undefined ? newMat3() : out
  const to = result.data
  if (!(result.rows === 3 && result.cols === 3 && to.length === 9 && isFloatArray(to)))
    checkTranslation2dArguments(offset, out)
  to[0] = 1
  to[1] = 0
  to[2] = 0
  to[3] = 0
  to[4] = 1
  to[5] = 0
  to[6] = offset0
  to[7] = offset1
  to[8] = 1
  return result
}

function checkTranslation2dArguments(offset: ArrayLike<number>, out?: AnyMat): void {
  checkLength('transform.translation2d', offset, 2)
  checkMatrixOut('transform.translation2d', out, 3)
}

export const translate2d = (m: AnyMat, offset: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    return ArrayBuffer.isView(m.data) ? translate2dTyped(m, offset, out) : translate2dPlain(m, offset, out)
  } catch (error) {
    checkTranslate2dArguments(m, offset, out)
    throw error
  }
}

const translate2dPlain = (m: AnyMat, offset: ArrayLike<number>, out?: AnyMat): AnyMat => {
  const mData = m.data
  if (
    !(m.rows === 3 && m.cols === 3 && mData.length === 9 && offset.length === 2 && offset instanceof Object)
  )
    checkTranslate2dArguments(m, offset, out)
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
  const result = out === undefined ? (newFloat32Like(mData, 3) ?? newMat3()) : out
  const to = result.data
  if (!(result.rows === 3 && result.cols === 3 && to.length === 9 && isFloatArray(to)))
    checkTranslate2dArguments(m, offset, out)
  if (to !== mData) {
    to[0] = m0
    to[1] = m1
    to[2] = m2
    to[3] = m3
    to[4] = m4
    to[5] = m5
  }
  to[6] = m0 * offset0 + m3 * offset1 + m6
  to[7] = m1 * offset0 + m4 * offset1 + m7
  to[8] = m2 * offset0 + m5 * offset1 + m8
  return result
}

const translate2dTyped = (m: AnyMat, offset: ArrayLike<number>, out?: AnyMat): AnyMat => {
  const mData = m.data
  if (
    !(m.rows === 3 && m.cols === 3 && mData.length === 9 && offset.length === 2 && offset instanceof Object)
  )
    checkTranslate2dArguments(m, offset, out)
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
  const result = out === undefined ? (newFloat32Like(mData, 3) ?? newMat3()) : out
  const to = result.data
  if (!(result.rows === 3 && result.cols === 3 && to.length === 9 && isFloatArray(to)))
    checkTranslate2dArguments(m, offset, out)
  if (to !== mData) {
    to[0] = m0
    to[1] = m1
    to[2] = m2
    to[3] = m3
    to[4] = m4
    to[5] = m5
  }
  to[6] = m0 * offset0 + m3 * offset1 + m6
  to[7] = m1 * offset0 + m4 * offset1 + m7
  to[8] = m2 * offset0 + m5 * offset1 + m8
  return result
}

function checkTranslate2dArguments(m: AnyMat, offset: ArrayLike<number>, out?: AnyMat): void {
  checkShape('transform.translate2d', m, 3, 3)
  checkLength('transform.translate2d', offset, 2)
  checkMatrixOut('transform.translate2d', out, 3)
}

export const scaling2d = (factors: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? scaling2dTyped(factors, out)
      : scaling2dPlain(factors, out)
  } catch (error) {
    checkScaling2dArguments(factors, out)
    throw error
  }
}

const scaling2dPlain = (factors: ArrayLike<number>, out?: AnyMat): AnyMat => {
  if (!(factors.length === 2 && factors instanceof Object)) checkScaling2dArguments(factors, out)
  const factors0 = factors[0]
  const factors1 = factors[1]
  const result = out === undefined ? newMat3() : out
  const to = result.data
  if (!(result.rows === 3 && result.cols === 3 && to.length === 9 && isFloatArray(to)))
    checkScaling2dArguments(factors, out)
  to[0] = factors0
  to[1] = 0
  to[2] = 0
  to[3] = 0
  to[4] = factors1
  to[5] = 0
  to[6] = 0
  to[7] = 0
  to[8] = 1
  return result
}

const scaling2dTyped = (factors: ArrayLike<number>, out?: AnyMat): AnyMat => {
  if (!(factors.length === 2 && factors instanceof Object)) checkScaling2dArguments(factors, out)
  const factors0 = factors[0]
  const factors1 = factors[1]
  const result = out === undefined ? newMat3() : out
  const to = result.data
  if (!(result.rows === 3 && result.cols === 3 && to.length === 9 && isFloatArray(to)))
    checkScaling2dArguments(factors, out)
  to[0] = factors0
  to[1] = 0
  to[2] = 0
  to[3] = 0
  to[4] = factors1
  to[5] = 0
  to[6] = 0
  to[7] = 0
  to[8] = 1
  return result
}

function checkScaling2dArguments(factors: ArrayLike<number>, out?: AnyMat): void {
  checkLength('transform.scaling2d', factors, 2)
  checkMatrixOut('transform.scaling2d', out, 3)
}

export const scale2d = (m: AnyMat, factors: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    return ArrayBuffer.isView(m.data) ? scale2dTyped(m, factors, out) : scale2dPlain(m, factors, out)
  } catch (error) {
    checkScale2dArguments(m, factors, out)
    throw error
  }
}

const scale2dPlain = (m: AnyMat, factors: ArrayLike<number>, out?: AnyMat): AnyMat => {
  const mData = m.data
  if (
    !(m.rows === 3 && m.cols === 3 && mData.length === 9 && factors.length === 2 && factors instanceof Object)
  )
    checkScale2dArguments(m, factors, out)
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const factors0 = factors[0]
  const factors1 = factors[1]
  const result = out === undefined ? (newFloat32Like(mData, 3) ?? newMat3()) : out
  const to = result.data
  if (!(result.rows === 3 && result.cols === 3 && to.length === 9 && isFloatArray(to)))
    checkScale2dArguments(m, factors, out)
  if (to !== mData) {
    const m6 = mData[6]
    const m7 = mData[7]
    const m8 = mData[8]
    to[6] = m6
    to[7] = m7
    to[8] = m8
  }
  to[0] = m0 * factors0
  to[1] = m1 * factors0
  to[2] = m2 * factors0
  to[3] = m3 * factors1
  to[4] = m4 * factors1
  to[5] = m5 * factors1
  return result
}

const scale2dTyped = (m: AnyMat, factors: ArrayLike<number>, out?: AnyMat): AnyMat => {
  const mData = m.data
  if (
    !(m.rows === 3 && m.cols === 3 && mData.length === 9 && factors.length === 2 && factors instanceof Object)
  )
    checkScale2dArguments(m, factors, out)
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const factors0 = factors[0]
  const factors1 = factors[1]
  const result = out === undefined ? (newFloat32Like(mData, 3) ?? newMat3()) : out
  const to = result.data
  if (!(result.rows === 3 && result.cols === 3 && to.length === 9 && isFloatArray(to)))
    checkScale2dArguments(m, factors, out)
  if (to !== mData) {
    const m6 = mData[6]
    const m7 = mData[7]
    const m8 = mData[8]
    to[6] = m6
    to[7] = m7
    to[8] = m8
  }
  to[0] = m0 * factors0
  to[1] = m1 * factors0
  to[2] = m2 * factors0
  to[3] = m3 * factors1
  to[4] = m4 * factors1
  to[5] = m5 * factors1
  return result
}

function checkScale2dArguments(m: AnyMat, factors: ArrayLike<number>, out?: AnyMat): void {
  checkShape('transform.scale2d', m, 3, 3)
  checkLength('transform.scale2d', factors, 2)
  checkMatrixOut('transform.scale2d', out, 3)
}

export const rotation2d = (angle: number, out?: AnyMat): AnyMat => {
  try {
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? rotation2dTyped(angle, out)
      : rotation2dPlain(angle, out)
  } catch (error) {
    checkRotation2dArguments(angle, out)
    throw error
  }
}

const rotation2dPlain = (angle: number, out?: AnyMat): AnyMat => {
  if (!Number.isFinite(angle)) checkRotation2dArguments(angle, out)
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  const result = out === undefined ? newMat3() : out
  const to = result.data
  if (!(result.rows === 3 && result.cols === 3 && to.length === 9 && isFloatArray(to)))
    checkRotation2dArguments(angle, out)
  to[0] = cos
  to[1] = sin + 0
  to[2] = 0
  to[3] = 0 - sin
  to[4] = cos
  to[5] = 0
  to[6] = 0
  to[7] = 0
  to[8] = 1
  return result
}

const rotation2dTyped = (angle: number, out?: AnyMat): AnyMat => {
  if (!Number.isFinite(angle)) checkRotation2dArguments(angle, out)
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  const result = out === undefined ? newMat3() : out
  const to = result.data
  if (!(result.rows === 3 && result.cols === 3 && to.length === 9 && isFloatArray(to)))
    checkRotation2dArguments(angle, out)
  to[0] = cos
  to[1] = sin + 0
  to[2] = 0
  to[3] = 0 - sin
  to[4] = cos
  to[5] = 0
  to[6] = 0
  to[7] = 0
  to[8] = 1
  return result
}

function checkRotation2dArguments(angle: number, out?: AnyMat): void {
  checkFiniteNumber('transform.rotation2d', 'the angle', angle)
  checkMatrixOut('transform.rotation2d', out, 3)
}

export const rotate2d = (m: AnyMat, angle: number, out?: AnyMat): AnyMat => {
  try {
    return ArrayBuffer.isView(m.data) ? rotate2dTyped(m, angle, out) : rotate2dPlain(m, angle, out)
  } catch (error) {
    checkRotate2dArguments(m, angle, out)
    throw error
  }
}

const rotate2dPlain = (m: AnyMat, angle: number, out?: AnyMat): AnyMat => {
  const mData = m.data
  if (!(m.rows === 3 && m.cols === 3 && mData.length === 9 && Number.isFinite(angle)))
    checkRotate2dArguments(m, angle, out)
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  const result = out === undefined ? (newFloat32Like(mData, 3) ?? newMat3()) : out
  const to = result.data
  if (!(result.rows === 3 && result.cols === 3 && to.length === 9 && isFloatArray(to)))
    checkRotate2dArguments(m, angle, out)
  if (to !== mData) {
    const m6 = mData[6]
    const m7 = mData[7]
    const m8 = mData[8]
    to[6] = m6
    to[7] = m7
    to[8] = m8
  }
  to[0] = m0 * cos + m3 * sin + 0
  to[1] = m1 * cos + m4 * sin + 0
  to[2] = m2 * cos + m5 * sin + 0
  to[3] = m3 * cos - m0 * sin + 0
  to[4] = m4 * cos - m1 * sin + 0
  to[5] = m5 * cos - m2 * sin + 0
  return result
}

const rotate2dTyped = (m: AnyMat, angle: number, out?: AnyMat): AnyMat => {
  const mData = m.data
  if (!(m.rows === 3 && m.cols === 3 && mData.length === 9 && Number.isFinite(angle)))
    checkRotate2dArguments(m, angle, out)
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  const result = out === undefined ? (newFloat32Like(mData, 3) ?? newMat3()) : out
  const to = result.data
  if (!(result.rows === 3 && result.cols === 3 && to.length === 9 && isFloatArray(to)))
    checkRotate2dArguments(m, angle, out)
  if (to !== mData) {
    const m6 = mData[6]
    const m7 = mData[7]
    const m8 = mData[8]
    to[6] = m6
    to[7] = m7
    to[8] = m8
  }
  to[0] = m0 * cos + m3 * sin + 0
  to[1] = m1 * cos + m4 * sin + 0
  to[2] = m2 * cos + m5 * sin + 0
  to[3] = m3 * cos - m0 * sin + 0
  to[4] = m4 * cos - m1 * sin + 0
  to[5] = m5 * cos - m2 * sin + 0
  return result
}

function checkRotate2dArguments(m: AnyMat, angle: number, out?: AnyMat): void {
  checkShape('transform.rotate2d', m, 3, 3)
  checkFiniteNumber('transform.rotate2d', 'the angle', angle)
  checkMatrixOut('transform.rotate2d', out, 3)
}
