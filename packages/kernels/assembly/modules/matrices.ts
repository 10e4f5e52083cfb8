// Products of packed 4x4 matrices. src/graphics/matrices.ts documents these kernels.
import { dot3, loadBoth } from '../graphics/pairs'

/** Half of a column. */
function loadHalf(at: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(at))
}

/** B = A · B */
function multiply(a: usize, b: usize): void {
  const upper0 = loadHalf(a)
  const lower0 = loadHalf(a + 8)
  const upper1 = loadHalf(a + 16)
  const lower1 = loadHalf(a + 24)
  const upper2 = loadHalf(a + 32)
  const lower2 = loadHalf(a + 40)
  const upper3 = loadHalf(a + 48)
  const lower3 = loadHalf(a + 56)
  for (const end = b + 64; b < end; b += 16) {
    const x = loadBoth(b)
    const y = loadBoth(b + 4)
    const z = loadBoth(b + 8)
    const w = loadBoth(b + 12)
    const upper = f64x2.add(dot3(upper0, x, upper1, y, upper2, z), f64x2.mul(upper3, w))
    const lower = f64x2.add(dot3(lower0, x, lower1, y, lower2, z), f64x2.mul(lower3, w))
    v128.store64_lane(b, f32x4.demote_f64x2_zero(upper), 0)
    v128.store64_lane(b + 8, f32x4.demote_f64x2_zero(lower), 0)
  }
}

export function multiplyEach(count: usize, a: usize, b: usize): void {
  for (const end = b + 64 * count; b < end; a += 64, b += 64) multiply(a, b)
}

export function multiplyDown(count: usize, matrices: usize, links: usize): void {
  for (const end = links + 8 * count; links < end; links += 8) {
    multiply(matrices + 64 * load<u32>(links), matrices + 64 * load<u32>(links, 4))
  }
}
