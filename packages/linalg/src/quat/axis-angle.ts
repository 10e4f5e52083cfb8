// Rotations about an axis. Angles are in radians, counterclockwise when the axis points at the viewer.
import type { MatData, Vec, VecLike } from '@shapewise/dim'
import type { OutArgument, Quat, Returned, VecOut } from '../core/types.js'
import * as kernels from './axis-angle.generated.js'

/** A rotation as one turn about one axis. */
export interface AxisAngle {
  /** A unit vector. Where the angle is 0 any axis would do, and this is +x. */
  axis: Vec<3>
  /** In radians, from 0 to π. */
  angle: number
}

/**
 * The rotation by `angle` radians about an axis of any length.
 *
 * @throws {@link ArgumentError} if the axis is zero or the angle is not finite.
 * @example
 * ```ts
 * import { quat, vec } from '@shapewise/linalg'
 *
 * const turn = quat.fromAxisAngle([0, 0, 1], Math.PI / 2)
 * console.log(vec.approxEquals(quat.apply(turn, [1, 0, 0]), [0, 1, 0])) // => true
 * ```
 */
export function fromAxisAngle<Out extends VecOut<4> = Quat, Given = Out>(
  axis: VecLike<3>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function fromAxisAngle(axis: VecLike<3>, angle: number, out?: MatData): MatData {
  return kernels.fromAxisAngle(axis, angle, out)
}

/**
 * The axis and angle of a rotation, the shorter way around.
 *
 * @example
 * ```ts
 * import { quat } from '@shapewise/linalg'
 *
 * const { axis, angle } = quat.toAxisAngle([0, 1, 0, 0])
 * console.log(axis, angle / Math.PI) // => [ 0, 1, 0 ] 1
 * ```
 */
export function toAxisAngle(q: VecLike<4>): AxisAngle {
  return kernels.toAxisAngle(q)
}

/**
 * The angle of a rotation, from 0 to π. It is accurate near both ends, where an arc cosine is not.
 *
 * @example
 * ```ts
 * import { quat } from '@shapewise/linalg'
 *
 * console.log(quat.angle(quat.fromAxisAngle([1, 2, 3], 0.5)).toFixed(2)) // => 0.50
 * ```
 */
export function angle(q: VecLike<4>): number {
  return kernels.angle(q)
}

/**
 * Rotates `q` further about its own x axis: `mul(q, fromAxisAngle([1, 0, 0], angle))`.
 *
 * @example
 * ```ts
 * import { quat, vec } from '@shapewise/linalg'
 *
 * const pitched = quat.rotateX(quat.identity(), Math.PI / 2)
 * console.log(vec.approxEquals(quat.apply(pitched, [0, 1, 0]), [0, 0, 1])) // => true
 * ```
 */
export function rotateX<Out extends VecOut<4> = Quat, Given = Out>(
  q: VecLike<4>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function rotateX(q: VecLike<4>, angle: number, out?: MatData): MatData {
  return kernels.rotateX(q, angle, out)
}

/**
 * Rotates `q` further about its own y axis.
 *
 * @example
 * ```ts
 * import { quat, vec } from '@shapewise/linalg'
 *
 * const yawed = quat.rotateY(quat.identity(), Math.PI / 2)
 * console.log(vec.approxEquals(quat.apply(yawed, [0, 0, 1]), [1, 0, 0])) // => true
 * ```
 */
export function rotateY<Out extends VecOut<4> = Quat, Given = Out>(
  q: VecLike<4>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function rotateY(q: VecLike<4>, angle: number, out?: MatData): MatData {
  return kernels.rotateY(q, angle, out)
}

/**
 * Rotates `q` further about its own z axis.
 *
 * @example
 * ```ts
 * import { quat, vec } from '@shapewise/linalg'
 *
 * const rolled = quat.rotateZ(quat.identity(), Math.PI / 2)
 * console.log(vec.approxEquals(quat.apply(rolled, [1, 0, 0]), [0, 1, 0])) // => true
 * ```
 */
export function rotateZ<Out extends VecOut<4> = Quat, Given = Out>(
  q: VecLike<4>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function rotateZ(q: VecLike<4>, angle: number, out?: MatData): MatData {
  return kernels.rotateZ(q, angle, out)
}
