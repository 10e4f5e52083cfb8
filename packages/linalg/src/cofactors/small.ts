// Sizes 2 to 4, by cofactors. Unlike elimination these can lose every digit to cancellation, so each kernel
// judges its own result. scripts/unrolled/inverse.ts and scripts/unrolled/solve.ts explain how.
import type { AnyMat, MatData } from '@shapewise/dim'
import { checkMatrix } from '../core/checks.js'
import { largestMagnitude } from '../core/numbers.js'
import { copyInto, isFloat32, matrixResult, newVector } from '../core/storage.js'
import { det2, det3, det4, tryInverse2, tryInverse3, tryInverse4 } from './inverse.generated.js'
import { solve2, solve3, solve4 } from './solve.generated.js'

/** Other storage is copied, so that the kernels for plain arrays meet no other kind. */
function asPlain(data: MatData): number[] {
  if (Array.isArray(data)) return data
  const copy = newVector('solve', data.length)
  for (let i = 0; i < data.length; i++) copy[i] = data[i]
  return copy
}

export function isSmall(n: number): boolean {
  return n >= 2 && n <= 4
}

/** The solution for the columns of B, or `undefined` where the general solver must decide. */
export function solveSmall(n: number, a: MatData, b: MatData): number[] | undefined {
  const x = newVector('solve', b.length)
  const solve = n === 4 ? solve4 : n === 3 ? solve3 : solve2
  return solve(asPlain(a), asPlain(b), x) ? x : undefined
}

function tryInverseOfSize(operation: string, a: AnyMat, out: AnyMat | undefined): AnyMat | undefined {
  if (a.rows === 4) return tryInverse4(operation, a, out)
  return a.rows === 3 ? tryInverse3(operation, a, out) : tryInverse2(operation, a, out)
}

/**
 * A copy in a plain array, so that the kernels, which `mat3` and `mat4` share, meet no further kind of
 * storage.
 */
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

/** Whether `a` and any `out` are both in plain arrays, or both in `Float32Array`s. */
export const isOneKind = ({ data }: AnyMat, out: AnyMat | undefined): boolean =>
  Array.isArray(data)
    ? out === undefined || (out !== null && Array.isArray(out.data))
    : data instanceof Float32Array &&
      (out === undefined || (out !== null && out.data instanceof Float32Array))

/**
 * The inverse of a matrix that `isSmallSquare`, or `undefined`, with nothing written, where there is none.
 * `refuseInverse` then says why.
 */
export function tryInverseSmall(operation: string, a: AnyMat, out: AnyMat | undefined): AnyMat | undefined {
  return isOneKind(a, out) ? tryInverseOfSize(operation, a, out) : tryInverseOfMixed(operation, a, out)
}

/** The determinant of a matrix that `isSmallSquare`. */
export const determinantSmall = (operation: string, a: AnyMat): number => {
  const common = Array.isArray(a.data) || a.data instanceof Float32Array ? a : plainCopy(operation, a)
  if (a.rows === 4) return +det4(operation, common)
  return a.rows === 3 ? +det3(operation, common) : +det2(operation, common)
}
