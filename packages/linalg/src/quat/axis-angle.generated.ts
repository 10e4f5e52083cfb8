// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData, Vec } from '@shapewise/dim'
import { checkFiniteNumber, checkLength } from '../core/checks.js'
import {
  checkVectorOut,
  isFloatArray,
  isModerate,
  lengthOf3,
  newVec3,
  newVec4,
  reciprocalRoot,
} from '../core/small.js'
import { unit } from '../core/unit.js'

export const fromAxisAngle = (axis: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  try {
    return ArrayBuffer.isView(axis)
      ? fromAxisAngleTyped(axis, angle, out)
      : fromAxisAnglePlain(axis, angle, out)
  } catch (error) {
    checkFromAxisAngleArguments(axis, angle, out)
    throw error
  }
}

const fromAxisAnglePlain = (axis: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  if (!(axis.length === 3 && axis instanceof Object && Number.isFinite(angle)))
    checkFromAxisAngleArguments(axis, angle, out)
  let axis0 = axis[0]
  let axis1 = axis[1]
  let axis2 = axis[2]
  let axisSquares = axis0 * axis0 + axis1 * axis1 + axis2 * axis2
  if (!isModerate(axisSquares)) {
    const direction = unit('quat.fromAxisAngle', axis)
    axis0 = direction[0]
    axis1 = direction[1]
    axis2 = direction[2]
    axisSquares = 1
  }
  const scale = Math.sin(angle / 2) * reciprocalRoot(axisSquares)
  const x = axis0 * scale + 0
  const y = axis1 * scale + 0
  const z = axis2 * scale + 0
  const w = Math.cos(angle / 2)
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && isFloatArray(out))) checkFromAxisAngleArguments(axis, angle, out)
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const fromAxisAngleTyped = (axis: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  if (!(axis.length === 3 && axis instanceof Object && Number.isFinite(angle)))
    checkFromAxisAngleArguments(axis, angle, out)
  let axis0 = axis[0]
  let axis1 = axis[1]
  let axis2 = axis[2]
  let axisSquares = axis0 * axis0 + axis1 * axis1 + axis2 * axis2
  if (!isModerate(axisSquares)) {
    const direction = unit('quat.fromAxisAngle', axis)
    axis0 = direction[0]
    axis1 = direction[1]
    axis2 = direction[2]
    axisSquares = 1
  }
  const scale = Math.sin(angle / 2) * reciprocalRoot(axisSquares)
  const x = axis0 * scale + 0
  const y = axis1 * scale + 0
  const z = axis2 * scale + 0
  const w = Math.cos(angle / 2)
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && isFloatArray(out))) checkFromAxisAngleArguments(axis, angle, out)
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

function checkFromAxisAngleArguments(axis: ArrayLike<number>, angle: number, out?: MatData): void {
  checkLength('quat.fromAxisAngle', axis, 3)
  checkFiniteNumber('quat.fromAxisAngle', 'the angle', angle)
  checkVectorOut('quat.fromAxisAngle', out, 4)
}

export const toAxisAngle = (q: ArrayLike<number>): { axis: Vec<3>; angle: number } => {
  try {
    return ArrayBuffer.isView(q) ? toAxisAngleTyped(q) : toAxisAnglePlain(q)
  } catch (error) {
    checkToAxisAngleArguments(q)
    throw error
  }
}

const toAxisAnglePlain = (q: ArrayLike<number>): { axis: Vec<3>; angle: number } => {
  if (!(q.length === 4 && q instanceof Object)) checkToAxisAngleArguments(q)
  let q0 = q[0]
  let q1 = q[1]
  let q2 = q[2]
  let q3 = q[3]
  let qSquares = q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3
  if (!isModerate(qSquares)) {
    const direction = unit('quat.toAxisAngle', q)
    q0 = direction[0]
    q1 = direction[1]
    q2 = direction[2]
    q3 = direction[3]
    qSquares = 1
  }
  const sin = lengthOf3(q0, q1, q2)
  const angle = 2 * Math.atan(sin / Math.abs(q3))
  if (sin === 0) return { axis: newVec3(1, 0, 0), angle }
  const signed = q3 < 0 ? -sin : sin
  return { axis: newVec3(q0 / signed + 0, q1 / signed + 0, q2 / signed + 0), angle }
}

