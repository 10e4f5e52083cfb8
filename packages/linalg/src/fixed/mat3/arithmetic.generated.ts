// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, Mat, MatData } from '@shapewise/dim'
import { isWithin, limitsOf, type Tolerance } from '@shapewise/dim/internal'
import { checkNumber, checkShape } from '../../core/checks.js'
import { checkMatrixOut, isFloatArray, newFloat32Like, newMat3 } from '../../core/small.js'
import type { MatIn, StoredIn } from '../../core/types.js'

/** Adds `a` and `b`. */
export function add<Data extends MatData>(a: Mat<3, 3> & StoredIn<Data>, b: Mat<3, 3>): MatIn<Data, 3, 3>
export function add<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  b: Mat<3, 3>,
  out: Out,
): Out
export function add<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  b: Mat<3, 3>,
  out: Out | undefined,
): Out | MatIn<Data, 3, 3>
export function add(a: AnyMat, b: AnyMat, out?: AnyMat): AnyMat {
  try {
    return ArrayBuffer.isView(a.data) ? addTyped(a, b, out) : addPlain(a, b, out)
  } catch (error) {
    checkAddArguments(a, b, out)
    throw error
  }
}

const addPlain = (a: AnyMat, b: AnyMat, out = newMat3()): AnyMat => {
  const aData = a.data
  const bData = b.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      b.rows === 3 &&
      b.cols === 3 &&
      bData.length === 9 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkAddArguments(a, b, out)
  outData[0] = aData[0] + bData[0]
  outData[1] = aData[1] + bData[1]
  outData[2] = aData[2] + bData[2]
  outData[3] = aData[3] + bData[3]
  outData[4] = aData[4] + bData[4]
  outData[5] = aData[5] + bData[5]
  outData[6] = aData[6] + bData[6]
  outData[7] = aData[7] + bData[7]
  outData[8] = aData[8] + bData[8]
  return out
}

const addTyped = (a: AnyMat, b: AnyMat, out = newFloat32Like(a.data, 3) ?? newMat3()): AnyMat => {
  const aData = a.data
  const bData = b.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      b.rows === 3 &&
      b.cols === 3 &&
      bData.length === 9 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkAddArguments(a, b, out)
  outData[0] = aData[0] + bData[0]
  outData[1] = aData[1] + bData[1]
  outData[2] = aData[2] + bData[2]
  outData[3] = aData[3] + bData[3]
  outData[4] = aData[4] + bData[4]
  outData[5] = aData[5] + bData[5]
  outData[6] = aData[6] + bData[6]
  outData[7] = aData[7] + bData[7]
  outData[8] = aData[8] + bData[8]
  return out
}

function checkAddArguments(a: AnyMat, b: AnyMat, out?: AnyMat): void {
  checkShape('mat3.add', a, 3, 3)
  checkShape('mat3.add', b, 3, 3)
  checkMatrixOut('mat3.add', out, 3)
}

/** Subtracts `b` from `a`. */
export function sub<Data extends MatData>(a: Mat<3, 3> & StoredIn<Data>, b: Mat<3, 3>): MatIn<Data, 3, 3>
export function sub<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  b: Mat<3, 3>,
  out: Out,
): Out
export function sub<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  b: Mat<3, 3>,
  out: Out | undefined,
): Out | MatIn<Data, 3, 3>
export function sub(a: AnyMat, b: AnyMat, out?: AnyMat): AnyMat {
  try {
    return ArrayBuffer.isView(a.data) ? subTyped(a, b, out) : subPlain(a, b, out)
  } catch (error) {
    checkSubArguments(a, b, out)
    throw error
  }
}

const subPlain = (a: AnyMat, b: AnyMat, out = newMat3()): AnyMat => {
  const aData = a.data
  const bData = b.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      b.rows === 3 &&
      b.cols === 3 &&
      bData.length === 9 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkSubArguments(a, b, out)
  outData[0] = aData[0] - bData[0]
  outData[1] = aData[1] - bData[1]
  outData[2] = aData[2] - bData[2]
  outData[3] = aData[3] - bData[3]
  outData[4] = aData[4] - bData[4]
  outData[5] = aData[5] - bData[5]
  outData[6] = aData[6] - bData[6]
  outData[7] = aData[7] - bData[7]
  outData[8] = aData[8] - bData[8]
  return out
}

