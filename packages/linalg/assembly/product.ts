// The entry of the module that `mat.mul` needs. src/kernels/kernels.ts documents each kernel.
import { multiplyBlocks } from './gemm'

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
  multiplyBlocks(8, true, transposeA, transposeB, m, n, k, alpha, a, lda, b, ldb, c, ldc)
}

export function multiply(size: usize, m: usize, n: usize, k: usize, a: usize, b: usize, c: usize): void {
  multiplyBlocks(size, false, false, false, m, n, k, 1, a, m, b, k, c, m)
}
