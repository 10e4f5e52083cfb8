// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData, Vec, VecLike } from '@shapewise/dim'
import { checkLength } from '../../core/checks.js'
import { euclideanNorm, isSafeSquare } from '../../core/numbers.js'
import { checkVectorOut, isFloatArray, isModerate, newVec2 } from '../../core/small.js'
import type { VecOut } from '../../core/types.js'
import { tryUnit, unit } from '../../core/unit.js'

/**
 * The dot product.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.dot([3, 4], [1, 6])) // => 27
 * ```
 */
export function dot(a: VecLike<2>, b: VecLike<2>): number
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  try {
    return ArrayBuffer.isView(a) ? dotTyped(a, b) : dotPlain(a, b)
  } catch (error) {
    checkDotArguments(a, b)
    throw error
  }
}

const dotPlain = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkDotArguments(a, b)
  return a[0] * b[0] + a[1] * b[1]
}

const dotTyped = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkDotArguments(a, b)
  return a[0] * b[0] + a[1] * b[1]
}

function checkDotArguments(a: ArrayLike<number>, b: ArrayLike<number>): void {
  checkLength('vec2.dot', a, 2)
  checkLength('vec2.dot', b, 2)
}

/**
 * The Euclidean length (magnitude), with no overflow or underflow on the way.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.norm([3, 4])) // => 5
 * ```
 */
export function norm(a: VecLike<2>): number
export function norm(a: ArrayLike<number>): number {
  try {
    return ArrayBuffer.isView(a) ? normTyped(a) : normPlain(a)
  } catch (error) {
    checkNormArguments(a)
    throw error
  }
}

const normPlain = (a: ArrayLike<number>): number => {
  if (!(a.length === 2 && a instanceof Object)) checkNormArguments(a)
  const a0 = a[0]
  const a1 = a[1]
  const squares = a0 * a0 + a1 * a1
  return isSafeSquare(squares) ? Math.sqrt(squares) : euclideanNorm(a, squares)
}

const normTyped = (a: ArrayLike<number>): number => {
  if (!(a.length === 2 && a instanceof Object)) checkNormArguments(a)
  const a0 = a[0]
  const a1 = a[1]
  const squares = a0 * a0 + a1 * a1
  return isSafeSquare(squares) ? Math.sqrt(squares) : euclideanNorm(a, squares)
}

function checkNormArguments(a: ArrayLike<number>): void {
  checkLength('vec2.norm', a, 2)
}

/** The square of {@link norm}. */
export function normSquared(a: VecLike<2>): number
export function normSquared(a: ArrayLike<number>): number {
  try {
    return ArrayBuffer.isView(a) ? normSquaredTyped(a) : normSquaredPlain(a)
  } catch (error) {
    checkNormSquaredArguments(a)
    throw error
  }
}

const normSquaredPlain = (a: ArrayLike<number>): number => {
  if (!(a.length === 2 && a instanceof Object)) checkNormSquaredArguments(a)
  const a0 = a[0]
  const a1 = a[1]
  return a0 * a0 + a1 * a1
}

const normSquaredTyped = (a: ArrayLike<number>): number => {
  if (!(a.length === 2 && a instanceof Object)) checkNormSquaredArguments(a)
  const a0 = a[0]
  const a1 = a[1]
  return a0 * a0 + a1 * a1
}

function checkNormSquaredArguments(a: ArrayLike<number>): void {
  checkLength('vec2.normSquared', a, 2)
}

/**
 * The Euclidean distance between two points, with no overflow or underflow on the way.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.distance([1, 1], [4, 5])) // => 5
 * ```
 */
export function distance(a: VecLike<2>, b: VecLike<2>): number
export function distance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  try {
    return ArrayBuffer.isView(a) ? distanceTyped(a, b) : distancePlain(a, b)
  } catch (error) {
    checkDistanceArguments(a, b)
    throw error
  }
}

