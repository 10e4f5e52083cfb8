// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'
import { isStorage } from '../core/checks.js'
import { isFloat32 } from '../core/storage.js'

/** For n of 2, 3 or 4. It gives `undefined`, with nothing written, where an argument does not fit. */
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
  out[0] = a0 * b0 + a2 * b1
  out[1] = a1 * b0 + a3 * b1
  b0 = b[2]
  b1 = b[3]
  out[2] = a0 * b0 + a2 * b1
  out[3] = a1 * b0 + a3 * b1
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
  out[0] = a0 * b0 + a2 * b1
  out[1] = a1 * b0 + a3 * b1
  b0 = b[2]
  b1 = b[3]
  out[2] = a0 * b0 + a2 * b1
  out[3] = a1 * b0 + a3 * b1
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
  out[0] = a0 * b0 + a2 * b1
  out[1] = a1 * b0 + a3 * b1
  b0 = b[2]
  b1 = b[3]
  out[2] = a0 * b0 + a2 * b1
  out[3] = a1 * b0 + a3 * b1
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
  out[0] = a0 * b0 + a3 * b1 + a6 * b2
  out[1] = a1 * b0 + a4 * b1 + a7 * b2
  out[2] = a2 * b0 + a5 * b1 + a8 * b2
  b0 = b[3]
  b1 = b[4]
  b2 = b[5]
  out[3] = a0 * b0 + a3 * b1 + a6 * b2
  out[4] = a1 * b0 + a4 * b1 + a7 * b2
  out[5] = a2 * b0 + a5 * b1 + a8 * b2
  b0 = b[6]
  b1 = b[7]
  b2 = b[8]
  out[6] = a0 * b0 + a3 * b1 + a6 * b2
  out[7] = a1 * b0 + a4 * b1 + a7 * b2
  out[8] = a2 * b0 + a5 * b1 + a8 * b2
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
  out[0] = a0 * b0 + a3 * b1 + a6 * b2
  out[1] = a1 * b0 + a4 * b1 + a7 * b2
  out[2] = a2 * b0 + a5 * b1 + a8 * b2
  b0 = b[3]
  b1 = b[4]
  b2 = b[5]
  out[3] = a0 * b0 + a3 * b1 + a6 * b2
  out[4] = a1 * b0 + a4 * b1 + a7 * b2
  out[5] = a2 * b0 + a5 * b1 + a8 * b2
  b0 = b[6]
  b1 = b[7]
  b2 = b[8]
  out[6] = a0 * b0 + a3 * b1 + a6 * b2
  out[7] = a1 * b0 + a4 * b1 + a7 * b2
  out[8] = a2 * b0 + a5 * b1 + a8 * b2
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
  out[0] = a0 * b0 + a3 * b1 + a6 * b2
  out[1] = a1 * b0 + a4 * b1 + a7 * b2
  out[2] = a2 * b0 + a5 * b1 + a8 * b2
  b0 = b[3]
  b1 = b[4]
  b2 = b[5]
  out[3] = a0 * b0 + a3 * b1 + a6 * b2
  out[4] = a1 * b0 + a4 * b1 + a7 * b2
  out[5] = a2 * b0 + a5 * b1 + a8 * b2
  b0 = b[6]
  b1 = b[7]
  b2 = b[8]
  out[6] = a0 * b0 + a3 * b1 + a6 * b2
  out[7] = a1 * b0 + a4 * b1 + a7 * b2
  out[8] = a2 * b0 + a5 * b1 + a8 * b2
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
    out[0] = a0 * b0 + a4 * b1 + a8 * b2 + 0
    out[1] = a1 * b0 + a5 * b1 + a9 * b2 + 0
    out[2] = a2 * b0 + a6 * b1 + a10 * b2 + 0
    out[3] = 0
    b0 = b[4]
    b1 = b[5]
    b2 = b[6]
    out[4] = a0 * b0 + a4 * b1 + a8 * b2 + 0
    out[5] = a1 * b0 + a5 * b1 + a9 * b2 + 0
    out[6] = a2 * b0 + a6 * b1 + a10 * b2 + 0
    out[7] = 0
    b0 = b[8]
    b1 = b[9]
    b2 = b[10]
    out[8] = a0 * b0 + a4 * b1 + a8 * b2 + 0
    out[9] = a1 * b0 + a5 * b1 + a9 * b2 + 0
    out[10] = a2 * b0 + a6 * b1 + a10 * b2 + 0
    out[11] = 0
    b0 = b[12]
    b1 = b[13]
    b2 = b[14]
    out[12] = a0 * b0 + a4 * b1 + a8 * b2 + a12
    out[13] = a1 * b0 + a5 * b1 + a9 * b2 + a13
    out[14] = a2 * b0 + a6 * b1 + a10 * b2 + a14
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
  out[0] = a0 * b0 + a4 * b1 + a8 * b2 + a12 * b3
  out[1] = a1 * b0 + a5 * b1 + a9 * b2 + a13 * b3
  out[2] = a2 * b0 + a6 * b1 + a10 * b2 + a14 * b3
  out[3] = a3 * b0 + a7 * b1 + a11 * b2 + a15 * b3
  b0 = b[4]
  b1 = b[5]
  b2 = b[6]
  b3 = b[7]
  out[4] = a0 * b0 + a4 * b1 + a8 * b2 + a12 * b3
  out[5] = a1 * b0 + a5 * b1 + a9 * b2 + a13 * b3
  out[6] = a2 * b0 + a6 * b1 + a10 * b2 + a14 * b3
  out[7] = a3 * b0 + a7 * b1 + a11 * b2 + a15 * b3
  b0 = b[8]
  b1 = b[9]
  b2 = b[10]
  b3 = b[11]
  out[8] = a0 * b0 + a4 * b1 + a8 * b2 + a12 * b3
  out[9] = a1 * b0 + a5 * b1 + a9 * b2 + a13 * b3
  out[10] = a2 * b0 + a6 * b1 + a10 * b2 + a14 * b3
  out[11] = a3 * b0 + a7 * b1 + a11 * b2 + a15 * b3
  b0 = b[12]
  b1 = b[13]
  b2 = b[14]
  b3 = b[15]
  out[12] = a0 * b0 + a4 * b1 + a8 * b2 + a12 * b3
  out[13] = a1 * b0 + a5 * b1 + a9 * b2 + a13 * b3
  out[14] = a2 * b0 + a6 * b1 + a10 * b2 + a14 * b3
  out[15] = a3 * b0 + a7 * b1 + a11 * b2 + a15 * b3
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
    out[0] = a0 * b0 + a4 * b1 + a8 * b2 + 0
    out[1] = a1 * b0 + a5 * b1 + a9 * b2 + 0
    out[2] = a2 * b0 + a6 * b1 + a10 * b2 + 0
    out[3] = 0
    b0 = b[4]
    b1 = b[5]
    b2 = b[6]
    out[4] = a0 * b0 + a4 * b1 + a8 * b2 + 0
    out[5] = a1 * b0 + a5 * b1 + a9 * b2 + 0
    out[6] = a2 * b0 + a6 * b1 + a10 * b2 + 0
    out[7] = 0
    b0 = b[8]
    b1 = b[9]
    b2 = b[10]
    out[8] = a0 * b0 + a4 * b1 + a8 * b2 + 0
    out[9] = a1 * b0 + a5 * b1 + a9 * b2 + 0
    out[10] = a2 * b0 + a6 * b1 + a10 * b2 + 0
    out[11] = 0
    b0 = b[12]
    b1 = b[13]
    b2 = b[14]
    out[12] = a0 * b0 + a4 * b1 + a8 * b2 + a12
    out[13] = a1 * b0 + a5 * b1 + a9 * b2 + a13
    out[14] = a2 * b0 + a6 * b1 + a10 * b2 + a14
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
  out[0] = a0 * b0 + a4 * b1 + a8 * b2 + a12 * b3
  out[1] = a1 * b0 + a5 * b1 + a9 * b2 + a13 * b3
  out[2] = a2 * b0 + a6 * b1 + a10 * b2 + a14 * b3
  out[3] = a3 * b0 + a7 * b1 + a11 * b2 + a15 * b3
  b0 = b[4]
  b1 = b[5]
  b2 = b[6]
  b3 = b[7]
  out[4] = a0 * b0 + a4 * b1 + a8 * b2 + a12 * b3
  out[5] = a1 * b0 + a5 * b1 + a9 * b2 + a13 * b3
  out[6] = a2 * b0 + a6 * b1 + a10 * b2 + a14 * b3
  out[7] = a3 * b0 + a7 * b1 + a11 * b2 + a15 * b3
  b0 = b[8]
  b1 = b[9]
  b2 = b[10]
  b3 = b[11]
  out[8] = a0 * b0 + a4 * b1 + a8 * b2 + a12 * b3
  out[9] = a1 * b0 + a5 * b1 + a9 * b2 + a13 * b3
  out[10] = a2 * b0 + a6 * b1 + a10 * b2 + a14 * b3
  out[11] = a3 * b0 + a7 * b1 + a11 * b2 + a15 * b3
  b0 = b[12]
  b1 = b[13]
  b2 = b[14]
  b3 = b[15]
  out[12] = a0 * b0 + a4 * b1 + a8 * b2 + a12 * b3
  out[13] = a1 * b0 + a5 * b1 + a9 * b2 + a13 * b3
  out[14] = a2 * b0 + a6 * b1 + a10 * b2 + a14 * b3
  out[15] = a3 * b0 + a7 * b1 + a11 * b2 + a15 * b3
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
    out[0] = a0 * b0 + a4 * b1 + a8 * b2 + 0
    out[1] = a1 * b0 + a5 * b1 + a9 * b2 + 0
    out[2] = a2 * b0 + a6 * b1 + a10 * b2 + 0
    out[3] = 0
    b0 = b[4]
    b1 = b[5]
    b2 = b[6]
    out[4] = a0 * b0 + a4 * b1 + a8 * b2 + 0
    out[5] = a1 * b0 + a5 * b1 + a9 * b2 + 0
    out[6] = a2 * b0 + a6 * b1 + a10 * b2 + 0
    out[7] = 0
    b0 = b[8]
    b1 = b[9]
    b2 = b[10]
    out[8] = a0 * b0 + a4 * b1 + a8 * b2 + 0
    out[9] = a1 * b0 + a5 * b1 + a9 * b2 + 0
    out[10] = a2 * b0 + a6 * b1 + a10 * b2 + 0
    out[11] = 0
    b0 = b[12]
    b1 = b[13]
    b2 = b[14]
    out[12] = a0 * b0 + a4 * b1 + a8 * b2 + a12
    out[13] = a1 * b0 + a5 * b1 + a9 * b2 + a13
    out[14] = a2 * b0 + a6 * b1 + a10 * b2 + a14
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
  out[0] = a0 * b0 + a4 * b1 + a8 * b2 + a12 * b3
  out[1] = a1 * b0 + a5 * b1 + a9 * b2 + a13 * b3
  out[2] = a2 * b0 + a6 * b1 + a10 * b2 + a14 * b3
  out[3] = a3 * b0 + a7 * b1 + a11 * b2 + a15 * b3
  b0 = b[4]
  b1 = b[5]
  b2 = b[6]
  b3 = b[7]
  out[4] = a0 * b0 + a4 * b1 + a8 * b2 + a12 * b3
  out[5] = a1 * b0 + a5 * b1 + a9 * b2 + a13 * b3
  out[6] = a2 * b0 + a6 * b1 + a10 * b2 + a14 * b3
  out[7] = a3 * b0 + a7 * b1 + a11 * b2 + a15 * b3
  b0 = b[8]
  b1 = b[9]
  b2 = b[10]
  b3 = b[11]
  out[8] = a0 * b0 + a4 * b1 + a8 * b2 + a12 * b3
  out[9] = a1 * b0 + a5 * b1 + a9 * b2 + a13 * b3
  out[10] = a2 * b0 + a6 * b1 + a10 * b2 + a14 * b3
  out[11] = a3 * b0 + a7 * b1 + a11 * b2 + a15 * b3
  b0 = b[12]
  b1 = b[13]
  b2 = b[14]
  b3 = b[15]
  out[12] = a0 * b0 + a4 * b1 + a8 * b2 + a12 * b3
  out[13] = a1 * b0 + a5 * b1 + a9 * b2 + a13 * b3
  out[14] = a2 * b0 + a6 * b1 + a10 * b2 + a14 * b3
  out[15] = a3 * b0 + a7 * b1 + a11 * b2 + a15 * b3
  return out
}

