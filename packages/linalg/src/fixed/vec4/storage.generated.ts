// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData, Sized, Vec, VecLike } from '@shapewise/dim'
import { checkArguments, checkSpan, misfit } from '../../core/arguments.js'
import { checkNumber, isStorage } from '../../core/checks.js'
import { newVec4 } from '../../core/small.js'
import { checkStorage } from '../../core/storage.js'
import type { VecOut } from '../../core/types.js'

/**
 * A vector of zeros.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.zeros()) // => [ 0, 0, 0, 0 ]
 * ```
 */
export function zeros(): Vec<4>
export function zeros<Out extends VecOut<4>>(out: Out): Out
export function zeros<Out extends VecOut<4>>(out: Out | undefined): Out | Vec<4>
export function zeros(out?: MatData): MatData {
  try {
    return out === undefined || Array.isArray(out) ? zerosPlain(out) : zerosTyped(out)
  } catch (error) {
    checkArguments('vec4.zeros', 'vec4?', out)
    throw error
  }
}

const zerosPlain = (out?: MatData): MatData => {
  if (out === undefined) return newVec4(0, 0, 0, 0)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = 0
  out[1] = 0
  out[2] = 0
  out[3] = 0
  return out
}

const zerosTyped = (out?: MatData): MatData => {
  if (out === undefined) return newVec4(0, 0, 0, 0)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = 0
  out[1] = 0
  out[2] = 0
  out[3] = 0
  return out
}

/**
 * A vector of these numbers.
 *
 * @throws {@link ArgumentError} if one is not a number.
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.of(1, 6, 3, 8)) // => [ 1, 6, 3, 8 ]
 * ```
 */
export function of(x: number, y: number, z: number, w: number): Vec<4> {
  if (typeof x !== 'number') checkNumber('vec4.of', x)
  if (typeof y !== 'number') checkNumber('vec4.of', y)
  if (typeof z !== 'number') checkNumber('vec4.of', z)
  if (typeof w !== 'number') checkNumber('vec4.of', w)
  return newVec4(x, y, z, w)
}

/**
 * Writes all the elements of `target`, in place, and returns it.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * const v = vec4.zeros()
 * vec4.set(v, 1, 6, 3, 8)
 * console.log(v) // => [ 1, 6, 3, 8 ]
 * ```
 */
export function set<Target extends VecOut<4>>(
  target: Target,
  x: number,
  y: number,
  z: number,
  w: number,
): Target
export function set(target: MatData, x: number, y: number, z: number, w: number): MatData {
  try {
    if (!(typeof x === 'number' && typeof y === 'number' && typeof z === 'number' && typeof w === 'number'))
      throw misfit()
    return Array.isArray(target) ? setPlain(target, x, y, z, w) : setTyped(target, x, y, z, w)
  } catch (error) {
    checkStorage('vec4.set', target)
    checkArguments('vec4.set', 'vec4,number,number,number,number', target, x, y, z, w)
    throw error
  }
}

const setPlain = (target: MatData, x: number, y: number, z: number, w: number): MatData => {
  if (!(target.length === 4 && (target.constructor === Array || isStorage(target)))) throw misfit()
  target[0] = x
  target[1] = y
  target[2] = z
  target[3] = w
  return target
}

const setTyped = (target: MatData, x: number, y: number, z: number, w: number): MatData => {
  if (!(target.length === 4 && (target.constructor === Float32Array || isStorage(target)))) throw misfit()
  target[0] = x
  target[1] = y
  target[2] = z
  target[3] = w
  return target
}

/**
 * A copy in a `Float32Array` that keeps its length in its type.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.toFloat32([1, 6, 3, 8])) // => Float32Array(4) [ 1, 6, 3, 8 ]
 * ```
 */
export function toFloat32(a: VecLike<4>): Sized<Float32Array<ArrayBuffer>, 4>
export function toFloat32(a: ArrayLike<number>): Float32Array {
  try {
    return Array.isArray(a) ? toFloat32Plain(a) : toFloat32Typed(a)
  } catch (error) {
    checkArguments('vec4.toFloat32', 'vec4', a)
    throw error
  }
}

