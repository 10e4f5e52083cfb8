// Rotations about an axis. Angles are in radians, counterclockwise when the axis points at the viewer.
import type { MatData, Vec, VecLike } from '@shapewise/dim'
import { checkFiniteNumber, vectorOf } from '../core/checks.js'
import { vectorResult } from '../core/storage.js'
import type { OutArgument, Quat, Returned, VecOut } from '../core/types.js'
import { quatResult, rotationOf, turnAbout } from './parts.js'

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
  const { 0: x, 1: y, 2: z, 3: w } = turnAbout('quat.fromAxisAngle', axis, angle)
  return quatResult('quat.fromAxisAngle', x, y, z, w, out)
}

/** The axis and angle of a rotation, the shorter way around. */
export function toAxisAngle(q: VecLike<4>): AxisAngle {
  const { 0: x, 1: y, 2: z, 3: w } = rotationOf('quat.toAxisAngle', q)
  const sin = Math.hypot(x, y, z)
  const signed = w < 0 ? -sin : sin
  return {
    axis: sin === 0 ? [1, 0, 0] : [x / signed + 0, y / signed + 0, z / signed + 0],
    angle: 2 * Math.atan2(sin, Math.abs(w)),
  }
}

/** How far a rotation turns, from 0 to π. It is accurate near both ends, where an arc cosine is not. */
export function angle(q: VecLike<4>): number {
  const { 0: x, 1: y, 2: z, 3: w } = rotationOf('quat.angle', q)
  return 2 * Math.atan2(Math.hypot(x, y, z), Math.abs(w))
}

/** The product of `q` and a turn about axis `i`. */
function turned(
  operation: string,
  q: ArrayLike<number>,
  i: number,
  angle: number,
  out: MatData | undefined,
): MatData {
  checkFiniteNumber(operation, 'the angle', angle)
  const j = (i + 1) % 3
  const k = (i + 2) % 3
  const { [i]: qi, [j]: qj, [k]: qk, 3: w } = vectorOf(operation, q, 4)
  const sin = Math.sin(angle / 2)
  const cos = Math.cos(angle / 2)
  const result = vectorResult(operation, 4, out)
  result[i] = qi * cos + w * sin
  result[j] = qj * cos + qk * sin
  result[k] = qk * cos - qj * sin
  result[3] = w * cos - qi * sin
  return result
}

/** `q` turned further about its own x axis: `mul(q, fromAxisAngle([1, 0, 0], angle))`. */
export function rotateX<Out extends VecOut<4> = Quat, Given = Out>(
  q: VecLike<4>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function rotateX(q: VecLike<4>, angle: number, out?: MatData): MatData {
  return turned('quat.rotateX', q, 0, angle, out)
}

/** `q` turned further about its own y axis. */
export function rotateY<Out extends VecOut<4> = Quat, Given = Out>(
  q: VecLike<4>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function rotateY(q: VecLike<4>, angle: number, out?: MatData): MatData {
  return turned('quat.rotateY', q, 1, angle, out)
}

/** `q` turned further about its own z axis. */
export function rotateZ<Out extends VecOut<4> = Quat, Given = Out>(
  q: VecLike<4>,
  angle: number,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function rotateZ(q: VecLike<4>, angle: number, out?: MatData): MatData {
  return turned('quat.rotateZ', q, 2, angle, out)
}
