// The sine and cosine of doubles. x is split into n · π/2 + r, with n whole and |r| at most π/4, and n chooses between
// the Taylor series of sin r and cos r and their negatives. src/elementwise/circular.ts describes the arguments.
import { all, join, linear, mulAdd, rounder } from '../lanes'

/** x - n · π/2. The first two parts of π/2 have 33 bits each, so their products with an n below 2^20 are exact. */
function remainder(x: v128, n: v128): v128 {
  x = f64x2.sub(x, f64x2.mul(n, all<f64>(1.5707963267341256)))
  x = f64x2.sub(x, f64x2.mul(n, all<f64>(6.077100506303966e-11)))
  return f64x2.sub(x, f64x2.mul(n, all<f64>(2.0222662487959506e-21)))
}

// The terms are paired by Estrin's scheme, so that few steps wait for each other.

function sineSeries(r: v128, r2: v128, r4: v128): v128 {
  const low = join<f64>(linear<f64>(r2, 1, -1.0 / 6), linear<f64>(r2, 1.0 / 120, -1.0 / 5040), r4)
  const middle = linear<f64>(r2, 1.0 / 362880, -1.0 / 39916800)
  const high = join<f64>(middle, linear<f64>(r2, 1.0 / 6227020800, -1.0 / 1307674368000), r4)
  return f64x2.mul(r, join<f64>(low, high, f64x2.mul(r4, r4)))
}

function cosineSeries(r2: v128, r4: v128): v128 {
  const low = join<f64>(linear<f64>(r2, -1.0 / 2, 1.0 / 24), linear<f64>(r2, -1.0 / 720, 1.0 / 40320), r4)
  const middle = linear<f64>(r2, -1.0 / 3628800, 1.0 / 479001600)
  const high = join<f64>(middle, linear<f64>(r2, -1.0 / 87178291200, 1.0 / 20922789888000), r4)
  return mulAdd<f64>(join<f64>(low, high, f64x2.mul(r4, r4)), r2, 1)
}

export function sine(quarters: i32, limit: f64, count: usize, to: usize, x: usize): bool {
  let beyond = i32x4.splat(0)
  let at: usize = 0
  do {
    const angle = v128.load(8 * x + at)
    const shifted = f64x2.add(f64x2.mul(angle, all<f64>(2 / Math.PI)), rounder<f64>())
    const r = remainder(angle, f64x2.sub(shifted, rounder<f64>()))
    const r2 = f64x2.mul(r, r)
    const r4 = f64x2.mul(r2, r2)
    const quadrant = i64x2.add(shifted, i64x2.splat(quarters))
    const isOdd = i64x2.neg(v128.and(quadrant, i64x2.splat(1)))
    const sign = v128.and(i64x2.shl(quadrant, 62), all<f64>(-0.0))
    v128.store(
      8 * to + at,
      v128.xor(v128.bitselect(cosineSeries(r2, r4), sineSeries(r, r2, r4), isOdd), sign),
    )
    beyond = v128.or(beyond, f64x2.gt(f64x2.abs(angle), f64x2.splat(limit)))
    at += 16
  } while (at < 8 * count)
  return v128.any_true(beyond)
}
