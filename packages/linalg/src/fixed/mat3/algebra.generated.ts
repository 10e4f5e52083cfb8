// Generated from scripts/unrolled/. Do not edit: run `npm run unroll`.
import type { AnyMat, Mat, MatData, Vec, VecLike } from '@shapewise/dim'
import { det3, tryInverse3 } from '../../cofactors/inverse.generated.js'
import { refuseInverse } from '../../cofactors/pivoting.js'
import { checkLength, checkShape } from '../../core/checks.js'
import {
  checkMatrixOut,
  checkVectorOut,
  isFloatArray,
  newFloat32Like,
  newMat3,
  newVec3,
} from '../../core/small.js'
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
    return ArrayBuffer.isView(a.data) ? mulTyped(a, b, out) : mulPlain(a, b, out)
  } catch (error) {
    checkMulArguments(a, b, out)
    throw error
  }
}

const mulPlain = (a: AnyMat, b: AnyMat, out = newMat3()): AnyMat => {
  const aData = a.data
  const bData = b.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      b.rows === 3 &&
      b.cols === 3 &&
      bData.length === 9 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkMulArguments(a, b, out)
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
  outData[0] = a0 * b0 + a3 * b1 + a6 * b2
  outData[1] = a1 * b0 + a4 * b1 + a7 * b2
  outData[2] = a2 * b0 + a5 * b1 + a8 * b2
  b0 = bData[3]
  b1 = bData[4]
  b2 = bData[5]
  outData[3] = a0 * b0 + a3 * b1 + a6 * b2
  outData[4] = a1 * b0 + a4 * b1 + a7 * b2
  outData[5] = a2 * b0 + a5 * b1 + a8 * b2
  b0 = bData[6]
  b1 = bData[7]
  b2 = bData[8]
  outData[6] = a0 * b0 + a3 * b1 + a6 * b2
  outData[7] = a1 * b0 + a4 * b1 + a7 * b2
  outData[8] = a2 * b0 + a5 * b1 + a8 * b2
  return out
}

const mulTyped = (a: AnyMat, b: AnyMat, out = newFloat32Like(a.data, 3) ?? newMat3()): AnyMat => {
  const aData = a.data
  const bData = b.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      b.rows === 3 &&
      b.cols === 3 &&
      bData.length === 9 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkMulArguments(a, b, out)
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
  outData[0] = a0 * b0 + a3 * b1 + a6 * b2
  outData[1] = a1 * b0 + a4 * b1 + a7 * b2
  outData[2] = a2 * b0 + a5 * b1 + a8 * b2
  b0 = bData[3]
  b1 = bData[4]
  b2 = bData[5]
  outData[3] = a0 * b0 + a3 * b1 + a6 * b2
  outData[4] = a1 * b0 + a4 * b1 + a7 * b2
  outData[5] = a2 * b0 + a5 * b1 + a8 * b2
  b0 = bData[6]
  b1 = bData[7]
  b2 = bData[8]
  outData[6] = a0 * b0 + a3 * b1 + a6 * b2
  outData[7] = a1 * b0 + a4 * b1 + a7 * b2
  outData[8] = a2 * b0 + a5 * b1 + a8 * b2
  return out
}

function checkMulArguments(a: AnyMat, b: AnyMat, out?: AnyMat): void {
  checkShape('mat3.mul', a, 3, 3)
  checkShape('mat3.mul', b, 3, 3)
  checkMatrixOut('mat3.mul', out, 3)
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
    return ArrayBuffer.isView(a.data) ? applyTyped(a, v, out) : applyPlain(a, v, out)
  } catch (error) {
    checkApplyArguments(a, v, out)
    throw error
  }
}

const applyPlain = (a: AnyMat, v: ArrayLike<number>, out?: MatData): MatData => {
  const aData = a.data
  if (!(a.rows === 3 && a.cols === 3 && aData.length === 9 && v.length === 3 && v instanceof Object))
    checkApplyArguments(a, v, out)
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
  const x = a0 * v0 + a3 * v1 + a6 * v2
  const y = a1 * v0 + a4 * v1 + a7 * v2
  const z = a2 * v0 + a5 * v1 + a8 * v2
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && isFloatArray(out))) checkApplyArguments(a, v, out)
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

const applyTyped = (a: AnyMat, v: ArrayLike<number>, out?: MatData): MatData => {
  const aData = a.data
  if (!(a.rows === 3 && a.cols === 3 && aData.length === 9 && v.length === 3 && v instanceof Object))
    checkApplyArguments(a, v, out)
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
  const x = a0 * v0 + a3 * v1 + a6 * v2
  const y = a1 * v0 + a4 * v1 + a7 * v2
  const z = a2 * v0 + a5 * v1 + a8 * v2
  if (out === undefined) return newVec3(x, y, z)
  if (!(out.length === 3 && isFloatArray(out))) checkApplyArguments(a, v, out)
  out[0] = x
  out[1] = y
  out[2] = z
  return out
}

function checkApplyArguments(a: AnyMat, v: ArrayLike<number>, out?: MatData): void {
  checkShape('mat3.apply', a, 3, 3)
  checkLength('mat3.apply', v, 3)
  checkVectorOut('mat3.apply', out, 3)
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
    return ArrayBuffer.isView(a.data) ? transposeTyped(a, out) : transposePlain(a, out)
  } catch (error) {
    checkTransposeArguments(a, out)
    throw error
  }
}

const transposePlain = (a: AnyMat, out = newMat3()): AnyMat => {
  const aData = a.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkTransposeArguments(a, out)
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  outData[0] = a0
  outData[1] = a3
  outData[2] = a6
  outData[3] = a1
  outData[4] = a4
  outData[5] = a7
  outData[6] = a2
  outData[7] = a5
  outData[8] = a8
  return out
}

const transposeTyped = (a: AnyMat, out = newFloat32Like(a.data, 3) ?? newMat3()): AnyMat => {
  const aData = a.data
  const outData = out.data
  if (
    !(
      a.rows === 3 &&
      a.cols === 3 &&
      aData.length === 9 &&
      out.rows === 3 &&
      out.cols === 3 &&
      outData.length === 9 &&
      isFloatArray(outData)
    )
  )
    checkTransposeArguments(a, out)
  const a0 = aData[0]
  const a1 = aData[1]
  const a2 = aData[2]
  const a3 = aData[3]
  const a4 = aData[4]
  const a5 = aData[5]
  const a6 = aData[6]
  const a7 = aData[7]
  const a8 = aData[8]
  outData[0] = a0
  outData[1] = a3
  outData[2] = a6
  outData[3] = a1
  outData[4] = a4
  outData[5] = a7
  outData[6] = a2
  outData[7] = a5
  outData[8] = a8
  return out
}

function checkTransposeArguments(a: AnyMat, out?: AnyMat): void {
  checkShape('mat3.transpose', a, 3, 3)
  checkMatrixOut('mat3.transpose', out, 3)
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
