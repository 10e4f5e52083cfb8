// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'
import { checkArguments, misfit } from '../core/arguments.js'
import { isStorage } from '../core/checks.js'
import { isModerate, lengthOf3, newVec4, reciprocalRoot } from '../core/small.js'
import { unit } from '../core/unit.js'
import { betweenOpposites } from './extremes.js'

export const slerp = (a: ArrayLike<number>, b: ArrayLike<number>, t: number, out?: MatData): MatData => {
  try {
    if (!Number.isFinite(t)) throw misfit()
    return Array.isArray(a) ? slerpPlain(a, b, t, out) : slerpTyped(a, b, t, out)
  } catch (error) {
    checkArguments('quat.slerp', 'vec4,vec4,t,vec4?', a, b, t, out)
    throw error
  }
}

const slerpPlain = (a: ArrayLike<number>, b: ArrayLike<number>, t: number, out?: MatData): MatData => {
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
  if (!isModerate(aSquares)) return slerpPlain(unit('quat.slerp', a), b, t, out)
  const bSquares = b0 * b0 + b1 * b1 + b2 * b2 + b3 * b3
  if (!isModerate(bSquares)) return slerpPlain(a, unit('quat.slerp', b), t, out)
  const aScale = reciprocalRoot(aSquares)
  const bScale = reciprocalRoot(bSquares)
  const signed = (a0 * b0 + a1 * b1 + a2 * b2 + a3 * b3) * aScale * bScale
  const cos = Math.abs(signed)
  let kept = 1 - t
  let added = t
  if (cos < 1) {
    const arc = Math.acos(cos)
    const cosecant = 1 / Math.sqrt((1 - cos) * (1 + cos))
    kept = Math.sin(kept * arc) * cosecant
    added = Math.sin(added * arc) * cosecant
  }
  kept *= aScale
  added *= signed < 0 ? -bScale : bScale
  const x = a0 * kept + b0 * added
  const y = a1 * kept + b1 * added
  const z = a2 * kept + b2 * added
  const w = a3 * kept + b3 * added
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const slerpTyped = (a: ArrayLike<number>, b: ArrayLike<number>, t: number, out?: MatData): MatData => {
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
  if (!isModerate(aSquares)) return slerpTyped(unit('quat.slerp', a), b, t, out)
  const bSquares = b0 * b0 + b1 * b1 + b2 * b2 + b3 * b3
  if (!isModerate(bSquares)) return slerpTyped(a, unit('quat.slerp', b), t, out)
  const aScale = reciprocalRoot(aSquares)
  const bScale = reciprocalRoot(bSquares)
  const signed = (a0 * b0 + a1 * b1 + a2 * b2 + a3 * b3) * aScale * bScale
  const cos = Math.abs(signed)
  let kept = 1 - t
  let added = t
  if (cos < 1) {
    const arc = Math.acos(cos)
    const cosecant = 1 / Math.sqrt((1 - cos) * (1 + cos))
    kept = Math.sin(kept * arc) * cosecant
    added = Math.sin(added * arc) * cosecant
  }
  kept *= aScale
  added *= signed < 0 ? -bScale : bScale
  const x = a0 * kept + b0 * added
  const y = a1 * kept + b1 * added
  const z = a2 * kept + b2 * added
  const w = a3 * kept + b3 * added
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

export const angleBetween = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  try {
    return Array.isArray(a) ? +angleBetweenPlain(a, b) : +angleBetweenTyped(a, b)
  } catch (error) {
    checkArguments('quat.angleBetween', 'vec4,vec4', a, b)
    throw error
  }
}

const angleBetweenPlain = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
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
  if (!isModerate(aSquares)) return angleBetweenPlain(unit('quat.angleBetween', a), b)
  const bSquares = b0 * b0 + b1 * b1 + b2 * b2 + b3 * b3
  if (!isModerate(bSquares)) return angleBetweenPlain(a, unit('quat.angleBetween', b))
  const dot = Math.abs(a0 * b0 + a1 * b1 + a2 * b2 + a3 * b3)
  const cos = dot * reciprocalRoot(aSquares * bSquares)
  if (cos < 0.95) return 2 * Math.acos(cos)
  const u0 = a3 * b0 - a0 * b3 - (a1 * b2 - a2 * b1)
  const u1 = a3 * b1 - a1 * b3 - (a2 * b0 - a0 * b2)
  const u2 = a3 * b2 - a2 * b3 - (a0 * b1 - a1 * b0)
  return 2 * Math.atan(lengthOf3(u0, u1, u2) / dot)
}

