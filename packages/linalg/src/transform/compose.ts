// A transform from its translation, rotation and scale, and back.
import type { AnyMat, Mat, MatData, Vec, VecLike } from '@shapewise/dim'
import { unlessIndex } from '../core/small.js'
import type { OutArgument, Returned, VecOut } from '../core/types.js'
import * as kernels from './compose.generated.js'
import type { Parts, Parts2d, Parts2dOut, PartsOut } from './parts.js'

/**
 * The transform that scales, then rotates by a quaternion, then translates, as a glTF node does.
 *
 * @throws {@link ArgumentError} if the quaternion is zero.
 * @example
 * ```ts
 * import { quat, transform } from '@shapewise/linalg'
 *
 * const model = transform.compose([10, 0, 0], quat.identity(), [2, 2, 2])
 * console.log(transform.point(model, [1, 1, 1])) // => [ 12, 2, 2 ]
 * ```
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
  return kernels.compose(translation, rotation, scale, out)
}

/**
 * Splits a transform into the translation, rotation and scale from which {@link compose} would make it.
 * Mirrors and scales of zero are taken apart too. `out` is an object that holds a vector for each part.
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
export function decompose<Out extends PartsOut>(m: Mat<4, 4>, out: Out): Out
export function decompose<Out extends PartsOut>(m: Mat<4, 4>, out: Out | undefined): Out | Parts
export function decompose(m: Mat<4, 4>): Parts
export function decompose(m: Mat<4, 4>, out?: PartsOut): PartsOut {
  return kernels.decompose(m, unlessIndex(out))
}

/**
 * The transform of the plane that scales, then rotates by an angle in radians, then translates.
 *
 * @throws {@link ArgumentError} if the angle is not finite.
 * @example
 * ```ts
 * import { transform, vec } from '@shapewise/linalg'
 *
 * const sprite = transform.compose2d([100, 50], Math.PI / 2, [2, 2])
 * console.log(vec.approxEquals(transform.point2d(sprite, [1, 0]), [100, 52])) // => true
 * ```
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
  return kernels.compose2d(translation, rotation, scale, out)
}

/**
 * Splits a transform of the plane into the parts from which {@link compose2d} would make it.
 *
 * @throws What {@link decompose} throws.
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const { translation, scale } = transform.decompose2d(transform.compose2d([100, 50], 0, [2, 3]))
 * console.log(translation, scale) // => [ 100, 50 ] [ 2, 3 ]
 * ```
 */
export function decompose2d<Out extends Parts2dOut>(m: Mat<3, 3>, out: Out): Out
export function decompose2d<Out extends Parts2dOut>(m: Mat<3, 3>, out: Out | undefined): Out | Parts2d
export function decompose2d(m: Mat<3, 3>): Parts2d
export function decompose2d(m: Mat<3, 3>, out?: Parts2dOut): Parts2dOut {
  return kernels.decompose2d(m, unlessIndex(out))
}

/**
 * The translation of a transform: the first three elements of its last column.
 *
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * console.log(transform.getTranslation(transform.translation([1, 2, 3]))) // => [ 1, 2, 3 ]
 * ```
 */
export function getTranslation<Out extends VecOut<3> = Vec<3>, Given = Out>(
  m: Mat<4, 4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<3>>
export function getTranslation(m: Mat<4, 4>, out?: MatData): MatData {
  return kernels.getTranslation(m, out)
}

/**
 * The scale of a transform: the length of each of its axes. Unlike {@link decompose}, it does not tell a
 * mirror by a negative one.
 *
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * console.log(transform.getScale(transform.scaling([2, -3, 4]))) // => [ 2, 3, 4 ]
 * ```
 */
export function getScale<Out extends VecOut<3> = Vec<3>, Given = Out>(
  m: Mat<4, 4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<3>>
export function getScale(m: Mat<4, 4>, out?: MatData): MatData {
  return kernels.getScale(m, out)
}
