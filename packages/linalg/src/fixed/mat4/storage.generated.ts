// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, Mat, Mat32, MatData } from '@shapewise/dim'
import { checkArguments, checkSpan, misfit } from '../../core/arguments.js'
import { isStorage } from '../../core/checks.js'
import { newMat4 } from '../../core/small.js'
import { checkStorage } from '../../core/storage.js'

/** A matrix of zeros. */
export function zeros(): Mat<4, 4>
export function zeros<Out extends Mat<4, 4>>(out: Out): Out
export function zeros<Out extends Mat<4, 4>>(out: Out | undefined): Out | Mat<4, 4>
export function zeros(out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMat4()
    if (!(out.rows === 4 && out.cols === 4)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) zerosPlain(outData)
    else zerosTyped(outData)
    return out
  } catch (error) {
    checkArguments('mat4.zeros', 'mat4?', out)
    throw error
  }
}

const zerosPlain = (outData: MatData): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Array || isStorage(outData)))) throw misfit()
  outData[0] = 0
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  outData[9] = 0
  outData[10] = 0
  outData[11] = 0
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 0
  return outData
}

const zerosTyped = (outData: MatData): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Float32Array || isStorage(outData)))) throw misfit()
  outData[0] = 0
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  outData[9] = 0
  outData[10] = 0
  outData[11] = 0
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 0
  return outData
}

/**
 * The identity matrix.
 *
 * @example
 * ```ts
 * import { mat4, transform } from '@shapewise/linalg'
 *
 * console.log(transform.point(mat4.identity(), [1, 2, 3])) // => [ 1, 2, 3 ]
 * ```
 */
export function identity(): Mat<4, 4>
export function identity<Out extends Mat<4, 4>>(out: Out): Out
export function identity<Out extends Mat<4, 4>>(out: Out | undefined): Out | Mat<4, 4>
export function identity(out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMat4()
    if (!(out.rows === 4 && out.cols === 4)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) identityPlain(outData)
    else identityTyped(outData)
    return out
  } catch (error) {
    checkArguments('mat4.identity', 'mat4?', out)
    throw error
  }
}

const identityPlain = (outData: MatData): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Array || isStorage(outData)))) throw misfit()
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
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 1
  return outData
}

const identityTyped = (outData: MatData): MatData => {
  if (!(outData.length === 16 && (outData.constructor === Float32Array || isStorage(outData)))) throw misfit()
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
  outData[12] = 0
  outData[13] = 0
  outData[14] = 0
  outData[15] = 1
  return outData
}

/**
 * A copy in a `Float32Array`, whose `data` goes straight to WebGL or WebGPU.
 *
 * @example
 * ```ts
 * import { mat4 } from '@shapewise/linalg'
 *
 * console.log(mat4.toFloat32(mat4.identity()).data.byteLength) // => 64
 * ```
 */
export function toFloat32(a: Mat<4, 4>): Mat32<4, 4>
export function toFloat32(a: AnyMat): AnyMat {
  try {
    if (!(a.rows === 4 && a.cols === 4)) throw misfit()
    const aData = a.data
    return Array.isArray(aData) ? toFloat32Plain(aData) : toFloat32Typed(aData)
  } catch (error) {
    checkArguments('mat4.toFloat32', 'mat4', a)
    throw error
  }
}

const toFloat32Plain = (aData: MatData): AnyMat => {
  if (!(aData.length === 16)) throw misfit()
  const data = new Float32Array(16)
  data[0] = aData[0]
  data[1] = aData[1]
  data[2] = aData[2]
  data[3] = aData[3]
  data[4] = aData[4]
  data[5] = aData[5]
  data[6] = aData[6]
  data[7] = aData[7]
  data[8] = aData[8]
  data[9] = aData[9]
  data[10] = aData[10]
  data[11] = aData[11]
  data[12] = aData[12]
  data[13] = aData[13]
  data[14] = aData[14]
  data[15] = aData[15]
  return { rows: 4, cols: 4, data }
}

const toFloat32Typed = (aData: MatData): AnyMat => {
  if (!(aData.length === 16)) throw misfit()
  const data = new Float32Array(16)
  data[0] = aData[0]
  data[1] = aData[1]
  data[2] = aData[2]
  data[3] = aData[3]
  data[4] = aData[4]
  data[5] = aData[5]
  data[6] = aData[6]
  data[7] = aData[7]
  data[8] = aData[8]
  data[9] = aData[9]
  data[10] = aData[10]
  data[11] = aData[11]
  data[12] = aData[12]
  data[13] = aData[13]
  data[14] = aData[14]
  data[15] = aData[15]
  return { rows: 4, cols: 4, data }
}

/**
 * Reads 16 numbers, column by column, from a packed buffer, from index `offset` on.
 *
 * @throws {@link DimensionError} if they reach past the end of the buffer.
 * @example
 * ```ts
 * import { mat4 } from '@shapewise/linalg'
 *
 * const instances = new Float32Array(100 * 16).fill(1)
 * console.log(mat4.trace(mat4.read(instances, 7 * 16))) // => 4
 * ```
 */
export function read(buffer: ArrayLike<number>, offset: number): Mat<4, 4>
export function read<Out extends Mat<4, 4>>(buffer: ArrayLike<number>, offset: number, out: Out): Out
export function read<Out extends Mat<4, 4>>(
  buffer: ArrayLike<number>,
  offset: number,
  out: Out | undefined,
): Out | Mat<4, 4>
export function read(buffer: ArrayLike<number>, offset: number, out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMat4()
    if (!(out.rows === 4 && out.cols === 4)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) readPlain(buffer, offset, outData)
    else readTyped(buffer, offset, outData)
    return out
  } catch (error) {
    checkSpan('mat4.read', buffer, offset, 16)
    checkArguments('mat4.read', 'mat4?', out)
    throw error
  }
}

