import { block, setProduct, type Workspace } from '@shapewise/kernels/internal'

/** C = A · B for n by n matrices in the heap. C is apart from both, and its position is returned. */
export function multiplySquare(w: Workspace, n: number, a: number, b: number, c: number): number {
  setProduct(w, 1, block(a, n, n), block(b, n, n), block(c, n, n))
  return c
}
