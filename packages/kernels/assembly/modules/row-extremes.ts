// The module for the extremes of rows. src/row-extremes.ts documents its kernel.
import { bytes } from '../memory'

export function updateExtremes(
  m: usize,
  n: usize,
  sign: f64,
  a: usize,
  first: usize,
  best: usize,
  indices: usize,
): void {
  const signs = f64x2.splat(sign)
  for (let j: usize = 0; j < n; j++, a += m) {
    const column = f64x2.splat(<f64>(first + j))
    for (let i: usize = 0; i < bytes<f64>(m); i += 16) {
      const value = f64x2.mul(signs, v128.load(bytes<f64>(a) + i))
      const held = v128.load(bytes<f64>(best) + i)
      const keep = v128.or(f64x2.le(value, held), f64x2.ne(held, held))
      v128.store(bytes<f64>(best) + i, v128.bitselect(held, value, keep))
      v128.store(bytes<f64>(indices) + i, v128.bitselect(v128.load(bytes<f64>(indices) + i), column, keep))
    }
  }
}
