// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, Mat, MatData } from '@shapewise/dim'
import { isWithin, limitsOf, type Tolerance } from '@shapewise/dim/internal'
import { checkArguments, misfit } from '../../core/arguments.js'
import { isStorage } from '../../core/checks.js'
import { newMatLike } from '../../core/small.js'
import type { MatIn, StoredIn } from '../../core/types.js'

/** Adds `a` and `b`. */
export function add<Data extends MatData>(a: Mat<4, 4> & StoredIn<Data>, b: Mat<4, 4>): MatIn<Data, 4, 4>
export function add<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  b: Mat<4, 4>,
  out: Out,
): Out
export function add<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  b: Mat<4, 4>,
  out: Out | undefined,
): Out | MatIn<Data, 4, 4>
export function add(a: AnyMat, b: AnyMat, out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMatLike(a.data, 4)
    if (!(a.rows === 4 && a.cols === 4 && b.rows === 4 && b.cols === 4 && out.rows === 4 && out.cols === 4))
      throw misfit()
    const aData = a.data
    const bData = b.data
    const outData = out.data
    if (Array.isArray(aData)) addPlain(aData, bData, outData)
    else addTyped(aData, bData, outData)
    return out
  } catch (error) {
    checkArguments('mat4.add', 'mat4,mat4,mat4?', a, b, out)
    throw error
  }
}

