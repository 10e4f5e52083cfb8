// Between the world and a viewport: pixels for x and y, and for z what the depth buffer holds, from 0 to 1.
import type { MatData } from '@shapewise/dim'
import { ArgumentError, type Mat, type Vec, type VecLike } from '@shapewise/dim'
import { checkLength, checkShape, dataOf, vectorOf } from '../core/checks.js'
import { copyInto, vectorResult } from '../core/storage.js'
import type { OutArgument, Returned, VecOut } from '../core/types.js'
import { checkAllFinite } from '../core/unit.js'
import { NotFiniteError, SingularMatrixError } from '../errors.js'
import { inverse } from '../solvers/inverse.js'
import { type ClipSpace, leastDepth } from './clip-space.js'
import { point } from './points.js'

/** How clip space lies on the screen. Pass the options that made the projection. */
export interface ViewportOptions extends ClipSpace {
  /** Where y is 0. The default, `'bottom-left'`, is WebGL's. Pointer events and WebGPU have `'top-left'`. */
  readonly origin?: 'bottom-left' | 'top-left' | undefined
}

const scratch: Vec<3> = [0.5, 0, 0]
const inverted: Mat<4, 4> = { rows: 4, cols: 4, data: [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] }

/** 1 where y grows upward, as it does in clip space, and -1 where it grows downward. */
function upward(operation: string, { origin = 'bottom-left' }: ViewportOptions): number {
  if (origin !== 'bottom-left' && origin !== 'top-left') {
    throw new ArgumentError(operation, "'bottom-left' or 'top-left' for origin", origin)
  }
  return origin === 'bottom-left' ? 1 : -1
}

function viewportOf(operation: string, viewport: ArrayLike<number>): ArrayLike<number> {
  checkAllFinite(operation, vectorOf(operation, viewport, 4))
  if (!(viewport[2] > 0 && viewport[3] > 0)) {
    throw new ArgumentError(operation, 'a viewport whose width and height are above 0', viewport)
  }
  return viewport
}

/** The inverse in 64 bits, whatever `m` is stored in. The next call overwrites it. */
function invert(operation: string, m: Mat<4, 4>): Mat<4, 4> {
  copyInto(dataOf(operation, m, 4), inverted.data)
  checkAllFinite(operation, inverted.data, 4)
  try {
    return inverse(inverted, inverted)
  } catch (error) {
    throw error instanceof SingularMatrixError
      ? new SingularMatrixError(operation, error.pivot, error.rcond)
      : error
  }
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
  options: ViewportOptions = {},
  out?: MatData,
): MatData {
  const operation = 'transform.project'
  checkShape(operation, viewProjection, 4, 4)
  checkLength(operation, world, 3)
  const { 0: left, 1: start, 2: width, 3: height } = viewportOf(operation, viewport)
  const least = leastDepth(operation, options)
  const up = upward(operation, options)
  const { 0: x, 1: y, 2: z } = point(viewProjection, world, scratch)
  const result = vectorResult(operation, 3, out)
  result[0] = left + (width * (1 + x)) / 2
  result[1] = start + (height * (1 + up * y)) / 2
  result[2] = (z - least) / (1 - least)
  return result
}

/**
 * The point of the world at a pixel and a depth: the inverse of {@link project}, from the same matrix.
 *
 * @throws {@link SingularMatrixError} if the matrix has no inverse.
 * @throws {@link NotFiniteError} if an input is not finite, or the point lies at infinity.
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
  options: ViewportOptions = {},
  out?: MatData,
): MatData {
  const operation = 'transform.unproject'
  const { 0: x, 1: y, 2: depth } = vectorOf(operation, screen, 3)
  checkAllFinite(operation, screen)
  const { 0: left, 1: start, 2: width, 3: height } = viewportOf(operation, viewport)
  const least = leastDepth(operation, options)
  scratch[0] = (2 * (x - left)) / width - 1
  scratch[1] = upward(operation, options) * ((2 * (y - start)) / height - 1)
  scratch[2] = least + depth * (1 - least)
  point(invert(operation, viewProjection), scratch, scratch)
  const at = scratch.findIndex((element) => !Number.isFinite(element))
  if (at >= 0) throw new NotFiniteError(operation, at, 0, scratch[at], 'result')
  const result = vectorResult(operation, 3, out)
  copyInto(scratch, result)
  return result
}
