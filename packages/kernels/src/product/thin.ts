// The product of a large matrix and a few columns, for which packing the matrix would take longer than the arithmetic.
import type { Block } from '../memory/block.js'
import { THIN_STRIP } from '../memory/scratch.js'
import type { Workspace } from '../memory/workspace.js'
import { setProduct } from './gemm.js'

const MAX_COLUMNS = 3

/** Y = A·X in 64 bits, where X is not transposed. With more than a few columns it is {@link setProduct}. */
export function setThinProduct(w: Workspace, a: Block, x: Block, y: Block): void {
  if (x.cols > MAX_COLUMNS) {
    setProduct(w, 1, a, x, y)
    return
  }
  for (let k = 0; k < y.cols; k++) w.heap.fill(0, y.at + k * y.stride, y.at + k * y.stride + y.rows)
  if (w.backend?.addThinProduct?.(w, a, x, y)) return
  const [height, width] = a.transposed ? [a.cols, a.rows] : [a.rows, a.cols]
  // Each strip of A serves every column while it is in the cache.
  for (let j = 0; j < width; j += THIN_STRIP) {
    const count = Math.min(THIN_STRIP, width - j)
    const strip = a.at + j * a.stride
    for (let k = 0; k < x.cols; k++) {
      const from = x.at + k * x.stride
      const to = y.at + k * y.stride
      if (a.transposed) w.kernels.gemvT(height, count, 1, strip, a.stride, from, to + j, 1)
      else w.kernels.gemv(height, count, 1, strip, a.stride, from + j, 1, to)
    }
  }
}