const angleBetweenTyped = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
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
  if (!isModerate(aSquares)) return angleBetweenTyped(unit('quat.angleBetween', a), b)
  const bSquares = b0 * b0 + b1 * b1 + b2 * b2 + b3 * b3
  if (!isModerate(bSquares)) return angleBetweenTyped(a, unit('quat.angleBetween', b))
  const dot = Math.abs(a0 * b0 + a1 * b1 + a2 * b2 + a3 * b3)
  const cos = dot * reciprocalRoot(aSquares * bSquares)
  if (cos < 0.95) return 2 * Math.acos(cos)
  const u0 = a3 * b0 - a0 * b3 - (a1 * b2 - a2 * b1)
  const u1 = a3 * b1 - a1 * b3 - (a2 * b0 - a0 * b2)
  const u2 = a3 * b2 - a2 * b3 - (a0 * b1 - a1 * b0)
  return 2 * Math.atan(lengthOf3(u0, u1, u2) / dot)
}

export const between = (from: ArrayLike<number>, to: ArrayLike<number>, out?: MatData): MatData => {
  try {
    return Array.isArray(from) ? betweenPlain(from, to, out) : betweenTyped(from, to, out)
  } catch (error) {
    checkArguments('quat.between', 'vec3,vec3,vec4?', from, to, out)
    throw error
  }
}

const betweenPlain = (from: ArrayLike<number>, to: ArrayLike<number>, out?: MatData): MatData => {
  const from0 = from[0]
  const from1 = from[1]
  const from2 = from[2]
  const to0 = to[0]
  const to1 = to[1]
  const to2 = to[2]
  if (
    !(
      from.length === 3 &&
      (typeof from0 === 'number' || typeof from === 'object') &&
      to.length === 3 &&
      (typeof to0 === 'number' || typeof to === 'object')
    )
  )
    throw misfit()
  const fromSquares = from0 * from0 + from1 * from1 + from2 * from2
  if (!isModerate(fromSquares)) return betweenPlain(unit('quat.between', from), to, out)
  const toSquares = to0 * to0 + to1 * to1 + to2 * to2
  if (!isModerate(toSquares)) return betweenPlain(from, unit('quat.between', to), out)
  const lengths = Math.sqrt(fromSquares * toSquares)
  const q3 = lengths + from0 * to0 + from1 * to1 + from2 * to2
  if (q3 < 0.01 * lengths) return betweenOpposites(from, to, out)
  const q0 = from1 * to2 - from2 * to1
  const q1 = from2 * to0 - from0 * to2
  const q2 = from0 * to1 - from1 * to0
  const length = Math.sqrt(q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3)
  const x = q0 / length + 0
  const y = q1 / length + 0
  const z = q2 / length + 0
  const w = q3 / length
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const betweenTyped = (from: ArrayLike<number>, to: ArrayLike<number>, out?: MatData): MatData => {
  const from0 = from[0]
  const from1 = from[1]
  const from2 = from[2]
  const to0 = to[0]
  const to1 = to[1]
  const to2 = to[2]
  if (
    !(
      from.length === 3 &&
      (typeof from0 === 'number' || typeof from === 'object') &&
      to.length === 3 &&
      (typeof to0 === 'number' || typeof to === 'object')
    )
  )
    throw misfit()
  const fromSquares = from0 * from0 + from1 * from1 + from2 * from2
  if (!isModerate(fromSquares)) return betweenTyped(unit('quat.between', from), to, out)
  const toSquares = to0 * to0 + to1 * to1 + to2 * to2
  if (!isModerate(toSquares)) return betweenTyped(from, unit('quat.between', to), out)
  const lengths = Math.sqrt(fromSquares * toSquares)
  const q3 = lengths + from0 * to0 + from1 * to1 + from2 * to2
  if (q3 < 0.01 * lengths) return betweenOpposites(from, to, out)
  const q0 = from1 * to2 - from2 * to1
  const q1 = from2 * to0 - from0 * to2
  const q2 = from0 * to1 - from1 * to0
  const length = Math.sqrt(q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3)
  const x = q0 / length + 0
  const y = q1 / length + 0
  const z = q2 / length + 0
  const w = q3 / length
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}
