// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData, Vec, VecLike } from '@shapewise/dim'
import { isWithin, limitsOf, type Tolerance } from '@shapewise/dim/internal'
import { checkArguments, misfit } from '../../core/arguments.js'
import { isStorage } from '../../core/checks.js'
import { newVec2 } from '../../core/small.js'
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
    return Array.isArray(a) ? addPlain(a, b, out) : addTyped(a, b, out)
  } catch (error) {
    checkArguments('vec2.add', 'vec2,vec2,vec2?', a, b, out)
    throw error
  }
}

const addPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = a0 + b0
  const y = a1 + b1
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

const addTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = a0 + b0
  const y = a1 + b1
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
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
    return Array.isArray(a) ? subPlain(a, b, out) : subTyped(a, b, out)
  } catch (error) {
    checkArguments('vec2.sub', 'vec2,vec2,vec2?', a, b, out)
    throw error
  }
}

const subPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = a0 - b0
  const y = a1 - b1
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

const subTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = a0 - b0
  const y = a1 - b1
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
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
    return Array.isArray(a) ? mulPlain(a, b, out) : mulTyped(a, b, out)
  } catch (error) {
    checkArguments('vec2.mul', 'vec2,vec2,vec2?', a, b, out)
    throw error
  }
}

const mulPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = a0 * b0
  const y = a1 * b1
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

const mulTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = a0 * b0
  const y = a1 * b1
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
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
    return Array.isArray(a) ? divPlain(a, b, out) : divTyped(a, b, out)
  } catch (error) {
    checkArguments('vec2.div', 'vec2,vec2,vec2?', a, b, out)
    throw error
  }
}

const divPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = a0 / b0
  const y = a1 / b1
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

const divTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = a0 / b0
  const y = a1 / b1
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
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
    return Array.isArray(a) ? minPlain(a, b, out) : minTyped(a, b, out)
  } catch (error) {
    checkArguments('vec2.min', 'vec2,vec2,vec2?', a, b, out)
    throw error
  }
}

const minPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = Math.min(a0, b0)
  const y = Math.min(a1, b1)
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

const minTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = Math.min(a0, b0)
  const y = Math.min(a1, b1)
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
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
    return Array.isArray(a) ? maxPlain(a, b, out) : maxTyped(a, b, out)
  } catch (error) {
    checkArguments('vec2.max', 'vec2,vec2,vec2?', a, b, out)
    throw error
  }
}

const maxPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = Math.max(a0, b0)
  const y = Math.max(a1, b1)
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

const maxTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = Math.max(a0, b0)
  const y = Math.max(a1, b1)
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

/** Copies `a` to new storage, or to `out`. */
export function copy(a: VecLike<2>): Vec<2>
export function copy<Out extends VecOut<2>>(a: VecLike<2>, out: Out): Out
export function copy<Out extends VecOut<2>>(a: VecLike<2>, out: Out | undefined): Out | Vec<2>
export function copy(a: ArrayLike<number>, out?: MatData): MatData {
  try {
    return Array.isArray(a) ? copyPlain(a, out) : copyTyped(a, out)
  } catch (error) {
    checkArguments('vec2.copy', 'vec2,vec2?', a, out)
    throw error
  }
}

