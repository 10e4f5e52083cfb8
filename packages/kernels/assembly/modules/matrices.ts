// Products of packed 4x4 matrices, in 32 bits. src/graphics/matrices.ts documents these kernels.
import { addProduct } from '../memory'

/** B = A · B */
function multiply(a: usize, b: usize): void {
  const a0 = v128.load(a)
  const a1 = v128.load(a, 16)
  const a2 = v128.load(a, 32)
  const a3 = v128.load(a, 48)
  for (const end = b + 64; b < end; b += 16) {
    let column = f32x4.mul(a0, v128.load32_splat(b))
    column = addProduct<f32>(column, a1, v128.load32_splat(b, 4))
    column = addProduct<f32>(column, a2, v128.load32_splat(b, 8))
    v128.store(b, addProduct<f32>(column, a3, v128.load32_splat(b, 12)))
  }
}

export function multiplyEach(count: usize, a: usize, b: usize): void {
  for (const end = b + 64 * count; b < end; a += 64, b += 64) multiply(a, b)
}

export function multiplyDown(count: usize, matrices: usize, parents: usize, order: usize): void {
  for (let k: usize = 0; k < count; k++) {
    const node = order === 0 ? k : load<usize>(order + 4 * k)
    const parent = load<i32>(parents + 4 * node)
    if (parent >= 0) multiply(matrices + 64 * parent, matrices + 64 * node)
  }
}