const subTyped = (a: AnyMat, b: AnyMat, out = newFloat32Like(a.data, 3) ?? newMat3()): AnyMat => {
  const aData = a.data
  const bData = b.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      b.rows === 3 &&
      b.cols === 3 &&
      bData.length === 9 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkSubArguments(a, b, out)
  outData[0] = aData[0] - bData[0]
  outData[1] = aData[1] - bData[1]
  outData[2] = aData[2] - bData[2]
  outData[3] = aData[3] - bData[3]
  outData[4] = aData[4] - bData[4]
  outData[5] = aData[5] - bData[5]
  outData[6] = aData[6] - bData[6]
  outData[7] = aData[7] - bData[7]
  outData[8] = aData[8] - bData[8]
  return out
}

function checkSubArguments(a: AnyMat, b: AnyMat, out?: AnyMat): void {
  checkShape('mat3.sub', a, 3, 3)
  checkShape('mat3.sub', b, 3, 3)
  checkMatrixOut('mat3.sub', out, 3)
}

/** Copies `a` to new storage, or to `out`. */
export function copy<Data extends MatData>(a: Mat<3, 3> & StoredIn<Data>): MatIn<Data, 3, 3>
export function copy<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  out: Out,
): Out
export function copy<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  out: Out | undefined,
): Out | MatIn<Data, 3, 3>
export function copy(a: AnyMat, out?: AnyMat): AnyMat {
  try {
    return ArrayBuffer.isView(a.data) ? copyTyped(a, out) : copyPlain(a, out)
  } catch (error) {
    checkCopyArguments(a, out)
    throw error
  }
}

const copyPlain = (a: AnyMat, out = newMat3()): AnyMat => {
  const aData = a.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkCopyArguments(a, out)
  outData[0] = aData[0]
  outData[1] = aData[1]
  outData[2] = aData[2]
  outData[3] = aData[3]
  outData[4] = aData[4]
  outData[5] = aData[5]
  outData[6] = aData[6]
  outData[7] = aData[7]
  outData[8] = aData[8]
  return out
}

const copyTyped = (a: AnyMat, out = newFloat32Like(a.data, 3) ?? newMat3()): AnyMat => {
  const aData = a.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkCopyArguments(a, out)
  outData[0] = aData[0]
  outData[1] = aData[1]
  outData[2] = aData[2]
  outData[3] = aData[3]
  outData[4] = aData[4]
  outData[5] = aData[5]
  outData[6] = aData[6]
  outData[7] = aData[7]
  outData[8] = aData[8]
  return out
}

function checkCopyArguments(a: AnyMat, out?: AnyMat): void {
  checkShape('mat3.copy', a, 3, 3)
  checkMatrixOut('mat3.copy', out, 3)
}

/** Negates each element. Zeros stay positive. */
export function negate<Data extends MatData>(a: Mat<3, 3> & StoredIn<Data>): MatIn<Data, 3, 3>
export function negate<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  out: Out,
): Out
export function negate<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  out: Out | undefined,
): Out | MatIn<Data, 3, 3>
export function negate(a: AnyMat, out?: AnyMat): AnyMat {
  try {
    return ArrayBuffer.isView(a.data) ? negateTyped(a, out) : negatePlain(a, out)
  } catch (error) {
    checkNegateArguments(a, out)
    throw error
  }
}

const negatePlain = (a: AnyMat, out = newMat3()): AnyMat => {
  const aData = a.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkNegateArguments(a, out)
  outData[0] = 0 - aData[0]
  outData[1] = 0 - aData[1]
  outData[2] = 0 - aData[2]
  outData[3] = 0 - aData[3]
  outData[4] = 0 - aData[4]
  outData[5] = 0 - aData[5]
  outData[6] = 0 - aData[6]
  outData[7] = 0 - aData[7]
  outData[8] = 0 - aData[8]
  return out
}

const negateTyped = (a: AnyMat, out = newFloat32Like(a.data, 3) ?? newMat3()): AnyMat => {
  const aData = a.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkNegateArguments(a, out)
  outData[0] = 0 - aData[0]
  outData[1] = 0 - aData[1]
  outData[2] = 0 - aData[2]
  outData[3] = 0 - aData[3]
  outData[4] = 0 - aData[4]
  outData[5] = 0 - aData[5]
  outData[6] = 0 - aData[6]
  outData[7] = 0 - aData[7]
  outData[8] = 0 - aData[8]
  return out
}

