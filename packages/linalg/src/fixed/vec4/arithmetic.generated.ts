// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData, Vec, VecLike } from '@shapewise/dim'
import { isWithin, limitsOf, type Tolerance } from '@shapewise/dim/internal'
import { checkArguments, misfit } from '../../core/arguments.js'
import { isStorage } from '../../core/checks.js'
import { newVec4 } from '../../core/small.js'
import type { VecOut } from '../../core/types.js'

/**
 * Adds `a` and `b`.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.add([1, 6, 3, 8], [2, 3, 6, 4])) // => [ 3, 9, 9, 12 ]
 * ```
 */
export function add(a: VecLike<4>, b: VecLike<4>): Vec<4>
export function add<Out extends VecOut<4>>(a: VecLike<4>, b: VecLike<4>, out: Out): Out
export function add<Out extends VecOut<4>>(a: VecLike<4>, b: VecLike<4>, out: Out | undefined): Out | Vec<4>
export function add(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData {
  try {
    return Array.isArray(a) ? addPlain(a, b, out) : addTyped(a, b, out)
  } catch (error) {
    checkArguments('vec4.add', 'vec4,vec4,vec4?', a, b, out)
    throw error
  }
}

const addPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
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
  const x = a0 + b0
  const y = a1 + b1
  const z = a2 + b2
  const w = a3 + b3
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const addTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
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
  const x = a0 + b0
  const y = a1 + b1
  const z = a2 + b2
  const w = a3 + b3
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

/**
 * Subtracts `b` from `a`.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.sub([1, 6, 3, 8], [2, 3, 6, 4])) // => [ -1, 3, -3, 4 ]
 * ```
 */
export function sub(a: VecLike<4>, b: VecLike<4>): Vec<4>
export function sub<Out extends VecOut<4>>(a: VecLike<4>, b: VecLike<4>, out: Out): Out
export function sub<Out extends VecOut<4>>(a: VecLike<4>, b: VecLike<4>, out: Out | undefined): Out | Vec<4>
export function sub(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData {
  try {
    return Array.isArray(a) ? subPlain(a, b, out) : subTyped(a, b, out)
  } catch (error) {
    checkArguments('vec4.sub', 'vec4,vec4,vec4?', a, b, out)
    throw error
  }
}

const subPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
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
  const x = a0 - b0
  const y = a1 - b1
  const z = a2 - b2
  const w = a3 - b3
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const subTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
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
  const x = a0 - b0
  const y = a1 - b1
  const z = a2 - b2
  const w = a3 - b3
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

/**
 * Multiplies `a` by `b`, element by element.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.mul([1, 6, 3, 8], [2, 3, 6, 4])) // => [ 2, 18, 18, 32 ]
 * ```
 */
export function mul(a: VecLike<4>, b: VecLike<4>): Vec<4>
export function mul<Out extends VecOut<4>>(a: VecLike<4>, b: VecLike<4>, out: Out): Out
export function mul<Out extends VecOut<4>>(a: VecLike<4>, b: VecLike<4>, out: Out | undefined): Out | Vec<4>
export function mul(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData {
  try {
    return Array.isArray(a) ? mulPlain(a, b, out) : mulTyped(a, b, out)
  } catch (error) {
    checkArguments('vec4.mul', 'vec4,vec4,vec4?', a, b, out)
    throw error
  }
}

const mulPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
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
  const x = a0 * b0
  const y = a1 * b1
  const z = a2 * b2
  const w = a3 * b3
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const mulTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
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
  const x = a0 * b0
  const y = a1 * b1
  const z = a2 * b2
  const w = a3 * b3
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

/**
 * Divides `a` by `b`, element by element.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.div([1, 6, 3, 8], [2, 3, 6, 4])) // => [ 0.5, 2, 0.5, 2 ]
 * ```
 */
export function div(a: VecLike<4>, b: VecLike<4>): Vec<4>
export function div<Out extends VecOut<4>>(a: VecLike<4>, b: VecLike<4>, out: Out): Out
export function div<Out extends VecOut<4>>(a: VecLike<4>, b: VecLike<4>, out: Out | undefined): Out | Vec<4>
export function div(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData {
  try {
    return Array.isArray(a) ? divPlain(a, b, out) : divTyped(a, b, out)
  } catch (error) {
    checkArguments('vec4.div', 'vec4,vec4,vec4?', a, b, out)
    throw error
  }
}

const divPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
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
  const x = a0 / b0
  const y = a1 / b1
  const z = a2 / b2
  const w = a3 / b3
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const divTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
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
  const x = a0 / b0
  const y = a1 / b1
  const z = a2 / b2
  const w = a3 / b3
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

/**
 * The smaller of each pair of elements.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.min([1, 6, 3, 8], [2, 3, 6, 4])) // => [ 1, 3, 3, 4 ]
 * ```
 */
export function min(a: VecLike<4>, b: VecLike<4>): Vec<4>
export function min<Out extends VecOut<4>>(a: VecLike<4>, b: VecLike<4>, out: Out): Out
export function min<Out extends VecOut<4>>(a: VecLike<4>, b: VecLike<4>, out: Out | undefined): Out | Vec<4>
export function min(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData {
  try {
    return Array.isArray(a) ? minPlain(a, b, out) : minTyped(a, b, out)
  } catch (error) {
    checkArguments('vec4.min', 'vec4,vec4,vec4?', a, b, out)
    throw error
  }
}

const minPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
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
  const x = Math.min(a0, b0)
  const y = Math.min(a1, b1)
  const z = Math.min(a2, b2)
  const w = Math.min(a3, b3)
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const minTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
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
  const x = Math.min(a0, b0)
  const y = Math.min(a1, b1)
  const z = Math.min(a2, b2)
  const w = Math.min(a3, b3)
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

/**
 * The larger of each pair of elements.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.max([1, 6, 3, 8], [2, 3, 6, 4])) // => [ 2, 6, 6, 8 ]
 * ```
 */
export function max(a: VecLike<4>, b: VecLike<4>): Vec<4>
export function max<Out extends VecOut<4>>(a: VecLike<4>, b: VecLike<4>, out: Out): Out
export function max<Out extends VecOut<4>>(a: VecLike<4>, b: VecLike<4>, out: Out | undefined): Out | Vec<4>
export function max(a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData {
  try {
    return Array.isArray(a) ? maxPlain(a, b, out) : maxTyped(a, b, out)
  } catch (error) {
    checkArguments('vec4.max', 'vec4,vec4,vec4?', a, b, out)
    throw error
  }
}

const maxPlain = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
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
  const x = Math.max(a0, b0)
  const y = Math.max(a1, b1)
  const z = Math.max(a2, b2)
  const w = Math.max(a3, b3)
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const maxTyped = (a: ArrayLike<number>, b: ArrayLike<number>, out?: MatData): MatData => {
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
  const x = Math.max(a0, b0)
  const y = Math.max(a1, b1)
  const z = Math.max(a2, b2)
  const w = Math.max(a3, b3)
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

/** Copies `a` to new storage, or to `out`. */
export function copy(a: VecLike<4>): Vec<4>
export function copy<Out extends VecOut<4>>(a: VecLike<4>, out: Out): Out
export function copy<Out extends VecOut<4>>(a: VecLike<4>, out: Out | undefined): Out | Vec<4>
export function copy(a: ArrayLike<number>, out?: MatData): MatData {
  try {
    return Array.isArray(a) ? copyPlain(a, out) : copyTyped(a, out)
  } catch (error) {
    checkArguments('vec4.copy', 'vec4,vec4?', a, out)
    throw error
  }
}

const copyPlain = (a: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  if (out === undefined) return newVec4(a0, a1, a2, a3)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = a0
  out[1] = a1
  out[2] = a2
  out[3] = a3
  return out
}

const copyTyped = (a: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  if (out === undefined) return newVec4(a0, a1, a2, a3)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = a0
  out[1] = a1
  out[2] = a2
  out[3] = a3
  return out
}

/**
 * Negates each element. Zeros stay positive.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.negate([1, 6, 3, 8])) // => [ -1, -6, -3, -8 ]
 * ```
 */
export function negate(a: VecLike<4>): Vec<4>
export function negate<Out extends VecOut<4>>(a: VecLike<4>, out: Out): Out
export function negate<Out extends VecOut<4>>(a: VecLike<4>, out: Out | undefined): Out | Vec<4>
export function negate(a: ArrayLike<number>, out?: MatData): MatData {
  try {
    return Array.isArray(a) ? negatePlain(a, out) : negateTyped(a, out)
  } catch (error) {
    checkArguments('vec4.negate', 'vec4,vec4?', a, out)
    throw error
  }
}

const negatePlain = (a: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const x = 0 - a0
  const y = 0 - a1
  const z = 0 - a2
  const w = 0 - a3
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const negateTyped = (a: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const x = 0 - a0
  const y = 0 - a1
  const z = 0 - a2
  const w = 0 - a3
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

/**
 * Multiplies each element by a number.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.scale([1, 6, 3, 8], 10)) // => [ 10, 60, 30, 80 ]
 * ```
 */
export function scale(a: VecLike<4>, factor: number): Vec<4>
export function scale<Out extends VecOut<4>>(a: VecLike<4>, factor: number, out: Out): Out
export function scale<Out extends VecOut<4>>(
  a: VecLike<4>,
  factor: number,
  out: Out | undefined,
): Out | Vec<4>
export function scale(a: ArrayLike<number>, factor: number, out?: MatData): MatData {
  try {
    if (!(typeof factor === 'number')) throw misfit()
    return Array.isArray(a) ? scalePlain(a, factor, out) : scaleTyped(a, factor, out)
  } catch (error) {
    checkArguments('vec4.scale', 'vec4,number,vec4?', a, factor, out)
    throw error
  }
}

const scalePlain = (a: ArrayLike<number>, factor: number, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const x = a0 * factor
  const y = a1 * factor
  const z = a2 * factor
  const w = a3 * factor
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const scaleTyped = (a: ArrayLike<number>, factor: number, out?: MatData): MatData => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && (typeof a0 === 'number' || typeof a === 'object'))) throw misfit()
  const x = a0 * factor
  const y = a1 * factor
  const z = a2 * factor
  const w = a3 * factor
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

/**
 * Adds a multiple of `b` to `a`: `a + b * factor`.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * const position = vec4.zeros()
 * vec4.addScaled(position, [1, 6, 3, 8], 0.5, position) // in place
 * console.log(position) // => [ 0.5, 3, 1.5, 4 ]
 * ```
 */
export function addScaled(a: VecLike<4>, b: VecLike<4>, factor: number): Vec<4>
export function addScaled<Out extends VecOut<4>>(a: VecLike<4>, b: VecLike<4>, factor: number, out: Out): Out
export function addScaled<Out extends VecOut<4>>(
  a: VecLike<4>,
  b: VecLike<4>,
  factor: number,
  out: Out | undefined,
): Out | Vec<4>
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
    checkArguments('vec4.addScaled', 'vec4,vec4,number,vec4?', a, b, factor, out)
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
  const x = a0 + b0 * factor
  const y = a1 + b1 * factor
  const z = a2 + b2 * factor
  const w = a3 + b3 * factor
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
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
  const x = a0 + b0 * factor
  const y = a1 + b1 * factor
  const z = a2 + b2 * factor
  const w = a3 + b3 * factor
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

/**
 * Interpolates linearly from `a` to `b`: exactly `a` where `t` is 0, and exactly `b` where it is 1.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.lerp([1, 6, 3, 8], [2, 3, 6, 4], 0.5)) // => [ 1.5, 4.5, 4.5, 6 ]
 * ```
 */
export function lerp(a: VecLike<4>, b: VecLike<4>, t: number): Vec<4>
export function lerp<Out extends VecOut<4>>(a: VecLike<4>, b: VecLike<4>, t: number, out: Out): Out
export function lerp<Out extends VecOut<4>>(
  a: VecLike<4>,
  b: VecLike<4>,
  t: number,
  out: Out | undefined,
): Out | Vec<4>
export function lerp(a: ArrayLike<number>, b: ArrayLike<number>, t: number, out?: MatData): MatData {
  try {
    if (!(typeof t === 'number')) throw misfit()
    return Array.isArray(a) ? lerpPlain(a, b, t, out) : lerpTyped(a, b, t, out)
  } catch (error) {
    checkArguments('vec4.lerp', 'vec4,vec4,number,vec4?', a, b, t, out)
    throw error
  }
}

const lerpPlain = (a: ArrayLike<number>, b: ArrayLike<number>, t: number, out?: MatData): MatData => {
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
  const x = a0 * (1 - t) + b0 * t
  const y = a1 * (1 - t) + b1 * t
  const z = a2 * (1 - t) + b2 * t
  const w = a3 * (1 - t) + b3 * t
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const lerpTyped = (a: ArrayLike<number>, b: ArrayLike<number>, t: number, out?: MatData): MatData => {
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
  const x = a0 * (1 - t) + b0 * t
  const y = a1 * (1 - t) + b1 * t
  const z = a2 * (1 - t) + b2 * t
  const w = a3 * (1 - t) + b3 * t
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

/** Whether each pair of elements is equal by `===`. */
export function equals(a: VecLike<4>, b: VecLike<4>): boolean
export function equals(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  try {
    return Array.isArray(a) ? equalsPlain(a, b) : equalsTyped(a, b)
  } catch (error) {
    checkArguments('vec4.equals', 'vec4,vec4', a, b)
    throw error
  }
}

const equalsPlain = (a: ArrayLike<number>, b: ArrayLike<number>): boolean => {
  const a0 = a[0]
  const b0 = b[0]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 4 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2] && a[3] === b[3]
}

const equalsTyped = (a: ArrayLike<number>, b: ArrayLike<number>): boolean => {
  const a0 = a[0]
  const b0 = b[0]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 4 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  return a[0] === b[0] && a[1] === b[1] && a[2] === b[2] && a[3] === b[3]
}

/**
 * Whether each pair of elements is within a tolerance.
 *
 * @example
 * ```ts
 * import { vec4 } from '@shapewise/linalg'
 *
 * console.log(vec4.approxEquals(vec4.scale([0.1, 0, 0, 0], 3), [0.3, 0, 0, 0])) // => true
 * ```
 */
export function approxEquals(a: VecLike<4>, b: VecLike<4>, tolerance?: Tolerance): boolean
export function approxEquals(a: ArrayLike<number>, b: ArrayLike<number>, tolerance?: Tolerance): boolean {
  try {
    return Array.isArray(a) ? approxEqualsPlain(a, b, tolerance) : approxEqualsTyped(a, b, tolerance)
  } catch (error) {
    checkArguments('vec4.approxEquals', 'vec4,vec4', a, b)
    throw error
  }
}

const approxEqualsPlain = (a: ArrayLike<number>, b: ArrayLike<number>, tolerance?: Tolerance): boolean => {
  const a0 = a[0]
  const b0 = b[0]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 4 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const { relative, absolute } = limitsOf('vec4.approxEquals', tolerance)
  return (
    isWithin(a[0], b[0], relative, absolute) &&
    isWithin(a[1], b[1], relative, absolute) &&
    isWithin(a[2], b[2], relative, absolute) &&
    isWithin(a[3], b[3], relative, absolute)
  )
}

const approxEqualsTyped = (a: ArrayLike<number>, b: ArrayLike<number>, tolerance?: Tolerance): boolean => {
  const a0 = a[0]
  const b0 = b[0]
  if (
    !(
      a.length === 4 &&
      (typeof a0 === 'number' || typeof a === 'object') &&
      b.length === 4 &&
      (typeof b0 === 'number' || typeof b === 'object')
    )
  )
    throw misfit()
  const { relative, absolute } = limitsOf('vec4.approxEquals', tolerance)
  return (
    isWithin(a[0], b[0], relative, absolute) &&
    isWithin(a[1], b[1], relative, absolute) &&
    isWithin(a[2], b[2], relative, absolute) &&
    isWithin(a[3], b[3], relative, absolute)
  )
}
