// From a camera's space to clip space. `near` and `far` are distances along -z.
import { type AnyMat, ArgumentError, type Mat } from '@shapewise/dim'
import { checkFiniteNumber, flag } from '../core/checks.js'
import { identityResult } from '../core/storage.js'
import type { OutArgument, Returned } from '../core/types.js'
import { type ClipSpace, leastDepth } from './clip-space.js'

function checkPositive(operation: string, name: string, value: number): void {
  if (!(Number.isFinite(value) && value > 0)) {
    throw new ArgumentError(operation, `a finite number above 0 for ${name}`, value)
  }
}

/** `to - from`, where that is a number to divide by. */
function extent(operation: string, names: string, from: number, to: number): number {
  if (!(Number.isFinite(from) && Number.isFinite(to) && from !== to)) {
    throw new ArgumentError(operation, `two different finite numbers for ${names}`, [from, to])
  }
  return to - from
}

/** A perspective matrix with its last two rows filled in. */
function withDepth(operation: string, near: number, far: number, clip: ClipSpace, out?: AnyMat): AnyMat {
  checkPositive(operation, 'near', near)
  if (!(typeof far === 'number' && far > near)) {
    throw new ArgumentError(operation, `far to be beyond near (${near})`, far)
  }
  const least = leastDepth(operation, clip)
  const reversed = flag(operation, 'reversed', clip.reversed)
  const fall = reversed ? 1 - least : least - 1
  // In these terms an infinite `far` needs no case of its own.
  const ratio = near / (far - near)
  const result = identityResult(operation, 4, out)
  const { data } = result
  data[10] = fall * ratio - (reversed ? least : 1)
  data[11] = -1
  data[14] = fall * near * (1 + ratio)
  data[15] = 0
  return result
}

/**
 * A perspective projection. `fovY` is the whole vertical angle of view in radians, `aspect` is width over
 * height, and `far` may be `Infinity`.
 *
 * @throws {@link ArgumentError} unless 0 < `fovY` < π, `aspect` > 0 and 0 < `near` < `far`.
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const forWebGL = transform.perspective(Math.PI / 3, 16 / 9, 0.1, 100)
 * const forWebGPU = transform.perspective(Math.PI / 3, 16 / 9, 0.1, Infinity, { depth: 'webgpu', reversed: true })
 * ```
 */
export function perspective<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  fovY: number,
  aspect: number,
  near: number,
  far: number,
  clip?: ClipSpace,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function perspective(
  fovY: number,
  aspect: number,
  near: number,
  far: number,
  clip: ClipSpace = {},
  out?: AnyMat,
): AnyMat {
  const operation = 'transform.perspective'
  checkFiniteNumber(operation, 'fovY', fovY)
  if (fovY <= 0 || fovY >= Math.PI)
    throw new ArgumentError(operation, 'radians between 0 and π for fovY', fovY)
  checkPositive(operation, 'aspect', aspect)
  const result = withDepth(operation, near, far, clip, out)
  const focal = 1 / Math.tan(fovY / 2)
  result.data[0] = focal / aspect
  result.data[5] = focal
  return result
}

/**
 * A perspective projection that may be off center, from the edges of its near plane. `far` may be `Infinity`.
 *
 * @throws {@link ArgumentError} if opposite edges are equal, or unless 0 < `near` < `far`.
 */
export function frustum<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  clip?: ClipSpace,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function frustum(
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  clip: ClipSpace = {},
  out?: AnyMat,
): AnyMat {
  const operation = 'transform.frustum'
  const width = extent(operation, 'left and right', left, right)
  const height = extent(operation, 'bottom and top', bottom, top)
  const result = withDepth(operation, near, far, clip, out)
  const { data } = result
  data[0] = (2 * near) / width
  data[5] = (2 * near) / height
  data[8] = (right + left) / width
  data[9] = (top + bottom) / height
  return result
}

/**
 * A parallel projection of a box. `near` may be negative, and `top` may be less than `bottom`, as for pixels.
 *
 * @throws {@link ArgumentError} if opposite sides are equal, or one is not finite.
 */
export function orthographic<Out extends Mat<4, 4> = Mat<4, 4>, Given = Out>(
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  clip?: ClipSpace,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Mat<4, 4>>
export function orthographic(
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
  clip: ClipSpace = {},
  out?: AnyMat,
): AnyMat {
  const operation = 'transform.orthographic'
  const width = extent(operation, 'left and right', left, right)
  const height = extent(operation, 'bottom and top', bottom, top)
  const length = extent(operation, 'near and far', near, far)
  const least = leastDepth(operation, clip)
  const reversed = flag(operation, 'reversed', clip.reversed)
  const slope = (reversed ? 1 - least : least - 1) / length
  const result = identityResult(operation, 4, out)
  const { data } = result
  data[0] = 2 / width
  data[5] = 2 / height
  data[10] = slope
  data[12] = 0 - (right + left) / width
  data[13] = 0 - (top + bottom) / height
  data[14] = (reversed ? 1 : least) + slope * near
  return result
}