const addPlain = (aData: MatData, bData: MatData, outData: MatData): MatData => {
  if (
    !(
      aData.length === 16 &&
      bData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = aData[0] + bData[0]
  outData[1] = aData[1] + bData[1]
  outData[2] = aData[2] + bData[2]
  outData[3] = aData[3] + bData[3]
  outData[4] = aData[4] + bData[4]
  outData[5] = aData[5] + bData[5]
  outData[6] = aData[6] + bData[6]
  outData[7] = aData[7] + bData[7]
  outData[8] = aData[8] + bData[8]
  outData[9] = aData[9] + bData[9]
  outData[10] = aData[10] + bData[10]
  outData[11] = aData[11] + bData[11]
  outData[12] = aData[12] + bData[12]
  outData[13] = aData[13] + bData[13]
  outData[14] = aData[14] + bData[14]
  outData[15] = aData[15] + bData[15]
  return outData
}

const addTyped = (aData: MatData, bData: MatData, outData: MatData): MatData => {
  if (
    !(
      aData.length === 16 &&
      bData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = aData[0] + bData[0]
  outData[1] = aData[1] + bData[1]
  outData[2] = aData[2] + bData[2]
  outData[3] = aData[3] + bData[3]
  outData[4] = aData[4] + bData[4]
  outData[5] = aData[5] + bData[5]
  outData[6] = aData[6] + bData[6]
  outData[7] = aData[7] + bData[7]
  outData[8] = aData[8] + bData[8]
  outData[9] = aData[9] + bData[9]
  outData[10] = aData[10] + bData[10]
  outData[11] = aData[11] + bData[11]
  outData[12] = aData[12] + bData[12]
  outData[13] = aData[13] + bData[13]
  outData[14] = aData[14] + bData[14]
  outData[15] = aData[15] + bData[15]
  return outData
}

/** Subtracts `b` from `a`. */
export function sub<Data extends MatData>(a: Mat<4, 4> & StoredIn<Data>, b: Mat<4, 4>): MatIn<Data, 4, 4>
export function sub<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  b: Mat<4, 4>,
  out: Out,
): Out
export function sub<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  b: Mat<4, 4>,
  out: Out | undefined,
): Out | MatIn<Data, 4, 4>
export function sub(a: AnyMat, b: AnyMat, out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMatLike(a.data, 4)
    if (!(a.rows === 4 && a.cols === 4 && b.rows === 4 && b.cols === 4 && out.rows === 4 && out.cols === 4))
      throw misfit()
    const aData = a.data
    const bData = b.data
    const outData = out.data
    if (Array.isArray(aData)) subPlain(aData, bData, outData)
    else subTyped(aData, bData, outData)
    return out
  } catch (error) {
    checkArguments('mat4.sub', 'mat4,mat4,mat4?', a, b, out)
    throw error
  }
}

const subPlain = (aData: MatData, bData: MatData, outData: MatData): MatData => {
  if (
    !(
      aData.length === 16 &&
      bData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = aData[0] - bData[0]
  outData[1] = aData[1] - bData[1]
  outData[2] = aData[2] - bData[2]
  outData[3] = aData[3] - bData[3]
  outData[4] = aData[4] - bData[4]
  outData[5] = aData[5] - bData[5]
  outData[6] = aData[6] - bData[6]
  outData[7] = aData[7] - bData[7]
  outData[8] = aData[8] - bData[8]
  outData[9] = aData[9] - bData[9]
  outData[10] = aData[10] - bData[10]
  outData[11] = aData[11] - bData[11]
  outData[12] = aData[12] - bData[12]
  outData[13] = aData[13] - bData[13]
  outData[14] = aData[14] - bData[14]
  outData[15] = aData[15] - bData[15]
  return outData
}

const subTyped = (aData: MatData, bData: MatData, outData: MatData): MatData => {
  if (
    !(
      aData.length === 16 &&
      bData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = aData[0] - bData[0]
  outData[1] = aData[1] - bData[1]
  outData[2] = aData[2] - bData[2]
  outData[3] = aData[3] - bData[3]
  outData[4] = aData[4] - bData[4]
  outData[5] = aData[5] - bData[5]
  outData[6] = aData[6] - bData[6]
  outData[7] = aData[7] - bData[7]
  outData[8] = aData[8] - bData[8]
  outData[9] = aData[9] - bData[9]
  outData[10] = aData[10] - bData[10]
  outData[11] = aData[11] - bData[11]
  outData[12] = aData[12] - bData[12]
  outData[13] = aData[13] - bData[13]
  outData[14] = aData[14] - bData[14]
  outData[15] = aData[15] - bData[15]
  return outData
}

/** Copies `a` to new storage, or to `out`. */
export function copy<Data extends MatData>(a: Mat<4, 4> & StoredIn<Data>): MatIn<Data, 4, 4>
export function copy<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  out: Out,
): Out
export function copy<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  out: Out | undefined,
): Out | MatIn<Data, 4, 4>
export function copy(a: AnyMat, out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMatLike(a.data, 4)
    if (!(a.rows === 4 && a.cols === 4 && out.rows === 4 && out.cols === 4)) throw misfit()
    const aData = a.data
    const outData = out.data
    if (Array.isArray(aData)) copyPlain(aData, outData)
    else copyTyped(aData, outData)
    return out
  } catch (error) {
    checkArguments('mat4.copy', 'mat4,mat4?', a, out)
    throw error
  }
}

const copyPlain = (aData: MatData, outData: MatData): MatData => {
  if (
    !(aData.length === 16 && outData.length === 16 && (outData.constructor === Array || isStorage(outData)))
  )
    throw misfit()
  outData[0] = aData[0]
  outData[1] = aData[1]
  outData[2] = aData[2]
  outData[3] = aData[3]
  outData[4] = aData[4]
  outData[5] = aData[5]
  outData[6] = aData[6]
  outData[7] = aData[7]
  outData[8] = aData[8]
  outData[9] = aData[9]
  outData[10] = aData[10]
  outData[11] = aData[11]
  outData[12] = aData[12]
  outData[13] = aData[13]
  outData[14] = aData[14]
  outData[15] = aData[15]
  return outData
}

const copyTyped = (aData: MatData, outData: MatData): MatData => {
  if (
    !(
      aData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = aData[0]
  outData[1] = aData[1]
  outData[2] = aData[2]
  outData[3] = aData[3]
  outData[4] = aData[4]
  outData[5] = aData[5]
  outData[6] = aData[6]
  outData[7] = aData[7]
  outData[8] = aData[8]
  outData[9] = aData[9]
  outData[10] = aData[10]
  outData[11] = aData[11]
  outData[12] = aData[12]
  outData[13] = aData[13]
  outData[14] = aData[14]
  outData[15] = aData[15]
  return outData
}

/** Negates each element. Zeros stay positive. */
export function negate<Data extends MatData>(a: Mat<4, 4> & StoredIn<Data>): MatIn<Data, 4, 4>
export function negate<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  out: Out,
): Out
export function negate<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  out: Out | undefined,
): Out | MatIn<Data, 4, 4>
export function negate(a: AnyMat, out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMatLike(a.data, 4)
    if (!(a.rows === 4 && a.cols === 4 && out.rows === 4 && out.cols === 4)) throw misfit()
    const aData = a.data
    const outData = out.data
    if (Array.isArray(aData)) negatePlain(aData, outData)
    else negateTyped(aData, outData)
    return out
  } catch (error) {
    checkArguments('mat4.negate', 'mat4,mat4?', a, out)
    throw error
  }
}

const negatePlain = (aData: MatData, outData: MatData): MatData => {
  if (
    !(aData.length === 16 && outData.length === 16 && (outData.constructor === Array || isStorage(outData)))
  )
    throw misfit()
  outData[0] = 0 - aData[0]
  outData[1] = 0 - aData[1]
  outData[2] = 0 - aData[2]
  outData[3] = 0 - aData[3]
  outData[4] = 0 - aData[4]
  outData[5] = 0 - aData[5]
  outData[6] = 0 - aData[6]
  outData[7] = 0 - aData[7]
  outData[8] = 0 - aData[8]
  outData[9] = 0 - aData[9]
  outData[10] = 0 - aData[10]
  outData[11] = 0 - aData[11]
  outData[12] = 0 - aData[12]
  outData[13] = 0 - aData[13]
  outData[14] = 0 - aData[14]
  outData[15] = 0 - aData[15]
  return outData
}

const negateTyped = (aData: MatData, outData: MatData): MatData => {
  if (
    !(
      aData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = 0 - aData[0]
  outData[1] = 0 - aData[1]
  outData[2] = 0 - aData[2]
  outData[3] = 0 - aData[3]
  outData[4] = 0 - aData[4]
  outData[5] = 0 - aData[5]
  outData[6] = 0 - aData[6]
  outData[7] = 0 - aData[7]
  outData[8] = 0 - aData[8]
  outData[9] = 0 - aData[9]
  outData[10] = 0 - aData[10]
  outData[11] = 0 - aData[11]
  outData[12] = 0 - aData[12]
  outData[13] = 0 - aData[13]
  outData[14] = 0 - aData[14]
  outData[15] = 0 - aData[15]
  return outData
}

/** Multiplies each element by a number. */
export function scale<Data extends MatData>(a: Mat<4, 4> & StoredIn<Data>, factor: number): MatIn<Data, 4, 4>
export function scale<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  factor: number,
  out: Out,
): Out
export function scale<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  factor: number,
  out: Out | undefined,
): Out | MatIn<Data, 4, 4>
export function scale(a: AnyMat, factor: number, out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMatLike(a.data, 4)
    if (!(a.rows === 4 && a.cols === 4 && typeof factor === 'number' && out.rows === 4 && out.cols === 4))
      throw misfit()
    const aData = a.data
    const outData = out.data
    if (Array.isArray(aData)) scalePlain(aData, factor, outData)
    else scaleTyped(aData, factor, outData)
    return out
  } catch (error) {
    checkArguments('mat4.scale', 'mat4,number,mat4?', a, factor, out)
    throw error
  }
}

