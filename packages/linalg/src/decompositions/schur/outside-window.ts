// The multishift iteration works in small windows on the diagonal, and gathers what it did there in one orthogonal
// matrix. That reaches the rest of H, and the Schur vectors, as matrix products.
import {
  allocate,
  type Block,
  block,
  part,
  setProduct,
  transposed,
  type Workspace,
} from '@shapewise/kernels/internal'
import type { HessenbergMatrix } from './hessenberg-matrix.js'

/** The rows or columns that are multiplied at a time, so that the product is still in the cache to be copied back. */
const CHUNK = 256

function replaceByProduct(w: Workspace, a: Block, b: Block, target: Block): void {
  const { rows, cols, at, stride } = target
  const product = allocate(w, rows * cols)
  setProduct(w, 1, a, b, block(product, rows, cols))
  for (let j = 0; j < cols; j++)
    w.heap.copyWithin(at + j * stride, product + j * rows, product + (j + 1) * rows)
  w.top = product
}

function multiplyOnRight(w: Workspace, a: Block, u: Block): void {
  for (let i = 0; i < a.rows; i += CHUNK) {
    const rows = part(a, i, 0, Math.min(CHUNK, a.rows - i), a.cols)
    replaceByProduct(w, rows, u, rows)
  }
}

/** Applies U to all but the window at (k, k). Without `z`, it goes no further than the block that is being worked on. */
export function transformOutsideWindow(h: HessenbergMatrix, z: Block | undefined, k: number, u: Block): void {
  const { w, ldh } = h
  const size = u.rows
  const [top, end] = z ? [0, h.n] : [h.low, h.high + 1]
  for (let j = k + size; j < end; j += CHUNK) {
    const columns = block(h.at(k, j), size, Math.min(CHUNK, end - j), ldh)
    replaceByProduct(w, transposed(u), columns, columns)
  }
  multiplyOnRight(w, block(h.at(top, k), k - top, size, ldh), u)
  if (z) multiplyOnRight(w, part(z, 0, k, z.rows, size), u)
}
