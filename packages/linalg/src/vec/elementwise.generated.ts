// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'
import { misfit } from '../core/arguments.js'
import { checkLength, checkNumber, isStorage, vectorLength } from '../core/checks.js'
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
import { blankVec, callApart } from '../core/small.js'
import { copyInto, vectorResult } from '../core/storage.js'

type Input = ArrayLike<number>

export const add = (a: Input, b: Input, out?: MatData): MatData => {
  try {
    if (Array.isArray(a)) return addPlain(a, b, out)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return addFloat32(a, b, out)
  } catch {
    // The general way throws the right error.
  }
  return callApart(addAny, a, b, out)
}

const addPlain = (a: Input, b: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(addAny, a, b, out)
  const x = a[0] + b[0]
  const y = a[1] + b[1]
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  const z = n > 2 ? a[2] + b[2] : 0
  const w = n > 3 ? a[3] + b[3] : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
  return out
}

const addFloat32 = (a: Input, b: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(addAny, a, b, out)
  const x = a[0] + b[0]
  const y = a[1] + b[1]
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  const z = n > 2 ? a[2] + b[2] : 0
  const w = n > 3 ? a[3] + b[3] : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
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
  try {
    if (Array.isArray(a)) return subPlain(a, b, out)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return subFloat32(a, b, out)
  } catch {
    // The general way throws the right error.
  }
  return callApart(subAny, a, b, out)
}

const subPlain = (a: Input, b: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(subAny, a, b, out)
  const x = a[0] - b[0]
  const y = a[1] - b[1]
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  const z = n > 2 ? a[2] - b[2] : 0
  const w = n > 3 ? a[3] - b[3] : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
  return out
}

const subFloat32 = (a: Input, b: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(subAny, a, b, out)
  const x = a[0] - b[0]
  const y = a[1] - b[1]
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  const z = n > 2 ? a[2] - b[2] : 0
  const w = n > 3 ? a[3] - b[3] : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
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
  try {
    if (Array.isArray(a)) return mulPlain(a, b, out)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return mulFloat32(a, b, out)
  } catch {
    // The general way throws the right error.
  }
  return callApart(mulAny, a, b, out)
}

const mulPlain = (a: Input, b: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(mulAny, a, b, out)
  const x = a[0] * b[0]
  const y = a[1] * b[1]
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  const z = n > 2 ? a[2] * b[2] : 0
  const w = n > 3 ? a[3] * b[3] : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
  return out
}

const mulFloat32 = (a: Input, b: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(mulAny, a, b, out)
  const x = a[0] * b[0]
  const y = a[1] * b[1]
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  const z = n > 2 ? a[2] * b[2] : 0
  const w = n > 3 ? a[3] * b[3] : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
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
  try {
    if (Array.isArray(a)) return divPlain(a, b, out)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return divFloat32(a, b, out)
  } catch {
    // The general way throws the right error.
  }
  return callApart(divAny, a, b, out)
}

const divPlain = (a: Input, b: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(divAny, a, b, out)
  const x = a[0] / b[0]
  const y = a[1] / b[1]
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  const z = n > 2 ? a[2] / b[2] : 0
  const w = n > 3 ? a[3] / b[3] : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
  return out
}

const divFloat32 = (a: Input, b: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(divAny, a, b, out)
  const x = a[0] / b[0]
  const y = a[1] / b[1]
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  const z = n > 2 ? a[2] / b[2] : 0
  const w = n > 3 ? a[3] / b[3] : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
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
  try {
    if (Array.isArray(a)) return minPlain(a, b, out)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return minFloat32(a, b, out)
  } catch {
    // The general way throws the right error.
  }
  return callApart(minAny, a, b, out)
}

const minPlain = (a: Input, b: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(minAny, a, b, out)
  const x = Math.min(a[0], b[0])
  const y = Math.min(a[1], b[1])
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  const z = n > 2 ? Math.min(a[2], b[2]) : 0
  const w = n > 3 ? Math.min(a[3], b[3]) : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
  return out
}

