// Placing a camera. It looks along its own -z, with +y up and +x to the right.
import type { AnyMat, Mat, VecLike } from '@shapewise/dim'
import type { OutArgument, Returned } from '../core/types.js'
import * as kernels from './view.generated.js'

/**
 * The view matrix of a camera at `eye` that looks at `target`. Where it looks straight along `up`, its right
 * is the world's +x, or +z if it looks nearly along x.
 *
 * @throws {@link ArgumentError} if `target` is at `eye`, or `up` is zero.
 * @throws {@link NotFiniteError} if any holds NaN or an infinity.
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const view = transform.lookAt([0, 0, 5], [0, 0, 0], [0, 1, 0])
 * console.log(transform.point(view, [1, 2, 0])) // => [ 1, 2, -5 ]
 * ```
 */
export function lookAt<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  eye: VecLike<3>,
  target: VecLike<3>,
  up: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function lookAt(eye: VecLike<3>, target: VecLike<3>, up: VecLike<3>, out?: AnyMat): AnyMat {
  return kernels.lookAt(eye, target, up, out)
}

/**
 * The transform that puts an object at `eye` with its -z toward `target`: the inverse of {@link lookAt}.
 *
 * @throws What {@link lookAt} throws.
 * @example
 * ```ts
 * import { transform, vec } from '@shapewise/linalg'
 *
 * const model = transform.targetTo([0, 0, 0], [9, 0, 0], [0, 1, 0])
 * console.log(vec.approxEquals(transform.direction(model, [0, 0, -1]), [1, 0, 0])) // => true
 * ```
 */
export function targetTo<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  eye: VecLike<3>,
  target: VecLike<3>,
  up: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function targetTo(eye: VecLike<3>, target: VecLike<3>, up: VecLike<3>, out?: AnyMat): AnyMat {
  return kernels.targetTo(eye, target, up, out)
}
