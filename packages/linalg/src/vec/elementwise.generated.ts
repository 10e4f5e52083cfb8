// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'
import { checkLength, checkNumber, vectorLength } from '../core/checks.js'
import {
  addInto,
  addScaledInto,
  divInto,
  lerpInto,
  maxInto,
  minInto,
  mulInto,
  negateInto,
  scaleInto,
  subInto,
} from '../core/elementwise.generated.js'
import { copyInto, vectorResult } from '../core/storage.js'

type Input = ArrayLike<number>

export const add = (a: Input, b: Input, out?: MatData): MatData => {
  if (Array.isArray(a) && Array.isArray(b) && (out === undefined || Array.isArray(out)))
    return addPlain(a, b, out)
  if (
    a instanceof Float32Array &&
    b instanceof Float32Array &&
    (out === undefined || out instanceof Float32Array)
  )
    return addFloat32(a, b, out)
  return addAny(a, b, out)
}

const addPlain = (a: number[], b: number[], out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return addAny(a, b, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0] + b[0]
  out[1] = a[1] + b[1]
  if (n > 2) out[2] = a[2] + b[2]
  if (n > 3) out[3] = a[3] + b[3]
  return out
}

const addFloat32 = (a: Float32Array, b: Float32Array, out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return addAny(a, b, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0] + b[0]
  out[1] = a[1] + b[1]
  if (n > 2) out[2] = a[2] + b[2]
  if (n > 3) out[3] = a[3] + b[3]
  return out
}

function addAny(a: Input, b: Input, out?: MatData): MatData {
  const n = vectorLength('vec.add', a)
  checkLength('vec.add', b, n)
  out = vectorResult('vec.add', n, out)
  if (n > 4) addInto(a, b, out)
  else for (let i = 0; i < n; i++) out[i] = a[i] + b[i]
  return out
}

export const sub = (a: Input, b: Input, out?: MatData): MatData => {
  if (Array.isArray(a) && Array.isArray(b) && (out === undefined || Array.isArray(out)))
    return subPlain(a, b, out)
  if (
    a instanceof Float32Array &&
    b instanceof Float32Array &&
    (out === undefined || out instanceof Float32Array)
  )
    return subFloat32(a, b, out)
  return subAny(a, b, out)
}

const subPlain = (a: number[], b: number[], out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return subAny(a, b, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0] - b[0]
  out[1] = a[1] - b[1]
  if (n > 2) out[2] = a[2] - b[2]
  if (n > 3) out[3] = a[3] - b[3]
  return out
}

const subFloat32 = (a: Float32Array, b: Float32Array, out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return subAny(a, b, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0] - b[0]
  out[1] = a[1] - b[1]
  if (n > 2) out[2] = a[2] - b[2]
  if (n > 3) out[3] = a[3] - b[3]
  return out
}

function subAny(a: Input, b: Input, out?: MatData): MatData {
  const n = vectorLength('vec.sub', a)
  checkLength('vec.sub', b, n)
  out = vectorResult('vec.sub', n, out)
  if (n > 4) subInto(a, b, out)
  else for (let i = 0; i < n; i++) out[i] = a[i] - b[i]
  return out
}

export const mul = (a: Input, b: Input, out?: MatData): MatData => {
  if (Array.isArray(a) && Array.isArray(b) && (out === undefined || Array.isArray(out)))
    return mulPlain(a, b, out)
  if (
    a instanceof Float32Array &&
    b instanceof Float32Array &&
    (out === undefined || out instanceof Float32Array)
  )
    return mulFloat32(a, b, out)
  return mulAny(a, b, out)
}

const mulPlain = (a: number[], b: number[], out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return mulAny(a, b, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0] * b[0]
  out[1] = a[1] * b[1]
  if (n > 2) out[2] = a[2] * b[2]
  if (n > 3) out[3] = a[3] * b[3]
  return out
}

const mulFloat32 = (a: Float32Array, b: Float32Array, out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return mulAny(a, b, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0] * b[0]
  out[1] = a[1] * b[1]
  if (n > 2) out[2] = a[2] * b[2]
  if (n > 3) out[3] = a[3] * b[3]
  return out
}

