// The simple transforms of space. Angles are in radians, counterclockwise when the axis points at the viewer.
import type { AnyMat, Mat, VecLike } from '@shapewise/dim'
import type { OutArgument, Returned } from '../core/types.js'
import * as kernels from './space.generated.js'

/**
 * A translation matrix, which moves points by `offset`.
 *
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * console.log(transform.point(transform.translation([10, 0, 0]), [1, 2, 3])) // => [ 11, 2, 3 ]
 * ```
 */
export function translation<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  offset: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function translation(offset: VecLike<3>, out?: AnyMat): AnyMat {
  return kernels.translation(offset, out)
}

/**
 * A scaling matrix, which stretches each axis by its own factor.
 *
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * console.log(transform.point(transform.scaling([2, 3, 4]), [1, 1, 1])) // => [ 2, 3, 4 ]
 * ```
 */
export function scaling<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  factors: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function scaling(factors: VecLike<3>, out?: AnyMat): AnyMat {
  return kernels.scaling(factors, out)
}

/**
 * A rotation matrix, for `angle` radians about an axis of any length. For a quaternion, use `quat.toMat4`.
 *
 * @throws {@link ArgumentError} if the axis is zero or the angle is not finite.
 * @example
 * ```ts
 * import { transform, vec } from '@shapewise/linalg'
 *
 * const m = transform.rotation([1, 1, 1], (2 * Math.PI) / 3)
 * console.log(vec.approxEquals(transform.point(m, [1, 0, 0]), [0, 1, 0])) // => true
 * ```
 */
export function rotation<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  axis: VecLike<3>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function rotation(axis: VecLike<3>, angle: number, out?: AnyMat): AnyMat {
  return kernels.rotation(axis, angle, out)
}

/**
 * The rotation about x, which turns y toward z.
 *
 * @example
 * ```ts
 * import { transform, vec } from '@shapewise/linalg'
 *
 * const m = transform.rotationX(Math.PI / 2)
 * console.log(vec.approxEquals(transform.point(m, [0, 1, 0]), [0, 0, 1])) // => true
 * ```
 */
export function rotationX<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function rotationX(angle: number, out?: AnyMat): AnyMat {
  return kernels.rotationX(angle, out)
}

/**
 * The rotation about y, which turns z toward x.
 *
 * @example
 * ```ts
 * import { transform, vec } from '@shapewise/linalg'
 *
 * const m = transform.rotationY(Math.PI / 2)
 * console.log(vec.approxEquals(transform.point(m, [0, 0, 1]), [1, 0, 0])) // => true
 * ```
 */
export function rotationY<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function rotationY(angle: number, out?: AnyMat): AnyMat {
  return kernels.rotationY(angle, out)
}

/**
 * The rotation about z, which turns x toward y.
 *
 * @example
 * ```ts
 * import { transform, vec } from '@shapewise/linalg'
 *
 * const m = transform.rotationZ(Math.PI / 2)
 * console.log(vec.approxEquals(transform.point(m, [1, 0, 0]), [0, 1, 0])) // => true
 * ```
 */
export function rotationZ<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function rotationZ(angle: number, out?: AnyMat): AnyMat {
  return kernels.rotationZ(angle, out)
}
