// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, Mat, Mat32, MatData } from '@shapewise/dim'
import { checkArguments, checkSpan, misfit } from '../../core/arguments.js'
import { isStorage } from '../../core/checks.js'
import { newMat3, newMatLike } from '../../core/small.js'
import { checkStorage } from '../../core/storage.js'
import type { MatIn, StoredIn } from '../../core/types.js'

/** A matrix of zeros. */
export function zeros(): Mat<3, 3>
export function zeros<Out extends Mat<3, 3>>(out: Out): Out
export function zeros<Out extends Mat<3, 3>>(out: Out | undefined): Out | Mat<3, 3>
export function zeros(out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMat3()
    if (!(out.rows === 3 && out.cols === 3)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) zerosPlain(outData)
    else zerosTyped(outData)
    return out
  } catch (error) {
    checkArguments('mat3.zeros', 'mat3?', out)
    throw error
  }
}

const zerosPlain = (outData: MatData): MatData => {
  if (!(outData.length === 9 && (outData.constructor === Array || isStorage(outData)))) throw misfit()
  outData[0] = 0
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  return outData
}

const zerosTyped = (outData: MatData): MatData => {
  if (!(outData.length === 9 && (outData.constructor === Float32Array || isStorage(outData)))) throw misfit()
  outData[0] = 0
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  return outData
}

/**
 * The identity matrix.
 *
 * @example
 * ```ts
 * import { mat3, transform } from '@shapewise/linalg'
 *
 * console.log(transform.point2d(mat3.identity(), [1, 2])) // => [ 1, 2 ]
 * ```
 */
export function identity(): Mat<3, 3>
export function identity<Out extends Mat<3, 3>>(out: Out): Out
export function identity<Out extends Mat<3, 3>>(out: Out | undefined): Out | Mat<3, 3>
export function identity(out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMat3()
    if (!(out.rows === 3 && out.cols === 3)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) identityPlain(outData)
    else identityTyped(outData)
    return out
  } catch (error) {
    checkArguments('mat3.identity', 'mat3?', out)
    throw error
  }
}

const identityPlain = (outData: MatData): MatData => {
  if (!(outData.length === 9 && (outData.constructor === Array || isStorage(outData)))) throw misfit()
  outData[0] = 1
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 1
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 1
  return outData
}

const identityTyped = (outData: MatData): MatData => {
  if (!(outData.length === 9 && (outData.constructor === Float32Array || isStorage(outData)))) throw misfit()
  outData[0] = 1
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 1
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 1
  return outData
}

/**
 * A copy in a `Float32Array`, whose `data` goes straight to WebGL or WebGPU.
 *
 * @example
 * ```ts
 * import { mat3 } from '@shapewise/linalg'
 *
 * console.log(mat3.toFloat32(mat3.identity()).data.byteLength) // => 36
 * ```
 */
export function toFloat32(a: Mat<3, 3>): Mat32<3, 3>
export function toFloat32(a: AnyMat): AnyMat {
  try {
    if (!(a.rows === 3 && a.cols === 3)) throw misfit()
    const aData = a.data
    return Array.isArray(aData) ? toFloat32Plain(aData) : toFloat32Typed(aData)
  } catch (error) {
    checkArguments('mat3.toFloat32', 'mat3', a)
    throw error
  }
}

const toFloat32Plain = (aData: MatData): AnyMat => {
  if (!(aData.length === 9)) throw misfit()
  const data = new Float32Array(9)
  data[0] = aData[0]
  data[1] = aData[1]
  data[2] = aData[2]
  data[3] = aData[3]
  data[4] = aData[4]
  data[5] = aData[5]
  data[6] = aData[6]
  data[7] = aData[7]
  data[8] = aData[8]
  return { rows: 3, cols: 3, data }
}

const toFloat32Typed = (aData: MatData): AnyMat => {
  if (!(aData.length === 9)) throw misfit()
  const data = new Float32Array(9)
  data[0] = aData[0]
  data[1] = aData[1]
  data[2] = aData[2]
  data[3] = aData[3]
  data[4] = aData[4]
  data[5] = aData[5]
  data[6] = aData[6]
  data[7] = aData[7]
  data[8] = aData[8]
  return { rows: 3, cols: 3, data }
}

/**
 * Reads 9 numbers, column by column, from a packed buffer, from index `offset` on.
 *
 * @throws {@link DimensionError} if they reach past the end of the buffer.
 * @example
 * ```ts
 * import { mat3 } from '@shapewise/linalg'
 *
 * const instances = new Float32Array(100 * 9).fill(1)
 * console.log(mat3.trace(mat3.read(instances, 7 * 9))) // => 3
 * ```
 */
