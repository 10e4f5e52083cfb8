// Sizes 2 to 4, by cofactors. Unlike elimination these can lose every digit to cancellation, so each kernel
// also computes `bound`, which is at least the sum of the magnitudes of the determinant's terms, and declines
// unless the determinant is a fair share of it. The last row is kept apart in that bound, so that no
// translation is too long. `size` rules out overflow and underflow, in 32 bits too, and NaN fails both tests.
// Whatever is declined goes to the general path, which alone decides what is singular.
import type { AnyMat, MatData } from '@shapewise/dim'
import { checkMatrix } from '../core/checks.js'
import { largestMagnitude } from '../core/numbers.js'
import { copyInto, isFloat32, matrixResult, newVector } from '../core/storage.js'
import * as unrolled from './cofactors.generated.js'
import { det2, det3, det4, tryInverse2, tryInverse3, tryInverse4 } from './inverse.generated.js'

/** Other storage is copied, so that the kernels for plain arrays meet no other kind. */
function asPlain(data: MatData): number[] {
  if (Array.isArray(data)) return data
  const copy = newVector('solve', data.length)
  for (let i = 0; i < data.length; i++) copy[i] = data[i]
  return copy
}

function invertPlain(n: number, a: number[], out: number[]): boolean {
  if (n === 4) return unrolled.invert4Plain(a, out)
  return n === 3 ? unrolled.invert3Plain(a, out) : n === 2 && unrolled.invert2Plain(a, out)
}

function invertFloat32(n: number, a: Float32Array, out: Float32Array): boolean {
  if (n === 4) return unrolled.invert4Float32(a, out)
  return n === 3 ? unrolled.invert3Float32(a, out) : n === 2 && unrolled.invert2Float32(a, out)
}

export function isSmall(n: number): boolean {
  return n >= 2 && n <= 4
}

/** Writes the inverse to `out`, or leaves it alone and returns false. */
export function invertSmall(n: number, a: MatData, out: MatData): boolean {
  if (a instanceof Float32Array && out instanceof Float32Array) return invertFloat32(n, a, out)
  if (Array.isArray(out)) return invertPlain(n, asPlain(a), out)
  const inverse = newVector('inverse', n * n)
  if (!invertPlain(n, asPlain(a), inverse)) return false
  copyInto(inverse, out)
  return true
}

/** The determinant, or NaN. Integers whose products fit in 53 bits are never declined, since they are exact. */
export function detSmall(n: number, a: MatData): number {
  return (n === 4 ? unrolled.det4 : n === 3 ? unrolled.det3 : unrolled.det2)(asPlain(a))
}

/** The solution for the columns of B, or `undefined`. */
export function solveSmall(n: number, a: MatData, b: MatData): number[] | undefined {
  const x = newVector('solve', b.length)
  const solve = n === 4 ? unrolled.solve4 : n === 3 ? unrolled.solve3 : unrolled.solve2
  return solve(asPlain(a), asPlain(b), x) ? x : undefined
}

/** Whether this is to be a square matrix of size 2 to 4. The functions below check the rest. */
export function isSmallSquare(a: AnyMat): boolean {
  return typeof a === 'object' && a !== null && isSmall(a.rows) && a.cols === a.rows
}

function tryInverseOfSize(operation: string, a: AnyMat, out: AnyMat | undefined): AnyMat | undefined {
  if (a.rows === 4) return tryInverse4(operation, a, out)
  return a.rows === 3 ? tryInverse3(operation, a, out) : tryInverse2(operation, a, out)
}

/** A copy in a plain array, so that the kernels, which `mat3` and `mat4` share, meet no further kind of storage. */
function plainCopy(operation: string, a: AnyMat): AnyMat {
  checkMatrix(operation, a)
  return { rows: a.rows, cols: a.cols, data: asPlain(a.data) }
}

function tryInverseOfMixed(operation: string, a: AnyMat, out: AnyMat | undefined): AnyMat | undefined {
  const copy = plainCopy(operation, a)
  const result = matrixResult(operation, a.rows, a.cols, a, out)
  const inverse = tryInverseOfSize(operation, copy, undefined)?.data
  if (inverse === undefined) return undefined
  if (isFloat32(result.data) && !Number.isFinite(Math.fround(largestMagnitude(inverse)))) return undefined
  copyInto(inverse, result.data)
  return result
}

/** The inverse, or `undefined`, with nothing written, where there is none. `refuseInverse` then says why. */
export function tryInverseSmall(operation: string, a: AnyMat, out: AnyMat | undefined): AnyMat | undefined {
  const { data } = a
  const isOneKind = Array.isArray(data)
    ? out === undefined || (out !== null && Array.isArray(out.data))
    : data instanceof Float32Array &&
      (out === undefined || (out !== null && out.data instanceof Float32Array))
  return isOneKind ? tryInverseOfSize(operation, a, out) : tryInverseOfMixed(operation, a, out)
}

/** The determinant. */
export function determinantSmall(operation: string, a: AnyMat): number {
  const common = Array.isArray(a.data) || a.data instanceof Float32Array ? a : plainCopy(operation, a)
  if (a.rows === 4) return det4(operation, common)
  return a.rows === 3 ? det3(operation, common) : det2(operation, common)
}
