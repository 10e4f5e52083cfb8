// Euler angles. An order names the axes i, j and k, and the rotation is the product of the three turns as
// written.
import { ArgumentError, type MatData, type Vec, type VecLike } from '@shapewise/dim'
import { lengthOf3 } from '../core/small.js'
import { vectorResult } from '../core/storage.js'
import type { OutArgument, Quat, Returned, VecOut } from '../core/types.js'
import { normalize } from './algebra.generated.js'
import * as kernels from './conversions.generated.js'

/**
 * The order of three turns, as in gl-matrix and three.js. `'yxz'` turns about y, then about the new x, then
 * about the newest z: its matrix is Ry · Rx · Rz.
 */
export type EulerOrder = 'xyz' | 'xzy' | 'yxz' | 'yzx' | 'zxy' | 'zyx'

/** `parity` is 1 where the axes are in cyclic order, and -1 otherwise. */
type Axes = Readonly<Record<'i' | 'j' | 'k' | 'parity', number>>

const AXES: Readonly<Record<EulerOrder, Axes>> = {
  xyz: { i: 0, j: 1, k: 2, parity: 1 },
  xzy: { i: 0, j: 2, k: 1, parity: -1 },
  yxz: { i: 1, j: 0, k: 2, parity: -1 },
  yzx: { i: 1, j: 2, k: 0, parity: 1 },
  zxy: { i: 2, j: 0, k: 1, parity: 1 },
  zyx: { i: 2, j: 1, k: 0, parity: -1 },
}

function axesOf(operation: string, order: EulerOrder): Axes {
  const axes = AXES[order]
  if (axes?.parity === undefined) {
    throw new ArgumentError(operation, `one of the orders ${Object.keys(AXES).join(', ')}`, order)
  }
  return axes
}

/** From within a full turn of 0 to within a half turn. */
function wrap(angle: number): number {
  return angle > Math.PI ? angle - 2 * Math.PI : angle < -Math.PI ? angle + 2 * Math.PI : angle + 0
}

/**
 * The rotation for Euler angles, in radians about x, y and z. They are listed that way whatever the order.
 *
 * @throws {@link ArgumentError} if `order` is not one of the six.
 * @throws {@link NotFiniteError} if an angle is not finite.
 * @example
 * ```ts
 * import { quat } from '@shapewise/linalg'
 *
 * const [pitch, yaw, roll] = [0.1, 1.2, 0]
 * const head = quat.fromEuler([pitch, yaw, roll], 'yxz')
 * ```
 */
export function fromEuler<Out extends VecOut<4> = Quat, Given = Out>(
  angles: VecLike<3>,
  order: EulerOrder,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Quat>
export function fromEuler(angles: VecLike<3>, order: EulerOrder, out?: MatData): MatData {
  const { j, parity } = axesOf('quat.fromEuler', order)
  return kernels.fromEuler(angles, j, parity, out)
}

/**
 * Converts a rotation to Euler angles: those about x, y and z that {@link fromEuler} would turn into it. The
 * middle turn of the order is within ±π/2, and the others within ±π. In gimbal lock the last turn is 0.
 *
 * @throws {@link ArgumentError} if `order` is not one of the six.
 * @example
 * ```ts
 * import { quat, vec } from '@shapewise/linalg'
 *
 * console.log(vec.approxEquals(quat.toEuler(quat.fromAxisAngle([0, 1, 0], 0.5),'xyz'), [0, 0.5, 0])) // => true
 * ```
 */
export function toEuler<Out extends VecOut<3> = Vec<3>, Given = Out>(
  q: VecLike<4>,
  order: EulerOrder,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<3>>
export function toEuler(q: VecLike<4>, order: EulerOrder, out?: MatData): MatData {
  const { i, j, k, parity } = axesOf('quat.toEuler', order)
  const unit = normalize('quat.toEuler', q, undefined)
  const qi = unit[i]
  const qj = unit[j]
  const qk = unit[k]
  const w = unit[3]
  // Two plane vectors lie at half the sum and half the difference of the outer angles. One of them shrinks
  // to nothing in gimbal lock, and with it the effect of its angle, so no digits are lost near the lock.
  const sumLength = lengthOf3(qi + parity * qk, w + qj, 0)
  const gapLength = lengthOf3(qi - parity * qk, w - qj, 0)
  let sum = Math.atan2(qi + parity * qk, w + qj)
  let gap = Math.atan2(qi - parity * qk, w - qj)
  if (sumLength < 1e-14) sum = gap
  if (gapLength < 1e-14) gap = sum
  const result = vectorResult('quat.toEuler', 3, out)
  result[i] = wrap(sum + gap)
  result[j] = Math.atan2(2 * (w * qj + parity * qi * qk), sumLength * gapLength)
  result[k] = wrap(parity * (sum - gap))
  return result
}
