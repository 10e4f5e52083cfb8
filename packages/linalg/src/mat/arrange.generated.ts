// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, MatData } from '@shapewise/dim'
import { isSmallSquare } from '../core/small.js'

/** It gives `undefined`, with nothing written, for other sizes, mixed storage and wrong arguments. */
export const copyUnrolled = (a: AnyMat, out: AnyMat | undefined): AnyMat | undefined => {
  if (!isSmallSquare(a)) return undefined
  const n = a.rows
  if (out === undefined) {
    const data = copyData(n, a.data, undefined)
    return data && { rows: n, cols: n, data }
  }
  const fits = out !== null && out.rows === n && out.cols === n && out.data !== undefined
  return fits && copyData(n, a.data, out.data) ? out : undefined
}

const copyData = (n: number, a: MatData, out: MatData | undefined): MatData | undefined => {
  if (Array.isArray(a) && (out === undefined || Array.isArray(out))) {
    return n === 4 ? copy4Plain(a, out) : n === 3 ? copy3Plain(a, out) : copy2Plain(a, out)
  }
  if (a instanceof Float32Array && (out === undefined || out instanceof Float32Array)) {
    return n === 4 ? copy4Float32(a, out) : n === 3 ? copy3Float32(a, out) : copy2Float32(a, out)
  }
  return undefined
}

const copy2Plain = (a: number[], out?: number[]): MatData | undefined => {
  if (a.length !== 4) return undefined
  out ??= [0.5, 0.5, 0.5, 0.5]
  if (out.length !== 4) return undefined
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  out[0] = a0
  out[1] = a1
  out[2] = a2
  out[3] = a3
  return out
}

const copy2Float32 = (a: Float32Array, out?: Float32Array): MatData | undefined => {
  if (a.length !== 4) return undefined
  out ??= new Float32Array(4)
  if (out.length !== 4) return undefined
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  out[0] = a0
  out[1] = a1
  out[2] = a2
  out[3] = a3
  return out
}

const copy3Plain = (a: number[], out?: number[]): MatData | undefined => {
  if (a.length !== 9) return undefined
  out ??= [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5]
  if (out.length !== 9) return undefined
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]
  out[0] = a0
  out[1] = a1
  out[2] = a2
  out[3] = a3
  out[4] = a4
  out[5] = a5
  out[6] = a6
  out[7] = a7
  out[8] = a8
  return out
}

const copy3Float32 = (a: Float32Array, out?: Float32Array): MatData | undefined => {
  if (a.length !== 9) return undefined
  out ??= new Float32Array(9)
  if (out.length !== 9) return undefined
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]
  out[0] = a0
  out[1] = a1
  out[2] = a2
  out[3] = a3
  out[4] = a4
  out[5] = a5
  out[6] = a6
  out[7] = a7
  out[8] = a8
  return out
}

const copy4Plain = (a: number[], out?: number[]): MatData | undefined => {
  if (a.length !== 16) return undefined
  out ??= [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5]
  if (out.length !== 16) return undefined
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
  out[0] = a0
  out[1] = a1
  out[2] = a2
  out[3] = a3
  out[4] = a4
  out[5] = a5
  out[6] = a6
  out[7] = a7
  out[8] = a8
  out[9] = a9
  out[10] = a10
  out[11] = a11
  out[12] = a12
  out[13] = a13
  out[14] = a14
  out[15] = a15
  return out
}

const copy4Float32 = (a: Float32Array, out?: Float32Array): MatData | undefined => {
  if (a.length !== 16) return undefined
  out ??= new Float32Array(16)
  if (out.length !== 16) return undefined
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
  out[0] = a0
  out[1] = a1
  out[2] = a2
  out[3] = a3
  out[4] = a4
  out[5] = a5
  out[6] = a6
  out[7] = a7
  out[8] = a8
  out[9] = a9
  out[10] = a10
  out[11] = a11
  out[12] = a12
  out[13] = a13
  out[14] = a14
  out[15] = a15
  return out
}

