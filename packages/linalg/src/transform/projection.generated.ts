// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat } from '@shapewise/dim'
import { checkMatrixOut, isFloatArray, newMat4 } from '../core/small.js'
import { checkDistances, checkExtent, checkLens } from './projection-checks.js'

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
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? perspectiveTyped(fovY, aspect, near, far, nearDepth, farDepth, out)
      : perspectivePlain(fovY, aspect, near, far, nearDepth, farDepth, out)
  } catch (error) {
    checkPerspectiveArguments(fovY, aspect, near, far, out)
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
  out?: AnyMat,
): AnyMat => {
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
      far > near
    )
  )
    checkPerspectiveArguments(fovY, aspect, near, far, out)
  const focal = 1 / Math.tan(fovY / 2)
  const fall = nearDepth - farDepth
  const ratio = near / (far - near)
  const result = out === undefined ? newMat4() : out
  const to = result.data
  if (!(result.rows === 4 && result.cols === 4 && to.length === 16 && isFloatArray(to)))
    checkPerspectiveArguments(fovY, aspect, near, far, out)
  to[0] = focal / aspect
  to[1] = 0
  to[2] = 0
  to[3] = 0
  to[4] = 0
  to[5] = focal
  to[6] = 0
  to[7] = 0
  to[8] = 0
  to[9] = 0
  to[10] = fall * ratio - farDepth
  to[11] = -1
  to[12] = 0
  to[13] = 0
  to[14] = fall * near * (1 + ratio)
  to[15] = 0
  return result
}

const perspectiveTyped = (
  fovY: number,
  aspect: number,
  near: number,
  far: number,
  nearDepth: number,
  farDepth: number,
  out?: AnyMat,
): AnyMat => {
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
      far > near
    )
  )
    checkPerspectiveArguments(fovY, aspect, near, far, out)
  const focal = 1 / Math.tan(fovY / 2)
  const fall = nearDepth - farDepth
  const ratio = near / (far - near)
  const result = out === undefined ? newMat4() : out
  const to = result.data
  if (!(result.rows === 4 && result.cols === 4 && to.length === 16 && isFloatArray(to)))
    checkPerspectiveArguments(fovY, aspect, near, far, out)
  to[0] = focal / aspect
  to[1] = 0
  to[2] = 0
  to[3] = 0
  to[4] = 0
  to[5] = focal
  to[6] = 0
  to[7] = 0
  to[8] = 0
  to[9] = 0
  to[10] = fall * ratio - farDepth
  to[11] = -1
  to[12] = 0
  to[13] = 0
  to[14] = fall * near * (1 + ratio)
  to[15] = 0
  return result
}

function checkPerspectiveArguments(
  fovY: number,
  aspect: number,
  near: number,
  far: number,
  out?: AnyMat,
): void {
  checkLens('transform.perspective', fovY, aspect)
  checkDistances('transform.perspective', near, far)
  checkMatrixOut('transform.perspective', out, 4)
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
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? frustumTyped(left, right, bottom, top, near, far, nearDepth, farDepth, out)
      : frustumPlain(left, right, bottom, top, near, far, nearDepth, farDepth, out)
  } catch (error) {
    checkFrustumArguments(left, right, bottom, top, near, far, out)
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
  out?: AnyMat,
): AnyMat => {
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
      far > near
    )
  )
    checkFrustumArguments(left, right, bottom, top, near, far, out)
  const width = right - left
  const height = top - bottom
  const fall = nearDepth - farDepth
  const ratio = near / (far - near)
  const result = out === undefined ? newMat4() : out
  const to = result.data
  if (!(result.rows === 4 && result.cols === 4 && to.length === 16 && isFloatArray(to)))
    checkFrustumArguments(left, right, bottom, top, near, far, out)
  to[0] = (2 * near) / width
  to[1] = 0
  to[2] = 0
  to[3] = 0
  to[4] = 0
  to[5] = (2 * near) / height
  to[6] = 0
  to[7] = 0
  to[8] = (right + left) / width
  to[9] = (top + bottom) / height
  to[10] = fall * ratio - farDepth
  to[11] = -1
  to[12] = 0
  to[13] = 0
  to[14] = fall * near * (1 + ratio)
  to[15] = 0
  return result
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
  out?: AnyMat,
): AnyMat => {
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
      far > near
    )
  )
    checkFrustumArguments(left, right, bottom, top, near, far, out)
  const width = right - left
  const height = top - bottom
  const fall = nearDepth - farDepth
  const ratio = near / (far - near)
  const result = out === undefined ? newMat4() : out
  const to = result.data
  if (!(result.rows === 4 && result.cols === 4 && to.length === 16 && isFloatArray(to)))
    checkFrustumArguments(left, right, bottom, top, near, far, out)
  to[0] = (2 * near) / width
  to[1] = 0
  to[2] = 0
  to[3] = 0
  to[4] = 0
  to[5] = (2 * near) / height
  to[6] = 0
  to[7] = 0
  to[8] = (right + left) / width
  to[9] = (top + bottom) / height
  to[10] = fall * ratio - farDepth
  to[11] = -1
  to[12] = 0
  to[13] = 0
  to[14] = fall * near * (1 + ratio)
  to[15] = 0
  return result
}

