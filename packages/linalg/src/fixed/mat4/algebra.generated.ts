// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, Mat, MatData, Vec, VecLike } from '@shapewise/dim'
import { det4, tryInverse4 } from '../../cofactors/inverse.generated.js'
import { refuseInverse } from '../../cofactors/pivoting.js'
import { checkArguments, misfit } from '../../core/arguments.js'
import { isStorage } from '../../core/checks.js'
import { newMatLike, newVec4 } from '../../core/small.js'
import type { MatIn, StoredIn, VecOut } from '../../core/types.js'

/**
 * Multiplies two matrices. As transforms, `b` acts first and then `a`.
 *
 * @example
 * ```ts
 * import { mat4, transform } from '@shapewise/linalg'
 *
 * const move = transform.translation([10, 20, 30])
 * const growThenMove = mat4.mul(move, transform.scaling([2, 2, 2]))
 * console.log(transform.point(growThenMove, [1, 1, 1])) // => [ 12, 22, 32 ]
 * ```
 */
export function mul<Data extends MatData>(a: Mat<4, 4> & StoredIn<Data>, b: Mat<4, 4>): MatIn<Data, 4, 4>
export function mul<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  b: Mat<4, 4>,
  out: Out,
): Out
export function mul<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  b: Mat<4, 4>,
  out: Out | undefined,
): Out | MatIn<Data, 4, 4>
export function mul(a: AnyMat, b: AnyMat, out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMatLike(a.data, 4)
    if (!(a.rows === 4 && a.cols === 4 && b.rows === 4 && b.cols === 4 && out.rows === 4 && out.cols === 4))
      throw misfit()
    const aData = a.data
    const bData = b.data
    const outData = out.data
    if (Array.isArray(aData)) mulPlain(aData, bData, outData)
    else mulTyped(aData, bData, outData)
    return out
  } catch (error) {
    checkArguments('mat4.mul', 'mat4,mat4,mat4?', a, b, out)
    throw error
  }
}