const readPlain = (buffer: ArrayLike<number>, offset: number, outData: MatData): MatData => {
  if (
    !(
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 16 <= buffer.length &&
      typeof buffer[offset] === 'number' &&
      outData.length === 16 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  const a0 = buffer[offset]
  const a1 = buffer[offset + 1]
  const a2 = buffer[offset + 2]
  const a3 = buffer[offset + 3]
  const a4 = buffer[offset + 4]
  const a5 = buffer[offset + 5]
  const a6 = buffer[offset + 6]
  const a7 = buffer[offset + 7]
  const a8 = buffer[offset + 8]
  const a9 = buffer[offset + 9]
  const a10 = buffer[offset + 10]
  const a11 = buffer[offset + 11]
  const a12 = buffer[offset + 12]
  const a13 = buffer[offset + 13]
  const a14 = buffer[offset + 14]
  const a15 = buffer[offset + 15]
  outData[0] = a0
  outData[1] = a1
  outData[2] = a2
  outData[3] = a3
  outData[4] = a4
  outData[5] = a5
  outData[6] = a6
  outData[7] = a7
  outData[8] = a8
  outData[9] = a9
  outData[10] = a10
  outData[11] = a11
  outData[12] = a12
  outData[13] = a13
  outData[14] = a14
  outData[15] = a15
  return outData
}

const readTyped = (buffer: ArrayLike<number>, offset: number, outData: MatData): MatData => {
  if (
    !(
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 16 <= buffer.length &&
      typeof buffer[offset] === 'number' &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  const a0 = buffer[offset]
  const a1 = buffer[offset + 1]
  const a2 = buffer[offset + 2]
  const a3 = buffer[offset + 3]
  const a4 = buffer[offset + 4]
  const a5 = buffer[offset + 5]
  const a6 = buffer[offset + 6]
  const a7 = buffer[offset + 7]
  const a8 = buffer[offset + 8]
  const a9 = buffer[offset + 9]
  const a10 = buffer[offset + 10]
  const a11 = buffer[offset + 11]
  const a12 = buffer[offset + 12]
  const a13 = buffer[offset + 13]
  const a14 = buffer[offset + 14]
  const a15 = buffer[offset + 15]
  outData[0] = a0
  outData[1] = a1
  outData[2] = a2
  outData[3] = a3
  outData[4] = a4
  outData[5] = a5
  outData[6] = a6
  outData[7] = a7
  outData[8] = a8
  outData[9] = a9
  outData[10] = a10
  outData[11] = a11
  outData[12] = a12
  outData[13] = a13
  outData[14] = a14
  outData[15] = a15
  return outData
}

/**
 * Writes 16 numbers, column by column, to a packed buffer, from index `offset` on, and returns the buffer.
 *
 * @throws {@link DimensionError} if they reach past the end of the buffer.
 * @example
 * ```ts
 * import { mat4 } from '@shapewise/linalg'
 *
 * const instances = new Float32Array(100 * 16)
 * mat4.write(mat4.identity(), instances, 7 * 16)
 * console.log(instances[7 * 16]) // => 1
 * ```
 */
export function write<Data extends MatData>(a: Mat<4, 4>, buffer: Data, offset: number): Data
export function write(a: AnyMat, buffer: MatData, offset: number): MatData {
  try {
    if (!(a.rows === 4 && a.cols === 4)) throw misfit()
    const aData = a.data
    return Array.isArray(aData) ? writePlain(aData, buffer, offset) : writeTyped(aData, buffer, offset)
  } catch (error) {
    checkStorage('mat4.write', buffer)
    checkSpan('mat4.write', buffer, offset, 16)
    checkArguments('mat4.write', 'mat4', a)
    throw error
  }
}

const writePlain = (aData: MatData, buffer: MatData, offset: number): MatData => {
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
  if (
    !(
      aData.length === 16 &&
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 16 <= buffer.length &&
      (buffer.constructor === Array || isStorage(buffer))
    )
  )
    throw misfit()
  buffer[offset] = a0
  buffer[offset + 1] = a1
  buffer[offset + 2] = a2
  buffer[offset + 3] = a3
  buffer[offset + 4] = a4
  buffer[offset + 5] = a5
  buffer[offset + 6] = a6
  buffer[offset + 7] = a7
  buffer[offset + 8] = a8
  buffer[offset + 9] = a9
  buffer[offset + 10] = a10
  buffer[offset + 11] = a11
  buffer[offset + 12] = a12
  buffer[offset + 13] = a13
  buffer[offset + 14] = a14
  buffer[offset + 15] = a15
  return buffer
}

const writeTyped = (aData: MatData, buffer: MatData, offset: number): MatData => {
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
  if (
    !(
      aData.length === 16 &&
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 16 <= buffer.length &&
      (buffer.constructor === Float32Array || isStorage(buffer))
    )
  )
    throw misfit()
  buffer[offset] = a0
  buffer[offset + 1] = a1
  buffer[offset + 2] = a2
  buffer[offset + 3] = a3
  buffer[offset + 4] = a4
  buffer[offset + 5] = a5
  buffer[offset + 6] = a6
  buffer[offset + 7] = a7
  buffer[offset + 8] = a8
  buffer[offset + 9] = a9
  buffer[offset + 10] = a10
  buffer[offset + 11] = a11
  buffer[offset + 12] = a12
  buffer[offset + 13] = a13
  buffer[offset + 14] = a14
  buffer[offset + 15] = a15
  return buffer
}
