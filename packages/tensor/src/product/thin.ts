// Products that are too thin or too small to repay the packing of the general kernel. They run on SIMD alone: each
// function returns false where that is missing, and the general kernel takes over.
import type { Floats } from '@shapewise/dim'
import { allocate, allocateZeros, withWorkspace } from '@shapewise/kernels/internal'
import { BLOCK, ROOM, transfer } from '../core/kernel.js'
import { thin } from '../core/modules.js'

/**
 * The product of a vector and a matrix whose rows have `length` elements. With `'dots'` each row meets the vector,
 * and with `'combine'` the rows are added up, each times its element of the vector.
 */
export function multiplyByVector(
  operation: string,
  how: 'dots' | 'combine',
  matrix: Floats,
  length: number,
  vector: Floats,
  out: Floats,
): boolean {
  return withWorkspace(operation, thin, 0, (w) => {
    const kernel = w.kernels[how]
    if (!kernel) return false
    const size = out.BYTES_PER_ELEMENT
    const type = size === 4 ? 'f32' : 'f64'
    const view = w.arena[type]
    const mostRows = 2 * Math.ceil(BLOCK / 2 / length)
    const block = allocate(w, mostRows * length + ROOM, type)
    const x = allocate(w, vector.length, type)
    const y = allocateZeros(w, out.length + ROOM, type)
    view.set(vector, x)
    for (let row = 0, all = matrix.length / length; row < all; row += mostRows) {
      const rows = Math.min(mostRows, all - row)
      transfer(matrix, row * length, rows * length, view, block)
      if (how === 'dots') kernel(size, rows, length, block, x, y + row)
      else kernel(size, rows, length, block, x + row, y)
    }
    transfer(view, y, out.length, out, 0)
    return true
  })
}

/** The products of m by k matrices with k by n ones. Each operand has one matrix for each product, or one for all. */
export function multiplyTiny(
  operation: string,
  a: Floats,
  b: Floats,
  m: number,
  k: number,
  n: number,
  out: Floats,
): boolean {
  return withWorkspace(operation, thin, 0, (w) => {
    const { tiny } = w.kernels
    if (!tiny) return false
    const size = out.BYTES_PER_ELEMENT
    const type = size === 4 ? 'f32' : 'f64'
    const view = w.arena[type]
    const most = Math.ceil(BLOCK / (m * k + k * n + m * n))
    const [left, right, result] = [m * k, k * n, m * n].map((length) =>
      allocate(w, most * length + ROOM, type),
    )
    const gapA = a.length === m * k ? 0 : m * k
    const gapB = b.length === k * n ? 0 : k * n
    for (let first = 0, all = out.length / (m * n); first < all; first += most) {
      const count = Math.min(most, all - first)
      transfer(a, first * gapA, count * gapA || a.length, view, left)
      transfer(b, first * gapB, count * gapB || b.length, view, right)
      tiny(size, count, m, k, n, left, gapA, right, gapB, result)
      transfer(view, result, count * m * n, out, first * m * n)
    }
    return true
  })
}
