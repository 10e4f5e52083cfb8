// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'
import { misfit } from '../core/arguments.js'
import { isStorage } from '../core/checks.js'
import { newVec2, newVec3, newVec4 } from '../core/small.js'
import { isFloat32 } from '../core/storage.js'

export const mulUnrolled = (n: number, a: unknown, b: unknown, out: unknown): MatData | undefined => {
  if (Array.isArray(a) && Array.isArray(b) && (out === undefined || Array.isArray(out))) {
    return n === 4 ? mul4Plain(a, b, out) : n === 3 ? mul3Plain(a, b, out) : mul2Plain(a, b, out)
  }
  if (
    a instanceof Float32Array &&
    b instanceof Float32Array &&
    (out === undefined || out instanceof Float32Array)
  ) {
    return n === 4 ? mul4Float32(a, b, out) : n === 3 ? mul3Float32(a, b, out) : mul2Float32(a, b, out)
  }
  if (isStorage(a) && isStorage(b) && (out === undefined || isStorage(out))) {
    return n === 4 ? mul4Mixed(a, b, out) : n === 3 ? mul3Mixed(a, b, out) : mul2Mixed(a, b, out)
  }
  return undefined
}

const mul2Plain = (a: number[], b: number[], out?: number[]): MatData | undefined => {
  if (a.length !== 4 || b.length !== 4 || (out !== undefined && out.length !== 4)) return undefined
  out ??= [0.5, 0.5, 0.5, 0.5]

  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  let b0 = b[0]
  let b1 = b[1]
  out[0] = b0 * a0 + b1 * a2
  out[1] = b0 * a1 + b1 * a3
  b0 = b[2]
  b1 = b[3]
  out[2] = b0 * a0 + b1 * a2
  out[3] = b0 * a1 + b1 * a3
  return out
}

const mul2Float32 = (a: Float32Array, b: Float32Array, out?: Float32Array): MatData | undefined => {
  if (a.length !== 4 || b.length !== 4 || (out !== undefined && out.length !== 4)) return undefined
  out ??= new Float32Array(4)

  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  let b0 = b[0]
  let b1 = b[1]
  out[0] = b0 * a0 + b1 * a2
  out[1] = b0 * a1 + b1 * a3
  b0 = b[2]
  b1 = b[3]
  out[2] = b0 * a0 + b1 * a2
  out[3] = b0 * a1 + b1 * a3
  return out
}

const mul2Mixed = (a: MatData, b: MatData, out?: MatData): MatData | undefined => {
  if (a.length !== 4 || b.length !== 4 || (out !== undefined && out.length !== 4)) return undefined
  out ??= isFloat32(a) ? new Float32Array(4) : [0.5, 0.5, 0.5, 0.5]

  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  let b0 = b[0]
  let b1 = b[1]
  out[0] = b0 * a0 + b1 * a2
  out[1] = b0 * a1 + b1 * a3
  b0 = b[2]
  b1 = b[3]
  out[2] = b0 * a0 + b1 * a2
  out[3] = b0 * a1 + b1 * a3
  return out
}

const mul3Plain = (a: number[], b: number[], out?: number[]): MatData | undefined => {
  if (a.length !== 9 || b.length !== 9 || (out !== undefined && out.length !== 9)) return undefined
  out ??= [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5]

  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]
  let b0 = b[0]
  let b1 = b[1]
  let b2 = b[2]
  out[0] = b0 * a0 + b1 * a3 + b2 * a6
  out[1] = b0 * a1 + b1 * a4 + b2 * a7
  out[2] = b0 * a2 + b1 * a5 + b2 * a8
  b0 = b[3]
  b1 = b[4]
  b2 = b[5]
  out[3] = b0 * a0 + b1 * a3 + b2 * a6
  out[4] = b0 * a1 + b1 * a4 + b2 * a7
  out[5] = b0 * a2 + b1 * a5 + b2 * a8
  b0 = b[6]
  b1 = b[7]
  b2 = b[8]
  out[6] = b0 * a0 + b1 * a3 + b2 * a6
  out[7] = b0 * a1 + b1 * a4 + b2 * a7
  out[8] = b0 * a2 + b1 * a5 + b2 * a8
  return out
}