const distancePlain = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkDistanceArguments(a, b)
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  const squares = (a0 - b0) * (a0 - b0) + (a1 - b1) * (a1 - b1)
  return isSafeSquare(squares) ? Math.sqrt(squares) : euclideanNorm(Array.of(a0 - b0, a1 - b1), squares)
}

const distanceTyped = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkDistanceArguments(a, b)
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  const squares = (a0 - b0) * (a0 - b0) + (a1 - b1) * (a1 - b1)
  return isSafeSquare(squares) ? Math.sqrt(squares) : euclideanNorm(Array.of(a0 - b0, a1 - b1), squares)
}

function checkDistanceArguments(a: ArrayLike<number>, b: ArrayLike<number>): void {
  checkLength('vec2.distance', a, 2)
  checkLength('vec2.distance', b, 2)
}

/** The square of {@link distance}. */
export function distanceSquared(a: VecLike<2>, b: VecLike<2>): number
export function distanceSquared(a: ArrayLike<number>, b: ArrayLike<number>): number {
  try {
    return ArrayBuffer.isView(a) ? distanceSquaredTyped(a, b) : distanceSquaredPlain(a, b)
  } catch (error) {
    checkDistanceSquaredArguments(a, b)
    throw error
  }
}

const distanceSquaredPlain = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkDistanceSquaredArguments(a, b)
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  return (a0 - b0) * (a0 - b0) + (a1 - b1) * (a1 - b1)
}

const distanceSquaredTyped = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkDistanceSquaredArguments(a, b)
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  return (a0 - b0) * (a0 - b0) + (a1 - b1) * (a1 - b1)
}

function checkDistanceSquaredArguments(a: ArrayLike<number>, b: ArrayLike<number>): void {
  checkLength('vec2.distanceSquared', a, 2)
  checkLength('vec2.distanceSquared', b, 2)
}

/**
 * The signed area that two vectors span: positive where `b` lies counterclockwise from `a`.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.cross2d([2, 0], [0, 3])) // => 6
 * ```
 */
export function cross2d(a: VecLike<2>, b: VecLike<2>): number
export function cross2d(a: ArrayLike<number>, b: ArrayLike<number>): number {
  try {
    return ArrayBuffer.isView(a) ? cross2dTyped(a, b) : cross2dPlain(a, b)
  } catch (error) {
    checkCross2dArguments(a, b)
    throw error
  }
}

const cross2dPlain = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkCross2dArguments(a, b)
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  return a0 * b1 - a1 * b0
}

const cross2dTyped = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkCross2dArguments(a, b)
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  return a0 * b1 - a1 * b0
}

function checkCross2dArguments(a: ArrayLike<number>, b: ArrayLike<number>): void {
  checkLength('vec2.cross2d', a, 2)
  checkLength('vec2.cross2d', b, 2)
}

/**
 * Normalizes `a`: gives the unit vector that points the same way.
 *
 * @throws {@link ArgumentError} if it is zero.
 * @throws {@link NotFiniteError} if it holds NaN or an infinity.
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.normalize([3, 4])) // => [ 0.6, 0.8 ]
 * ```
 */
export function normalize(a: VecLike<2>): Vec<2>
export function normalize<Out extends VecOut<2>>(a: VecLike<2>, out: Out): Out
export function normalize<Out extends VecOut<2>>(a: VecLike<2>, out: Out | undefined): Out | Vec<2>
export function normalize(a: ArrayLike<number>, out?: MatData): MatData {
  try {
    return ArrayBuffer.isView(a) ? normalizeTyped(a, out) : normalizePlain(a, out)
  } catch (error) {
    checkNormalizeArguments(a, out)
    throw error
  }
}

const normalizePlain = (a: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object)) checkNormalizeArguments(a, out)
  const a0 = a[0]
  const a1 = a[1]
  const squares = a0 * a0 + a1 * a1
  if (!isSafeSquare(squares)) return unit('vec2.normalize', a, out)
  const length = Math.sqrt(squares)
  const x = a0 / length
  const y = a1 / length
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkNormalizeArguments(a, out)
  out[0] = x
  out[1] = y
  return out
}