/** For n of 2, 3 or 4. It gives `undefined`, with nothing written, where an argument does not fit. */
export const applyUnrolled = (n: number, a: unknown, b: unknown, out: unknown): MatData | undefined => {
  if (Array.isArray(a) && Array.isArray(b) && (out === undefined || Array.isArray(out))) {
    return n === 4 ? apply4Plain(a, b, out) : n === 3 ? apply3Plain(a, b, out) : apply2Plain(a, b, out)
  }
  if (
    a instanceof Float32Array &&
    b instanceof Float32Array &&
    (out === undefined || out instanceof Float32Array)
  ) {
    return n === 4 ? apply4Float32(a, b, out) : n === 3 ? apply3Float32(a, b, out) : apply2Float32(a, b, out)
  }
  if (isStorage(a) && isStorage(b) && (out === undefined || isStorage(out))) {
    return n === 4 ? apply4Mixed(a, b, out) : n === 3 ? apply3Mixed(a, b, out) : apply2Mixed(a, b, out)
  }
  return undefined
}

const apply2Plain = (a: number[], b: number[], out?: MatData): MatData | undefined => {
  if (a.length !== 4 || b.length !== 2 || (out !== undefined && out.length !== 2)) return undefined
  out ??= [0.5, 0.5]
  const b0 = b[0]
  const b1 = b[1]
  out[0] = a[0] * b0 + a[2] * b1
  out[1] = a[1] * b0 + a[3] * b1
  return out
}