const minFloat32 = (a: Input, b: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(minAny, a, b, out)
  const x = Math.min(a[0], b[0])
  const y = Math.min(a[1], b[1])
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  const z = n > 2 ? Math.min(a[2], b[2]) : 0
  const w = n > 3 ? Math.min(a[3], b[3]) : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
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
  try {
    if (Array.isArray(a)) return maxPlain(a, b, out)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return maxFloat32(a, b, out)
  } catch {
    // The general way throws the right error.
  }
  return callApart(maxAny, a, b, out)
}

const maxPlain = (a: Input, b: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(maxAny, a, b, out)
  const x = Math.max(a[0], b[0])
  const y = Math.max(a[1], b[1])
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  const z = n > 2 ? Math.max(a[2], b[2]) : 0
  const w = n > 3 ? Math.max(a[3], b[3]) : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
  return out
}

const maxFloat32 = (a: Input, b: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(maxAny, a, b, out)
  const x = Math.max(a[0], b[0])
  const y = Math.max(a[1], b[1])
  if (!(b.length === n && typeof b[0] === 'number')) throw misfit()
  const z = n > 2 ? Math.max(a[2], b[2]) : 0
  const w = n > 3 ? Math.max(a[3], b[3]) : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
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
  try {
    if (Array.isArray(a)) return copyPlain(a, out)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return copyFloat32(a, out)
  } catch {
    // The general way throws the right error.
  }
  return callApart(copyAny, a, out)
}

const copyPlain = (a: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(copyAny, a, out)
  const x = a[0]
  const y = a[1]
  const z = n > 2 ? a[2] : 0
  const w = n > 3 ? a[3] : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
  return out
}

const copyFloat32 = (a: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(copyAny, a, out)
  const x = a[0]
  const y = a[1]
  const z = n > 2 ? a[2] : 0
  const w = n > 3 ? a[3] : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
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
  try {
    if (Array.isArray(a)) return negatePlain(a, out)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return negateFloat32(a, out)
  } catch {
    // The general way throws the right error.
  }
  return callApart(negateAny, a, out)
}

const negatePlain = (a: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(negateAny, a, out)
  const x = 0 - a[0]
  const y = 0 - a[1]
  const z = n > 2 ? 0 - a[2] : 0
  const w = n > 3 ? 0 - a[3] : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
  return out
}

const negateFloat32 = (a: Input, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(negateAny, a, out)
  const x = 0 - a[0]
  const y = 0 - a[1]
  const z = n > 2 ? 0 - a[2] : 0
  const w = n > 3 ? 0 - a[3] : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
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
  try {
    if (Array.isArray(a)) return scalePlain(a, factor, out)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return scaleFloat32(a, factor, out)
  } catch {
    // The general way throws the right error.
  }
  return callApart(scaleAny, a, factor, out)
}

const scalePlain = (a: Input, factor: number, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(scaleAny, a, factor, out)
  const x = a[0] * factor
  const y = a[1] * factor
  if (!(typeof factor === 'number')) throw misfit()
  const z = n > 2 ? a[2] * factor : 0
  const w = n > 3 ? a[3] * factor : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
  return out
}

const scaleFloat32 = (a: Input, factor: number, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(scaleAny, a, factor, out)
  const x = a[0] * factor
  const y = a[1] * factor
  if (!(typeof factor === 'number')) throw misfit()
  const z = n > 2 ? a[2] * factor : 0
  const w = n > 3 ? a[3] * factor : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
  return out
}

function scaleAny(a: Input, factor: number, out?: MatData): MatData {
  checkNumber('vec.scale', factor)
  const n = vectorLength('vec.scale', a)
  out = vectorResult('vec.scale', n, out)
  if (n > 4) scaleInto(a, factor, out)
  else for (let i = 0; i < n; i++) out[i] = a[i] * factor
  return out
}

