// Products of whole matrices in the workspace.
import { allocate, type Block, block, setProduct, type Workspace } from '@shapewise/kernels/internal'

/** A · B, in newly allocated room. */
export function productOf(w: Workspace, a: Block, b: Block): Block {
  const product = block(allocate(w, a.rows * b.cols), a.rows, b.cols)
  setProduct(w, 1, a, b, product)
  return product
}

/** X = left · X · right, where both factors are square. */
export function changeBasis(w: Workspace, left: Block, x: Block, right: Block): void {
  const half = productOf(w, left, x)
  setProduct(w, 1, half, right, x)
  w.top = half.at
}
