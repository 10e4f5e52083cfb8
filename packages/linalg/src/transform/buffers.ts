// Applying a transform to a whole buffer of vertices.
import type { Mat, MatData } from '@shapewise/dim'
import { type Finish, transformPoints2d, transformVertices } from '@shapewise/kernels/internal'
import {
  type BufferOf,
  FLOATS,
  type Interleaved,
  inPlaceOrApart,
  layoutOf,
  resultLike,
} from '../core/buffers.js'
import { dataOf } from '../core/checks.js'
import { largestMagnitude } from '../core/numbers.js'
import { newMat3 } from '../core/small.js'
import type { OutArgument, Returned } from '../core/types.js'
import { tryNormalMatrix } from './normals.generated.js'
import { refuseNormalMatrix } from './normals-by-pivoting.js'

/** A new buffer of the same kind. */
type Like<Data extends MatData> = Data extends Float32Array
  ? Float32Array<ArrayBuffer>
  : Data extends Float64Array
    ? Float64Array<ArrayBuffer>
    : number[]

/** Multiplies each (x, y, z, 1) by a 4x4 matrix. */
function transformEach(
  operation: string,
  m: Float64Array,
  finish: Finish,
  buffer: BufferOf<MatData>,
  out: MatData | undefined,
): MatData {
  const layout = layoutOf(operation, FLOATS, buffer, 3)
  const result = resultLike(operation, layout.data, out)
  transformVertices(operation, m, finish, { ...layout, data: inPlaceOrApart(layout.data, result) }, result)
  return result
}

/** The matrix of the call in progress, in one kind of array whatever the caller's is stored in. */
const matrix = /* @__PURE__ */ new Float64Array(16)

/** Fills in `matrix` from the upper left 3x3 of a matrix of `rows` rows, over `divisor`, with no translation. */
function linearPart(data: MatData, rows: number, divisor: number): Float64Array {
  // Adding -0 changes no number, not even the sign of a zero.
  matrix.fill(-0)
  for (let j = 0; j < 3; j++) for (let i = 0; i < 3; i++) matrix[i + 4 * j] = data[i + rows * j] / divisor
  return matrix
}

/**
 * Transforms every x, y, z in a buffer, as `point` does one. The result is a buffer of the same kind and
 * layout, with any other attributes copied. `out` may be the buffer itself.
 *
 * @throws {@link DimensionError} unless the buffer holds a whole number of vertices and `out` is as long.
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const model = transform.translation([0, 0, -5])
 * const moved = transform.points(model, new Float32Array([1, 0, 0, 0, 1, 0]))
 *
 * const vertices = new Float32Array(8 * 100) // position, normal and texture coordinates
 * transform.points(model, { data: vertices, stride: 8 }, vertices)
 * ```
 */
export function points<Data extends MatData, Out extends MatData = Like<Data>, Given = Out>(
  m: Mat<4, 4>,
  buffer: Data | Interleaved<Data>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Like<Data>>
export function points(m: Mat<4, 4>, buffer: MatData | Interleaved<MatData>, out?: MatData): MatData {
  matrix.set(dataOf('transform.points', m, 4))
  const isAffine = matrix[3] === 0 && matrix[7] === 0 && matrix[11] === 0 && matrix[15] === 1
  return transformEach('transform.points', matrix, isAffine ? 'nothing' : 'divide by w', buffer, out)
}

/**
 * Transforms every direction in a buffer: as {@link points}, but they are turned and scaled, and not moved.
 *
 * @example
 * ```ts
 * import { quat, transform } from '@shapewise/linalg'
 *
 * const m = transform.compose([9, 9, 9], quat.identity(), [2, 2, 2])
 * console.log([...transform.directions(m, Float32Array.of(1, 0, 0, 0, 1, 0))]) // => [ 2, 0, 0, 0, 2, 0 ]
 * ```
 */
export function directions<Data extends MatData, Out extends MatData = Like<Data>, Given = Out>(
  m: Mat<4, 4>,
  buffer: Data | Interleaved<Data>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Like<Data>>
export function directions(m: Mat<4, 4>, buffer: MatData | Interleaved<MatData>, out?: MatData): MatData {
  const turn = linearPart(dataOf('transform.directions', m, 4), 4, 1)
  return transformEach('transform.directions', turn, 'nothing', buffer, out)
}

/**
 * Transforms every surface normal in a buffer: as {@link points}, but they are turned by `normalMatrix(m)`
 * and brought to length 1. A normal of zeros stays so.
 *
 * @throws What `normalMatrix` throws.
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const normals = transform.normals(transform.rotationZ(Math.PI / 2), Float32Array.of(2, 0, 0))
 * console.log([...normals].map(Math.round)) // => [ 0, 1, 0 ]
 * ```
 */
export function normals<Data extends MatData, Out extends MatData = Like<Data>, Given = Out>(
  m: Mat<4, 4>,
  buffer: Data | Interleaved<Data>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Like<Data>>
export function normals(m: Mat<4, 4>, buffer: MatData | Interleaved<MatData>, out?: MatData): MatData {
  const operation = 'transform.normals'
  const normal = newMat3()
  if (tryNormalMatrix(operation, m, normal) === undefined) refuseNormalMatrix(operation, m, normal)
  // The scale of the matrix does not matter, and at this one no square overflows or underflows.
  const turn = linearPart(normal.data, 3, largestMagnitude(normal.data))
  return transformEach(operation, turn, 'normalize', buffer, out)
}

/**
 * Transforms every x, y in a buffer of points in the plane, as {@link points} does in space.
 *
 * @example
 * ```ts
 * import { transform } from '@shapewise/linalg'
 *
 * const m = transform.translation2d([10, 20])
 * console.log([...transform.points2d(m, Float32Array.of(0, 0, 1, 2))]) // => [ 10, 20, 11, 22 ]
 * ```
 */
export function points2d<Data extends MatData, Out extends MatData = Like<Data>, Given = Out>(
  m: Mat<3, 3>,
  buffer: Data | Interleaved<Data>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Like<Data>>
export function points2d(m: Mat<3, 3>, buffer: MatData | Interleaved<MatData>, out?: MatData): MatData {
  const operation = 'transform.points2d'
  matrix.set(dataOf(operation, m, 3))
  const layout = layoutOf(operation, FLOATS, buffer, 2)
  const result = resultLike(operation, layout.data, out)
  transformPoints2d(matrix, { ...layout, data: inPlaceOrApart(layout.data, result) }, result)
  return result
}
