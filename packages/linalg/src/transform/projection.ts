// From a camera's space to clip space. `near` and `far` are distances along -z.
import { type AnyMat, ArgumentError, type Mat } from '@shapewise/dim'
import { checkFiniteNumber } from '../core/checks.js'
import type { OutArgument, Returned } from '../core/types.js'
import { type ClipSpace, isReversed, leastDepth } from './clip-space.js'
import * as kernels from './projection.generated.js'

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

/** A perspective matrix, from the elements that do not depend on depth. */
function withDepth(
  operation: string,
  scaleX: number,
  scaleY: number,
  skewX: number,
  skewY: number,
  near: number,
  far: number,
  clip: ClipSpace | undefined,
  out: AnyMat | undefined,
): AnyMat {
  if (!(typeof far === 'number' && far > near)) refuseFar(operation, near, far)
  const least = leastDepth(operation, clip)
  const reversed = isReversed(operation, clip)
  const fall = reversed ? 1 - least : least - 1
  // In these terms an infinite `far` needs no case of its own.
  const ratio = near / (far - near)
  const scaleZ = fall * ratio - (reversed ? least : 1)
  return kernels.perspective(operation, scaleX, scaleY, skewX, skewY, scaleZ, fall * near * (1 + ratio), out)
}

function refuseFar(operation: string, near: number, far: number): never {
  throw new ArgumentError(operation, `far to be beyond near (${near})`, far)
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
  clip?: ClipSpace,
  out?: AnyMat,
): AnyMat {
  const operation = 'transform.perspective'
  checkFiniteNumber(operation, 'fovY', fovY)
  if (fovY <= 0 || fovY >= Math.PI)
    throw new ArgumentError(operation, 'radians between 0 and π for fovY', fovY)
  checkPositive(operation, 'aspect', aspect)
  checkPositive(operation, 'near', near)
  const focal = 1 / Math.tan(fovY / 2)
  return withDepth(operation, focal / aspect, focal, 0, 0, near, far, clip, out)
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
  clip?: ClipSpace,
  out?: AnyMat,
): AnyMat {
  const operation = 'transform.frustum'
  const width = extent(operation, 'left and right', left, right)
  const height = extent(operation, 'bottom and top', bottom, top)
  checkPositive(operation, 'near', near)
  const skewX = (right + left) / width
  const skewY = (top + bottom) / height
  return withDepth(operation, (2 * near) / width, (2 * near) / height, skewX, skewY, near, far, clip, out)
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
  clip?: ClipSpace,
  out?: AnyMat,
): AnyMat {
  const operation = 'transform.orthographic'
  const width = extent(operation, 'left and right', left, right)
  const height = extent(operation, 'bottom and top', bottom, top)
  const length = extent(operation, 'near and far', near, far)
  const least = leastDepth(operation, clip)
  const reversed = isReversed(operation, clip)
  const slope = (reversed ? 1 - least : least - 1) / length
  const offsetX = 0 - (right + left) / width
  const offsetY = 0 - (top + bottom) / height
  const offsetZ = (reversed ? 1 : least) + slope * near
  return kernels.orthographic(operation, 2 / width, 2 / height, slope, offsetX, offsetY, offsetZ, out)
}
