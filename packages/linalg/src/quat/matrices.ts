// To and from rotation matrices.
import { type AnyMat, DimensionError, type Mat, type MatData, type VecLike } from '@shapewise/dim'
import { checkMatrix, shapeOf } from '../core/checks.js'
import type { OutArgument, Quat, Returned, VecOut } from '../core/types.js'
import * as kernels from './conversions.generated.js'

/** The 3x3 matrix of a rotation. */
export function toMat3<Out extends Mat<3, 3> = Mat<3, 3>, Given = Out>(
  q: VecLike<4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<3, 3>>
export function toMat3(q: VecLike<4>, out?: AnyMat): AnyMat {
  return kernels.toMat3(q, out)
}

/** The 4x4 transform of a rotation. */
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
