// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat } from '@shapewise/dim'
import { checkShape } from '../core/checks.js'
import { checkMatrixOut, isFloatArray, newFloat32Like, newMat3 } from '../core/small.js'
import { tryNormalByPivoting } from './normals-by-pivoting.js'

export const tryNormalMatrix = (operation: string, m: AnyMat, out?: AnyMat): AnyMat | undefined => {
  try {
    return ArrayBuffer.isView(m.data)
      ? tryNormalMatrixTyped(operation, m, out)
      : tryNormalMatrixPlain(operation, m, out)
  } catch (error) {
    checkTryNormalMatrixArguments(operation, m, out)
    throw error
  }
}

const tryNormalMatrixPlain = (operation: string, m: AnyMat, out = newMat3()): AnyMat | undefined => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 4 &&
      m.cols === 4 &&
      mData.length === 16 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkTryNormalMatrixArguments(operation, m, out)
  const a0 = mData[0]
  const a1 = mData[1]
  const a2 = mData[2]
  const a3 = mData[4]
  const a4 = mData[5]
  const a5 = mData[6]
  const a6 = mData[8]
  const a7 = mData[9]
  const a8 = mData[10]
  const c0 = a1 * a5 - a4 * a2
  const c1 = a3 * a2 - a0 * a5
  const c2 = a0 * a4 - a3 * a1
  const det = a6 * c0 + a7 * c1 + a8 * c2
  const sum0 = Math.abs(a0) + Math.abs(a1) + Math.abs(a2)
  const sum1 = Math.abs(a3) + Math.abs(a4) + Math.abs(a5)
  const sum2 = Math.abs(a6) + Math.abs(a7) + Math.abs(a8)
  const size = sum0 + sum1 + sum2
  const leading = sum0 * sum1
  const trusted =
    leading < 256 * (Math.abs(c0) + Math.abs(c1) + Math.abs(c2)) &&
    leading * sum2 < 1e12 * Math.abs(det) &&
    size * size < 1e36 * Math.abs(det)
  if (!trusted) return sum0 === 0 || sum1 === 0 || sum2 === 0 ? undefined : tryNormalByPivoting(m, out)
  const scale = 1 / det
  outData[0] = (a4 * a8 - a7 * a5) * scale + 0
  outData[1] = (a6 * a5 - a3 * a8) * scale + 0
  outData[2] = (a3 * a7 - a6 * a4) * scale + 0
  outData[3] = (a7 * a2 - a1 * a8) * scale + 0
  outData[4] = (a0 * a8 - a6 * a2) * scale + 0
  outData[5] = (a6 * a1 - a0 * a7) * scale + 0
  outData[6] = c0 * scale + 0
  outData[7] = c1 * scale + 0
  outData[8] = c2 * scale + 0
  return out
}

const tryNormalMatrixTyped = (
  operation: string,
  m: AnyMat,
  out = newFloat32Like(m.data, 3) ?? newMat3(),
): AnyMat | undefined => {
  const mData = m.data
  const outData = out.data
  if (
    !(
      m.rows === 4 &&
      m.cols === 4 &&
      mData.length === 16 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkTryNormalMatrixArguments(operation, m, out)
  const a0 = mData[0]
  const a1 = mData[1]
  const a2 = mData[2]
  const a3 = mData[4]
  const a4 = mData[5]
  const a5 = mData[6]
  const a6 = mData[8]
  const a7 = mData[9]
  const a8 = mData[10]
  const c0 = a1 * a5 - a4 * a2
  const c1 = a3 * a2 - a0 * a5
  const c2 = a0 * a4 - a3 * a1
  const det = a6 * c0 + a7 * c1 + a8 * c2
  const sum0 = Math.abs(a0) + Math.abs(a1) + Math.abs(a2)
  const sum1 = Math.abs(a3) + Math.abs(a4) + Math.abs(a5)
  const sum2 = Math.abs(a6) + Math.abs(a7) + Math.abs(a8)
  const size = sum0 + sum1 + sum2
  const leading = sum0 * sum1
  const trusted =
    leading < 256 * (Math.abs(c0) + Math.abs(c1) + Math.abs(c2)) &&
    leading * sum2 < 1e12 * Math.abs(det) &&
    size * size < 1e36 * Math.abs(det)
  if (!trusted) return sum0 === 0 || sum1 === 0 || sum2 === 0 ? undefined : tryNormalByPivoting(m, out)
  const scale = 1 / det
  outData[0] = (a4 * a8 - a7 * a5) * scale + 0
  outData[1] = (a6 * a5 - a3 * a8) * scale + 0
  outData[2] = (a3 * a7 - a6 * a4) * scale + 0
  outData[3] = (a7 * a2 - a1 * a8) * scale + 0
  outData[4] = (a0 * a8 - a6 * a2) * scale + 0
  outData[5] = (a6 * a1 - a0 * a7) * scale + 0
  outData[6] = c0 * scale + 0
  outData[7] = c1 * scale + 0
  outData[8] = c2 * scale + 0
  return out
}

function checkTryNormalMatrixArguments(operation: string, m: AnyMat, out?: AnyMat): void {
  checkShape(operation, m, 4, 4)
  checkMatrixOut(operation, out, 3)
}
