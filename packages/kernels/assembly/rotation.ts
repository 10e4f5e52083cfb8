// Plane rotations. A rotation (c, s) turns the pair (x, y) into (c·x + s·y, c·y - s·x).
import { addProduct, bytes } from './memory'

/** The height of a strip in bytes. */
const STRIP: usize = 64
/** A rotation in a list is two column numbers, c and s. */
const ROTATION: usize = 32

function turnX(c: v128, s: v128, x: v128, y: v128): v128 {
  return addProduct<f64>(f64x2.mul(c, x), s, y)
}

function turnY(c: v128, s: v128, x: v128, y: v128): v128 {
  return f64x2.sub(f64x2.mul(c, y), f64x2.mul(s, x))
}

export function rot(n: usize, x: usize, y: usize, inc: usize, c: f64, s: f64): void {
  const cosine = f64x2.splat(c)
  const sine = f64x2.splat(s)
  x = bytes<f64>(x)
  y = bytes<f64>(y)
  for (; inc === 1 && n >= 2; n -= 2, x += 16, y += 16) {
    const first = v128.load(x)
    const second = v128.load(y)
    v128.store(x, turnX(cosine, sine, first, second))
    v128.store(y, turnY(cosine, sine, first, second))
  }
  for (; n > 0; n--, x += bytes<f64>(inc), y += bytes<f64>(inc)) {
    const first = load<f64>(x)
    const second = load<f64>(y)
    store<f64>(x, c * first + s * second)
    store<f64>(y, c * second - s * first)
  }
}

/** Copies `height` bytes from each of n columns. */
function copyStrip(
  height: usize,
  n: usize,
  from: usize,
  fromStride: usize,
  to: usize,
  toStride: usize,
): void {
  for (; n > 0; n--, from += fromStride, to += toStride) {
    let i: usize = 0
    for (; i + 16 <= height; i += 16) v128.store(to + i, v128.load(from + i))
    if (i < height) store<f64>(to + i, load<f64>(from + i))
  }
}

/**
 * Runs a list over one packed strip. In a sweep, the second column of one rotation is the first of the next,
 * so it stays in registers, and each column is loaded and stored once.
 */
function rotateStrip(list: usize, end: usize): void {
  while (list < end) {
    let held = load<usize>(list)
    let x0 = v128.load(held)
    let x1 = v128.load(held, 16)
    let x2 = v128.load(held, 32)
    let x3 = v128.load(held, 48)
    do {
      const next = load<usize>(list, 8)
      const c = v128.load64_splat(list, 16)
      const s = v128.load64_splat(list, 24)
      const y0 = v128.load(next)
      const y1 = v128.load(next, 16)
      const y2 = v128.load(next, 32)
      const y3 = v128.load(next, 48)
      v128.store(held, turnX(c, s, x0, y0))
      x0 = turnY(c, s, x0, y0)
      v128.store(held, turnX(c, s, x1, y1), 16)
      x1 = turnY(c, s, x1, y1)
      v128.store(held, turnX(c, s, x2, y2), 32)
      x2 = turnY(c, s, x2, y2)
      v128.store(held, turnX(c, s, x3, y3), 48)
      x3 = turnY(c, s, x3, y3)
      held = next
      list += ROTATION
    } while (list < end && load<usize>(list) === held)
    v128.store(held, x0)
    v128.store(held, x1, 16)
    v128.store(held, x2, 32)
    v128.store(held, x3, 48)
  }
}

/** Rows do not affect one another, so a strip of them takes the whole list while it sits in the L1 cache. */
export function rotateColumns(n: usize, a: usize, lda: usize, count: usize, list: usize, strip: usize): void {
  list = bytes<f64>(list)
  // No column of the strip straddles two cache lines.
  strip = (bytes<f64>(strip) + STRIP - 1) & ~(STRIP - 1)
  const end = list + count * ROTATION
  for (let at = list; at < end; at += ROTATION) {
    store<usize>(at, strip + STRIP * <i32>load<f64>(at))
    store<usize>(at, strip + STRIP * <i32>load<f64>(at, 8), 8)
  }
  for (let top: usize = 0; top < bytes<f64>(n); top += STRIP) {
    const height = min(STRIP, bytes<f64>(n) - top)
    copyStrip(height, n, bytes<f64>(a) + top, bytes<f64>(lda), strip, STRIP)
    rotateStrip(list, end)
    copyStrip(height, n, strip, STRIP, bytes<f64>(a) + top, bytes<f64>(lda))
  }
}
