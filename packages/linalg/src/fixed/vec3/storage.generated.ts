// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData, Sized, Vec, VecLike } from '@shapewise/dim'
import { checkArguments, checkSpan, misfit } from '../../core/arguments.js'
import { checkNumber, isStorage } from '../../core/checks.js'
import { newVec3 } from '../../core/small.js'
import { checkStorage } from '../../core/storage.js'
import type { VecOut } from '../../core/types.js'

/**
 * A vector of zeros.
 *
 * @example
 * ```ts
 * import { vec3 } from '@shapewise/linalg'
 *
 * console.log(vec3.zeros()) // => [ 0, 0, 0 ]
 * ```
 */
export function zeros(): Vec<3>
export function zeros<Out extends VecOut<3>>(out: Out): Out
export function zeros<Out extends VecOut<3>>(out: Out | undefined): Out | Vec<3>
export function zeros(out?: MatData): MatData {
  try {
    return out === undefined || Array.isArray(out) ? zerosPlain(out) : zerosTyped(out)
  } catch (error) {
    checkArguments('vec3.zeros', 'vec3?', out)
    throw error
  }
}

const zerosPlain = (out?: MatData): MatData => {
  if (out === undefined) return newVec3(0, 0, 0)
  if (!(out.length === 3 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = 0
  out[1] = 0
  out[2] = 0
  return out
}

const zerosTyped = (out?: MatData): MatData => {
  if (out === undefined) return newVec3(0, 0, 0)
  if (!(out.length === 3 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = 0
  out[1] = 0
  out[2] = 0
  return out
}

/**
 * A vector of these numbers.
 *
 * @throws {@link ArgumentError} if one is not a number.
 * @example
 * ```ts
 * import { vec3 } from '@shapewise/linalg'
 *
 * console.log(vec3.of(1, 6, 3)) // => [ 1, 6, 3 ]
 * ```
 */
export function of(x: number, y: number, z: number): Vec<3> {
  if (typeof x !== 'number') checkNumber('vec3.of', x)
  if (typeof y !== 'number') checkNumber('vec3.of', y)
  if (typeof z !== 'number') checkNumber('vec3.of', z)
  return newVec3(x, y, z)
}

/**
 * Writes all the elements of `target`, in place, and returns it.
 *
 * @example
 * ```ts
 * import { vec3 } from '@shapewise/linalg'
 *
 * const v = vec3.zeros()
 * vec3.set(v, 1, 6, 3)
 * console.log(v) // => [ 1, 6, 3 ]
 * ```
 */
export function set<Target extends VecOut<3>>(target: Target, x: number, y: number, z: number): Target
export function set(target: MatData, x: number, y: number, z: number): MatData {
  try {
    if (!(typeof x === 'number' && typeof y === 'number' && typeof z === 'number')) throw misfit()
    return Array.isArray(target) ? setPlain(target, x, y, z) : setTyped(target, x, y, z)
  } catch (error) {
    checkStorage('vec3.set', target)
    checkArguments('vec3.set', 'vec3,number,number,number', target, x, y, z)
    throw error
  }
}

const setPlain = (target: MatData, x: number, y: number, z: number): MatData => {
  if (!(target.length === 3 && (target.constructor === Array || isStorage(target)))) throw misfit()
  target[0] = x
  target[1] = y
  target[2] = z
  return target
}

const setTyped = (target: MatData, x: number, y: number, z: number): MatData => {
  if (!(target.length === 3 && (target.constructor === Float32Array || isStorage(target)))) throw misfit()
  target[0] = x
  target[1] = y
  target[2] = z
  return target
}

/**
 * A copy in a `Float32Array` that keeps its length in its type.
 *
 * @example
 * ```ts
 * import { vec3 } from '@shapewise/linalg'
 *
 * console.log(vec3.toFloat32([1, 6, 3])) // => Float32Array(3) [ 1, 6, 3 ]
 * ```
 */
export function toFloat32(a: VecLike<3>): Sized<Float32Array<ArrayBuffer>, 3>
export function toFloat32(a: ArrayLike<number>): Float32Array {
  try {
    return Array.isArray(a) ? toFloat32Plain(a) : toFloat32Typed(a)
  } catch (error) {
    checkArguments('vec3.toFloat32', 'vec3', a)
    throw error
  }
}

const toFloat32Plain = (a: ArrayLike<number>): Float32Array => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  if (!(a.length === 3 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const result = new Float32Array(3)
  result[0] = a0
  result[1] = a1
  result[2] = a2
  return result
}

const toFloat32Typed = (a: ArrayLike<number>): Float32Array => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  if (!(a.length === 3 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const result = new Float32Array(3)
  result[0] = a0
  result[1] = a1
  result[2] = a2
  return result
}

/**
 * Reads 3 numbers from a packed buffer, from index `offset` on.
 *
 * @throws {@link DimensionError} if they reach past the end of the buffer.
 * @example
 * ```ts
 * import { vec3 } from '@shapewise/linalg'
 *
 * const buffer = Float32Array.of(0, 1, 2, 3, 4, 5)
 * console.log(vec3.read(buffer, 2)) // => [ 2, 3, 4 ]
 * ```
 */
export function read(buffer: ArrayLike<number>, offset: number): Vec<3>
export function read<Out extends VecOut<3>>(buffer: ArrayLike<number>, offset: number, out: Out): Out
export function read<Out extends VecOut<3>>(
  buffer: ArrayLike<number>,
  offset: number,
  out: Out | undefined,
): Out | Vec<3>
export function read(buffer: ArrayLike<number>, offset: number, out?: MatData): MatData {
  try {
    return Array.isArray(buffer) ? readPlain(buffer, offset, out) : readTyped(buffer, offset, out)
  } catch (error) {
    checkSpan('vec3.read', buffer, offset, 3)
    checkArguments('vec3.read', 'vec3?', out)
    throw error
  }
}

const readPlain = (buffer: ArrayLike<number>, offset: number, out?: MatData): MatData => {
  if (
    !(
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 3 <= buffer.length &&
      typeof buffer[offset] === 'number'
    )
  )
    throw misfit()
  const x = buffer[offset]
  const y = buffer[offset + 1]
  const z = buffer[offset + 2]
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

const readTyped = (buffer: ArrayLike<number>, offset: number, out?: MatData): MatData => {
  if (
    !(
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 3 <= buffer.length &&
      typeof buffer[offset] === 'number'
    )
  )
    throw misfit()
  const x = buffer[offset]
  const y = buffer[offset + 1]
  const z = buffer[offset + 2]
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

/**
 * Writes 3 numbers to a packed buffer, from index `offset` on, and returns the buffer.
 *
 * @throws {@link DimensionError} if they reach past the end of the buffer.
 * @example
 * ```ts
 * import { vec3 } from '@shapewise/linalg'
 *
 * const buffer = vec3.write([1, 6, 3], new Float32Array(8), 4)
 * console.log([...buffer.subarray(4, 7)]) // => [ 1, 6, 3 ]
 * ```
 */
export function write<Data extends MatData>(a: VecLike<3>, buffer: Data, offset: number): Data
export function write(a: ArrayLike<number>, buffer: MatData, offset: number): MatData {
  try {
    return Array.isArray(a) ? writePlain(a, buffer, offset) : writeTyped(a, buffer, offset)
  } catch (error) {
    checkStorage('vec3.write', buffer)
    checkSpan('vec3.write', buffer, offset, 3)
    checkArguments('vec3.write', 'vec3', a)
    throw error
  }
}

const writePlain = (a: ArrayLike<number>, buffer: MatData, offset: number): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  if (
    !(
      a.length === 3 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 3 <= buffer.length &&
      (buffer.constructor === Array || isStorage(buffer))
    )
  )
    throw misfit()
  buffer[offset] = a0
  buffer[offset + 1] = a1
  buffer[offset + 2] = a2
  return buffer
}

const writeTyped = (a: ArrayLike<number>, buffer: MatData, offset: number): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  if (
    !(
      a.length === 3 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 3 <= buffer.length &&
      (buffer.constructor === Float32Array || isStorage(buffer))
    )
  )
    throw misfit()
  buffer[offset] = a0
  buffer[offset + 1] = a1
  buffer[offset + 2] = a2
  return buffer
}
