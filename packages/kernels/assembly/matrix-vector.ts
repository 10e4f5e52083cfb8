// Kernels that pass over a matrix once.
import { addProduct, bytes, sumLanes } from './memory'
import { axpy, dot } from './vector'

function addTo(y: usize, term: f64): void {
  store<f64>(bytes<f64>(y), load<f64>(bytes<f64>(y)) + term)
}

export function gemvT(
  m: usize,
  n: usize,
  alpha: f64,
  a: usize,
  lda: usize,
  x: usize,
  y: usize,
  incy: usize,
): void {
  const paired = bytes<f64>(m & ~1)
  const from = bytes<f64>(x)
  for (; n >= 4; n -= 4, a += 4 * lda, y += 4 * incy) {
    const a0 = bytes<f64>(a)
    const a1 = bytes<f64>(a + lda)
    const a2 = bytes<f64>(a + 2 * lda)
    const a3 = bytes<f64>(a + 3 * lda)
    let sum0 = f64x2.splat(0)
    let sum1 = sum0
    let sum2 = sum0
    let sum3 = sum0
    if (m & 1) {
      const last = v128.load64_zero(from + paired)
      sum0 = f64x2.mul(last, v128.load64_zero(a0 + paired))
      sum1 = f64x2.mul(last, v128.load64_zero(a1 + paired))
      sum2 = f64x2.mul(last, v128.load64_zero(a2 + paired))
      sum3 = f64x2.mul(last, v128.load64_zero(a3 + paired))
    }
    for (let i: usize = 0; i < paired; i += 16) {
      const pair = v128.load(from + i)
      sum0 = addProduct<f64>(sum0, pair, v128.load(a0 + i))
      sum1 = addProduct<f64>(sum1, pair, v128.load(a1 + i))
      sum2 = addProduct<f64>(sum2, pair, v128.load(a2 + i))
      sum3 = addProduct<f64>(sum3, pair, v128.load(a3 + i))
    }
    addTo(y, alpha * sumLanes(sum0))
    addTo(y + incy, alpha * sumLanes(sum1))
    addTo(y + 2 * incy, alpha * sumLanes(sum2))
    addTo(y + 3 * incy, alpha * sumLanes(sum3))
  }
  for (; n > 0; n--, a += lda, y += incy) addTo(y, alpha * dot(m, a, x))
}

export function ger(
  m: usize,
  n: usize,
  alpha: f64,
  x: usize,
  y: usize,
  incy: usize,
  a: usize,
  lda: usize,
): void {
  for (; n > 0; n--, a += lda, y += incy) axpy(m, alpha * load<f64>(bytes<f64>(y)), x, a)
}
