// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, MatData } from '@shapewise/dim'
import { checkArguments, misfit } from '../core/arguments.js'
import { isStorage } from '../core/checks.js'
import { newMatLike } from '../core/small.js'
import { detByPivoting, hasExactCofactors, tryInverseByPivoting } from './pivoting.js'

export const tryInverse2 = (operation: string, a: AnyMat, out?: AnyMat): AnyMat | undefined => {
  try {
    if (out === undefined) out = newMatLike(a.data, 2)
    if (!(a.rows === 2 && a.cols === 2 && out.rows === 2 && out.cols === 2)) throw misfit()
    const aData = a.data
    const outData = out.data
    return (Array.isArray(aData) ? tryInverse2Plain(aData, outData) : tryInverse2Typed(aData, outData)) ===
      undefined
      ? undefined
      : out
  } catch (error) {
    checkArguments(operation, 'mat2,mat2?', a, out)
    throw error
  }
}

const tryInverse2Plain = (aData: MatData, outData: MatData): MatData | undefined => {
  const { abs } = Math
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  if (!(aData.length === 4 && outData.length === 4 && (outData.constructor === Array || isStorage(outData))))
    throw misfit()
  const c0 = 0 - a1
  const c1 = a0
  const det = a2 * c0 + a3 * c1
  const sum0 = abs(a0) + abs(a1)
  const sum1 = abs(a2) + abs(a3)
  const size = sum0 + sum1
  const leading = sum0
  const trusted = leading * sum1 < 1e12 * abs(det) && size < 1e36 * abs(det)
  if (!trusted) return sum0 === 0 || sum1 === 0 ? undefined : tryInverseByPivoting(2, aData, outData)
  const scale = 1 / det
  outData[0] = a3 * scale
  outData[1] = c0 * scale
  outData[2] = (0 - a2) * scale
  outData[3] = c1 * scale
  return outData
}

