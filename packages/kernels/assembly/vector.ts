// Kernels on vectors. Each takes two elements at a time, or four where it keeps a sum, and then the rest.
import { addProduct, bytes, sumLanes } from './memory'

export function axpy(n: usize, alpha: f64, x: usize, y: usize): void {
  const factor = f64x2.splat(alpha)
  x = bytes<f64>(x)
  y = bytes<f64>(y)
  for (const end = x + bytes<f64>(n & ~1); x < end; x += 16, y += 16) {
    v128.store(y, addProduct<f64>(v128.load(y), factor, v128.load(x)))
  }
  if (n & 1) store<f64>(y, load<f64>(y) + alpha * load<f64>(x))
}

export function scal(n: usize, alpha: f64, x: usize): void {
  const factor = f64x2.splat(alpha)
  x = bytes<f64>(x)
  for (const end = x + bytes<f64>(n & ~1); x < end; x += 16) v128.store(x, f64x2.mul(factor, v128.load(x)))
  if (n & 1) store<f64>(x, alpha * load<f64>(x))
}

export function divide(n: usize, divisor: f64, x: usize): void {
  const pair = f64x2.splat(divisor)
  x = bytes<f64>(x)
  for (const end = x + bytes<f64>(n & ~1); x < end; x += 16) v128.store(x, f64x2.div(v128.load(x), pair))
  if (n & 1) store<f64>(x, load<f64>(x) / divisor)
}

export function dot(n: usize, x: usize, y: usize): f64 {
  let low = f64x2.splat(0)
  let high = low
  x = bytes<f64>(x)
  y = bytes<f64>(y)
  for (; n >= 4; n -= 4, x += 32, y += 32) {
    low = addProduct<f64>(low, v128.load(x), v128.load(y))
    high = addProduct<f64>(high, v128.load(x, 16), v128.load(y, 16))
  }
  let sum = sumLanes(f64x2.add(low, high))
  for (; n > 0; n--, x += 8, y += 8) sum += load<f64>(x) * load<f64>(y)
  return sum
}

export function sumAbs(n: usize, x: usize): f64 {
  let low = f64x2.splat(0)
  let high = low
  for (x = bytes<f64>(x); n >= 4; n -= 4, x += 32) {
    low = f64x2.add(low, f64x2.abs(v128.load(x)))
    high = f64x2.add(high, f64x2.abs(v128.load(x, 16)))
  }
  let sum = sumLanes(f64x2.add(low, high))
  for (; n > 0; n--, x += 8) sum += abs(load<f64>(x))
  return sum
}

export function maxAbs(n: usize, x: usize): f64 {
  let low = f64x2.splat(0)
  let high = low
  // `pmax` is one instruction where `max` is eight, but it skips NaN, which is therefore tracked apart.
  let nan = low
  for (x = bytes<f64>(x); n >= 4; n -= 4, x += 32) {
    const first = f64x2.abs(v128.load(x))
    const second = f64x2.abs(v128.load(x, 16))
    const sum = f64x2.add(first, second)
    low = f64x2.pmax(low, first)
    high = f64x2.pmax(high, second)
    nan = v128.or(nan, f64x2.ne(sum, sum))
  }
  low = v128.or(f64x2.pmax(low, high), nan)
  let largest = max(f64x2.extract_lane(low, 0), f64x2.extract_lane(low, 1))
  for (; n > 0; n--, x += 8) largest = max(largest, abs(load<f64>(x)))
  return largest
}

export function indexOfLargest(n: usize, x: usize): usize {
  const largest = maxAbs(n, x)
  let i: usize = 0
  while (abs(load<f64>(bytes<f64>(x + i))) < largest) i++
  return i
}

export function copy(n: usize, x: usize, incx: usize, y: usize, incy: usize): void {
  for (; n > 0; n--, x += incx, y += incy) store<f64>(bytes<f64>(y), load<f64>(bytes<f64>(x)))
}

export function swap(n: usize, x: usize, incx: usize, y: usize, incy: usize): void {
  for (; n > 0; n--, x += incx, y += incy) {
    const held = load<f64>(bytes<f64>(x))
    store<f64>(bytes<f64>(x), load<f64>(bytes<f64>(y)))
    store<f64>(bytes<f64>(y), held)
  }
}
