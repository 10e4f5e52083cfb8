// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, MatData } from '@shapewise/dim'
import { checkFiniteNumber, checkLength, checkShape } from '../core/checks.js'
import {
  checkMatrixOut,
  checkVectorOut,
  isFloatArray,
  isModerate,
  lengthOf3,
  newMat3,
  newMat4,
  newVec2,
  newVec3,
  newVec4,
} from '../core/small.js'
import { unit } from '../core/unit.js'
import { axes, foundRotation, foundScale, foundShear, takeApart } from '../quat/basis.js'
import { checkAffine, checkPartsOut, type Parts2dOut, type PartsOut } from './parts.js'

export const compose = (
  translation: ArrayLike<number>,
  rotation: ArrayLike<number>,
  scale: ArrayLike<number>,
  out?: AnyMat,
): AnyMat => {
  try {
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? composeTyped(translation, rotation, scale, out)
      : composePlain(translation, rotation, scale, out)
  } catch (error) {
    checkComposeArguments(translation, rotation, scale, out)
    throw error
  }
}

const composePlain = (
  translation: ArrayLike<number>,
  rotation: ArrayLike<number>,
  scale: ArrayLike<number>,
  out = newMat4(),
): AnyMat => {
  const outData = out.data
  if (
    !(
      translation.length === 3 &&
      translation instanceof Object &&
      rotation.length === 4 &&
      rotation instanceof Object &&
      scale.length === 3 &&
      scale instanceof Object &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkComposeArguments(translation, rotation, scale, out)
  const translation0 = translation[0]
  const translation1 = translation[1]
  const translation2 = translation[2]
  const scale0 = scale[0]
  const scale1 = scale[1]
  const scale2 = scale[2]
  let rotation0 = rotation[0]
  let rotation1 = rotation[1]
  let rotation2 = rotation[2]
  let rotation3 = rotation[3]
  let rotationSquares =
    rotation0 * rotation0 + rotation1 * rotation1 + rotation2 * rotation2 + rotation3 * rotation3
  if (!isModerate(rotationSquares)) {
    const direction = unit('transform.compose', rotation)
    rotation0 = direction[0]
    rotation1 = direction[1]
    rotation2 = direction[2]
    rotation3 = direction[3]
    rotationSquares = 1
  }
  const twice = 2 / rotationSquares
  outData[0] = scale0 * (1 - twice * (rotation1 * rotation1 + rotation2 * rotation2))
  outData[1] = scale0 * (twice * (rotation0 * rotation1 + rotation3 * rotation2))
  outData[2] = scale0 * (twice * (rotation0 * rotation2 - rotation3 * rotation1))
  outData[3] = 0
  outData[4] = scale1 * (twice * (rotation0 * rotation1 - rotation3 * rotation2))
  outData[5] = scale1 * (1 - twice * (rotation0 * rotation0 + rotation2 * rotation2))
  outData[6] = scale1 * (twice * (rotation1 * rotation2 + rotation3 * rotation0))
  outData[7] = 0
  outData[8] = scale2 * (twice * (rotation0 * rotation2 + rotation3 * rotation1))
  outData[9] = scale2 * (twice * (rotation1 * rotation2 - rotation3 * rotation0))
  outData[10] = scale2 * (1 - twice * (rotation0 * rotation0 + rotation1 * rotation1))
  outData[11] = 0
  outData[12] = translation0
  outData[13] = translation1
  outData[14] = translation2
  outData[15] = 1
  return out
}

const composeTyped = (
  translation: ArrayLike<number>,
  rotation: ArrayLike<number>,
  scale: ArrayLike<number>,
  out = newMat4(),
): AnyMat => {
  const outData = out.data
  if (
    !(
      translation.length === 3 &&
      translation instanceof Object &&
      rotation.length === 4 &&
      rotation instanceof Object &&
      scale.length === 3 &&
      scale instanceof Object &&
      out.rows === 4 &&
      out.cols === 4 &&
      outData.length === 16 &&
      isFloatArray(outData)
    )
  )
    checkComposeArguments(translation, rotation, scale, out)
  const translation0 = translation[0]
  const translation1 = translation[1]
  const translation2 = translation[2]
  const scale0 = scale[0]
  const scale1 = scale[1]
  const scale2 = scale[2]
  let rotation0 = rotation[0]
  let rotation1 = rotation[1]
  let rotation2 = rotation[2]
  let rotation3 = rotation[3]
  let rotationSquares =
    rotation0 * rotation0 + rotation1 * rotation1 + rotation2 * rotation2 + rotation3 * rotation3
  if (!isModerate(rotationSquares)) {
    const direction = unit('transform.compose', rotation)
    rotation0 = direction[0]
    rotation1 = direction[1]
    rotation2 = direction[2]
    rotation3 = direction[3]
    rotationSquares = 1
  }
  const twice = 2 / rotationSquares
  outData[0] = scale0 * (1 - twice * (rotation1 * rotation1 + rotation2 * rotation2))
  outData[1] = scale0 * (twice * (rotation0 * rotation1 + rotation3 * rotation2))
  outData[2] = scale0 * (twice * (rotation0 * rotation2 - rotation3 * rotation1))
  outData[3] = 0
  outData[4] = scale1 * (twice * (rotation0 * rotation1 - rotation3 * rotation2))
  outData[5] = scale1 * (1 - twice * (rotation0 * rotation0 + rotation2 * rotation2))
  outData[6] = scale1 * (twice * (rotation1 * rotation2 + rotation3 * rotation0))
  outData[7] = 0
  outData[8] = scale2 * (twice * (rotation0 * rotation2 + rotation3 * rotation1))
  outData[9] = scale2 * (twice * (rotation1 * rotation2 - rotation3 * rotation0))
  outData[10] = scale2 * (1 - twice * (rotation0 * rotation0 + rotation1 * rotation1))
  outData[11] = 0
  outData[12] = translation0
  outData[13] = translation1
  outData[14] = translation2
  outData[15] = 1
  return out
}

function checkComposeArguments(
  translation: ArrayLike<number>,
  rotation: ArrayLike<number>,
  scale: ArrayLike<number>,
  out?: AnyMat,
): void {
  checkLength('transform.compose', translation, 3)
  checkLength('transform.compose', rotation, 4)
  checkLength('transform.compose', scale, 3)
  checkMatrixOut('transform.compose', out, 4)
}

export const compose2d = (
  translation: ArrayLike<number>,
  angle: number,
  scale: ArrayLike<number>,
  out?: AnyMat,
): AnyMat => {
  try {
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? compose2dTyped(translation, angle, scale, out)
      : compose2dPlain(translation, angle, scale, out)
  } catch (error) {
    checkCompose2dArguments(translation, angle, scale, out)
    throw error
  }
}

const compose2dPlain = (
  translation: ArrayLike<number>,
  angle: number,
  scale: ArrayLike<number>,
  out = newMat3(),
): AnyMat => {
  const outData = out.data
  if (
    !(
      translation.length === 2 &&
      translation instanceof Object &&
      Number.isFinite(angle) &&
      scale.length === 2 &&
      scale instanceof Object &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkCompose2dArguments(translation, angle, scale, out)
  const translation0 = translation[0]
  const translation1 = translation[1]
  const scale0 = scale[0]
  const scale1 = scale[1]
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  outData[0] = cos * scale0
  outData[1] = (sin + 0) * scale0
  outData[2] = 0
  outData[3] = (0 - sin) * scale1
  outData[4] = cos * scale1
  outData[5] = 0
  outData[6] = translation0
  outData[7] = translation1
  outData[8] = 1
  return out
}

const compose2dTyped = (
  translation: ArrayLike<number>,
  angle: number,
  scale: ArrayLike<number>,
  out = newMat3(),
): AnyMat => {
  const outData = out.data
  if (
    !(
      translation.length === 2 &&
      translation instanceof Object &&
      Number.isFinite(angle) &&
      scale.length === 2 &&
      scale instanceof Object &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkCompose2dArguments(translation, angle, scale, out)
  const translation0 = translation[0]
  const translation1 = translation[1]
  const scale0 = scale[0]
  const scale1 = scale[1]
  const sin = Math.sin(angle)
  const cos = Math.cos(angle)
  outData[0] = cos * scale0
  outData[1] = (sin + 0) * scale0
  outData[2] = 0
  outData[3] = (0 - sin) * scale1
  outData[4] = cos * scale1
  outData[5] = 0
  outData[6] = translation0
  outData[7] = translation1
  outData[8] = 1
  return out
}

function checkCompose2dArguments(
  translation: ArrayLike<number>,
  angle: number,
  scale: ArrayLike<number>,
  out?: AnyMat,
): void {
  checkLength('transform.compose2d', translation, 2)
  checkFiniteNumber('transform.compose2d', 'the angle', angle)
  checkLength('transform.compose2d', scale, 2)
  checkMatrixOut('transform.compose2d', out, 3)
}

export const decompose = (m: AnyMat, out?: PartsOut): PartsOut => {
  try {
    return ArrayBuffer.isView(m.data) ? decomposeTyped(m, out) : decomposePlain(m, out)
  } catch (error) {
    checkDecomposeArguments(m, out)
    throw error
  }
}

const decomposePlain = (m: AnyMat, out?: PartsOut): PartsOut => {
  const mData = m.data
  if (!(m.rows === 4 && m.cols === 4 && mData.length === 16)) checkDecomposeArguments(m, out)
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
  if (
    !(
      m3 === 0 &&
      m7 === 0 &&
      m11 === 0 &&
      m15 === 1 &&
      Number.isFinite(m0 + m1 + m2 + m4 + m5 + m6 + m8 + m9 + m10 + m12 + m13 + m14)
    )
  )
    checkAffine('transform.decompose', 4, mData)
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
  if (out === undefined)
    return {
      translation: newVec3(m12, m13, m14),
      rotation: newVec4(foundRotation[0], foundRotation[1], foundRotation[2], foundRotation[3]),
      scale: newVec3(foundScale[0], foundScale[1], foundScale[2]),
      shear: foundShear[0],
    }
  const translation: MatData = out.translation
  const rotation: MatData = out.rotation
  const scale: MatData = out.scale
  if (
    !(
      translation.length === 3 &&
      isFloatArray(translation) &&
      rotation.length === 4 &&
      isFloatArray(rotation) &&
      scale.length === 3 &&
      isFloatArray(scale)
    )
  )
    checkDecomposeArguments(m, out)
  translation[0] = m12
  translation[1] = m13
  translation[2] = m14
  rotation[0] = foundRotation[0]
  rotation[1] = foundRotation[1]
  rotation[2] = foundRotation[2]
  rotation[3] = foundRotation[3]
  scale[0] = foundScale[0]
  scale[1] = foundScale[1]
  scale[2] = foundScale[2]
  if (out.shear !== undefined) out.shear = foundShear[0]
  return out
}

const decomposeTyped = (m: AnyMat, out?: PartsOut): PartsOut => {
  const mData = m.data
  if (!(m.rows === 4 && m.cols === 4 && mData.length === 16)) checkDecomposeArguments(m, out)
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
  if (
    !(
      m3 === 0 &&
      m7 === 0 &&
      m11 === 0 &&
      m15 === 1 &&
      Number.isFinite(m0 + m1 + m2 + m4 + m5 + m6 + m8 + m9 + m10 + m12 + m13 + m14)
    )
  )
    checkAffine('transform.decompose', 4, mData)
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
  if (out === undefined)
    return {
      translation: newVec3(m12, m13, m14),
      rotation: newVec4(foundRotation[0], foundRotation[1], foundRotation[2], foundRotation[3]),
      scale: newVec3(foundScale[0], foundScale[1], foundScale[2]),
      shear: foundShear[0],
    }
  const translation: MatData = out.translation
  const rotation: MatData = out.rotation
  const scale: MatData = out.scale
  if (
    !(
      translation.length === 3 &&
      isFloatArray(translation) &&
      rotation.length === 4 &&
      isFloatArray(rotation) &&
      scale.length === 3 &&
      isFloatArray(scale)
    )
  )
    checkDecomposeArguments(m, out)
  translation[0] = m12
  translation[1] = m13
  translation[2] = m14
  rotation[0] = foundRotation[0]
  rotation[1] = foundRotation[1]
  rotation[2] = foundRotation[2]
  rotation[3] = foundRotation[3]
  scale[0] = foundScale[0]
  scale[1] = foundScale[1]
  scale[2] = foundScale[2]
  if (out.shear !== undefined) out.shear = foundShear[0]
  return out
}

function checkDecomposeArguments(m: AnyMat, out?: PartsOut): void {
  checkShape('transform.decompose', m, 4, 4)
  checkPartsOut('transform.decompose', out, { translation: 3, rotation: 4, scale: 3 })
}

export const decompose2d = (m: AnyMat, out?: Parts2dOut): Parts2dOut => {
  try {
    return ArrayBuffer.isView(m.data) ? decompose2dTyped(m, out) : decompose2dPlain(m, out)
  } catch (error) {
    checkDecompose2dArguments(m, out)
    throw error
  }
}

const decompose2dPlain = (m: AnyMat, out?: Parts2dOut): Parts2dOut => {
  const mData = m.data
  if (!(m.rows === 3 && m.cols === 3 && mData.length === 9)) checkDecompose2dArguments(m, out)
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  if (!(m2 === 0 && m5 === 0 && m8 === 1 && Number.isFinite(m0 + m1 + m3 + m4 + m6 + m7)))
    checkAffine('transform.decompose2d', 3, mData)
  const width = lengthOf3(m0, m1, 0)
  const height = lengthOf3(m3, m4, 0)
  const x0 = width > 0 ? m0 / width : 0
  const x1 = width > 0 ? m1 / width : 0
  const y0 = height > 0 ? m3 / height : 0
  const y1 = height > 0 ? m4 / height : 0
  const sign = x0 * y1 - x1 * y0 < 0 ? -1 : 1
  const angle = width > 0 ? Math.atan2(sign * m1 + 0, sign * m0) : Math.atan2(0 - y0, y1)
  if (out === undefined)
    return {
      translation: newVec2(m6, m7),
      rotation: angle,
      scale: newVec2(sign * width, height),
      shear: Math.abs(x0 * y0 + x1 * y1),
    }
  const translation: MatData = out.translation
  const scale: MatData = out.scale
  if (!(translation.length === 2 && isFloatArray(translation) && scale.length === 2 && isFloatArray(scale)))
    checkDecompose2dArguments(m, out)
  translation[0] = m6
  translation[1] = m7
  out.rotation = angle
  scale[0] = sign * width
  scale[1] = height
  if (out.shear !== undefined) out.shear = Math.abs(x0 * y0 + x1 * y1)
  return out
}

const decompose2dTyped = (m: AnyMat, out?: Parts2dOut): Parts2dOut => {
  const mData = m.data
  if (!(m.rows === 3 && m.cols === 3 && mData.length === 9)) checkDecompose2dArguments(m, out)
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  if (!(m2 === 0 && m5 === 0 && m8 === 1 && Number.isFinite(m0 + m1 + m3 + m4 + m6 + m7)))
    checkAffine('transform.decompose2d', 3, mData)
  const width = lengthOf3(m0, m1, 0)
  const height = lengthOf3(m3, m4, 0)
  const x0 = width > 0 ? m0 / width : 0
  const x1 = width > 0 ? m1 / width : 0
  const y0 = height > 0 ? m3 / height : 0
  const y1 = height > 0 ? m4 / height : 0
  const sign = x0 * y1 - x1 * y0 < 0 ? -1 : 1
  const angle = width > 0 ? Math.atan2(sign * m1 + 0, sign * m0) : Math.atan2(0 - y0, y1)
  if (out === undefined)
    return {
      translation: newVec2(m6, m7),
      rotation: angle,
      scale: newVec2(sign * width, height),
      shear: Math.abs(x0 * y0 + x1 * y1),
    }
  const translation: MatData = out.translation
  const scale: MatData = out.scale
  if (!(translation.length === 2 && isFloatArray(translation) && scale.length === 2 && isFloatArray(scale)))
    checkDecompose2dArguments(m, out)
  translation[0] = m6
  translation[1] = m7
  out.rotation = angle
  scale[0] = sign * width
  scale[1] = height
  if (out.shear !== undefined) out.shear = Math.abs(x0 * y0 + x1 * y1)
  return out
}

function checkDecompose2dArguments(m: AnyMat, out?: Parts2dOut): void {
  checkShape('transform.decompose2d', m, 3, 3)
  checkPartsOut('transform.decompose2d', out, { translation: 2, scale: 2 })
}

export const getTranslation = (m: AnyMat, out?: MatData): MatData => {
  try {
    return ArrayBuffer.isView(m.data) ? getTranslationTyped(m, out) : getTranslationPlain(m, out)
  } catch (error) {
    checkGetTranslationArguments(m, out)
    throw error
  }
}

const getTranslationPlain = (m: AnyMat, out?: MatData): MatData => {
  const mData = m.data
  if (!(m.rows === 4 && m.cols === 4 && mData.length === 16)) checkGetTranslationArguments(m, out)
  const m12 = mData[12]
  const m13 = mData[13]
  const m14 = mData[14]
  if (out === undefined) return newVec3(m12, m13, m14)
  if (!(out.length === 3 && isFloatArray(out))) checkGetTranslationArguments(m, out)
  out[0] = m12
  out[1] = m13
  out[2] = m14
  return out
}

const getTranslationTyped = (m: AnyMat, out?: MatData): MatData => {
  const mData = m.data
  if (!(m.rows === 4 && m.cols === 4 && mData.length === 16)) checkGetTranslationArguments(m, out)
  const m12 = mData[12]
  const m13 = mData[13]
  const m14 = mData[14]
  if (out === undefined) return newVec3(m12, m13, m14)
  if (!(out.length === 3 && isFloatArray(out))) checkGetTranslationArguments(m, out)
  out[0] = m12
  out[1] = m13
  out[2] = m14
  return out
}

function checkGetTranslationArguments(m: AnyMat, out?: MatData): void {
  checkShape('transform.getTranslation', m, 4, 4)
  checkVectorOut('transform.getTranslation', out, 3)
}

export const getScale = (m: AnyMat, out?: MatData): MatData => {
  try {
    return ArrayBuffer.isView(m.data) ? getScaleTyped(m, out) : getScalePlain(m, out)
  } catch (error) {
    checkGetScaleArguments(m, out)
    throw error
  }
}

const getScalePlain = (m: AnyMat, out?: MatData): MatData => {
  const mData = m.data
  if (!(m.rows === 4 && m.cols === 4 && mData.length === 16)) checkGetScaleArguments(m, out)
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const x = lengthOf3(m0, m1, m2)
  const y = lengthOf3(m4, m5, m6)
  const z = lengthOf3(m8, m9, m10)
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && isFloatArray(out))) checkGetScaleArguments(m, out)
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

const getScaleTyped = (m: AnyMat, out?: MatData): MatData => {
  const mData = m.data
  if (!(m.rows === 4 && m.cols === 4 && mData.length === 16)) checkGetScaleArguments(m, out)
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const x = lengthOf3(m0, m1, m2)
  const y = lengthOf3(m4, m5, m6)
  const z = lengthOf3(m8, m9, m10)
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && isFloatArray(out))) checkGetScaleArguments(m, out)
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

function checkGetScaleArguments(m: AnyMat, out?: MatData): void {
  checkShape('transform.getScale', m, 4, 4)
  checkVectorOut('transform.getScale', out, 3)
}
