// The passes that a whole matrix goes through before it is factored. src/dense/kernels.ts documents each kernel.
import { bytes, sumLanes } from '../memory'

function keepLarger(at: usize, magnitudes: v128): void {
  v128.store(at, f64x2.pmax(v128.load(at), magnitudes))
}

export function measure(n: usize, a: usize, sizes: usize): f64 {
  const rows = bytes<f64>(sizes)
  const columns = bytes<f64>(sizes + n)
  const grouped = rows + bytes<f64>(n & ~3)
  memory.fill(rows, 0, bytes<f64>(n))
  let norm: f64 = 0
  a = bytes<f64>(a)
  for (let column = columns; column < columns + bytes<f64>(n); column += 8) {
    let low = f64x2.splat(0)
    let high = low
    let peaks = low
    let row = rows
    for (; row < grouped; row += 32, a += 32) {
      const first = f64x2.abs(v128.load(a))
      const second = f64x2.abs(v128.load(a, 16))
      low = f64x2.add(low, first)
      high = f64x2.add(high, second)
      peaks = f64x2.pmax(peaks, f64x2.pmax(first, second))
      keepLarger(row, first)
      keepLarger(row + 16, second)
    }
    let sum = sumLanes(f64x2.add(low, high))
    let largest = max(f64x2.extract_lane(peaks, 0), f64x2.extract_lane(peaks, 1))
    for (; row < columns; row += 8, a += 8) {
      const magnitude = abs(load<f64>(a))
      sum += magnitude
      largest = max(largest, magnitude)
      store<f64>(row, max(load<f64>(row), magnitude))
    }
    store<f64>(column, largest)
    norm = max(norm, sum)
  }
  return norm
}

/** The columns that are mirrored at a time, so that each visit to a page across the diagonal uses several cache lines. */
const BAND: usize = 32

function meanOf(x: v128, y: v128): v128 {
  const half = f64x2.splat(0.5)
  return v128.bitselect(x, f64x2.add(f64x2.mul(x, half), f64x2.mul(y, half)), f64x2.eq(x, y))
}

/** Works on tiles of two by two. Where n is odd the last ones overlap their neighbors, which does no harm. */
export function symmetrize(n: usize, a: usize): f64 {
  a = bytes<f64>(a)
  if (n === 1) return load<f64>(a) - load<f64>(a)
  const lda = bytes<f64>(n)
  const zero = f64x2.splat(0)
  let gaps = zero
  for (let band: usize = 0; band < n; band += BAND) {
    for (let i = band; i < n; i += 2) {
      const row = min(i, n - 2)
      for (let j = band, end = min(band + BAND, i + 1); j < end; j += 2) {
        const column = min(j, row)
        const below = a + bytes<f64>(row) + column * lda
        const above = a + bytes<f64>(column) + row * lda
        let left = v128.load(below)
        let right = v128.load(below + lda)
        const first = v128.load(above)
        const second = v128.load(above + lda)
        const top = f64x2.shuffle(first, second, 0, 2)
        const bottom = f64x2.shuffle(first, second, 1, 3)
        const leftGap = f64x2.abs(f64x2.sub(left, top))
        const rightGap = f64x2.abs(f64x2.sub(right, bottom))
        if (!v128.any_true(v128.or(leftGap, rightGap))) continue
        gaps = f64x2.max(gaps, f64x2.max(leftGap, rightGap))
        left = meanOf(left, top)
        right = meanOf(right, bottom)
        v128.store(below, left)
        v128.store(below + lda, right)
        v128.store(above, f64x2.shuffle(left, right, 0, 2))
        v128.store(above + lda, f64x2.shuffle(left, right, 1, 3))
      }
    }
  }
  return max(f64x2.extract_lane(gaps, 0), f64x2.extract_lane(gaps, 1))
}
