// Many quaternions at once, in flat buffers.
import { slerpEach as slerpWithin } from '@shapewise/kernels/internal'
import {
  apartFrom,
  type BufferLength,
  type CountOf,
  checkSameCount,
  FLOAT32,
  float32Result,
  type Holds,
  inPlaceOrApart,
  type NewFloat32,
  packedCount,
} from '../core/buffers.js'
import { checkFiniteNumber } from '../core/checks.js'
import type { OutArgument, Returned } from '../core/types.js'
import { checkAllFinite } from '../core/unit.js'
import { slerp } from './arcs.generated.js'
import { checkRotations } from './extremes.js'

/** Whether every fraction is from 0 to 1, once all are checked to be finite. */
function isWithinArc(operation: string, t: number | Float32Array): boolean {
  if (typeof t === 'number') {
    checkFiniteNumber(operation, 't', t)
    return t >= 0 && t <= 1
  }
  for (let i = 0; i < t.length; i++) {
    if (!(t[i] >= 0 && t[i] <= 1)) {
      checkAllFinite(operation, t)
      return false
    }
  }
  return true
}

/** The series that the kernels use does not reach beyond the ends of an arc, so this takes one pair at a time. */
function slerpBeyond(a: Float32Array, b: Float32Array, t: number | Float32Array, out: Float32Array): void {
  const [from, to] = [new Float32Array(4), new Float32Array(4)]
  for (let at = 0; at < out.length; at += 4) {
    for (let i = 0; i < 4; i++) {
      from[i] = a[at + i]
      to[i] = b[at + i]
    }
    slerp(from, to, typeof t === 'number' ? t : t[at / 4], from)
    for (let i = 0; i < 4; i++) out[at + i] = from[i]
  }
}

/**
 * Interpolates each pair of quaternions in two packed buffers, as `slerp` does. `t` is one fraction for all,
 * or one for each pair. `out` may be `a` or `b`.
 *
 * @throws {@link DimensionError} if the buffers hold different counts.
 * @throws {@link ArgumentError} if a quaternion is zero or not finite. Nothing is then written.
 * @example
 * ```ts
 * import { quat } from '@shapewise/linalg'
 *
 * const walk = new Float32Array([0, 0, 0, 1, 0, 0, 0, 1]) // two joints
 * const run = new Float32Array([0, 1, 0, 0, 0, 0, 0, 1])
 * console.log(quat.slerpEach(walk, run, 0.5)[1].toFixed(3)) // => 0.707
 * ```
 */
export function slerpEach<
  A extends Float32Array,
  B extends Float32Array,
  T extends number | Float32Array,
  Out extends Float32Array = NewFloat32<BufferLength<A>>,
  Given = Out,
>(
  a: A & Holds<A, CountOf<A, 4>, 4> & NoInfer<Holds<Out, CountOf<A, 4>, 4>>,
  b: B & Holds<B, CountOf<A, 4>, 4>,
  t: T & Holds<T, CountOf<A, 4>, 1>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, NewFloat32<BufferLength<A>>>
export function slerpEach(
  a: Float32Array,
  b: Float32Array,
  t: number | Float32Array,
  out?: Float32Array,
): Float32Array {
  const operation = 'quat.slerpEach'
  const count = packedCount(operation, FLOAT32, a, 4)
  checkSameCount(operation, count, packedCount(operation, FLOAT32, b, 4), 'quaternions in b, as in a')
  if (typeof t !== 'number') {
    checkSameCount(operation, count, packedCount(operation, FLOAT32, t, 1), 'fractions, one for each pair')
  }
  const result = float32Result(operation, a.length, out)
  checkRotations(operation, { data: a, stride: 4, offset: 0 })
  checkRotations(operation, { data: b, stride: 4, offset: 0 })
  const [from, to] = [inPlaceOrApart(a, result), inPlaceOrApart(b, result)]
  const fractions = typeof t === 'number' ? t : apartFrom(t, result)
  if (isWithinArc(operation, t)) slerpWithin(operation, from, to, fractions, result)
  else slerpBeyond(from, to, fractions, result)
  return result
}