const mulPlain = (aData: MatData, bData: MatData, outData: MatData): MatData => {
  if (
    !(
      aData.length === 16 &&
      bData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  if (
    bData[15] === 1 &&
    bData[11] === 0 &&
    bData[7] === 0 &&
    bData[3] === 0 &&
    aData[15] === 1 &&
    aData[11] === 0 &&
    aData[7] === 0 &&
    aData[3] === 0
  ) {
    const a0 = aData[0]
    const a1 = aData[1]
    const a2 = aData[2]
    const a4 = aData[4]
    const a5 = aData[5]
    const a6 = aData[6]
    const a8 = aData[8]
    const a9 = aData[9]
    const a10 = aData[10]
    const a12 = aData[12]
    const a13 = aData[13]
    const a14 = aData[14]
    let b0 = bData[0]
    let b1 = bData[1]
    let b2 = bData[2]
    outData[0] = b0 * a0 + b1 * a4 + b2 * a8 + 0
    outData[1] = b0 * a1 + b1 * a5 + b2 * a9 + 0
    outData[2] = b0 * a2 + b1 * a6 + b2 * a10 + 0
    outData[3] = 0
    b0 = bData[4]
    b1 = bData[5]
    b2 = bData[6]
    outData[4] = b0 * a0 + b1 * a4 + b2 * a8 + 0
    outData[5] = b0 * a1 + b1 * a5 + b2 * a9 + 0
    outData[6] = b0 * a2 + b1 * a6 + b2 * a10 + 0
    outData[7] = 0
    b0 = bData[8]
    b1 = bData[9]
    b2 = bData[10]
    outData[8] = b0 * a0 + b1 * a4 + b2 * a8 + 0
    outData[9] = b0 * a1 + b1 * a5 + b2 * a9 + 0
    outData[10] = b0 * a2 + b1 * a6 + b2 * a10 + 0
    outData[11] = 0
    b0 = bData[12]
    b1 = bData[13]
    b2 = bData[14]
    outData[12] = b0 * a0 + b1 * a4 + b2 * a8 + a12
    outData[13] = b0 * a1 + b1 * a5 + b2 * a9 + a13
    outData[14] = b0 * a2 + b1 * a6 + b2 * a10 + a14
    outData[15] = 1
    return outData
  }
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  const a9 = aData[9]
  const a10 = aData[10]
  const a11 = aData[11]
  const a12 = aData[12]
  const a13 = aData[13]
  const a14 = aData[14]
  const a15 = aData[15]
  let b0 = bData[0]
  let b1 = bData[1]
  let b2 = bData[2]
  let b3 = bData[3]
  outData[0] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  outData[1] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  outData[2] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  outData[3] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  b0 = bData[4]
  b1 = bData[5]
  b2 = bData[6]
  b3 = bData[7]
  outData[4] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  outData[5] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  outData[6] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  outData[7] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  b0 = bData[8]
  b1 = bData[9]
  b2 = bData[10]
  b3 = bData[11]
  outData[8] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  outData[9] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  outData[10] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  outData[11] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  b0 = bData[12]
  b1 = bData[13]
  b2 = bData[14]
  b3 = bData[15]
  outData[12] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  outData[13] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  outData[14] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  outData[15] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  return outData
}

const mulTyped = (aData: MatData, bData: MatData, outData: MatData): MatData => {
  if (
    !(
      aData.length === 16 &&
      bData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  if (
    bData[15] === 1 &&
    bData[11] === 0 &&
    bData[7] === 0 &&
    bData[3] === 0 &&
    aData[15] === 1 &&
    aData[11] === 0 &&
    aData[7] === 0 &&
    aData[3] === 0
  ) {
    const a0 = aData[0]
    const a1 = aData[1]
    const a2 = aData[2]
    const a4 = aData[4]
    const a5 = aData[5]
    const a6 = aData[6]
    const a8 = aData[8]
    const a9 = aData[9]
    const a10 = aData[10]
    const a12 = aData[12]
    const a13 = aData[13]
    const a14 = aData[14]
    let b0 = bData[0]
    let b1 = bData[1]
    let b2 = bData[2]
    outData[0] = b0 * a0 + b1 * a4 + b2 * a8 + 0
    outData[1] = b0 * a1 + b1 * a5 + b2 * a9 + 0
    outData[2] = b0 * a2 + b1 * a6 + b2 * a10 + 0
    outData[3] = 0
    b0 = bData[4]
    b1 = bData[5]
    b2 = bData[6]
    outData[4] = b0 * a0 + b1 * a4 + b2 * a8 + 0
    outData[5] = b0 * a1 + b1 * a5 + b2 * a9 + 0
    outData[6] = b0 * a2 + b1 * a6 + b2 * a10 + 0
    outData[7] = 0
    b0 = bData[8]
    b1 = bData[9]
    b2 = bData[10]
    outData[8] = b0 * a0 + b1 * a4 + b2 * a8 + 0
    outData[9] = b0 * a1 + b1 * a5 + b2 * a9 + 0
    outData[10] = b0 * a2 + b1 * a6 + b2 * a10 + 0
    outData[11] = 0
    b0 = bData[12]
    b1 = bData[13]
    b2 = bData[14]
    outData[12] = b0 * a0 + b1 * a4 + b2 * a8 + a12
    outData[13] = b0 * a1 + b1 * a5 + b2 * a9 + a13
    outData[14] = b0 * a2 + b1 * a6 + b2 * a10 + a14
    outData[15] = 1
    return outData
  }
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  const a9 = aData[9]
  const a10 = aData[10]
  const a11 = aData[11]
  const a12 = aData[12]
  const a13 = aData[13]
  const a14 = aData[14]
  const a15 = aData[15]
  let b0 = bData[0]
  let b1 = bData[1]
  let b2 = bData[2]
  let b3 = bData[3]
  outData[0] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  outData[1] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  outData[2] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  outData[3] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  b0 = bData[4]
  b1 = bData[5]
  b2 = bData[6]
  b3 = bData[7]
  outData[4] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  outData[5] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  outData[6] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  outData[7] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  b0 = bData[8]
  b1 = bData[9]
  b2 = bData[10]
  b3 = bData[11]
  outData[8] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  outData[9] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  outData[10] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  outData[11] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  b0 = bData[12]
  b1 = bData[13]
  b2 = bData[14]
  b3 = bData[15]
  outData[12] = b0 * a0 + b1 * a4 + b2 * a8 + b3 * a12
  outData[13] = b0 * a1 + b1 * a5 + b2 * a9 + b3 * a13
  outData[14] = b0 * a2 + b1 * a6 + b2 * a10 + b3 * a14
  outData[15] = b0 * a3 + b1 * a7 + b2 * a11 + b3 * a15
  return outData
}

/**
 * Multiplies a matrix by a column vector.
 *
 * @example
 * ```ts
 * import { mat4, transform } from '@shapewise/linalg'
 *
 * const move = transform.translation([10, 20, 30])
 * console.log(mat4.apply(move, [1, 2, 3, 1])) // => [ 11, 22, 33, 1 ]
 * ```
 */
export function apply(a: Mat<4, 4>, v: VecLike<4>): Vec<4>
export function apply<Out extends VecOut<4>>(a: Mat<4, 4>, v: VecLike<4>, out: Out): Out
export function apply<Out extends VecOut<4>>(a: Mat<4, 4>, v: VecLike<4>, out: Out | undefined): Out | Vec<4>
export function apply(a: AnyMat, v: ArrayLike<number>, out?: MatData): MatData {
  try {
    if (!(a.rows === 4 && a.cols === 4)) throw misfit()
    const aData = a.data
    return Array.isArray(aData) ? applyPlain(aData, v, out) : applyTyped(aData, v, out)
  } catch (error) {
    checkArguments('mat4.apply', 'mat4,vec4,vec4?', a, v, out)
    throw error
  }
}

const applyPlain = (aData: MatData, v: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  const a9 = aData[9]
  const a10 = aData[10]
  const a11 = aData[11]
  const a12 = aData[12]
  const a13 = aData[13]
  const a14 = aData[14]
  const a15 = aData[15]
  const v0 = v[0]
  const v1 = v[1]
  const v2 = v[2]
  const v3 = v[3]
  if (!(aData.length === 16 && v.length === 4 && (typeof v0 === 'number' || typeof v === 'object')))
    throw misfit()
  const x = v0 * a0 + v1 * a4 + v2 * a8 + v3 * a12
  const y = v0 * a1 + v1 * a5 + v2 * a9 + v3 * a13
  const z = v0 * a2 + v1 * a6 + v2 * a10 + v3 * a14
  const w = v0 * a3 + v1 * a7 + v2 * a11 + v3 * a15
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

const applyTyped = (aData: MatData, v: ArrayLike<number>, out?: MatData): MatData => {
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  const a9 = aData[9]
  const a10 = aData[10]
  const a11 = aData[11]
  const a12 = aData[12]
  const a13 = aData[13]
  const a14 = aData[14]
  const a15 = aData[15]
  const v0 = v[0]
  const v1 = v[1]
  const v2 = v[2]
  const v3 = v[3]
  if (!(aData.length === 16 && v.length === 4 && (typeof v0 === 'number' || typeof v === 'object')))
    throw misfit()
  const x = v0 * a0 + v1 * a4 + v2 * a8 + v3 * a12
  const y = v0 * a1 + v1 * a5 + v2 * a9 + v3 * a13
  const z = v0 * a2 + v1 * a6 + v2 * a10 + v3 * a14
  const w = v0 * a3 + v1 * a7 + v2 * a11 + v3 * a15
  if (out === undefined) return newVec4(x, y, z, w)
  if (!(out.length === 4 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  out[3] = w
  return out
}

/**
 * Transposes a matrix: its columns become rows.
 *
 * @example
 * ```ts
 * import { mat, mat4, transform } from '@shapewise/linalg'
 *
 * const move = transform.translation([10, 20, 30])
 * console.log(mat.row(mat4.transpose(move), 3)) // => [ 10, 20, 30, 1 ]
 * ```
 */
export function transpose<Data extends MatData>(a: Mat<4, 4> & StoredIn<Data>): MatIn<Data, 4, 4>
export function transpose<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  out: Out,
): Out
export function transpose<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  out: Out | undefined,
): Out | MatIn<Data, 4, 4>
export function transpose(a: AnyMat, out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMatLike(a.data, 4)
    if (!(a.rows === 4 && a.cols === 4 && out.rows === 4 && out.cols === 4)) throw misfit()
    const aData = a.data
    const outData = out.data
    if (Array.isArray(aData)) transposePlain(aData, outData)
    else transposeTyped(aData, outData)
    return out
  } catch (error) {
    checkArguments('mat4.transpose', 'mat4,mat4?', a, out)
    throw error
  }
}

const transposePlain = (aData: MatData, outData: MatData): MatData => {
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  const a9 = aData[9]
  const a10 = aData[10]
  const a11 = aData[11]
  const a12 = aData[12]
  const a13 = aData[13]
  const a14 = aData[14]
  const a15 = aData[15]
  if (
    !(aData.length === 16 && outData.length === 16 && (outData.constructor === Array || isStorage(outData)))
  )
    throw misfit()
  outData[0] = a0
  outData[1] = a4
  outData[2] = a8
  outData[3] = a12
  outData[4] = a1
  outData[5] = a5
  outData[6] = a9
  outData[7] = a13
  outData[8] = a2
  outData[9] = a6
  outData[10] = a10
  outData[11] = a14
  outData[12] = a3
  outData[13] = a7
  outData[14] = a11
  outData[15] = a15
  return outData
}

const transposeTyped = (aData: MatData, outData: MatData): MatData => {
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  const a9 = aData[9]
  const a10 = aData[10]
  const a11 = aData[11]
  const a12 = aData[12]
  const a13 = aData[13]
  const a14 = aData[14]
  const a15 = aData[15]
  if (
    !(
      aData.length === 16 &&
      outData.length === 16 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = a0
  outData[1] = a4
  outData[2] = a8
  outData[3] = a12
  outData[4] = a1
  outData[5] = a5
  outData[6] = a9
  outData[7] = a13
  outData[8] = a2
  outData[9] = a6
  outData[10] = a10
  outData[11] = a14
  outData[12] = a3
  outData[13] = a7
  outData[14] = a11
  outData[15] = a15
  return outData
}

/**
 * Inverts a matrix.
 *
 * @throws {@link SingularMatrixError} if `a` is singular to working precision: see {@link tryInverse}.
 * @throws {@link NotFiniteError} if `a` is not finite or its inverse overflows.
 * @example
 * ```ts
 * import { mat4, transform } from '@shapewise/linalg'
 *
 * const move = transform.translation([10, 20, 30])
 * console.log(transform.point(mat4.inverse(move), [11, 22, 33])) // => [ 1, 2, 3 ]
 * ```
 */
export function inverse<Data extends MatData>(a: Mat<4, 4> & StoredIn<Data>): MatIn<Data, 4, 4>
export function inverse<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  out: Out,
): Out
export function inverse<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  out: Out | undefined,
): Out | MatIn<Data, 4, 4>
export function inverse(a: AnyMat, out?: AnyMat): AnyMat {
  return tryInverse4('mat4.inverse', a, out) ?? refuseInverse('mat4.inverse', a, out)
}

/**
 * As {@link inverse}, but `undefined`, with `out` untouched, where there is none.
 *
 * @example
 * ```ts
 * import { mat4 } from '@shapewise/linalg'
 *
 * console.log(mat4.tryInverse(mat4.zeros())) // => undefined
 * ```
 */
export function tryInverse<Data extends MatData>(a: Mat<4, 4> & StoredIn<Data>): MatIn<Data, 4, 4> | undefined
export function tryInverse<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  out: Out,
): Out | undefined
export function tryInverse<Data extends MatData, Out extends Mat<4, 4>>(
  a: Mat<4, 4> & StoredIn<Data>,
  out: Out | undefined,
): Out | MatIn<Data, 4, 4> | undefined
export function tryInverse(a: AnyMat, out?: AnyMat): AnyMat | undefined {
  return tryInverse4('mat4.tryInverse', a, out)
}

/**
 * The determinant. It is no test for singularity.
 *
 * @throws {@link NotFiniteError} if `a` is not finite.
 * @example
 * ```ts
 * import { mat4, transform } from '@shapewise/linalg'
 *
 * console.log(mat4.det(transform.scaling([2, 3, 4]))) // => 24
 * ```
 */
export function det(a: Mat<4, 4>): number {
  return det4('mat4.det', a)
}