export const addScaled = (a: Input, b: Input, factor: number, out?: MatData): MatData => {
  try {
    if (Array.isArray(a)) return addScaledPlain(a, b, factor, out)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return addScaledFloat32(a, b, factor, out)
  } catch {
    // The general way throws the right error.
  }
  return callApart(addScaledAny, a, b, factor, out)
}

const addScaledPlain = (a: Input, b: Input, factor: number, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(addScaledAny, a, b, factor, out)
  const x = a[0] + b[0] * factor
  const y = a[1] + b[1] * factor
  if (!(b.length === n && typeof b[0] === 'number' && typeof factor === 'number')) throw misfit()
  const z = n > 2 ? a[2] + b[2] * factor : 0
  const w = n > 3 ? a[3] + b[3] * factor : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
  return out
}

const addScaledFloat32 = (a: Input, b: Input, factor: number, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(addScaledAny, a, b, factor, out)
  const x = a[0] + b[0] * factor
  const y = a[1] + b[1] * factor
  if (!(b.length === n && typeof b[0] === 'number' && typeof factor === 'number')) throw misfit()
  const z = n > 2 ? a[2] + b[2] * factor : 0
  const w = n > 3 ? a[3] + b[3] * factor : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
  return out
}

function addScaledAny(a: Input, b: Input, factor: number, out?: MatData): MatData {
  checkNumber('vec.addScaled', factor)
  const n = vectorLength('vec.addScaled', a)
  checkLength('vec.addScaled', b, n)
  out = vectorResult('vec.addScaled', n, out)
  if (n > 4) addScaledInto(a, b, factor, out)
  else for (let i = 0; i < n; i++) out[i] = a[i] + b[i] * factor
  return out
}

export const lerp = (a: Input, b: Input, t: number, out?: MatData): MatData => {
  try {
    if (Array.isArray(a)) return lerpPlain(a, b, t, out)
    if ((a as Float32Array).BYTES_PER_ELEMENT === 4) return lerpFloat32(a, b, t, out)
  } catch {
    // The general way throws the right error.
  }
  return callApart(lerpAny, a, b, t, out)
}

const lerpPlain = (a: Input, b: Input, t: number, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(lerpAny, a, b, t, out)
  const x = a[0] * (1 - t) + b[0] * t
  const y = a[1] * (1 - t) + b[1] * t
  if (!(b.length === n && typeof b[0] === 'number' && typeof t === 'number')) throw misfit()
  const z = n > 2 ? a[2] * (1 - t) + b[2] * t : 0
  const w = n > 3 ? a[3] * (1 - t) + b[3] * t : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
  return out
}

const lerpFloat32 = (a: Input, b: Input, t: number, out?: MatData): MatData => {
  const n = a.length
  if (n > 4 || n < 2) return callApart(lerpAny, a, b, t, out)
  const x = a[0] * (1 - t) + b[0] * t
  const y = a[1] * (1 - t) + b[1] * t
  if (!(b.length === n && typeof b[0] === 'number' && typeof t === 'number')) throw misfit()
  const z = n > 2 ? a[2] * (1 - t) + b[2] * t : 0
  const w = n > 3 ? a[3] * (1 - t) + b[3] * t : 0
  if (out === undefined) out = blankVec(n)
  else if (!(out.length === n && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  if (n > 2) {
    out[2] = z
    if (n > 3) out[3] = w
  }
  return out
}

function lerpAny(a: Input, b: Input, t: number, out?: MatData): MatData {
  checkNumber('vec.lerp', t)
  const n = vectorLength('vec.lerp', a)
  checkLength('vec.lerp', b, n)
  out = vectorResult('vec.lerp', n, out)
  if (n > 4) lerpInto(a, b, t, out)
  else for (let i = 0; i < n; i++) out[i] = a[i] * (1 - t) + b[i] * t
  return out
}
