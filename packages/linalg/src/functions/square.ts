import type { Workspace } from '../primitives/workspace.js'

/** C = A · B for n by n matrices in the heap. C is apart from both, and its position is returned. */
export function multiplySquare(w: Workspace, n: number, a: number, b: number, c: number): number {
  w.heap.fill(0, c, c + n * n)
  w.kernels.gemm(false, false, n, n, n, 1, a, n, b, n, c, n)
  return c
}
