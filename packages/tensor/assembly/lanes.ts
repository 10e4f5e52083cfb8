// Arithmetic on the lanes of a vector, for either precision. T is f32 or f64.
//
// The hot loops that use these are `do … while`, with no branch inside. V8 lifts constants out of no other kind.

export function all<T>(value: f64): v128 {
  return v128.splat<T>(<T>value)
}

/** `a * b + c`, rounded twice: fused multiply-add is not in baseline SIMD. */
export function mulAdd<T>(a: v128, b: v128, c: f64): v128 {
  return v128.add<T>(v128.mul<T>(a, b), inline.always(all<T>(c)))
}

/** The larger of each pair, or NaN where either is. This takes half the instructions of `v128.max`. */
export function larger<T>(a: v128, b: v128): v128 {
  return v128.or(v128.pmax<T>(a, b), v128.ne<T>(b, b))
}

/** As {@link larger}. */
export function smaller<T>(a: v128, b: v128): v128 {
  return v128.or(v128.pmin<T>(a, b), v128.ne<T>(b, b))
}

/** Adding this rounds a small number to a whole one, which then stands in the lowest bits. */
export function rounder<T>(): v128 {
  return inline.always(all<T>(sizeof<T>() === 4 ? 12582912 : 6755399441055744))
}

/** The first digits of ln 2, whose product with an exponent is exact. */
export function ln2High<T>(): v128 {
  return inline.always(all<T>(sizeof<T>() === 4 ? 0.693145751953125 : 0.6931471803691238))
}

/** The rest of ln 2. */
export function ln2Low<T>(): v128 {
  return inline.always(all<T>(sizeof<T>() === 4 ? 1.4286068203094173e-6 : 1.9082149292705877e-10))
}

/** `c0 + c1 * r`. */
export function linear<T>(r: v128, c0: f64, c1: f64): v128 {
  return inline.always(mulAdd<T>(r, all<T>(c1), c0))
}

/** `low + high * power`. */
export function join<T>(low: v128, high: v128, power: v128): v128 {
  return v128.add<T>(low, v128.mul<T>(high, power))
}
