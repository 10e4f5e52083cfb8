// Products that are too thin or too small to repay the packing of the general kernel. Matrices are stored row by
// row. src/product/thin.ts describes the arguments. Inside, positions are in bytes.

function addProduct<T>(sum: v128, a: v128, b: v128): v128 {
  return v128.add<T>(sum, v128.mul<T>(a, b))
}

function sumOfLanes<T>(lanes: v128): v128 {
  lanes = v128.add<T>(lanes, i64x2.shuffle(lanes, lanes, 1, 0))
  return sizeof<T>() === 8 ? lanes : f32x4.add(lanes, i32x4.shuffle(lanes, lanes, 1, 0, 3, 2))
}

function dotRows<T>(rows: usize, bytes: usize, a: usize, x: usize, y: usize): void {
  for (; rows > 0; rows--, a += bytes, y += sizeof<T>()) {
    let first = i32x4.splat(0)
    let second = first
    let third = first
    let fourth = first
    let at: usize = 0
    for (; at + 64 <= bytes; at += 64) {
      first = addProduct<T>(first, v128.load(a + at), v128.load(x + at))
      second = addProduct<T>(second, v128.load(a + at, 16), v128.load(x + at, 16))
      third = addProduct<T>(third, v128.load(a + at, 32), v128.load(x + at, 32))
      fourth = addProduct<T>(fourth, v128.load(a + at, 48), v128.load(x + at, 48))
    }
    for (; at + 16 <= bytes; at += 16) first = addProduct<T>(first, v128.load(a + at), v128.load(x + at))
    let sum = sumOfLanes<T>(v128.add<T>(v128.add<T>(first, second), v128.add<T>(third, fourth)))
    for (; at < bytes; at += sizeof<T>())
      sum = addProduct<T>(sum, v128.load_splat<T>(a + at), v128.load_splat<T>(x + at))
    v128.store_lane<T>(y, sum, 0)
  }
}

export function dots(size: usize, rows: usize, length: usize, a: usize, x: usize, y: usize): void {
  if (size === 4) dotRows<f32>(rows, 4 * length, 4 * a, 4 * x, 4 * y)
  else dotRows<f64>(rows, 8 * length, 8 * a, 8 * x, 8 * y)
}

/** Two rows at a time, so that each sum is loaded and stored less often. */
function addRows<T>(rows: usize, bytes: usize, a: usize, x: usize, y: usize): void {
  for (; rows >= 2; rows -= 2, a += 2 * bytes, x += 2 * sizeof<T>()) {
    const upper = v128.load_splat<T>(x)
    const lower = v128.load_splat<T>(x + sizeof<T>())
    for (let at: usize = 0; at < bytes; at += 16) {
      const sum = addProduct<T>(v128.load(y + at), upper, v128.load(a + at))
      v128.store(y + at, addProduct<T>(sum, lower, v128.load(a + bytes + at)))
    }
  }
  for (let at: usize = 0; rows > 0 && at < bytes; at += 16) {
    v128.store(y + at, addProduct<T>(v128.load(y + at), v128.load_splat<T>(x), v128.load(a + at)))
  }
}

export function combine(size: usize, rows: usize, length: usize, a: usize, x: usize, y: usize): void {
  if (size === 4) addRows<f32>(rows, 4 * length, 4 * a, 4 * x, 4 * y)
  else addRows<f64>(rows, 8 * length, 8 * a, 8 * x, 8 * y)
}

/** The lanes past the end of a row spill into the next, which is written later. */
function multiplyOne<T>(m: usize, k: usize, n: usize, a: usize, b: usize, c: usize): void {
  const bytes = n * sizeof<T>()
  for (; m > 0; m--, a += k * sizeof<T>(), c += bytes) {
    for (let at: usize = 0; at < bytes; at += 16) {
      let sum = i32x4.splat(0)
      for (let left = a, right = b + at; left < a + k * sizeof<T>(); left += sizeof<T>(), right += bytes) {
        sum = addProduct<T>(sum, v128.load_splat<T>(left), v128.load(right))
      }
      v128.store(c + at, sum)
    }
  }
}

export function tiny(
  size: usize,
  count: usize,
  m: usize,
  k: usize,
  n: usize,
  a: usize,
  gapA: usize,
  b: usize,
  gapB: usize,
  c: usize,
): void {
  for (; count > 0; count--, a += gapA, b += gapB, c += m * n) {
    if (size === 4) multiplyOne<f32>(m, k, n, 4 * a, 4 * b, 4 * c)
    else multiplyOne<f64>(m, k, n, 8 * a, 8 * b, 8 * c)
  }
}
