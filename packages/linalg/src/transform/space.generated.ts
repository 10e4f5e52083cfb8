// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat } from '@shapewise/dim'
import { checkFiniteNumber, checkLength, checkShape } from '../core/checks.js'
import {
  checkMatrixOut,
  isFloatArray,
  isModerate,
  newFloat32Like,
  newMat4,
  reciprocalRoot,
} from '../core/small.js'
import { unit } from '../core/unit.js'

export const translation = (offset: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? translationTyped(offset, out)
      : translationPlain(offset, out)
  } catch (error) {
    checkTranslationArguments(offset, out)
    throw error
  }
}

const translationPlain = (offset: ArrayLike<number>, out = newMat4()): AnyMat => {
  const outData = out.data
  if (
    !(
      offset.length === 3 &&
      offset instanceof Object &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkTranslationArguments(offset, out)
  const offset0 = offset[0]
  const offset1 = offset[1]
  const offset2 = offset[2]
  outData[0] = 1
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = 1
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  outData[9] = 0
  outData[10] = 1
  outData[11] = 0
  outData[12] = offset0
  outData[13] = offset1
  outData[14] = offset2
  outData[15] = 1
  return out
}

const translationTyped = (offset: ArrayLike<number>, out = newMat4()): AnyMat => {
  const outData = out.data
  if (
    !(
      offset.length === 3 &&
      offset instanceof Object &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkTranslationArguments(offset, out)
  const offset0 = offset[0]
  const offset1 = offset[1]
  const offset2 = offset[2]
  outData[0] = 1
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = 1
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  outData[9] = 0
  outData[10] = 1
  outData[11] = 0
  outData[12] = offset0
  outData[13] = offset1
  outData[14] = offset2
  outData[15] = 1
  return out
}

function checkTranslationArguments(offset: ArrayLike<number>, out?: AnyMat): void {
  checkLength('transform.translation', offset, 3)
  checkMatrixOut('transform.translation', out, 4)
}

export const translate = (m: AnyMat, offset: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    return ArrayBuffer.isView(m.data) ? translateTyped(m, offset, out) : translatePlain(m, offset, out)
  } catch (error) {
    checkTranslateArguments(m, offset, out)
    throw error
  }
}

const translatePlain = (m: AnyMat, offset: ArrayLike<number>, out = newMat4()): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 4 &&
      m.cols === 4 &&
      mData.length === 16 &&
      offset.length === 3 &&
      offset instanceof Object &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkTranslateArguments(m, offset, out)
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
  const offset0 = offset[0]
  const offset1 = offset[1]
  const offset2 = offset[2]
  if (outData !== mData) {
    outData[0] = m0
    outData[1] = m1
    outData[2] = m2
    outData[3] = m3
    outData[4] = m4
    outData[5] = m5
    outData[6] = m6
    outData[7] = m7
    outData[8] = m8
    outData[9] = m9
    outData[10] = m10
    outData[11] = m11
  }
  outData[12] = m0 * offset0 + m4 * offset1 + m8 * offset2 + m12
  outData[13] = m1 * offset0 + m5 * offset1 + m9 * offset2 + m13
  outData[14] = m2 * offset0 + m6 * offset1 + m10 * offset2 + m14
  outData[15] = m3 * offset0 + m7 * offset1 + m11 * offset2 + m15
  return out
}

const translateTyped = (
  m: AnyMat,
  offset: ArrayLike<number>,
  out = newFloat32Like(m.data, 4) ?? newMat4(),
): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 4 &&
      m.cols === 4 &&
      mData.length === 16 &&
      offset.length === 3 &&
      offset instanceof Object &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkTranslateArguments(m, offset, out)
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
  const offset0 = offset[0]
  const offset1 = offset[1]
  const offset2 = offset[2]
  if (outData !== mData) {
    outData[0] = m0
    outData[1] = m1
    outData[2] = m2
    outData[3] = m3
    outData[4] = m4
    outData[5] = m5
    outData[6] = m6
    outData[7] = m7
    outData[8] = m8
    outData[9] = m9
    outData[10] = m10
    outData[11] = m11
  }
  outData[12] = m0 * offset0 + m4 * offset1 + m8 * offset2 + m12
  outData[13] = m1 * offset0 + m5 * offset1 + m9 * offset2 + m13
  outData[14] = m2 * offset0 + m6 * offset1 + m10 * offset2 + m14
  outData[15] = m3 * offset0 + m7 * offset1 + m11 * offset2 + m15
  return out
}

function checkTranslateArguments(m: AnyMat, offset: ArrayLike<number>, out?: AnyMat): void {
  checkShape('transform.translate', m, 4, 4)
  checkLength('transform.translate', offset, 3)
  checkMatrixOut('transform.translate', out, 4)
}

export const scaling = (factors: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? scalingTyped(factors, out)
      : scalingPlain(factors, out)
  } catch (error) {
    checkScalingArguments(factors, out)
    throw error
  }
}

