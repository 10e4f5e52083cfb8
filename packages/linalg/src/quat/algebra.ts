// Products and inverses. Any quaternion but zero stands for a rotation, so one that has drifted does not scale.
import type { MatData, Vec, VecLike } from '@shapewise/dim'
import { vectorOf } from '../core/checks.js'
import { vectorResult } from '../core/storage.js'
import type { OutArgument, Quat, Returned, VecOut } from '../core/types.js'
import { quatResult, rotationOf, squarable } from './parts.js'

/** The rotation that changes nothing, `[0, 0, 0, 1]`. */
export function identity<Out extends VecOut<4> = Quat, Given = Out>(
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function identity(out?: MatData): MatData {
  return quatResult('quat.identity', 0, 0, 0, 1, out)
}

/** The Hamilton product. As rotations, `b` acts first and then `a`. */
export function mul<Out extends VecOut<4> = Quat, Given = Out>(
  a: VecLike<4>,
  b: VecLike<4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function mul(a: VecLike<4>, b: VecLike<4>, out?: MatData): MatData {
  const { 0: ax, 1: ay, 2: az, 3: aw } = vectorOf('quat.mul', a, 4)
  const { 0: bx, 1: by, 2: bz, 3: bw } = vectorOf('quat.mul', b, 4)
  const result = vectorResult('quat.mul', 4, out)
  result[0] = aw * bx + ax * bw + ay * bz - az * by
  result[1] = aw * by + ay * bw + az * bx - ax * bz
  result[2] = aw * bz + az * bw + ax * by - ay * bx
  result[3] = aw * bw - ax * bx - ay * by - az * bz
  return result
}

/** `[-x, -y, -z, w]`: the opposite rotation, and the {@link inverse} of a unit quaternion. */
export function conjugate<Out extends VecOut<4> = Quat, Given = Out>(
  q: VecLike<4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function conjugate(q: VecLike<4>, out?: MatData): MatData {
  const { 0: x, 1: y, 2: z, 3: w } = vectorOf('quat.conjugate', q, 4)
  return quatResult('quat.conjugate', 0 - x, 0 - y, 0 - z, w, out)
}

/**
 * The quaternion of length 1 for the same rotation.
 *
 * @throws {@link ArgumentError} if `q` is zero, as every function that takes a rotation or an axis does.
 * @throws {@link NotFiniteError} if it holds NaN or an infinity, likewise.
 */
export function normalize<Out extends VecOut<4> = Quat, Given = Out>(
  q: VecLike<4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function normalize(q: VecLike<4>, out?: MatData): MatData {
  const { 0: x, 1: y, 2: z, 3: w } = rotationOf('quat.normalize', q)
  return quatResult('quat.normalize', x, y, z, w, out)
}

/**
 * The quaternion whose product with `q` is the identity.
 *
 * @throws What {@link normalize} throws.
 */
export function inverse<Out extends VecOut<4> = Quat, Given = Out>(
  q: VecLike<4>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function inverse(q: VecLike<4>, out?: MatData): MatData {
  const { 0: x, 1: y, 2: z, 3: w } = rotationOf('quat.inverse', q)
  const given: ArrayLike<number> = q
  const norm = x * given[0] + y * given[1] + z * given[2] + w * given[3]
  return quatResult('quat.inverse', 0 - x / norm, 0 - y / norm, 0 - z / norm, w / norm, out)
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
  const { 0: x, 1: y, 2: z, 3: w } = squarable('quat.apply', q)
  const { 0: vx, 1: vy, 2: vz } = vectorOf('quat.apply', v, 3)
  // With u = (x, y, z) and t = 2 u × v / |q|², the result is v + w t + u × t.
  const twice = 2 / (x * x + y * y + z * z + w * w)
  const tx = twice * (y * vz - z * vy)
  const ty = twice * (z * vx - x * vz)
  const tz = twice * (x * vy - y * vx)
  const result = vectorResult('quat.apply', 3, out)
  result[0] = vx + w * tx + y * tz - z * ty
  result[1] = vy + w * ty + z * tx - x * tz
  result[2] = vz + w * tz + x * ty - y * tx
  return result
}
