import {
  addProduct,
  allocate,
  type Block,
  block,
  part,
  setProduct,
  type Workspace,
} from '@shapewise/kernels/internal'
import { splitPoint } from './substitute.js'

/** A · B, in newly allocated room. */
export function productOf(w: Workspace, a: Block, b: Block): Block {
  const product = block(allocate(w, a.rows * b.cols), a.rows, b.cols)
  setProduct(w, 1, a, b, product)
  return product
}

/** A triangle of up to this side is updated as a square. */
const SQUARE_SIDE = 64

/** C -= A · B on and below the diagonal of a C that is not wide. Elements just above the diagonal change too. */
export function subtractLower(w: Workspace, a: Block, b: Block, c: Block): void {
  const subtract = (i: number, j: number, rows: number, cols: number): void =>
    addProduct(w, -1, part(a, i, 0, rows, a.cols), part(b, 0, j, b.rows, cols), part(c, i, j, rows, cols))
  // Halving leaves most of the work to a few large rectangles, which pack and share out best.
  const subtractTriangle = (at: number, side: number): void => {
    if (side <= SQUARE_SIDE) {
      subtract(at, at, side, side)
      return
    }
    const half = splitPoint(side)
    subtractTriangle(at, half)
    subtract(at + half, at, side - half, half)
    subtractTriangle(at + half, side - half)
  }
  if (c.cols <= SQUARE_SIDE) addProduct(w, -1, a, b, c)
  else {
    subtractTriangle(0, c.cols)
    if (c.rows > c.cols) subtract(c.cols, 0, c.rows - c.cols, c.cols)
  }
}