const scalePlain = (aData: MatData, factor: number, outData: MatData): MatData => {
  if (
    !(aData.length === 16 && outData.length === 16 && (outData.constructor === Array || isStorage(outData)))
  )
    throw misfit()
  outData[0] = aData[0] * factor
  outData[1] = aData[1] * factor
  outData[2] = aData[2] * factor
  outData[3] = aData[3] * factor
  outData[4] = aData[4] * factor
  outData[5] = aData[5] * factor
  outData[6] = aData[6] * factor
  outData[7] = aData[7] * factor
  outData[8] = aData[8] * factor
  outData[9] = aData[9] * factor
  outData[10] = aData[10] * factor
  outData[11] = aData[11] * factor
  outData[12] = aData[12] * factor
  outData[13] = aData[13] * factor
  outData[14] = aData[14] * factor
  outData[15] = aData[15] * factor
  return outData
}

const scaleTyped = (aData: MatData, factor: number, outData: MatData): MatData => {
  if (
    !(
      aData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = aData[0] * factor
  outData[1] = aData[1] * factor
  outData[2] = aData[2] * factor
  outData[3] = aData[3] * factor
  outData[4] = aData[4] * factor
  outData[5] = aData[5] * factor
  outData[6] = aData[6] * factor
  outData[7] = aData[7] * factor
  outData[8] = aData[8] * factor
  outData[9] = aData[9] * factor
  outData[10] = aData[10] * factor
  outData[11] = aData[11] * factor
  outData[12] = aData[12] * factor
  outData[13] = aData[13] * factor
  outData[14] = aData[14] * factor
  outData[15] = aData[15] * factor
  return outData
}

/** Adds a multiple of `b` to `a`: `a + b * factor`. */
export function addScaled<Data extends MatData>(
  a: Mat<4, 4> & StoredIn<Data>,
  b: Mat<4, 4>,
  factor: number,
): MatIn<Data, 4, 4>
export function addScaled<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  b: Mat<4, 4>,
  factor: number,
  out: Out,
): Out
export function addScaled<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  b: Mat<4, 4>,
  factor: number,
  out: Out | undefined,
): Out | MatIn<Data, 4, 4>
export function addScaled(a: AnyMat, b: AnyMat, factor: number, out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMatLike(a.data, 4)
    if (
      !(
        a.rows === 4 &&
        a.cols === 4 &&
        b.rows === 4 &&
        b.cols === 4 &&
        typeof factor === 'number' &&
        out.rows === 4 &&
        out.cols === 4
      )
    )
      throw misfit()
    const aData = a.data
    const bData = b.data
    const outData = out.data
    if (Array.isArray(aData)) addScaledPlain(aData, bData, factor, outData)
    else addScaledTyped(aData, bData, factor, outData)
    return out
  } catch (error) {
    checkArguments('mat4.addScaled', 'mat4,mat4,number,mat4?', a, b, factor, out)
    throw error
  }
}