const mul3Float32 = (a: Float32Array, b: Float32Array, out?: Float32Array): MatData | undefined => {
  if (a.length !== 9 || b.length !== 9 || (out !== undefined && out.length !== 9)) return undefined
  out ??= new Float32Array(9)

  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]
  let b0 = b[0]
  let b1 = b[1]
  let b2 = b[2]
  out[0] = b0 * a0 + b1 * a3 + b2 * a6
  out[1] = b0 * a1 + b1 * a4 + b2 * a7
  out[2] = b0 * a2 + b1 * a5 + b2 * a8
  b0 = b[3]
  b1 = b[4]
  b2 = b[5]
  out[3] = b0 * a0 + b1 * a3 + b2 * a6
  out[4] = b0 * a1 + b1 * a4 + b2 * a7
  out[5] = b0 * a2 + b1 * a5 + b2 * a8
  b0 = b[6]
  b1 = b[7]
  b2 = b[8]
  out[6] = b0 * a0 + b1 * a3 + b2 * a6
  out[7] = b0 * a1 + b1 * a4 + b2 * a7
  out[8] = b0 * a2 + b1 * a5 + b2 * a8
  return out
}

const mul3Mixed = (a: MatData, b: MatData, out?: MatData): MatData | undefined => {
  if (a.length !== 9 || b.length !== 9 || (out !== undefined && out.length !== 9)) return undefined
  out ??= isFloat32(a) ? new Float32Array(9) : [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5]

  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]
  let b0 = b[0]
  let b1 = b[1]
  let b2 = b[2]
  out[0] = b0 * a0 + b1 * a3 + b2 * a6
  out[1] = b0 * a1 + b1 * a4 + b2 * a7
  out[2] = b0 * a2 + b1 * a5 + b2 * a8
  b0 = b[3]
  b1 = b[4]
  b2 = b[5]
  out[3] = b0 * a0 + b1 * a3 + b2 * a6
  out[4] = b0 * a1 + b1 * a4 + b2 * a7
  out[5] = b0 * a2 + b1 * a5 + b2 * a8
  b0 = b[6]
  b1 = b[7]
  b2 = b[8]
  out[6] = b0 * a0 + b1 * a3 + b2 * a6
  out[7] = b0 * a1 + b1 * a4 + b2 * a7
  out[8] = b0 * a2 + b1 * a5 + b2 * a8
  return out
}

const mul4Plain = (a: number[], b: number[], out?: number[]): MatData | undefined => {
  if (a.length !== 16 || b.length !== 16 || (out !== undefined && out.length !== 16)) return undefined
  out ??= [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5]
  if (
    b[15] === 1 &&
    b[11] === 0 &&
    b[7] === 0 &&
    b[3] === 0 &&
    a[15] === 1 &&
    a[11] === 0 &&
    a[7] === 0 &&
    a[3] === 0
  ) {
    const a0 = a[0]
    const a1 = a[1]
    const a2 = a[2]
    const a4 = a[4]
    const a5 = a[5]
    const a6 = a[6]
    const a8 = a[8]
    const a9 = a[9]
    const a10 = a[10]
    const a12 = a[12]
    const a13 = a[13]
    const a14 = a[14]
    let b0 = b[0]
    let b1 = b[1]
    let b2 = b[2]
    out[0] = b0 * a0 + b1 * a4 + b2 * a8 + 0
    out[1] = b0 * a1 + b1 * a5 + b2 * a9 + 0
    out[2] = b0 * a2 + b1 * a6 + b2 * a10 + 0
    out[3] = 0
    b0 = b[4]
    b1 = b[5]
    b2 = b[6]
    out[4] = b0 * a0 + b1 * a4 + b2 * a8 + 0
    out[5] = b0 * a1 + b1 * a5 + b2 * a9 + 0
    out[6] = b0 * a2 + b1 * a6 + b2 * a10 + 0
    out[7] = 0
    b0 = b[8]
    b1 = b[9]
    b2 = b[10]
    out[8] = b0 * a0 + b1 * a4 + b2 * a8 + 0
    out[9] = b0 * a1 + b1 * a5 + b2 * a9 + 0
    out[10] = b0 * a2 + b1 * a6 + b2 * a10 + 0
    out[11] = 0
    b0 = b[12]
    b1 = b[13]
    b2 = b[14]
    out[12] = b0 * a0 + b1 * a4 + b2 * a8 + a12
    out[13] = b0 * a1 + b1 * a5 + b2 * a9 + a13
    out[14] = b0 * a2 + b1 * a6 + b2 * a10 + a14
    out[15] = 1
    return out
  }
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]
  const a9 = a[9]
  const a10 = a[10]
  const a11 = a[11]
  const a12 = a[12]
  const a13 = a[13]
  const a14 = a[14]
  const a15 = a[15]
  let b0 = b[0]
  let b1 = b[1]
  let b2 = b[2]
  let b3 = b[3]
  out[0] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  out[1] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  out[2] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  out[3] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  b0 = b[4]
  b1 = b[5]
  b2 = b[6]
  b3 = b[7]
  out[4] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  out[5] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  out[6] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  out[7] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  b0 = b[8]
  b1 = b[9]
  b2 = b[10]
  b3 = b[11]
  out[8] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  out[9] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  out[10] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  out[11] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  b0 = b[12]
  b1 = b[13]
  b2 = b[14]
  b3 = b[15]
  out[12] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  out[13] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  out[14] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  out[15] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  return out
}

