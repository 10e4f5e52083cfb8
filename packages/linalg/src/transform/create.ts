// The simple transforms of space. Angles are in radians, counterclockwise when the axis points at the viewer.
import type { AnyMat, Mat, VecLike } from '@shapewise/dim'
import { identityResult } from '../core/storage.js'
import type { OutArgument, Returned } from '../core/types.js'
import { writeAxes } from '../quat/basis.js'
import { turnAbout } from '../quat/parts.js'
import * as affine from './affine.js'

/** The transform that moves points by `offset`. */
export function translation<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  offset: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function translation(offset: VecLike<3>, out?: AnyMat): AnyMat {
  return affine.translation('transform.translation', 4, offset, out)
}

/** The transform that stretches each axis by its own factor. */
export function scaling<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  factors: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function scaling(factors: VecLike<3>, out?: AnyMat): AnyMat {
  return affine.scaling('transform.scaling', 4, factors, out)
}

/**
 * The rotation by `angle` radians about an axis of any length. For a quaternion, use `quat.toMat4`.
 *
 * @throws {@link ArgumentError} if the axis is zero or the angle is not finite.
 */
export function rotation<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  axis: VecLike<3>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function rotation(axis: VecLike<3>, angle: number, out?: AnyMat): AnyMat {
  const q = turnAbout('transform.rotation', axis, angle)
  const result = identityResult('transform.rotation', 4, out)
  writeAxes(q, result.data, 4)
  return result
}

/** The rotation about x, which turns y toward z. */
export function rotationX<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function rotationX(angle: number, out?: AnyMat): AnyMat {
  return affine.rotation('transform.rotationX', 4, 0, angle, out)
}

/** The rotation about y, which turns z toward x. */
export function rotationY<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function rotationY(angle: number, out?: AnyMat): AnyMat {
  return affine.rotation('transform.rotationY', 4, 1, angle, out)
}

/** The rotation about z, which turns x toward y. */
export function rotationZ<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function rotationZ(angle: number, out?: AnyMat): AnyMat {
  return affine.rotation('transform.rotationZ', 4, 2, angle, out)
}
