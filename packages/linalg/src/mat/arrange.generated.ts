// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { MatData } from '@shapewise/dim'

/** For checked n by n matrices. It gives `false`, with nothing written, for other sizes and mixed storage. */
export function copyUnrolled(n: number, a: MatData, out: MatData): boolean {
  if (Array.isArray(a) && Array.isArray(out)) {
    if (n === 4) return copy4Plain(a, out)
    if (n === 3) return copy3Plain(a, out)
    if (n === 2) return copy2Plain(a, out)
  }
  if (a instanceof Float32Array && out instanceof Float32Array) {
    if (n === 4) return copy4Float32(a, out)
    if (n === 3) return copy3Float32(a, out)
    if (n === 2) return copy2Float32(a, out)
  }
  return false
}

function copy2Plain(a: number[], out: number[]): true {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  out[0] = a0
  out[1] = a1
  out[2] = a2
  out[3] = a3
  return true
}

function copy2Float32(a: Float32Array, out: Float32Array): true {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  out[0] = a0
  out[1] = a1
  out[2] = a2
  out[3] = a3
  return true
}

function copy3Plain(a: number[], out: number[]): true {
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
  return true
}

function copy3Float32(a: Float32Array, out: Float32Array): true {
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
  return true
}

function copy4Plain(a: number[], out: number[]): true {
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
  return true
}

function copy4Float32(a: Float32Array, out: Float32Array): true {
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
  return true
}

/** For checked n by n matrices. It gives `false`, with nothing written, for other sizes and mixed storage. */
export function transposeUnrolled(n: number, a: MatData, out: MatData): boolean {
  if (Array.isArray(a) && Array.isArray(out)) {
    if (n === 4) return transpose4Plain(a, out)
    if (n === 3) return transpose3Plain(a, out)
    if (n === 2) return transpose2Plain(a, out)
  }
  if (a instanceof Float32Array && out instanceof Float32Array) {
    if (n === 4) return transpose4Float32(a, out)
    if (n === 3) return transpose3Float32(a, out)
    if (n === 2) return transpose2Float32(a, out)
  }
  return false
}

function transpose2Plain(a: number[], out: number[]): true {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  out[0] = a0
  out[1] = a2
  out[2] = a1
  out[3] = a3
  return true
}

function transpose2Float32(a: Float32Array, out: Float32Array): true {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  out[0] = a0
  out[1] = a2
  out[2] = a1
  out[3] = a3
  return true
}

function transpose3Plain(a: number[], out: number[]): true {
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
  return true
}

function transpose3Float32(a: Float32Array, out: Float32Array): true {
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
  return true
}

function transpose4Plain(a: number[], out: number[]): true {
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
  return true
}

function transpose4Float32(a: Float32Array, out: Float32Array): true {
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
  return true
}