const scalingPlain = (factors: ArrayLike<number>, out = newMat4()): AnyMat => {
  const outData = out.data
  if (
    !(
      factors.length === 3 &&
      factors instanceof Object &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkScalingArguments(factors, out)
  const factors0 = factors[0]
  const factors1 = factors[1]
  const factors2 = factors[2]
  outData[0] = factors0
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = factors1
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  outData[9] = 0
  outData[10] = factors2
  outData[11] = 0
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 1
  return out
}

const scalingTyped = (factors: ArrayLike<number>, out = newMat4()): AnyMat => {
  const outData = out.data
  if (
    !(
      factors.length === 3 &&
      factors instanceof Object &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkScalingArguments(factors, out)
  const factors0 = factors[0]
  const factors1 = factors[1]
  const factors2 = factors[2]
  outData[0] = factors0
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = factors1
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  outData[9] = 0
  outData[10] = factors2
  outData[11] = 0
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 1
  return out
}

function checkScalingArguments(factors: ArrayLike<number>, out?: AnyMat): void {
  checkLength('transform.scaling', factors, 3)
  checkMatrixOut('transform.scaling', out, 4)
}

export const scale = (m: AnyMat, factors: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    return ArrayBuffer.isView(m.data) ? scaleTyped(m, factors, out) : scalePlain(m, factors, out)
  } catch (error) {
    checkScaleArguments(m, factors, out)
    throw error
  }
}

const scalePlain = (m: AnyMat, factors: ArrayLike<number>, out = newMat4()): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 4 &&
      m.cols === 4 &&
      mData.length === 16 &&
      factors.length === 3 &&
      factors instanceof Object &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkScaleArguments(m, factors, out)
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
  const factors0 = factors[0]
  const factors1 = factors[1]
  const factors2 = factors[2]
  if (outData !== mData) {
    const m12 = mData[12]
    const m13 = mData[13]
    const m14 = mData[14]
    const m15 = mData[15]
    outData[12] = m12
    outData[13] = m13
    outData[14] = m14
    outData[15] = m15
  }
  outData[0] = m0 * factors0
  outData[1] = m1 * factors0
  outData[2] = m2 * factors0
  outData[3] = m3 * factors0
  outData[4] = m4 * factors1
  outData[5] = m5 * factors1
  outData[6] = m6 * factors1
  outData[7] = m7 * factors1
  outData[8] = m8 * factors2
  outData[9] = m9 * factors2
  outData[10] = m10 * factors2
  outData[11] = m11 * factors2
  return out
}

const scaleTyped = (
  m: AnyMat,
  factors: ArrayLike<number>,
  out = newFloat32Like(m.data, 4) ?? newMat4(),
): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 4 &&
      m.cols === 4 &&
      mData.length === 16 &&
      factors.length === 3 &&
      factors instanceof Object &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkScaleArguments(m, factors, out)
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
  const factors0 = factors[0]
  const factors1 = factors[1]
  const factors2 = factors[2]
  if (outData !== mData) {
    const m12 = mData[12]
    const m13 = mData[13]
    const m14 = mData[14]
    const m15 = mData[15]
    outData[12] = m12
    outData[13] = m13
    outData[14] = m14
    outData[15] = m15
  }
  outData[0] = m0 * factors0
  outData[1] = m1 * factors0
  outData[2] = m2 * factors0
  outData[3] = m3 * factors0
  outData[4] = m4 * factors1
  outData[5] = m5 * factors1
  outData[6] = m6 * factors1
  outData[7] = m7 * factors1
  outData[8] = m8 * factors2
  outData[9] = m9 * factors2
  outData[10] = m10 * factors2
  outData[11] = m11 * factors2
  return out
}

function checkScaleArguments(m: AnyMat, factors: ArrayLike<number>, out?: AnyMat): void {
  checkShape('transform.scale', m, 4, 4)
  checkLength('transform.scale', factors, 3)
  checkMatrixOut('transform.scale', out, 4)
}

export const rotation = (axis: ArrayLike<number>, angle: number, out?: AnyMat): AnyMat => {
  try {
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? rotationTyped(axis, angle, out)
      : rotationPlain(axis, angle, out)
  } catch (error) {
    checkRotationArguments(axis, angle, out)
    throw error
  }
}

const rotationPlain = (axis: ArrayLike<number>, angle: number, out = newMat4()): AnyMat => {
  const outData = out.data
  if (
    !(
      axis.length === 3 &&
      axis instanceof Object &&
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotationArguments(axis, angle, out)
  let axis0 = axis[0]
  let axis1 = axis[1]
  let axis2 = axis[2]
  let axisSquares = axis0 * axis0 + axis1 * axis1 + axis2 * axis2
  if (!isModerate(axisSquares)) {
    const direction = unit('transform.rotation', axis)
    axis0 = direction[0]
    axis1 = direction[1]
    axis2 = direction[2]
    axisSquares = 1
  }
  const sin = Math.sin(angle) * reciprocalRoot(axisSquares)
  const versine = (1 - Math.cos(angle)) / axisSquares
  outData[0] = 1 - versine * (axis1 * axis1 + axis2 * axis2)
  outData[1] = versine * axis0 * axis1 + sin * axis2 + 0
  outData[2] = versine * axis0 * axis2 - sin * axis1 + 0
  outData[3] = 0
  outData[4] = versine * axis0 * axis1 - sin * axis2 + 0
  outData[5] = 1 - versine * (axis0 * axis0 + axis2 * axis2)
  outData[6] = versine * axis1 * axis2 + sin * axis0 + 0
  outData[7] = 0
  outData[8] = versine * axis0 * axis2 + sin * axis1 + 0
  outData[9] = versine * axis1 * axis2 - sin * axis0 + 0
  outData[10] = 1 - versine * (axis0 * axis0 + axis1 * axis1)
  outData[11] = 0
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 1
  return out
}

const rotationTyped = (axis: ArrayLike<number>, angle: number, out = newMat4()): AnyMat => {
  const outData = out.data
  if (
    !(
      axis.length === 3 &&
      axis instanceof Object &&
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotationArguments(axis, angle, out)
  let axis0 = axis[0]
  let axis1 = axis[1]
  let axis2 = axis[2]
  let axisSquares = axis0 * axis0 + axis1 * axis1 + axis2 * axis2
  if (!isModerate(axisSquares)) {
    const direction = unit('transform.rotation', axis)
    axis0 = direction[0]
    axis1 = direction[1]
    axis2 = direction[2]
    axisSquares = 1
  }
  const sin = Math.sin(angle) * reciprocalRoot(axisSquares)
  const versine = (1 - Math.cos(angle)) / axisSquares
  outData[0] = 1 - versine * (axis1 * axis1 + axis2 * axis2)
  outData[1] = versine * axis0 * axis1 + sin * axis2 + 0
  outData[2] = versine * axis0 * axis2 - sin * axis1 + 0
  outData[3] = 0
  outData[4] = versine * axis0 * axis1 - sin * axis2 + 0
  outData[5] = 1 - versine * (axis0 * axis0 + axis2 * axis2)
  outData[6] = versine * axis1 * axis2 + sin * axis0 + 0
  outData[7] = 0
  outData[8] = versine * axis0 * axis2 + sin * axis1 + 0
  outData[9] = versine * axis1 * axis2 - sin * axis0 + 0
  outData[10] = 1 - versine * (axis0 * axis0 + axis1 * axis1)
  outData[11] = 0
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 1
  return out
}

function checkRotationArguments(axis: ArrayLike<number>, angle: number, out?: AnyMat): void {
  checkLength('transform.rotation', axis, 3)
  checkFiniteNumber('transform.rotation', 'the angle', angle)
  checkMatrixOut('transform.rotation', out, 4)
}

export const rotate = (m: AnyMat, axis: ArrayLike<number>, angle: number, out?: AnyMat): AnyMat => {
  try {
    return ArrayBuffer.isView(m.data) ? rotateTyped(m, axis, angle, out) : rotatePlain(m, axis, angle, out)
  } catch (error) {
    checkRotateArguments(m, axis, angle, out)
    throw error
  }
}

const rotatePlain = (m: AnyMat, axis: ArrayLike<number>, angle: number, out = newMat4()): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 4 &&
      m.cols === 4 &&
      mData.length === 16 &&
      axis.length === 3 &&
      axis instanceof Object &&
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotateArguments(m, axis, angle, out)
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
  let axis0 = axis[0]
  let axis1 = axis[1]
  let axis2 = axis[2]
  let axisSquares = axis0 * axis0 + axis1 * axis1 + axis2 * axis2
  if (!isModerate(axisSquares)) {
    const direction = unit('transform.rotate', axis)
    axis0 = direction[0]
    axis1 = direction[1]
    axis2 = direction[2]
    axisSquares = 1
  }
  const sin = Math.sin(angle) * reciprocalRoot(axisSquares)
  const versine = (1 - Math.cos(angle)) / axisSquares
  const turn0 = 1 - versine * (axis1 * axis1 + axis2 * axis2)
  const turn1 = versine * axis0 * axis1 + sin * axis2 + 0
  const turn2 = versine * axis0 * axis2 - sin * axis1 + 0
  const turn3 = versine * axis0 * axis1 - sin * axis2 + 0
  const turn4 = 1 - versine * (axis0 * axis0 + axis2 * axis2)
  const turn5 = versine * axis1 * axis2 + sin * axis0 + 0
  const turn6 = versine * axis0 * axis2 + sin * axis1 + 0
  const turn7 = versine * axis1 * axis2 - sin * axis0 + 0
  const turn8 = 1 - versine * (axis0 * axis0 + axis1 * axis1)
  if (outData !== mData) {
    const m12 = mData[12]
    const m13 = mData[13]
    const m14 = mData[14]
    const m15 = mData[15]
    outData[12] = m12
    outData[13] = m13
    outData[14] = m14
    outData[15] = m15
  }
  outData[0] = m0 * turn0 + m4 * turn1 + m8 * turn2
  outData[1] = m1 * turn0 + m5 * turn1 + m9 * turn2
  outData[2] = m2 * turn0 + m6 * turn1 + m10 * turn2
  outData[3] = m3 * turn0 + m7 * turn1 + m11 * turn2
  outData[4] = m0 * turn3 + m4 * turn4 + m8 * turn5
  outData[5] = m1 * turn3 + m5 * turn4 + m9 * turn5
  outData[6] = m2 * turn3 + m6 * turn4 + m10 * turn5
  outData[7] = m3 * turn3 + m7 * turn4 + m11 * turn5
  outData[8] = m0 * turn6 + m4 * turn7 + m8 * turn8
  outData[9] = m1 * turn6 + m5 * turn7 + m9 * turn8
  outData[10] = m2 * turn6 + m6 * turn7 + m10 * turn8
  outData[11] = m3 * turn6 + m7 * turn7 + m11 * turn8
  return out
}

const rotateTyped = (
  m: AnyMat,
  axis: ArrayLike<number>,
  angle: number,
  out = newFloat32Like(m.data, 4) ?? newMat4(),
): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 4 &&
      m.cols === 4 &&
      mData.length === 16 &&
      axis.length === 3 &&
      axis instanceof Object &&
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotateArguments(m, axis, angle, out)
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
  let axis0 = axis[0]
  let axis1 = axis[1]
  let axis2 = axis[2]
  let axisSquares = axis0 * axis0 + axis1 * axis1 + axis2 * axis2
  if (!isModerate(axisSquares)) {
    const direction = unit('transform.rotate', axis)
    axis0 = direction[0]
    axis1 = direction[1]
    axis2 = direction[2]
    axisSquares = 1
  }
  const sin = Math.sin(angle) * reciprocalRoot(axisSquares)
  const versine = (1 - Math.cos(angle)) / axisSquares
  const turn0 = 1 - versine * (axis1 * axis1 + axis2 * axis2)
  const turn1 = versine * axis0 * axis1 + sin * axis2 + 0
  const turn2 = versine * axis0 * axis2 - sin * axis1 + 0
  const turn3 = versine * axis0 * axis1 - sin * axis2 + 0
  const turn4 = 1 - versine * (axis0 * axis0 + axis2 * axis2)
  const turn5 = versine * axis1 * axis2 + sin * axis0 + 0
  const turn6 = versine * axis0 * axis2 + sin * axis1 + 0
  const turn7 = versine * axis1 * axis2 - sin * axis0 + 0
  const turn8 = 1 - versine * (axis0 * axis0 + axis1 * axis1)
  if (outData !== mData) {
    const m12 = mData[12]
    const m13 = mData[13]
    const m14 = mData[14]
    const m15 = mData[15]
    outData[12] = m12
    outData[13] = m13
    outData[14] = m14
    outData[15] = m15
  }
  outData[0] = m0 * turn0 + m4 * turn1 + m8 * turn2
  outData[1] = m1 * turn0 + m5 * turn1 + m9 * turn2
  outData[2] = m2 * turn0 + m6 * turn1 + m10 * turn2
  outData[3] = m3 * turn0 + m7 * turn1 + m11 * turn2
  outData[4] = m0 * turn3 + m4 * turn4 + m8 * turn5
  outData[5] = m1 * turn3 + m5 * turn4 + m9 * turn5
  outData[6] = m2 * turn3 + m6 * turn4 + m10 * turn5
  outData[7] = m3 * turn3 + m7 * turn4 + m11 * turn5
  outData[8] = m0 * turn6 + m4 * turn7 + m8 * turn8
  outData[9] = m1 * turn6 + m5 * turn7 + m9 * turn8
  outData[10] = m2 * turn6 + m6 * turn7 + m10 * turn8
  outData[11] = m3 * turn6 + m7 * turn7 + m11 * turn8
  return out
}

function checkRotateArguments(m: AnyMat, axis: ArrayLike<number>, angle: number, out?: AnyMat): void {
  checkShape('transform.rotate', m, 4, 4)
  checkLength('transform.rotate', axis, 3)
  checkFiniteNumber('transform.rotate', 'the angle', angle)
  checkMatrixOut('transform.rotate', out, 4)
}

export const rotationX = (angle: number, out?: AnyMat): AnyMat => {
  try {
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? rotationXTyped(angle, out)
      : rotationXPlain(angle, out)
  } catch (error) {
    checkRotationXArguments(angle, out)
    throw error
  }
}

const rotationXPlain = (angle: number, out = newMat4()): AnyMat => {
  const outData = out.data
  if (
    !(
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotationXArguments(angle, out)
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  outData[0] = 1
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = cos
  outData[6] = sin + 0
  outData[7] = 0
  outData[8] = 0
  outData[9] = 0 - sin
  outData[10] = cos
  outData[11] = 0
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 1
  return out
}

const rotationXTyped = (angle: number, out = newMat4()): AnyMat => {
  const outData = out.data
  if (
    !(
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotationXArguments(angle, out)
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  outData[0] = 1
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = cos
  outData[6] = sin + 0
  outData[7] = 0
  outData[8] = 0
  outData[9] = 0 - sin
  outData[10] = cos
  outData[11] = 0
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 1
  return out
}

function checkRotationXArguments(angle: number, out?: AnyMat): void {
  checkFiniteNumber('transform.rotationX', 'the angle', angle)
  checkMatrixOut('transform.rotationX', out, 4)
}

export const rotateX = (m: AnyMat, angle: number, out?: AnyMat): AnyMat => {
  try {
    return ArrayBuffer.isView(m.data) ? rotateXTyped(m, angle, out) : rotateXPlain(m, angle, out)
  } catch (error) {
    checkRotateXArguments(m, angle, out)
    throw error
  }
}

const rotateXPlain = (m: AnyMat, angle: number, out = newMat4()): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 4 &&
      m.cols === 4 &&
      mData.length === 16 &&
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotateXArguments(m, angle, out)
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const m11 = mData[11]
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  if (outData !== mData) {
    const m0 = mData[0]
    const m1 = mData[1]
    const m2 = mData[2]
    const m3 = mData[3]
    const m12 = mData[12]
    const m13 = mData[13]
    const m14 = mData[14]
    const m15 = mData[15]
    outData[0] = m0
    outData[1] = m1
    outData[2] = m2
    outData[3] = m3
    outData[12] = m12
    outData[13] = m13
    outData[14] = m14
    outData[15] = m15
  }
  outData[4] = m4 * cos + m8 * sin + 0
  outData[5] = m5 * cos + m9 * sin + 0
  outData[6] = m6 * cos + m10 * sin + 0
  outData[7] = m7 * cos + m11 * sin + 0
  outData[8] = m8 * cos - m4 * sin + 0
  outData[9] = m9 * cos - m5 * sin + 0
  outData[10] = m10 * cos - m6 * sin + 0
  outData[11] = m11 * cos - m7 * sin + 0
  return out
}

const rotateXTyped = (m: AnyMat, angle: number, out = newFloat32Like(m.data, 4) ?? newMat4()): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 4 &&
      m.cols === 4 &&
      mData.length === 16 &&
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotateXArguments(m, angle, out)
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const m11 = mData[11]
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  if (outData !== mData) {
    const m0 = mData[0]
    const m1 = mData[1]
    const m2 = mData[2]
    const m3 = mData[3]
    const m12 = mData[12]
    const m13 = mData[13]
    const m14 = mData[14]
    const m15 = mData[15]
    outData[0] = m0
    outData[1] = m1
    outData[2] = m2
    outData[3] = m3
    outData[12] = m12
    outData[13] = m13
    outData[14] = m14
    outData[15] = m15
  }
  outData[4] = m4 * cos + m8 * sin + 0
  outData[5] = m5 * cos + m9 * sin + 0
  outData[6] = m6 * cos + m10 * sin + 0
  outData[7] = m7 * cos + m11 * sin + 0
  outData[8] = m8 * cos - m4 * sin + 0
  outData[9] = m9 * cos - m5 * sin + 0
  outData[10] = m10 * cos - m6 * sin + 0
  outData[11] = m11 * cos - m7 * sin + 0
  return out
}

function checkRotateXArguments(m: AnyMat, angle: number, out?: AnyMat): void {
  checkShape('transform.rotateX', m, 4, 4)
  checkFiniteNumber('transform.rotateX', 'the angle', angle)
  checkMatrixOut('transform.rotateX', out, 4)
}

export const rotationY = (angle: number, out?: AnyMat): AnyMat => {
  try {
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? rotationYTyped(angle, out)
      : rotationYPlain(angle, out)
  } catch (error) {
    checkRotationYArguments(angle, out)
    throw error
  }
}

const rotationYPlain = (angle: number, out = newMat4()): AnyMat => {
  const outData = out.data
  if (
    !(
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotationYArguments(angle, out)
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  outData[0] = cos
  outData[1] = 0
  outData[2] = 0 - sin
  outData[3] = 0
  outData[4] = 0
  outData[5] = 1
  outData[6] = 0
  outData[7] = 0
  outData[8] = sin + 0
  outData[9] = 0
  outData[10] = cos
  outData[11] = 0
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 1
  return out
}

const rotationYTyped = (angle: number, out = newMat4()): AnyMat => {
  const outData = out.data
  if (
    !(
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotationYArguments(angle, out)
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  outData[0] = cos
  outData[1] = 0
  outData[2] = 0 - sin
  outData[3] = 0
  outData[4] = 0
  outData[5] = 1
  outData[6] = 0
  outData[7] = 0
  outData[8] = sin + 0
  outData[9] = 0
  outData[10] = cos
  outData[11] = 0
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 1
  return out
}

function checkRotationYArguments(angle: number, out?: AnyMat): void {
  checkFiniteNumber('transform.rotationY', 'the angle', angle)
  checkMatrixOut('transform.rotationY', out, 4)
}

export const rotateY = (m: AnyMat, angle: number, out?: AnyMat): AnyMat => {
  try {
    return ArrayBuffer.isView(m.data) ? rotateYTyped(m, angle, out) : rotateYPlain(m, angle, out)
  } catch (error) {
    checkRotateYArguments(m, angle, out)
    throw error
  }
}

const rotateYPlain = (m: AnyMat, angle: number, out = newMat4()): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 4 &&
      m.cols === 4 &&
      mData.length === 16 &&
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotateYArguments(m, angle, out)
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const m11 = mData[11]
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  if (outData !== mData) {
    const m4 = mData[4]
    const m5 = mData[5]
    const m6 = mData[6]
    const m7 = mData[7]
    const m12 = mData[12]
    const m13 = mData[13]
    const m14 = mData[14]
    const m15 = mData[15]
    outData[4] = m4
    outData[5] = m5
    outData[6] = m6
    outData[7] = m7
    outData[12] = m12
    outData[13] = m13
    outData[14] = m14
    outData[15] = m15
  }
  outData[0] = m0 * cos - m8 * sin + 0
  outData[1] = m1 * cos - m9 * sin + 0
  outData[2] = m2 * cos - m10 * sin + 0
  outData[3] = m3 * cos - m11 * sin + 0
  outData[8] = m8 * cos + m0 * sin + 0
  outData[9] = m9 * cos + m1 * sin + 0
  outData[10] = m10 * cos + m2 * sin + 0
  outData[11] = m11 * cos + m3 * sin + 0
  return out
}

const rotateYTyped = (m: AnyMat, angle: number, out = newFloat32Like(m.data, 4) ?? newMat4()): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 4 &&
      m.cols === 4 &&
      mData.length === 16 &&
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotateYArguments(m, angle, out)
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const m11 = mData[11]
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  if (outData !== mData) {
    const m4 = mData[4]
    const m5 = mData[5]
    const m6 = mData[6]
    const m7 = mData[7]
    const m12 = mData[12]
    const m13 = mData[13]
    const m14 = mData[14]
    const m15 = mData[15]
    outData[4] = m4
    outData[5] = m5
    outData[6] = m6
    outData[7] = m7
    outData[12] = m12
    outData[13] = m13
    outData[14] = m14
    outData[15] = m15
  }
  outData[0] = m0 * cos - m8 * sin + 0
  outData[1] = m1 * cos - m9 * sin + 0
  outData[2] = m2 * cos - m10 * sin + 0
  outData[3] = m3 * cos - m11 * sin + 0
  outData[8] = m8 * cos + m0 * sin + 0
  outData[9] = m9 * cos + m1 * sin + 0
  outData[10] = m10 * cos + m2 * sin + 0
  outData[11] = m11 * cos + m3 * sin + 0
  return out
}

function checkRotateYArguments(m: AnyMat, angle: number, out?: AnyMat): void {
  checkShape('transform.rotateY', m, 4, 4)
  checkFiniteNumber('transform.rotateY', 'the angle', angle)
  checkMatrixOut('transform.rotateY', out, 4)
}

export const rotationZ = (angle: number, out?: AnyMat): AnyMat => {
  try {
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? rotationZTyped(angle, out)
      : rotationZPlain(angle, out)
  } catch (error) {
    checkRotationZArguments(angle, out)
    throw error
  }
}

const rotationZPlain = (angle: number, out = newMat4()): AnyMat => {
  const outData = out.data
  if (
    !(
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotationZArguments(angle, out)
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  outData[0] = cos
  outData[1] = sin + 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0 - sin
  outData[5] = cos
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  outData[9] = 0
  outData[10] = 1
  outData[11] = 0
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 1
  return out
}

const rotationZTyped = (angle: number, out = newMat4()): AnyMat => {
  const outData = out.data
  if (
    !(
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotationZArguments(angle, out)
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  outData[0] = cos
  outData[1] = sin + 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0 - sin
  outData[5] = cos
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  outData[9] = 0
  outData[10] = 1
  outData[11] = 0
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 1
  return out
}

function checkRotationZArguments(angle: number, out?: AnyMat): void {
  checkFiniteNumber('transform.rotationZ', 'the angle', angle)
  checkMatrixOut('transform.rotationZ', out, 4)
}

export const rotateZ = (m: AnyMat, angle: number, out?: AnyMat): AnyMat => {
  try {
    return ArrayBuffer.isView(m.data) ? rotateZTyped(m, angle, out) : rotateZPlain(m, angle, out)
  } catch (error) {
    checkRotateZArguments(m, angle, out)
    throw error
  }
}

const rotateZPlain = (m: AnyMat, angle: number, out = newMat4()): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 4 &&
      m.cols === 4 &&
      mData.length === 16 &&
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotateZArguments(m, angle, out)
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  if (outData !== mData) {
    const m8 = mData[8]
    const m9 = mData[9]
    const m10 = mData[10]
    const m11 = mData[11]
    const m12 = mData[12]
    const m13 = mData[13]
    const m14 = mData[14]
    const m15 = mData[15]
    outData[8] = m8
    outData[9] = m9
    outData[10] = m10
    outData[11] = m11
    outData[12] = m12
    outData[13] = m13
    outData[14] = m14
    outData[15] = m15
  }
  outData[0] = m0 * cos + m4 * sin + 0
  outData[1] = m1 * cos + m5 * sin + 0
  outData[2] = m2 * cos + m6 * sin + 0
  outData[3] = m3 * cos + m7 * sin + 0
  outData[4] = m4 * cos - m0 * sin + 0
  outData[5] = m5 * cos - m1 * sin + 0
  outData[6] = m6 * cos - m2 * sin + 0
  outData[7] = m7 * cos - m3 * sin + 0
  return out
}

const rotateZTyped = (m: AnyMat, angle: number, out = newFloat32Like(m.data, 4) ?? newMat4()): AnyMat => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 4 &&
      m.cols === 4 &&
      mData.length === 16 &&
      Number.isFinite(angle) &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkRotateZArguments(m, angle, out)
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  if (outData !== mData) {
    const m8 = mData[8]
    const m9 = mData[9]
    const m10 = mData[10]
    const m11 = mData[11]
    const m12 = mData[12]
    const m13 = mData[13]
    const m14 = mData[14]
    const m15 = mData[15]
    outData[8] = m8
    outData[9] = m9
    outData[10] = m10
    outData[11] = m11
    outData[12] = m12
    outData[13] = m13
    outData[14] = m14
    outData[15] = m15
  }
  outData[0] = m0 * cos + m4 * sin + 0
  outData[1] = m1 * cos + m5 * sin + 0
  outData[2] = m2 * cos + m6 * sin + 0
  outData[3] = m3 * cos + m7 * sin + 0
  outData[4] = m4 * cos - m0 * sin + 0
  outData[5] = m5 * cos - m1 * sin + 0
  outData[6] = m6 * cos - m2 * sin + 0
  outData[7] = m7 * cos - m3 * sin + 0
  return out
}

function checkRotateZArguments(m: AnyMat, angle: number, out?: AnyMat): void {
  checkShape('transform.rotateZ', m, 4, 4)
  checkFiniteNumber('transform.rotateZ', 'the angle', angle)
  checkMatrixOut('transform.rotateZ', out, 4)
}