const mul4Float32 = (a: Float32Array, b: Float32Array, out?: Float32Array): MatData | undefined => {
  if (a.length !== 16 || b.length !== 16 || (out !== undefined && out.length !== 16)) return undefined
  out ??= new Float32Array(16)
  if (
    b[15] === 1 &&
    b[11] === 0 &&
    b[7] === 0 &&
    b[3] === 0 &&
    a[15] === 1 &&
    a[11] === 0 &&
    a[7] === 0 &&
    a[3] === 0
  ) {
    const a0 = a[0]
    const a1 = a[1]
    const a2 = a[2]
    const a4 = a[4]
    const a5 = a[5]
    const a6 = a[6]
    const a8 = a[8]
    const a9 = a[9]
    const a10 = a[10]
    const a12 = a[12]
    const a13 = a[13]
    const a14 = a[14]
    let b0 = b[0]
    let b1 = b[1]
    let b2 = b[2]
    out[0] = b0 * a0 + b1 * a4 + b2 * a8 + 0
    out[1] = b0 * a1 + b1 * a5 + b2 * a9 + 0
    out[2] = b0 * a2 + b1 * a6 + b2 * a10 + 0
    out[3] = 0
    b0 = b[4]
    b1 = b[5]
    b2 = b[6]
    out[4] = b0 * a0 + b1 * a4 + b2 * a8 + 0
    out[5] = b0 * a1 + b1 * a5 + b2 * a9 + 0
    out[6] = b0 * a2 + b1 * a6 + b2 * a10 + 0
    out[7] = 0
    b0 = b[8]
    b1 = b[9]
    b2 = b[10]
    out[8] = b0 * a0 + b1 * a4 + b2 * a8 + 0
    out[9] = b0 * a1 + b1 * a5 + b2 * a9 + 0
    out[10] = b0 * a2 + b1 * a6 + b2 * a10 + 0
    out[11] = 0
    b0 = b[12]
    b1 = b[13]
    b2 = b[14]
    out[12] = b0 * a0 + b1 * a4 + b2 * a8 + a12
    out[13] = b0 * a1 + b1 * a5 + b2 * a9 + a13
    out[14] = b0 * a2 + b1 * a6 + b2 * a10 + a14
    out[15] = 1
    return out
  }
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]
  const a9 = a[9]
  const a10 = a[10]
  const a11 = a[11]
  const a12 = a[12]
  const a13 = a[13]
  const a14 = a[14]
  const a15 = a[15]
  let b0 = b[0]
  let b1 = b[1]
  let b2 = b[2]
  let b3 = b[3]
  out[0] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  out[1] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  out[2] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  out[3] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  b0 = b[4]
  b1 = b[5]
  b2 = b[6]
  b3 = b[7]
  out[4] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  out[5] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  out[6] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  out[7] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  b0 = b[8]
  b1 = b[9]
  b2 = b[10]
  b3 = b[11]
  out[8] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  out[9] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  out[10] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  out[11] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  b0 = b[12]
  b1 = b[13]
  b2 = b[14]
  b3 = b[15]
  out[12] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  out[13] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  out[14] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  out[15] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  return out
}