const toAxisAngleTyped = (q: ArrayLike<number>): { axis: Vec<3>; angle: number } => {
  if (!(q.length === 4 && q instanceof Object)) checkToAxisAngleArguments(q)
  let q0 = q[0]
  let q1 = q[1]
  let q2 = q[2]
  let q3 = q[3]
  let qSquares = q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3
  if (!isModerate(qSquares)) {
    const direction = unit('quat.toAxisAngle', q)
    q0 = direction[0]
    q1 = direction[1]
    q2 = direction[2]
    q3 = direction[3]
    qSquares = 1
  }
  const sin = lengthOf3(q0, q1, q2)
  const angle = 2 * Math.atan(sin / Math.abs(q3))
  if (sin === 0) return { axis: newVec3(1, 0, 0), angle }
  const signed = q3 < 0 ? -sin : sin
  return { axis: newVec3(q0 / signed + 0, q1 / signed + 0, q2 / signed + 0), angle }
}

function checkToAxisAngleArguments(q: ArrayLike<number>): void {
  checkLength('quat.toAxisAngle', q, 4)
}

export const angle = (q: ArrayLike<number>): number => {
  try {
    return ArrayBuffer.isView(q) ? angleTyped(q) : anglePlain(q)
  } catch (error) {
    checkAngleArguments(q)
    throw error
  }
}

const anglePlain = (q: ArrayLike<number>): number => {
  if (!(q.length === 4 && q instanceof Object)) checkAngleArguments(q)
  let q0 = q[0]
  let q1 = q[1]
  let q2 = q[2]
  let q3 = q[3]
  let qSquares = q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3
  if (!isModerate(qSquares)) {
    const direction = unit('quat.angle', q)
    q0 = direction[0]
    q1 = direction[1]
    q2 = direction[2]
    q3 = direction[3]
    qSquares = 1
  }
  const sin = lengthOf3(q0, q1, q2)
  const angle = 2 * Math.atan(sin / Math.abs(q3))
  return angle
}

const angleTyped = (q: ArrayLike<number>): number => {
  if (!(q.length === 4 && q instanceof Object)) checkAngleArguments(q)
  let q0 = q[0]
  let q1 = q[1]
  let q2 = q[2]
  let q3 = q[3]
  let qSquares = q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3
  if (!isModerate(qSquares)) {
    const direction = unit('quat.angle', q)
    q0 = direction[0]
    q1 = direction[1]
    q2 = direction[2]
    q3 = direction[3]
    qSquares = 1
  }
  const sin = lengthOf3(q0, q1, q2)
  const angle = 2 * Math.atan(sin / Math.abs(q3))
  return angle
}

function checkAngleArguments(q: ArrayLike<number>): void {
  checkLength('quat.angle', q, 4)
}

export const rotateX = (q: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  try {
    return ArrayBuffer.isView(q) ? rotateXTyped(q, angle, out) : rotateXPlain(q, angle, out)
  } catch (error) {
    checkRotateXArguments(q, angle, out)
    throw error
  }
}

const rotateXPlain = (q: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  if (!(q.length === 4 && q instanceof Object && Number.isFinite(angle))) checkRotateXArguments(q, angle, out)
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  const sin = Math.sin(angle / 2)
  const cos = Math.cos(angle / 2)
  const x = q0 * cos + q3 * sin
  const y = q1 * cos + q2 * sin
  const z = q2 * cos - q1 * sin
  const w = q3 * cos - q0 * sin
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && isFloatArray(out))) checkRotateXArguments(q, angle, out)
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const rotateXTyped = (q: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  if (!(q.length === 4 && q instanceof Object && Number.isFinite(angle))) checkRotateXArguments(q, angle, out)
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  const sin = Math.sin(angle / 2)
  const cos = Math.cos(angle / 2)
  const x = q0 * cos + q3 * sin
  const y = q1 * cos + q2 * sin
  const z = q2 * cos - q1 * sin
  const w = q3 * cos - q0 * sin
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && isFloatArray(out))) checkRotateXArguments(q, angle, out)
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

