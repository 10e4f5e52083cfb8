// A product of which only the lower triangle is wanted, as where the result is symmetric.
import { type Block, part } from '../memory/block.js'
import type { Workspace } from '../memory/workspace.js'
import { addProduct } from './gemm.js'

/** A triangle of up to this side is worked out as a square. */
const SQUARE_SIDE = 64

/** C += alpha · A · B on and below the diagonal of a C that is not wide. Elements just above the diagonal change too. */
export function addLowerProduct(w: Workspace<unknown>, alpha: number, a: Block, b: Block, c: Block): void {
  if (c.cols <= SQUARE_SIDE) {
    addProduct(w, alpha, a, b, c)
    return
  }
  const add = (product: typeof addProduct, i: number, j: number, rows: number, cols: number): void =>
    product(w, alpha, part(a, i, 0, rows, a.cols), part(b, 0, j, b.rows, cols), part(c, i, j, rows, cols))
  // Halving leaves most of the work to a few large rectangles, which pack and share out best.
  const left = 8 * Math.round(c.cols / 16)
  add(addLowerProduct, 0, 0, left, left)
  add(addProduct, left, 0, c.rows - left, left)
  add(addLowerProduct, left, left, c.rows - left, c.cols - left)
}
