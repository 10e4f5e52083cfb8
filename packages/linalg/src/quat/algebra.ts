// Products and inverses. Any quaternion but zero stands for a rotation, so one that has drifted does not scale.
import type { MatData, Vec, VecLike } from '@shapewise/dim'
import type { OutArgument, Quat, Returned, VecOut } from '../core/types.js'
import * as kernels from './algebra.generated.js'

/**
 * The rotation that changes nothing, `[0, 0, 0, 1]`.
 *
 * @example
 * ```ts
 * import { quat } from '@shapewise/linalg'
 *
 * console.log(quat.apply(quat.identity(), [1, 2, 3])) // => [ 1, 2, 3 ]
 * ```
 */
export function identity<Out extends VecOut<4> = Quat, Given = Out>(
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function identity(out?: MatData): MatData {
  return kernels.identity(out)
}

/**
 * Multiplies two quaternions (the Hamilton product), which combines their rotations. As rotations, `b` acts
 * first and then `a`.
 *
 * @example
 * ```ts
 * import { quat, vec } from '@shapewise/linalg'
 *
 * const turn = quat.fromAxisAngle([0, 0, 1], Math.PI / 2)
 * console.log(vec.approxEquals(quat.apply(quat.mul(turn, turn), [1, 0, 0]), [-1, 0, 0])) // => true
 * ```
 */
export function mul<Out extends VecOut<4> = Quat, Given = Out>(
  a: VecLike<4>,
  b: VecLike<4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function mul(a: VecLike<4>, b: VecLike<4>, out?: MatData): MatData {
  return kernels.mul(a, b, out)
}

/**
 * The conjugate, `[-x, -y, -z, w]`: the opposite rotation, and the {@link inverse} of a unit quaternion.
 *
 * @example
 * ```ts
 * import { quat } from '@shapewise/linalg'
 *
 * console.log(quat.conjugate([0.5, 0.5, 0.5, 0.5])) // => [ -0.5, -0.5, -0.5, 0.5 ]
 * ```
 */
export function conjugate<Out extends VecOut<4> = Quat, Given = Out>(
  q: VecLike<4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function conjugate(q: VecLike<4>, out?: MatData): MatData {
  return kernels.conjugate(q, out)
}

/**
 * Normalizes a quaternion: gives the one of length 1 for the same rotation.
 *
 * @throws {@link ArgumentError} if `q` is zero, as every function that takes a rotation or an axis does.
 * @throws {@link NotFiniteError} if it holds NaN or an infinity, likewise.
 * @example
 * ```ts
 * import { quat } from '@shapewise/linalg'
 *
 * console.log(quat.normalize([0, 0, 0, 2])) // => [ 0, 0, 0, 1 ]
 * ```
 */
export function normalize<Out extends VecOut<4> = Quat, Given = Out>(
  q: VecLike<4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function normalize(q: VecLike<4>, out?: MatData): MatData {
  return kernels.normalize('quat.normalize', q, out)
}

/**
 * Inverts a quaternion: gives the one whose product with `q` is the identity.
 *
 * @throws What {@link normalize} throws.
 * @example
 * ```ts
 * import { quat, vec } from '@shapewise/linalg'
 *
 * const turn = quat.fromAxisAngle([0, 0, 1], Math.PI / 2)
 * console.log(vec.approxEquals(quat.apply(quat.inverse(turn), [0, 1, 0]), [1, 0, 0])) // => true
 * ```
 */
export function inverse<Out extends VecOut<4> = Quat, Given = Out>(
  q: VecLike<4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function inverse(q: VecLike<4>, out?: MatData): MatData {
  return kernels.inverse(q, out)
}

/**
 * Rotates a vector.
 *
 * @throws What {@link normalize} throws.
 * @example
 * ```ts
 * import { quat, vec } from '@shapewise/linalg'
 *
 * const quarterTurn = quat.fromAxisAngle([0, 0, 1], Math.PI / 2)
 * console.log(vec.approxEquals(quat.apply(quarterTurn, [1, 0, 0]), [0, 1, 0])) // => true
 * ```
 */
export function apply<Out extends VecOut<3> = Vec<3>, Given = Out>(
  q: VecLike<4>,
  v: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<3>>
export function apply(q: VecLike<4>, v: VecLike<3>, out?: MatData): MatData {
  return kernels.apply(q, v, out)
}
