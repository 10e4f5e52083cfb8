// The product of a symmetric matrix and a vector. Each element of the lower triangle is loaded once and used twice.
import { addProduct, bytes, sumLanes } from './memory'

function addTo(at: usize, term: f64): void {
  store<f64>(at, load<f64>(at) + term)
}

/** The terms of one column, from its diagonal element at `a` down through `height` bytes. */
function addColumn(height: usize, alpha: f64, a: usize, x: usize, y: usize): void {
  const factor = alpha * load<f64>(x)
  let sum = load<f64>(a) * load<f64>(x)
  for (let i: usize = 8; i < height; i += 8) {
    addTo(y + i, factor * load<f64>(a + i))
    sum += load<f64>(a + i) * load<f64>(x + i)
  }
  addTo(y, alpha * sum)
}

/** The terms of four columns below their diagonal block, which starts at `a`. `height` is a multiple of 16 bytes. */
function addBelowBlock(height: usize, alpha: f64, a: usize, lda: usize, x: usize, y: usize): void {
  const x0 = f64x2.splat(alpha * load<f64>(x))
  const x1 = f64x2.splat(alpha * load<f64>(x, 8))
  const x2 = f64x2.splat(alpha * load<f64>(x, 16))
  const x3 = f64x2.splat(alpha * load<f64>(x, 24))
  const a1 = a + lda
  const a2 = a1 + lda
  const a3 = a2 + lda
  let sum0 = f64x2.splat(0)
  let sum1 = sum0
  let sum2 = sum0
  let sum3 = sum0
  for (let i: usize = 32; i < height; i += 16) {
    const pair = v128.load(x + i)
    let elements = v128.load(a + i)
    let total = addProduct<f64>(v128.load(y + i), elements, x0)
    sum0 = addProduct<f64>(sum0, elements, pair)
    elements = v128.load(a1 + i)
    total = addProduct<f64>(total, elements, x1)
    sum1 = addProduct<f64>(sum1, elements, pair)
    elements = v128.load(a2 + i)
    total = addProduct<f64>(total, elements, x2)
    sum2 = addProduct<f64>(sum2, elements, pair)
    elements = v128.load(a3 + i)
    sum3 = addProduct<f64>(sum3, elements, pair)
    v128.store(y + i, addProduct<f64>(total, elements, x3))
  }
  addTo(y, alpha * sumLanes(sum0))
  addTo(y + 8, alpha * sumLanes(sum1))
  addTo(y + 16, alpha * sumLanes(sum2))
  addTo(y + 24, alpha * sumLanes(sum3))
}

export function symv(n: usize, alpha: f64, a: usize, lda: usize, x: usize, y: usize): void {
  a = bytes<f64>(a)
  x = bytes<f64>(x)
  y = bytes<f64>(y)
  // The odd columns go first, one by one, so that all the rest come in fours.
  for (const grouped = n & ~3; n > 0; n--, a += bytes<f64>(lda + 1), x += 8, y += 8) {
    if ((n & 3) === 0) addBelowBlock(bytes<f64>(n), alpha, a, bytes<f64>(lda), x, y)
    addColumn(bytes<f64>(n > grouped ? n : ((n - 1) & 3) + 1), alpha, a, x, y)
  }
}