function checkNegateArguments(a: AnyMat, out?: AnyMat): void {
  checkShape('mat3.negate', a, 3, 3)
  checkMatrixOut('mat3.negate', out, 3)
}

/** Multiplies each element by a number. */
export function scale<Data extends MatData>(a: Mat<3, 3> & StoredIn<Data>, factor: number): MatIn<Data, 3, 3>
export function scale<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  factor: number,
  out: Out,
): Out
export function scale<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  factor: number,
  out: Out | undefined,
): Out | MatIn<Data, 3, 3>
export function scale(a: AnyMat, factor: number, out?: AnyMat): AnyMat {
  try {
    return ArrayBuffer.isView(a.data) ? scaleTyped(a, factor, out) : scalePlain(a, factor, out)
  } catch (error) {
    checkScaleArguments(a, factor, out)
    throw error
  }
}

const scalePlain = (a: AnyMat, factor: number, out = newMat3()): AnyMat => {
  const aData = a.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      typeof factor === 'number' &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkScaleArguments(a, factor, out)
  outData[0] = aData[0] * factor
  outData[1] = aData[1] * factor
  outData[2] = aData[2] * factor
  outData[3] = aData[3] * factor
  outData[4] = aData[4] * factor
  outData[5] = aData[5] * factor
  outData[6] = aData[6] * factor
  outData[7] = aData[7] * factor
  outData[8] = aData[8] * factor
  return out
}

const scaleTyped = (a: AnyMat, factor: number, out = newFloat32Like(a.data, 3) ?? newMat3()): AnyMat => {
  const aData = a.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      typeof factor === 'number' &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkScaleArguments(a, factor, out)
  outData[0] = aData[0] * factor
  outData[1] = aData[1] * factor
  outData[2] = aData[2] * factor
  outData[3] = aData[3] * factor
  outData[4] = aData[4] * factor
  outData[5] = aData[5] * factor
  outData[6] = aData[6] * factor
  outData[7] = aData[7] * factor
  outData[8] = aData[8] * factor
  return out
}

function checkScaleArguments(a: AnyMat, factor: number, out?: AnyMat): void {
  checkShape('mat3.scale', a, 3, 3)
  checkNumber('mat3.scale', factor)
  checkMatrixOut('mat3.scale', out, 3)
}

/** Adds a multiple of `b` to `a`: `a + b * factor`. */
export function addScaled<Data extends MatData>(
  a: Mat<3, 3> & StoredIn<Data>,
  b: Mat<3, 3>,
  factor: number,
): MatIn<Data, 3, 3>
export function addScaled<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  b: Mat<3, 3>,
  factor: number,
  out: Out,
): Out
export function addScaled<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  b: Mat<3, 3>,
  factor: number,
  out: Out | undefined,
): Out | MatIn<Data, 3, 3>
export function addScaled(a: AnyMat, b: AnyMat, factor: number, out?: AnyMat): AnyMat {
  try {
    return ArrayBuffer.isView(a.data) ? addScaledTyped(a, b, factor, out) : addScaledPlain(a, b, factor, out)
  } catch (error) {
    checkAddScaledArguments(a, b, factor, out)
    throw error
  }
}

const addScaledPlain = (a: AnyMat, b: AnyMat, factor: number, out = newMat3()): AnyMat => {
  const aData = a.data
  const bData = b.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      b.rows === 3 &&
      b.cols === 3 &&
      bData.length === 9 &&
      typeof factor === 'number' &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkAddScaledArguments(a, b, factor, out)
  outData[0] = aData[0] + bData[0] * factor
  outData[1] = aData[1] + bData[1] * factor
  outData[2] = aData[2] + bData[2] * factor
  outData[3] = aData[3] + bData[3] * factor
  outData[4] = aData[4] + bData[4] * factor
  outData[5] = aData[5] + bData[5] * factor
  outData[6] = aData[6] + bData[6] * factor
  outData[7] = aData[7] + bData[7] * factor
  outData[8] = aData[8] + bData[8] * factor
  return out
}

