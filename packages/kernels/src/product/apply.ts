// The product of a matrix and a vector.
import type { AnyMat, MatData } from '@shapewise/dim'
import type { Arena } from '../memory/arena.js'
import { startModule } from '../memory/binding.js'
import { copyOut } from '../memory/copy.js'
import { allocate, allocateZeros, withWorkspace } from '../memory/workspace.js'
import { APPLY_MODULE } from '../modules/apply.generated.js'
import { addColumns } from './plain.js'

export interface ApplyKernels {
  /** y += alpha · A · x, where A is m by n. */
  gemv(m: number, n: number, alpha: number, a: number, lda: number, x: number, incx: number, y: number): void
}

export function applyKernels(arena: Arena): ApplyKernels {
  const { f64 } = arena
  return (
    startModule(arena, APPLY_MODULE) ?? {
      gemv: (m, n, alpha, a, lda, x, incx, y) => addColumns(f64, m, n, alpha, a, 1, lda, x, incx, f64, y),
    }
  )
}

/** The elements of A that pass through the workspace at a time: few enough to be used while still in L2. */
const CHUNK = 16384

/**
 * out = A · v, for sizes that the caller has checked. `out` may be `v`.
 *
 * @throws {@link TooLargeError}
 */
export function multiplyVector(operation: string, a: AnyMat, v: ArrayLike<number>, out: MatData): void {
  const { rows: m, cols: n, data } = a
  const width = Array.isArray(data) ? n : Math.min(n, 4 * Math.ceil(CHUNK / 4 / m))
  withWorkspace(operation, applyKernels, 0, (w) => {
    const columns = allocate(w, m * width)
    const y = allocateZeros(w, m)
    const x = allocate(w, n)
    w.heap.set(v, x)
    for (let j = 0; j < n; j += width) {
      w.heap.set(width < n ? (data as Float64Array).subarray(j * m, (j + width) * m) : data, columns)
      w.kernels.gemv(m, Math.min(width, n - j), 1, columns, m, x + j, 1, y)
    }
    copyOut(w.heap, y, m, out)
  })
}
