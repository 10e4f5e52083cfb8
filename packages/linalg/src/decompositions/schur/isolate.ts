// Parlett and Reinsch's permutation. A row or column that is zero off the diagonal shows an eigenvalue outright.
// Moving those to the ends keeps them exact, where an iteration would blur the repeated ones.
import type { Workspace } from '@shapewise/kernels/internal'

export interface Isolation {
  /** Only rows and columns from `low` to `high` are left to work on: the rest is upper triangular. */
  readonly low: number
  readonly high: number
  /** The exchanges of rows and columns, in the order in which they were made. */
  readonly swaps: readonly (readonly [number, number])[]
}

export function isolateEigenvalues({ heap, kernels }: Workspace, n: number, a: number): Isolation {
  const swaps: [number, number][] = []
  let low = 0
  let high = n - 1

  /** Finds a bare row or column, as the strides have it, and moves it to `end`. */
  function isolateOne(end: number, across: number, along: number): boolean {
    for (let step = 0; step <= high - low; step++) {
      const i = end === high ? high - step : low + step
      let j = low
      while (j <= high && (j === i || heap[a + i * across + j * along] === 0)) j++
      if (j <= high) continue
      kernels.swap(n, a + i * n, 1, a + end * n, 1)
      kernels.swap(n, a + i, n, a + end, n)
      swaps.push([i, end])
      return true
    }
    return false
  }

  while (isolateOne(high, 1, n)) high--
  while (isolateOne(low, n, 1)) low++
  return { low, high, swaps }
}

/** Puts the rows of an n by n matrix of vectors back in the order of the original matrix. */
export function restoreRows({ kernels }: Workspace, n: number, z: number, { swaps }: Isolation): void {
  for (const [i, j] of [...swaps].reverse()) kernels.swap(n, z + i, n, z + j, n)
}
