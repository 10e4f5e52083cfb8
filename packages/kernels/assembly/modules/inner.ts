// The module for Aᵀ·B on tall operands. src/product/inner.ts documents its kernels. Both operands are read down
// their columns, as they are stored, so nothing is packed.
import { addProduct, bytes } from '../memory'

/**
 * The bytes from one column of an operand to the next. A constant spares the tile all address arithmetic, and
 * this one keeps neighbouring columns out of each other's places in the cache.
 */
const STRIDE: usize = 8 * 504

/** Adds the sum of the lanes of `first` to the element at `c`, and that of `second` to the next. */
function addSums(c: usize, first: v128, second: v128): void {
  const sums = f64x2.add(f64x2.shuffle(first, second, 0, 2), f64x2.shuffle(first, second, 1, 3))
  v128.store(c, f64x2.add(v128.load(c), sums))
}

/** Four columns of A against two of B, in eight registers. Everything is in bytes. */
function addTile(height: usize, a: usize, b: usize, c: usize, ldc: usize): void {
  let left0 = f64x2.splat(0)
  let left1 = left0
  let left2 = left0
  let left3 = left0
  let right0 = left0
  let right1 = left0
  let right2 = left0
  let right3 = left0
  const end = a + height
  do {
    const left = v128.load(b)
    const right = v128.load(b, STRIDE)
    let pair = v128.load(a)
    left0 = addProduct<f64>(left0, pair, left)
    right0 = addProduct<f64>(right0, pair, right)
    pair = v128.load(a, STRIDE)
    left1 = addProduct<f64>(left1, pair, left)
    right1 = addProduct<f64>(right1, pair, right)
    pair = v128.load(a, 2 * STRIDE)
    left2 = addProduct<f64>(left2, pair, left)
    right2 = addProduct<f64>(right2, pair, right)
    pair = v128.load(a, 3 * STRIDE)
    left3 = addProduct<f64>(left3, pair, left)
    right3 = addProduct<f64>(right3, pair, right)
    a += 16
    b += 16
  } while (a < end)
  addSums(c, left0, left1)
  addSums(c + 16, left2, left3)
  addSums(c + ldc, right0, right1)
  addSums(c + ldc + 16, right2, right3)
}

export function stride(): usize {
  return STRIDE / 8
}

export function subtract(n: usize, offset: f64, x: usize): void {
  const pair = f64x2.splat(offset)
  for (let at = bytes<f64>(x); at < bytes<f64>(x + n); at += 16)
    v128.store(at, f64x2.sub(v128.load(at), pair))
}

export function addInnerProducts(m: usize, n: usize, k: usize, a: usize, b: usize, c: usize): void {
  for (let i: usize = 0; i < m; i += 4) {
    for (let j: usize = 0; j < (a === b ? i + 4 : n); j += 2) {
      const tile = bytes<f64>(c + i + j * m)
      addTile(bytes<f64>(k), bytes<f64>(a) + i * STRIDE, bytes<f64>(b) + j * STRIDE, tile, bytes<f64>(m))
    }
  }
}