const apply2Float32 = (a: Float32Array, b: Float32Array, out?: MatData): MatData | undefined => {
  if (a.length !== 4 || b.length !== 2 || (out !== undefined && out.length !== 2)) return undefined
  out ??= [0.5, 0.5]
  const b0 = b[0]
  const b1 = b[1]
  out[0] = a[0] * b0 + a[2] * b1
  out[1] = a[1] * b0 + a[3] * b1
  return out
}

const apply2Mixed = (a: MatData, b: MatData, out?: MatData): MatData | undefined => {
  if (a.length !== 4 || b.length !== 2 || (out !== undefined && out.length !== 2)) return undefined
  out ??= [0.5, 0.5]
  const b0 = b[0]
  const b1 = b[1]
  out[0] = a[0] * b0 + a[2] * b1
  out[1] = a[1] * b0 + a[3] * b1
  return out
}

const apply3Plain = (a: number[], b: number[], out?: MatData): MatData | undefined => {
  if (a.length !== 9 || b.length !== 3 || (out !== undefined && out.length !== 3)) return undefined
  out ??= [0.5, 0.5, 0.5]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  out[0] = a[0] * b0 + a[3] * b1 + a[6] * b2
  out[1] = a[1] * b0 + a[4] * b1 + a[7] * b2
  out[2] = a[2] * b0 + a[5] * b1 + a[8] * b2
  return out
}

