// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData, Vec } from '@shapewise/dim'
import { checkArguments, misfit } from '../core/arguments.js'
import { isStorage } from '../core/checks.js'
import { isModerate, lengthOf3, newVec3, newVec4, reciprocalRoot } from '../core/small.js'
import { unit } from '../core/unit.js'

export const fromAxisAngle = (axis: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  try {
    if (!Number.isFinite(angle)) throw misfit()
    const sin = Math.sin(angle / 2)
    const cos = Math.cos(angle / 2)
    return Array.isArray(axis)
      ? fromAxisAnglePlain(axis, sin, cos, out)
      : fromAxisAngleTyped(axis, sin, cos, out)
  } catch (error) {
    checkArguments('quat.fromAxisAngle', 'vec3,the angle,vec4?', axis, angle, out)
    throw error
  }
}

const fromAxisAnglePlain = (axis: ArrayLike<number>, sin: number, cos: number, out?: MatData): MatData => {
  const axis0 = axis[0]
  const axis1 = axis[1]
  const axis2 = axis[2]
  if (!(axis.length === 3 && (typeof axis0 === 'number' || typeof axis === 'object'))) throw misfit()
  const axisSquares = axis0 * axis0 + axis1 * axis1 + axis2 * axis2
  if (!isModerate(axisSquares)) return fromAxisAnglePlain(unit('quat.fromAxisAngle', axis), sin, cos, out)
  const scale = sin * reciprocalRoot(axisSquares)
  const x = axis0 * scale + 0
  const y = axis1 * scale + 0
  const z = axis2 * scale + 0
  const w = cos
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const fromAxisAngleTyped = (axis: ArrayLike<number>, sin: number, cos: number, out?: MatData): MatData => {
  const axis0 = axis[0]
  const axis1 = axis[1]
  const axis2 = axis[2]
  if (!(axis.length === 3 && (typeof axis0 === 'number' || typeof axis === 'object'))) throw misfit()
  const axisSquares = axis0 * axis0 + axis1 * axis1 + axis2 * axis2
  if (!isModerate(axisSquares)) return fromAxisAngleTyped(unit('quat.fromAxisAngle', axis), sin, cos, out)
  const scale = sin * reciprocalRoot(axisSquares)
  const x = axis0 * scale + 0
  const y = axis1 * scale + 0
  const z = axis2 * scale + 0
  const w = cos
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

export const toAxisAngle = (q: ArrayLike<number>): { axis: Vec<3>; angle: number } => {
  try {
    return Array.isArray(q) ? toAxisAnglePlain(q) : toAxisAngleTyped(q)
  } catch (error) {
    checkArguments('quat.toAxisAngle', 'vec4', q)
    throw error
  }
}

const toAxisAnglePlain = (q: ArrayLike<number>): { axis: Vec<3>; angle: number } => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const qSquares = q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3
  if (!isModerate(qSquares)) return toAxisAnglePlain(unit('quat.toAxisAngle', q))
  const sin = lengthOf3(q0, q1, q2)
  const angle = 2 * Math.atan(sin / Math.abs(q3))
  if (sin === 0) return { axis: newVec3(1, 0, 0), angle }
  const signed = q3 < 0 ? -sin : sin
  return { axis: newVec3(q0 / signed + 0, q1 / signed + 0, q2 / signed + 0), angle }
}

const toAxisAngleTyped = (q: ArrayLike<number>): { axis: Vec<3>; angle: number } => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const qSquares = q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3
  if (!isModerate(qSquares)) return toAxisAngleTyped(unit('quat.toAxisAngle', q))
  const sin = lengthOf3(q0, q1, q2)
  const angle = 2 * Math.atan(sin / Math.abs(q3))
  if (sin === 0) return { axis: newVec3(1, 0, 0), angle }
  const signed = q3 < 0 ? -sin : sin
  return { axis: newVec3(q0 / signed + 0, q1 / signed + 0, q2 / signed + 0), angle }
}

