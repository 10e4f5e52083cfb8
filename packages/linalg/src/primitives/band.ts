// What the QR iterations on a bidiagonal and on a symmetric tridiagonal matrix have in common. Both hold the
// diagonal in d, and in e[i] the element that joins d[i] to d[i + 1].

import { allocate, type Workspace, withinLimit } from '@shapewise/kernels/internal'
import { NotConvergedError } from '../errors.js'
import { NEGLIGIBLE } from './range.js'

/** The positions of d and e, each with room for n elements. */
export interface Band {
  readonly n: number
  readonly d: number
  readonly e: number
}

export function copyOfBand(w: Workspace, { n, d, e }: Band): Band {
  const copy = { n, d: allocate(w, n), e: allocate(w, n) }
  w.kernels.copy(n, d, 1, copy.d, 1)
  w.kernels.copy(n, e, 1, copy.e, 1)
  return copy
}

/** The size from which divide and conquer finds the vectors more quickly than the QR iteration. */
const DIVIDE_SIZE = 224

/** Whether to find the vectors by divide and conquer, which takes some more `matrices` where the iteration takes none. */
export function shouldDivide(w: Workspace, { n }: Band, matrices: number): boolean {
  return n >= DIVIDE_SIZE && withinLimit(w, matrices * n * (n + 2))
}

/** Two or three sweeps a value are usual. */
const MAX_SWEEPS_PER_VALUE = 40

/**
 * Calls `sweep` on blocks with no zero in e until all of e is zero. A sweep runs from the larger end of its
 * block to the smaller, in steps of 1 or -1, since the other way would drown a graded matrix's small values.
 *
 * @throws {@link NotConvergedError}
 */
export function sweepUntilDiagonal(
  { heap, kernels, operation }: Workspace,
  { n, d, e }: Band,
  sweep: (first: number, last: number, step: number) => void,
): void {
  if (n < 2) return
  const floor = NEGLIGIBLE * Math.max(kernels.maxAbs(n, d), kernels.maxAbs(n - 1, e))
  let downward = true
  // The parts that a block splits into keep its direction, and with it the progress made at one end.
  let blockStart = n
  for (let high = n - 1, sweeps = 0; high > 0; ) {
    let low = high
    while (low > 0 && Math.abs(heap[e + low - 1]) > floor) low--
    if (low === high) {
      high--
      continue
    }
    if (high < blockStart) {
      downward = Math.abs(heap[d + low]) >= Math.abs(heap[d + high])
      blockStart = low
    }
    if (sweeps === MAX_SWEEPS_PER_VALUE * n) throw new NotConvergedError(operation, sweeps)
    sweeps++
    if (downward) sweep(low, high, 1)
    else sweep(high, low, -1)
  }
}

/** Sorts d up (1) or down (-1), by selection, which calls `onSwap` fewer than n times. */
export function sortDiagonal(
  { heap, kernels }: Workspace,
  { n, d }: Band,
  order: 1 | -1,
  onSwap?: (i: number, j: number) => void,
): void {
  let sorted = 1
  while (sorted < n && order * heap[d + sorted - 1] <= order * heap[d + sorted]) sorted++
  if (sorted >= n) return
  for (let i = 0; i < n; i++) {
    let best = i
    for (let j = i + 1; j < n; j++) if (order * heap[d + j] < order * heap[d + best]) best = j
    if (best === i) continue
    kernels.swap(1, d + i, 1, d + best, 1)
    onSwap?.(i, best)
  }
}
