// One more step on a transform of space. Each multiplies on the right, so the new step acts on points first.
import type { AnyMat, Mat, MatData, VecLike } from '@shapewise/dim'
import type { MatIn, OutArgument, Returned, StoredIn } from '../core/types.js'
import * as kernels from './space.generated.js'

/**
 * Translates `m` along its own axes: `mat.mul(m, translation(offset))`.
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

/**
 * Scales `m` along its own axes: `mat.mul(m, scaling(factors))`.
 *
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const placed = transform.translation([10, 0, 0])
 * console.log(transform.point(transform.scale(placed, [2, 2, 2]), [1, 1, 1])) // => [ 12, 2, 2 ]
 * ```
 */
export function scale<Data extends MatData, Out extends Mat<4, 4> = MatIn<Data, 4, 4>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  factors: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 4, 4>>
export function scale(m: Mat<4, 4>, factors: VecLike<3>, out?: AnyMat): AnyMat {
  return kernels.scale(m, factors, out)
}

/**
 * Rotates `m` about an axis of its own: `mat.mul(m, rotation(axis, angle))`.
 *
 * @throws {@link ArgumentError} if the axis is zero or the angle is not finite.
 * @example
 * ```ts
 * import { transform, vec } from '@shapewise/linalg'
 *
 * const m = transform.rotate(transform.translation([10, 0, 0]), [0, 0, 1], Math.PI / 2)
 * console.log(vec.approxEquals(transform.point(m, [1, 0, 0]), [10, 1, 0])) // => true
 * ```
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

/**
 * Rotates `m` about its own x axis: `mat.mul(m, rotationX(angle))`.
 *
 * @example
 * ```ts
 * import { transform, vec } from '@shapewise/linalg'
 *
 * const m = transform.rotateX(transform.translation([10, 0, 0]), Math.PI / 2)
 * console.log(vec.approxEquals(transform.point(m, [0, 1, 0]), [10, 0, 1])) // => true
 * ```
 */
export function rotateX<Data extends MatData, Out extends Mat<4, 4> = MatIn<Data, 4, 4>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 4, 4>>
export function rotateX(m: Mat<4, 4>, angle: number, out?: AnyMat): AnyMat {
  return kernels.rotateX(m, angle, out)
}

/**
 * Rotates `m` about its own y axis: `mat.mul(m, rotationY(angle))`.
 *
 * @example
 * ```ts
 * import { transform, vec } from '@shapewise/linalg'
 *
 * const m = transform.rotateY(transform.translation([10, 0, 0]), Math.PI / 2)
 * console.log(vec.approxEquals(transform.point(m, [0, 0, 1]), [11, 0, 0])) // => true
 * ```
 */
export function rotateY<Data extends MatData, Out extends Mat<4, 4> = MatIn<Data, 4, 4>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 4, 4>>
export function rotateY(m: Mat<4, 4>, angle: number, out?: AnyMat): AnyMat {
  return kernels.rotateY(m, angle, out)
}

/**
 * Rotates `m` about its own z axis: `mat.mul(m, rotationZ(angle))`.
 *
 * @example
 * ```ts
 * import { transform, vec } from '@shapewise/linalg'
 *
 * const m = transform.rotateZ(transform.translation([10, 0, 0]), Math.PI / 2)
 * console.log(vec.approxEquals(transform.point(m, [1, 0, 0]), [10, 1, 0])) // => true
 * ```
 */
export function rotateZ<Data extends MatData, Out extends Mat<4, 4> = MatIn<Data, 4, 4>, Given = Out>(
  m: Mat<4, 4> & StoredIn<Data>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 4, 4>>
export function rotateZ(m: Mat<4, 4>, angle: number, out?: AnyMat): AnyMat {
  return kernels.rotateZ(m, angle, out)
}
