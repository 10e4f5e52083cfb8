// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, MatData } from '@shapewise/dim'
import { misfit } from '../core/arguments.js'
import { isStorage } from '../core/checks.js'
import { newMatLike } from '../core/small.js'

export const copyUnrolled = (a: AnyMat, out: AnyMat | undefined): AnyMat | undefined => {
  try {
    const { rows: n, data }: AnyMat = a
    if (!((n === 4 || n === 3 || n === 2) && a.cols === n)) return undefined
    if (out === undefined) out = newMatLike(data, n)
    if (!(out.rows === n && out.cols === n)) throw misfit()
    const target = out.data
    if (Array.isArray(data)) {
      if (n === 4) copy4Plain(data, target)
      else if (n === 3) copy3Plain(data, target)
      else copy2Plain(data, target)
      return out
    }
    if (data instanceof Float32Array) {
      if (n === 4) copy4Float32(data, target)
      else if (n === 3) copy3Float32(data, target)
      else copy2Float32(data, target)
      return out
    }
  } catch {
    // The general way throws the right error.
  }
  return undefined
}

const copy2Plain = (a: number[], out: MatData): void => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = a0
  out[1] = a1
  out[2] = a2
  out[3] = a3
}

const copy2Float32 = (a: Float32Array, out: MatData): void => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && out.length === 4 && (out.constructor === Float32Array || isStorage(out))))
    throw misfit()
  out[0] = a0
  out[1] = a1
  out[2] = a2
  out[3] = a3
}

const copy3Plain = (a: number[], out: MatData): void => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]
  if (!(a.length === 9 && out.length === 9 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = a0
  out[1] = a1
  out[2] = a2
  out[3] = a3
  out[4] = a4
  out[5] = a5
  out[6] = a6
  out[7] = a7
  out[8] = a8
}

const copy3Float32 = (a: Float32Array, out: MatData): void => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]
  if (!(a.length === 9 && out.length === 9 && (out.constructor === Float32Array || isStorage(out))))
    throw misfit()
  out[0] = a0
  out[1] = a1
  out[2] = a2
  out[3] = a3
  out[4] = a4
  out[5] = a5
  out[6] = a6
  out[7] = a7
  out[8] = a8
}

const copy4Plain = (a: number[], out: MatData): void => {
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
  if (!(a.length === 16 && out.length === 16 && (out.constructor === Array || isStorage(out)))) throw misfit()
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
}

const copy4Float32 = (a: Float32Array, out: MatData): void => {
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
  if (!(a.length === 16 && out.length === 16 && (out.constructor === Float32Array || isStorage(out))))
    throw misfit()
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
}

export const transposeUnrolled = (a: AnyMat, out: AnyMat | undefined): AnyMat | undefined => {
  try {
    const { rows: n, data }: AnyMat = a
    if (!((n === 4 || n === 3 || n === 2) && a.cols === n)) return undefined
    if (out === undefined) out = newMatLike(data, n)
    if (!(out.rows === n && out.cols === n)) throw misfit()
    const target = out.data
    if (Array.isArray(data)) {
      if (n === 4) transpose4Plain(data, target)
      else if (n === 3) transpose3Plain(data, target)
      else transpose2Plain(data, target)
      return out
    }
    if (data instanceof Float32Array) {
      if (n === 4) transpose4Float32(data, target)
      else if (n === 3) transpose3Float32(data, target)
      else transpose2Float32(data, target)
      return out
    }
  } catch {
    // The general way throws the right error.
  }
  return undefined
}

const transpose2Plain = (a: number[], out: MatData): void => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = a0
  out[1] = a2
  out[2] = a1
  out[3] = a3
}

const transpose2Float32 = (a: Float32Array, out: MatData): void => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  if (!(a.length === 4 && out.length === 4 && (out.constructor === Float32Array || isStorage(out))))
    throw misfit()
  out[0] = a0
  out[1] = a2
  out[2] = a1
  out[3] = a3
}

const transpose3Plain = (a: number[], out: MatData): void => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]
  if (!(a.length === 9 && out.length === 9 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = a0
  out[1] = a3
  out[2] = a6
  out[3] = a1
  out[4] = a4
  out[5] = a7
  out[6] = a2
  out[7] = a5
  out[8] = a8
}

const transpose3Float32 = (a: Float32Array, out: MatData): void => {
  const a0 = a[0]
  const a1 = a[1]
  const a2 = a[2]
  const a3 = a[3]
  const a4 = a[4]
  const a5 = a[5]
  const a6 = a[6]
  const a7 = a[7]
  const a8 = a[8]
  if (!(a.length === 9 && out.length === 9 && (out.constructor === Float32Array || isStorage(out))))
    throw misfit()
  out[0] = a0
  out[1] = a3
  out[2] = a6
  out[3] = a1
  out[4] = a4
  out[5] = a7
  out[6] = a2
  out[7] = a5
  out[8] = a8
}

const transpose4Plain = (a: number[], out: MatData): void => {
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
  if (!(a.length === 16 && out.length === 16 && (out.constructor === Array || isStorage(out)))) throw misfit()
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
}

const transpose4Float32 = (a: Float32Array, out: MatData): void => {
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
  if (!(a.length === 16 && out.length === 16 && (out.constructor === Float32Array || isStorage(out))))
    throw misfit()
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
}
