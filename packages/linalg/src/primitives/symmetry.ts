import type { AnyMat } from '@shapewise/dim'
import type { Workspace } from '@shapewise/kernels/internal'
import { isFloat32 } from '../core/storage.js'
import { NotSymmetricError } from '../errors.js'

/**
 * Checks the copy of `matrix` at `a`. Mirror elements may differ by the rounding of the largest element, and
 * in the last third of the digits of their diagonal elements: iterated updates of a covariance drift so.
 *
 * @throws {@link NotSymmetricError}
 */
export function checkSymmetric(w: Workspace, { rows: n, data }: AnyMat, a: number): void {
  const { heap } = w
  const epsilon = isFloat32(data) ? 2 ** -23 : Number.EPSILON
  const rounding = 32 * epsilon * w.kernels.maxAbs(n * n, a)
  const drift = epsilon ** (2 / 3)
  const diagonalRoot = (i: number): number => Math.sqrt(Math.abs(heap[a + i + i * n]))
  // Bands of eight rows, so that the reads along a row use whole cache lines.
  for (let band = 0; band < n; band += 8) {
    for (let i = band + 1; i < n; i++) {
      for (let j = band, end = Math.min(band + 8, i); j < end; j++) {
        const difference = heap[a + i + j * n] - heap[a + j + i * n]
        const gap = Math.abs(difference)
        if (gap > rounding && gap > drift * diagonalRoot(i) * diagonalRoot(j)) {
          throw new NotSymmetricError(w.operation, i, j, difference)
        }
      }
    }
  }
}
