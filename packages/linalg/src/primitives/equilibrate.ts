// Scales rows and columns by powers of two, which is exact, so that the units of the equations and of the
// unknowns decide neither the pivots nor whether a matrix counts as singular.

import type { Workspace } from '@shapewise/kernels/internal'
import { unitScale } from './norm.js'

/** Magnitudes within this many bits of one another are left alone. */
const EVEN_BITS = 4

/** Multiplies row i of an n by `count` matrix by `heap[scales + i]`. */
export function scaleRows({ heap }: Workspace, n: number, count: number, a: number, scales: number): void {
  for (; count > 0; count--, a += n) for (let i = 0; i < n; i++) heap[a + i] *= heap[scales + i]
}

function measureRows({ heap }: Workspace, n: number, a: number, sizes: number): void {
  heap.fill(0, sizes, sizes + n)
  for (const end = a + n * n; a < end; a += n) {
    for (let i = 0; i < n; i++) {
      const magnitude = Math.abs(heap[a + i])
      if (magnitude > heap[sizes + i]) heap[sizes + i] = magnitude
    }
  }
}

function measureColumns({ heap, kernels }: Workspace, n: number, a: number, sizes: number): void {
  for (let j = 0; j < n; j++) heap[sizes + j] = kernels.maxAbs(n, a + j * n)
}

/** The ratio of the largest size to the smallest, in bits. */
function spread({ heap, kernels }: Workspace, n: number, sizes: number): number {
  let smallest = Number.MAX_VALUE
  for (let i = 0; i < n; i++) smallest = Math.min(smallest, heap[sizes + i])
  return Math.log2(kernels.maxAbs(n, sizes)) - Math.log2(smallest)
}

function sizesToScales({ heap }: Workspace, n: number, sizes: number): void {
  for (let i = sizes; i < sizes + n; i++) heap[i] = unitScale(heap[i])
}

/**
 * Replaces A with R·A·C where it needs it, and says whether it did. The diagonals of R and C go to `scales`,
 * one after the other.
 */
export function equilibrate(w: Workspace, n: number, a: number, scales: number): boolean {
  const rows = scales
  const columns = scales + n
  measureRows(w, n, a, rows)
  measureColumns(w, n, a, columns)
  const rowSpread = spread(w, n, rows)
  const columnSpread = spread(w, n, columns)
  const moderate = Math.abs(Math.log2(w.heap[rows])) < 300
  if (moderate && Math.max(rowSpread, columnSpread) <= EVEN_BITS) {
    w.heap.fill(1, scales, scales + 2 * n)
    return false
  }
  const evenRows = (): void => {
    sizesToScales(w, n, rows)
    scaleRows(w, n, n, a, rows)
  }
  // The more uneven side goes first, or its small elements could underflow. A draw goes to the columns, which
  // suits a transform with a long translation.
  const rowsFirst = rowSpread > columnSpread + EVEN_BITS
  if (rowsFirst) {
    evenRows()
    measureColumns(w, n, a, columns)
  }
  sizesToScales(w, n, columns)
  for (let j = 0; j < n; j++) w.kernels.scal(n, w.heap[columns + j], a + j * n)
  if (!rowsFirst) {
    measureRows(w, n, a, rows)
    evenRows()
  }
  return true
}
