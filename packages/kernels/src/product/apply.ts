// The product of a matrix and a vector.
import type { AnyMat, MatData } from '@shapewise/dim'
import type { Arena } from '../memory/arena.js'
import { startModule } from '../memory/binding.js'
import { copyOut } from '../memory/copy.js'
import { forEachStrip } from '../memory/strips.js'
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

/**
 * out = A · v, for sizes that the caller has checked. `out` may be `v`.
 *
 * @throws {@link TooLargeError}
 */
export function multiplyVector(operation: string, a: AnyMat, v: ArrayLike<number>, out: MatData): void {
  const { rows: m, cols: n } = a
  withWorkspace(operation, applyKernels, 0, (w) => {
    const y = allocateZeros(w, m)
    const x = allocate(w, n)
    w.heap.set(v, x)
    forEachStrip(w, a, (strip, j, count) => w.kernels.gemv(m, count, 1, strip, m, x + j, 1, y))
    copyOut(w.heap, y, m, out)
  })
}
