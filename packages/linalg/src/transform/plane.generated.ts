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

const translation2dPlain = (offset: ArrayLike<number>, out = newMat3()): AnyMat => {
  const outData = out.data
  if (
    !(
      offset.length === 2 &&
      offset instanceof Object &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkTranslation2dArguments(offset, out)
  const offset0 = offset[0]
  const offset1 = offset[1]
  outData[0] = 1
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 1
  outData[5] = 0
  outData[6] = offset0
  outData[7] = offset1
  outData[8] = 1
  return out
}

const translation2dTyped = (offset: ArrayLike<number>, out = newMat3()): AnyMat => {
  const outData = out.data
  if (
    !(
      offset.length === 2 &&
      offset instanceof Object &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkTranslation2dArguments(offset, out)
  const offset0 = offset[0]
  const offset1 = offset[1]
  outData[0] = 1
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 1
  outData[5] = 0
  outData[6] = offset0
  outData[7] = offset1
  outData[8] = 1
  return out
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

const translate2dPlain = (m: AnyMat, offset: ArrayLike<number>, out = newMat3()): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 3 &&
      m.cols === 3 &&
      mData.length === 9 &&
      offset.length === 2 &&
      offset instanceof Object &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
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
  return out
}

const translate2dTyped = (
  m: AnyMat,
  offset: ArrayLike<number>,
  out = newFloat32Like(m.data, 3) ?? newMat3(),
): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 3 &&
      m.cols === 3 &&
      mData.length === 9 &&
      offset.length === 2 &&
      offset instanceof Object &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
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
  return out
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

const scaling2dPlain = (factors: ArrayLike<number>, out = newMat3()): AnyMat => {
  const outData = out.data
  if (
    !(
      factors.length === 2 &&
      factors instanceof Object &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkScaling2dArguments(factors, out)
  const factors0 = factors[0]
  const factors1 = factors[1]
  outData[0] = factors0
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = factors1
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 1
  return out
}

const scaling2dTyped = (factors: ArrayLike<number>, out = newMat3()): AnyMat => {
  const outData = out.data
  if (
    !(
      factors.length === 2 &&
      factors instanceof Object &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkScaling2dArguments(factors, out)
  const factors0 = factors[0]
  const factors1 = factors[1]
  outData[0] = factors0
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = factors1
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 1
  return out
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

const scale2dPlain = (m: AnyMat, factors: ArrayLike<number>, out = newMat3()): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 3 &&
      m.cols === 3 &&
      mData.length === 9 &&
      factors.length === 2 &&
      factors instanceof Object &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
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
  return out
}

const scale2dTyped = (
  m: AnyMat,
  factors: ArrayLike<number>,
  out = newFloat32Like(m.data, 3) ?? newMat3(),
): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 3 &&
      m.cols === 3 &&
      mData.length === 9 &&
      factors.length === 2 &&
      factors instanceof Object &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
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
  return out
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

const rotation2dPlain = (angle: number, out = newMat3()): AnyMat => {
  const outData = out.data
  if (
    !(
      Number.isFinite(angle) &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkRotation2dArguments(angle, out)
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  outData[0] = cos
  outData[1] = sin + 0
  outData[2] = 0
  outData[3] = 0 - sin
  outData[4] = cos
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 1
  return out
}

const rotation2dTyped = (angle: number, out = newMat3()): AnyMat => {
  const outData = out.data
  if (
    !(
      Number.isFinite(angle) &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkRotation2dArguments(angle, out)
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  outData[0] = cos
  outData[1] = sin + 0
  outData[2] = 0
  outData[3] = 0 - sin
  outData[4] = cos
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 1
  return out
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

const rotate2dPlain = (m: AnyMat, angle: number, out = newMat3()): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 3 &&
      m.cols === 3 &&
      mData.length === 9 &&
      Number.isFinite(angle) &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkRotate2dArguments(m, angle, out)
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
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
  return out
}

const rotate2dTyped = (m: AnyMat, angle: number, out = newFloat32Like(m.data, 3) ?? newMat3()): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 3 &&
      m.cols === 3 &&
      mData.length === 9 &&
      Number.isFinite(angle) &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkRotate2dArguments(m, angle, out)
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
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
  return out
}

function checkRotate2dArguments(m: AnyMat, angle: number, out?: AnyMat): void {
  checkShape('transform.rotate2d', m, 3, 3)
  checkFiniteNumber('transform.rotate2d', 'the angle', angle)
  checkMatrixOut('transform.rotate2d', out, 3)
}
