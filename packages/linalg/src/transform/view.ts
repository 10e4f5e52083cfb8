// Placing a camera. It looks along its own -z, with +y up and +x to the right.
import type { AnyMat } from '@shapewise/dim'
import { ArgumentError, type Mat, type VecLike } from '@shapewise/dim'
import { checkLength } from '../core/checks.js'
import { identityResult } from '../core/storage.js'
import type { OutArgument, Returned } from '../core/types.js'
import { crossInto, perpendicular, readUnit } from '../core/unit.js'

const position = [0.5, 0, 0]
const right = [0.5, 0, 0]
const above = [0.5, 0, 0]
const back = [0.5, 0, 0]

/** Fills in the camera's position and its three axes. */
function aim(
  operation: string,
  eye: ArrayLike<number>,
  target: ArrayLike<number>,
  up: ArrayLike<number>,
): void {
  checkLength(operation, eye, 3)
  checkLength(operation, target, 3)
  for (let i = 0; i < 3; i++) {
    position[i] = eye[i]
    back[i] = eye[i] - target[i]
  }
  if (back[0] === 0 && back[1] === 0 && back[2] === 0) {
    throw new ArgumentError(operation, 'a target away from the eye', target)
  }
  readUnit(operation, back, back)
  if (crossInto(readUnit(operation, up, above), back, right) < 1e-14) perpendicular(back, right)
  // A short cross product is mostly rounding, so `right` is made again from axes that are at right angles.
  const length = crossInto(back, right, above)
  for (let i = 0; i < 3; i++) above[i] /= length
  crossInto(above, back, right)
}

/**
 * The view matrix of a camera at `eye` that looks at `target`. Where it looks straight along `up`, its right
 * is the world's +x, or +z if it looks nearly along x.
 *
 * @throws {@link ArgumentError} if `target` is at `eye`, or `up` is zero.
 * @throws {@link NotFiniteError} if any holds NaN or an infinity.
 */
export function lookAt<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  eye: VecLike<3>,
  target: VecLike<3>,
  up: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function lookAt(eye: VecLike<3>, target: VecLike<3>, up: VecLike<3>, out?: AnyMat): AnyMat {
  aim('transform.lookAt', eye, target, up)
  const result = identityResult('transform.lookAt', 4, out)
  const { data } = result
  for (let i = 0; i < 3; i++) {
    const { 0: x, 1: y, 2: z } = i === 0 ? right : i === 1 ? above : back
    data[i] = x
    data[i + 4] = y
    data[i + 8] = z
    data[i + 12] = 0 - (x * position[0] + y * position[1] + z * position[2])
  }
  return result
}

/**
 * The transform that puts an object at `eye` with its -z toward `target`: the inverse of {@link lookAt}.
 *
 * @throws What {@link lookAt} throws.
 */
export function targetTo<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  eye: VecLike<3>,
  target: VecLike<3>,
  up: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function targetTo(eye: VecLike<3>, target: VecLike<3>, up: VecLike<3>, out?: AnyMat): AnyMat {
  aim('transform.targetTo', eye, target, up)
  const result = identityResult('transform.targetTo', 4, out)
  const { data } = result
  for (let i = 0; i < 3; i++) {
    data[i] = right[i]
    data[i + 4] = above[i]
    data[i + 8] = back[i]
    data[i + 12] = position[i]
  }
  return result
}
