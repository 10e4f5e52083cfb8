// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData, Vec, VecLike } from '@shapewise/dim'
import { isWithin, limitsOf, type Tolerance } from '@shapewise/dim/internal'
import { checkLength, checkNumber } from '../../core/checks.js'
import { checkVectorOut, isFloatArray, newVec2 } from '../../core/small.js'
import type { VecOut } from '../../core/types.js'

/**
 * Adds `a` and `b`.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.add([1, 6], [2, 3])) // => [ 3, 9 ]
 * ```
 */
export function add(a: VecLike<2>, b: VecLike<2>): Vec<2>
export function add<Out extends VecOut<2>>(a: VecLike<2>, b: VecLike<2>, out: Out): Out
export function add<Out extends VecOut<2>>(a: VecLike<2>, b: VecLike<2>, out: Out | undefined): Out | Vec<2>
export function add(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData {
  try {
    return ArrayBuffer.isView(a) ? addTyped(a, b, out) : addPlain(a, b, out)
  } catch (error) {
    checkAddArguments(a, b, out)
    throw error
  }
}

const addPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkAddArguments(a, b, out)
  const x = a[0] + b[0]
  const y = a[1] + b[1]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkAddArguments(a, b, out)
  out[0] = x
  out[1] = y
  return out
}

const addTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkAddArguments(a, b, out)
  const x = a[0] + b[0]
  const y = a[1] + b[1]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkAddArguments(a, b, out)
  out[0] = x
  out[1] = y
  return out
}

function checkAddArguments(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): void {
  checkLength('vec2.add', a, 2)
  checkLength('vec2.add', b, 2)
  checkVectorOut('vec2.add', out, 2)
}

/**
 * Subtracts `b` from `a`.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.sub([1, 6], [2, 3])) // => [ -1, 3 ]
 * ```
 */
export function sub(a: VecLike<2>, b: VecLike<2>): Vec<2>
export function sub<Out extends VecOut<2>>(a: VecLike<2>, b: VecLike<2>, out: Out): Out
export function sub<Out extends VecOut<2>>(a: VecLike<2>, b: VecLike<2>, out: Out | undefined): Out | Vec<2>
export function sub(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData {
  try {
    return ArrayBuffer.isView(a) ? subTyped(a, b, out) : subPlain(a, b, out)
  } catch (error) {
    checkSubArguments(a, b, out)
    throw error
  }
}

const subPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkSubArguments(a, b, out)
  const x = a[0] - b[0]
  const y = a[1] - b[1]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkSubArguments(a, b, out)
  out[0] = x
  out[1] = y
  return out
}

const subTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkSubArguments(a, b, out)
  const x = a[0] - b[0]
  const y = a[1] - b[1]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkSubArguments(a, b, out)
  out[0] = x
  out[1] = y
  return out
}

function checkSubArguments(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): void {
  checkLength('vec2.sub', a, 2)
  checkLength('vec2.sub', b, 2)
  checkVectorOut('vec2.sub', out, 2)
}

/**
 * Multiplies `a` by `b`, element by element.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.mul([1, 6], [2, 3])) // => [ 2, 18 ]
 * ```
 */
export function mul(a: VecLike<2>, b: VecLike<2>): Vec<2>
export function mul<Out extends VecOut<2>>(a: VecLike<2>, b: VecLike<2>, out: Out): Out
export function mul<Out extends VecOut<2>>(a: VecLike<2>, b: VecLike<2>, out: Out | undefined): Out | Vec<2>
export function mul(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData {
  try {
    return ArrayBuffer.isView(a) ? mulTyped(a, b, out) : mulPlain(a, b, out)
  } catch (error) {
    checkMulArguments(a, b, out)
    throw error
  }
}

const mulPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkMulArguments(a, b, out)
  const x = a[0] * b[0]
  const y = a[1] * b[1]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkMulArguments(a, b, out)
  out[0] = x
  out[1] = y
  return out
}

const mulTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkMulArguments(a, b, out)
  const x = a[0] * b[0]
  const y = a[1] * b[1]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkMulArguments(a, b, out)
  out[0] = x
  out[1] = y
  return out
}

function checkMulArguments(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): void {
  checkLength('vec2.mul', a, 2)
  checkLength('vec2.mul', b, 2)
  checkVectorOut('vec2.mul', out, 2)
}

/**
 * Divides `a` by `b`, element by element.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.div([1, 6], [2, 3])) // => [ 0.5, 2 ]
 * ```
 */
export function div(a: VecLike<2>, b: VecLike<2>): Vec<2>
export function div<Out extends VecOut<2>>(a: VecLike<2>, b: VecLike<2>, out: Out): Out
export function div<Out extends VecOut<2>>(a: VecLike<2>, b: VecLike<2>, out: Out | undefined): Out | Vec<2>
export function div(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData {
  try {
    return ArrayBuffer.isView(a) ? divTyped(a, b, out) : divPlain(a, b, out)
  } catch (error) {
    checkDivArguments(a, b, out)
    throw error
  }
}

const divPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkDivArguments(a, b, out)
  const x = a[0] / b[0]
  const y = a[1] / b[1]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkDivArguments(a, b, out)
  out[0] = x
  out[1] = y
  return out
}

const divTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkDivArguments(a, b, out)
  const x = a[0] / b[0]
  const y = a[1] / b[1]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkDivArguments(a, b, out)
  out[0] = x
  out[1] = y
  return out
}

function checkDivArguments(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): void {
  checkLength('vec2.div', a, 2)
  checkLength('vec2.div', b, 2)
  checkVectorOut('vec2.div', out, 2)
}

/**
 * The smaller of each pair of elements.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.min([1, 6], [2, 3])) // => [ 1, 3 ]
 * ```
 */
export function min(a: VecLike<2>, b: VecLike<2>): Vec<2>
export function min<Out extends VecOut<2>>(a: VecLike<2>, b: VecLike<2>, out: Out): Out
export function min<Out extends VecOut<2>>(a: VecLike<2>, b: VecLike<2>, out: Out | undefined): Out | Vec<2>
export function min(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData {
  try {
    return ArrayBuffer.isView(a) ? minTyped(a, b, out) : minPlain(a, b, out)
  } catch (error) {
    checkMinArguments(a, b, out)
    throw error
  }
}

const minPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkMinArguments(a, b, out)
  const x = Math.min(a[0], b[0])
  const y = Math.min(a[1], b[1])
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkMinArguments(a, b, out)
  out[0] = x
  out[1] = y
  return out
}

const minTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkMinArguments(a, b, out)
  const x = Math.min(a[0], b[0])
  const y = Math.min(a[1], b[1])
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkMinArguments(a, b, out)
  out[0] = x
  out[1] = y
  return out
}

function checkMinArguments(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): void {
  checkLength('vec2.min', a, 2)
  checkLength('vec2.min', b, 2)
  checkVectorOut('vec2.min', out, 2)
}

/**
 * The larger of each pair of elements.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.max([1, 6], [2, 3])) // => [ 2, 6 ]
 * ```
 */
export function max(a: VecLike<2>, b: VecLike<2>): Vec<2>
export function max<Out extends VecOut<2>>(a: VecLike<2>, b: VecLike<2>, out: Out): Out
export function max<Out extends VecOut<2>>(a: VecLike<2>, b: VecLike<2>, out: Out | undefined): Out | Vec<2>
export function max(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData {
  try {
    return ArrayBuffer.isView(a) ? maxTyped(a, b, out) : maxPlain(a, b, out)
  } catch (error) {
    checkMaxArguments(a, b, out)
    throw error
  }
}

const maxPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkMaxArguments(a, b, out)
  const x = Math.max(a[0], b[0])
  const y = Math.max(a[1], b[1])
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkMaxArguments(a, b, out)
  out[0] = x
  out[1] = y
  return out
}

const maxTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkMaxArguments(a, b, out)
  const x = Math.max(a[0], b[0])
  const y = Math.max(a[1], b[1])
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkMaxArguments(a, b, out)
  out[0] = x
  out[1] = y
  return out
}

function checkMaxArguments(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): void {
  checkLength('vec2.max', a, 2)
  checkLength('vec2.max', b, 2)
  checkVectorOut('vec2.max', out, 2)
}

/** Copies `a` to new storage, or to `out`. */
export function copy(a: VecLike<2>): Vec<2>
export function copy<Out extends VecOut<2>>(a: VecLike<2>, out: Out): Out
export function copy<Out extends VecOut<2>>(a: VecLike<2>, out: Out | undefined): Out | Vec<2>
export function copy(a: ArrayLike<number>, out?: MatData): MatData {
  try {
    return ArrayBuffer.isView(a) ? copyTyped(a, out) : copyPlain(a, out)
  } catch (error) {
    checkCopyArguments(a, out)
    throw error
  }
}

const copyPlain = (a: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object)) checkCopyArguments(a, out)
  const x = a[0]
  const y = a[1]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkCopyArguments(a, out)
  out[0] = x
  out[1] = y
  return out
}

const copyTyped = (a: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object)) checkCopyArguments(a, out)
  const x = a[0]
  const y = a[1]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkCopyArguments(a, out)
  out[0] = x
  out[1] = y
  return out
}

function checkCopyArguments(a: ArrayLike<number>, out?: MatData): void {
  checkLength('vec2.copy', a, 2)
  checkVectorOut('vec2.copy', out, 2)
}

/**
 * Negates each element. Zeros stay positive.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.negate([1, 6])) // => [ -1, -6 ]
 * ```
 */
export function negate(a: VecLike<2>): Vec<2>
export function negate<Out extends VecOut<2>>(a: VecLike<2>, out: Out): Out
export function negate<Out extends VecOut<2>>(a: VecLike<2>, out: Out | undefined): Out | Vec<2>
export function negate(a: ArrayLike<number>, out?: MatData): MatData {
  try {
    return ArrayBuffer.isView(a) ? negateTyped(a, out) : negatePlain(a, out)
  } catch (error) {
    checkNegateArguments(a, out)
    throw error
  }
}

const negatePlain = (a: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object)) checkNegateArguments(a, out)
  const x = 0 - a[0]
  const y = 0 - a[1]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkNegateArguments(a, out)
  out[0] = x
  out[1] = y
  return out
}

const negateTyped = (a: ArrayLike<number>, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object)) checkNegateArguments(a, out)
  const x = 0 - a[0]
  const y = 0 - a[1]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkNegateArguments(a, out)
  out[0] = x
  out[1] = y
  return out
}

function checkNegateArguments(a: ArrayLike<number>, out?: MatData): void {
  checkLength('vec2.negate', a, 2)
  checkVectorOut('vec2.negate', out, 2)
}

/**
 * Multiplies each element by a number.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.scale([1, 6], 10)) // => [ 10, 60 ]
 * ```
 */
export function scale(a: VecLike<2>, factor: number): Vec<2>
export function scale<Out extends VecOut<2>>(a: VecLike<2>, factor: number, out: Out): Out
export function scale<Out extends VecOut<2>>(
  a: VecLike<2>,
  factor: number,
  out: Out | undefined,
): Out | Vec<2>
export function scale(a: ArrayLike<number>, factor: number, out?: MatData): MatData {
  try {
    return ArrayBuffer.isView(a) ? scaleTyped(a, factor, out) : scalePlain(a, factor, out)
  } catch (error) {
    checkScaleArguments(a, factor, out)
    throw error
  }
}

const scalePlain = (a: ArrayLike<number>, factor: number, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && typeof factor === 'number'))
    checkScaleArguments(a, factor, out)
  const x = a[0] * factor
  const y = a[1] * factor
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkScaleArguments(a, factor, out)
  out[0] = x
  out[1] = y
  return out
}

