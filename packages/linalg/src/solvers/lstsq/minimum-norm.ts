// The shortest solution of a consistent system with fewer equations than unknowns. With the equations
// [R₁ R₂]ᵀ = Z·T factored by a second QR, it is Z·T⁻ᵀ·c: a complete orthogonal decomposition.

import { allocate, allocateZeros, type Workspace } from '@shapewise/kernels/internal'
import { factorQr } from '../../decompositions/qr/factor.js'
import { backSubstitute, type PackedQr } from '../../decompositions/qr/least-squares.js'
import { applyReflectors } from '../../primitives/block-reflector.js'

/**
 * The position of the n by `count` solution for the first `rank` rows of R and of C. R is that of A·D, where
 * `scales` holds D in the order of A, and the solution is shortest in the units of A itself.
 */
export function minimumNormSolution(
  w: Workspace,
  packed: PackedQr,
  scales: number,
  rank: number,
  count: number,
  c: number,
): number {
  const { heap } = w
  const { m, n, a, permutation } = packed
  const transposed = allocateZeros(w, n * rank)
  const tau = allocate(w, rank)
  const y = allocateZeros(w, n * count)
  for (let j = 0; j < n; j++) {
    const scale = heap[scales + permutation[j]]
    for (let i = Math.min(j, rank - 1); i >= 0; i--)
      heap[transposed + j + i * n] = heap[a + i + j * m] / scale
  }
  for (let j = 0; j < count; j++) heap.copyWithin(y + j * n, c + j * m, c + j * m + rank)
  factorQr(w, n, rank, transposed, n, tau)
  backSubstitute(w, { m: n, n: rank, a: transposed, tau, permutation }, count, y, true)
  applyReflectors(w, false, n, count, rank, transposed, n, tau, y, n)
  return y
}