const normalizeTyped = (a: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object)) checkNormalizeArguments(a, out)
  const a0 = a[0]
  const a1 = a[1]
  const squares = a0 * a0 + a1 * a1
  if (!isSafeSquare(squares)) return unit('vec2.normalize', a, out)
  const length = Math.sqrt(squares)
  const x = a0 / length
  const y = a1 / length
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkNormalizeArguments(a, out)
  out[0] = x
  out[1] = y
  return out
}

function checkNormalizeArguments(a: ArrayLike<number>, out?: MatData): void {
  checkLength('vec2.normalize', a, 2)
  checkVectorOut('vec2.normalize', out, 2)
}

/**
 * As {@link normalize}, but `undefined`, with `out` untouched, where `a` is zero or not finite.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.tryNormalize([0, 0])) // => undefined
 * ```
 */
export function tryNormalize(a: VecLike<2>): Vec<2> | undefined
export function tryNormalize<Out extends VecOut<2>>(a: VecLike<2>, out: Out): Out | undefined
export function tryNormalize<Out extends VecOut<2>>(
  a: VecLike<2>,
  out: Out | undefined,
): Out | Vec<2> | undefined
export function tryNormalize(a: ArrayLike<number>, out?: MatData): MatData | undefined {
  try {
    return ArrayBuffer.isView(a) ? tryNormalizeTyped(a, out) : tryNormalizePlain(a, out)
  } catch (error) {
    checkTryNormalizeArguments(a, out)
    throw error
  }
}

const tryNormalizePlain = (a: ArrayLike<number>, out?: MatData): MatData | undefined => {
  if (!(a.length === 2 && a instanceof Object)) checkTryNormalizeArguments(a, out)
  const a0 = a[0]
  const a1 = a[1]
  const squares = a0 * a0 + a1 * a1
  if (!isSafeSquare(squares)) {
    if (!(out === undefined || (out.length === 2 && isFloatArray(out)))) checkTryNormalizeArguments(a, out)
    return a0 === 0 && a1 === 0 ? undefined : tryUnit('vec2.tryNormalize', a, out)
  }
  const length = Math.sqrt(squares)
  const x = a0 / length
  const y = a1 / length
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkTryNormalizeArguments(a, out)
  out[0] = x
  out[1] = y
  return out
}

const tryNormalizeTyped = (a: ArrayLike<number>, out?: MatData): MatData | undefined => {
  if (!(a.length === 2 && a instanceof Object)) checkTryNormalizeArguments(a, out)
  const a0 = a[0]
  const a1 = a[1]
  const squares = a0 * a0 + a1 * a1
  if (!isSafeSquare(squares)) {
    if (!(out === undefined || (out.length === 2 && isFloatArray(out)))) checkTryNormalizeArguments(a, out)
    return a0 === 0 && a1 === 0 ? undefined : tryUnit('vec2.tryNormalize', a, out)
  }
  const length = Math.sqrt(squares)
  const x = a0 / length
  const y = a1 / length
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkTryNormalizeArguments(a, out)
  out[0] = x
  out[1] = y
  return out
}

function checkTryNormalizeArguments(a: ArrayLike<number>, out?: MatData): void {
  checkLength('vec2.tryNormalize', a, 2)
  checkVectorOut('vec2.tryNormalize', out, 2)
}

/**
 * The angle between two vectors, from 0 to π.
 *
 * @throws What {@link normalize} throws, for either vector.
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.angle([1, 0], [0, 5]) / Math.PI) // => 0.5
 * ```
 */
export function angle(a: VecLike<2>, b: VecLike<2>): number
export function angle(a: ArrayLike<number>, b: ArrayLike<number>): number {
  try {
    return ArrayBuffer.isView(a) ? angleTyped(a, b) : anglePlain(a, b)
  } catch (error) {
    checkAngleArguments(a, b)
    throw error
  }
}

