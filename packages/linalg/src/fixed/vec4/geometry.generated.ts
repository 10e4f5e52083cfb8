// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData, Vec, VecLike } from '@shapewise/dim'
import { checkArguments, misfit } from '../../core/arguments.js'
import { isStorage } from '../../core/checks.js'
import { euclideanNorm, isSafeSquare } from '../../core/numbers.js'
import { isModerate, newVec4 } from '../../core/small.js'
import type { VecOut } from '../../core/types.js'
import { tryUnit, unit } from '../../core/unit.js'

/**
 * The dot product.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.dot([3, 4, 0, 0], [1, 6, 3, 8])) // => 27
 * ```
 */
export function dot(a: VecLike<4>, b: VecLike<4>): number
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  try {
    return Array.isArray(a) ? +dotPlain(a, b) : +dotTyped(a, b)
  } catch (error) {
    checkArguments('vec4.dot', 'vec4,vec4', a, b)
    throw error
  }
}

const dotPlain = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  const b3 = b[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 4 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  return a0 * b0 + a1 * b1 + a2 * b2 + a3 * b3
}

const dotTyped = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  const b3 = b[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 4 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  return a0 * b0 + a1 * b1 + a2 * b2 + a3 * b3
}

/**
 * The Euclidean length (magnitude), with no overflow or underflow on the way.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.norm([3, 4, 0, 0])) // => 5
 * ```
 */
export function norm(a: VecLike<4>): number
export function norm(a: ArrayLike<number>): number {
  try {
    return Array.isArray(a) ? +normPlain(a) : +normTyped(a)
  } catch (error) {
    checkArguments('vec4.norm', 'vec4', a)
    throw error
  }
}

const normPlain = (a: ArrayLike<number>): number => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const squares = a0 * a0 + a1 * a1 + a2 * a2 + a3 * a3
  return isSafeSquare(squares) ? Math.sqrt(squares) : +euclideanNorm(a, squares)
}

const normTyped = (a: ArrayLike<number>): number => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const squares = a0 * a0 + a1 * a1 + a2 * a2 + a3 * a3
  return isSafeSquare(squares) ? Math.sqrt(squares) : +euclideanNorm(a, squares)
}

/** The square of {@link norm}. */
export function normSquared(a: VecLike<4>): number
export function normSquared(a: ArrayLike<number>): number {
  try {
    return Array.isArray(a) ? +normSquaredPlain(a) : +normSquaredTyped(a)
  } catch (error) {
    checkArguments('vec4.normSquared', 'vec4', a)
    throw error
  }
}

const normSquaredPlain = (a: ArrayLike<number>): number => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  return a0 * a0 + a1 * a1 + a2 * a2 + a3 * a3
}

const normSquaredTyped = (a: ArrayLike<number>): number => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  return a0 * a0 + a1 * a1 + a2 * a2 + a3 * a3
}

/**
 * The Euclidean distance between two points, with no overflow or underflow on the way.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.distance([1, 1, 1, 1], [4, 5, 1, 1])) // => 5
 * ```
 */
export function distance(a: VecLike<4>, b: VecLike<4>): number
export function distance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  try {
    return Array.isArray(a) ? +distancePlain(a, b) : +distanceTyped(a, b)
  } catch (error) {
    checkArguments('vec4.distance', 'vec4,vec4', a, b)
    throw error
  }
}

const distancePlain = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  const b3 = b[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 4 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const squares =
    (a0 - b0) * (a0 - b0) + (a1 - b1) * (a1 - b1) + (a2 - b2) * (a2 - b2) + (a3 - b3) * (a3 - b3)
  return isSafeSquare(squares)
    ? Math.sqrt(squares)
    : +euclideanNorm(Array.of(a0 - b0, a1 - b1, a2 - b2, a3 - b3), squares)
}

const distanceTyped = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  const b3 = b[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 4 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const squares =
    (a0 - b0) * (a0 - b0) + (a1 - b1) * (a1 - b1) + (a2 - b2) * (a2 - b2) + (a3 - b3) * (a3 - b3)
  return isSafeSquare(squares)
    ? Math.sqrt(squares)
    : +euclideanNorm(Array.of(a0 - b0, a1 - b1, a2 - b2, a3 - b3), squares)
}

