// The entry of the small module that `mat.mul` and `mat.apply` need. src/kernels/kernels.ts documents each kernel.
import { addMatrixProduct } from './gemm'
import { addProduct, bytes } from './memory'

export function gemm(
  transposeA: bool,
  transposeB: bool,
  m: usize,
  n: usize,
  k: usize,
  alpha: f64,
  a: usize,
  lda: usize,
  b: usize,
  ldb: usize,
  c: usize,
  ldc: usize,
): void {
  addMatrixProduct<f64>(transposeA, transposeB, m, n, k, alpha, a, lda, b, ldb, c, ldc)
}

export function gemm32(m: usize, n: usize, k: usize, a: usize, b: usize, c: usize): void {
  addMatrixProduct<f32>(false, false, m, n, k, 1, a, m, b, k, c, m)
}

export function gemv(
  m: usize,
  n: usize,
  alpha: f64,
  a: usize,
  lda: usize,
  x: usize,
  incx: usize,
  y: usize,
): void {
  const paired = bytes<f64>(m & ~1)
  const across = bytes<f64>(lda)
  const step = bytes<f64>(incx)
  a = bytes<f64>(a)
  x = bytes<f64>(x)
  y = bytes<f64>(y)
  for (; n >= 4; n -= 4, a += 4 * across, x += 4 * step) {
    const x0 = f64x2.splat(alpha * load<f64>(x))
    const x1 = f64x2.splat(alpha * load<f64>(x + step))
    const x2 = f64x2.splat(alpha * load<f64>(x + 2 * step))
    const x3 = f64x2.splat(alpha * load<f64>(x + 3 * step))
    const a1 = a + across
    const a2 = a1 + across
    const a3 = a2 + across
    for (let i: usize = 0; i < bytes<f64>(m); i += 16) {
      let sum = addProduct<f64>(v128.load(y + i), v128.load(a + i), x0)
      sum = addProduct<f64>(sum, v128.load(a1 + i), x1)
      sum = addProduct<f64>(sum, v128.load(a2 + i), x2)
      sum = addProduct<f64>(sum, v128.load(a3 + i), x3)
      if (i < paired) v128.store(y + i, sum)
      else v128.store64_lane(y + i, sum, 0)
    }
  }
  for (; n > 0; n--, a += across, x += step) {
    const factor = f64x2.splat(alpha * load<f64>(x))
    for (let i: usize = 0; i < bytes<f64>(m); i += 16) {
      const sum = addProduct<f64>(v128.load(y + i), v128.load(a + i), factor)
      if (i < paired) v128.store(y + i, sum)
      else v128.store64_lane(y + i, sum, 0)
    }
  }
}