const mul4Mixed = (a: MatData, b: MatData, out?: MatData): MatData | undefined => {
  if (a.length !== 16 || b.length !== 16 || (out !== undefined && out.length !== 16)) return undefined
  out ??= isFloat32(a)
    ? new Float32Array(16)
    : [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5]
  if (
    b[15] === 1 &&
    b[11] === 0 &&
    b[7] === 0 &&
    b[3] === 0 &&
    a[15] === 1 &&
    a[11] === 0 &&
    a[7] === 0 &&
    a[3] === 0
  ) {
    const a0 = a[0]
    const a1 = a[1]
    const a2 = a[2]
    const a4 = a[4]
    const a5 = a[5]
    const a6 = a[6]
    const a8 = a[8]
    const a9 = a[9]
    const a10 = a[10]
    const a12 = a[12]
    const a13 = a[13]
    const a14 = a[14]
    let b0 = b[0]
    let b1 = b[1]
    let b2 = b[2]
    out[0] = b0 * a0 + b1 * a4 + b2 * a8 + 0
    out[1] = b0 * a1 + b1 * a5 + b2 * a9 + 0
    out[2] = b0 * a2 + b1 * a6 + b2 * a10 + 0
    out[3] = 0
    b0 = b[4]
    b1 = b[5]
    b2 = b[6]
    out[4] = b0 * a0 + b1 * a4 + b2 * a8 + 0
    out[5] = b0 * a1 + b1 * a5 + b2 * a9 + 0
    out[6] = b0 * a2 + b1 * a6 + b2 * a10 + 0
    out[7] = 0
    b0 = b[8]
    b1 = b[9]
    b2 = b[10]
    out[8] = b0 * a0 + b1 * a4 + b2 * a8 + 0
    out[9] = b0 * a1 + b1 * a5 + b2 * a9 + 0
    out[10] = b0 * a2 + b1 * a6 + b2 * a10 + 0
    out[11] = 0
    b0 = b[12]
    b1 = b[13]
    b2 = b[14]
    out[12] = b0 * a0 + b1 * a4 + b2 * a8 + a12
    out[13] = b0 * a1 + b1 * a5 + b2 * a9 + a13
    out[14] = b0 * a2 + b1 * a6 + b2 * a10 + a14
    out[15] = 1
    return out
  }
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]
  const a9 = a[9]
  const a10 = a[10]
  const a11 = a[11]
  const a12 = a[12]
  const a13 = a[13]
  const a14 = a[14]
  const a15 = a[15]
  let b0 = b[0]
  let b1 = b[1]
  let b2 = b[2]
  let b3 = b[3]
  out[0] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  out[1] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  out[2] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  out[3] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  b0 = b[4]
  b1 = b[5]
  b2 = b[6]
  b3 = b[7]
  out[4] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  out[5] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  out[6] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  out[7] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  b0 = b[8]
  b1 = b[9]
  b2 = b[10]
  b3 = b[11]
  out[8] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  out[9] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  out[10] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  out[11] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  b0 = b[12]
  b1 = b[13]
  b2 = b[14]
  b3 = b[15]
  out[12] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  out[13] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  out[14] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  out[15] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  return out
}

export const applyUnrolled = (
  n: number,
  a: MatData,
  v: ArrayLike<number>,
  out?: MatData,
): MatData | undefined => {
  try {
    if (Array.isArray(a))
      return n === 4 ? apply4Plain(a, v, out) : n === 3 ? apply3Plain(a, v, out) : apply2Plain(a, v, out)
    if (a instanceof Float32Array)
      return n === 4
        ? apply4Float32(a, v, out)
        : n === 3
          ? apply3Float32(a, v, out)
          : apply2Float32(a, v, out)
    if (isStorage(a))
      return n === 4 ? apply4Mixed(a, v, out) : n === 3 ? apply3Mixed(a, v, out) : apply2Mixed(a, v, out)
  } catch {
    // The general way throws the right error.
  }
  return undefined
}