function checkFrustumArguments(
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  out?: AnyMat,
): void {
  checkExtent('transform.frustum', 'left and right', left, right)
  checkExtent('transform.frustum', 'bottom and top', bottom, top)
  checkDistances('transform.frustum', near, far)
  checkMatrixOut('transform.frustum', out, 4)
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
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? orthographicTyped(left, right, bottom, top, near, far, nearDepth, farDepth, out)
      : orthographicPlain(left, right, bottom, top, near, far, nearDepth, farDepth, out)
  } catch (error) {
    checkOrthographicArguments(left, right, bottom, top, near, far, out)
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
  out?: AnyMat,
): AnyMat => {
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
      near !== far
    )
  )
    checkOrthographicArguments(left, right, bottom, top, near, far, out)
  const width = right - left
  const height = top - bottom
  const slope = (nearDepth - farDepth) / (far - near)
  const result = out === undefined ? newMat4() : out
  const to = result.data
  if (!(result.rows === 4 && result.cols === 4 && to.length === 16 && isFloatArray(to)))
    checkOrthographicArguments(left, right, bottom, top, near, far, out)
  to[0] = 2 / width
  to[1] = 0
  to[2] = 0
  to[3] = 0
  to[4] = 0
  to[5] = 2 / height
  to[6] = 0
  to[7] = 0
  to[8] = 0
  to[9] = 0
  to[10] = slope
  to[11] = 0
  to[12] = 0 - (right + left) / width
  to[13] = 0 - (top + bottom) / height
  to[14] = nearDepth + slope * near
  to[15] = 1
  return result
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
  out?: AnyMat,
): AnyMat => {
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
      near !== far
    )
  )
    checkOrthographicArguments(left, right, bottom, top, near, far, out)
  const width = right - left
  const height = top - bottom
  const slope = (nearDepth - farDepth) / (far - near)
  const result = out === undefined ? newMat4() : out
  const to = result.data
  if (!(result.rows === 4 && result.cols === 4 && to.length === 16 && isFloatArray(to)))
    checkOrthographicArguments(left, right, bottom, top, near, far, out)
  to[0] = 2 / width
  to[1] = 0
  to[2] = 0
  to[3] = 0
  to[4] = 0
  to[5] = 2 / height
  to[6] = 0
  to[7] = 0
  to[8] = 0
  to[9] = 0
  to[10] = slope
  to[11] = 0
  to[12] = 0 - (right + left) / width
  to[13] = 0 - (top + bottom) / height
  to[14] = nearDepth + slope * near
  to[15] = 1
  return result
}

function checkOrthographicArguments(
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  out?: AnyMat,
): void {
  checkExtent('transform.orthographic', 'left and right', left, right)
  checkExtent('transform.orthographic', 'bottom and top', bottom, top)
  checkExtent('transform.orthographic', 'near and far', near, far)
  checkMatrixOut('transform.orthographic', out, 4)
}
