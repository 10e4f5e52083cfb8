// The product kernels in plain JavaScript. kernels.ts documents them.
import { heap } from './heap.js'
import type { ApplyKernels, ProductKernels } from './kernels.js'

/** y += alpha · A · x for any strides, four columns at a time so that y is loaded and stored less often. */
function addColumns(
  m: number,
  n: number,
  alpha: number,
  a: number,
  down: number,
  across: number,
  x: number,
  incx: number,
  y: number,
): void {
  const h = heap
  const end = y + m
  for (; n >= 4; n -= 4, a += 4 * across, x += 4 * incx) {
    const x0 = alpha * h[x]
    const x1 = alpha * h[x + incx]
    const x2 = alpha * h[x + 2 * incx]
    const x3 = alpha * h[x + 3 * incx]
    for (let to = y, at = a; to < end; to++, at += down) {
      h[to] = h[to] + h[at] * x0 + h[at + across] * x1 + h[at + 2 * across] * x2 + h[at + 3 * across] * x3
    }
  }
  for (; n > 0; n--, a += across, x += incx) {
    const factor = alpha * h[x]
    for (let to = y, at = a; to < end; to++, at += down) h[to] += h[at] * factor
  }
}

export const plainProductKernels: ProductKernels = {
  gemm(transposeA, transposeB, m, n, k, alpha, a, lda, b, ldb, c, ldc) {
    const down = transposeA ? lda : 1
    const across = transposeA ? 1 : lda
    for (let j = 0; j < n; j++, b += transposeB ? 1 : ldb) {
      addColumns(m, k, alpha, a, down, across, b, transposeB ? ldb : 1, c + j * ldc)
    }
  },
}

export const plainApplyKernels: ApplyKernels = {
  gemv(m, n, alpha, a, lda, x, incx, y) {
    addColumns(m, n, alpha, a, 1, lda, x, incx, y)
  },
}
