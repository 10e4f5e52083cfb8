// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat } from '@shapewise/dim'
import { checkMatrixOut, isFloatArray, newMat4 } from '../core/small.js'

export const perspective = (
  operation: string,
  scaleX: number,
  scaleY: number,
  skewX: number,
  skewY: number,
  scaleZ: number,
  offsetZ: number,
  out?: AnyMat,
): AnyMat => {
  try {
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? perspectiveTyped(operation, scaleX, scaleY, skewX, skewY, scaleZ, offsetZ, out)
      : perspectivePlain(operation, scaleX, scaleY, skewX, skewY, scaleZ, offsetZ, out)
  } catch (error) {
    checkPerspectiveArguments(operation, out)
    throw error
  }
}

const perspectivePlain = (
  operation: string,
  scaleX: number,
  scaleY: number,
  skewX: number,
  skewY: number,
  scaleZ: number,
  offsetZ: number,
  out?: AnyMat,
): AnyMat => {
  const result = out === undefined ? newMat4() : out
  const to = result.data
  if (!(result.rows === 4 && result.cols === 4 && to.length === 16 && isFloatArray(to)))
    checkPerspectiveArguments(operation, out)
  to[0] = scaleX
  to[1] = 0
  to[2] = 0
  to[3] = 0
  to[4] = 0
  to[5] = scaleY
  to[6] = 0
  to[7] = 0
  to[8] = skewX
  to[9] = skewY
  to[10] = scaleZ
  to[11] = -1
  to[12] = 0
  to[13] = 0
  to[14] = offsetZ
  to[15] = 0
  return result
}

const perspectiveTyped = (
  operation: string,
  scaleX: number,
  scaleY: number,
  skewX: number,
  skewY: number,
  scaleZ: number,
  offsetZ: number,
  out?: AnyMat,
): AnyMat => {
  const result = out === undefined ? newMat4() : out
  const to = result.data
  if (!(result.rows === 4 && result.cols === 4 && to.length === 16 && isFloatArray(to)))
    checkPerspectiveArguments(operation, out)
  to[0] = scaleX
  to[1] = 0
  to[2] = 0
  to[3] = 0
  to[4] = 0
  to[5] = scaleY
  to[6] = 0
  to[7] = 0
  to[8] = skewX
  to[9] = skewY
  to[10] = scaleZ
  to[11] = -1
  to[12] = 0
  to[13] = 0
  to[14] = offsetZ
  to[15] = 0
  return result
}

function checkPerspectiveArguments(operation: string, out?: AnyMat): void {
  checkMatrixOut(operation, out, 4)
}

export const orthographic = (
  operation: string,
  scaleX: number,
  scaleY: number,
  scaleZ: number,
  offsetX: number,
  offsetY: number,
  offsetZ: number,
  out?: AnyMat,
): AnyMat => {
  try {
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? orthographicTyped(operation, scaleX, scaleY, scaleZ, offsetX, offsetY, offsetZ, out)
      : orthographicPlain(operation, scaleX, scaleY, scaleZ, offsetX, offsetY, offsetZ, out)
  } catch (error) {
    checkOrthographicArguments(operation, out)
    throw error
  }
}

const orthographicPlain = (
  operation: string,
  scaleX: number,
  scaleY: number,
  scaleZ: number,
  offsetX: number,
  offsetY: number,
  offsetZ: number,
  out?: AnyMat,
): AnyMat => {
  const result = out === undefined ? newMat4() : out
  const to = result.data
  if (!(result.rows === 4 && result.cols === 4 && to.length === 16 && isFloatArray(to)))
    checkOrthographicArguments(operation, out)
  to[0] = scaleX
  to[1] = 0
  to[2] = 0
  to[3] = 0
  to[4] = 0
  to[5] = scaleY
  to[6] = 0
  to[7] = 0
  to[8] = 0
  to[9] = 0
  to[10] = scaleZ
  to[11] = 0
  to[12] = offsetX
  to[13] = offsetY
  to[14] = offsetZ
  to[15] = 1
  return result
}

const orthographicTyped = (
  operation: string,
  scaleX: number,
  scaleY: number,
  scaleZ: number,
  offsetX: number,
  offsetY: number,
  offsetZ: number,
  out?: AnyMat,
): AnyMat => {
  const result = out === undefined ? newMat4() : out
  const to = result.data
  if (!(result.rows === 4 && result.cols === 4 && to.length === 16 && isFloatArray(to)))
    checkOrthographicArguments(operation, out)
  to[0] = scaleX
  to[1] = 0
  to[2] = 0
  to[3] = 0
  to[4] = 0
  to[5] = scaleY
  to[6] = 0
  to[7] = 0
  to[8] = 0
  to[9] = 0
  to[10] = scaleZ
  to[11] = 0
  to[12] = offsetX
  to[13] = offsetY
  to[14] = offsetZ
  to[15] = 1
  return result
}

function checkOrthographicArguments(operation: string, out?: AnyMat): void {
  checkMatrixOut(operation, out, 4)
}
