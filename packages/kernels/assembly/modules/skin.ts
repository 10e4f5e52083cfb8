// Linear blend skinning, one vertex at a time. src/graphics/skin.ts documents this kernel.
import { dot3, loadBoth, unitFactor } from '../graphics/pairs'

/** Two rows of a 4x4 matrix of 64-bit numbers, times (x, y, z, 1). */
function rowsTimes(rows: usize, x: v128, y: v128, z: v128): v128 {
  return f64x2.add(
    dot3(v128.load(rows), x, v128.load(rows, 32), y, v128.load(rows, 64), z),
    v128.load(rows, 96),
  )
}

export function skin(
  count: usize,
  matrices: usize,
  normalizes: bool,
  at: usize,
  stride: usize,
  weights: usize,
  weightStride: usize,
  joints: usize,
  jointStride: usize,
  jointBytes: usize,
): void {
  const jointMask: usize = jointBytes === 1 ? 0xff : 0xffff
  for (
    const end = at + count * stride;
    at < end;
    at += stride, weights += weightStride, joints += jointStride
  ) {
    const x = loadBoth(at)
    const y = loadBoth(at + 4)
    const z = loadBoth(at + 8)
    let upper = f64x2.splat(0)
    let lower = upper
    for (let k: usize = 0; k < 4; k++) {
      const matrix = matrices + 128 * (load<u16>(joints + k * jointBytes) & jointMask)
      const weight = loadBoth(weights + 4 * k)
      upper = f64x2.add(upper, f64x2.mul(weight, rowsTimes(matrix, x, y, z)))
      lower = f64x2.add(lower, f64x2.mul(weight, rowsTimes(matrix + 16, x, y, z)))
    }
    if (normalizes) {
      const first = v128.shuffle<f64>(upper, upper, 0, 0)
      const second = v128.shuffle<f64>(upper, upper, 1, 1)
      const third = v128.shuffle<f64>(lower, lower, 0, 0)
      const factor = unitFactor(dot3(first, first, second, second, third, third))
      upper = f64x2.mul(upper, factor)
      lower = f64x2.mul(lower, factor)
    }
    v128.store64_lane(at, f32x4.demote_f64x2_zero(upper), 0)
    v128.store32_lane(at + 8, f32x4.demote_f64x2_zero(lower), 0)
  }
}