const scaleTyped = (a: ArrayLike<number>, factor: number, out?: MatData): MatData => {
  if (!(a.length === 2 && a instanceof Object && typeof factor === 'number'))
    checkScaleArguments(a, factor, out)
  const x = a[0] * factor
  const y = a[1] * factor
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkScaleArguments(a, factor, out)
  out[0] = x
  out[1] = y
  return out
}

function checkScaleArguments(a: ArrayLike<number>, factor: number, out?: MatData): void {
  checkLength('vec2.scale', a, 2)
  checkNumber('vec2.scale', factor)
  checkVectorOut('vec2.scale', out, 2)
}

/**
 * Adds a multiple of `b` to `a`: `a + b * factor`.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * const position = vec2.zeros()
 * vec2.addScaled(position, [1, 6], 0.5, position) // in place
 * console.log(position) // => [ 0.5, 3 ]
 * ```
 */
export function addScaled(a: VecLike<2>, b: VecLike<2>, factor: number): Vec<2>
export function addScaled<Out extends VecOut<2>>(a: VecLike<2>, b: VecLike<2>, factor: number, out: Out): Out
export function addScaled<Out extends VecOut<2>>(
  a: VecLike<2>,
  b: VecLike<2>,
  factor: number,
  out: Out | undefined,
): Out | Vec<2>
export function addScaled(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  factor: number,
  out?: MatData,
): MatData {
  try {
    return ArrayBuffer.isView(a) ? addScaledTyped(a, b, factor, out) : addScaledPlain(a, b, factor, out)
  } catch (error) {
    checkAddScaledArguments(a, b, factor, out)
    throw error
  }
}

const addScaledPlain = (
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  factor: number,
  out?: MatData,
): MatData => {
  if (
    !(
      a.length === 2 &&
      a instanceof Object &&
      b.length === 2 &&
      b instanceof Object &&
      typeof factor === 'number'
    )
  )
    checkAddScaledArguments(a, b, factor, out)
  const x = a[0] + b[0] * factor
  const y = a[1] + b[1] * factor
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkAddScaledArguments(a, b, factor, out)
  out[0] = x
  out[1] = y
  return out
}

const addScaledTyped = (
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  factor: number,
  out?: MatData,
): MatData => {
  if (
    !(
      a.length === 2 &&
      a instanceof Object &&
      b.length === 2 &&
      b instanceof Object &&
      typeof factor === 'number'
    )
  )
    checkAddScaledArguments(a, b, factor, out)
  const x = a[0] + b[0] * factor
  const y = a[1] + b[1] * factor
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkAddScaledArguments(a, b, factor, out)
  out[0] = x
  out[1] = y
  return out
}

function checkAddScaledArguments(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  factor: number,
  out?: MatData,
): void {
  checkLength('vec2.addScaled', a, 2)
  checkLength('vec2.addScaled', b, 2)
  checkNumber('vec2.addScaled', factor)
  checkVectorOut('vec2.addScaled', out, 2)
}

/**
 * Interpolates linearly from `a` to `b`: exactly `a` where `t` is 0, and exactly `b` where it is 1.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.lerp([1, 6], [2, 3], 0.5)) // => [ 1.5, 4.5 ]
 * ```
 */
export function lerp(a: VecLike<2>, b: VecLike<2>, t: number): Vec<2>
export function lerp<Out extends VecOut<2>>(a: VecLike<2>, b: VecLike<2>, t: number, out: Out): Out
export function lerp<Out extends VecOut<2>>(
  a: VecLike<2>,
  b: VecLike<2>,
  t: number,
  out: Out | undefined,
): Out | Vec<2>
export function lerp(a: ArrayLike<number>, b: ArrayLike<number>, t: number, out?: MatData): MatData {
  try {
    return ArrayBuffer.isView(a) ? lerpTyped(a, b, t, out) : lerpPlain(a, b, t, out)
  } catch (error) {
    checkLerpArguments(a, b, t, out)
    throw error
  }
}