function mulAny(a: Input, b: Input, out?: MatData): MatData {
  const n = vectorLength('vec.mul', a)
  checkLength('vec.mul', b, n)
  out = vectorResult('vec.mul', n, out)
  if (n > 4) mulInto(a, b, out)
  else for (let i = 0; i < n; i++) out[i] = a[i] * b[i]
  return out
}

export const div = (a: Input, b: Input, out?: MatData): MatData => {
  if (Array.isArray(a) && Array.isArray(b) && (out === undefined || Array.isArray(out)))
    return divPlain(a, b, out)
  if (
    a instanceof Float32Array &&
    b instanceof Float32Array &&
    (out === undefined || out instanceof Float32Array)
  )
    return divFloat32(a, b, out)
  return divAny(a, b, out)
}

const divPlain = (a: number[], b: number[], out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return divAny(a, b, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0] / b[0]
  out[1] = a[1] / b[1]
  if (n > 2) out[2] = a[2] / b[2]
  if (n > 3) out[3] = a[3] / b[3]
  return out
}

const divFloat32 = (a: Float32Array, b: Float32Array, out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return divAny(a, b, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0] / b[0]
  out[1] = a[1] / b[1]
  if (n > 2) out[2] = a[2] / b[2]
  if (n > 3) out[3] = a[3] / b[3]
  return out
}

function divAny(a: Input, b: Input, out?: MatData): MatData {
  const n = vectorLength('vec.div', a)
  checkLength('vec.div', b, n)
  out = vectorResult('vec.div', n, out)
  if (n > 4) divInto(a, b, out)
  else for (let i = 0; i < n; i++) out[i] = a[i] / b[i]
  return out
}

export const min = (a: Input, b: Input, out?: MatData): MatData => {
  if (Array.isArray(a) && Array.isArray(b) && (out === undefined || Array.isArray(out)))
    return minPlain(a, b, out)
  if (
    a instanceof Float32Array &&
    b instanceof Float32Array &&
    (out === undefined || out instanceof Float32Array)
  )
    return minFloat32(a, b, out)
  return minAny(a, b, out)
}

