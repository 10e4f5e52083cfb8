// Balancing, B = D⁻¹·A·D, brings each row and its column to about the same length. B has the eigenvalues of A
// and may have a far smaller norm, and the errors of the QR iteration are relative to the norm. The lengths
// include the diagonal, as James, Langou and Lowery advise, which leaves alone what has little to gain.

import { allocate, type Workspace } from '@shapewise/kernels/internal'
import { norm2 } from '../../primitives/norm.js'
import type { Isolation } from '../schur/isolate.js'

const MAX_PASSES = 100
/** With elements up to 1e100, factors within this bound and its inverse cannot overflow one. */
const MAX_FACTOR = 2 ** 500

/** Returns the diagonal of D, which holds powers of two so that nothing is rounded. */
export function balance(w: Workspace, n: number, a: number, { low, high }: Isolation): number[] {
  const { heap, kernels } = w
  const factors = new Array<number>(n).fill(1)
  const size = high - low + 1
  const row = allocate(w, n)
  for (let pass = 0, changed = true; changed && pass < MAX_PASSES; pass++) {
    changed = false
    for (let i = low; i <= high; i++) {
      kernels.copy(n, a + i, n, row, 1)
      const r = norm2(w, size, row + low)
      const c = norm2(w, size, a + low + i * n)
      const ideal = factors[i] * 2 ** Math.round((Math.log2(r) - Math.log2(c)) / 2)
      const f = Math.min(Math.max(ideal, 1 / MAX_FACTOR), MAX_FACTOR) / factors[i]
      if (!(c > 0 && r > 0 && c * f + r / f < 0.95 * (c + r))) continue
      const diagonal = heap[row + i]
      kernels.scal(n, 1 / f, row)
      kernels.copy(n, row, 1, a + i, n)
      kernels.scal(n, f, a + i * n)
      heap[a + i + i * n] = diagonal
      factors[i] *= f
      changed = true
    }
  }
  w.top = row
  return factors
}
