// The exponential and the functions that are built on it, to within a few units in the last place.
// x is split into n · ln 2 + r, with n whole and |r| at most ln 2 / 2. Then e^x is 2^n · e^r, and e^r - 1 is its
// Taylor series. src/elementwise/blocks.ts describes the arguments, and the room past each block.
import { all, ln2High, ln2Low, mulAdd, rounder } from '../lanes'

enum Op {
  Exp,
  Sigmoid,
  Tanh,
}

/** x / ln 2, rounded. The result has the rounder added, so n is in its lowest bits. */
function shiftedExponent<T>(x: v128): v128 {
  return v128.add<T>(v128.mul<T>(x, all<T>(Math.LOG2E)), rounder<T>())
}

/** e^r - 1. The even and odd terms are summed apart, so that the processor can work on both at once. */
function series<T>(x: v128, shifted: v128): v128 {
  const n = v128.sub<T>(shifted, rounder<T>())
  const r = v128.sub<T>(v128.sub<T>(x, v128.mul<T>(n, ln2High<T>())), v128.mul<T>(n, ln2Low<T>()))
  const r2 = v128.mul<T>(r, r)
  let even = all<T>(1.0 / 720)
  let odd = all<T>(1.0 / 5040)
  if (sizeof<T>() === 8) {
    even = mulAdd<T>(mulAdd<T>(all<T>(1.0 / 479001600), r2, 1.0 / 3628800), r2, 1.0 / 40320)
    odd = mulAdd<T>(mulAdd<T>(all<T>(1.0 / 6227020800), r2, 1.0 / 39916800), r2, 1.0 / 362880)
    even = mulAdd<T>(even, r2, 1.0 / 720)
    odd = mulAdd<T>(odd, r2, 1.0 / 5040)
  }
  even = mulAdd<T>(mulAdd<T>(even, r2, 1.0 / 24), r2, 1.0 / 2)
  odd = mulAdd<T>(mulAdd<T>(odd, r2, 1.0 / 120), r2, 1.0 / 6)
  return v128.add<T>(r, v128.mul<T>(r2, v128.add<T>(even, v128.mul<T>(odd, r))))
}

/** 2^n, for the n in the lowest bits of `shifted`. It must be the exponent of a normal number. */
function powerOfTwo<T>(shifted: v128): v128 {
  return sizeof<T>() === 4
    ? i32x4.add(i32x4.shl(shifted, 23), all<T>(1))
    : i64x2.add(i64x2.shl(shifted, 52), all<T>(1))
}

/** e^x, where that is a normal number well short of overflow. */
function moderateExp<T>(x: v128): v128 {
  const shifted = shiftedExponent<T>(x)
  return v128.mul<T>(v128.add<T>(series<T>(x, shifted), all<T>(1)), powerOfTwo<T>(shifted))
}

/** e^x for any x. 2^n is applied in two halves, each a normal number, so the result can underflow and overflow. */
function anyExp<T>(x: v128): v128 {
  const limit = all<T>(sizeof<T>() === 4 ? 105 : 746)
  // What vanishes is set to 0 directly, because some processors take long over a product that underflows.
  const vanishes = v128.lt<T>(x, v128.neg<T>(limit))
  x = v128.andnot(v128.pmin<T>(x, limit), vanishes)
  const shifted = shiftedExponent<T>(x)
  const half = shiftedExponent<T>(v128.mul<T>(x, all<T>(0.5)))
  const rest = sizeof<T>() === 4 ? i32x4.sub(shifted, half) : i64x2.sub(shifted, half)
  const scaled = v128.mul<T>(v128.add<T>(series<T>(x, shifted), all<T>(1)), powerOfTwo<T>(half))
  return v128.andnot(v128.mul<T>(scaled, powerOfTwo<T>(rest)), vanishes)
}

/** With e = e^2|x| - 1, tanh |x| is e / (e + 2), which loses no digits near 0. From 20 on it rounds to 1. */
function tanhOf<T>(x: v128): v128 {
  const size = v128.pmin<T>(v128.abs<T>(x), all<T>(20))
  const twice = v128.add<T>(size, size)
  const shifted = shiftedExponent<T>(twice)
  const power = powerOfTwo<T>(shifted)
  const e = v128.add<T>(v128.mul<T>(series<T>(twice, shifted), power), v128.sub<T>(power, all<T>(1)))
  return v128.or(v128.div<T>(e, v128.add<T>(e, all<T>(2))), v128.xor(x, v128.abs<T>(x)))
}

function apply<T>(op: Op, x: v128): v128 {
  if (op === Op.Tanh) return tanhOf<T>(x)
  if (op === Op.Sigmoid) x = v128.neg<T>(x)
  const isExtreme = v128.any_true(v128.gt<T>(v128.abs<T>(x), all<T>(sizeof<T>() === 4 ? 86 : 707)))
  const e = isExtreme ? anyExp<T>(x) : moderateExp<T>(x)
  return op === Op.Exp ? e : v128.div<T>(all<T>(1), v128.add<T>(e, all<T>(1)))
}

function loop<T>(op: Op, end: usize, to: usize, x: usize): void {
  for (; to < end; to += 16, x += 16) v128.store(to, apply<T>(op, v128.load(x)))
}

function run(op: Op, size: usize, count: usize, to: usize, x: usize): void {
  if (size === 4) loop<f32>(op, 4 * (to + count), 4 * to, 4 * x)
  else loop<f64>(op, 8 * (to + count), 8 * to, 8 * x)
}

export function exp(size: usize, count: usize, to: usize, x: usize): void {
  inline.always(run(Op.Exp, size, count, to, x))
}

export function sigmoid(size: usize, count: usize, to: usize, x: usize): void {
  inline.always(run(Op.Sigmoid, size, count, to, x))
}

export function tanh(size: usize, count: usize, to: usize, x: usize): void {
  inline.always(run(Op.Tanh, size, count, to, x))
}
