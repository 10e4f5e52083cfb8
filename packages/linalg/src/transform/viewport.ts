// Between the world and a viewport: pixels for x and y, and for z what the depth buffer holds, from 0 to 1.
import { ArgumentError, type Mat, type MatData, type Vec, type VecLike } from '@shapewise/dim'
import type { OutArgument, Returned, VecOut } from '../core/types.js'
import { type ClipSpace, leastDepth } from './clip-space.js'
import * as kernels from './viewport.generated.js'

/** How clip space lies on the screen. Pass the options that made the projection. */
export interface ViewportOptions extends ClipSpace {
  /** Where y is 0. The default, `'bottom-left'`, is WebGL's. Pointer events and WebGPU have `'top-left'`. */
  readonly origin?: 'bottom-left' | 'top-left' | undefined
}

/** 1 where y grows upward, as it does in clip space, and -1 where it grows downward. */
function upward(operation: string, options: ViewportOptions): number {
  const origin = options?.origin === undefined ? 'bottom-left' : options.origin
  if (origin !== 'bottom-left' && origin !== 'top-left') {
    throw new ArgumentError(operation, "'bottom-left' or 'top-left' for origin", origin)
  }
  return origin === 'bottom-left' ? 1 : -1
}

/**
 * Where a point of the world falls in a viewport, which is `[x, y, width, height]`. The third element is its
 * depth, which lies between 0 and 1 only for a point between the near and far planes.
 *
 * @throws {@link ArgumentError} if the viewport has no area.
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const camera = transform.perspective(1, 800 / 600, 1, 100)
 * console.log(transform.project(camera, [0, 0, -10], [0, 0, 800, 600]).slice(0, 2)) // => [ 400, 300 ]
 * ```
 */
export function project<Out extends VecOut<3> = Vec<3>, Given = Out>(
  viewProjection: Mat<4, 4>,
  world: VecLike<3>,
  viewport: VecLike<4>,
  options?: ViewportOptions,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<3>>
export function project(
  viewProjection: Mat<4, 4>,
  world: VecLike<3>,
  viewport: VecLike<4>,
  options?: ViewportOptions,
  out?: MatData,
): MatData {
  if (options === undefined) return kernels.project(viewProjection, world, viewport, -1, 1, out)
  const least = leastDepth('transform.project', options)
  return kernels.project(viewProjection, world, viewport, least, upward('transform.project', options), out)
}

/**
 * The point of the world at a pixel and a depth: the inverse of {@link project}, from the same matrix.
 *
 * @throws {@link SingularMatrixError} if the matrix has no inverse.
 * @throws {@link NotFiniteError} if an input is not finite, or the point lies at infinity.
 * @example
 * ```ts
 * import { transform, vec } from '@shapewise/linalg'
 *
 * const camera = transform.orthographic(-4, 4, -3, 3, 1, 9)
 * console.log(vec.approxEquals(transform.unproject(camera, [400, 300, 0.5], [0, 0, 800, 600]), [0, 0, -5])) // => true
 * ```
 */
export function unproject<Out extends VecOut<3> = Vec<3>, Given = Out>(
  viewProjection: Mat<4, 4>,
  screen: VecLike<3>,
  viewport: VecLike<4>,
  options?: ViewportOptions,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<3>>
export function unproject(
  viewProjection: Mat<4, 4>,
  screen: VecLike<3>,
  viewport: VecLike<4>,
  options?: ViewportOptions,
  out?: MatData,
): MatData {
  if (options === undefined) return kernels.unproject(viewProjection, screen, viewport, -1, 1, out)
  const least = leastDepth('transform.unproject', options)
  return kernels.unproject(
    viewProjection,
    screen,
    viewport,
    least,
    upward('transform.unproject', options),
    out,
  )
}
