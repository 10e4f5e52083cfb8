// Reflectors I - tau·v·vᵀ with v = (1, v1, v2), which chase the bulges of the QR iteration.
import { addProduct, bytes } from './memory'

export function reflectRows(count: usize, a: usize, lda: usize, tau: f64, v1: f64, v2: f64): void {
  const v = f64x2(v1, v2)
  for (a = bytes<f64>(a); count > 0; count--, a += bytes<f64>(lda)) {
    const first = load<f64>(a)
    const sum = tau * (first + v1 * load<f64>(a, 8) + v2 * load<f64>(a, 16))
    store<f64>(a, first - sum)
    v128.store(a, f64x2.sub(v128.load(a, 8), f64x2.mul(f64x2.splat(sum), v)), 8)
  }
}

export function reflectColumns(count: usize, a: usize, lda: usize, tau: f64, v1: f64, v2: f64): void {
  const factor = f64x2.splat(-tau)
  const second = f64x2.splat(v1)
  const third = f64x2.splat(v2)
  let x = bytes<f64>(a)
  let y = bytes<f64>(a + lda)
  let z = bytes<f64>(a + 2 * lda)
  for (const end = x + bytes<f64>(count & ~1); x < end; x += 16, y += 16, z += 16) {
    const xs = v128.load(x)
    const ys = v128.load(y)
    const zs = v128.load(z)
    const step = f64x2.mul(factor, addProduct<f64>(addProduct<f64>(xs, second, ys), third, zs))
    v128.store(x, f64x2.add(xs, step))
    v128.store(y, addProduct<f64>(ys, step, second))
    v128.store(z, addProduct<f64>(zs, step, third))
  }
  if (count & 1) {
    const sum = tau * (load<f64>(x) + v1 * load<f64>(y) + v2 * load<f64>(z))
    store<f64>(x, load<f64>(x) - sum)
    store<f64>(y, load<f64>(y) - sum * v1)
    store<f64>(z, load<f64>(z) - sum * v2)
  }
}
