// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData, Sized, Vec, VecLike } from '@shapewise/dim'
import { checkArguments, checkSpan, misfit } from '../../core/arguments.js'
import { checkNumber, isStorage } from '../../core/checks.js'
import { newVec2 } from '../../core/small.js'
import { checkStorage } from '../../core/storage.js'
import type { VecOut } from '../../core/types.js'

/**
 * A vector of zeros.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.zeros()) // => [ 0, 0 ]
 * ```
 */
export function zeros(): Vec<2>
export function zeros<Out extends VecOut<2>>(out: Out): Out
export function zeros<Out extends VecOut<2>>(out: Out | undefined): Out | Vec<2>
export function zeros(out?: MatData): MatData {
  try {
    return out === undefined || Array.isArray(out) ? zerosPlain(out) : zerosTyped(out)
  } catch (error) {
    checkArguments('vec2.zeros', 'vec2?', out)
    throw error
  }
}

const zerosPlain = (out?: MatData): MatData => {
  if (out === undefined) return newVec2(0, 0)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = 0
  out[1] = 0
  return out
}

const zerosTyped = (out?: MatData): MatData => {
  if (out === undefined) return newVec2(0, 0)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = 0
  out[1] = 0
  return out
}

/**
 * A vector of these numbers.
 *
 * @throws {@link ArgumentError} if one is not a number.
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.of(1, 6)) // => [ 1, 6 ]
 * ```
 */
export function of(x: number, y: number): Vec<2> {
  if (typeof x !== 'number') checkNumber('vec2.of', x)
  if (typeof y !== 'number') checkNumber('vec2.of', y)
  return newVec2(x, y)
}

/**
 * Writes all the elements of `target`, in place, and returns it.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * const v = vec2.zeros()
 * vec2.set(v, 1, 6)
 * console.log(v) // => [ 1, 6 ]
 * ```
 */
export function set<Target extends VecOut<2>>(target: Target, x: number, y: number): Target
export function set(target: MatData, x: number, y: number): MatData {
  try {
    if (!(typeof x === 'number' && typeof y === 'number')) throw misfit()
    return Array.isArray(target) ? setPlain(target, x, y) : setTyped(target, x, y)
  } catch (error) {
    checkStorage('vec2.set', target)
    checkArguments('vec2.set', 'vec2,number,number', target, x, y)
    throw error
  }
}

const setPlain = (target: MatData, x: number, y: number): MatData => {
  if (!(target.length === 2 && (target.constructor === Array || isStorage(target)))) throw misfit()
  target[0] = x
  target[1] = y
  return target
}

const setTyped = (target: MatData, x: number, y: number): MatData => {
  if (!(target.length === 2 && (target.constructor === Float32Array || isStorage(target)))) throw misfit()
  target[0] = x
  target[1] = y
  return target
}

/**
 * A copy in a `Float32Array` that keeps its length in its type.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.toFloat32([1, 6])) // => Float32Array(2) [ 1, 6 ]
 * ```
 */
export function toFloat32(a: VecLike<2>): Sized<Float32Array<ArrayBuffer>, 2>
export function toFloat32(a: ArrayLike<number>): Float32Array {
  try {
    return Array.isArray(a) ? toFloat32Plain(a) : toFloat32Typed(a)
  } catch (error) {
    checkArguments('vec2.toFloat32', 'vec2', a)
    throw error
  }
}

const toFloat32Plain = (a: ArrayLike<number>): Float32Array => {
  const a0 = a[0]
  const a1 = a[1]
  if (!(a.length === 2 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const result = new Float32Array(2)
  result[0] = a0
  result[1] = a1
  return result
}

const toFloat32Typed = (a: ArrayLike<number>): Float32Array => {
  const a0 = a[0]
  const a1 = a[1]
  if (!(a.length === 2 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const result = new Float32Array(2)
  result[0] = a0
  result[1] = a1
  return result
}

/**
 * Reads 2 numbers from a packed buffer, from index `offset` on.
 *
 * @throws {@link DimensionError} if they reach past the end of the buffer.
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * const buffer = Float32Array.of(0, 1, 2, 3, 4, 5)
 * console.log(vec2.read(buffer, 2)) // => [ 2, 3 ]
 * ```
 */
export function read(buffer: ArrayLike<number>, offset: number): Vec<2>
export function read<Out extends VecOut<2>>(buffer: ArrayLike<number>, offset: number, out: Out): Out
export function read<Out extends VecOut<2>>(
  buffer: ArrayLike<number>,
  offset: number,
  out: Out | undefined,
): Out | Vec<2>
export function read(buffer: ArrayLike<number>, offset: number, out?: MatData): MatData {
  try {
    return Array.isArray(buffer) ? readPlain(buffer, offset, out) : readTyped(buffer, offset, out)
  } catch (error) {
    checkSpan('vec2.read', buffer, offset, 2)
    checkArguments('vec2.read', 'vec2?', out)
    throw error
  }
}

const readPlain = (buffer: ArrayLike<number>, offset: number, out?: MatData): MatData => {
  if (
    !(
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 2 <= buffer.length &&
      typeof buffer[offset] === 'number'
    )
  )
    throw misfit()
  const x = buffer[offset]
  const y = buffer[offset + 1]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

const readTyped = (buffer: ArrayLike<number>, offset: number, out?: MatData): MatData => {
  if (
    !(
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 2 <= buffer.length &&
      typeof buffer[offset] === 'number'
    )
  )
    throw misfit()
  const x = buffer[offset]
  const y = buffer[offset + 1]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

/**
 * Writes 2 numbers to a packed buffer, from index `offset` on, and returns the buffer.
 *
 * @throws {@link DimensionError} if they reach past the end of the buffer.
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * const buffer = vec2.write([1, 6], new Float32Array(8), 4)
 * console.log([...buffer.subarray(4, 6)]) // => [ 1, 6 ]
 * ```
 */
export function write<Data extends MatData>(a: VecLike<2>, buffer: Data, offset: number): Data
export function write(a: ArrayLike<number>, buffer: MatData, offset: number): MatData {
  try {
    return Array.isArray(a) ? writePlain(a, buffer, offset) : writeTyped(a, buffer, offset)
  } catch (error) {
    checkStorage('vec2.write', buffer)
    checkSpan('vec2.write', buffer, offset, 2)
    checkArguments('vec2.write', 'vec2', a)
    throw error
  }
}

const writePlain = (a: ArrayLike<number>, buffer: MatData, offset: number): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 2 <= buffer.length &&
      (buffer.constructor === Array || isStorage(buffer))
    )
  )
    throw misfit()
  buffer[offset] = a0
  buffer[offset + 1] = a1
  return buffer
}

const writeTyped = (a: ArrayLike<number>, buffer: MatData, offset: number): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      Number.isInteger(offset) &&
      offset >= 0 &&
      offset + 2 <= buffer.length &&
      (buffer.constructor === Float32Array || isStorage(buffer))
    )
  )
    throw misfit()
  buffer[offset] = a0
  buffer[offset + 1] = a1
  return buffer
}