const copyPlain = (a: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  if (!(a.length === 2 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  if (out === undefined) return newVec2(a0, a1)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = a0
  out[1] = a1
  return out
}

const copyTyped = (a: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  if (!(a.length === 2 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  if (out === undefined) return newVec2(a0, a1)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = a0
  out[1] = a1
  return out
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
    return Array.isArray(a) ? negatePlain(a, out) : negateTyped(a, out)
  } catch (error) {
    checkArguments('vec2.negate', 'vec2,vec2?', a, out)
    throw error
  }
}

const negatePlain = (a: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  if (!(a.length === 2 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const x = 0 - a0
  const y = 0 - a1
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

const negateTyped = (a: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  if (!(a.length === 2 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const x = 0 - a0
  const y = 0 - a1
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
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
    if (!(typeof factor === 'number')) throw misfit()
    return Array.isArray(a) ? scalePlain(a, factor, out) : scaleTyped(a, factor, out)
  } catch (error) {
    checkArguments('vec2.scale', 'vec2,number,vec2?', a, factor, out)
    throw error
  }
}

const scalePlain = (a: ArrayLike<number>, factor: number, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  if (!(a.length === 2 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const x = a0 * factor
  const y = a1 * factor
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

const scaleTyped = (a: ArrayLike<number>, factor: number, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  if (!(a.length === 2 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const x = a0 * factor
  const y = a1 * factor
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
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
    if (!(typeof factor === 'number')) throw misfit()
    return Array.isArray(a) ? addScaledPlain(a, b, factor, out) : addScaledTyped(a, b, factor, out)
  } catch (error) {
    checkArguments('vec2.addScaled', 'vec2,vec2,number,vec2?', a, b, factor, out)
    throw error
  }
}

const addScaledPlain = (
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  factor: number,
  out?: MatData,
): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = a0 + b0 * factor
  const y = a1 + b1 * factor
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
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
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = a0 + b0 * factor
  const y = a1 + b1 * factor
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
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
    if (!(typeof t === 'number')) throw misfit()
    return Array.isArray(a) ? lerpPlain(a, b, t, out) : lerpTyped(a, b, t, out)
  } catch (error) {
    checkArguments('vec2.lerp', 'vec2,vec2,number,vec2?', a, b, t, out)
    throw error
  }
}

const lerpPlain = (a: ArrayLike<number>, b: ArrayLike<number>, t: number, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = a0 * (1 - t) + b0 * t
  const y = a1 * (1 - t) + b1 * t
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

const lerpTyped = (a: ArrayLike<number>, b: ArrayLike<number>, t: number, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const b0 = b[0]
  const b1 = b[1]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const x = a0 * (1 - t) + b0 * t
  const y = a1 * (1 - t) + b1 * t
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

/** Whether each pair of elements is equal by `===`. */
export function equals(a: VecLike<2>, b: VecLike<2>): boolean
export function equals(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  try {
    return Array.isArray(a) ? equalsPlain(a, b) : equalsTyped(a, b)
  } catch (error) {
    checkArguments('vec2.equals', 'vec2,vec2', a, b)
    throw error
  }
}

const equalsPlain = (a: ArrayLike<number>, b: ArrayLike<number>): boolean => {
  const a0 = a[0]
  const b0 = b[0]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  return a[0] === b[0] && a[1] === b[1]
}

const equalsTyped = (a: ArrayLike<number>, b: ArrayLike<number>): boolean => {
  const a0 = a[0]
  const b0 = b[0]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  return a[0] === b[0] && a[1] === b[1]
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
    return Array.isArray(a) ? approxEqualsPlain(a, b, tolerance) : approxEqualsTyped(a, b, tolerance)
  } catch (error) {
    checkArguments('vec2.approxEquals', 'vec2,vec2', a, b)
    throw error
  }
}

const approxEqualsPlain = (a: ArrayLike<number>, b: ArrayLike<number>, tolerance?: Tolerance): boolean => {
  const a0 = a[0]
  const b0 = b[0]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const { relative, absolute } = limitsOf('vec2.approxEquals', tolerance)
  return isWithin(a[0], b[0], relative, absolute) && isWithin(a[1], b[1], relative, absolute)
}

const approxEqualsTyped = (a: ArrayLike<number>, b: ArrayLike<number>, tolerance?: Tolerance): boolean => {
  const a0 = a[0]
  const b0 = b[0]
  if (
    !(
      a.length === 2 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 2 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const { relative, absolute } = limitsOf('vec2.approxEquals', tolerance)
  return isWithin(a[0], b[0], relative, absolute) && isWithin(a[1], b[1], relative, absolute)
}
