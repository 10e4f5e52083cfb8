// The simple transforms of space. Angles are in radians, counterclockwise when the axis points at the viewer.
import type { Mat, VecLike } from '@shapewise/dim'
import { identityResult } from '../core/storage.js'
import type { Returned } from '../core/types.js'
import { writeAxes } from '../quat/basis.js'
import { turnAbout } from '../quat/parts.js'
import * as affine from './affine.js'

/** The transform that moves points by `offset`. */
export function translation<Out extends Mat<4, 4> = Mat<4, 4>>(offset: VecLike<3>, out?: Out): Returned<Out> {
  return affine.translation('transform.translation', 4, offset, out) as never
}

/** The transform that stretches each axis by its own factor. */
export function scaling<Out extends Mat<4, 4> = Mat<4, 4>>(factors: VecLike<3>, out?: Out): Returned<Out> {
  return affine.scaling('transform.scaling', 4, factors, out) as never
}

/**
 * The rotation by `angle` radians about an axis of any length. For a quaternion, use `quat.toMat4`.
 *
 * @throws {@link ArgumentError} if the axis is zero or the angle is not finite.
 */
export function rotation<Out extends Mat<4, 4> = Mat<4, 4>>(
  axis: VecLike<3>,
  angle: number,
  out?: Out,
): Returned<Out> {
  const q = turnAbout('transform.rotation', axis, angle)
  const result = identityResult('transform.rotation', 4, out)
  writeAxes(q, result.data, 4)
  return result as never
}

/** The rotation about x, which turns y toward z. */
export function rotationX<Out extends Mat<4, 4> = Mat<4, 4>>(angle: number, out?: Out): Returned<Out> {
  return affine.rotation('transform.rotationX', 4, 0, angle, out) as never
}

/** The rotation about y, which turns z toward x. */
export function rotationY<Out extends Mat<4, 4> = Mat<4, 4>>(angle: number, out?: Out): Returned<Out> {
  return affine.rotation('transform.rotationY', 4, 1, angle, out) as never
}

/** The rotation about z, which turns x toward y. */
export function rotationZ<Out extends Mat<4, 4> = Mat<4, 4>>(angle: number, out?: Out): Returned<Out> {
  return affine.rotation('transform.rotationZ', 4, 2, angle, out) as never
}
