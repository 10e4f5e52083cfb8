// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, MatData } from '@shapewise/dim'
import { checkArguments, misfit } from '../core/arguments.js'
import { isStorage } from '../core/checks.js'
import { isModerate, newMat4 } from '../core/small.js'
import { aimCarefully } from './aim.js'

export const lookAt = (
  eye: ArrayLike<number>,
  target: ArrayLike<number>,
  up: ArrayLike<number>,
  out?: AnyMat,
): AnyMat => {
  try {
    if (out === undefined) out = newMat4()
    if (!(out.rows === 4 && out.cols === 4)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) lookAtPlain(eye, target, up, outData)
    else lookAtTyped(eye, target, up, outData)
    return out
  } catch (error) {
    checkArguments('transform.lookAt', 'vec3,vec3,vec3,mat4?', eye, target, up, out)
    throw error
  }
}

const lookAtPlain = (
  eye: ArrayLike<number>,
  target: ArrayLike<number>,
  up: ArrayLike<number>,
  outData: MatData,
): MatData => {
  const eye0 = eye[0]
  const eye1 = eye[1]
  const eye2 = eye[2]
  const target0 = target[0]
  const target1 = target[1]
  const target2 = target[2]
  const up0 = up[0]
  const up1 = up[1]
  const up2 = up[2]
  if (
    !(
      eye.length === 3 &&
      (typeof eye0 === 'number' || typeof eye === 'object') &&
      target.length === 3 &&
      (typeof target0 === 'number' || typeof target === 'object') &&
      up.length === 3 &&
      (typeof up0 === 'number' || typeof up === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  let back0 = eye0 - target0
  let back1 = eye1 - target1
  let back2 = eye2 - target2
  let right0 = up1 * back2 - up2 * back1
  let right1 = up2 * back0 - up0 * back2
  let right2 = up0 * back1 - up1 * back0
  const backSquares = back0 * back0 + back1 * back1 + back2 * back2
  const rightSquares = right0 * right0 + right1 * right1 + right2 * right2
  if (
    isModerate(backSquares) &&
    isModerate(rightSquares) &&
    rightSquares > 1e-3 * backSquares * (up0 * up0 + up1 * up1 + up2 * up2)
  ) {
    const backLength = Math.sqrt(backSquares)
    const rightLength = Math.sqrt(rightSquares)
    back0 /= backLength
    back1 /= backLength
    back2 /= backLength
    right0 = right0 / rightLength + 0
    right1 = right1 / rightLength + 0
    right2 = right2 / rightLength + 0
  } else {
    const { back, right } = aimCarefully('transform.lookAt', eye, target, up)
    back0 = back[0]
    back1 = back[1]
    back2 = back[2]
    right0 = right[0]
    right1 = right[1]
    right2 = right[2]
  }
  const above0 = back1 * right2 - back2 * right1
  const above1 = back2 * right0 - back0 * right2
  const above2 = back0 * right1 - back1 * right0
  outData[0] = right0
  outData[1] = above0
  outData[2] = back0
  outData[3] = 0
  outData[4] = right1
  outData[5] = above1
  outData[6] = back1
  outData[7] = 0
  outData[8] = right2
  outData[9] = above2
  outData[10] = back2
  outData[11] = 0
  outData[12] = 0 - (right0 * eye0 + right1 * eye1 + right2 * eye2)
  outData[13] = 0 - (above0 * eye0 + above1 * eye1 + above2 * eye2)
  outData[14] = 0 - (back0 * eye0 + back1 * eye1 + back2 * eye2)
  outData[15] = 1
  return outData
}

const lookAtTyped = (
  eye: ArrayLike<number>,
  target: ArrayLike<number>,
  up: ArrayLike<number>,
  outData: MatData,
): MatData => {
  const eye0 = eye[0]
  const eye1 = eye[1]
  const eye2 = eye[2]
  const target0 = target[0]
  const target1 = target[1]
  const target2 = target[2]
  const up0 = up[0]
  const up1 = up[1]
  const up2 = up[2]
  if (
    !(
      eye.length === 3 &&
      (typeof eye0 === 'number' || typeof eye === 'object') &&
      target.length === 3 &&
      (typeof target0 === 'number' || typeof target === 'object') &&
      up.length === 3 &&
      (typeof up0 === 'number' || typeof up === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  let back0 = eye0 - target0
  let back1 = eye1 - target1
  let back2 = eye2 - target2
  let right0 = up1 * back2 - up2 * back1
  let right1 = up2 * back0 - up0 * back2
  let right2 = up0 * back1 - up1 * back0
  const backSquares = back0 * back0 + back1 * back1 + back2 * back2
  const rightSquares = right0 * right0 + right1 * right1 + right2 * right2
  if (
    isModerate(backSquares) &&
    isModerate(rightSquares) &&
    rightSquares > 1e-3 * backSquares * (up0 * up0 + up1 * up1 + up2 * up2)
  ) {
    const backLength = Math.sqrt(backSquares)
    const rightLength = Math.sqrt(rightSquares)
    back0 /= backLength
    back1 /= backLength
    back2 /= backLength
    right0 = right0 / rightLength + 0
    right1 = right1 / rightLength + 0
    right2 = right2 / rightLength + 0
  } else {
    const { back, right } = aimCarefully('transform.lookAt', eye, target, up)
    back0 = back[0]
    back1 = back[1]
    back2 = back[2]
    right0 = right[0]
    right1 = right[1]
    right2 = right[2]
  }
  const above0 = back1 * right2 - back2 * right1
  const above1 = back2 * right0 - back0 * right2
  const above2 = back0 * right1 - back1 * right0
  outData[0] = right0
  outData[1] = above0
  outData[2] = back0
  outData[3] = 0
  outData[4] = right1
  outData[5] = above1
  outData[6] = back1
  outData[7] = 0
  outData[8] = right2
  outData[9] = above2
  outData[10] = back2
  outData[11] = 0
  outData[12] = 0 - (right0 * eye0 + right1 * eye1 + right2 * eye2)
  outData[13] = 0 - (above0 * eye0 + above1 * eye1 + above2 * eye2)
  outData[14] = 0 - (back0 * eye0 + back1 * eye1 + back2 * eye2)
  outData[15] = 1
  return outData
}

export const targetTo = (
  eye: ArrayLike<number>,
  target: ArrayLike<number>,
  up: ArrayLike<number>,
  out?: AnyMat,
): AnyMat => {
  try {
    if (out === undefined) out = newMat4()
    if (!(out.rows === 4 && out.cols === 4)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) targetToPlain(eye, target, up, outData)
    else targetToTyped(eye, target, up, outData)
    return out
  } catch (error) {
    checkArguments('transform.targetTo', 'vec3,vec3,vec3,mat4?', eye, target, up, out)
    throw error
  }
}

const targetToPlain = (
  eye: ArrayLike<number>,
  target: ArrayLike<number>,
  up: ArrayLike<number>,
  outData: MatData,
): MatData => {
  const eye0 = eye[0]
  const eye1 = eye[1]
  const eye2 = eye[2]
  const target0 = target[0]
  const target1 = target[1]
  const target2 = target[2]
  const up0 = up[0]
  const up1 = up[1]
  const up2 = up[2]
  if (
    !(
      eye.length === 3 &&
      (typeof eye0 === 'number' || typeof eye === 'object') &&
      target.length === 3 &&
      (typeof target0 === 'number' || typeof target === 'object') &&
      up.length === 3 &&
      (typeof up0 === 'number' || typeof up === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  let back0 = eye0 - target0
  let back1 = eye1 - target1
  let back2 = eye2 - target2
  let right0 = up1 * back2 - up2 * back1
  let right1 = up2 * back0 - up0 * back2
  let right2 = up0 * back1 - up1 * back0
  const backSquares = back0 * back0 + back1 * back1 + back2 * back2
  const rightSquares = right0 * right0 + right1 * right1 + right2 * right2
  if (
    isModerate(backSquares) &&
    isModerate(rightSquares) &&
    rightSquares > 1e-3 * backSquares * (up0 * up0 + up1 * up1 + up2 * up2)
  ) {
    const backLength = Math.sqrt(backSquares)
    const rightLength = Math.sqrt(rightSquares)
    back0 /= backLength
    back1 /= backLength
    back2 /= backLength
    right0 = right0 / rightLength + 0
    right1 = right1 / rightLength + 0
    right2 = right2 / rightLength + 0
  } else {
    const { back, right } = aimCarefully('transform.targetTo', eye, target, up)
    back0 = back[0]
    back1 = back[1]
    back2 = back[2]
    right0 = right[0]
    right1 = right[1]
    right2 = right[2]
  }
  const above0 = back1 * right2 - back2 * right1
  const above1 = back2 * right0 - back0 * right2
  const above2 = back0 * right1 - back1 * right0
  outData[0] = right0
  outData[1] = right1
  outData[2] = right2
  outData[3] = 0
  outData[4] = above0
  outData[5] = above1
  outData[6] = above2
  outData[7] = 0
  outData[8] = back0
  outData[9] = back1
  outData[10] = back2
  outData[11] = 0
  outData[12] = eye0
  outData[13] = eye1
  outData[14] = eye2
  outData[15] = 1
  return outData
}

const targetToTyped = (
  eye: ArrayLike<number>,
  target: ArrayLike<number>,
  up: ArrayLike<number>,
  outData: MatData,
): MatData => {
  const eye0 = eye[0]
  const eye1 = eye[1]
  const eye2 = eye[2]
  const target0 = target[0]
  const target1 = target[1]
  const target2 = target[2]
  const up0 = up[0]
  const up1 = up[1]
  const up2 = up[2]
  if (
    !(
      eye.length === 3 &&
      (typeof eye0 === 'number' || typeof eye === 'object') &&
      target.length === 3 &&
      (typeof target0 === 'number' || typeof target === 'object') &&
      up.length === 3 &&
      (typeof up0 === 'number' || typeof up === 'object') &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  let back0 = eye0 - target0
  let back1 = eye1 - target1
  let back2 = eye2 - target2
  let right0 = up1 * back2 - up2 * back1
  let right1 = up2 * back0 - up0 * back2
  let right2 = up0 * back1 - up1 * back0
  const backSquares = back0 * back0 + back1 * back1 + back2 * back2
  const rightSquares = right0 * right0 + right1 * right1 + right2 * right2
  if (
    isModerate(backSquares) &&
    isModerate(rightSquares) &&
    rightSquares > 1e-3 * backSquares * (up0 * up0 + up1 * up1 + up2 * up2)
  ) {
    const backLength = Math.sqrt(backSquares)
    const rightLength = Math.sqrt(rightSquares)
    back0 /= backLength
    back1 /= backLength
    back2 /= backLength
    right0 = right0 / rightLength + 0
    right1 = right1 / rightLength + 0
    right2 = right2 / rightLength + 0
  } else {
    const { back, right } = aimCarefully('transform.targetTo', eye, target, up)
    back0 = back[0]
    back1 = back[1]
    back2 = back[2]
    right0 = right[0]
    right1 = right[1]
    right2 = right[2]
  }
  const above0 = back1 * right2 - back2 * right1
  const above1 = back2 * right0 - back0 * right2
  const above2 = back0 * right1 - back1 * right0
  outData[0] = right0
  outData[1] = right1
  outData[2] = right2
  outData[3] = 0
  outData[4] = above0
  outData[5] = above1
  outData[6] = above2
  outData[7] = 0
  outData[8] = back0
  outData[9] = back1
  outData[10] = back2
  outData[11] = 0
  outData[12] = eye0
  outData[13] = eye1
  outData[14] = eye2
  outData[15] = 1
  return outData
}