const tryInverse2Typed = (aData: MatData, outData: MatData): MatData | undefined => {
  const { abs } = Math
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  if (
    !(
      aData.length === 4 &&
      outData.length === 4 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  const c0 = 0 - a1
  const c1 = a0
  const det = a2 * c0 + a3 * c1
  const sum0 = abs(a0) + abs(a1)
  const sum1 = abs(a2) + abs(a3)
  const size = sum0 + sum1
  const leading = sum0
  const trusted = leading * sum1 < 1e12 * abs(det) && size < 1e36 * abs(det)
  if (!trusted) return sum0 === 0 || sum1 === 0 ? undefined : tryInverseByPivoting(2, aData, outData)
  const scale = 1 / det
  outData[0] = a3 * scale
  outData[1] = c0 * scale
  outData[2] = (0 - a2) * scale
  outData[3] = c1 * scale
  return outData
}

export const det2 = (operation: string, a: AnyMat): number => {
  try {
    if (!(a.rows === 2 && a.cols === 2)) throw misfit()
    const aData = a.data
    return Array.isArray(aData) ? +det2Plain(operation, aData) : +det2Typed(operation, aData)
  } catch (error) {
    checkArguments(operation, 'mat2', a)
    throw error
  }
}

const det2Plain = (operation: string, aData: MatData): number => {
  const { abs } = Math
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  if (!(aData.length === 4)) throw misfit()
  const c0 = 0 - a1
  const c1 = a0
  const det = a2 * c0 + a3 * c1
  const sum0 = abs(a0) + abs(a1)
  const sum1 = abs(a2) + abs(a3)
  const size = sum0 + sum1
  const leading = sum0
  const trusted = leading * sum1 < 1e12 * abs(det) && size < 1e36 * abs(det)
  if (trusted) return det
  if (size < Number.POSITIVE_INFINITY && (sum0 === 0 || sum1 === 0)) return 0
  return hasExactCofactors(2, aData) ? det + 0 : +detByPivoting(operation, 2, aData)
}

const det2Typed = (operation: string, aData: MatData): number => {
  const { abs } = Math
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  if (!(aData.length === 4)) throw misfit()
  const c0 = 0 - a1
  const c1 = a0
  const det = a2 * c0 + a3 * c1
  const sum0 = abs(a0) + abs(a1)
  const sum1 = abs(a2) + abs(a3)
  const size = sum0 + sum1
  const leading = sum0
  const trusted = leading * sum1 < 1e12 * abs(det) && size < 1e36 * abs(det)
  if (trusted) return det
  if (size < Number.POSITIVE_INFINITY && (sum0 === 0 || sum1 === 0)) return 0
  return hasExactCofactors(2, aData) ? det + 0 : +detByPivoting(operation, 2, aData)
}

export const tryInverse3 = (operation: string, a: AnyMat, out?: AnyMat): AnyMat | undefined => {
  try {
    if (out === undefined) out = newMatLike(a.data, 3)
    if (!(a.rows === 3 && a.cols === 3 && out.rows === 3 && out.cols === 3)) throw misfit()
    const aData = a.data
    const outData = out.data
    return (Array.isArray(aData) ? tryInverse3Plain(aData, outData) : tryInverse3Typed(aData, outData)) ===
      undefined
      ? undefined
      : out
  } catch (error) {
    checkArguments(operation, 'mat3,mat3?', a, out)
    throw error
  }
}

const tryInverse3Plain = (aData: MatData, outData: MatData): MatData | undefined => {
  const { abs } = Math
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  if (!(aData.length === 9 && outData.length === 9 && (outData.constructor === Array || isStorage(outData))))
    throw misfit()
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
    return sum0 === 0 || sum1 === 0 || sum2 === 0 ? undefined : tryInverseByPivoting(3, aData, outData)
  const scale = 1 / det
  outData[0] = (a4 * a8 - a7 * a5) * scale
  outData[1] = (a7 * a2 - a1 * a8) * scale
  outData[2] = c0 * scale
  outData[3] = (a6 * a5 - a3 * a8) * scale
  outData[4] = (a0 * a8 - a6 * a2) * scale
  outData[5] = c1 * scale
  outData[6] = (a3 * a7 - a6 * a4) * scale
  outData[7] = (a6 * a1 - a0 * a7) * scale
  outData[8] = c2 * scale
  return outData
}

const tryInverse3Typed = (aData: MatData, outData: MatData): MatData | undefined => {
  const { abs } = Math
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  if (
    !(
      aData.length === 9 &&
      outData.length === 9 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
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
    return sum0 === 0 || sum1 === 0 || sum2 === 0 ? undefined : tryInverseByPivoting(3, aData, outData)
  const scale = 1 / det
  outData[0] = (a4 * a8 - a7 * a5) * scale
  outData[1] = (a7 * a2 - a1 * a8) * scale
  outData[2] = c0 * scale
  outData[3] = (a6 * a5 - a3 * a8) * scale
  outData[4] = (a0 * a8 - a6 * a2) * scale
  outData[5] = c1 * scale
  outData[6] = (a3 * a7 - a6 * a4) * scale
  outData[7] = (a6 * a1 - a0 * a7) * scale
  outData[8] = c2 * scale
  return outData
}

export const det3 = (operation: string, a: AnyMat): number => {
  try {
    if (!(a.rows === 3 && a.cols === 3)) throw misfit()
    const aData = a.data
    return Array.isArray(aData) ? +det3Plain(operation, aData) : +det3Typed(operation, aData)
  } catch (error) {
    checkArguments(operation, 'mat3', a)
    throw error
  }
}

const det3Plain = (operation: string, aData: MatData): number => {
  const { abs } = Math
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  if (!(aData.length === 9)) throw misfit()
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
  if (trusted) return det
  if (size < Number.POSITIVE_INFINITY && (sum0 === 0 || sum1 === 0 || sum2 === 0)) return 0
  return hasExactCofactors(3, aData) ? det + 0 : +detByPivoting(operation, 3, aData)
}

const det3Typed = (operation: string, aData: MatData): number => {
  const { abs } = Math
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  if (!(aData.length === 9)) throw misfit()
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
  if (trusted) return det
  if (size < Number.POSITIVE_INFINITY && (sum0 === 0 || sum1 === 0 || sum2 === 0)) return 0
  return hasExactCofactors(3, aData) ? det + 0 : +detByPivoting(operation, 3, aData)
}

export const tryInverse4 = (operation: string, a: AnyMat, out?: AnyMat): AnyMat | undefined => {
  try {
    if (out === undefined) out = newMatLike(a.data, 4)
    if (!(a.rows === 4 && a.cols === 4 && out.rows === 4 && out.cols === 4)) throw misfit()
    const aData = a.data
    const outData = out.data
    return (Array.isArray(aData) ? tryInverse4Plain(aData, outData) : tryInverse4Typed(aData, outData)) ===
      undefined
      ? undefined
      : out
  } catch (error) {
    checkArguments(operation, 'mat4,mat4?', a, out)
    throw error
  }
}

const tryInverse4Plain = (aData: MatData, outData: MatData): MatData | undefined => {
  const { abs } = Math
  if (
    !(aData.length === 16 && outData.length === 16 && (outData.constructor === Array || isStorage(outData)))
  )
    throw misfit()
  if (aData[15] === 1 && aData[11] === 0 && aData[7] === 0 && aData[3] === 0) {
    const a0 = aData[0]
    const a1 = aData[1]
    const a2 = aData[2]
    const a4 = aData[4]
    const a5 = aData[5]
    const a6 = aData[6]
    const a8 = aData[8]
    const a9 = aData[9]
    const a10 = aData[10]
    const a12 = aData[12]
    const a13 = aData[13]
    const a14 = aData[14]
    const c0 = a5 * a10 - a9 * a6
    const c1 = a9 * a2 - a1 * a10
    const c2 = a1 * a6 - a5 * a2
    const det = a0 * c0 + a4 * c1 + a8 * c2
    const sum0 = abs(a0) + abs(a1) + abs(a2)
    const sum1 = abs(a4) + abs(a5) + abs(a6)
    const sum2 = abs(a8) + abs(a9) + abs(a10)
    const sum3 = abs(a12) + abs(a13) + abs(a14)
    const size = sum0 + sum1 + sum2 + sum3 + 1
    const limit = 1024 * abs(det)
    const trusted =
      (sum0 * sum1 * sum2 < limit ||
        (abs(a0) + abs(a4) + abs(a8)) * (abs(a1) + abs(a5) + abs(a9)) * (abs(a2) + abs(a6) + abs(a10)) <
          limit) &&
      size * size * size < 1e36 * abs(det)
    if (!trusted)
      return sum0 === 0 || sum1 === 0 || sum2 === 0 ? undefined : tryInverseByPivoting(4, aData, outData)
    const scale = 1 / det
    const top01 = a0 * a5 - a4 * a1
    const top02 = a0 * a9 - a8 * a1
    const top03 = a0 * a13 - a12 * a1
    const top12 = a4 * a9 - a8 * a5
    const top13 = a4 * a13 - a12 * a5
    const top23 = a8 * a13 - a12 * a9
    outData[0] = c0 * scale
    outData[1] = c1 * scale
    outData[2] = c2 * scale
    outData[3] = 0
    outData[4] = (a8 * a6 - a4 * a10) * scale
    outData[5] = (a0 * a10 - a8 * a2) * scale
    outData[6] = (a4 * a2 - a0 * a6) * scale
    outData[7] = 0
    outData[8] = (a4 * a9 - a8 * a5) * scale
    outData[9] = (a8 * a1 - a0 * a9) * scale
    outData[10] = (a0 * a5 - a4 * a1) * scale
    outData[11] = 0
    outData[12] = (a10 * top13 - a6 * top23 - a14 * top12) * scale
    outData[13] = (a2 * top23 + a14 * top02 - a10 * top03) * scale
    outData[14] = (a6 * top03 - a2 * top13 - a14 * top01) * scale
    outData[15] = 1
    return outData
  }
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  const a9 = aData[9]
  const a10 = aData[10]
  const a11 = aData[11]
  const a12 = aData[12]
  const a13 = aData[13]
  const a14 = aData[14]
  const a15 = aData[15]
  const top01 = a0 * a5 - a4 * a1
  const top02 = a0 * a9 - a8 * a1
  const top03 = a0 * a13 - a12 * a1
  const top12 = a4 * a9 - a8 * a5
  const top13 = a4 * a13 - a12 * a5
  const top23 = a8 * a13 - a12 * a9
  const bottom01 = a2 * a7 - a6 * a3
  const bottom02 = a2 * a11 - a10 * a3
  const bottom03 = a2 * a15 - a14 * a3
  const bottom12 = a6 * a11 - a10 * a7
  const bottom13 = a6 * a15 - a14 * a7
  const bottom23 = a10 * a15 - a14 * a11
  const c0 = a5 * bottom02 - a1 * bottom12 - a9 * bottom01
  const c1 = a0 * bottom12 + a8 * bottom01 - a4 * bottom02
  const c2 = a7 * top02 - a3 * top12 - a11 * top01
  const c3 = a2 * top12 + a10 * top01 - a6 * top02
  const det = a12 * c0 + a13 * c1 + a14 * c2 + a15 * c3
  const sum0 = abs(a0) + abs(a1) + abs(a2) + abs(a3)
  const sum1 = abs(a4) + abs(a5) + abs(a6) + abs(a7)
  const sum2 = abs(a8) + abs(a9) + abs(a10) + abs(a11)
  const sum3 = abs(a12) + abs(a13) + abs(a14) + abs(a15)
  const size = sum0 + sum1 + sum2 + sum3
  const leading = sum0 * sum1 * sum2
  const trusted =
    leading < 256 * (abs(c0) + abs(c1) + abs(c2) + abs(c3)) &&
    leading * sum3 < 1e12 * abs(det) &&
    size * size * size < 1e36 * abs(det)
  if (!trusted)
    return sum0 === 0 || sum1 === 0 || sum2 === 0 || sum3 === 0
      ? undefined
      : tryInverseByPivoting(4, aData, outData)
  const scale = 1 / det
  outData[0] = (a5 * bottom23 + a13 * bottom12 - a9 * bottom13) * scale
  outData[1] = (a9 * bottom03 - a1 * bottom23 - a13 * bottom02) * scale
  outData[2] = (a1 * bottom13 + a13 * bottom01 - a5 * bottom03) * scale
  outData[3] = c0 * scale
  outData[4] = (a8 * bottom13 - a4 * bottom23 - a12 * bottom12) * scale
  outData[5] = (a0 * bottom23 + a12 * bottom02 - a8 * bottom03) * scale
  outData[6] = (a4 * bottom03 - a0 * bottom13 - a12 * bottom01) * scale
  outData[7] = c1 * scale
  outData[8] = (a7 * top23 + a15 * top12 - a11 * top13) * scale
  outData[9] = (a11 * top03 - a3 * top23 - a15 * top02) * scale
  outData[10] = (a3 * top13 + a15 * top01 - a7 * top03) * scale
  outData[11] = c2 * scale
  outData[12] = (a10 * top13 - a6 * top23 - a14 * top12) * scale
  outData[13] = (a2 * top23 + a14 * top02 - a10 * top03) * scale
  outData[14] = (a6 * top03 - a2 * top13 - a14 * top01) * scale
  outData[15] = c3 * scale
  return outData
}

const tryInverse4Typed = (aData: MatData, outData: MatData): MatData | undefined => {
  const { abs } = Math
  if (
    !(
      aData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  if (aData[15] === 1 && aData[11] === 0 && aData[7] === 0 && aData[3] === 0) {
    const a0 = aData[0]
    const a1 = aData[1]
    const a2 = aData[2]
    const a4 = aData[4]
    const a5 = aData[5]
    const a6 = aData[6]
    const a8 = aData[8]
    const a9 = aData[9]
    const a10 = aData[10]
    const a12 = aData[12]
    const a13 = aData[13]
    const a14 = aData[14]
    const c0 = a5 * a10 - a9 * a6
    const c1 = a9 * a2 - a1 * a10
    const c2 = a1 * a6 - a5 * a2
    const det = a0 * c0 + a4 * c1 + a8 * c2
    const sum0 = abs(a0) + abs(a1) + abs(a2)
    const sum1 = abs(a4) + abs(a5) + abs(a6)
    const sum2 = abs(a8) + abs(a9) + abs(a10)
    const sum3 = abs(a12) + abs(a13) + abs(a14)
    const size = sum0 + sum1 + sum2 + sum3 + 1
    const limit = 1024 * abs(det)
    const trusted =
      (sum0 * sum1 * sum2 < limit ||
        (abs(a0) + abs(a4) + abs(a8)) * (abs(a1) + abs(a5) + abs(a9)) * (abs(a2) + abs(a6) + abs(a10)) <
          limit) &&
      size * size * size < 1e36 * abs(det)
    if (!trusted)
      return sum0 === 0 || sum1 === 0 || sum2 === 0 ? undefined : tryInverseByPivoting(4, aData, outData)
    const scale = 1 / det
    const top01 = a0 * a5 - a4 * a1
    const top02 = a0 * a9 - a8 * a1
    const top03 = a0 * a13 - a12 * a1
    const top12 = a4 * a9 - a8 * a5
    const top13 = a4 * a13 - a12 * a5
    const top23 = a8 * a13 - a12 * a9
    outData[0] = c0 * scale
    outData[1] = c1 * scale
    outData[2] = c2 * scale
    outData[3] = 0
    outData[4] = (a8 * a6 - a4 * a10) * scale
    outData[5] = (a0 * a10 - a8 * a2) * scale
    outData[6] = (a4 * a2 - a0 * a6) * scale
    outData[7] = 0
    outData[8] = (a4 * a9 - a8 * a5) * scale
    outData[9] = (a8 * a1 - a0 * a9) * scale
    outData[10] = (a0 * a5 - a4 * a1) * scale
    outData[11] = 0
    outData[12] = (a10 * top13 - a6 * top23 - a14 * top12) * scale
    outData[13] = (a2 * top23 + a14 * top02 - a10 * top03) * scale
    outData[14] = (a6 * top03 - a2 * top13 - a14 * top01) * scale
    outData[15] = 1
    return outData
  }
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  const a9 = aData[9]
  const a10 = aData[10]
  const a11 = aData[11]
  const a12 = aData[12]
  const a13 = aData[13]
  const a14 = aData[14]
  const a15 = aData[15]
  const top01 = a0 * a5 - a4 * a1
  const top02 = a0 * a9 - a8 * a1
  const top03 = a0 * a13 - a12 * a1
  const top12 = a4 * a9 - a8 * a5
  const top13 = a4 * a13 - a12 * a5
  const top23 = a8 * a13 - a12 * a9
  const bottom01 = a2 * a7 - a6 * a3
  const bottom02 = a2 * a11 - a10 * a3
  const bottom03 = a2 * a15 - a14 * a3
  const bottom12 = a6 * a11 - a10 * a7
  const bottom13 = a6 * a15 - a14 * a7
  const bottom23 = a10 * a15 - a14 * a11
  const c0 = a5 * bottom02 - a1 * bottom12 - a9 * bottom01
  const c1 = a0 * bottom12 + a8 * bottom01 - a4 * bottom02
  const c2 = a7 * top02 - a3 * top12 - a11 * top01
  const c3 = a2 * top12 + a10 * top01 - a6 * top02
  const det = a12 * c0 + a13 * c1 + a14 * c2 + a15 * c3
  const sum0 = abs(a0) + abs(a1) + abs(a2) + abs(a3)
  const sum1 = abs(a4) + abs(a5) + abs(a6) + abs(a7)
  const sum2 = abs(a8) + abs(a9) + abs(a10) + abs(a11)
  const sum3 = abs(a12) + abs(a13) + abs(a14) + abs(a15)
  const size = sum0 + sum1 + sum2 + sum3
  const leading = sum0 * sum1 * sum2
  const trusted =
    leading < 256 * (abs(c0) + abs(c1) + abs(c2) + abs(c3)) &&
    leading * sum3 < 1e12 * abs(det) &&
    size * size * size < 1e36 * abs(det)
  if (!trusted)
    return sum0 === 0 || sum1 === 0 || sum2 === 0 || sum3 === 0
      ? undefined
      : tryInverseByPivoting(4, aData, outData)
  const scale = 1 / det
  outData[0] = (a5 * bottom23 + a13 * bottom12 - a9 * bottom13) * scale
  outData[1] = (a9 * bottom03 - a1 * bottom23 - a13 * bottom02) * scale
  outData[2] = (a1 * bottom13 + a13 * bottom01 - a5 * bottom03) * scale
  outData[3] = c0 * scale
  outData[4] = (a8 * bottom13 - a4 * bottom23 - a12 * bottom12) * scale
  outData[5] = (a0 * bottom23 + a12 * bottom02 - a8 * bottom03) * scale
  outData[6] = (a4 * bottom03 - a0 * bottom13 - a12 * bottom01) * scale
  outData[7] = c1 * scale
  outData[8] = (a7 * top23 + a15 * top12 - a11 * top13) * scale
  outData[9] = (a11 * top03 - a3 * top23 - a15 * top02) * scale
  outData[10] = (a3 * top13 + a15 * top01 - a7 * top03) * scale
  outData[11] = c2 * scale
  outData[12] = (a10 * top13 - a6 * top23 - a14 * top12) * scale
  outData[13] = (a2 * top23 + a14 * top02 - a10 * top03) * scale
  outData[14] = (a6 * top03 - a2 * top13 - a14 * top01) * scale
  outData[15] = c3 * scale
  return outData
}

export const det4 = (operation: string, a: AnyMat): number => {
  try {
    if (!(a.rows === 4 && a.cols === 4)) throw misfit()
    const aData = a.data
    return Array.isArray(aData) ? +det4Plain(operation, aData) : +det4Typed(operation, aData)
  } catch (error) {
    checkArguments(operation, 'mat4', a)
    throw error
  }
}

const det4Plain = (operation: string, aData: MatData): number => {
  const { abs } = Math
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  const a9 = aData[9]
  const a10 = aData[10]
  const a11 = aData[11]
  const a12 = aData[12]
  const a13 = aData[13]
  const a14 = aData[14]
  const a15 = aData[15]
  if (!(aData.length === 16)) throw misfit()
  const top01 = a0 * a5 - a4 * a1
  const top02 = a0 * a9 - a8 * a1
  const top12 = a4 * a9 - a8 * a5
  const bottom01 = a2 * a7 - a6 * a3
  const bottom02 = a2 * a11 - a10 * a3
  const bottom12 = a6 * a11 - a10 * a7
  const c0 = a5 * bottom02 - a1 * bottom12 - a9 * bottom01
  const c1 = a0 * bottom12 + a8 * bottom01 - a4 * bottom02
  const c2 = a7 * top02 - a3 * top12 - a11 * top01
  const c3 = a2 * top12 + a10 * top01 - a6 * top02
  const det = a12 * c0 + a13 * c1 + a14 * c2 + a15 * c3
  const sum0 = abs(a0) + abs(a1) + abs(a2) + abs(a3)
  const sum1 = abs(a4) + abs(a5) + abs(a6) + abs(a7)
  const sum2 = abs(a8) + abs(a9) + abs(a10) + abs(a11)
  const sum3 = abs(a12) + abs(a13) + abs(a14) + abs(a15)
  const size = sum0 + sum1 + sum2 + sum3
  const leading = sum0 * sum1 * sum2
  const trusted =
    leading < 256 * (abs(c0) + abs(c1) + abs(c2) + abs(c3)) &&
    leading * sum3 < 1e12 * abs(det) &&
    size * size * size < 1e36 * abs(det)
  if (trusted) return det
  if (size < Number.POSITIVE_INFINITY && (sum0 === 0 || sum1 === 0 || sum2 === 0 || sum3 === 0)) return 0
  return hasExactCofactors(4, aData) ? det + 0 : +detByPivoting(operation, 4, aData)
}

const det4Typed = (operation: string, aData: MatData): number => {
  const { abs } = Math
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  const a9 = aData[9]
  const a10 = aData[10]
  const a11 = aData[11]
  const a12 = aData[12]
  const a13 = aData[13]
  const a14 = aData[14]
  const a15 = aData[15]
  if (!(aData.length === 16)) throw misfit()
  const top01 = a0 * a5 - a4 * a1
  const top02 = a0 * a9 - a8 * a1
  const top12 = a4 * a9 - a8 * a5
  const bottom01 = a2 * a7 - a6 * a3
  const bottom02 = a2 * a11 - a10 * a3
  const bottom12 = a6 * a11 - a10 * a7
  const c0 = a5 * bottom02 - a1 * bottom12 - a9 * bottom01
  const c1 = a0 * bottom12 + a8 * bottom01 - a4 * bottom02
  const c2 = a7 * top02 - a3 * top12 - a11 * top01
  const c3 = a2 * top12 + a10 * top01 - a6 * top02
  const det = a12 * c0 + a13 * c1 + a14 * c2 + a15 * c3
  const sum0 = abs(a0) + abs(a1) + abs(a2) + abs(a3)
  const sum1 = abs(a4) + abs(a5) + abs(a6) + abs(a7)
  const sum2 = abs(a8) + abs(a9) + abs(a10) + abs(a11)
  const sum3 = abs(a12) + abs(a13) + abs(a14) + abs(a15)
  const size = sum0 + sum1 + sum2 + sum3
  const leading = sum0 * sum1 * sum2
  const trusted =
    leading < 256 * (abs(c0) + abs(c1) + abs(c2) + abs(c3)) &&
    leading * sum3 < 1e12 * abs(det) &&
    size * size * size < 1e36 * abs(det)
  if (trusted) return det
  if (size < Number.POSITIVE_INFINITY && (sum0 === 0 || sum1 === 0 || sum2 === 0 || sum3 === 0)) return 0
  return hasExactCofactors(4, aData) ? det + 0 : +detByPivoting(operation, 4, aData)
}