const addScaledPlain = (aData: MatData, bData: MatData, factor: number, outData: MatData): MatData => {
  if (
    !(
      aData.length === 16 &&
      bData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = aData[0] + bData[0] * factor
  outData[1] = aData[1] + bData[1] * factor
  outData[2] = aData[2] + bData[2] * factor
  outData[3] = aData[3] + bData[3] * factor
  outData[4] = aData[4] + bData[4] * factor
  outData[5] = aData[5] + bData[5] * factor
  outData[6] = aData[6] + bData[6] * factor
  outData[7] = aData[7] + bData[7] * factor
  outData[8] = aData[8] + bData[8] * factor
  outData[9] = aData[9] + bData[9] * factor
  outData[10] = aData[10] + bData[10] * factor
  outData[11] = aData[11] + bData[11] * factor
  outData[12] = aData[12] + bData[12] * factor
  outData[13] = aData[13] + bData[13] * factor
  outData[14] = aData[14] + bData[14] * factor
  outData[15] = aData[15] + bData[15] * factor
  return outData
}

const addScaledTyped = (aData: MatData, bData: MatData, factor: number, outData: MatData): MatData => {
  if (
    !(
      aData.length === 16 &&
      bData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = aData[0] + bData[0] * factor
  outData[1] = aData[1] + bData[1] * factor
  outData[2] = aData[2] + bData[2] * factor
  outData[3] = aData[3] + bData[3] * factor
  outData[4] = aData[4] + bData[4] * factor
  outData[5] = aData[5] + bData[5] * factor
  outData[6] = aData[6] + bData[6] * factor
  outData[7] = aData[7] + bData[7] * factor
  outData[8] = aData[8] + bData[8] * factor
  outData[9] = aData[9] + bData[9] * factor
  outData[10] = aData[10] + bData[10] * factor
  outData[11] = aData[11] + bData[11] * factor
  outData[12] = aData[12] + bData[12] * factor
  outData[13] = aData[13] + bData[13] * factor
  outData[14] = aData[14] + bData[14] * factor
  outData[15] = aData[15] + bData[15] * factor
  return outData
}

/** Interpolates linearly from `a` to `b`: exactly `a` where `t` is 0, and exactly `b` where it is 1. */
export function lerp<Data extends MatData>(
  a: Mat<4, 4> & StoredIn<Data>,
  b: Mat<4, 4>,
  t: number,
): MatIn<Data, 4, 4>
export function lerp<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  b: Mat<4, 4>,
  t: number,
  out: Out,
): Out
export function lerp<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  b: Mat<4, 4>,
  t: number,
  out: Out | undefined,
): Out | MatIn<Data, 4, 4>
export function lerp(a: AnyMat, b: AnyMat, t: number, out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMatLike(a.data, 4)
    if (
      !(
        a.rows === 4 &&
        a.cols === 4 &&
        b.rows === 4 &&
        b.cols === 4 &&
        typeof t === 'number' &&
        out.rows === 4 &&
        out.cols === 4
      )
    )
      throw misfit()
    const aData = a.data
    const bData = b.data
    const outData = out.data
    if (Array.isArray(aData)) lerpPlain(aData, bData, t, outData)
    else lerpTyped(aData, bData, t, outData)
    return out
  } catch (error) {
    checkArguments('mat4.lerp', 'mat4,mat4,number,mat4?', a, b, t, out)
    throw error
  }
}

const lerpPlain = (aData: MatData, bData: MatData, t: number, outData: MatData): MatData => {
  if (
    !(
      aData.length === 16 &&
      bData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = aData[0] * (1 - t) + bData[0] * t
  outData[1] = aData[1] * (1 - t) + bData[1] * t
  outData[2] = aData[2] * (1 - t) + bData[2] * t
  outData[3] = aData[3] * (1 - t) + bData[3] * t
  outData[4] = aData[4] * (1 - t) + bData[4] * t
  outData[5] = aData[5] * (1 - t) + bData[5] * t
  outData[6] = aData[6] * (1 - t) + bData[6] * t
  outData[7] = aData[7] * (1 - t) + bData[7] * t
  outData[8] = aData[8] * (1 - t) + bData[8] * t
  outData[9] = aData[9] * (1 - t) + bData[9] * t
  outData[10] = aData[10] * (1 - t) + bData[10] * t
  outData[11] = aData[11] * (1 - t) + bData[11] * t
  outData[12] = aData[12] * (1 - t) + bData[12] * t
  outData[13] = aData[13] * (1 - t) + bData[13] * t
  outData[14] = aData[14] * (1 - t) + bData[14] * t
  outData[15] = aData[15] * (1 - t) + bData[15] * t
  return outData
}

const lerpTyped = (aData: MatData, bData: MatData, t: number, outData: MatData): MatData => {
  if (
    !(
      aData.length === 16 &&
      bData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = aData[0] * (1 - t) + bData[0] * t
  outData[1] = aData[1] * (1 - t) + bData[1] * t
  outData[2] = aData[2] * (1 - t) + bData[2] * t
  outData[3] = aData[3] * (1 - t) + bData[3] * t
  outData[4] = aData[4] * (1 - t) + bData[4] * t
  outData[5] = aData[5] * (1 - t) + bData[5] * t
  outData[6] = aData[6] * (1 - t) + bData[6] * t
  outData[7] = aData[7] * (1 - t) + bData[7] * t
  outData[8] = aData[8] * (1 - t) + bData[8] * t
  outData[9] = aData[9] * (1 - t) + bData[9] * t
  outData[10] = aData[10] * (1 - t) + bData[10] * t
  outData[11] = aData[11] * (1 - t) + bData[11] * t
  outData[12] = aData[12] * (1 - t) + bData[12] * t
  outData[13] = aData[13] * (1 - t) + bData[13] * t
  outData[14] = aData[14] * (1 - t) + bData[14] * t
  outData[15] = aData[15] * (1 - t) + bData[15] * t
  return outData
}

/** The trace: the sum of the diagonal. */
export function trace(a: Mat<4, 4>): number
export function trace(a: AnyMat): number {
  try {
    if (!(a.rows === 4 && a.cols === 4)) throw misfit()
    const aData = a.data
    return Array.isArray(aData) ? +tracePlain(aData) : +traceTyped(aData)
  } catch (error) {
    checkArguments('mat4.trace', 'mat4', a)
    throw error
  }
}

const tracePlain = (aData: MatData): number => {
  if (!(aData.length === 16)) throw misfit()
  return aData[0] + aData[5] + aData[10] + aData[15]
}

const traceTyped = (aData: MatData): number => {
  if (!(aData.length === 16)) throw misfit()
  return aData[0] + aData[5] + aData[10] + aData[15]
}

/** Whether each pair of elements is equal by `===`, whatever they are stored in. */
export function equals(a: Mat<4, 4>, b: Mat<4, 4>): boolean
export function equals(a: AnyMat, b: AnyMat): boolean {
  try {
    if (!(a.rows === 4 && a.cols === 4 && b.rows === 4 && b.cols === 4)) throw misfit()
    const aData = a.data
    const bData = b.data
    return Array.isArray(aData) ? equalsPlain(aData, bData) : equalsTyped(aData, bData)
  } catch (error) {
    checkArguments('mat4.equals', 'mat4,mat4', a, b)
    throw error
  }
}

const equalsPlain = (aData: MatData, bData: MatData): boolean => {
  if (!(aData.length === 16 && bData.length === 16)) throw misfit()
  return (
    aData[0] === bData[0] &&
    aData[1] === bData[1] &&
    aData[2] === bData[2] &&
    aData[3] === bData[3] &&
    aData[4] === bData[4] &&
    aData[5] === bData[5] &&
    aData[6] === bData[6] &&
    aData[7] === bData[7] &&
    aData[8] === bData[8] &&
    aData[9] === bData[9] &&
    aData[10] === bData[10] &&
    aData[11] === bData[11] &&
    aData[12] === bData[12] &&
    aData[13] === bData[13] &&
    aData[14] === bData[14] &&
    aData[15] === bData[15]
  )
}

const equalsTyped = (aData: MatData, bData: MatData): boolean => {
  if (!(aData.length === 16 && bData.length === 16)) throw misfit()
  return (
    aData[0] === bData[0] &&
    aData[1] === bData[1] &&
    aData[2] === bData[2] &&
    aData[3] === bData[3] &&
    aData[4] === bData[4] &&
    aData[5] === bData[5] &&
    aData[6] === bData[6] &&
    aData[7] === bData[7] &&
    aData[8] === bData[8] &&
    aData[9] === bData[9] &&
    aData[10] === bData[10] &&
    aData[11] === bData[11] &&
    aData[12] === bData[12] &&
    aData[13] === bData[13] &&
    aData[14] === bData[14] &&
    aData[15] === bData[15]
  )
}

/** Whether each pair of elements is within a tolerance. */
export function approxEquals(a: Mat<4, 4>, b: Mat<4, 4>, tolerance?: Tolerance): boolean
export function approxEquals(a: AnyMat, b: AnyMat, tolerance?: Tolerance): boolean {
  try {
    if (!(a.rows === 4 && a.cols === 4 && b.rows === 4 && b.cols === 4)) throw misfit()
    const aData = a.data
    const bData = b.data
    return Array.isArray(aData)
      ? approxEqualsPlain(aData, bData, tolerance)
      : approxEqualsTyped(aData, bData, tolerance)
  } catch (error) {
    checkArguments('mat4.approxEquals', 'mat4,mat4', a, b)
    throw error
  }
}

const approxEqualsPlain = (aData: MatData, bData: MatData, tolerance?: Tolerance): boolean => {
  if (!(aData.length === 16 && bData.length === 16)) throw misfit()
  const { relative, absolute } = limitsOf('mat4.approxEquals', tolerance)
  for (let k = 0; k < 16; k++) if (!isWithin(aData[k], bData[k], relative, absolute)) return false
  return true
}

const approxEqualsTyped = (aData: MatData, bData: MatData, tolerance?: Tolerance): boolean => {
  if (!(aData.length === 16 && bData.length === 16)) throw misfit()
  const { relative, absolute } = limitsOf('mat4.approxEquals', tolerance)
  for (let k = 0; k < 16; k++) if (!isWithin(aData[k], bData[k], relative, absolute)) return false
  return true
}
