// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, MatData } from '@shapewise/dim'
import { checkArguments, misfit } from '../core/arguments.js'
import { isStorage } from '../core/checks.js'
import { isModerate, lengthOf3, newMat3, newMat4, newVec2, newVec3, newVec4 } from '../core/small.js'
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
    if (out === undefined) out = newMat4()
    if (!(out.rows === 4 && out.cols === 4)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) composePlain(translation, rotation, scale, outData)
    else composeTyped(translation, rotation, scale, outData)
    return out
  } catch (error) {
    checkArguments('transform.compose', 'vec3,vec4,vec3,mat4?', translation, rotation, scale, out)
    throw error
  }
}

const composePlain = (
  translation: ArrayLike<number>,
  rotation: ArrayLike<number>,
  scale: ArrayLike<number>,
  outData: MatData,
): MatData => {
  const translation0 = translation[0]
  const translation1 = translation[1]
  const translation2 = translation[2]
  const rotation0 = rotation[0]
  const rotation1 = rotation[1]
  const rotation2 = rotation[2]
  const rotation3 = rotation[3]
  const scale0 = scale[0]
  const scale1 = scale[1]
  const scale2 = scale[2]
  if (
    !(
      translation.length === 3 &&
      (typeof translation0 === 'number' || typeof translation === 'object') &&
      rotation.length === 4 &&
      (typeof rotation0 === 'number' || typeof rotation === 'object') &&
      scale.length === 3 &&
      (typeof scale0 === 'number' || typeof scale === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  const square0 = rotation0 * rotation0
  const square1 = rotation1 * rotation1
  const square2 = rotation2 * rotation2
  const rotationSquares = square0 + square1 + square2 + rotation3 * rotation3
  if (!isModerate(rotationSquares))
    return composePlain(translation, unit('transform.compose', rotation), scale, outData)
  const twice = 2 / rotationSquares
  outData[0] = scale0 * (1 - twice * (square1 + square2))
  outData[1] = scale0 * (twice * (rotation0 * rotation1 + rotation3 * rotation2))
  outData[2] = scale0 * (twice * (rotation0 * rotation2 - rotation3 * rotation1))
  outData[3] = 0
  outData[4] = scale1 * (twice * (rotation0 * rotation1 - rotation3 * rotation2))
  outData[5] = scale1 * (1 - twice * (square0 + square2))
  outData[6] = scale1 * (twice * (rotation1 * rotation2 + rotation3 * rotation0))
  outData[7] = 0
  outData[8] = scale2 * (twice * (rotation0 * rotation2 + rotation3 * rotation1))
  outData[9] = scale2 * (twice * (rotation1 * rotation2 - rotation3 * rotation0))
  outData[10] = scale2 * (1 - twice * (square0 + square1))
  outData[11] = 0
  outData[12] = translation0
  outData[13] = translation1
  outData[14] = translation2
  outData[15] = 1
  return outData
}

const composeTyped = (
  translation: ArrayLike<number>,
  rotation: ArrayLike<number>,
  scale: ArrayLike<number>,
  outData: MatData,
): MatData => {
  const translation0 = translation[0]
  const translation1 = translation[1]
  const translation2 = translation[2]
  const rotation0 = rotation[0]
  const rotation1 = rotation[1]
  const rotation2 = rotation[2]
  const rotation3 = rotation[3]
  const scale0 = scale[0]
  const scale1 = scale[1]
  const scale2 = scale[2]
  if (
    !(
      translation.length === 3 &&
      (typeof translation0 === 'number' || typeof translation === 'object') &&
      rotation.length === 4 &&
      (typeof rotation0 === 'number' || typeof rotation === 'object') &&
      scale.length === 3 &&
      (typeof scale0 === 'number' || typeof scale === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  const square0 = rotation0 * rotation0
  const square1 = rotation1 * rotation1
  const square2 = rotation2 * rotation2
  const rotationSquares = square0 + square1 + square2 + rotation3 * rotation3
  if (!isModerate(rotationSquares))
    return composeTyped(translation, unit('transform.compose', rotation), scale, outData)
  const twice = 2 / rotationSquares
  outData[0] = scale0 * (1 - twice * (square1 + square2))
  outData[1] = scale0 * (twice * (rotation0 * rotation1 + rotation3 * rotation2))
  outData[2] = scale0 * (twice * (rotation0 * rotation2 - rotation3 * rotation1))
  outData[3] = 0
  outData[4] = scale1 * (twice * (rotation0 * rotation1 - rotation3 * rotation2))
  outData[5] = scale1 * (1 - twice * (square0 + square2))
  outData[6] = scale1 * (twice * (rotation1 * rotation2 + rotation3 * rotation0))
  outData[7] = 0
  outData[8] = scale2 * (twice * (rotation0 * rotation2 + rotation3 * rotation1))
  outData[9] = scale2 * (twice * (rotation1 * rotation2 - rotation3 * rotation0))
  outData[10] = scale2 * (1 - twice * (square0 + square1))
  outData[11] = 0
  outData[12] = translation0
  outData[13] = translation1
  outData[14] = translation2
  outData[15] = 1
  return outData
}

export const compose2d = (
  translation: ArrayLike<number>,
  angle: number,
  scale: ArrayLike<number>,
  out?: AnyMat,
): AnyMat => {
  try {
    if (out === undefined) out = newMat3()
    if (!(Number.isFinite(angle) && out.rows === 3 && out.cols === 3)) throw misfit()
    const outData = out.data
    const sin = Math.sin(angle)
    const cos = Math.cos(angle)
    if (Array.isArray(outData)) compose2dPlain(translation, sin, cos, scale, outData)
    else compose2dTyped(translation, sin, cos, scale, outData)
    return out
  } catch (error) {
    checkArguments('transform.compose2d', 'vec2,the angle,vec2,mat3?', translation, angle, scale, out)
    throw error
  }
}

const compose2dPlain = (
  translation: ArrayLike<number>,
  sin: number,
  cos: number,
  scale: ArrayLike<number>,
  outData: MatData,
): MatData => {
  const translation0 = translation[0]
  const translation1 = translation[1]
  const scale0 = scale[0]
  const scale1 = scale[1]
  if (
    !(
      translation.length === 2 &&
      (typeof translation0 === 'number' || typeof translation === 'object') &&
      scale.length === 2 &&
      (typeof scale0 === 'number' || typeof scale === 'object') &&
      outData.length === 9 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = cos * scale0
  outData[1] = (sin + 0) * scale0
  outData[2] = 0
  outData[3] = (0 - sin) * scale1
  outData[4] = cos * scale1
  outData[5] = 0
  outData[6] = translation0
  outData[7] = translation1
  outData[8] = 1
  return outData
}

const compose2dTyped = (
  translation: ArrayLike<number>,
  sin: number,
  cos: number,
  scale: ArrayLike<number>,
  outData: MatData,
): MatData => {
  const translation0 = translation[0]
  const translation1 = translation[1]
  const scale0 = scale[0]
  const scale1 = scale[1]
  if (
    !(
      translation.length === 2 &&
      (typeof translation0 === 'number' || typeof translation === 'object') &&
      scale.length === 2 &&
      (typeof scale0 === 'number' || typeof scale === 'object') &&
      outData.length === 9 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = cos * scale0
  outData[1] = (sin + 0) * scale0
  outData[2] = 0
  outData[3] = (0 - sin) * scale1
  outData[4] = cos * scale1
  outData[5] = 0
  outData[6] = translation0
  outData[7] = translation1
  outData[8] = 1
  return outData
}

export const decompose = (m: AnyMat, out?: PartsOut): PartsOut => {
  try {
    if (!(m.rows === 4 && m.cols === 4)) throw misfit()
    const mData = m.data
    return Array.isArray(mData) ? decomposePlain(mData, out) : decomposeTyped(mData, out)
  } catch (error) {
    checkPartsOut('transform.decompose', out, { translation: 3, rotation: 4, scale: 3 })
    checkArguments('transform.decompose', 'mat4', m)
    throw error
  }
}

const decomposePlain = (mData: MatData, out?: PartsOut): PartsOut => {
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
      (translation.constructor === Array || isStorage(translation)) &&
      rotation.length === 4 &&
      (rotation.constructor === Array || isStorage(rotation)) &&
      scale.length === 3 &&
      (scale.constructor === Array || isStorage(scale))
    )
  )
    throw misfit()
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

const decomposeTyped = (mData: MatData, out?: PartsOut): PartsOut => {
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
      (translation.constructor === Float32Array || isStorage(translation)) &&
      rotation.length === 4 &&
      (rotation.constructor === Float32Array || isStorage(rotation)) &&
      scale.length === 3 &&
      (scale.constructor === Float32Array || isStorage(scale))
    )
  )
    throw misfit()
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

export const decompose2d = (m: AnyMat, out?: Parts2dOut): Parts2dOut => {
  try {
    if (!(m.rows === 3 && m.cols === 3)) throw misfit()
    const mData = m.data
    return Array.isArray(mData) ? decompose2dPlain(mData, out) : decompose2dTyped(mData, out)
  } catch (error) {
    checkPartsOut('transform.decompose2d', out, { translation: 2, scale: 2 })
    checkArguments('transform.decompose2d', 'mat3', m)
    throw error
  }
}

const decompose2dPlain = (mData: MatData, out?: Parts2dOut): Parts2dOut => {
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
  if (
    !(
      translation.length === 2 &&
      (translation.constructor === Array || isStorage(translation)) &&
      scale.length === 2 &&
      (scale.constructor === Array || isStorage(scale))
    )
  )
    throw misfit()
  translation[0] = m6
  translation[1] = m7
  out.rotation = angle
  scale[0] = sign * width
  scale[1] = height
  if (out.shear !== undefined) out.shear = Math.abs(x0 * y0 + x1 * y1)
  return out
}

const decompose2dTyped = (mData: MatData, out?: Parts2dOut): Parts2dOut => {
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
  if (
    !(
      translation.length === 2 &&
      (translation.constructor === Float32Array || isStorage(translation)) &&
      scale.length === 2 &&
      (scale.constructor === Float32Array || isStorage(scale))
    )
  )
    throw misfit()
  translation[0] = m6
  translation[1] = m7
  out.rotation = angle
  scale[0] = sign * width
  scale[1] = height
  if (out.shear !== undefined) out.shear = Math.abs(x0 * y0 + x1 * y1)
  return out
}

export const getTranslation = (m: AnyMat, out?: MatData): MatData => {
  try {
    if (!(m.rows === 4 && m.cols === 4)) throw misfit()
    const mData = m.data
    return Array.isArray(mData) ? getTranslationPlain(mData, out) : getTranslationTyped(mData, out)
  } catch (error) {
    checkArguments('transform.getTranslation', 'mat4,vec3?', m, out)
    throw error
  }
}

const getTranslationPlain = (mData: MatData, out?: MatData): MatData => {
  const m12 = mData[12]
  const m13 = mData[13]
  const m14 = mData[14]
  if (!(mData.length === 16)) throw misfit()
  if (out === undefined) return newVec3(m12, m13, m14)
  if (!(out.length === 3 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = m12
  out[1] = m13
  out[2] = m14
  return out
}

const getTranslationTyped = (mData: MatData, out?: MatData): MatData => {
  const m12 = mData[12]
  const m13 = mData[13]
  const m14 = mData[14]
  if (!(mData.length === 16)) throw misfit()
  if (out === undefined) return newVec3(m12, m13, m14)
  if (!(out.length === 3 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = m12
  out[1] = m13
  out[2] = m14
  return out
}

export const getScale = (m: AnyMat, out?: MatData): MatData => {
  try {
    if (!(m.rows === 4 && m.cols === 4)) throw misfit()
    const mData = m.data
    return Array.isArray(mData) ? getScalePlain(mData, out) : getScaleTyped(mData, out)
  } catch (error) {
    checkArguments('transform.getScale', 'mat4,vec3?', m, out)
    throw error
  }
}

const getScalePlain = (mData: MatData, out?: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  if (!(mData.length === 16)) throw misfit()
  const x = lengthOf3(m0, m1, m2)
  const y = lengthOf3(m4, m5, m6)
  const z = lengthOf3(m8, m9, m10)
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

const getScaleTyped = (mData: MatData, out?: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  if (!(mData.length === 16)) throw misfit()
  const x = lengthOf3(m0, m1, m2)
  const y = lengthOf3(m4, m5, m6)
  const z = lengthOf3(m8, m9, m10)
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}
