// LU that is safe from pivot growth. Row exchanges alone let the elements of rare matrices, such as those of some
// boundary value problems, double at each step until they swamp the data. One pass over U shows that, whichever
// back end made it, and only then is the matrix factored again with complete pivoting.
import { allocate, type Workspace } from '@shapewise/kernels/internal'
import { factorLu, solveLu } from './factor.js'

/** P·A·Q = L·U, packed as `factorLu` leaves it. */
export interface PackedLu {
  readonly n: number
  readonly lu: number
  /** The position of n integers for the exchanges of rows, and then of n for those of columns. */
  readonly pivots: number
  /** False where Q is the identity, and the exchanges of columns are not filled in. */
  readonly complete: boolean
}

/** Takes the largest element left for each pivot. The search rules out matrix products, so this is slow. */
export function factorCompletely(w: Workspace, n: number, lu: number): PackedLu {
  const { arena, heap, kernels } = w
  const pivots = allocate(w, 2 * n, 'i32')
  for (let j = 0; j < n; j++) {
    let col = j
    let largest = 0
    for (let k = j; k < n; k++) {
      const size = kernels.maxAbs(n - j, lu + j + k * n)
      if (size > largest) {
        largest = size
        col = k
      }
    }
    const row = j + kernels.indexOfLargest(n - j, lu + j + col * n)
    arena.i32[pivots + j] = row
    arena.i32[pivots + n + j] = col
    if (largest === 0) continue
    kernels.swap(n, lu + j, n, lu + row, n)
    kernels.swap(n, lu + j * n, 1, lu + col * n, 1)
    const diagonal = lu + j + j * n
    const below = n - j - 1
    kernels.divide(below, heap[diagonal], diagonal + 1)
    kernels.ger(below, below, -1, diagonal + 1, diagonal + n, n, diagonal + n + 1, n)
  }
  return { n, lu, pivots, complete: true }
}

/**
 * Factors the n by n matrix at `lu`, whose largest magnitude is given, in place. `restore` writes the matrix there
 * again, for a second attempt.
 */
export function factorWithoutGrowth(
  w: Workspace,
  n: number,
  lu: number,
  largest: number,
  restore: () => void,
): PackedLu {
  const { kernels } = w
  // Random matrices grow by about √n, and a Hadamard matrix by n under any pivoting.
  const limit = 4 * n * largest
  const pivots = allocate(w, n, 'i32')
  factorLu(w, n, lu, pivots)
  let j = 0
  while (j < n && kernels.maxAbs(j + 1, lu + j * n) <= limit) j++
  if (j === n) return { n, lu, pivots, complete: false }
  restore()
  return factorCompletely(w, n, lu)
}

/** B = A⁻¹ · B, where B has `count` columns. */
export function solvePacked(
  w: Workspace,
  { n, lu, pivots, complete }: PackedLu,
  count: number,
  b: number,
): void {
  solveLu(w, n, lu, pivots, count, b)
  for (let j = n - 1; complete && j >= 0; j--) w.kernels.swapRows(j, j + 1, pivots + n, count, b, n)
}