const toFloat32Plain = (a: ArrayLike<number>): Float32Array => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const result = new Float32Array(4)
  result[0] = a0
  result[1] = a1
  result[2] = a2
  result[3] = a3
  return result
}

const toFloat32Typed = (a: ArrayLike<number>): Float32Array => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const result = new Float32Array(4)
  result[0] = a0
  result[1] = a1
  result[2] = a2
  result[3] = a3
  return result
}

/**
 * Reads 4 numbers from a packed buffer, from index `offset` on.
 *
 * @throws {@link DimensionError} if they reach past the end of the buffer.
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * const buffer = Float32Array.of(0, 1, 2, 3, 4, 5)
 * console.log(vec4.read(buffer, 2)) // => [ 2, 3, 4, 5 ]
 * ```
 */
export function read(buffer: ArrayLike<number>, offset: number): Vec<4>
export function read<Out extends VecOut<4>>(buffer: ArrayLike<number>, offset: number, out: Out): Out
export function read<Out extends VecOut<4>>(
  buffer: ArrayLike<number>,
  offset: number,
  out: Out | undefined,
): Out | Vec<4>
export function read(buffer: ArrayLike<number>, offset: number, out?: MatData): MatData {
  try {
    return Array.isArray(buffer) ? readPlain(buffer, offset, out) : readTyped(buffer, offset, out)
  } catch (error) {
    checkSpan('vec4.read', buffer, offset, 4)
    checkArguments('vec4.read', 'vec4?', out)
    throw error
  }
}

const readPlain = (buffer: ArrayLike<number>, offset: number, out?: MatData): MatData => {
  if (
    !(
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 4 <= buffer.length &&
      typeof buffer[offset] === 'number'
    )
  )
    throw misfit()
  const x = buffer[offset]
  const y = buffer[offset + 1]
  const z = buffer[offset + 2]
  const w = buffer[offset + 3]
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const readTyped = (buffer: ArrayLike<number>, offset: number, out?: MatData): MatData => {
  if (
    !(
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 4 <= buffer.length &&
      typeof buffer[offset] === 'number'
    )
  )
    throw misfit()
  const x = buffer[offset]
  const y = buffer[offset + 1]
  const z = buffer[offset + 2]
  const w = buffer[offset + 3]
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

/**
 * Writes 4 numbers to a packed buffer, from index `offset` on, and returns the buffer.
 *
 * @throws {@link DimensionError} if they reach past the end of the buffer.
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * const buffer = vec4.write([1, 6, 3, 8], new Float32Array(8), 4)
 * console.log([...buffer.subarray(4, 8)]) // => [ 1, 6, 3, 8 ]
 * ```
 */
export function write<Data extends MatData>(a: VecLike<4>, buffer: Data, offset: number): Data
export function write(a: ArrayLike<number>, buffer: MatData, offset: number): MatData {
  try {
    return Array.isArray(a) ? writePlain(a, buffer, offset) : writeTyped(a, buffer, offset)
  } catch (error) {
    checkStorage('vec4.write', buffer)
    checkSpan('vec4.write', buffer, offset, 4)
    checkArguments('vec4.write', 'vec4', a)
    throw error
  }
}

const writePlain = (a: ArrayLike<number>, buffer: MatData, offset: number): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 4 <= buffer.length &&
      (buffer.constructor === Array || isStorage(buffer))
    )
  )
    throw misfit()
  buffer[offset] = a0
  buffer[offset + 1] = a1
  buffer[offset + 2] = a2
  buffer[offset + 3] = a3
  return buffer
}

const writeTyped = (a: ArrayLike<number>, buffer: MatData, offset: number): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 4 <= buffer.length &&
      (buffer.constructor === Float32Array || isStorage(buffer))
    )
  )
    throw misfit()
  buffer[offset] = a0
  buffer[offset + 1] = a1
  buffer[offset + 2] = a2
  buffer[offset + 3] = a3
  return buffer
}
