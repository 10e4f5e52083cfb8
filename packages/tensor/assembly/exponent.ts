// The parts of the exponential. x is split into n · ln 2 + r, with n whole and |r| at most ln 2 / 2. Then e^x is
// 2^n · e^r, and e^r - 1 is its Taylor series, economized with Chebyshev polynomials to degree 6 for singles
// and 11 for doubles.
import { all, join, linear, ln2High, ln2Low, rounder } from './lanes'

/** x / ln 2, rounded. The result has the rounder added, so n is in its lowest bits. */
export function shiftedExponent<T>(x: v128): v128 {
  return v128.add<T>(v128.mul<T>(x, all<T>(Math.LOG2E)), rounder<T>())
}

/** e^r - 1, as r + r² · p(r). The terms of p are paired by Estrin's scheme, so that few steps wait for each other. */
export function series<T>(x: v128, shifted: v128): v128 {
  const n = v128.sub<T>(shifted, rounder<T>())
  const r = v128.sub<T>(v128.sub<T>(x, v128.mul<T>(n, ln2High<T>())), v128.mul<T>(n, ln2Low<T>()))
  const r2 = v128.mul<T>(r, r)
  const r4 = v128.mul<T>(r2, r2)
  if (sizeof<T>() === 4) {
    const high = join<T>(linear<T>(r, 0.041666465, 0.00836317667), all<T>(0.00139336452), r2)
    return join<T>(join<T>(r, linear<T>(r, 0.500000001, 0.16666577), r2), high, r4)
  }
  const low = join<T>(r, linear<T>(r, 0.5000000000000001, 0.1666666666666667), r2)
  const middle = join<T>(
    linear<T>(r, 0.04166666666662415, 0.00833333333332614),
    linear<T>(r, 0.0013888888917201732, 0.00019841269874805898),
    r2,
  )
  const high = join<T>(
    linear<T>(r, 2.480152131499479e-5, 2.7557255419156705e-6),
    linear<T>(r, 2.7620079240013075e-7, 2.5105209030726063e-8),
    r2,
  )
  return join<T>(low, join<T>(middle, high, r4), r4)
}

/** 2^n, for the n in the lowest bits of `shifted`. It must be the exponent of a normal number. */
export function powerOfTwo<T>(shifted: v128): v128 {
  return sizeof<T>() === 4
    ? i32x4.add(i32x4.shl(shifted, 23), all<T>(1))
    : i64x2.add(i64x2.shl(shifted, 52), all<T>(1))
}

/** e^x, where that is a normal number well short of overflow. */
export function moderateExp<T>(x: v128): v128 {
  const shifted = shiftedExponent<T>(x)
  return v128.mul<T>(v128.add<T>(inline.always(series<T>(x, shifted)), all<T>(1)), powerOfTwo<T>(shifted))
}
