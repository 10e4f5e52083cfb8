// To and from rotation matrices.
import { type AnyMat, DimensionError, type Mat, type MatData, type VecLike } from '@shapewise/dim'
import { checkMatrix, shapeOf } from '../core/checks.js'
import type { OutArgument, Quat, Returned, VecOut } from '../core/types.js'
import * as kernels from './conversions.generated.js'

/**
 * Converts a quaternion to a 3x3 rotation matrix.
 *
 * @example
 * ```ts
 * import { mat, quat, vec } from '@shapewise/linalg'
 *
 * const turn = quat.fromAxisAngle([0, 0, 1], Math.PI / 2)
 * console.log(vec.approxEquals(mat.apply(quat.toMat3(turn), [1, 0, 0]), [0, 1, 0])) // => true
 * ```
 */
export function toMat3<Out extends Mat<3, 3> = Mat<3, 3>, Given = Out>(
  q: VecLike<4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<3, 3>>
export function toMat3(q: VecLike<4>, out?: AnyMat): AnyMat {
  return kernels.toMat3(q, out)
}

/**
 * Converts a quaternion to a 4x4 transform.
 *
 * @example
 * ```ts
 * import { quat, transform, vec } from '@shapewise/linalg'
 *
 * const turn = quat.fromAxisAngle([0, 0, 1], Math.PI / 2)
 * console.log(vec.approxEquals(transform.point(quat.toMat4(turn), [1, 0, 0]), [0, 1, 0])) // => true
 * ```
 */
export function toMat4<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  q: VecLike<4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function toMat4(q: VecLike<4>, out?: AnyMat): AnyMat {
  return kernels.toMat4(q, out)
}

/**
 * The rotation of a 3x3 matrix, or of the upper left of a 4x4, with `w` not negative. Its axes may be scaled.
 *
 * @throws {@link ArgumentError} if it mirrors, flattens or shears. `transform.decompose` takes those too.
 * @throws {@link NotFiniteError} if it holds NaN or an infinity.
 * @example
 * ```ts
 * import { quat, transform, vec } from '@shapewise/linalg'
 *
 * console.log(vec.approxEquals(quat.fromMat(transform.rotationZ(Math.PI / 2)), [0, 0, Math.SQRT1_2, Math.SQRT1_2])) // => true
 * ```
 */
export function fromMat<Out extends VecOut<4> = Quat, Given = Out>(
  m: Mat<3, 3> | Mat<4, 4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function fromMat(m: Mat<3, 3> | Mat<4, 4>, out?: MatData): MatData {
  const size = m === undefined || m === null || m.rows !== m.cols ? 0 : m.rows
  if (size === 4) return kernels.fromMat4(m, out)
  if (size === 3) return kernels.fromMat3(m, out)
  checkMatrix('quat.fromMat', m)
  throw new DimensionError('quat.fromMat', '3x3 or 4x4', shapeOf(m))
}
