// The sum and the least of a chunk of numbers. src/totals.ts documents the kernels. Positions here are in bytes.
import { sumLanes } from '../memory'

function loadPair<T>(x: usize, squared: bool): v128 {
  const pair = sizeof<T>() === 4 ? f64x2.promote_low_f32x4(v128.load64_zero(x)) : v128.load(x)
  return squared ? f64x2.mul(pair, pair) : pair
}

function sumLoop<T>(x: usize, end: usize, squared: bool): f64 {
  const pair = 2 * sizeof<T>()
  let even = f64x2.splat(0)
  let odd = even
  for (; x + 4 * pair <= end; x += 4 * pair) {
    even = f64x2.add(even, inline.always(f64x2.add(loadPair<T>(x, squared), loadPair<T>(x + pair, squared))))
    odd = f64x2.add(
      odd,
      inline.always(f64x2.add(loadPair<T>(x + 2 * pair, squared), loadPair<T>(x + 3 * pair, squared))),
    )
  }
  let total = sumLanes(f64x2.add(even, odd))
  for (; x < end; x += sizeof<T>()) {
    const value = <f64>load<T>(x)
    total += squared ? value * value : value
  }
  return total
}

function sumAs<T>(x: usize, end: usize, squared: bool): f64 {
  // Summing each half apart keeps the rounding error small. The cut falls between two groups of eight.
  if (end - x > 512 * sizeof<T>()) {
    const middle = x + (((end - x) / 2) & ~63)
    return sumAs<T>(x, middle, squared) + sumAs<T>(middle, end, squared)
  }
  // Each call is inlined with a constant, which leaves no choice inside the loop.
  return squared ? inline.always(sumLoop<T>(x, end, true)) : inline.always(sumLoop<T>(x, end, false))
}

export function sum(size: usize, x: usize, count: usize, squared: bool): f64 {
  return size === 4
    ? sumAs<f32>(4 * x, 4 * (x + count), squared)
    : sumAs<f64>(8 * x, 8 * (x + count), squared)
}

/** Taking both orders keeps a NaN, and prefers -0 to 0. It is far quicker than `v128.min`, which also tidies NaN. */
function smaller<T>(a: v128, b: v128): v128 {
  return v128.or(v128.pmin<T>(a, b), v128.pmin<T>(b, a))
}

function leastAs<T>(x: usize, end: usize, sign: T): f64 {
  const signs = v128.splat<T>(sign)
  let best = v128.splat<T>(<T>Infinity)
  for (; x + 64 <= end; x += 64) {
    const front = smaller<T>(v128.mul<T>(v128.load(x), signs), v128.mul<T>(v128.load(x, 16), signs))
    const back = smaller<T>(v128.mul<T>(v128.load(x, 32), signs), v128.mul<T>(v128.load(x, 48), signs))
    best = smaller<T>(best, smaller<T>(front, back))
  }
  for (; x < end; x += sizeof<T>()) best = smaller<T>(best, v128.splat<T>(load<T>(x) * sign))
  best = smaller<T>(best, i64x2.shuffle(best, best, 1, 0))
  if (sizeof<T>() === 4) best = f64x2.promote_low_f32x4(best)
  return min(f64x2.extract_lane(best, 0), f64x2.extract_lane(best, 1))
}

export function least(size: usize, x: usize, count: usize, sign: f64): f64 {
  return size === 4
    ? leastAs<f32>(4 * x, 4 * (x + count), <f32>sign)
    : leastAs<f64>(8 * x, 8 * (x + count), sign)
}