function checkRotateXArguments(q: ArrayLike<number>, angle: number, out?: MatData): void {
  checkLength('quat.rotateX', q, 4)
  checkFiniteNumber('quat.rotateX', 'the angle', angle)
  checkVectorOut('quat.rotateX', out, 4)
}

export const rotateY = (q: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  try {
    return ArrayBuffer.isView(q) ? rotateYTyped(q, angle, out) : rotateYPlain(q, angle, out)
  } catch (error) {
    checkRotateYArguments(q, angle, out)
    throw error
  }
}

const rotateYPlain = (q: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  if (!(q.length === 4 && q instanceof Object && Number.isFinite(angle))) checkRotateYArguments(q, angle, out)
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  const sin = Math.sin(angle / 2)
  const cos = Math.cos(angle / 2)
  const x = q0 * cos - q2 * sin
  const y = q1 * cos + q3 * sin
  const z = q2 * cos + q0 * sin
  const w = q3 * cos - q1 * sin
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && isFloatArray(out))) checkRotateYArguments(q, angle, out)
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const rotateYTyped = (q: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  if (!(q.length === 4 && q instanceof Object && Number.isFinite(angle))) checkRotateYArguments(q, angle, out)
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  const sin = Math.sin(angle / 2)
  const cos = Math.cos(angle / 2)
  const x = q0 * cos - q2 * sin
  const y = q1 * cos + q3 * sin
  const z = q2 * cos + q0 * sin
  const w = q3 * cos - q1 * sin
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && isFloatArray(out))) checkRotateYArguments(q, angle, out)
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

function checkRotateYArguments(q: ArrayLike<number>, angle: number, out?: MatData): void {
  checkLength('quat.rotateY', q, 4)
  checkFiniteNumber('quat.rotateY', 'the angle', angle)
  checkVectorOut('quat.rotateY', out, 4)
}

export const rotateZ = (q: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  try {
    return ArrayBuffer.isView(q) ? rotateZTyped(q, angle, out) : rotateZPlain(q, angle, out)
  } catch (error) {
    checkRotateZArguments(q, angle, out)
    throw error
  }
}

const rotateZPlain = (q: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  if (!(q.length === 4 && q instanceof Object && Number.isFinite(angle))) checkRotateZArguments(q, angle, out)
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  const sin = Math.sin(angle / 2)
  const cos = Math.cos(angle / 2)
  const x = q0 * cos + q1 * sin
  const y = q1 * cos - q0 * sin
  const z = q2 * cos + q3 * sin
  const w = q3 * cos - q2 * sin
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && isFloatArray(out))) checkRotateZArguments(q, angle, out)
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const rotateZTyped = (q: ArrayLike<number>, angle: number, out?: MatData): MatData => {
  if (!(q.length === 4 && q instanceof Object && Number.isFinite(angle))) checkRotateZArguments(q, angle, out)
  const q0 = q[0]
  const q1 = q[1]
  const q2 = q[2]
  const q3 = q[3]
  const sin = Math.sin(angle / 2)
  const cos = Math.cos(angle / 2)
  const x = q0 * cos + q1 * sin
  const y = q1 * cos - q0 * sin
  const z = q2 * cos + q3 * sin
  const w = q3 * cos - q2 * sin
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && isFloatArray(out))) checkRotateZArguments(q, angle, out)
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

function checkRotateZArguments(q: ArrayLike<number>, angle: number, out?: MatData): void {
  checkLength('quat.rotateZ', q, 4)
  checkFiniteNumber('quat.rotateZ', 'the angle', angle)
  checkVectorOut('quat.rotateZ', out, 4)
}
