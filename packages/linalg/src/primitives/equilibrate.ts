// Scales rows and columns by powers of two, which is exact, so that the units of the equations and of the
// unknowns decide neither the pivots nor whether a matrix counts as singular.

import { allocate, fill, type Workspace } from '@shapewise/kernels/internal'
import { unitScale } from './norm.js'
import { checkFinite } from './transfer.js'

/** Magnitudes within this many bits of one another are left alone. */
const EVEN_BITS = 4

/** Multiplies row i of an n by `count` matrix by `heap[scales + i]`. */
export function scaleRows({ heap }: Workspace, n: number, count: number, a: number, scales: number): void {
  for (; count > 0; count--, a += n) for (let i = 0; i < n; i++) heap[a + i] *= heap[scales + i]
}

/** The ratio of the largest size to the smallest, in bits. */
function spread({ heap, kernels }: Workspace, n: number, sizes: number): number {
  let smallest = Number.MAX_VALUE
  for (let i = 0; i < n; i++) smallest = Math.min(smallest, heap[sizes + i])
  return Math.log2(kernels.maxAbs(n, sizes)) - Math.log2(smallest)
}

function sizesToScales({ heap }: Workspace, n: number, sizes: number, scales: number): void {
  for (let i = 0; i < n; i++) heap[scales + i] = unitScale(heap[sizes + i])
}

/** What {@link equilibrate} did, and the sizes of R·A·C. */
export interface Equilibrated {
  /** False where R and C are the identity. */
  readonly scaled: boolean
  /** The 1-norm. */
  readonly norm: number
  /** The largest magnitude. */
  readonly largest: number
}

/**
 * Replaces A with R·A·C where it needs it. The diagonals of R and C go to `scales`, one after the other.
 *
 * @throws {@link NotFiniteError}
 */
export function equilibrate(w: Workspace, n: number, a: number, scales: number): Equilibrated {
  const { heap, kernels } = w
  const rows = allocate(w, 2 * n)
  const columns = rows + n
  let norm = kernels.measure(n, a, rows)
  if (!Number.isFinite(norm)) checkFinite(w, n, n, a, 'input')
  const rowSpread = spread(w, n, rows)
  const columnSpread = spread(w, n, columns)
  const moderate = Math.abs(Math.log2(heap[rows])) < 300
  const scaled = !(moderate && Math.max(rowSpread, columnSpread) <= EVEN_BITS)
  if (scaled) {
    // The more uneven side goes first, or its small elements could underflow. A draw goes to the columns, which
    // suits a transform with a long translation.
    const rowsFirst = rowSpread > columnSpread + EVEN_BITS
    for (const side of rowsFirst ? [rows, columns] : [columns, rows]) {
      const factors = scales + side - rows
      sizesToScales(w, n, side, factors)
      if (side === rows) scaleRows(w, n, n, a, factors)
      else for (let j = 0; j < n; j++) kernels.scal(n, heap[factors + j], a + j * n)
      norm = kernels.measure(n, a, rows)
    }
  } else fill(heap, scales, 2 * n, 1)
  w.top = rows
  return { scaled, norm, largest: kernels.maxAbs(n, rows) }
}