const addScaledTyped = (
  a: AnyMat,
  b: AnyMat,
  factor: number,
  out = newFloat32Like(a.data, 3) ?? newMat3(),
): AnyMat => {
  const aData = a.data
  const bData = b.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      b.rows === 3 &&
      b.cols === 3 &&
      bData.length === 9 &&
      typeof factor === 'number' &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkAddScaledArguments(a, b, factor, out)
  outData[0] = aData[0] + bData[0] * factor
  outData[1] = aData[1] + bData[1] * factor
  outData[2] = aData[2] + bData[2] * factor
  outData[3] = aData[3] + bData[3] * factor
  outData[4] = aData[4] + bData[4] * factor
  outData[5] = aData[5] + bData[5] * factor
  outData[6] = aData[6] + bData[6] * factor
  outData[7] = aData[7] + bData[7] * factor
  outData[8] = aData[8] + bData[8] * factor
  return out
}

function checkAddScaledArguments(a: AnyMat, b: AnyMat, factor: number, out?: AnyMat): void {
  checkShape('mat3.addScaled', a, 3, 3)
  checkShape('mat3.addScaled', b, 3, 3)
  checkNumber('mat3.addScaled', factor)
  checkMatrixOut('mat3.addScaled', out, 3)
}

/** Interpolates linearly from `a` to `b`: exactly `a` where `t` is 0, and exactly `b` where it is 1. */
export function lerp<Data extends MatData>(
  a: Mat<3, 3> & StoredIn<Data>,
  b: Mat<3, 3>,
  t: number,
): MatIn<Data, 3, 3>
export function lerp<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  b: Mat<3, 3>,
  t: number,
  out: Out,
): Out
export function lerp<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  b: Mat<3, 3>,
  t: number,
  out: Out | undefined,
): Out | MatIn<Data, 3, 3>
export function lerp(a: AnyMat, b: AnyMat, t: number, out?: AnyMat): AnyMat {
  try {
    return ArrayBuffer.isView(a.data) ? lerpTyped(a, b, t, out) : lerpPlain(a, b, t, out)
  } catch (error) {
    checkLerpArguments(a, b, t, out)
    throw error
  }
}

const lerpPlain = (a: AnyMat, b: AnyMat, t: number, out = newMat3()): AnyMat => {
  const aData = a.data
  const bData = b.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      b.rows === 3 &&
      b.cols === 3 &&
      bData.length === 9 &&
      typeof t === 'number' &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkLerpArguments(a, b, t, out)
  outData[0] = aData[0] * (1 - t) + bData[0] * t
  outData[1] = aData[1] * (1 - t) + bData[1] * t
  outData[2] = aData[2] * (1 - t) + bData[2] * t
  outData[3] = aData[3] * (1 - t) + bData[3] * t
  outData[4] = aData[4] * (1 - t) + bData[4] * t
  outData[5] = aData[5] * (1 - t) + bData[5] * t
  outData[6] = aData[6] * (1 - t) + bData[6] * t
  outData[7] = aData[7] * (1 - t) + bData[7] * t
  outData[8] = aData[8] * (1 - t) + bData[8] * t
  return out
}

const lerpTyped = (a: AnyMat, b: AnyMat, t: number, out = newFloat32Like(a.data, 3) ?? newMat3()): AnyMat => {
  const aData = a.data
  const bData = b.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      b.rows === 3 &&
      b.cols === 3 &&
      bData.length === 9 &&
      typeof t === 'number' &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkLerpArguments(a, b, t, out)
  outData[0] = aData[0] * (1 - t) + bData[0] * t
  outData[1] = aData[1] * (1 - t) + bData[1] * t
  outData[2] = aData[2] * (1 - t) + bData[2] * t
  outData[3] = aData[3] * (1 - t) + bData[3] * t
  outData[4] = aData[4] * (1 - t) + bData[4] * t
  outData[5] = aData[5] * (1 - t) + bData[5] * t
  outData[6] = aData[6] * (1 - t) + bData[6] * t
  outData[7] = aData[7] * (1 - t) + bData[7] * t
  outData[8] = aData[8] * (1 - t) + bData[8] * t
  return out
}

function checkLerpArguments(a: AnyMat, b: AnyMat, t: number, out?: AnyMat): void {
  checkShape('mat3.lerp', a, 3, 3)
  checkShape('mat3.lerp', b, 3, 3)
  checkNumber('mat3.lerp', t)
  checkMatrixOut('mat3.lerp', out, 3)
}

/** The trace: the sum of the diagonal. */
export function trace(a: Mat<3, 3>): number
export function trace(a: AnyMat): number {
  try {
    return ArrayBuffer.isView(a.data) ? traceTyped(a) : tracePlain(a)
  } catch (error) {
    checkTraceArguments(a)
    throw error
  }
}

