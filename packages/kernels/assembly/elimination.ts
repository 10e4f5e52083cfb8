// The steps of Gaussian elimination that are not products.
import { PACKED_B } from '../src/memory/scratch'
import { bytes } from './memory'
import { scratch } from './scratch'

export function swapRows(from: usize, to: usize, pivots: usize, count: usize, b: usize, ldb: usize): void {
  for (b = bytes<f64>(b); count > 0; count--, b += bytes<f64>(ldb)) {
    for (let i = from; i < to; i++) {
      const row = b + bytes<f64>(i)
      const other = b + bytes<f64>(load<i32>(bytes<i32>(pivots + i)))
      const held = load<f64>(other)
      store<f64>(other, load<f64>(row))
      store<f64>(row, held)
    }
  }
}

/** Takes four columns at a time, one in each lane. Past the last column, lanes repeat it. */
export function trsm(
  n: usize,
  count: isize,
  unit: bool,
  t: usize,
  step: isize,
  down: isize,
  across: isize,
  b: usize,
  ldb: usize,
): void {
  const strip = scratch + PACKED_B
  for (; count > 0; count -= 4, b += 4 * ldb) {
    const second = count > 1 ? bytes<f64>(ldb) : 0
    const third = count > 2 ? bytes<f64>(2 * ldb) : 0
    const fourth = count > 3 ? bytes<f64>(3 * ldb) : 0
    let x = bytes<f64>(b)
    let row = bytes<f64>(t)
    for (let end = strip; end < strip + 32 * n; end += 32, x += 8 * step, row += 8 * down) {
      let left = v128.load64_lane(x + second, v128.load64_zero(x), 1)
      let right = v128.load64_lane(x + fourth, v128.load64_zero(x + third), 1)
      let at = row
      for (let solved = strip; solved < end; solved += 32, at += 8 * across) {
        const factor = v128.load64_splat(at)
        left = f64x2.sub(left, f64x2.mul(factor, v128.load(solved)))
        right = f64x2.sub(right, f64x2.mul(factor, v128.load(solved, 16)))
      }
      if (!unit) {
        left = f64x2.div(left, v128.load64_splat(at))
        right = f64x2.div(right, v128.load64_splat(at))
      }
      v128.store(end, left)
      v128.store(end, right, 16)
      v128.store64_lane(x, left, 0)
      v128.store64_lane(x + second, left, 1)
      v128.store64_lane(x + third, right, 0)
      v128.store64_lane(x + fourth, right, 1)
    }
  }
}
