// The natural logarithm, to within a few units in the last place. x is split into 2^n · m, with m between √½ and
// √2. With f = m - 1 and s = f / (m + 1), ln m is 2 · (s + s³/3 + s⁵/5 + …), and 2s is f - f · s.
// src/elementwise/blocks.ts describes the arguments, and the room past each block.
import { all, ln2High, ln2Low, mulAdd, rounder } from '../lanes'

/** ln (x / 2^lift), for a positive normal x. */
function normalLog<T>(x: v128, lift: v128): v128 {
  const single = sizeof<T>() === 4
  const low = all<T>(Math.SQRT1_2)
  const exponent = single ? i32x4.shr_s(i32x4.sub(x, low), 23) : i64x2.shr_s(i64x2.sub(x, low), 52)
  const m = single ? i32x4.sub(x, i32x4.shl(exponent, 23)) : i64x2.sub(x, i64x2.shl(exponent, 52))
  const shifted = single ? i32x4.add(exponent, rounder<T>()) : i64x2.add(exponent, rounder<T>())
  const n = v128.sub<T>(v128.sub<T>(shifted, rounder<T>()), lift)
  const f = v128.sub<T>(m, all<T>(1))
  const s = v128.div<T>(f, v128.add<T>(m, all<T>(1)))
  const s2 = v128.mul<T>(s, s)
  let tail = all<T>(2.0 / 9)
  if (!single) {
    tail = mulAdd<T>(mulAdd<T>(mulAdd<T>(all<T>(2.0 / 21), s2, 2.0 / 19), s2, 2.0 / 17), s2, 2.0 / 15)
    tail = mulAdd<T>(mulAdd<T>(mulAdd<T>(tail, s2, 2.0 / 13), s2, 2.0 / 11), s2, 2.0 / 9)
  }
  tail = mulAdd<T>(mulAdd<T>(mulAdd<T>(tail, s2, 2.0 / 7), s2, 2.0 / 5), s2, 2.0 / 3)
  const small = v128.sub<T>(
    v128.mul<T>(n, ln2Low<T>()),
    v128.mul<T>(s, v128.sub<T>(f, v128.mul<T>(tail, s2))),
  )
  return v128.add<T>(v128.mul<T>(n, ln2High<T>()), v128.add<T>(f, small))
}

function smallestNormal<T>(): v128 {
  return all<T>(sizeof<T>() === 4 ? f32.MIN_NORMAL_VALUE : f64.MIN_NORMAL_VALUE)
}

/** ln x for any x. A subnormal one is first made normal, by a factor of 2^64. */
function anyLog<T>(x: v128): v128 {
  const isTiny = v128.lt<T>(x, smallestNormal<T>())
  const lifted = v128.bitselect(v128.mul<T>(x, all<T>(2.0 ** 64)), x, isTiny)
  const isOrdinary = v128.and(v128.gt<T>(x, all<T>(0)), v128.lt<T>(x, all<T>(Infinity)))
  // Infinity and NaN give themselves, 0 gives -Infinity, and all bits set is a NaN for what is negative.
  const special = v128.or(v128.bitselect(all<T>(-Infinity), x, isTiny), v128.lt<T>(x, all<T>(0)))
  return v128.bitselect(
    inline.always(normalLog<T>(lifted, v128.and(isTiny, all<T>(64)))),
    special,
    isOrdinary,
  )
}

function isNormal<T>(x: v128): v128 {
  return v128.and(v128.ge<T>(x, smallestNormal<T>()), v128.lt<T>(x, all<T>(Infinity)))
}

/** All are taken to be positive and normal, and the few that are not are done again. */
function logarithms<T>(bytes: usize, to: usize, x: usize): void {
  let normals = i32x4.splat(-1)
  let at: usize = 0
  do {
    const some = v128.load(x + at)
    v128.store(to + at, inline.always(normalLog<T>(some, all<T>(0))))
    normals = v128.and(normals, isNormal<T>(some))
    at += 16
  } while (at < bytes)
  if (i32x4.all_true(normals)) return
  for (at = 0; at < bytes; at += 16) {
    const some = v128.load(x + at)
    if (!i32x4.all_true(isNormal<T>(some))) v128.store(to + at, anyLog<T>(some))
  }
}

export function log(size: usize, count: usize, to: usize, x: usize): void {
  if (size === 4) logarithms<f32>(4 * count, 4 * to, 4 * x)
  else logarithms<f64>(8 * count, 8 * to, 8 * x)
}
