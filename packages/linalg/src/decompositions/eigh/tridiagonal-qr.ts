// The implicit QR iteration on a symmetric tridiagonal matrix, with Wilkinson's shift.
//
// A sweep goes from `first` to `last` by `step`, and e[i] joins d[i] to d[i + step].

import type { Workspace } from '@shapewise/kernels/internal'
import { type Band, sweepUntilDiagonal } from '../../primitives/band.js'
import { Givens, type RotationQueue } from '../../primitives/rotations.js'

const TOLERANCE_SQUARED = Number.EPSILON * Number.EPSILON

/** The eigenvalue of [[a, b], [b, c]] that is nearer to c, for b ≠ 0. */
function wilkinsonShift(a: number, b: number, c: number): number {
  const half = (a - c) / 2
  const radius = Math.sqrt(half * half + b * b)
  return c - b * (b / (half < 0 ? half - radius : half + radius))
}

/** Sets the elements of e that are small beside both neighbors to zero, and tells whether there were any. */
function deflate(
  heap: Float64Array,
  d: number,
  e: number,
  first: number,
  last: number,
  step: number,
): boolean {
  let found = false
  for (let i = first; i !== last; i += step) {
    if (heap[e + i] * heap[e + i] > TOLERANCE_SQUARED * Math.abs(heap[d + i] * heap[d + i + step])) continue
    heap[e + i] = 0
    found = true
  }
  return found
}

/** Each rotation moves an amount p from one diagonal element to the one before, which keeps the trace. */
function sweep(
  heap: Float64Array,
  d: number,
  e: number,
  first: number,
  last: number,
  step: number,
  z?: RotationQueue,
): void {
  const turn = new Givens()
  let f = heap[d + first] - wilkinsonShift(heap[d + last - step], heap[e + last - step], heap[d + last])
  let p = 0
  for (let i = first; i !== last; i += step) {
    const link = turn.c * heap[e + i]
    const r = turn.aim(f, i === first ? link : turn.s * heap[e + i])
    if (i !== first) heap[e + i - step] = r
    z?.push(i, i + step, turn)
    const diagonal = heap[d + i] - p
    const t = (heap[d + i + step] - diagonal) * turn.s + 2 * turn.c * link
    p = turn.s * t
    heap[d + i] = diagonal + p
    f = turn.c * t - link
  }
  heap[d + last] -= p
  heap[e + last - step] = f
}

/**
 * Leaves the eigenvalues in d, unsorted, and rotates Z to match.
 *
 * @throws {@link NotConvergedError}
 */
export function diagonalizeTridiagonal(w: Workspace, band: Band, z?: RotationQueue): void {
  sweepUntilDiagonal(w, band, (first, last, step) => {
    const e = step > 0 ? band.e : band.e - 1
    if (!deflate(w.heap, band.d, e, first, last, step)) sweep(w.heap, band.d, e, first, last, step, z)
  })
  z?.flush()
}
