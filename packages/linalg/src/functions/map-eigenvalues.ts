import { block, transposed, type Workspace } from '@shapewise/kernels/internal'
import { factorSymmetric } from '../decompositions/eigh/factor.js'
import { productOf } from '../primitives/products.js'
import { copyOf } from '../primitives/transfer.js'

/** The position of f(A), exactly symmetric, for the symmetric matrix at `a`, which is overwritten. */
export function mapEigenvalues(
  w: Workspace,
  n: number,
  a: number,
  f: (eigenvalue: number) => number,
): number {
  const values = factorSymmetric(w, n, a, true)
  const scaled = copyOf(w, n * n, a)
  for (let j = 0; j < n; j++) w.kernels.scal(n, f(w.heap[values + j]), scaled + j * n)
  const { at } = productOf(w, block(scaled, n, n), transposed(block(a, n, n)))
  w.kernels.symmetrize(n, at)
  return at
}
