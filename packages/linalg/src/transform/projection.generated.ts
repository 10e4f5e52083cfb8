// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, MatData } from '@shapewise/dim'
import { checkArguments, misfit } from '../core/arguments.js'
import { isStorage } from '../core/checks.js'
import { newMat4 } from '../core/small.js'
import { checkBox, checkFrustum, checkPerspective } from './projection-checks.js'

export const perspective = (
  fovY: number,
  aspect: number,
  near: number,
  far: number,
  nearDepth: number,
  farDepth: number,
  out?: AnyMat,
): AnyMat => {
  try {
    if (out === undefined) out = newMat4()
    if (
      !(
        typeof fovY === 'number' &&
        fovY > 0 &&
        fovY < Math.PI &&
        Number.isFinite(aspect) &&
        aspect > 0 &&
        typeof near === 'number' &&
        typeof far === 'number' &&
        near > 0 &&
        far > near &&
        out.rows === 4 &&
        out.cols === 4
      )
    )
      throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) perspectivePlain(fovY, aspect, near, far, nearDepth, farDepth, outData)
    else perspectiveTyped(fovY, aspect, near, far, nearDepth, farDepth, outData)
    return out
  } catch (error) {
    checkPerspective('transform.perspective', fovY, aspect, near, far)
    checkArguments('transform.perspective', 'mat4?', out)
    throw error
  }
}

const perspectivePlain = (
  fovY: number,
  aspect: number,
  near: number,
  far: number,
  nearDepth: number,
  farDepth: number,
  outData: MatData,
): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Array || isStorage(outData)))) throw misfit()
  const focal = 1 / Math.tan(fovY / 2)
  const fall = nearDepth - farDepth
  const ratio = near / (far - near)
  outData[0] = focal / aspect
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = focal
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  outData[9] = 0
  outData[10] = fall * ratio - farDepth
  outData[11] = -1
  outData[12] = 0
  outData[13] = 0
  outData[14] = fall * near * (1 + ratio)
  outData[15] = 0
  return outData
}

const perspectiveTyped = (
  fovY: number,
  aspect: number,
  near: number,
  far: number,
  nearDepth: number,
  farDepth: number,
  outData: MatData,
): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Float32Array || isStorage(outData)))) throw misfit()
  const focal = 1 / Math.tan(fovY / 2)
  const fall = nearDepth - farDepth
  const ratio = near / (far - near)
  outData[0] = focal / aspect
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = focal
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  outData[9] = 0
  outData[10] = fall * ratio - farDepth
  outData[11] = -1
  outData[12] = 0
  outData[13] = 0
  outData[14] = fall * near * (1 + ratio)
  outData[15] = 0
  return outData
}

export const frustum = (
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  nearDepth: number,
  farDepth: number,
  out?: AnyMat,
): AnyMat => {
  try {
    if (out === undefined) out = newMat4()
    if (
      !(
        Number.isFinite(left) &&
        Number.isFinite(right) &&
        left !== right &&
        Number.isFinite(bottom) &&
        Number.isFinite(top) &&
        bottom !== top &&
        typeof near === 'number' &&
        typeof far === 'number' &&
        near > 0 &&
        far > near &&
        out.rows === 4 &&
        out.cols === 4
      )
    )
      throw misfit()
    const outData = out.data
    if (Array.isArray(outData))
      frustumPlain(left, right, bottom, top, near, far, nearDepth, farDepth, outData)
    else frustumTyped(left, right, bottom, top, near, far, nearDepth, farDepth, outData)
    return out
  } catch (error) {
    checkFrustum('transform.frustum', left, right, bottom, top, near, far)
    checkArguments('transform.frustum', 'mat4?', out)
    throw error
  }
}

const frustumPlain = (
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  nearDepth: number,
  farDepth: number,
  outData: MatData,
): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Array || isStorage(outData)))) throw misfit()
  const width = right - left
  const height = top - bottom
  const fall = nearDepth - farDepth
  const ratio = near / (far - near)
  outData[0] = (2 * near) / width
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = (2 * near) / height
  outData[6] = 0
  outData[7] = 0
  outData[8] = (right + left) / width
  outData[9] = (top + bottom) / height
  outData[10] = fall * ratio - farDepth
  outData[11] = -1
  outData[12] = 0
  outData[13] = 0
  outData[14] = fall * near * (1 + ratio)
  outData[15] = 0
  return outData
}

const frustumTyped = (
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  nearDepth: number,
  farDepth: number,
  outData: MatData,
): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Float32Array || isStorage(outData)))) throw misfit()
  const width = right - left
  const height = top - bottom
  const fall = nearDepth - farDepth
  const ratio = near / (far - near)
  outData[0] = (2 * near) / width
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = (2 * near) / height
  outData[6] = 0
  outData[7] = 0
  outData[8] = (right + left) / width
  outData[9] = (top + bottom) / height
  outData[10] = fall * ratio - farDepth
  outData[11] = -1
  outData[12] = 0
  outData[13] = 0
  outData[14] = fall * near * (1 + ratio)
  outData[15] = 0
  return outData
}

export const orthographic = (
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  nearDepth: number,
  farDepth: number,
  out?: AnyMat,
): AnyMat => {
  try {
    if (out === undefined) out = newMat4()
    if (
      !(
        Number.isFinite(left) &&
        Number.isFinite(right) &&
        left !== right &&
        Number.isFinite(bottom) &&
        Number.isFinite(top) &&
        bottom !== top &&
        Number.isFinite(near) &&
        Number.isFinite(far) &&
        near !== far &&
        out.rows === 4 &&
        out.cols === 4
      )
    )
      throw misfit()
    const outData = out.data
    if (Array.isArray(outData))
      orthographicPlain(left, right, bottom, top, near, far, nearDepth, farDepth, outData)
    else orthographicTyped(left, right, bottom, top, near, far, nearDepth, farDepth, outData)
    return out
  } catch (error) {
    checkBox('transform.orthographic', left, right, bottom, top, near, far)
    checkArguments('transform.orthographic', 'mat4?', out)
    throw error
  }
}

const orthographicPlain = (
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  nearDepth: number,
  farDepth: number,
  outData: MatData,
): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Array || isStorage(outData)))) throw misfit()
  const width = right - left
  const height = top - bottom
  const slope = (nearDepth - farDepth) / (far - near)
  outData[0] = 2 / width
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = 2 / height
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  outData[9] = 0
  outData[10] = slope
  outData[11] = 0
  outData[12] = 0 - (right + left) / width
  outData[13] = 0 - (top + bottom) / height
  outData[14] = nearDepth + slope * near
  outData[15] = 1
  return outData
}

const orthographicTyped = (
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  nearDepth: number,
  farDepth: number,
  outData: MatData,
): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Float32Array || isStorage(outData)))) throw misfit()
  const width = right - left
  const height = top - bottom
  const slope = (nearDepth - farDepth) / (far - near)
  outData[0] = 2 / width
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = 2 / height
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  outData[9] = 0
  outData[10] = slope
  outData[11] = 0
  outData[12] = 0 - (right + left) / width
  outData[13] = 0 - (top + bottom) / height
  outData[14] = nearDepth + slope * near
  outData[15] = 1
  return outData
}
