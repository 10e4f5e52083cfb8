// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, Mat, Mat32, MatData } from '@shapewise/dim'
import { checkShape } from '../../core/checks.js'
import { checkMatrixOut, checkSpan, isFloatArray, newFloat32Like, newMat3 } from '../../core/small.js'
import { checkStorage } from '../../core/storage.js'
import type { MatIn, StoredIn } from '../../core/types.js'

/** A matrix of zeros. */
export function zeros(): Mat<3, 3>
export function zeros<Out extends Mat<3, 3>>(out: Out): Out
export function zeros<Out extends Mat<3, 3>>(out: Out | undefined): Out | Mat<3, 3>
export function zeros(out?: AnyMat): AnyMat {
  try {
    return out !== undefined && ArrayBuffer.isView(out.data) ? zerosTyped(out) : zerosPlain(out)
  } catch (error) {
    checkZerosArguments(out)
    throw error
  }
}

const zerosPlain = (out = newMat3()): AnyMat => {
  const outData = out.data
  if (!(out.rows === 3 && out.cols === 3 && outData.length === 9 && isFloatArray(outData)))
    checkZerosArguments(out)
  outData[0] = 0
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  return out
}

const zerosTyped = (out = newMat3()): AnyMat => {
  const outData = out.data
  if (!(out.rows === 3 && out.cols === 3 && outData.length === 9 && isFloatArray(outData)))
    checkZerosArguments(out)
  outData[0] = 0
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 0
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 0
  return out
}

function checkZerosArguments(out?: AnyMat): void {
  checkMatrixOut('mat3.zeros', out, 3)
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
    return out !== undefined && ArrayBuffer.isView(out.data) ? identityTyped(out) : identityPlain(out)
  } catch (error) {
    checkIdentityArguments(out)
    throw error
  }
}

const identityPlain = (out = newMat3()): AnyMat => {
  const outData = out.data
  if (!(out.rows === 3 && out.cols === 3 && outData.length === 9 && isFloatArray(outData)))
    checkIdentityArguments(out)
  outData[0] = 1
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 1
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 1
  return out
}

const identityTyped = (out = newMat3()): AnyMat => {
  const outData = out.data
  if (!(out.rows === 3 && out.cols === 3 && outData.length === 9 && isFloatArray(outData)))
    checkIdentityArguments(out)
  outData[0] = 1
  outData[1] = 0
  outData[2] = 0
  outData[3] = 0
  outData[4] = 1
  outData[5] = 0
  outData[6] = 0
  outData[7] = 0
  outData[8] = 1
  return out
}

function checkIdentityArguments(out?: AnyMat): void {
  checkMatrixOut('mat3.identity', out, 3)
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
    return ArrayBuffer.isView(a.data) ? toFloat32Typed(a) : toFloat32Plain(a)
  } catch (error) {
    checkToFloat32Arguments(a)
    throw error
  }
}

const toFloat32Plain = (a: AnyMat): AnyMat => {
  const aData = a.data
  if (!(a.rows === 3 && a.cols === 3 && aData.length === 9)) checkToFloat32Arguments(a)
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

const toFloat32Typed = (a: AnyMat): AnyMat => {
  const aData = a.data
  if (!(a.rows === 3 && a.cols === 3 && aData.length === 9)) checkToFloat32Arguments(a)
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

function checkToFloat32Arguments(a: AnyMat): void {
  checkShape('mat3.toFloat32', a, 3, 3)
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
    return out !== undefined && ArrayBuffer.isView(out.data)
      ? readTyped(buffer, offset, out)
      : readPlain(buffer, offset, out)
  } catch (error) {
    checkReadArguments(buffer, offset, out)
    throw error
  }
}

const readPlain = (buffer: ArrayLike<number>, offset: number, out = newMat3()): AnyMat => {
  const outData = out.data
  if (
    !(
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 9 <= buffer.length &&
      typeof buffer[offset] === 'number' &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkReadArguments(buffer, offset, out)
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
  return out
}

const readTyped = (buffer: ArrayLike<number>, offset: number, out = newMat3()): AnyMat => {
  const outData = out.data
  if (
    !(
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 9 <= buffer.length &&
      typeof buffer[offset] === 'number' &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkReadArguments(buffer, offset, out)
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
  return out
}

function checkReadArguments(buffer: ArrayLike<number>, offset: number, out?: AnyMat): void {
  checkSpan('mat3.read', buffer, offset, 9)
  checkMatrixOut('mat3.read', out, 3)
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
    return ArrayBuffer.isView(a.data) ? writeTyped(a, buffer, offset) : writePlain(a, buffer, offset)
  } catch (error) {
    checkWriteArguments(a, buffer, offset)
    throw error
  }
}

const writePlain = (a: AnyMat, buffer: MatData, offset: number): MatData => {
  const aData = a.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 9 <= buffer.length &&
      isFloatArray(buffer)
    )
  )
    checkWriteArguments(a, buffer, offset)
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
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

const writeTyped = (a: AnyMat, buffer: MatData, offset: number): MatData => {
  const aData = a.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 9 <= buffer.length &&
      isFloatArray(buffer)
    )
  )
    checkWriteArguments(a, buffer, offset)
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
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

function checkWriteArguments(a: AnyMat, buffer: MatData, offset: number): void {
  checkShape('mat3.write', a, 3, 3)
  checkStorage('mat3.write', buffer)
  checkSpan('mat3.write', buffer, offset, 9)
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
    return ArrayBuffer.isView(a.data) ? fromMat4Typed(a, out) : fromMat4Plain(a, out)
  } catch (error) {
    checkFromMat4Arguments(a, out)
    throw error
  }
}

const fromMat4Plain = (a: AnyMat, out = newMat3()): AnyMat => {
  const aData = a.data
  const outData = out.data
  if (
    !(
      a.rows === 4 &&
      a.cols === 4 &&
      aData.length === 16 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkFromMat4Arguments(a, out)
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a8 = aData[8]
  const a9 = aData[9]
  const a10 = aData[10]
  outData[0] = a0
  outData[1] = a1
  outData[2] = a2
  outData[3] = a4
  outData[4] = a5
  outData[5] = a6
  outData[6] = a8
  outData[7] = a9
  outData[8] = a10
  return out
}

const fromMat4Typed = (a: AnyMat, out = newFloat32Like(a.data, 3) ?? newMat3()): AnyMat => {
  const aData = a.data
  const outData = out.data
  if (
    !(
      a.rows === 4 &&
      a.cols === 4 &&
      aData.length === 16 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkFromMat4Arguments(a, out)
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a8 = aData[8]
  const a9 = aData[9]
  const a10 = aData[10]
  outData[0] = a0
  outData[1] = a1
  outData[2] = a2
  outData[3] = a4
  outData[4] = a5
  outData[5] = a6
  outData[6] = a8
  outData[7] = a9
  outData[8] = a10
  return out
}

function checkFromMat4Arguments(a: AnyMat, out?: AnyMat): void {
  checkShape('mat3.fromMat4', a, 4, 4)
  checkMatrixOut('mat3.fromMat4', out, 3)
}
