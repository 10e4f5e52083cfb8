// Transforms of the plane, as 3x3 matrices. Angles are in radians, and turn x toward y.
import type { AnyMat, Mat, MatData, VecLike } from '@shapewise/dim'
import type { MatIn, OutArgument, Returned, StoredIn } from '../core/types.js'
import * as kernels from './plane.generated.js'

/**
 * The transform that moves points of the plane by `offset`.
 *
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * console.log(transform.point2d(transform.translation2d([10, 20]), [1, 2])) // => [ 11, 22 ]
 * ```
 */
export function translation2d<Out extends Mat<3, 3> = Mat<3, 3>, Given = Out>(
  offset: VecLike<2>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<3, 3>>
export function translation2d(offset: VecLike<2>, out?: AnyMat): AnyMat {
  return kernels.translation2d(offset, out)
}

/**
 * The transform that stretches each axis of the plane by its own factor.
 *
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * console.log(transform.point2d(transform.scaling2d([2, 3]), [1, 1])) // => [ 2, 3 ]
 * ```
 */
export function scaling2d<Out extends Mat<3, 3> = Mat<3, 3>, Given = Out>(
  factors: VecLike<2>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<3, 3>>
export function scaling2d(factors: VecLike<2>, out?: AnyMat): AnyMat {
  return kernels.scaling2d(factors, out)
}

/**
 * The rotation of the plane about its origin.
 *
 * @throws {@link ArgumentError} if the angle is not finite.
 * @example
 * ```ts
 * import { transform, vec } from '@shapewise/linalg'
 *
 * const m = transform.rotation2d(Math.PI / 2)
 * console.log(vec.approxEquals(transform.point2d(m, [1, 0]), [0, 1])) // => true
 * ```
 */
export function rotation2d<Out extends Mat<3, 3> = Mat<3, 3>, Given = Out>(
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<3, 3>>
export function rotation2d(angle: number, out?: AnyMat): AnyMat {
  return kernels.rotation2d(angle, out)
}

/**
 * Translates `m` along its own axes: `mat.mul(m, translation2d(offset))`.
 *
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const m = transform.translate2d(transform.scaling2d([2, 2]), [5, 0])
 * console.log(transform.point2d(m, [0, 1])) // => [ 10, 2 ]
 * ```
 */
export function translate2d<Data extends MatData, Out extends Mat<3, 3> = MatIn<Data, 3, 3>, Given = Out>(
  m: Mat<3, 3> & StoredIn<Data>,
  offset: VecLike<2>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 3, 3>>
export function translate2d(m: Mat<3, 3>, offset: VecLike<2>, out?: AnyMat): AnyMat {
  return kernels.translate2d(m, offset, out)
}

/**
 * Scales `m` along its own axes: `mat.mul(m, scaling2d(factors))`.
 *
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const m = transform.scale2d(transform.translation2d([5, 0]), [2, 2])
 * console.log(transform.point2d(m, [1, 1])) // => [ 7, 2 ]
 * ```
 */
export function scale2d<Data extends MatData, Out extends Mat<3, 3> = MatIn<Data, 3, 3>, Given = Out>(
  m: Mat<3, 3> & StoredIn<Data>,
  factors: VecLike<2>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 3, 3>>
export function scale2d(m: Mat<3, 3>, factors: VecLike<2>, out?: AnyMat): AnyMat {
  return kernels.scale2d(m, factors, out)
}

/**
 * Rotates `m` about its own origin: `mat.mul(m, rotation2d(angle))`.
 *
 * @example
 * ```ts
 * import { transform, vec } from '@shapewise/linalg'
 *
 * const m = transform.rotate2d(transform.translation2d([5, 0]), Math.PI / 2)
 * console.log(vec.approxEquals(transform.point2d(m, [1, 0]), [5, 1])) // => true
 * ```
 */
export function rotate2d<Data extends MatData, Out extends Mat<3, 3> = MatIn<Data, 3, 3>, Given = Out>(
  m: Mat<3, 3> & StoredIn<Data>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, MatIn<Data, 3, 3>>
export function rotate2d(m: Mat<3, 3>, angle: number, out?: AnyMat): AnyMat {
  return kernels.rotate2d(m, angle, out)
}
