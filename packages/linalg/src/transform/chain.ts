// One more step on a transform of space. Each multiplies on the right, so the new step acts on points first.
import type { AnyMat, Mat, MatData, VecLike } from '@shapewise/dim'
import type { MatIn, OutArgument, Returned, StoredIn } from '../core/types.js'
import * as kernels from './space.generated.js'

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
  return kernels.translate(m, offset, out)
}

/** `m` stretched along its own axes: `mat.mul(m, scaling(factors))`. */
export function scale<Data extends MatData, Out extends Mat<4, 4> = MatIn<Data, 4, 4>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  factors: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 4, 4>>
export function scale(m: Mat<4, 4>, factors: VecLike<3>, out?: AnyMat): AnyMat {
  return kernels.scale(m, factors, out)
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
  return kernels.rotate(m, axis, angle, out)
}

/** `m` turned about its own x axis: `mat.mul(m, rotationX(angle))`. */
export function rotateX<Data extends MatData, Out extends Mat<4, 4> = MatIn<Data, 4, 4>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 4, 4>>
export function rotateX(m: Mat<4, 4>, angle: number, out?: AnyMat): AnyMat {
  return kernels.rotateX(m, angle, out)
}

/** `m` turned about its own y axis: `mat.mul(m, rotationY(angle))`. */
export function rotateY<Data extends MatData, Out extends Mat<4, 4> = MatIn<Data, 4, 4>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 4, 4>>
export function rotateY(m: Mat<4, 4>, angle: number, out?: AnyMat): AnyMat {
  return kernels.rotateY(m, angle, out)
}

/** `m` turned about its own z axis: `mat.mul(m, rotationZ(angle))`. */
export function rotateZ<Data extends MatData, Out extends Mat<4, 4> = MatIn<Data, 4, 4>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 4, 4>>
export function rotateZ(m: Mat<4, 4>, angle: number, out?: AnyMat): AnyMat {
  return kernels.rotateZ(m, angle, out)
}