const tracePlain = (a: AnyMat): number => {
  const aData = a.data
  if (!(a.rows === 3 && a.cols === 3 && aData.length === 9)) checkTraceArguments(a)
  return aData[0] + aData[4] + aData[8]
}

const traceTyped = (a: AnyMat): number => {
  const aData = a.data
  if (!(a.rows === 3 && a.cols === 3 && aData.length === 9)) checkTraceArguments(a)
  return aData[0] + aData[4] + aData[8]
}

function checkTraceArguments(a: AnyMat): void {
  checkShape('mat3.trace', a, 3, 3)
}

/** Whether each pair of elements is equal by `===`, whatever they are stored in. */
export function equals(a: Mat<3, 3>, b: Mat<3, 3>): boolean
export function equals(a: AnyMat, b: AnyMat): boolean {
  try {
    return ArrayBuffer.isView(a.data) ? equalsTyped(a, b) : equalsPlain(a, b)
  } catch (error) {
    checkEqualsArguments(a, b)
    throw error
  }
}

const equalsPlain = (a: AnyMat, b: AnyMat): boolean => {
  const aData = a.data
  const bData = b.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      b.rows === 3 &&
      b.cols === 3 &&
      bData.length === 9
    )
  )
    checkEqualsArguments(a, b)
  return (
    aData[0] === bData[0] &&
    aData[1] === bData[1] &&
    aData[2] === bData[2] &&
    aData[3] === bData[3] &&
    aData[4] === bData[4] &&
    aData[5] === bData[5] &&
    aData[6] === bData[6] &&
    aData[7] === bData[7] &&
    aData[8] === bData[8]
  )
}

const equalsTyped = (a: AnyMat, b: AnyMat): boolean => {
  const aData = a.data
  const bData = b.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      b.rows === 3 &&
      b.cols === 3 &&
      bData.length === 9
    )
  )
    checkEqualsArguments(a, b)
  return (
    aData[0] === bData[0] &&
    aData[1] === bData[1] &&
    aData[2] === bData[2] &&
    aData[3] === bData[3] &&
    aData[4] === bData[4] &&
    aData[5] === bData[5] &&
    aData[6] === bData[6] &&
    aData[7] === bData[7] &&
    aData[8] === bData[8]
  )
}

function checkEqualsArguments(a: AnyMat, b: AnyMat): void {
  checkShape('mat3.equals', a, 3, 3)
  checkShape('mat3.equals', b, 3, 3)
}

/** Whether each pair of elements is within a tolerance. */
export function approxEquals(a: Mat<3, 3>, b: Mat<3, 3>, tolerance?: Tolerance): boolean
export function approxEquals(a: AnyMat, b: AnyMat, tolerance?: Tolerance): boolean {
  try {
    return ArrayBuffer.isView(a.data)
      ? approxEqualsTyped(a, b, tolerance)
      : approxEqualsPlain(a, b, tolerance)
  } catch (error) {
    checkApproxEqualsArguments(a, b)
    throw error
  }
}

const approxEqualsPlain = (a: AnyMat, b: AnyMat, tolerance?: Tolerance): boolean => {
  const aData = a.data
  const bData = b.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      b.rows === 3 &&
      b.cols === 3 &&
      bData.length === 9
    )
  )
    checkApproxEqualsArguments(a, b)
  const { relative, absolute } = limitsOf('mat3.approxEquals', tolerance)
  for (let k = 0; k < 9; k++) if (!isWithin(aData[k], bData[k], relative, absolute)) return false
  return true
}

const approxEqualsTyped = (a: AnyMat, b: AnyMat, tolerance?: Tolerance): boolean => {
  const aData = a.data
  const bData = b.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      b.rows === 3 &&
      b.cols === 3 &&
      bData.length === 9
    )
  )
    checkApproxEqualsArguments(a, b)
  const { relative, absolute } = limitsOf('mat3.approxEquals', tolerance)
  for (let k = 0; k < 9; k++) if (!isWithin(aData[k], bData[k], relative, absolute)) return false
  return true
}

function checkApproxEqualsArguments(a: AnyMat, b: AnyMat): void {
  checkShape('mat3.approxEquals', a, 3, 3)
  checkShape('mat3.approxEquals', b, 3, 3)
}
