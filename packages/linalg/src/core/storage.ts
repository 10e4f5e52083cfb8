// Where results go. A new vector is a plain array. A new matrix is a plain array while it is small and a
// `Float64Array` above that, unless its first operand was in a `Float32Array`.
import { type AnyMat, ArgumentError, DimensionError, type MatData } from '@shapewise/dim'
import { lengthOf } from '@shapewise/dim/internal'
import { TooLargeError } from '@shapewise/kernels'
import { MAX_BYTES } from '@shapewise/kernels/internal'
import { checkLength, checkShape, isStorage, tagOf } from './checks.js'
import { copyStrided } from './ranges.generated.js'

/** Up to this many elements, a plain array is far quicker to allocate than a typed one. */
export const SMALL = 64

/** Fewer elements than this are copied one by one in less time than it takes to call `set`. */
const FEW = 32

/** V8 keeps a longer plain array as a hash table, and may crash on it instead of throwing. */
const MAX_VECTOR_LENGTH = 2 ** 25

/** A plain array of zeros. */
export function newVector(operation: string, length: number): number[] {
  // The commonest lengths are literals, which are the quickest arrays to make.
  if (length === 3) return [0, 0, 0]
  if (length === 4) return [0, 0, 0, 0]
  return length === 16 ? [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] : newAnyVector(operation, length)
}

// The engine stores an array of whole numbers in a form of its own, and converts it when a fraction is first written.
// The zeros below begin as fractions, so they and their copies are in the right form already.

function newAnyVector(operation: string, length: number): number[] {
  let zeros: number[]
  if (length === 2) zeros = [0.5, 0]
  else if (length === 5) zeros = [0.5, 0, 0, 0, 0]
  else if (length === 6) zeros = [0.5, 0, 0, 0, 0, 0]
  else if (length === 7) zeros = [0.5, 0, 0, 0, 0, 0, 0]
  else if (length === 8) zeros = [0.5, 0, 0, 0, 0, 0, 0, 0]
  else if (length === 9) zeros = [0.5, 0, 0, 0, 0, 0, 0, 0, 0]
  else return copyOfZeros(operation, length)
  zeros[0] = 0
  return zeros
}

/** A vector of up to this many zeros is cut from a ready one, which is quicker than filling it. */
const READY = 1024

let readyZeros: number[] | undefined

function copyOfZeros(operation: string, length: number): number[] {
  if (length > MAX_VECTOR_LENGTH) throw new DimensionError(operation, 'a length up to 2^25', length)
  readyZeros ??= Array.from({ length: READY }, () => 0.5).fill(0)
  const zeros = readyZeros.slice(0, length)
  if (length <= READY) return zeros
  zeros.length = length
  return zeros.fill(0, READY)
}

/** Whether `data` is a `Float32Array`, from any realm. */
export function isFloat32(data: unknown): data is Float32Array {
  return !Array.isArray(data) && tagOf(data) === 'Float32Array'
}

/** Zeros for a new matrix: in a `Float32Array` where `single` is set. */
export function newData(operation: string, length: number, single: boolean): MatData {
  return !single && length <= SMALL ? newVector(operation, length) : newFloats(operation, length, single)
}

/** Zeros in a `Float64Array`, or in a `Float32Array` where `single` is set. */
export function newFloats(operation: string, length: number, single: boolean): Float32Array | Float64Array {
  const bytes = length * (single ? 4 : 8)
  try {
    if (bytes <= MAX_BYTES) return single ? new Float32Array(length) : new Float64Array(length)
  } catch {
    // The platform refused less than our limit, which is reported in the same way.
  }
  throw new TooLargeError(operation, bytes, MAX_BYTES)
}

/** Checks that results can be written to `data`. */
export function checkStorage(operation: string, data: unknown): void {
  if (!isStorage(data)) throw new ArgumentError(operation, 'an array of floats to write to', data)
}

/** The caller's `out`, checked, or else a new vector of zeros. */
export function vectorResult(operation: string, length: number, out: MatData | undefined): MatData {
  if (out === undefined) return newVector(operation, length)
  if (Array.isArray(out) && out.length === length) return out
  checkStorage(operation, out)
  checkLength(operation, out, length)
  return out
}

/** The caller's `out`, checked, or else a new matrix of zeros that is stored as `like` is. */
export function matrixResult(
  operation: string,
  rows: number,
  cols: number,
  like?: AnyMat,
  out?: AnyMat,
): AnyMat {
  if (out === undefined) return { rows, cols, data: newData(operation, rows * cols, isFloat32(like?.data)) }
  checkShape(operation, out, rows, cols)
  checkStorage(operation, out.data)
  return out
}

/** Whether writing to one could change the other: the same array, or two views of one buffer. */
export function mayOverlap(a: object, b: object): boolean {
  return a === b || (ArrayBuffer.isView(a) && ArrayBuffer.isView(b) && a.buffer === b.buffer)
}

/** Copies all of `from` to the start of `to`. */
export function copyInto(from: ArrayLike<number>, to: MatData): void {
  if (Array.isArray(to)) copyStrided(from, 0, 1, lengthOf(from) as number, to, 0, 1)
  else if (Array.isArray(from) && from.length < FEW) for (let i = 0; i < from.length; i++) to[i] = from[i]
  else to.set(from)
}

/** A new plain array of `count` elements of `a`, which begin at `start` and are `step` apart. */
export function gather(
  operation: string,
  a: ArrayLike<number>,
  start: number,
  count: number,
  step = 1,
): number[] {
  const result = newVector(operation, count)
  copyStrided(a, start, step, count, result, 0, 1)
  return result
}
