// The rare cases that the generated kernels hand over: lengths near overflow, opposite directions, and no
// rotation.
import { ArgumentError, type MatData } from '@shapewise/dim'
import { type Attribute, firstNonRotation } from '@shapewise/kernels/internal'
import { copyInto, vectorResult } from '../core/storage.js'
import { crossInto, perpendicular, unit } from '../core/unit.js'

function give(operation: string, q: readonly number[], out: MatData | undefined): MatData {
  const result = vectorResult(operation, 4, out)
  copyInto(q, result)
  return result
}

/** `inverse`, for a quaternion whose squares overflow or underflow. */
export function invertExtreme(q: ArrayLike<number>, out: MatData | undefined): MatData {
  const [x, y, z, w] = unit('quat.inverse', q)
  const length = x * q[0] + y * q[1] + z * q[2] + w * q[3]
  return give('quat.inverse', [0 - x / length, 0 - y / length, 0 - z / length, w / length], out)
}

/** `between`, for directions that are nearly opposite. */
export function betweenOpposites(
  from: ArrayLike<number>,
  to: ArrayLike<number>,
  out: MatData | undefined,
): MatData {
  const start = unit('quat.between', from) as number[]
  const end = unit('quat.between', to)
  // Their sum is exact, where their own cross product would be mostly rounding.
  const halfway = start.map((element, i) => element + end[i])
  const axis = [0, 0, 0]
  const length = crossInto(start, halfway, axis)
  let sin = Math.hypot(end[0] - start[0], end[1] - start[1], end[2] - start[2]) / 2
  if (length > 1e-15) sin /= length
  else perpendicular(start, axis)
  return give('quat.between', [...axis.map((element) => element * sin + 0), Math.hypot(...halfway) / 2], out)
}

/** Checks that every quaternion in a buffer stands for a rotation. */
export function checkRotations(operation: string, rotations: Attribute<Float32Array>): void {
  const index = firstNonRotation(operation, rotations)
  if (index < 0) return
  const at = rotations.offset + index * rotations.stride
  const received = Array.from(rotations.data.subarray(at, at + 4))
  throw new ArgumentError(operation, `quaternion ${index} to be finite and not zero`, received)
}
