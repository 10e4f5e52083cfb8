import { multiplyEach } from '@shapewise/kernels/internal'
import {
  type BufferLength,
  type CountOf,
  checkSameCount,
  FLOAT32,
  float32Result,
  type Holds,
  inPlaceOrApart,
  type NewFloat32,
  packedCount,
} from '../../core/buffers.js'
import type { OutArgument, Returned } from '../../core/types.js'

/**
 * Multiplies each pair of matrices in two packed buffers of 16 numbers a matrix. `out` may be `a` or `b`. It
 * computes in 32 bits, as a GPU does, so its last digits can differ from those of `mul`.
 *
 * @throws {@link DimensionError} if the buffers hold different counts.
 * @example
 * ```ts
 * import { mat4 } from '@shapewise/linalg'
 *
 * const [worlds, inverseBinds] = [new Float32Array(16 * 60), new Float32Array(16 * 60)]
 * const jointMatrices = mat4.mulEach(worlds, inverseBinds)
 * ```
 */
export function mulEach<
  A extends Float32Array,
  B extends Float32Array,
  Out extends Float32Array = NewFloat32<BufferLength<A>>,
  Given = Out,
>(
  a: A & Holds<A, CountOf<A, 16>, 16> & NoInfer<Holds<Out, CountOf<A, 16>, 16>>,
  b: B & Holds<B, CountOf<A, 16>, 16>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, NewFloat32<BufferLength<A>>>
export function mulEach(a: Float32Array, b: Float32Array, out?: Float32Array): Float32Array {
  const operation = 'mat4.mulEach'
  const count = packedCount(operation, FLOAT32, a, 16)
  checkSameCount(operation, count, packedCount(operation, FLOAT32, b, 16), 'matrices in b, as in a')
  const result = float32Result(operation, a.length, out)
  multiplyEach(operation, inPlaceOrApart(a, result), inPlaceOrApart(b, result), result)
  return result
}