const apply2Plain = (a: number[], v: ArrayLike<number>, out?: MatData): MatData => {
  const v0 = v[0]
  const v1 = v[1]
  if (!(a.length === 4 && v.length === 2 && typeof v0 === 'number')) throw misfit()
  const x = v0 * a[0] + v1 * a[2]
  const y = v0 * a[1] + v1 * a[3]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

const apply2Float32 = (a: Float32Array, v: ArrayLike<number>, out?: MatData): MatData => {
  const v0 = v[0]
  const v1 = v[1]
  if (!(a.length === 4 && v.length === 2 && typeof v0 === 'number')) throw misfit()
  const x = v0 * a[0] + v1 * a[2]
  const y = v0 * a[1] + v1 * a[3]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

const apply2Mixed = (a: MatData, v: ArrayLike<number>, out?: MatData): MatData => {
  const v0 = v[0]
  const v1 = v[1]
  if (!(a.length === 4 && v.length === 2 && typeof v0 === 'number')) throw misfit()
  const x = v0 * a[0] + v1 * a[2]
  const y = v0 * a[1] + v1 * a[3]
  if (out === undefined) return newVec2(x, y)
  if (!(out.length === 2 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  return out
}

const apply3Plain = (a: number[], v: ArrayLike<number>, out?: MatData): MatData => {
  const v0 = v[0]
  const v1 = v[1]
  const v2 = v[2]
  if (!(a.length === 9 && v.length === 3 && typeof v0 === 'number')) throw misfit()
  const x = v0 * a[0] + v1 * a[3] + v2 * a[6]
  const y = v0 * a[1] + v1 * a[4] + v2 * a[7]
  const z = v0 * a[2] + v1 * a[5] + v2 * a[8]
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

const apply3Float32 = (a: Float32Array, v: ArrayLike<number>, out?: MatData): MatData => {
  const v0 = v[0]
  const v1 = v[1]
  const v2 = v[2]
  if (!(a.length === 9 && v.length === 3 && typeof v0 === 'number')) throw misfit()
  const x = v0 * a[0] + v1 * a[3] + v2 * a[6]
  const y = v0 * a[1] + v1 * a[4] + v2 * a[7]
  const z = v0 * a[2] + v1 * a[5] + v2 * a[8]
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

const apply3Mixed = (a: MatData, v: ArrayLike<number>, out?: MatData): MatData => {
  const v0 = v[0]
  const v1 = v[1]
  const v2 = v[2]
  if (!(a.length === 9 && v.length === 3 && typeof v0 === 'number')) throw misfit()
  const x = v0 * a[0] + v1 * a[3] + v2 * a[6]
  const y = v0 * a[1] + v1 * a[4] + v2 * a[7]
  const z = v0 * a[2] + v1 * a[5] + v2 * a[8]
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

const apply4Plain = (a: number[], v: ArrayLike<number>, out?: MatData): MatData => {
  const v0 = v[0]
  const v1 = v[1]
  const v2 = v[2]
  const v3 = v[3]
  if (!(a.length === 16 && v.length === 4 && typeof v0 === 'number')) throw misfit()
  const x = v0 * a[0] + v1 * a[4] + v2 * a[8] + v3 * a[12]
  const y = v0 * a[1] + v1 * a[5] + v2 * a[9] + v3 * a[13]
  const z = v0 * a[2] + v1 * a[6] + v2 * a[10] + v3 * a[14]
  const w = v0 * a[3] + v1 * a[7] + v2 * a[11] + v3 * a[15]
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const apply4Float32 = (a: Float32Array, v: ArrayLike<number>, out?: MatData): MatData => {
  const v0 = v[0]
  const v1 = v[1]
  const v2 = v[2]
  const v3 = v[3]
  if (!(a.length === 16 && v.length === 4 && typeof v0 === 'number')) throw misfit()
  const x = v0 * a[0] + v1 * a[4] + v2 * a[8] + v3 * a[12]
  const y = v0 * a[1] + v1 * a[5] + v2 * a[9] + v3 * a[13]
  const z = v0 * a[2] + v1 * a[6] + v2 * a[10] + v3 * a[14]
  const w = v0 * a[3] + v1 * a[7] + v2 * a[11] + v3 * a[15]
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const apply4Mixed = (a: MatData, v: ArrayLike<number>, out?: MatData): MatData => {
  const v0 = v[0]
  const v1 = v[1]
  const v2 = v[2]
  const v3 = v[3]
  if (!(a.length === 16 && v.length === 4 && typeof v0 === 'number')) throw misfit()
  const x = v0 * a[0] + v1 * a[4] + v2 * a[8] + v3 * a[12]
  const y = v0 * a[1] + v1 * a[5] + v2 * a[9] + v3 * a[13]
  const z = v0 * a[2] + v1 * a[6] + v2 * a[10] + v3 * a[14]
  const w = v0 * a[3] + v1 * a[7] + v2 * a[11] + v3 * a[15]
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}
