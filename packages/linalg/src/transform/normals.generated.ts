// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, MatData } from '@shapewise/dim'
import { checkArguments, misfit } from '../core/arguments.js'
import { isStorage } from '../core/checks.js'
import { newMatLike } from '../core/small.js'
import { tryNormalByPivoting } from './normals-by-pivoting.js'

export const tryNormalMatrix = (operation: string, m: AnyMat, out?: AnyMat): AnyMat | undefined => {
  try {
    if (out === undefined) out = newMatLike(m.data, 3)
    if (!(m.rows === 4 && m.cols === 4 && out.rows === 3 && out.cols === 3)) throw misfit()
    const mData = m.data
    const outData = out.data
    return (Array.isArray(mData)
      ? tryNormalMatrixPlain(mData, outData)
      : tryNormalMatrixTyped(mData, outData)) === undefined
      ? undefined
      : out
  } catch (error) {
    checkArguments(operation, 'mat4,mat3?', m, out)
    throw error
  }
}

const tryNormalMatrixPlain = (mData: MatData, outData: MatData): MatData | undefined => {
  const { abs } = Math
  if (!(mData.length === 16 && outData.length === 9 && (outData.constructor === Array || isStorage(outData))))
    throw misfit()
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
  const sum0 = abs(a0) + abs(a1) + abs(a2)
  const sum1 = abs(a3) + abs(a4) + abs(a5)
  const sum2 = abs(a6) + abs(a7) + abs(a8)
  const size = sum0 + sum1 + sum2
  const leading = sum0 * sum1
  const trusted =
    leading < 256 * (abs(c0) + abs(c1) + abs(c2)) &&
    leading * sum2 < 1e12 * abs(det) &&
    size * size < 1e36 * abs(det)
  if (!trusted)
    return sum0 === 0 || sum1 === 0 || sum2 === 0 ? undefined : tryNormalByPivoting(mData, outData)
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
  return outData
}

const tryNormalMatrixTyped = (mData: MatData, outData: MatData): MatData | undefined => {
  const { abs } = Math
  if (
    !(
      mData.length === 16 &&
      outData.length === 9 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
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
  const sum0 = abs(a0) + abs(a1) + abs(a2)
  const sum1 = abs(a3) + abs(a4) + abs(a5)
  const sum2 = abs(a6) + abs(a7) + abs(a8)
  const size = sum0 + sum1 + sum2
  const leading = sum0 * sum1
  const trusted =
    leading < 256 * (abs(c0) + abs(c1) + abs(c2)) &&
    leading * sum2 < 1e12 * abs(det) &&
    size * size < 1e36 * abs(det)
  if (!trusted)
    return sum0 === 0 || sum1 === 0 || sum2 === 0 ? undefined : tryNormalByPivoting(mData, outData)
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
  return outData
}
