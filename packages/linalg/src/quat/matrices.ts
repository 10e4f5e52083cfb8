// To and from rotation matrices.
import type { MatData } from '@shapewise/dim'
import { type AnyMat, ArgumentError, DimensionError, type Mat, type VecLike } from '@shapewise/dim'
import { checkMatrix, shapeOf } from '../core/checks.js'
import { identityResult } from '../core/storage.js'
import type { OutArgument, Quat, Returned, VecOut } from '../core/types.js'
import { checkAllFinite } from '../core/unit.js'
import { readAxes, writeAxes } from './basis.js'
import { quatResult, rotationOf } from './parts.js'

/** The cosine allowed between two axes: enough for a matrix that was written down to three digits. */
const MAX_SHEAR = 0.01

function toMat(operation: string, q: ArrayLike<number>, size: number, out: AnyMat | undefined): AnyMat {
  const rotation = rotationOf(operation, q)
  const result = identityResult(operation, size, out)
  writeAxes(rotation, result.data, size)
  return result
}

/** The 3x3 matrix of a rotation. */
export function toMat3<Out extends Mat<3, 3> = Mat<3, 3>, Given = Out>(
  q: VecLike<4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<3, 3>>
export function toMat3(q: VecLike<4>, out?: AnyMat): AnyMat {
  return toMat('quat.toMat3', q, 3, out)
}

/** The 4x4 transform of a rotation. */
export function toMat4<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  q: VecLike<4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function toMat4(q: VecLike<4>, out?: AnyMat): AnyMat {
  return toMat('quat.toMat4', q, 4, out)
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
  checkMatrix('quat.fromMat', m)
  if (m.rows !== m.cols || m.rows < 3 || m.rows > 4) {
    throw new DimensionError('quat.fromMat', '3x3 or 4x4', shapeOf(m))
  }
  checkAllFinite('quat.fromMat', m.data, m.rows)
  const { rotation, scale, shear } = readAxes('quat.fromMat', m.data, m.rows)
  if (shear > MAX_SHEAR) {
    throw new ArgumentError('quat.fromMat', `a rotation, with a shear of at most ${MAX_SHEAR}`, shear)
  }
  if (!scale.every((factor) => factor > 0)) {
    throw new ArgumentError('quat.fromMat', 'a rotation, with a positive scale on each axis', scale)
  }
  return quatResult('quat.fromMat', rotation[0], rotation[1], rotation[2], rotation[3], out)
}