/** It gives `undefined`, with nothing written, for other sizes, mixed storage and wrong arguments. */
export const transposeUnrolled = (a: AnyMat, out: AnyMat | undefined): AnyMat | undefined => {
  if (!isSmallSquare(a)) return undefined
  const n = a.rows
  if (out === undefined) {
    const data = transposeData(n, a.data, undefined)
    return data && { rows: n, cols: n, data }
  }
  const fits = out !== null && out.rows === n && out.cols === n && out.data !== undefined
  return fits && transposeData(n, a.data, out.data) ? out : undefined
}

const transposeData = (n: number, a: MatData, out: MatData | undefined): MatData | undefined => {
  if (Array.isArray(a) && (out === undefined || Array.isArray(out))) {
    return n === 4 ? transpose4Plain(a, out) : n === 3 ? transpose3Plain(a, out) : transpose2Plain(a, out)
  }
  if (a instanceof Float32Array && (out === undefined || out instanceof Float32Array)) {
    return n === 4
      ? transpose4Float32(a, out)
      : n === 3
        ? transpose3Float32(a, out)
        : transpose2Float32(a, out)
  }
  return undefined
}

const transpose2Plain = (a: number[], out?: number[]): MatData | undefined => {
  if (a.length !== 4) return undefined
  out ??= [0.5, 0.5, 0.5, 0.5]
  if (out.length !== 4) return undefined
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  out[0] = a0
  out[1] = a2
  out[2] = a1
  out[3] = a3
  return out
}

const transpose2Float32 = (a: Float32Array, out?: Float32Array): MatData | undefined => {
  if (a.length !== 4) return undefined
  out ??= new Float32Array(4)
  if (out.length !== 4) return undefined
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  out[0] = a0
  out[1] = a2
  out[2] = a1
  out[3] = a3
  return out
}

const transpose3Plain = (a: number[], out?: number[]): MatData | undefined => {
  if (a.length !== 9) return undefined
  out ??= [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5]
  if (out.length !== 9) return undefined
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]
  out[0] = a0
  out[1] = a3
  out[2] = a6
  out[3] = a1
  out[4] = a4
  out[5] = a7
  out[6] = a2
  out[7] = a5
  out[8] = a8
  return out
}

const transpose3Float32 = (a: Float32Array, out?: Float32Array): MatData | undefined => {
  if (a.length !== 9) return undefined
  out ??= new Float32Array(9)
  if (out.length !== 9) return undefined
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]
  out[0] = a0
  out[1] = a3
  out[2] = a6
  out[3] = a1
  out[4] = a4
  out[5] = a7
  out[6] = a2
  out[7] = a5
  out[8] = a8
  return out
}

const transpose4Plain = (a: number[], out?: number[]): MatData | undefined => {
  if (a.length !== 16) return undefined
  out ??= [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5]
  if (out.length !== 16) return undefined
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
  out[0] = a0
  out[1] = a4
  out[2] = a8
  out[3] = a12
  out[4] = a1
  out[5] = a5
  out[6] = a9
  out[7] = a13
  out[8] = a2
  out[9] = a6
  out[10] = a10
  out[11] = a14
  out[12] = a3
  out[13] = a7
  out[14] = a11
  out[15] = a15
  return out
}

const transpose4Float32 = (a: Float32Array, out?: Float32Array): MatData | undefined => {
  if (a.length !== 16) return undefined
  out ??= new Float32Array(16)
  if (out.length !== 16) return undefined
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
  out[0] = a0
  out[1] = a4
  out[2] = a8
  out[3] = a12
  out[4] = a1
  out[5] = a5
  out[6] = a9
  out[7] = a13
  out[8] = a2
  out[9] = a6
  out[10] = a10
  out[11] = a14
  out[12] = a3
  out[13] = a7
  out[14] = a11
  out[15] = a15
  return out
}