const anglePlain = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkAngleArguments(a, b)
  let a0 = a[0]
  let a1 = a[1]
  let aSquares = a0 * a0 + a1 * a1
  if (!isModerate(aSquares)) {
    const direction = unit('vec2.angle', a)
    a0 = direction[0]
    a1 = direction[1]
    aSquares = 1
  }
  let b0 = b[0]
  let b1 = b[1]
  let bSquares = b0 * b0 + b1 * b1
  if (!isModerate(bSquares)) {
    const direction = unit('vec2.angle', b)
    b0 = direction[0]
    b1 = direction[1]
    bSquares = 1
  }
  const dot = a0 * b0 + a1 * b1
  const cos = dot / Math.sqrt(aSquares * bSquares)
  if (Math.abs(cos) < 0.95) return Math.acos(cos)
  const minor0 = a0 * b1 - a1 * b0
  const area = Math.abs(minor0)
  const acute = Math.atan(area / Math.abs(dot))
  return cos < 0 ? Math.PI - acute : acute
}

const angleTyped = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkAngleArguments(a, b)
  let a0 = a[0]
  let a1 = a[1]
  let aSquares = a0 * a0 + a1 * a1
  if (!isModerate(aSquares)) {
    const direction = unit('vec2.angle', a)
    a0 = direction[0]
    a1 = direction[1]
    aSquares = 1
  }
  let b0 = b[0]
  let b1 = b[1]
  let bSquares = b0 * b0 + b1 * b1
  if (!isModerate(bSquares)) {
    const direction = unit('vec2.angle', b)
    b0 = direction[0]
    b1 = direction[1]
    bSquares = 1
  }
  const dot = a0 * b0 + a1 * b1
  const cos = dot / Math.sqrt(aSquares * bSquares)
  if (Math.abs(cos) < 0.95) return Math.acos(cos)
  const minor0 = a0 * b1 - a1 * b0
  const area = Math.abs(minor0)
  const acute = Math.atan(area / Math.abs(dot))
  return cos < 0 ? Math.PI - acute : acute
}

function checkAngleArguments(a: ArrayLike<number>, b: ArrayLike<number>): void {
  checkLength('vec2.angle', a, 2)
  checkLength('vec2.angle', b, 2)
}

/**
 * Projects `a` on `onto`: gives the part of `a` that lies along it.
 *
 * @throws What {@link normalize} throws, for `onto`.
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.project([3, 4], [2, 0])) // => [ 3, 0 ]
 * ```
 */
export function project(a: VecLike<2>, onto: VecLike<2>): Vec<2>
export function project<Out extends VecOut<2>>(a: VecLike<2>, onto: VecLike<2>, out: Out): Out
export function project<Out extends VecOut<2>>(
  a: VecLike<2>,
  onto: VecLike<2>,
  out: Out | undefined,
): Out | Vec<2>
export function project(a: ArrayLike<number>, onto: ArrayLike<number>, out?: MatData): MatData {
  try {
    return ArrayBuffer.isView(a) ? projectTyped(a, onto, out) : projectPlain(a, onto, out)
  } catch (error) {
    checkProjectArguments(a, onto, out)
    throw error
  }
}

const projectPlain = (a: ArrayLike<number>, onto: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && onto.length === 2 && onto instanceof Object))
    checkProjectArguments(a, onto, out)
  const a0 = a[0]
  const a1 = a[1]
  let onto0 = onto[0]
  let onto1 = onto[1]
  let ontoSquares = onto0 * onto0 + onto1 * onto1
  if (!isModerate(ontoSquares)) {
    const direction = unit('vec2.project', onto)
    onto0 = direction[0]
    onto1 = direction[1]
    ontoSquares = 1
  }
  const along = (a0 * onto0 + a1 * onto1) / ontoSquares
  const x = onto0 * along + 0
  const y = onto1 * along + 0
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkProjectArguments(a, onto, out)
  out[0] = x
  out[1] = y
  return out
}