export const angle = (q: ArrayLike<number>): number => {
  try {
    return Array.isArray(q) ? +anglePlain(q) : +angleTyped(q)
  } catch (error) {
    checkArguments('quat.angle', 'vec4', q)
    throw error
  }
}

const anglePlain = (q: ArrayLike<number>): number => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const qSquares = q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3
  if (!isModerate(qSquares)) return anglePlain(unit('quat.angle', q))
  const sin = lengthOf3(q0, q1, q2)
  const angle = 2 * Math.atan(sin / Math.abs(q3))
  return angle
}

const angleTyped = (q: ArrayLike<number>): number => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const qSquares = q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3
  if (!isModerate(qSquares)) return angleTyped(unit('quat.angle', q))
  const sin = lengthOf3(q0, q1, q2)
  const angle = 2 * Math.atan(sin / Math.abs(q3))
  return angle
}

export const rotateX = (q: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  try {
    if (!Number.isFinite(angle)) throw misfit()
    const sin = Math.sin(angle / 2)
    const cos = Math.cos(angle / 2)
    return Array.isArray(q) ? rotateXPlain(q, sin, cos, out) : rotateXTyped(q, sin, cos, out)
  } catch (error) {
    checkArguments('quat.rotateX', 'vec4,the angle,vec4?', q, angle, out)
    throw error
  }
}

const rotateXPlain = (q: ArrayLike<number>, sin: number, cos: number, out?: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const x = q0 * cos + q3 * sin
  const y = q1 * cos + q2 * sin
  const z = q2 * cos - q1 * sin
  const w = q3 * cos - q0 * sin
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const rotateXTyped = (q: ArrayLike<number>, sin: number, cos: number, out?: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const x = q0 * cos + q3 * sin
  const y = q1 * cos + q2 * sin
  const z = q2 * cos - q1 * sin
  const w = q3 * cos - q0 * sin
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

export const rotateY = (q: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  try {
    if (!Number.isFinite(angle)) throw misfit()
    const sin = Math.sin(angle / 2)
    const cos = Math.cos(angle / 2)
    return Array.isArray(q) ? rotateYPlain(q, sin, cos, out) : rotateYTyped(q, sin, cos, out)
  } catch (error) {
    checkArguments('quat.rotateY', 'vec4,the angle,vec4?', q, angle, out)
    throw error
  }
}

const rotateYPlain = (q: ArrayLike<number>, sin: number, cos: number, out?: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const x = q0 * cos - q2 * sin
  const y = q1 * cos + q3 * sin
  const z = q2 * cos + q0 * sin
  const w = q3 * cos - q1 * sin
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const rotateYTyped = (q: ArrayLike<number>, sin: number, cos: number, out?: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const x = q0 * cos - q2 * sin
  const y = q1 * cos + q3 * sin
  const z = q2 * cos + q0 * sin
  const w = q3 * cos - q1 * sin
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

export const rotateZ = (q: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  try {
    if (!Number.isFinite(angle)) throw misfit()
    const sin = Math.sin(angle / 2)
    const cos = Math.cos(angle / 2)
    return Array.isArray(q) ? rotateZPlain(q, sin, cos, out) : rotateZTyped(q, sin, cos, out)
  } catch (error) {
    checkArguments('quat.rotateZ', 'vec4,the angle,vec4?', q, angle, out)
    throw error
  }
}

const rotateZPlain = (q: ArrayLike<number>, sin: number, cos: number, out?: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const x = q0 * cos + q1 * sin
  const y = q1 * cos - q0 * sin
  const z = q2 * cos + q3 * sin
  const w = q3 * cos - q2 * sin
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const rotateZTyped = (q: ArrayLike<number>, sin: number, cos: number, out?: MatData): MatData => {
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  if (!(q.length === 4 && (typeof q0 === 'number' || typeof q === 'object'))) throw misfit()
  const x = q0 * cos + q1 * sin
  const y = q1 * cos - q0 * sin
  const z = q2 * cos + q3 * sin
  const w = q3 * cos - q2 * sin
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}