const minPlain = (a: number[], b: number[], out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return minAny(a, b, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = Math.min(a[0], b[0])
  out[1] = Math.min(a[1], b[1])
  if (n > 2) out[2] = Math.min(a[2], b[2])
  if (n > 3) out[3] = Math.min(a[3], b[3])
  return out
}

const minFloat32 = (a: Float32Array, b: Float32Array, out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return minAny(a, b, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = Math.min(a[0], b[0])
  out[1] = Math.min(a[1], b[1])
  if (n > 2) out[2] = Math.min(a[2], b[2])
  if (n > 3) out[3] = Math.min(a[3], b[3])
  return out
}

function minAny(a: Input, b: Input, out?: MatData): MatData {
  const n = vectorLength('vec.min', a)
  checkLength('vec.min', b, n)
  out = vectorResult('vec.min', n, out)
  if (n > 4) minInto(a, b, out)
  else for (let i = 0; i < n; i++) out[i] = Math.min(a[i], b[i])
  return out
}

export const max = (a: Input, b: Input, out?: MatData): MatData => {
  if (Array.isArray(a) && Array.isArray(b) && (out === undefined || Array.isArray(out)))
    return maxPlain(a, b, out)
  if (
    a instanceof Float32Array &&
    b instanceof Float32Array &&
    (out === undefined || out instanceof Float32Array)
  )
    return maxFloat32(a, b, out)
  return maxAny(a, b, out)
}

const maxPlain = (a: number[], b: number[], out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return maxAny(a, b, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = Math.max(a[0], b[0])
  out[1] = Math.max(a[1], b[1])
  if (n > 2) out[2] = Math.max(a[2], b[2])
  if (n > 3) out[3] = Math.max(a[3], b[3])
  return out
}

const maxFloat32 = (a: Float32Array, b: Float32Array, out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return maxAny(a, b, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = Math.max(a[0], b[0])
  out[1] = Math.max(a[1], b[1])
  if (n > 2) out[2] = Math.max(a[2], b[2])
  if (n > 3) out[3] = Math.max(a[3], b[3])
  return out
}

function maxAny(a: Input, b: Input, out?: MatData): MatData {
  const n = vectorLength('vec.max', a)
  checkLength('vec.max', b, n)
  out = vectorResult('vec.max', n, out)
  if (n > 4) maxInto(a, b, out)
  else for (let i = 0; i < n; i++) out[i] = Math.max(a[i], b[i])
  return out
}

export const copy = (a: Input, out?: MatData): MatData => {
  if (Array.isArray(a) && (out === undefined || Array.isArray(out))) return copyPlain(a, out)
  if (a instanceof Float32Array && (out === undefined || out instanceof Float32Array))
    return copyFloat32(a, out)
  return copyAny(a, out)
}

const copyPlain = (a: number[], out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || (out !== undefined && out.length !== n)) {
    return copyAny(a, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0]
  out[1] = a[1]
  if (n > 2) out[2] = a[2]
  if (n > 3) out[3] = a[3]
  return out
}

const copyFloat32 = (a: Float32Array, out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || (out !== undefined && out.length !== n)) {
    return copyAny(a, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0]
  out[1] = a[1]
  if (n > 2) out[2] = a[2]
  if (n > 3) out[3] = a[3]
  return out
}

function copyAny(a: Input, out?: MatData): MatData {
  const n = vectorLength('vec.copy', a)
  out = vectorResult('vec.copy', n, out)
  if (n > 4) copyInto(a, out)
  else for (let i = 0; i < n; i++) out[i] = a[i]
  return out
}

export const negate = (a: Input, out?: MatData): MatData => {
  if (Array.isArray(a) && (out === undefined || Array.isArray(out))) return negatePlain(a, out)
  if (a instanceof Float32Array && (out === undefined || out instanceof Float32Array))
    return negateFloat32(a, out)
  return negateAny(a, out)
}

const negatePlain = (a: number[], out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || (out !== undefined && out.length !== n)) {
    return negateAny(a, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = 0 - a[0]
  out[1] = 0 - a[1]
  if (n > 2) out[2] = 0 - a[2]
  if (n > 3) out[3] = 0 - a[3]
  return out
}

const negateFloat32 = (a: Float32Array, out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || (out !== undefined && out.length !== n)) {
    return negateAny(a, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = 0 - a[0]
  out[1] = 0 - a[1]
  if (n > 2) out[2] = 0 - a[2]
  if (n > 3) out[3] = 0 - a[3]
  return out
}

function negateAny(a: Input, out?: MatData): MatData {
  const n = vectorLength('vec.negate', a)
  out = vectorResult('vec.negate', n, out)
  if (n > 4) negateInto(a, out)
  else for (let i = 0; i < n; i++) out[i] = 0 - a[i]
  return out
}

export const scale = (a: Input, factor: number, out?: MatData): MatData => {
  checkNumber('vec.scale', factor)
  if (Array.isArray(a) && (out === undefined || Array.isArray(out))) return scalePlain(a, factor, out)
  if (a instanceof Float32Array && (out === undefined || out instanceof Float32Array))
    return scaleFloat32(a, factor, out)
  return scaleAny(a, factor, out)
}

const scalePlain = (a: number[], factor: number, out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || (out !== undefined && out.length !== n)) {
    return scaleAny(a, factor, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0] * factor
  out[1] = a[1] * factor
  if (n > 2) out[2] = a[2] * factor
  if (n > 3) out[3] = a[3] * factor
  return out
}

const scaleFloat32 = (a: Float32Array, factor: number, out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || (out !== undefined && out.length !== n)) {
    return scaleAny(a, factor, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0] * factor
  out[1] = a[1] * factor
  if (n > 2) out[2] = a[2] * factor
  if (n > 3) out[3] = a[3] * factor
  return out
}

function scaleAny(a: Input, factor: number, out?: MatData): MatData {
  const n = vectorLength('vec.scale', a)
  out = vectorResult('vec.scale', n, out)
  if (n > 4) scaleInto(a, factor, out)
  else for (let i = 0; i < n; i++) out[i] = a[i] * factor
  return out
}

export const addScaled = (a: Input, b: Input, factor: number, out?: MatData): MatData => {
  checkNumber('vec.addScaled', factor)
  if (Array.isArray(a) && Array.isArray(b) && (out === undefined || Array.isArray(out)))
    return addScaledPlain(a, b, factor, out)
  if (
    a instanceof Float32Array &&
    b instanceof Float32Array &&
    (out === undefined || out instanceof Float32Array)
  )
    return addScaledFloat32(a, b, factor, out)
  return addScaledAny(a, b, factor, out)
}

const addScaledPlain = (a: number[], b: number[], factor: number, out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return addScaledAny(a, b, factor, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0] + b[0] * factor
  out[1] = a[1] + b[1] * factor
  if (n > 2) out[2] = a[2] + b[2] * factor
  if (n > 3) out[3] = a[3] + b[3] * factor
  return out
}

const addScaledFloat32 = (a: Float32Array, b: Float32Array, factor: number, out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return addScaledAny(a, b, factor, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0] + b[0] * factor
  out[1] = a[1] + b[1] * factor
  if (n > 2) out[2] = a[2] + b[2] * factor
  if (n > 3) out[3] = a[3] + b[3] * factor
  return out
}

function addScaledAny(a: Input, b: Input, factor: number, out?: MatData): MatData {
  const n = vectorLength('vec.addScaled', a)
  checkLength('vec.addScaled', b, n)
  out = vectorResult('vec.addScaled', n, out)
  if (n > 4) addScaledInto(a, b, factor, out)
  else for (let i = 0; i < n; i++) out[i] = a[i] + b[i] * factor
  return out
}

export const lerp = (a: Input, b: Input, t: number, out?: MatData): MatData => {
  checkNumber('vec.lerp', t)
  if (Array.isArray(a) && Array.isArray(b) && (out === undefined || Array.isArray(out)))
    return lerpPlain(a, b, t, out)
  if (
    a instanceof Float32Array &&
    b instanceof Float32Array &&
    (out === undefined || out instanceof Float32Array)
  )
    return lerpFloat32(a, b, t, out)
  return lerpAny(a, b, t, out)
}

const lerpPlain = (a: number[], b: number[], t: number, out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return lerpAny(a, b, t, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0] * (1 - t) + b[0] * t
  out[1] = a[1] * (1 - t) + b[1] * t
  if (n > 2) out[2] = a[2] * (1 - t) + b[2] * t
  if (n > 3) out[3] = a[3] * (1 - t) + b[3] * t
  return out
}

const lerpFloat32 = (a: Float32Array, b: Float32Array, t: number, out?: MatData): MatData => {
  const n = a.length
  if (n < 2 || n > 4 || b.length !== n || (out !== undefined && out.length !== n)) {
    return lerpAny(a, b, t, out)
  }
  out ??= n === 3 ? [0.5, 0.5, 0.5] : n === 2 ? [0.5, 0.5] : [0.5, 0.5, 0.5, 0.5]
  out[0] = a[0] * (1 - t) + b[0] * t
  out[1] = a[1] * (1 - t) + b[1] * t
  if (n > 2) out[2] = a[2] * (1 - t) + b[2] * t
  if (n > 3) out[3] = a[3] * (1 - t) + b[3] * t
  return out
}

function lerpAny(a: Input, b: Input, t: number, out?: MatData): MatData {
  const n = vectorLength('vec.lerp', a)
  checkLength('vec.lerp', b, n)
  out = vectorResult('vec.lerp', n, out)
  if (n > 4) lerpInto(a, b, t, out)
  else for (let i = 0; i < n; i++) out[i] = a[i] * (1 - t) + b[i] * t
  return out
}
