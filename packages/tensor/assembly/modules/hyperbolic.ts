// The hyperbolic tangent. src/elementwise/blocks.ts describes the arguments.
import { powerOfTwo, series, shiftedExponent } from '../exponent'
import { all } from '../lanes'

/** With e = e^2|x| - 1, tanh |x| is e / (e + 2), which loses no digits near 0. From 20 on it rounds to 1. */
function tanhOf<T>(x: v128): v128 {
  const size = v128.pmin<T>(v128.abs<T>(x), all<T>(20))
  const twice = v128.add<T>(size, size)
  const shifted = shiftedExponent<T>(twice)
  const power = powerOfTwo<T>(shifted)
  const e = v128.add<T>(v128.mul<T>(series<T>(twice, shifted), power), v128.sub<T>(power, all<T>(1)))
  return v128.or(v128.div<T>(e, v128.add<T>(e, all<T>(2))), v128.xor(x, v128.abs<T>(x)))
}

function loop<T>(end: usize, to: usize, x: usize): void {
  do {
    v128.store(to, tanhOf<T>(v128.load(x)))
    to += 16
    x += 16
  } while (to < end)
}

export function tanh(size: usize, count: usize, to: usize, x: usize): void {
  if (size === 4) loop<f32>(4 * (to + count), 4 * to, 4 * x)
  else loop<f64>(8 * (to + count), 8 * to, 8 * x)
}
