// The shortest way from one rotation, or one direction, to another.
import type { MatData, VecLike } from '@shapewise/dim'
import type { OutArgument, Quat, Returned, VecOut } from '../core/types.js'
import * as kernels from './arcs.generated.js'

/**
 * Interpolates between two rotations (spherical linear interpolation): gives the one a fraction `t` of the
 * way from `a` to `b`, at a steady speed and the shorter way around. The result has length 1, and `t` may lie
 * outside 0 to 1.
 *
 * @throws {@link ArgumentError} if `a` or `b` is zero, or `t` is not finite.
 * @example
 * ```ts
 * import { quat } from '@shapewise/linalg'
 *
 * const turned = quat.fromAxisAngle([0, 1, 0], 2)
 * console.log(quat.angle(quat.slerp(quat.identity(), turned, 0.25)).toFixed(2)) // => 0.50
 * ```
 */
export function slerp<Out extends VecOut<4> = Quat, Given = Out>(
  a: VecLike<4>,
  b: VecLike<4>,
  t: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function slerp(a: VecLike<4>, b: VecLike<4>, t: number, out?: MatData): MatData {
  return kernels.slerp(a, b, t, out)
}

/**
 * The angle of the rotation that takes `a` to `b`, from 0 to π. It is 0 for `q` and `-q`.
 *
 * @example
 * ```ts
 * import { quat } from '@shapewise/linalg'
 *
 * const a = quat.fromAxisAngle([0, 1, 0], 0.25)
 * const b = quat.fromAxisAngle([0, 1, 0], 1)
 * console.log(quat.angleBetween(a, b).toFixed(2)) // => 0.75
 * ```
 */
export function angleBetween(a: VecLike<4>, b: VecLike<4>): number {
  return kernels.angleBetween(a, b)
}

/**
 * The smallest rotation that turns the direction `from` to the direction `to`. They may have any lengths, and
 * opposite ones give a half turn.
 *
 * @throws {@link ArgumentError} if either is zero.
 * @example
 * ```ts
 * import { quat, vec } from '@shapewise/linalg'
 *
 * const aim = quat.between([1, 0, 0], [0, 0, 5])
 * console.log(vec.approxEquals(quat.apply(aim, [1, 0, 0]), [0, 0, 1])) // => true
 * ```
 */
export function between<Out extends VecOut<4> = Quat, Given = Out>(
  from: VecLike<3>,
  to: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function between(from: VecLike<3>, to: VecLike<3>, out?: MatData): MatData {
  return kernels.between(from, to, out)
}
