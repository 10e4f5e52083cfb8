// Applying a transform to one point or one direction. Only a point is translated, and divided by its w.
import type { Mat, MatData, Vec, VecLike } from '@shapewise/dim'
import type { OutArgument, Returned, VecOut } from '../core/types.js'
import * as kernels from './points.generated.js'

/**
 * Transforms a point, with the division by w. A point in the plane of a camera's eye has no finite image.
 *
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const step = transform.translation([10, 0, 0])
 * console.log(transform.point(step, [1, 2, 3])) // => [ 11, 2, 3 ]
 * console.log(transform.direction(step, [1, 2, 3])) // => [ 1, 2, 3 ]
 * ```
 */
export function point<Out extends VecOut<3> = Vec<3>, Given = Out>(
  m: Mat<4, 4>,
  p: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<3>>
export function point(m: Mat<4, 4>, p: VecLike<3>, out?: MatData): MatData {
  return kernels.point(m, p, out)
}

/**
 * Transforms a direction: it is turned and scaled, but not moved. A surface's normal needs `normalMatrix`.
 *
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * console.log(transform.direction(transform.translation([10, 0, 0]), [1, 2, 3])) // => [ 1, 2, 3 ]
 * ```
 */
export function direction<Out extends VecOut<3> = Vec<3>, Given = Out>(
  m: Mat<4, 4>,
  d: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<3>>
export function direction(m: Mat<4, 4>, d: VecLike<3>, out?: MatData): MatData {
  return kernels.direction(m, d, out)
}

/**
 * Transforms a point of the plane, with the division by w, so that `m` may be a homography.
 *
 * @example
 * ```ts
 * import { mat, transform } from '@shapewise/linalg'
 *
 * const homography = mat.of([[1, 0, 0], [0, 1, 0], [1, 0, 1]])
 * console.log(transform.point2d(homography, [1, 4])) // => [ 0.5, 2 ]
 * ```
 */
export function point2d<Out extends VecOut<2> = Vec<2>, Given = Out>(
  m: Mat<3, 3>,
  p: VecLike<2>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<2>>
export function point2d(m: Mat<3, 3>, p: VecLike<2>, out?: MatData): MatData {
  return kernels.point2d(m, p, out)
}

/**
 * Transforms a direction in the plane: it is turned and scaled, but not moved.
 *
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * console.log(transform.direction2d(transform.translation2d([10, 20]), [1, 2])) // => [ 1, 2 ]
 * ```
 */
export function direction2d<Out extends VecOut<2> = Vec<2>, Given = Out>(
  m: Mat<3, 3>,
  d: VecLike<2>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<2>>
export function direction2d(m: Mat<3, 3>, d: VecLike<2>, out?: MatData): MatData {
  return kernels.direction2d(m, d, out)
}
