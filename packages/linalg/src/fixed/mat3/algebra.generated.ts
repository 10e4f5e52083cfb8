// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, Mat, MatData, Vec, VecLike } from '@shapewise/dim'
import { det3, tryInverse3 } from '../../cofactors/inverse.generated.js'
import { refuseInverse } from '../../cofactors/pivoting.js'
import { checkArguments, misfit } from '../../core/arguments.js'
import { isStorage } from '../../core/checks.js'
import { newMatLike, newVec3 } from '../../core/small.js'
import type { MatIn, StoredIn, VecOut } from '../../core/types.js'

/**
 * Multiplies two matrices. As transforms, `b` acts first and then `a`.
 *
 * @example
 * ```ts
 * import { mat3, transform } from '@shapewise/linalg'
 *
 * const move = transform.translation2d([10, 20])
 * const growThenMove = mat3.mul(move, transform.scaling2d([2, 2]))
 * console.log(transform.point2d(growThenMove, [1, 1])) // => [ 12, 22 ]
 * ```
 */
export function mul<Data extends MatData>(a: Mat<3, 3> & StoredIn<Data>, b: Mat<3, 3>): MatIn<Data, 3, 3>
export function mul<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  b: Mat<3, 3>,
  out: Out,
): Out
export function mul<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  b: Mat<3, 3>,
  out: Out | undefined,
): Out | MatIn<Data, 3, 3>
export function mul(a: AnyMat, b: AnyMat, out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMatLike(a.data, 3)
    if (!(a.rows === 3 && a.cols === 3 && b.rows === 3 && b.cols === 3 && out.rows === 3 && out.cols === 3))
      throw misfit()
    const aData = a.data
    const bData = b.data
    const outData = out.data
    if (Array.isArray(aData)) mulPlain(aData, bData, outData)
    else mulTyped(aData, bData, outData)
    return out
  } catch (error) {
    checkArguments('mat3.mul', 'mat3,mat3,mat3?', a, b, out)
    throw error
  }
}

const mulPlain = (aData: MatData, bData: MatData, outData: MatData): MatData => {
  if (
    !(
      aData.length === 9 &&
      bData.length === 9 &&
      outData.length === 9 &&
      (outData.constructor === Array || isStorage(outData))
    )
  )
    throw misfit()
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  let b0 = bData[0]
  let b1 = bData[1]
  let b2 = bData[2]
  outData[0] = b0 * a0 + b1 * a3 + b2 * a6
  outData[1] = b0 * a1 + b1 * a4 + b2 * a7
  outData[2] = b0 * a2 + b1 * a5 + b2 * a8
  b0 = bData[3]
  b1 = bData[4]
  b2 = bData[5]
  outData[3] = b0 * a0 + b1 * a3 + b2 * a6
  outData[4] = b0 * a1 + b1 * a4 + b2 * a7
  outData[5] = b0 * a2 + b1 * a5 + b2 * a8
  b0 = bData[6]
  b1 = bData[7]
  b2 = bData[8]
  outData[6] = b0 * a0 + b1 * a3 + b2 * a6
  outData[7] = b0 * a1 + b1 * a4 + b2 * a7
  outData[8] = b0 * a2 + b1 * a5 + b2 * a8
  return outData
}

