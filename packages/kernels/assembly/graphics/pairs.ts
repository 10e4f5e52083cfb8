// These helpers read and write 32-bit floats, and compute in 64 bits, as JavaScript does. They take two items
// at a time, one in each lane, so the host leaves room for one item past the last. Addresses and strides are
// in bytes.

/** The float at `at` and the one a stride further on. */
export function loadPair(at: usize, stride: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load32_lane(at + stride, v128.load32_zero(at), 1))
}

export function storePair(at: usize, stride: usize, pair: v128): void {
  const floats = f32x4.demote_f64x2_zero(pair)
  v128.store32_lane(at, floats, 0)
  v128.store32_lane(at + stride, floats, 1)
}

/** The float at `at`, in both lanes. */
export function loadBoth(at: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load32_splat(at))
}

/** `a * x + b * y + c * z`, summed from the left. */
export function dot3(a: v128, x: v128, b: v128, y: v128, c: v128, z: v128): v128 {
  return f64x2.add(f64x2.add(f64x2.mul(a, x), f64x2.mul(b, y)), f64x2.mul(c, z))
}

export function reciprocal(x: v128): v128 {
  return f64x2.div(f64x2.splat(1), x)
}

/** The factor that brings a vector to length 1, and 0 for a vector of zeros. */
export function unitFactor(squares: v128): v128 {
  return v128.and(reciprocal(f64x2.sqrt(squares)), f64x2.gt(squares, f64x2.splat(0)))
}
