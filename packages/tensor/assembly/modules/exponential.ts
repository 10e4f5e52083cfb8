// The exponential and the logistic function. src/elementwise/blocks.ts describes the arguments.
import { moderateExp, powerOfTwo, series, shiftedExponent } from '../exponent'
import { all } from '../lanes'

/** e^x for any x. 2^n is applied in two halves, each a normal number, so the result can underflow and overflow. */
function anyExp<T>(x: v128): v128 {
  const limit = all<T>(sizeof<T>() === 4 ? 105 : 746)
  // What vanishes is set to 0 directly, because some processors take long over a product that underflows.
  const vanishes = v128.lt<T>(x, v128.neg<T>(limit))
  x = v128.andnot(v128.pmin<T>(x, limit), vanishes)
  const shifted = shiftedExponent<T>(x)
  const half = shiftedExponent<T>(v128.mul<T>(x, all<T>(0.5)))
  const rest = sizeof<T>() === 4 ? i32x4.sub(shifted, half) : i64x2.sub(shifted, half)
  const scaled = v128.mul<T>(
    v128.add<T>(inline.always(series<T>(x, shifted)), all<T>(1)),
    powerOfTwo<T>(half),
  )
  return v128.andnot(v128.mul<T>(scaled, powerOfTwo<T>(rest)), vanishes)
}

function isExtreme<T>(x: v128): v128 {
  return v128.gt<T>(v128.abs<T>(x), all<T>(sizeof<T>() === 4 ? 86 : 707))
}

/** e^x or e^-x, by the sign bit in `flip`. All are taken to be moderate, and the few that are not are done again. */
function exponentials<T>(flip: v128, bytes: usize, to: usize, x: usize): void {
  let extremes = i32x4.splat(0)
  let at: usize = 0
  do {
    const first = v128.xor(v128.load(x + at), flip)
    const second = v128.xor(v128.load(x + at, 16), flip)
    const low = inline.always(moderateExp<T>(first))
    const high = inline.always(moderateExp<T>(second))
    v128.store(to + at, low)
    v128.store(to + at, high, 16)
    extremes = v128.or(extremes, v128.or(isExtreme<T>(first), isExtreme<T>(second)))
    at += 32
  } while (at < bytes)
  if (!v128.any_true(extremes)) return
  for (at = 0; at < bytes; at += 16) {
    const some = v128.xor(v128.load(x + at), flip)
    if (v128.any_true(isExtreme<T>(some))) v128.store(to + at, anyExp<T>(some))
  }
}

export function exp(size: usize, count: usize, to: usize, x: usize): void {
  if (size === 4) exponentials<f32>(all<f32>(0), 4 * count, 4 * to, 4 * x)
  else exponentials<f64>(all<f64>(0), 8 * count, 8 * to, 8 * x)
}

function logistic<T>(bytes: usize, to: usize, x: usize): void {
  exponentials<T>(all<T>(-0.0), bytes, to, x)
  const end = to + bytes
  do {
    v128.store(to, v128.div<T>(all<T>(1), v128.add<T>(v128.load(to), all<T>(1))))
    to += 16
  } while (to < end)
}

export function sigmoid(size: usize, count: usize, to: usize, x: usize): void {
  if (size === 4) logistic<f32>(4 * count, 4 * to, 4 * x)
  else logistic<f64>(8 * count, 8 * to, 8 * x)
}