const lerpPlain = (a: ArrayLike<number>, b: ArrayLike<number>, t: number, out?: MatData): MatData => {
  if (
    !(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object && typeof t === 'number')
  )
    checkLerpArguments(a, b, t, out)
  const x = a[0] * (1 - t) + b[0] * t
  const y = a[1] * (1 - t) + b[1] * t
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkLerpArguments(a, b, t, out)
  out[0] = x
  out[1] = y
  return out
}

const lerpTyped = (a: ArrayLike<number>, b: ArrayLike<number>, t: number, out?: MatData): MatData => {
  if (
    !(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object && typeof t === 'number')
  )
    checkLerpArguments(a, b, t, out)
  const x = a[0] * (1 - t) + b[0] * t
  const y = a[1] * (1 - t) + b[1] * t
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && isFloatArray(out))) checkLerpArguments(a, b, t, out)
  out[0] = x
  out[1] = y
  return out
}

function checkLerpArguments(a: ArrayLike<number>, b: ArrayLike<number>, t: number, out?: MatData): void {
  checkLength('vec2.lerp', a, 2)
  checkLength('vec2.lerp', b, 2)
  checkNumber('vec2.lerp', t)
  checkVectorOut('vec2.lerp', out, 2)
}

/** Whether each pair of elements is equal by `===`. */
export function equals(a: VecLike<2>, b: VecLike<2>): boolean
export function equals(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  try {
    return ArrayBuffer.isView(a) ? equalsTyped(a, b) : equalsPlain(a, b)
  } catch (error) {
    checkEqualsArguments(a, b)
    throw error
  }
}

const equalsPlain = (a: ArrayLike<number>, b: ArrayLike<number>): boolean => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkEqualsArguments(a, b)
  return a[0] === b[0] && a[1] === b[1]
}

const equalsTyped = (a: ArrayLike<number>, b: ArrayLike<number>): boolean => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkEqualsArguments(a, b)
  return a[0] === b[0] && a[1] === b[1]
}

function checkEqualsArguments(a: ArrayLike<number>, b: ArrayLike<number>): void {
  checkLength('vec2.equals', a, 2)
  checkLength('vec2.equals', b, 2)
}

/**
 * Whether each pair of elements is within a tolerance.
 *
 * @example
 * ```ts
 * import { vec2 } from '@shapewise/linalg'
 *
 * console.log(vec2.approxEquals(vec2.scale([0.1, 0], 3), [0.3, 0])) // => true
 * ```
 */
export function approxEquals(a: VecLike<2>, b: VecLike<2>, tolerance?: Tolerance): boolean
export function approxEquals(a: ArrayLike<number>, b: ArrayLike<number>, tolerance?: Tolerance): boolean {
  try {
    return ArrayBuffer.isView(a) ? approxEqualsTyped(a, b, tolerance) : approxEqualsPlain(a, b, tolerance)
  } catch (error) {
    checkApproxEqualsArguments(a, b)
    throw error
  }
}

const approxEqualsPlain = (a: ArrayLike<number>, b: ArrayLike<number>, tolerance?: Tolerance): boolean => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkApproxEqualsArguments(a, b)
  const { relative, absolute } = limitsOf('vec2.approxEquals', tolerance)
  return isWithin(a[0], b[0], relative, absolute) && isWithin(a[1], b[1], relative, absolute)
}

const approxEqualsTyped = (a: ArrayLike<number>, b: ArrayLike<number>, tolerance?: Tolerance): boolean => {
  if (!(a.length === 2 && a instanceof Object && b.length === 2 && b instanceof Object))
    checkApproxEqualsArguments(a, b)
  const { relative, absolute } = limitsOf('vec2.approxEquals', tolerance)
  return isWithin(a[0], b[0], relative, absolute) && isWithin(a[1], b[1], relative, absolute)
}

function checkApproxEqualsArguments(a: ArrayLike<number>, b: ArrayLike<number>): void {
  checkLength('vec2.approxEquals', a, 2)
  checkLength('vec2.approxEquals', b, 2)
}
