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
 */
export function fromAxisAngle<Out extends VecOut<4> = Quat, Given = Out>(
  axis: VecLike<3>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function fromAxisAngle(axis: VecLike<3>, angle: number, out?: MatData): MatData {
  return kernels.fromAxisAngle(axis, angle, out)
}

/** The axis and angle of a rotation, the shorter way around. */
export function toAxisAngle(q: VecLike<4>): AxisAngle {
  return kernels.toAxisAngle(q)
}

/** How far a rotation turns, from 0 to π. It is accurate near both ends, where an arc cosine is not. */
export function angle(q: VecLike<4>): number {
  return kernels.angle(q)
}

/** `q` turned further about its own x axis: `mul(q, fromAxisAngle([1, 0, 0], angle))`. */
export function rotateX<Out extends VecOut<4> = Quat, Given = Out>(
  q: VecLike<4>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function rotateX(q: VecLike<4>, angle: number, out?: MatData): MatData {
  return kernels.rotateX(q, angle, out)
}

/** `q` turned further about its own y axis. */
export function rotateY<Out extends VecOut<4> = Quat, Given = Out>(
  q: VecLike<4>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function rotateY(q: VecLike<4>, angle: number, out?: MatData): MatData {
  return kernels.rotateY(q, angle, out)
}

/** `q` turned further about its own z axis. */
export function rotateZ<Out extends VecOut<4> = Quat, Given = Out>(
  q: VecLike<4>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function rotateZ(q: VecLike<4>, angle: number, out?: MatData): MatData {
  return kernels.rotateZ(q, angle, out)
}