/** The square of {@link distance}. */
export function distanceSquared(a: VecLike<4>, b: VecLike<4>): number
export function distanceSquared(a: ArrayLike<number>, b: ArrayLike<number>): number {
  try {
    return Array.isArray(a) ? +distanceSquaredPlain(a, b) : +distanceSquaredTyped(a, b)
  } catch (error) {
    checkArguments('vec4.distanceSquared', 'vec4,vec4', a, b)
    throw error
  }
}

const distanceSquaredPlain = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  const b3 = b[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 4 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  return (a0 - b0) * (a0 - b0) + (a1 - b1) * (a1 - b1) + (a2 - b2) * (a2 - b2) + (a3 - b3) * (a3 - b3)
}

const distanceSquaredTyped = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  const b3 = b[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 4 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  return (a0 - b0) * (a0 - b0) + (a1 - b1) * (a1 - b1) + (a2 - b2) * (a2 - b2) + (a3 - b3) * (a3 - b3)
}

/**
 * Normalizes `a`: gives the unit vector that points the same way.
 *
 * @throws {@link ArgumentError} if it is zero.
 * @throws {@link NotFiniteError} if it holds NaN or an infinity.
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.normalize([3, 4, 0, 0])) // => [ 0.6, 0.8, 0, 0 ]
 * ```
 */
export function normalize(a: VecLike<4>): Vec<4>
export function normalize<Out extends VecOut<4>>(a: VecLike<4>, out: Out): Out
export function normalize<Out extends VecOut<4>>(a: VecLike<4>, out: Out | undefined): Out | Vec<4>
export function normalize(a: ArrayLike<number>, out?: MatData): MatData {
  try {
    return Array.isArray(a) ? normalizePlain(a, out) : normalizeTyped(a, out)
  } catch (error) {
    checkArguments('vec4.normalize', 'vec4,vec4?', a, out)
    throw error
  }
}

