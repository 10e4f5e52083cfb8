// The product of a transposed matrix and a vector.
import type { AnyMat, MatData } from '@shapewise/dim'
import { denseKernels } from '../dense/factory.js'
import { copyOut } from '../memory/copy.js'
import { forEachStrip } from '../memory/strips.js'
import { allocate, allocateZeros, withWorkspace } from '../memory/workspace.js'

/**
 * out = Aᵀ · v, for sizes that the caller has checked. `out` may be `v`.
 *
 * @throws {@link TooLargeError}
 */
export function multiplyTransposedVector(
  operation: string,
  a: AnyMat,
  v: ArrayLike<number>,
  out: MatData,
): void {
  const { rows: m, cols: n } = a
  withWorkspace(operation, denseKernels, 0, (w) => {
    const x = allocate(w, m)
    const y = allocateZeros(w, n)
    w.heap.set(v, x)
    forEachStrip(w, a, (strip, j, count) => w.kernels.gemvT(m, count, 1, strip, m, x, y + j, 1))
    copyOut(w.heap, y, n, out)
  })
}
