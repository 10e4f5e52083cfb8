// The product of a transposed matrix and a vector.
import type { AnyMat, MatData } from '@shapewise/dim'
import { denseKernels } from '../dense/factory.js'
import { copyOut } from '../memory/copy.js'
import { allocate, allocateZeros, withWorkspace } from '../memory/workspace.js'

/** The elements of A that pass through the workspace at a time: few enough to be used while still in L2. */
const CHUNK = 16384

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
  const { rows: m, cols: n, data } = a
  const width = Array.isArray(data) ? n : Math.min(n, Math.ceil(CHUNK / m))
  withWorkspace(operation, denseKernels, 0, (w) => {
    const columns = allocate(w, m * width)
    const x = allocate(w, m)
    const y = allocateZeros(w, n)
    w.heap.set(v, x)
    for (let j = 0; j < n; j += width) {
      w.heap.set(width < n ? (data as Float64Array).subarray(j * m, (j + width) * m) : data, columns)
      w.kernels.gemvT(m, Math.min(width, n - j), 1, columns, m, x, y + j, 1)
    }
    copyOut(w.heap, y, n, out)
  })
}
