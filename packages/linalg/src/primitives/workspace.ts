// One call's share of the heap. All of it is claimed at the start, so a problem that is too large is refused
// before any work, and the heap never moves under an algorithm. There is nothing to close: the next call
// starts from the bottom again, however this one ended.
import { heap, RESERVED, reserve } from '../kernels/heap.js'
import type { Kernels } from '../kernels/kernels.js'
import { selectKernels } from '../kernels/select.js'

export interface Workspace {
  /** The public function at work, for error messages. */
  readonly operation: string
  readonly kernels: Kernels
  readonly heap: Float64Array
  /** The next free position. Setting it back to an earlier one frees all that came after. */
  top: number
  readonly end: number
}

/**
 * Claims room for `capacity` elements, and ends the workspace before it.
 *
 * @throws {@link TooLargeError}
 */
export function openWorkspace(operation: string, capacity: number): Workspace {
  reserve(operation, capacity)
  return { operation, kernels: selectKernels(), heap, top: RESERVED, end: RESERVED + capacity }
}

/** The position of `length` elements that hold anything. */
export function allocate(w: Workspace, length: number): number {
  const at = w.top
  w.top += length
  if (w.top > w.end) throw new Error(`${w.operation}: outgrew its workspace, which is a bug in Shapewise`)
  return at
}

export function allocateZeros(w: Workspace, length: number): number {
  const at = allocate(w, length)
  w.heap.fill(0, at, at + length)
  return at
}

/** The first `cols` columns of the identity matrix with `rows` rows. */
export function allocateIdentity(w: Workspace, rows: number, cols: number): number {
  const at = allocateZeros(w, rows * cols)
  for (let j = Math.min(rows, cols) - 1; j >= 0; j--) w.heap[at + j + j * rows] = 1
  return at
}

/** A copy of all that is allocated, for a factorization to keep. */
export function saveWorkspace(w: Workspace): Float64Array {
  return new Float64Array(w.heap.subarray(RESERVED, w.top))
}

/** A workspace in which the positions of a saved one hold again, with room for `capacity` more elements. */
export function reopenWorkspace(operation: string, saved: Float64Array, capacity: number): Workspace {
  const w = openWorkspace(operation, saved.length + capacity)
  w.heap.set(saved, allocate(w, saved.length))
  return w
}
