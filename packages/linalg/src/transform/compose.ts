// A transform from its translation, rotation and scale, and back.
import type { AnyMat, Mat, Vec, VecLike } from '@shapewise/dim'
import { checkLength, vectorOf } from '../core/checks.js'
import { matrixResult } from '../core/storage.js'
import type { OutArgument, Quat, Returned } from '../core/types.js'
import { readAxes, writeAxes } from '../quat/basis.js'
import { squarable } from '../quat/parts.js'
import * as affine from './affine.js'

/** What {@link decompose} finds in a transform of space. */
export interface Parts {
  /** Where the origin goes. */
  translation: Vec<3>
  /** A unit quaternion, with `w` not negative. */
  rotation: Quat
  /** The length of each axis. A mirror makes the first one negative. */
  scale: Vec<3>
  /**
   * The largest cosine between two axes. Above rounding error, no translation, rotation and scale make the
   * transform, and the other parts only come near it.
   */
  shear: number
}

/** What {@link decompose2d} finds in a transform of the plane. */
export interface Parts2d {
  /** Where the origin goes. */
  translation: Vec<2>
  /** In radians, from -π to π. */
  rotation: number
  /** The length of each axis. A mirror makes the first one negative. */
  scale: Vec<2>
  /** The size of the cosine between the axes: see {@link Parts.shear}. */
  shear: number
}

/**
 * The transform that scales, then rotates by a quaternion, then translates, as a glTF node does.
 *
 * @throws {@link ArgumentError} if the quaternion is zero.
 */
export function compose<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  translation: VecLike<3>,
  rotation: VecLike<4>,
  scale: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function compose(
  translation: VecLike<3>,
  rotation: VecLike<4>,
  scale: VecLike<3>,
  out?: AnyMat,
): AnyMat {
  const { 0: x, 1: y, 2: z } = vectorOf('transform.compose', translation, 3)
  checkLength('transform.compose', scale, 3)
  const q = squarable('transform.compose', rotation)
  const result = matrixResult('transform.compose', 4, 4, undefined, out)
  const { data } = result
  writeAxes(q, data, 4, scale)
  data[3] = 0
  data[7] = 0
  data[11] = 0
  data[12] = x
  data[13] = y
  data[14] = z
  data[15] = 1
  return result
}

/**
 * The parts from which {@link compose} would make `m`. Mirrors and scales of zero are taken apart too.
 *
 * @throws {@link ArgumentError} if `m` has perspective.
 * @throws {@link NotFiniteError} if it holds NaN or an infinity.
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const { rotation, scale } = transform.decompose(transform.scaling([-2, 3, 4]))
 * console.log(rotation, scale) // => [ 0, 0, 0, 1 ] [ -2, 3, 4 ]
 * ```
 */
export function decompose(m: Mat<4, 4>): Parts {
  const data = affine.affineDataOf('transform.decompose', 4, m)
  const { rotation, scale, shear } = readAxes('transform.decompose', data, 4)
  return { translation: [data[12], data[13], data[14]], rotation, scale, shear }
}

/**
 * The transform of the plane that scales, then rotates by an angle in radians, then translates.
 *
 * @throws {@link ArgumentError} if the angle is not finite.
 */
export function compose2d<Out extends Mat<3, 3> = Mat<3, 3>, Given = Out>(
  translation: VecLike<2>,
  rotation: number,
  scale: VecLike<2>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<3, 3>>
export function compose2d(
  translation: VecLike<2>,
  rotation: number,
  scale: VecLike<2>,
  out?: AnyMat,
): AnyMat {
  const { 0: x, 1: y } = vectorOf('transform.compose2d', translation, 2)
  const { 0: sx, 1: sy } = vectorOf('transform.compose2d', scale, 2)
  const result = affine.rotation('transform.compose2d', 3, 2, rotation, out)
  const { data } = result
  for (let i = 0; i < 2; i++) {
    data[i] *= sx
    data[i + 3] *= sy
  }
  data[6] = x
  data[7] = y
  return result
}

/**
 * The parts from which {@link compose2d} would make `m`.
 *
 * @throws What {@link decompose} throws.
 */
export function decompose2d(m: Mat<3, 3>): Parts2d {
  const data = affine.affineDataOf('transform.decompose2d', 3, m)
  const width = Math.hypot(data[0], data[1])
  const height = Math.hypot(data[3], data[4])
  const [xx, xy] = width > 0 ? [data[0] / width, data[1] / width] : [0, 0]
  const [yx, yy] = height > 0 ? [data[3] / height, data[4] / height] : [0, 0]
  const sign = xx * yy - xy * yx < 0 ? -1 : 1
  return {
    translation: [data[6], data[7]],
    rotation: width > 0 ? Math.atan2(sign * xy + 0, sign * xx) : Math.atan2(0 - yx, yy),
    scale: [sign * width, height],
    shear: Math.abs(xx * yx + xy * yy),
  }
}