const projectTyped = (a: ArrayLike<number>, onto: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && onto.length === 2 && onto instanceof Object))
    checkProjectArguments(a, onto, out)
  const a0 = a[0]
  const a1 = a[1]
  let onto0 = onto[0]
  let onto1 = onto[1]
  let ontoSquares = onto0 * onto0 + onto1 * onto1
  if (!isModerate(ontoSquares)) {
    const direction = unit('vec2.project', onto)
    onto0 = direction[0]
    onto1 = direction[1]
    ontoSquares = 1
  }
  const along = (a0 * onto0 + a1 * onto1) / ontoSquares
  const x = onto0 * along + 0
  const y = onto1 * along + 0
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkProjectArguments(a, onto, out)
  out[0] = x
  out[1] = y
  return out
}

function checkProjectArguments(a: ArrayLike<number>, onto: ArrayLike<number>, out?: MatData): void {
  checkLength('vec2.project', a, 2)
  checkLength('vec2.project', onto, 2)
  checkVectorOut('vec2.project', out, 2)
}

/**
 * Reflects `a` off a surface with this normal.
 *
 * @throws What {@link normalize} throws, for `normal`.
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.reflect([3, -4], [0, 1])) // => [ 3, 4 ]
 * ```
 */
export function reflect(a: VecLike<2>, normal: VecLike<2>): Vec<2>
export function reflect<Out extends VecOut<2>>(a: VecLike<2>, normal: VecLike<2>, out: Out): Out
export function reflect<Out extends VecOut<2>>(
  a: VecLike<2>,
  normal: VecLike<2>,
  out: Out | undefined,
): Out | Vec<2>
export function reflect(a: ArrayLike<number>, normal: ArrayLike<number>, out?: MatData): MatData {
  try {
    return ArrayBuffer.isView(a) ? reflectTyped(a, normal, out) : reflectPlain(a, normal, out)
  } catch (error) {
    checkReflectArguments(a, normal, out)
    throw error
  }
}

const reflectPlain = (a: ArrayLike<number>, normal: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && normal.length === 2 && normal instanceof Object))
    checkReflectArguments(a, normal, out)
  const a0 = a[0]
  const a1 = a[1]
  let normal0 = normal[0]
  let normal1 = normal[1]
  let normalSquares = normal0 * normal0 + normal1 * normal1
  if (!isModerate(normalSquares)) {
    const direction = unit('vec2.reflect', normal)
    normal0 = direction[0]
    normal1 = direction[1]
    normalSquares = 1
  }
  const along = (a0 * normal0 + a1 * normal1) / normalSquares
  const x = a0 - 2 * along * normal0
  const y = a1 - 2 * along * normal1
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkReflectArguments(a, normal, out)
  out[0] = x
  out[1] = y
  return out
}

const reflectTyped = (a: ArrayLike<number>, normal: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && normal.length === 2 && normal instanceof Object))
    checkReflectArguments(a, normal, out)
  const a0 = a[0]
  const a1 = a[1]
  let normal0 = normal[0]
  let normal1 = normal[1]
  let normalSquares = normal0 * normal0 + normal1 * normal1
  if (!isModerate(normalSquares)) {
    const direction = unit('vec2.reflect', normal)
    normal0 = direction[0]
    normal1 = direction[1]
    normalSquares = 1
  }
  const along = (a0 * normal0 + a1 * normal1) / normalSquares
  const x = a0 - 2 * along * normal0
  const y = a1 - 2 * along * normal1
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkReflectArguments(a, normal, out)
  out[0] = x
  out[1] = y
  return out
}

function checkReflectArguments(a: ArrayLike<number>, normal: ArrayLike<number>, out?: MatData): void {
  checkLength('vec2.reflect', a, 2)
  checkLength('vec2.reflect', normal, 2)
  checkVectorOut('vec2.reflect', out, 2)
}
