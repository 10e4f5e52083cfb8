// One more step on a transform of space. Each multiplies on the right, so the new step acts on points first.
import type { AnyMat, Mat, MatData, VecLike } from '@shapewise/dim'
import type { MatIn, OutArgument, Returned, StoredIn } from '../core/types.js'
import { writeAxes } from '../quat/basis.js'
import { turnAbout } from '../quat/parts.js'
import * as affine from './affine.js'

const axes = [0.5, 0, 0, 0, 0, 0, 0, 0, 0]

/**
 * `m` moved along its own axes: `mat.mul(m, translation(offset))`.
 *
 * @example
 * ```ts
 * import { mat, transform } from '@shapewise/linalg'
 *
 * const model = mat.identity(4)
 * transform.translate(model, [0, 0, -5], model)
 * transform.rotateY(model, Math.PI / 4, model)
 * ```
 */
export function translate<Data extends MatData, Out extends Mat<4, 4> = MatIn<Data, 4, 4>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  offset: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 4, 4>>
export function translate(m: Mat<4, 4>, offset: VecLike<3>, out?: AnyMat): AnyMat {
  return affine.translate('transform.translate', 4, m, offset, out)
}

/** `m` stretched along its own axes: `mat.mul(m, scaling(factors))`. */
export function scale<Data extends MatData, Out extends Mat<4, 4> = MatIn<Data, 4, 4>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  factors: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 4, 4>>
export function scale(m: Mat<4, 4>, factors: VecLike<3>, out?: AnyMat): AnyMat {
  return affine.scale('transform.scale', 4, m, factors, out)
}

/**
 * `m` turned about an axis of its own: `mat.mul(m, rotation(axis, angle))`.
 *
 * @throws {@link ArgumentError} if the axis is zero or the angle is not finite.
 */
export function rotate<Data extends MatData, Out extends Mat<4, 4> = MatIn<Data, 4, 4>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  axis: VecLike<3>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 4, 4>>
export function rotate(m: Mat<4, 4>, axis: VecLike<3>, angle: number, out?: AnyMat): AnyMat {
  writeAxes(turnAbout('transform.rotate', axis, angle), axes, 3)
  const result = affine.startFrom('transform.rotate', 4, m, out)
  const { data } = result
  for (let i = 0; i < 4; i++) {
    const { [i]: x, [i + 4]: y, [i + 8]: z } = data
    data[i] = x * axes[0] + y * axes[1] + z * axes[2]
    data[i + 4] = x * axes[3] + y * axes[4] + z * axes[5]
    data[i + 8] = x * axes[6] + y * axes[7] + z * axes[8]
  }
  return result
}

/** `m` turned about its own x axis: `mat.mul(m, rotationX(angle))`. */
export function rotateX<Data extends MatData, Out extends Mat<4, 4> = MatIn<Data, 4, 4>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 4, 4>>
export function rotateX(m: Mat<4, 4>, angle: number, out?: AnyMat): AnyMat {
  return affine.rotate('transform.rotateX', 4, m, 0, angle, out)
}

/** `m` turned about its own y axis: `mat.mul(m, rotationY(angle))`. */
export function rotateY<Data extends MatData, Out extends Mat<4, 4> = MatIn<Data, 4, 4>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 4, 4>>
export function rotateY(m: Mat<4, 4>, angle: number, out?: AnyMat): AnyMat {
  return affine.rotate('transform.rotateY', 4, m, 1, angle, out)
}

/** `m` turned about its own z axis: `mat.mul(m, rotationZ(angle))`. */
export function rotateZ<Data extends MatData, Out extends Mat<4, 4> = MatIn<Data, 4, 4>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 4, 4>>
export function rotateZ(m: Mat<4, 4>, angle: number, out?: AnyMat): AnyMat {
  return affine.rotate('transform.rotateZ', 4, m, 2, angle, out)
}
