// The shortest way from one rotation, or one direction, to another.
import type { MatData, VecLike } from '@shapewise/dim'
import { checkFiniteNumber } from '../core/checks.js'
import { vectorResult } from '../core/storage.js'
import type { OutArgument, Quat, Returned, VecOut } from '../core/types.js'
import { crossInto, perpendicular, readUnit } from '../core/unit.js'
import { quatResult, rotationOf } from './parts.js'

const first = [0.5, 0, 0, 0]
const start = [0.5, 0, 0]
const halfway = [0.5, 0, 0]
const axis = [0.5, 0, 0]

function dot(a: readonly number[], b: readonly number[]): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3]
}

/**
 * The rotation a fraction `t` of the way from `a` to `b`, at a steady speed and the shorter way around. The
 * result has length 1, and `t` may lie outside 0 to 1.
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
  checkFiniteNumber('quat.slerp', 't', t)
  const from = readUnit('quat.slerp', a, first)
  const to = rotationOf('quat.slerp', b)
  const cos = dot(from, to)
  let kept = 1 - t
  let added = t
  // The weights depend on the square of a small arc, so the arc cosine's error there does not reach them.
  if (Math.abs(cos) < 1) {
    const arc = Math.acos(Math.abs(cos))
    const sin = Math.sin(arc)
    kept = Math.sin(kept * arc) / sin
    added = Math.sin(added * arc) / sin
  }
  if (cos < 0) added = -added
  const result = vectorResult('quat.slerp', 4, out)
  for (let i = 0; i < 4; i++) result[i] = from[i] * kept + to[i] * added
  return result
}

/** The angle of the rotation that takes `a` to `b`, from 0 to π. It is 0 for `q` and `-q`. */
export function angleBetween(a: VecLike<4>, b: VecLike<4>): number {
  const from = readUnit('quat.angleBetween', a, first)
  const to = rotationOf('quat.angleBetween', b)
  const sign = dot(from, to) < 0 ? -1 : 1
  let apart = 0
  let together = 0
  for (let i = 0; i < 4; i++) {
    apart += (from[i] - sign * to[i]) ** 2
    together += (from[i] + sign * to[i]) ** 2
  }
  return 4 * Math.atan2(Math.sqrt(apart), Math.sqrt(together))
}

/**
 * The smallest rotation that turns the direction `from` to the direction `to`. They may have any lengths, and
 * opposite ones give a half turn.
 *
 * @throws {@link ArgumentError} if either is zero.
 */
export function between<Out extends VecOut<4> = Quat, Given = Out>(
  from: VecLike<3>,
  to: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function between(from: VecLike<3>, to: VecLike<3>, out?: MatData): MatData {
  readUnit('quat.between', from, start)
  readUnit('quat.between', to, halfway)
  let apart = 0
  let together = 0
  for (let i = 0; i < 3; i++) {
    apart += (halfway[i] - start[i]) ** 2
    halfway[i] += start[i]
    together += halfway[i] ** 2
  }
  // For nearly opposite directions the sum is exact, where their own cross product would be mostly rounding.
  const length = crossInto(start, halfway, axis)
  let sin = Math.sqrt(apart) / 2
  if (length > 1e-15) sin /= length
  else perpendicular(start, axis)
  const cos = Math.sqrt(together) / 2
  return quatResult('quat.between', axis[0] * sin + 0, axis[1] * sin + 0, axis[2] * sin + 0, cos, out)
}
