// From a camera's space to clip space. `near` and `far` are distances along -z.
import type { AnyMat, Mat } from '@shapewise/dim'
import type { OutArgument, Returned } from '../core/types.js'
import { type ClipSpace, depthsOf } from './clip-space.js'
import * as kernels from './projection.generated.js'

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
  const depths = depthsOf('transform.perspective', clip)
  return kernels.perspective(fovY, aspect, near, far, depths.near, depths.far, out)
}

/**
 * A perspective projection that may be off center, from the edges of its near plane. `far` may be `Infinity`.
 *
 * @throws {@link ArgumentError} if opposite edges are equal, or unless 0 < `near` < `far`.
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const [x, y] = transform.point(transform.frustum(0, 2, 0, 1, 1, 100), [2, 1, -1])
 * console.log(x, y) // => 1 1
 * ```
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
  const depths = depthsOf('transform.frustum', clip)
  return kernels.frustum(left, right, bottom, top, near, far, depths.near, depths.far, out)
}

/**
 * An orthographic (parallel) projection of a box. `near` may be negative, and `top` may be less than
 * `bottom`, as for pixels.
 *
 * @throws {@link ArgumentError} if opposite sides are equal, or one is not finite.
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const pixels = transform.orthographic(0, 512, 256, 0, -1, 1)
 * const [x, y] = transform.point(pixels, [512, 0, 0]) // the top right corner
 * console.log(x, y) // => 1 1
 * ```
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
  const depths = depthsOf('transform.orthographic', clip)
  return kernels.orthographic(left, right, bottom, top, near, far, depths.near, depths.far, out)
}
