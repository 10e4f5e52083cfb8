// The entry of the module that `mat.apply` needs. src/kernels/kernels.ts documents its kernel.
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
  const a1 = a + lda
  const a2 = a1 + lda
  const a3 = a2 + lda
  for (let i: usize = 0; i < bytes<f64>(rows); i += 32) {
    let top = addProduct<f64>(v128.load(y + i), v128.load(a + i), x0)
    top = addProduct<f64>(top, v128.load(a1 + i), x1)
    top = addProduct<f64>(top, v128.load(a2 + i), x2)
    v128.store(y + i, addProduct<f64>(top, v128.load(a3 + i), x3))
    let bottom = addProduct<f64>(v128.load(y + i, 16), v128.load(a + i, 16), x0)
    bottom = addProduct<f64>(bottom, v128.load(a1 + i, 16), x1)
    bottom = addProduct<f64>(bottom, v128.load(a2 + i, 16), x2)
    v128.store(y + i, addProduct<f64>(bottom, v128.load(a3 + i, 16), x3), 16)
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
