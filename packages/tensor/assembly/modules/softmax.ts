// Softmax along lines that lie end to end. src/reduce/softmax.ts describes the arguments. While a line is worked on,
// the 32 bytes after it hold -Infinity, which changes neither its largest element nor its sum. So no loop has a tail.
import { moderateExp } from '../exponent'
import { all } from '../lanes'

/** The largest element, in every lane. A NaN is passed over here, and spoils the sum later. */
function largestOf<T>(x: usize, end: usize): v128 {
  let first = all<T>(-Infinity)
  let second = first
  for (; x < end; x += 32) {
    first = v128.pmax<T>(first, v128.load(x))
    second = v128.pmax<T>(second, v128.load(x, 16))
  }
  first = v128.pmax<T>(first, second)
  first = v128.pmax<T>(first, i64x2.shuffle(first, first, 1, 0))
  return sizeof<T>() === 8 ? first : f32x4.pmax(first, i32x4.shuffle(first, first, 1, 0, 3, 2))
}

/** e^x for an x of at most 0. What would be subnormal is 0. */
function fraction<T>(x: v128): v128 {
  const vanishes = v128.lt<T>(x, all<T>(sizeof<T>() === 4 ? -87.33 : -708.39))
  return v128.andnot(inline.always(moderateExp<T>(x)), vanishes)
}

/** Replaces each element by its exponential, or with `log` by its distance from the largest. Gives the sum. */
function exponentiate<T>(log: bool, x: usize, end: usize): f64 {
  const largest = largestOf<T>(x, end)
  let sums = f64x2.splat(0)
  do {
    const first = v128.sub<T>(v128.load(x), largest)
    const second = v128.sub<T>(v128.load(x, 16), largest)
    const low = inline.always(fraction<T>(first))
    const high = inline.always(fraction<T>(second))
    v128.store(x, log ? first : low)
    v128.store(x, log ? second : high, 16)
    let both = v128.add<T>(low, high)
    if (sizeof<T>() === 4) both = f64x2.promote_low_f32x4(f32x4.add(both, i64x2.shuffle(both, both, 1, 0)))
    sums = f64x2.add(sums, both)
    x += 32
  } while (x < end)
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1)
}

function normalizeLines<T>(log: bool, lines: usize, bytes: usize, x: usize, sums: usize): void {
  for (; lines > 0; lines--, x += bytes, sums += 8) {
    const end = x + bytes
    const next = v128.load(end)
    const afterNext = v128.load(end, 16)
    v128.store(end, all<T>(-Infinity))
    v128.store(end, all<T>(-Infinity), 16)
    const sum = log
      ? inline.always(exponentiate<T>(true, x, end))
      : inline.always(exponentiate<T>(false, x, end))
    store<f64>(sums, sum)
    const factor = all<T>(1 / sum)
    for (let at = x; !log && at < end; at += 32) {
      v128.store(at, v128.mul<T>(v128.load(at), factor))
      v128.store(at, v128.mul<T>(v128.load(at, 16), factor), 16)
    }
    v128.store(end, next)
    v128.store(end, afterNext, 16)
  }
}

export function normalize(size: usize, log: bool, lines: usize, length: usize, x: usize, sums: usize): void {
  if (size === 4) normalizeLines<f32>(log, lines, 4 * length, 4 * x, 8 * sums)
  else normalizeLines<f64>(log, lines, 8 * length, 8 * x, 8 * sums)
}

function shiftLine<T>(x: usize, end: usize, amount: f64): void {
  for (; x + 16 <= end; x += 16) v128.store(x, v128.sub<T>(v128.load(x), all<T>(amount)))
  for (; x < end; x += sizeof<T>()) store<T>(x, load<T>(x) - <T>amount)
}

export function shift(size: usize, length: usize, x: usize, amount: f64): void {
  if (size === 4) shiftLine<f32>(4 * x, 4 * (x + length), amount)
  else shiftLine<f64>(8 * x, 8 * (x + length), amount)
}
