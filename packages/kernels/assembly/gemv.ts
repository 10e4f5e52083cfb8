// The product of a matrix and a vector.
import { addProduct, bytes } from './memory'
import { axpy } from './vector'

/** y += alpha · A · x for four columns and a multiple of four rows. Positions and strides are in bytes. */
function addFourColumns(
  rows: usize,
  alpha: f64,
  a: usize,
  lda: usize,
  x: usize,
  incx: usize,
  y: usize,
): void {
  const x0 = f64x2.splat(alpha * load<f64>(x))
  const x1 = f64x2.splat(alpha * load<f64>(x + incx))
  const x2 = f64x2.splat(alpha * load<f64>(x + 2 * incx))
  const x3 = f64x2.splat(alpha * load<f64>(x + 3 * incx))
  // Eight rows a turn, because the engine works out five addresses on each.
  for (const end = y + bytes<f64>(rows); y < end; y += 64, a += 64) {
    const a1 = a + lda
    const a2 = a1 + lda
    const a3 = a2 + lda
    let sum = addProduct<f64>(v128.load(y), v128.load(a), x0)
    sum = addProduct<f64>(sum, v128.load(a1), x1)
    sum = addProduct<f64>(sum, v128.load(a2), x2)
    v128.store(y, addProduct<f64>(sum, v128.load(a3), x3))
    sum = addProduct<f64>(v128.load(y, 16), v128.load(a, 16), x0)
    sum = addProduct<f64>(sum, v128.load(a1, 16), x1)
    sum = addProduct<f64>(sum, v128.load(a2, 16), x2)
    v128.store(y, addProduct<f64>(sum, v128.load(a3, 16), x3), 16)
    if (y + 32 === end) break

    sum = addProduct<f64>(v128.load(y, 32), v128.load(a, 32), x0)
    sum = addProduct<f64>(sum, v128.load(a1, 32), x1)
    sum = addProduct<f64>(sum, v128.load(a2, 32), x2)
    v128.store(y, addProduct<f64>(sum, v128.load(a3, 32), x3), 32)
    sum = addProduct<f64>(v128.load(y, 48), v128.load(a, 48), x0)
    sum = addProduct<f64>(sum, v128.load(a1, 48), x1)
    sum = addProduct<f64>(sum, v128.load(a2, 48), x2)
    v128.store(y, addProduct<f64>(sum, v128.load(a3, 48), x3), 48)
  }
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
  const rows = m & ~3
  const cols = n & ~3
  for (let j: usize = 0; j < cols; j += 4) {
    addFourColumns(
      rows,
      alpha,
      bytes<f64>(a + j * lda),
      bytes<f64>(lda),
      bytes<f64>(x + j * incx),
      bytes<f64>(incx),
      bytes<f64>(y),
    )
  }
  for (let j: usize = rows < m ? 0 : cols; j < n; j++) {
    const done = j < cols ? rows : 0
    axpy(m - done, alpha * load<f64>(bytes<f64>(x + j * incx)), a + done + j * lda, y + done)
  }
}
