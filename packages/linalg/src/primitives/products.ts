import { allocate, type Block, block, setProduct, type Workspace } from '@shapewise/kernels/internal'

/** A · B, in newly allocated room. */
export function productOf(w: Workspace, a: Block, b: Block): Block {
  const product = block(allocate(w, a.rows * b.cols), a.rows, b.cols)
  setProduct(w, 1, a, b, product)
  return product
}