const normalizePlain = (a: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const squares = a0 * a0 + a1 * a1 + a2 * a2 + a3 * a3
  if (!isSafeSquare(squares)) return unit('vec4.normalize', a, out)
  const length = Math.sqrt(squares)
  const x = a0 / length
  const y = a1 / length
  const z = a2 / length
  const w = a3 / length
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const normalizeTyped = (a: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const squares = a0 * a0 + a1 * a1 + a2 * a2 + a3 * a3
  if (!isSafeSquare(squares)) return unit('vec4.normalize', a, out)
  const length = Math.sqrt(squares)
  const x = a0 / length
  const y = a1 / length
  const z = a2 / length
  const w = a3 / length
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

/**
 * As {@link normalize}, but `undefined`, with `out` untouched, where `a` is zero or not finite.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.tryNormalize([0, 0, 0, 0])) // => undefined
 * ```
 */
export function tryNormalize(a: VecLike<4>): Vec<4> | undefined
export function tryNormalize<Out extends VecOut<4>>(a: VecLike<4>, out: Out): Out | undefined
export function tryNormalize<Out extends VecOut<4>>(
  a: VecLike<4>,
  out: Out | undefined,
): Out | Vec<4> | undefined
export function tryNormalize(a: ArrayLike<number>, out?: MatData): MatData | undefined {
  try {
    return Array.isArray(a) ? tryNormalizePlain(a, out) : tryNormalizeTyped(a, out)
  } catch (error) {
    checkArguments('vec4.tryNormalize', 'vec4,vec4?', a, out)
    throw error
  }
}

const tryNormalizePlain = (a: ArrayLike<number>, out?: MatData): MatData | undefined => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const squares = a0 * a0 + a1 * a1 + a2 * a2 + a3 * a3
  if (!isSafeSquare(squares)) {
    if (!(out === undefined || (out.length === 4 && (out.constructor === Array || isStorage(out)))))
      throw misfit()
    return a0 === 0 && a1 === 0 && a2 === 0 && a3 === 0 ? undefined : tryUnit('vec4.tryNormalize', a, out)
  }
  const length = Math.sqrt(squares)
  const x = a0 / length
  const y = a1 / length
  const z = a2 / length
  const w = a3 / length
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const tryNormalizeTyped = (a: ArrayLike<number>, out?: MatData): MatData | undefined => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const squares = a0 * a0 + a1 * a1 + a2 * a2 + a3 * a3
  if (!isSafeSquare(squares)) {
    if (!(out === undefined || (out.length === 4 && (out.constructor === Float32Array || isStorage(out)))))
      throw misfit()
    return a0 === 0 && a1 === 0 && a2 === 0 && a3 === 0 ? undefined : tryUnit('vec4.tryNormalize', a, out)
  }
  const length = Math.sqrt(squares)
  const x = a0 / length
  const y = a1 / length
  const z = a2 / length
  const w = a3 / length
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

/**
 * The angle between two vectors, from 0 to π.
 *
 * @throws What {@link normalize} throws, for either vector.
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.angle([1, 0, 0, 0], [0, 5, 0, 0]) / Math.PI) // => 0.5
 * ```
 */
export function angle(a: VecLike<4>, b: VecLike<4>): number
export function angle(a: ArrayLike<number>, b: ArrayLike<number>): number {
  try {
    return Array.isArray(a) ? +anglePlain(a, b) : +angleTyped(a, b)
  } catch (error) {
    checkArguments('vec4.angle', 'vec4,vec4', a, b)
    throw error
  }
}

const anglePlain = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  const b3 = b[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 4 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const aSquares = a0 * a0 + a1 * a1 + a2 * a2 + a3 * a3
  if (!isModerate(aSquares)) return anglePlain(unit('vec4.angle', a), b)
  const bSquares = b0 * b0 + b1 * b1 + b2 * b2 + b3 * b3
  if (!isModerate(bSquares)) return anglePlain(a, unit('vec4.angle', b))
  const dot = a0 * b0 + a1 * b1 + a2 * b2 + a3 * b3
  const cos = dot / Math.sqrt(aSquares * bSquares)
  if (Math.abs(cos) < 0.95) return Math.acos(cos)
  const minor0 = a0 * b1 - a1 * b0
  const minor1 = a0 * b2 - a2 * b0
  const minor2 = a1 * b2 - a2 * b1
  const minor3 = a0 * b3 - a3 * b0
  const minor4 = a1 * b3 - a3 * b1
  const minor5 = a2 * b3 - a3 * b2
  const area = Math.sqrt(
    minor0 * minor0 + minor1 * minor1 + minor2 * minor2 + minor3 * minor3 + minor4 * minor4 + minor5 * minor5,
  )
  return Math.atan2(area, dot)
}

const angleTyped = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  const b3 = b[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 4 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const aSquares = a0 * a0 + a1 * a1 + a2 * a2 + a3 * a3
  if (!isModerate(aSquares)) return angleTyped(unit('vec4.angle', a), b)
  const bSquares = b0 * b0 + b1 * b1 + b2 * b2 + b3 * b3
  if (!isModerate(bSquares)) return angleTyped(a, unit('vec4.angle', b))
  const dot = a0 * b0 + a1 * b1 + a2 * b2 + a3 * b3
  const cos = dot / Math.sqrt(aSquares * bSquares)
  if (Math.abs(cos) < 0.95) return Math.acos(cos)
  const minor0 = a0 * b1 - a1 * b0
  const minor1 = a0 * b2 - a2 * b0
  const minor2 = a1 * b2 - a2 * b1
  const minor3 = a0 * b3 - a3 * b0
  const minor4 = a1 * b3 - a3 * b1
  const minor5 = a2 * b3 - a3 * b2
  const area = Math.sqrt(
    minor0 * minor0 + minor1 * minor1 + minor2 * minor2 + minor3 * minor3 + minor4 * minor4 + minor5 * minor5,
  )
  return Math.atan2(area, dot)
}

/**
 * Projects `a` on `onto`: gives the part of `a` that lies along it.
 *
 * @throws What {@link normalize} throws, for `onto`.
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.project([3, 4, 0, 0], [2, 0, 0, 0])) // => [ 3, 0, 0, 0 ]
 * ```
 */
export function project(a: VecLike<4>, onto: VecLike<4>): Vec<4>
export function project<Out extends VecOut<4>>(a: VecLike<4>, onto: VecLike<4>, out: Out): Out
export function project<Out extends VecOut<4>>(
  a: VecLike<4>,
  onto: VecLike<4>,
  out: Out | undefined,
): Out | Vec<4>
export function project(a: ArrayLike<number>, onto: ArrayLike<number>, out?: MatData): MatData {
  try {
    return Array.isArray(a) ? projectPlain(a, onto, out) : projectTyped(a, onto, out)
  } catch (error) {
    checkArguments('vec4.project', 'vec4,vec4,vec4?', a, onto, out)
    throw error
  }
}

const projectPlain = (a: ArrayLike<number>, onto: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const onto0 = onto[0]
  const onto1 = onto[1]
  const onto2 = onto[2]
  const onto3 = onto[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      onto.length === 4 &&
      (typeof onto0 === 'number' || typeof onto === 'object')
    )
  )
    throw misfit()
  const ontoSquares = onto0 * onto0 + onto1 * onto1 + onto2 * onto2 + onto3 * onto3
  if (!isModerate(ontoSquares)) return projectPlain(a, unit('vec4.project', onto), out)
  const along = (a0 * onto0 + a1 * onto1 + a2 * onto2 + a3 * onto3) / ontoSquares
  const x = onto0 * along + 0
  const y = onto1 * along + 0
  const z = onto2 * along + 0
  const w = onto3 * along + 0
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const projectTyped = (a: ArrayLike<number>, onto: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const onto0 = onto[0]
  const onto1 = onto[1]
  const onto2 = onto[2]
  const onto3 = onto[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      onto.length === 4 &&
      (typeof onto0 === 'number' || typeof onto === 'object')
    )
  )
    throw misfit()
  const ontoSquares = onto0 * onto0 + onto1 * onto1 + onto2 * onto2 + onto3 * onto3
  if (!isModerate(ontoSquares)) return projectTyped(a, unit('vec4.project', onto), out)
  const along = (a0 * onto0 + a1 * onto1 + a2 * onto2 + a3 * onto3) / ontoSquares
  const x = onto0 * along + 0
  const y = onto1 * along + 0
  const z = onto2 * along + 0
  const w = onto3 * along + 0
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

/**
 * Reflects `a` off a surface with this normal.
 *
 * @throws What {@link normalize} throws, for `normal`.
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.reflect([3, -4, 0, 0], [0, 1, 0, 0])) // => [ 3, 4, 0, 0 ]
 * ```
 */
export function reflect(a: VecLike<4>, normal: VecLike<4>): Vec<4>
export function reflect<Out extends VecOut<4>>(a: VecLike<4>, normal: VecLike<4>, out: Out): Out
export function reflect<Out extends VecOut<4>>(
  a: VecLike<4>,
  normal: VecLike<4>,
  out: Out | undefined,
): Out | Vec<4>
export function reflect(a: ArrayLike<number>, normal: ArrayLike<number>, out?: MatData): MatData {
  try {
    return Array.isArray(a) ? reflectPlain(a, normal, out) : reflectTyped(a, normal, out)
  } catch (error) {
    checkArguments('vec4.reflect', 'vec4,vec4,vec4?', a, normal, out)
    throw error
  }
}

const reflectPlain = (a: ArrayLike<number>, normal: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const normal0 = normal[0]
  const normal1 = normal[1]
  const normal2 = normal[2]
  const normal3 = normal[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      normal.length === 4 &&
      (typeof normal0 === 'number' || typeof normal === 'object')
    )
  )
    throw misfit()
  const normalSquares = normal0 * normal0 + normal1 * normal1 + normal2 * normal2 + normal3 * normal3
  if (!isModerate(normalSquares)) return reflectPlain(a, unit('vec4.reflect', normal), out)
  const along = (a0 * normal0 + a1 * normal1 + a2 * normal2 + a3 * normal3) / normalSquares
  const x = a0 - 2 * along * normal0
  const y = a1 - 2 * along * normal1
  const z = a2 - 2 * along * normal2
  const w = a3 - 2 * along * normal3
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const reflectTyped = (a: ArrayLike<number>, normal: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const normal0 = normal[0]
  const normal1 = normal[1]
  const normal2 = normal[2]
  const normal3 = normal[3]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      normal.length === 4 &&
      (typeof normal0 === 'number' || typeof normal === 'object')
    )
  )
    throw misfit()
  const normalSquares = normal0 * normal0 + normal1 * normal1 + normal2 * normal2 + normal3 * normal3
  if (!isModerate(normalSquares)) return reflectTyped(a, unit('vec4.reflect', normal), out)
  const along = (a0 * normal0 + a1 * normal1 + a2 * normal2 + a3 * normal3) / normalSquares
  const x = a0 - 2 * along * normal0
  const y = a1 - 2 * along * normal1
  const z = a2 - 2 * along * normal2
  const w = a3 - 2 * along * normal3
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}
