// Linear blend skinning, with four joints and four weights for each vertex, as glTF has them.
import { ArgumentError } from '@shapewise/dim'
import { skinVertices } from '@shapewise/kernels/internal'
import {
  type BufferLength,
  type BufferOf,
  type CountOf,
  checkSameCount,
  FLOAT32,
  float32Result,
  type Holds,
  INDICES,
  inPlaceOrApart,
  type Layout,
  layoutOf,
  type NewFloat32,
  packedCount,
} from '../core/buffers.js'
import type { OutArgument, Returned } from '../core/types.js'

type Joints = Uint8Array | Uint16Array

function checkJoints(operation: string, { data, stride, offset }: Layout<Joints>, limit: number): void {
  for (let at = offset; at < data.length; at += stride) {
    if (data[at] >= limit || data[at + 1] >= limit || data[at + 2] >= limit || data[at + 3] >= limit) {
      const expected = `the joints of vertex ${(at - offset) / stride} to be below ${limit}, the number of matrices`
      throw new ArgumentError(operation, expected, Array.from(data.subarray(at, at + 4)))
    }
  }
}

function skin(
  operation: string,
  areNormals: boolean,
  matrices: Float32Array,
  jointBuffer: BufferOf<Joints>,
  weightBuffer: BufferOf<Float32Array>,
  buffer: BufferOf<Float32Array>,
  out: Float32Array | undefined,
): Float32Array {
  const vertices = layoutOf(operation, FLOAT32, buffer, 3)
  const joints = layoutOf(operation, INDICES, jointBuffer, 4)
  const weights = layoutOf(operation, FLOAT32, weightBuffer, 4)
  checkSameCount(operation, vertices.count, joints.count, 'sets of four joints, one for each vertex')
  checkSameCount(operation, vertices.count, weights.count, 'sets of four weights, one for each vertex')
  const result = float32Result(operation, vertices.data.length, out)
  checkJoints(operation, joints, packedCount(operation, FLOAT32, matrices, 16))
  const safe = <Data extends object>(layout: Layout<Data>): Layout<Data> => ({
    ...layout,
    data: inPlaceOrApart(layout.data, result),
  })
  skinVertices(
    operation,
    matrices,
    { joints: safe(joints), weights: safe(weights) },
    areNormals,
    safe(vertices),
    result,
  )
  return result
}

/**
 * Moves each x, y, z in a buffer by the weighted sum of four of the packed `matrices`, which must have no
 * perspective. The result has the layout of `points`, with any other attributes copied. Each buffer of
 * vertices may be interleaved.
 *
 * @throws {@link DimensionError} if the buffers hold different counts of vertices.
 * @throws {@link ArgumentError} if a joint has no matrix. Nothing is then written.
 * @example
 * ```ts
 * import { mat4, transform } from '@shapewise/linalg'
 *
 * const matrices = new Float32Array(32)
 * mat4.write(mat4.identity(), matrices, 0)
 * mat4.write(transform.translation([0, 4, 0]), matrices, 16)
 *
 * const [joints, weights] = [new Uint8Array([0, 1, 0, 0]), new Float32Array([0.75, 0.25, 0, 0])]
 * console.log(...transform.skinPoints(matrices, joints, weights, new Float32Array([1, 0, 0]))) // => 1 1 0
 * ```
 */
export function skinPoints<
  J extends BufferOf<Uint8Array | Uint16Array>,
  W extends BufferOf<Float32Array>,
  V extends BufferOf<Float32Array>,
  Out extends Float32Array = NewFloat32<BufferLength<V>>,
  Given = Out,
>(
  matrices: Float32Array,
  joints: J & Holds<J, CountOf<V, 3>, 4>,
  weights: W & Holds<W, CountOf<V, 3>, 4> & Holds<W, CountOf<J, 4>, 4>,
  points: V & NoInfer<Holds<Out, CountOf<V, 3>, 3>>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, NewFloat32<BufferLength<V>>>
export function skinPoints(
  matrices: Float32Array,
  joints: BufferOf<Joints>,
  weights: BufferOf<Float32Array>,
  points: BufferOf<Float32Array>,
  out?: Float32Array,
): Float32Array {
  return skin('transform.skinPoints', false, matrices, joints, weights, points, out)
}

/**
 * As {@link skinPoints}, for normals: they are not moved, and end at length 1. As in most skinning shaders,
 * they turn as directions do, which is right for joints whose scale is even.
 *
 * @throws What {@link skinPoints} throws.
 */
export function skinNormals<
  J extends BufferOf<Uint8Array | Uint16Array>,
  W extends BufferOf<Float32Array>,
  V extends BufferOf<Float32Array>,
  Out extends Float32Array = NewFloat32<BufferLength<V>>,
  Given = Out,
>(
  matrices: Float32Array,
  joints: J & Holds<J, CountOf<V, 3>, 4>,
  weights: W & Holds<W, CountOf<V, 3>, 4> & Holds<W, CountOf<J, 4>, 4>,
  normals: V & NoInfer<Holds<Out, CountOf<V, 3>, 3>>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, NewFloat32<BufferLength<V>>>
export function skinNormals(
  matrices: Float32Array,
  joints: BufferOf<Joints>,
  weights: BufferOf<Float32Array>,
  normals: BufferOf<Float32Array>,
  out?: Float32Array,
): Float32Array {
  return skin('transform.skinNormals', true, matrices, joints, weights, normals, out)
}
