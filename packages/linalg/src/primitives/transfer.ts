// Moves the caller's matrices into the workspace and results out of it. No result aliases the heap.
import type { AnyMat, Mat, MatData } from '@shapewise/dim'
import { allocate, copyOut, type Workspace } from '@shapewise/kernels/internal'
import { newData, SMALL } from '../core/storage.js'
import { NotFiniteError } from '../errors.js'

/**
 * The largest magnitude in a whole matrix in the heap.
 *
 * @throws {@link NotFiniteError}
 */
export function checkFinite(
  w: Workspace,
  rows: number,
  cols: number,
  a: number,
  source: 'input' | 'result',
): number {
  const largest = w.kernels.maxAbs(rows * cols, a)
  if (Number.isFinite(largest)) return largest
  let index = 0
  while (Number.isFinite(w.heap[a + index])) index++
  throw new NotFiniteError(w.operation, index % rows, Math.floor(index / rows), w.heap[a + index], source)
}

/**
 * The position of a copy of `a`, in 64 bits.
 *
 * @throws {@link NotFiniteError}
 */
export function load(w: Workspace, { rows, cols, data }: AnyMat): number {
  const at = allocate(w, rows * cols)
  w.heap.set(data, at)
  checkFinite(w, rows, cols, at, 'input')
  return at
}

/** The position of a new copy of some elements in the heap. */
export function copyOf(w: Workspace, length: number, from: number): number {
  const at = allocate(w, length)
  w.heap.copyWithin(at, from, from + length)
  return at
}

export function storeVector({ heap }: Workspace, length: number, at: number): number[] {
  const values = new Array<number>(length)
  for (let i = 0; i < length; i++) values[i] = heap[at + i]
  return values
}

/** A copy of a whole matrix in the heap. */
export function store<R extends number, C extends number>(
  w: Workspace,
  rows: R,
  cols: C,
  at: number,
): Mat<R, C> {
  const length = rows * cols
  // Unlike `slice`, the constructor does not clear what it is about to fill.
  const data: MatData =
    length > SMALL ? new Float64Array(w.heap.subarray(at, at + length)) : storeVector(w, length, at)
  return { rows, cols, data }
}

/** The permutation that moves nothing. */
export function inOrder(n: number): number[] {
  const order = new Array<number>(n)
  for (let i = 0; i < n; i++) order[i] = i
  return order
}

/** A copy of one triangle of a matrix in the heap, with its diagonal, and zeros for the rest. */
export function storeTriangle<R extends number, C extends number>(
  w: Workspace,
  triangle: 'lower' | 'upper',
  rows: R,
  cols: C,
  a: number,
  lda: number,
  data: MatData = newData(w.operation, rows * cols, false),
): Mat<R, C> {
  for (let j = 0; j < cols; j++) {
    const first = triangle === 'lower' ? j : 0
    const end = triangle === 'lower' ? rows : Math.min(j + 1, rows)
    copyOut(w.heap, a + first + j * lda, end - first, data, first + j * rows)
  }
  return { rows, cols, data }
}
