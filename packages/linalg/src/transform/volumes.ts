// Bounding volumes: the box around a buffer of points, and which spheres a camera can see.
import { ArgumentError, type Mat, type MatData, type Vec } from '@shapewise/dim'
import { boundVertices, cullSpheres as cullByPlanes } from '@shapewise/kernels/internal'
import {
  apartFrom,
  type BufferOf,
  type CountOf,
  checkSameCount,
  FLOATS,
  type Holds,
  layoutOf,
} from '../core/buffers.js'
import { dataOf, tagOf } from '../core/checks.js'
import { lengthOf3 } from '../core/small.js'
import type { OutArgument, Returned, VecOut } from '../core/types.js'
import { checkAllFinite } from '../core/unit.js'
import { type ClipSpace, leastDepth } from './clip-space.js'
import { checkPartsOut } from './parts.js'

/** A box whose sides lie along the axes. */
export interface Box {
  /** The least x, y and z. */
  min: Vec<3>
  /** The greatest x, y and z. */
  max: Vec<3>
}

/**
 * The smallest box around every x, y, z in a buffer, which may be interleaved. With no points, `min` is
 * `Infinity` and
 * `max` is `-Infinity`. A coordinate that is NaN in any point is NaN in both.
 *
 * @throws {@link DimensionError} unless the buffer holds a whole number of vertices.
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * console.log(transform.bounds([1, 5, 0, 3, 2, 0])) // => { min: [ 1, 2, 0 ], max: [ 3, 5, 0 ] }
 * ```
 */
export function bounds<Out extends { readonly min: VecOut<3>; readonly max: VecOut<3> } = Box, Given = Out>(
  points: BufferOf<MatData>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Box>
export function bounds(
  points: BufferOf<MatData>,
  out: Record<'min' | 'max', MatData> = { min: [0, 0, 0], max: [0, 0, 0] },
): Record<'min' | 'max', MatData> {
  const operation = 'transform.bounds'
  const vertices = layoutOf(operation, FLOATS, points, 3)
  checkPartsOut(operation, out, { min: 3, max: 3 })
  boundVertices(operation, vertices, out.min, out.max)
  return out
}

/**
 * The six sides of what a camera sees, as a unit normal that points inward and a distance (Gribb and
 * Hartmann).
 */
function planesOf(m: MatData, least: number): Float64Array {
  const planes = new Float64Array(24)
  for (let side = 0; side < 6; side++) {
    // Each of x, y and z in clip space lies between `floor` times w, and w.
    const row = side >> 1
    const floor = row === 2 ? least : -1
    const at = 4 * side
    for (let j = 0; j < 4; j++) {
      planes[at + j] = side % 2 === 0 ? m[row + 4 * j] - floor * m[3 + 4 * j] : m[3 + 4 * j] - m[row + 4 * j]
    }
    // The far plane of an infinite projection has no normal, and everything lies before it.
    const length = lengthOf3(planes[at], planes[at + 1], planes[at + 2]) || 1
    for (let j = 0; j < 4; j++) planes[at + j] /= length
  }
  return planes
}

/**
 * For each x, y, z, radius in a buffer, 1 if the sphere may be in view and 0 if it lies wholly beyond one of
 * the six sides of the view. Pass the `clip` that made the projection. The buffer may be interleaved.
 *
 * @throws {@link DimensionError} unless `out` has one element for each sphere.
 * @throws {@link NotFiniteError} if the matrix holds NaN or an infinity.
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const camera = transform.perspective(1, 1.5, 0.1, 100)
 * const spheres = new Float32Array([0, 0, -10, 1, 0, 0, 10, 1]) // one ahead, and one behind
 * console.log(...transform.cullSpheres(camera, spheres)) // => 1 0
 * ```
 */
export function cullSpheres<
  Spheres extends BufferOf<MatData>,
  Out extends Uint8Array = Uint8Array<ArrayBuffer>,
  Given = Out,
>(
  viewProjection: Mat<4, 4>,
  spheres: Spheres & Holds<Spheres, CountOf<Spheres, 4>, 4> & NoInfer<Holds<Out, CountOf<Spheres, 4>, 1>>,
  clip?: ClipSpace,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Uint8Array<ArrayBuffer>>
export function cullSpheres(
  viewProjection: Mat<4, 4>,
  spheres: BufferOf<MatData>,
  clip?: ClipSpace,
  out?: Uint8Array,
): Uint8Array {
  const operation = 'transform.cullSpheres'
  const m = dataOf(operation, viewProjection, 4)
  checkAllFinite(operation, m, 4)
  const layout = layoutOf(operation, FLOATS, spheres, 4)
  const planes = planesOf(m, leastDepth(operation, clip))
  const result = out === undefined ? new Uint8Array(layout.count) : out
  if (tagOf(result) !== 'Uint8Array') throw new ArgumentError(operation, 'a Uint8Array to write to', out)
  checkSameCount(operation, layout.count, result.length, 'elements in out, one for each sphere')
  cullByPlanes(operation, planes, { ...layout, data: apartFrom(layout.data, result) }, result)
  return result
}