const apply3Float32 = (a: Float32Array, b: Float32Array, out?: MatData): MatData | undefined => {
  if (a.length !== 9 || b.length !== 3 || (out !== undefined && out.length !== 3)) return undefined
  out ??= [0.5, 0.5, 0.5]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  out[0] = a[0] * b0 + a[3] * b1 + a[6] * b2
  out[1] = a[1] * b0 + a[4] * b1 + a[7] * b2
  out[2] = a[2] * b0 + a[5] * b1 + a[8] * b2
  return out
}

const apply3Mixed = (a: MatData, b: MatData, out?: MatData): MatData | undefined => {
  if (a.length !== 9 || b.length !== 3 || (out !== undefined && out.length !== 3)) return undefined
  out ??= [0.5, 0.5, 0.5]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  out[0] = a[0] * b0 + a[3] * b1 + a[6] * b2
  out[1] = a[1] * b0 + a[4] * b1 + a[7] * b2
  out[2] = a[2] * b0 + a[5] * b1 + a[8] * b2
  return out
}

const apply4Plain = (a: number[], b: number[], out?: MatData): MatData | undefined => {
  if (a.length !== 16 || b.length !== 4 || (out !== undefined && out.length !== 4)) return undefined
  out ??= [0.5, 0.5, 0.5, 0.5]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  const b3 = b[3]
  out[0] = a[0] * b0 + a[4] * b1 + a[8] * b2 + a[12] * b3
  out[1] = a[1] * b0 + a[5] * b1 + a[9] * b2 + a[13] * b3
  out[2] = a[2] * b0 + a[6] * b1 + a[10] * b2 + a[14] * b3
  out[3] = a[3] * b0 + a[7] * b1 + a[11] * b2 + a[15] * b3
  return out
}

const apply4Float32 = (a: Float32Array, b: Float32Array, out?: MatData): MatData | undefined => {
  if (a.length !== 16 || b.length !== 4 || (out !== undefined && out.length !== 4)) return undefined
  out ??= [0.5, 0.5, 0.5, 0.5]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  const b3 = b[3]
  out[0] = a[0] * b0 + a[4] * b1 + a[8] * b2 + a[12] * b3
  out[1] = a[1] * b0 + a[5] * b1 + a[9] * b2 + a[13] * b3
  out[2] = a[2] * b0 + a[6] * b1 + a[10] * b2 + a[14] * b3
  out[3] = a[3] * b0 + a[7] * b1 + a[11] * b2 + a[15] * b3
  return out
}

const apply4Mixed = (a: MatData, b: MatData, out?: MatData): MatData | undefined => {
  if (a.length !== 16 || b.length !== 4 || (out !== undefined && out.length !== 4)) return undefined
  out ??= [0.5, 0.5, 0.5, 0.5]
  const b0 = b[0]
  const b1 = b[1]
  const b2 = b[2]
  const b3 = b[3]
  out[0] = a[0] * b0 + a[4] * b1 + a[8] * b2 + a[12] * b3
  out[1] = a[1] * b0 + a[5] * b1 + a[9] * b2 + a[13] * b3
  out[2] = a[2] * b0 + a[6] * b1 + a[10] * b2 + a[14] * b3
  out[3] = a[3] * b0 + a[7] * b1 + a[11] * b2 + a[15] * b3
  return out
}