const mulTyped = (aData: MatData, bData: MatData, outData: MatData): MatData => {
  if (
    !(
      aData.length === 9 &&
      bData.length === 9 &&
      outData.length === 9 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  let b0 = bData[0]
  let b1 = bData[1]
  let b2 = bData[2]
  outData[0] = b0 * a0 + b1 * a3 + b2 * a6
  outData[1] = b0 * a1 + b1 * a4 + b2 * a7
  outData[2] = b0 * a2 + b1 * a5 + b2 * a8
  b0 = bData[3]
  b1 = bData[4]
  b2 = bData[5]
  outData[3] = b0 * a0 + b1 * a3 + b2 * a6
  outData[4] = b0 * a1 + b1 * a4 + b2 * a7
  outData[5] = b0 * a2 + b1 * a5 + b2 * a8
  b0 = bData[6]
  b1 = bData[7]
  b2 = bData[8]
  outData[6] = b0 * a0 + b1 * a3 + b2 * a6
  outData[7] = b0 * a1 + b1 * a4 + b2 * a7
  outData[8] = b0 * a2 + b1 * a5 + b2 * a8
  return outData
}

/**
 * Multiplies a matrix by a column vector.
 *
 * @example
 * ```ts
 * import { mat3, transform } from '@shapewise/linalg'
 *
 * const move = transform.translation2d([10, 20])
 * console.log(mat3.apply(move, [1, 2, 1])) // => [ 11, 22, 1 ]
 * ```
 */
export function apply(a: Mat<3, 3>, v: VecLike<3>): Vec<3>
export function apply<Out extends VecOut<3>>(a: Mat<3, 3>, v: VecLike<3>, out: Out): Out
export function apply<Out extends VecOut<3>>(a: Mat<3, 3>, v: VecLike<3>, out: Out | undefined): Out | Vec<3>
export function apply(a: AnyMat, v: ArrayLike<number>, out?: MatData): MatData {
  try {
    if (!(a.rows === 3 && a.cols === 3)) throw misfit()
    const aData = a.data
    return Array.isArray(aData) ? applyPlain(aData, v, out) : applyTyped(aData, v, out)
  } catch (error) {
    checkArguments('mat3.apply', 'mat3,vec3,vec3?', a, v, out)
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
  const v0 = v[0]
  const v1 = v[1]
  const v2 = v[2]
  if (!(aData.length === 9 && v.length === 3 && (typeof v0 === 'number' || typeof v === 'object')))
    throw misfit()
  const x = v0 * a0 + v1 * a3 + v2 * a6
  const y = v0 * a1 + v1 * a4 + v2 * a7
  const z = v0 * a2 + v1 * a5 + v2 * a8
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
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
  const v0 = v[0]
  const v1 = v[1]
  const v2 = v[2]
  if (!(aData.length === 9 && v.length === 3 && (typeof v0 === 'number' || typeof v === 'object')))
    throw misfit()
  const x = v0 * a0 + v1 * a3 + v2 * a6
  const y = v0 * a1 + v1 * a4 + v2 * a7
  const z = v0 * a2 + v1 * a5 + v2 * a8
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && (out.constructor === Float32Array || isStorage(out)))) throw misfit()
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

/**
 * Transposes a matrix: its columns become rows.
 *
 * @example
 * ```ts
 * import { mat, mat3, transform } from '@shapewise/linalg'
 *
 * const move = transform.translation2d([10, 20])
 * console.log(mat.row(mat3.transpose(move), 2)) // => [ 10, 20, 1 ]
 * ```
 */
export function transpose<Data extends MatData>(a: Mat<3, 3> & StoredIn<Data>): MatIn<Data, 3, 3>
export function transpose<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  out: Out,
): Out
export function transpose<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  out: Out | undefined,
): Out | MatIn<Data, 3, 3>
export function transpose(a: AnyMat, out?: AnyMat): AnyMat {
  try {
    if (out === undefined) out = newMatLike(a.data, 3)
    if (!(a.rows === 3 && a.cols === 3 && out.rows === 3 && out.cols === 3)) throw misfit()
    const aData = a.data
    const outData = out.data
    if (Array.isArray(aData)) transposePlain(aData, outData)
    else transposeTyped(aData, outData)
    return out
  } catch (error) {
    checkArguments('mat3.transpose', 'mat3,mat3?', a, out)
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
  if (!(aData.length === 9 && outData.length === 9 && (outData.constructor === Array || isStorage(outData))))
    throw misfit()
  outData[0] = a0
  outData[1] = a3
  outData[2] = a6
  outData[3] = a1
  outData[4] = a4
  outData[5] = a7
  outData[6] = a2
  outData[7] = a5
  outData[8] = a8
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
  if (
    !(
      aData.length === 9 &&
      outData.length === 9 &&
      (outData.constructor === Float32Array || isStorage(outData))
    )
  )
    throw misfit()
  outData[0] = a0
  outData[1] = a3
  outData[2] = a6
  outData[3] = a1
  outData[4] = a4
  outData[5] = a7
  outData[6] = a2
  outData[7] = a5
  outData[8] = a8
  return outData
}

/**
 * Inverts a matrix.
 *
 * @throws {@link SingularMatrixError} if `a` is singular to working precision: see {@link tryInverse}.
 * @throws {@link NotFiniteError} if `a` is not finite or its inverse overflows.
 * @example
 * ```ts
 * import { mat3, transform } from '@shapewise/linalg'
 *
 * const move = transform.translation2d([10, 20])
 * console.log(transform.point2d(mat3.inverse(move), [11, 22])) // => [ 1, 2 ]
 * ```
 */
export function inverse<Data extends MatData>(a: Mat<3, 3> & StoredIn<Data>): MatIn<Data, 3, 3>
export function inverse<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  out: Out,
): Out
export function inverse<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  out: Out | undefined,
): Out | MatIn<Data, 3, 3>
export function inverse(a: AnyMat, out?: AnyMat): AnyMat {
  return tryInverse3('mat3.inverse', a, out) ?? refuseInverse('mat3.inverse', a, out)
}

/**
 * As {@link inverse}, but `undefined`, with `out` untouched, where there is none.
 *
 * @example
 * ```ts
 * import { mat3 } from '@shapewise/linalg'
 *
 * console.log(mat3.tryInverse(mat3.zeros())) // => undefined
 * ```
 */
export function tryInverse<Data extends MatData>(a: Mat<3, 3> & StoredIn<Data>): MatIn<Data, 3, 3> | undefined
export function tryInverse<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  out: Out,
): Out | undefined
export function tryInverse<Data extends MatData, Out extends Mat<3, 3>>(
  a: Mat<3, 3> & StoredIn<Data>,
  out: Out | undefined,
): Out | MatIn<Data, 3, 3> | undefined
export function tryInverse(a: AnyMat, out?: AnyMat): AnyMat | undefined {
  return tryInverse3('mat3.tryInverse', a, out)
}

/**
 * The determinant. It is no test for singularity.
 *
 * @throws {@link NotFiniteError} if `a` is not finite.
 * @example
 * ```ts
 * import { mat3, transform } from '@shapewise/linalg'
 *
 * console.log(mat3.det(transform.scaling2d([2, 3]))) // => 6
 * ```
 */
export function det(a: Mat<3, 3>): number {
  return det3('mat3.det', a)
}
