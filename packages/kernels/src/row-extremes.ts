// The extreme of each row. In a short row a new extreme is common and a branch on it is often guessed wrongly, so
// this is several times quicker with SIMD masks than in JavaScript.
import type { AnyMat } from '@shapewise/dim'
import type { Arena } from './memory/arena.js'
import { startModule } from './memory/binding.js'
import { forEachStrip } from './memory/strips.js'
import { allocate, allocateZeros, withWorkspace } from './memory/workspace.js'
import { ROW_EXTREMES_MODULE } from './modules/row-extremes.generated.js'

interface ExtremeKernels {
  /**
   * Raises each row's `best` to the largest of sign · A, where A is m by n, and notes its column, counted from
   * `first`, in `indices`. A NaN is never replaced. For an odd m, one more element of each may be written.
   */
  updateExtremes(
    m: number,
    n: number,
    sign: number,
    a: number,
    first: number,
    best: number,
    indices: number,
  ): void
}

function extremeKernels(arena: Arena): ExtremeKernels {
  const { f64 } = arena
  return (
    startModule(arena, ROW_EXTREMES_MODULE) ?? {
      updateExtremes(m, n, sign, a, first, best, indices) {
        for (let j = 0; j < n; j++) {
          for (let i = 0; i < m; i++) {
            const value = sign * f64[a++]
            if (value <= f64[best + i] || Number.isNaN(f64[best + i])) continue
            f64[best + i] = value
            f64[indices + i] = first + j
          }
        }
      },
    }
  )
}

/**
 * Writes to `out` the column of each row's first largest element, or smallest if `sign` is -1, or of its first NaN.
 *
 * @throws {@link TooLargeError}
 */
export function locateRowExtremes(operation: string, a: AnyMat, sign: number, out: number[]): void {
  const { rows } = a
  withWorkspace(operation, extremeKernels, 0, (w) => {
    const best = allocate(w, rows + 1)
    const indices = allocateZeros(w, rows + 1)
    const { heap, kernels } = w
    heap.fill(Number.NEGATIVE_INFINITY, best, indices)
    forEachStrip(w, a, (strip, first, count) =>
      kernels.updateExtremes(rows, count, sign, strip, first, best, indices),
    )
    for (let i = 0; i < rows; i++) out[i] = heap[indices + i]
  })
}