export function read(buffer: ArrayLike<number>, offset: number): Mat<3, 3>
export function read<Out extends Mat<3, 3>>(buffer: ArrayLike<number>, offset: number, out: Out): Out
export function read<Out extends Mat<3, 3>>(
  buffer: ArrayLike<number>,
  offset: number,
  out: Out | undefined,
): Out | Mat<3, 3>
export function read(buffer: ArrayLike<number>, offset: number, out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMat3()
    if (!(out.rows === 3 && out.cols === 3)) throw misfit()
    const outData = out.data
    if (Array.isArray(outData)) readPlain(buffer, offset, outData)
    else readTyped(buffer, offset, outData)
    return out
  } catch (error) {
    checkSpan('mat3.read', buffer, offset, 9)
    checkArguments('mat3.read', 'mat3?', out)
    throw error
  }
}

const readPlain = (buffer: ArrayLike<number>, offset: number, outData: MatData): MatData => {
  if (
    !(
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 9 <= buffer.length &&
      typeof buffer[offset] === 'number' &&
      outData.length === 9 &&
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
  outData[0] = a0
  outData[1] = a1
  outData[2] = a2
  outData[3] = a3
  outData[4] = a4
  outData[5] = a5
  outData[6] = a6
  outData[7] = a7
  outData[8] = a8
  return outData
}

const readTyped = (buffer: ArrayLike<number>, offset: number, outData: MatData): MatData => {
  if (
    !(
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 9 <= buffer.length &&
      typeof buffer[offset] === 'number' &&
      outData.length === 9 &&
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
  outData[0] = a0
  outData[1] = a1
  outData[2] = a2
  outData[3] = a3
  outData[4] = a4
  outData[5] = a5
  outData[6] = a6
  outData[7] = a7
  outData[8] = a8
  return outData
}

/**
 * Writes 9 numbers, column by column, to a packed buffer, from index `offset` on, and returns the buffer.
 *
 * @throws {@link DimensionError} if they reach past the end of the buffer.
 * @example
 * ```ts
 * import { mat3 } from '@shapewise/linalg'
 *
 * const instances = new Float32Array(100 * 9)
 * mat3.write(mat3.identity(), instances, 7 * 9)
 * console.log(instances[7 * 9]) // => 1
 * ```
 */
export function write<Data extends MatData>(a: Mat<3, 3>, buffer: Data, offset: number): Data
export function write(a: AnyMat, buffer: MatData, offset: number): MatData {
  try {
    if (!(a.rows === 3 && a.cols === 3)) throw misfit()
    const aData = a.data
    return Array.isArray(aData) ? writePlain(aData, buffer, offset) : writeTyped(aData, buffer, offset)
  } catch (error) {
    checkStorage('mat3.write', buffer)
    checkSpan('mat3.write', buffer, offset, 9)
    checkArguments('mat3.write', 'mat3', a)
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
  if (
    !(
      aData.length === 9 &&
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 9 <= buffer.length &&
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
  if (
    !(
      aData.length === 9 &&
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 9 <= buffer.length &&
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
  return buffer
}

/**
 * The upper left of a 4x4 transform: its rotation and scale.
 *
 * @example
 * ```ts
 * import { mat3, transform } from '@shapewise/linalg'
 *
 * console.log(mat3.apply(mat3.fromMat4(transform.scaling([2, 3, 4])), [1, 1, 1])) // => [ 2, 3, 4 ]
 * ```
 */
export function fromMat4<Data extends MatData>(a: Mat<4, 4> & StoredIn<Data>): MatIn<Data, 3, 3>
export function fromMat4<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<4, 4> & StoredIn<Data>,
  out: Out,
): Out
export function fromMat4<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<4, 4> & StoredIn<Data>,
  out: Out | undefined,
): Out | MatIn<Data, 3, 3>
export function fromMat4(a: AnyMat, out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMatLike(a.data, 3)
    if (!(a.rows === 4 && a.cols === 4 && out.rows === 3 && out.cols === 3)) throw misfit()
    const aData = a.data
    const outData = out.data
    if (Array.isArray(aData)) fromMat4Plain(aData, outData)
    else fromMat4Typed(aData, outData)
    return out
  } catch (error) {
    checkArguments('mat3.fromMat4', 'mat4,mat3?', a, out)
    throw error
  }
}

const fromMat4Plain = (aData: MatData, outData: MatData): MatData => {
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a8 = aData[8]
  const a9 = aData[9]
  const a10 = aData[10]
  if (!(aData.length === 16 && outData.length === 9 && (outData.constructor === Array || isStorage(outData))))
    throw misfit()
  outData[0] = a0
  outData[1] = a1
  outData[2] = a2
  outData[3] = a4
  outData[4] = a5
  outData[5] = a6
  outData[6] = a8
  outData[7] = a9
  outData[8] = a10
  return outData
}

const fromMat4Typed = (aData: MatData, outData: MatData): MatData => {
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a8 = aData[8]
  const a9 = aData[9]
  const a10 = aData[10]
  if (
    !(
      aData.length === 16 &&
      outData.length === 9 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = a0
  outData[1] = a1
  outData[2] = a2
  outData[3] = a4
  outData[4] = a5
  outData[5] = a6
  outData[6] = a8
  outData[7] = a9
  outData[8] = a10
  return outData
}
