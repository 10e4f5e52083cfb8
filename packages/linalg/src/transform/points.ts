// Applying a transform to one point or one direction. Only a point is translated, and divided by its w.
import type { Mat, MatData, Vec, VecLike } from '@shapewise/dim'
import { dataOf, vectorOf } from '../core/checks.js'
import { vectorResult } from '../core/storage.js'
import type { OutArgument, Returned, VecOut } from '../core/types.js'

/**
 * Where a point goes, after the division by w. A point in the plane of a camera's eye has no finite image.
 *
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const step = transform.translation([10, 0, 0])
 * console.log(transform.point(step, [1, 2, 3])) // => [ 11, 2, 3 ]
 * console.log(transform.direction(step, [1, 2, 3])) // => [ 1, 2, 3 ]
 * ```
 */
export function point<Out extends VecOut<3> = Vec<3>, Given = Out>(
  m: Mat<4, 4>,
  p: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<3>>
export function point(m: Mat<4, 4>, p: VecLike<3>, out?: MatData): MatData {
  const a = dataOf('transform.point', m, 4)
  const { 0: x, 1: y, 2: z } = vectorOf('transform.point', p, 3)
  const w = a[3] * x + a[7] * y + a[11] * z + a[15]
  const result = vectorResult('transform.point', 3, out)
  result[0] = (a[0] * x + a[4] * y + a[8] * z + a[12]) / w
  result[1] = (a[1] * x + a[5] * y + a[9] * z + a[13]) / w
  result[2] = (a[2] * x + a[6] * y + a[10] * z + a[14]) / w
  return result
}

/** Where a direction goes: it is turned and scaled, but not moved. A surface's normal needs `normalMatrix`. */
export function direction<Out extends VecOut<3> = Vec<3>, Given = Out>(
  m: Mat<4, 4>,
  d: VecLike<3>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<3>>
export function direction(m: Mat<4, 4>, d: VecLike<3>, out?: MatData): MatData {
  const a = dataOf('transform.direction', m, 4)
  const { 0: x, 1: y, 2: z } = vectorOf('transform.direction', d, 3)
  const result = vectorResult('transform.direction', 3, out)
  result[0] = a[0] * x + a[4] * y + a[8] * z
  result[1] = a[1] * x + a[5] * y + a[9] * z
  result[2] = a[2] * x + a[6] * y + a[10] * z
  return result
}

/** Where a point of the plane goes, after the division by w, so that `m` may be a homography. */
export function point2d<Out extends VecOut<2> = Vec<2>, Given = Out>(
  m: Mat<3, 3>,
  p: VecLike<2>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<2>>
export function point2d(m: Mat<3, 3>, p: VecLike<2>, out?: MatData): MatData {
  const a = dataOf('transform.point2d', m, 3)
  const { 0: x, 1: y } = vectorOf('transform.point2d', p, 2)
  const w = a[2] * x + a[5] * y + a[8]
  const result = vectorResult('transform.point2d', 2, out)
  result[0] = (a[0] * x + a[3] * y + a[6]) / w
  result[1] = (a[1] * x + a[4] * y + a[7]) / w
  return result
}

/** Where a direction in the plane goes: it is turned and scaled, but not moved. */
export function direction2d<Out extends VecOut<2> = Vec<2>, Given = Out>(
  m: Mat<3, 3>,
  d: VecLike<2>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<2>>
export function direction2d(m: Mat<3, 3>, d: VecLike<2>, out?: MatData): MatData {
  const a = dataOf('transform.direction2d', m, 3)
  const { 0: x, 1: y } = vectorOf('transform.direction2d', d, 2)
  const result = vectorResult('transform.direction2d', 2, out)
  result[0] = a[0] * x + a[3] * y
  result[1] = a[1] * x + a[4] * y
  return result
}
