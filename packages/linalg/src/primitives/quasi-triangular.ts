// The T of a real Schur form: upper triangular, but for a block [[a, b], [c, a]] on its diagonal for each pair
// of eigenvalues a ± i·√(-b·c).
import type { Block, Workspace } from '@shapewise/kernels/internal'
import { type Complex, complex } from './complex.js'

/** A size near half of T's at which it can be cut without cutting a block, or 0 where T is one block. */
export function splitBetweenBlocks({ heap }: Workspace, { at, rows, stride }: Block): number {
  const half = rows >> 1
  return half === 0 || heap[at + half + (half - 1) * stride] === 0 ? half : (half + 1) % rows
}

/**
 * Writes f of each diagonal block of T to the same place in the n by n matrix at `to`, which may be T. `f`
 * gets a real eigenvalue, or the one of a pair that lies above the real axis.
 */
export function mapDiagonalBlocks(
  { heap }: Workspace,
  n: number,
  t: number,
  to: number,
  f: (eigenvalue: Complex) => Complex,
): void {
  for (let at = 0; at < n * n; at += n + 1) {
    const below = at + 1 < n * n ? heap[t + at + 1] : 0
    const above = below === 0 ? 0 : heap[t + at + n]
    const im = Math.sqrt(Math.abs(above)) * Math.sqrt(Math.abs(below))
    const value = f(complex(heap[t + at], im))
    heap[to + at] = value.re
    if (below === 0) continue
    heap[to + at + 1] = value.im * (below / im)
    heap[to + at + n] = value.im * (above / im)
    at += n + 1
    heap[to + at] = value.re
  }
}
