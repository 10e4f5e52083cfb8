// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, MatData } from '@shapewise/dim'
import { checkArguments, misfit } from '../core/arguments.js'
import { isStorage } from '../core/checks.js'
import { isModerate, newMat4, newMatLike, reciprocalRoot } from '../core/small.js'
import { unit } from '../core/unit.js'

export const translation = (offset: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMat4()
    if (!(out.rows === 4 && out.cols === 4)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) translationPlain(offset, outData)
    else translationTyped(offset, outData)
    return out
  } catch (error) {
    checkArguments('transform.translation', 'vec3,mat4?', offset, out)
    throw error
  }
}

const translationPlain = (offset: ArrayLike<number>, outData: MatData): MatData => {
  const offset0 = offset[0]
  const offset1 = offset[1]
  const offset2 = offset[2]
  if (
    !(
      offset.length === 3 &&
      (typeof offset0 === 'number' || typeof offset === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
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
  return outData
}

const translationTyped = (offset: ArrayLike<number>, outData: MatData): MatData => {
  const offset0 = offset[0]
  const offset1 = offset[1]
  const offset2 = offset[2]
  if (
    !(
      offset.length === 3 &&
      (typeof offset0 === 'number' || typeof offset === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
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
  return outData
}

export const translate = (m: AnyMat, offset: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMatLike(m.data, 4)
    if (!(m.rows === 4 && m.cols === 4 && out.rows === 4 && out.cols === 4)) throw misfit()
    const mData = m.data
    const outData = out.data
    if (Array.isArray(mData)) translatePlain(mData, offset, outData)
    else translateTyped(mData, offset, outData)
    return out
  } catch (error) {
    checkArguments('transform.translate', 'mat4,vec3,mat4?', m, offset, out)
    throw error
  }
}

const translatePlain = (mData: MatData, offset: ArrayLike<number>, outData: MatData): MatData => {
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
  if (
    !(
      mData.length === 16 &&
      offset.length === 3 &&
      (typeof offset0 === 'number' || typeof offset === 'object') &&
      outData.length === 16 &&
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
  return outData
}

const translateTyped = (mData: MatData, offset: ArrayLike<number>, outData: MatData): MatData => {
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
  if (
    !(
      mData.length === 16 &&
      offset.length === 3 &&
      (typeof offset0 === 'number' || typeof offset === 'object') &&
      outData.length === 16 &&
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
  return outData
}

export const scaling = (factors: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMat4()
    if (!(out.rows === 4 && out.cols === 4)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) scalingPlain(factors, outData)
    else scalingTyped(factors, outData)
    return out
  } catch (error) {
    checkArguments('transform.scaling', 'vec3,mat4?', factors, out)
    throw error
  }
}

const scalingPlain = (factors: ArrayLike<number>, outData: MatData): MatData => {
  const factors0 = factors[0]
  const factors1 = factors[1]
  const factors2 = factors[2]
  if (
    !(
      factors.length === 3 &&
      (typeof factors0 === 'number' || typeof factors === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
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
  return outData
}

const scalingTyped = (factors: ArrayLike<number>, outData: MatData): MatData => {
  const factors0 = factors[0]
  const factors1 = factors[1]
  const factors2 = factors[2]
  if (
    !(
      factors.length === 3 &&
      (typeof factors0 === 'number' || typeof factors === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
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
  return outData
}

export const scale = (m: AnyMat, factors: ArrayLike<number>, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMatLike(m.data, 4)
    if (!(m.rows === 4 && m.cols === 4 && out.rows === 4 && out.cols === 4)) throw misfit()
    const mData = m.data
    const outData = out.data
    if (Array.isArray(mData)) scalePlain(mData, factors, outData)
    else scaleTyped(mData, factors, outData)
    return out
  } catch (error) {
    checkArguments('transform.scale', 'mat4,vec3,mat4?', m, factors, out)
    throw error
  }
}

const scalePlain = (mData: MatData, factors: ArrayLike<number>, outData: MatData): MatData => {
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
  if (
    !(
      mData.length === 16 &&
      factors.length === 3 &&
      (typeof factors0 === 'number' || typeof factors === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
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
  return outData
}

const scaleTyped = (mData: MatData, factors: ArrayLike<number>, outData: MatData): MatData => {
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
  if (
    !(
      mData.length === 16 &&
      factors.length === 3 &&
      (typeof factors0 === 'number' || typeof factors === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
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
  return outData
}

export const rotation = (axis: ArrayLike<number>, angle: number, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMat4()
    if (!(Number.isFinite(angle) && out.rows === 4 && out.cols === 4)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) rotationPlain(axis, angle, outData)
    else rotationTyped(axis, angle, outData)
    return out
  } catch (error) {
    checkArguments('transform.rotation', 'vec3,the angle,mat4?', axis, angle, out)
    throw error
  }
}

const rotationPlain = (axis: ArrayLike<number>, angle: number, outData: MatData): MatData => {
  const axis0 = axis[0]
  const axis1 = axis[1]
  const axis2 = axis[2]
  if (
    !(
      axis.length === 3 &&
      (typeof axis0 === 'number' || typeof axis === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  const axisSquares = axis0 * axis0 + axis1 * axis1 + axis2 * axis2
  if (!isModerate(axisSquares)) return rotationPlain(unit('transform.rotation', axis), angle, outData)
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
  return outData
}

const rotationTyped = (axis: ArrayLike<number>, angle: number, outData: MatData): MatData => {
  const axis0 = axis[0]
  const axis1 = axis[1]
  const axis2 = axis[2]
  if (
    !(
      axis.length === 3 &&
      (typeof axis0 === 'number' || typeof axis === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  const axisSquares = axis0 * axis0 + axis1 * axis1 + axis2 * axis2
  if (!isModerate(axisSquares)) return rotationTyped(unit('transform.rotation', axis), angle, outData)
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
  return outData
}

export const rotate = (m: AnyMat, axis: ArrayLike<number>, angle: number, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMatLike(m.data, 4)
    if (!(m.rows === 4 && m.cols === 4 && Number.isFinite(angle) && out.rows === 4 && out.cols === 4))
      throw misfit()
    const mData = m.data
    const outData = out.data
    if (Array.isArray(mData)) rotatePlain(mData, axis, angle, outData)
    else rotateTyped(mData, axis, angle, outData)
    return out
  } catch (error) {
    checkArguments('transform.rotate', 'mat4,vec3,the angle,mat4?', m, axis, angle, out)
    throw error
  }
}

const rotatePlain = (mData: MatData, axis: ArrayLike<number>, angle: number, outData: MatData): MatData => {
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
  const axis0 = axis[0]
  const axis1 = axis[1]
  const axis2 = axis[2]
  if (
    !(
      mData.length === 16 &&
      axis.length === 3 &&
      (typeof axis0 === 'number' || typeof axis === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  const axisSquares = axis0 * axis0 + axis1 * axis1 + axis2 * axis2
  if (!isModerate(axisSquares)) return rotatePlain(mData, unit('transform.rotate', axis), angle, outData)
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
  return outData
}

const rotateTyped = (mData: MatData, axis: ArrayLike<number>, angle: number, outData: MatData): MatData => {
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
  const axis0 = axis[0]
  const axis1 = axis[1]
  const axis2 = axis[2]
  if (
    !(
      mData.length === 16 &&
      axis.length === 3 &&
      (typeof axis0 === 'number' || typeof axis === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  const axisSquares = axis0 * axis0 + axis1 * axis1 + axis2 * axis2
  if (!isModerate(axisSquares)) return rotateTyped(mData, unit('transform.rotate', axis), angle, outData)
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
  return outData
}

export const rotationX = (angle: number, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMat4()
    if (!(Number.isFinite(angle) && out.rows === 4 && out.cols === 4)) throw misfit()
    const outData = out.data
    const sin = Math.sin(angle)
    const cos = Math.cos(angle)
    if (Array.isArray(outData)) rotationXPlain(sin, cos, outData)
    else rotationXTyped(sin, cos, outData)
    return out
  } catch (error) {
    checkArguments('transform.rotationX', 'the angle,mat4?', angle, out)
    throw error
  }
}

const rotationXPlain = (sin: number, cos: number, outData: MatData): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Array || isStorage(outData)))) throw misfit()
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
  return outData
}

const rotationXTyped = (sin: number, cos: number, outData: MatData): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Float32Array || isStorage(outData)))) throw misfit()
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
  return outData
}

export const rotateX = (m: AnyMat, angle: number, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMatLike(m.data, 4)
    if (!(m.rows === 4 && m.cols === 4 && Number.isFinite(angle) && out.rows === 4 && out.cols === 4))
      throw misfit()
    const mData = m.data
    const outData = out.data
    const sin = Math.sin(angle)
    const cos = Math.cos(angle)
    if (Array.isArray(mData)) rotateXPlain(mData, sin, cos, outData)
    else rotateXTyped(mData, sin, cos, outData)
    return out
  } catch (error) {
    checkArguments('transform.rotateX', 'mat4,the angle,mat4?', m, angle, out)
    throw error
  }
}

const rotateXPlain = (mData: MatData, sin: number, cos: number, outData: MatData): MatData => {
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const m11 = mData[11]
  if (
    !(mData.length === 16 && outData.length === 16 && (outData.constructor === Array || isStorage(outData)))
  )
    throw misfit()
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
  return outData
}

const rotateXTyped = (mData: MatData, sin: number, cos: number, outData: MatData): MatData => {
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const m11 = mData[11]
  if (
    !(
      mData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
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
  return outData
}

export const rotationY = (angle: number, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMat4()
    if (!(Number.isFinite(angle) && out.rows === 4 && out.cols === 4)) throw misfit()
    const outData = out.data
    const sin = Math.sin(angle)
    const cos = Math.cos(angle)
    if (Array.isArray(outData)) rotationYPlain(sin, cos, outData)
    else rotationYTyped(sin, cos, outData)
    return out
  } catch (error) {
    checkArguments('transform.rotationY', 'the angle,mat4?', angle, out)
    throw error
  }
}

const rotationYPlain = (sin: number, cos: number, outData: MatData): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Array || isStorage(outData)))) throw misfit()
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
  return outData
}

const rotationYTyped = (sin: number, cos: number, outData: MatData): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Float32Array || isStorage(outData)))) throw misfit()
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
  return outData
}

export const rotateY = (m: AnyMat, angle: number, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMatLike(m.data, 4)
    if (!(m.rows === 4 && m.cols === 4 && Number.isFinite(angle) && out.rows === 4 && out.cols === 4))
      throw misfit()
    const mData = m.data
    const outData = out.data
    const sin = Math.sin(angle)
    const cos = Math.cos(angle)
    if (Array.isArray(mData)) rotateYPlain(mData, sin, cos, outData)
    else rotateYTyped(mData, sin, cos, outData)
    return out
  } catch (error) {
    checkArguments('transform.rotateY', 'mat4,the angle,mat4?', m, angle, out)
    throw error
  }
}

const rotateYPlain = (mData: MatData, sin: number, cos: number, outData: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const m11 = mData[11]
  if (
    !(mData.length === 16 && outData.length === 16 && (outData.constructor === Array || isStorage(outData)))
  )
    throw misfit()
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
  return outData
}

const rotateYTyped = (mData: MatData, sin: number, cos: number, outData: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m8 = mData[8]
  const m9 = mData[9]
  const m10 = mData[10]
  const m11 = mData[11]
  if (
    !(
      mData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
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
  return outData
}

export const rotationZ = (angle: number, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMat4()
    if (!(Number.isFinite(angle) && out.rows === 4 && out.cols === 4)) throw misfit()
    const outData = out.data
    const sin = Math.sin(angle)
    const cos = Math.cos(angle)
    if (Array.isArray(outData)) rotationZPlain(sin, cos, outData)
    else rotationZTyped(sin, cos, outData)
    return out
  } catch (error) {
    checkArguments('transform.rotationZ', 'the angle,mat4?', angle, out)
    throw error
  }
}

const rotationZPlain = (sin: number, cos: number, outData: MatData): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Array || isStorage(outData)))) throw misfit()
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
  return outData
}

const rotationZTyped = (sin: number, cos: number, outData: MatData): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Float32Array || isStorage(outData)))) throw misfit()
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
  return outData
}

export const rotateZ = (m: AnyMat, angle: number, out?: AnyMat): AnyMat => {
  try {
    if (out === undefined) out = newMatLike(m.data, 4)
    if (!(m.rows === 4 && m.cols === 4 && Number.isFinite(angle) && out.rows === 4 && out.cols === 4))
      throw misfit()
    const mData = m.data
    const outData = out.data
    const sin = Math.sin(angle)
    const cos = Math.cos(angle)
    if (Array.isArray(mData)) rotateZPlain(mData, sin, cos, outData)
    else rotateZTyped(mData, sin, cos, outData)
    return out
  } catch (error) {
    checkArguments('transform.rotateZ', 'mat4,the angle,mat4?', m, angle, out)
    throw error
  }
}

const rotateZPlain = (mData: MatData, sin: number, cos: number, outData: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  if (
    !(mData.length === 16 && outData.length === 16 && (outData.constructor === Array || isStorage(outData)))
  )
    throw misfit()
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
  return outData
}

const rotateZTyped = (mData: MatData, sin: number, cos: number, outData: MatData): MatData => {
  const m0 = mData[0]
  const m1 = mData[1]
  const m2 = mData[2]
  const m3 = mData[3]
  const m4 = mData[4]
  const m5 = mData[5]
  const m6 = mData[6]
  const m7 = mData[7]
  if (
    !(
      mData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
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
  return outData
}
