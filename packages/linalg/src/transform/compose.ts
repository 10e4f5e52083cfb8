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
 * The parts from which {@link compose} would make `m`. Mirrors and scales of zero are taken apart too.
 * `out` is an object that holds a vector for each part.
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
 * The parts from which {@link compose2d} would make `m`.
 *
 * @throws What {@link decompose} throws.
 */
export function decompose2d<Out extends Parts2dOut>(m: Mat<3, 3>, out: Out): Out
export function decompose2d<Out extends Parts2dOut>(m: Mat<3, 3>, out: Out | undefined): Out | Parts2d
export function decompose2d(m: Mat<3, 3>): Parts2d
export function decompose2d(m: Mat<3, 3>, out?: Parts2dOut): Parts2dOut {
  return kernels.decompose2d(m, unlessIndex(out))
}

/** The translation of a transform: the first three elements of its last column. */
export function getTranslation<Out extends VecOut<3> = Vec<3>, Given = Out>(
  m: Mat<4, 4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<3>>
export function getTranslation(m: Mat<4, 4>, out?: MatData): MatData {
  return kernels.getTranslation(m, out)
}

/**
 * The length of each axis of a transform. Unlike {@link decompose}, it does not tell a mirror by a negative
 * one.
 */
export function getScale<Out extends VecOut<3> = Vec<3>, Given = Out>(
  m: Mat<4, 4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<3>>
export function getScale(m: Mat<4, 4>, out?: MatData): MatData {
  return kernels.getScale(m, out)
}
