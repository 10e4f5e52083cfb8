// The implicit QR iteration on a bidiagonal matrix, with the tests and the zero shift of Demmel and Kahan.
//
// A sweep goes from `first` to `last` by `step`, and e[i] joins d[i] to d[i + step]. An upward sweep is a
// downward one on the transpose, so it exchanges the left and right rotations.

import type { Workspace } from '@shapewise/kernels/internal'
import { type Band, sweepUntilDiagonal } from '../../primitives/band.js'
import { hypot } from '../../primitives/norm.js'
import { Givens, type RotationQueue } from '../../primitives/rotations.js'

const TOLERANCE = 4 * Number.EPSILON

/** Where a block's smallest value is below this share of its largest, subtracting a shift would wipe it out. */
const GRADED = 1e-8

type Sweep = typeof zeroShiftSweep

/** The smaller singular value of [[f, g], [0, h]], for g ≠ 0. */
function smallerSingularValue(f: number, g: number, h: number): number {
  return (2 * Math.abs(f * h)) / (hypot(f + h, g) + hypot(f - h, g))
}

/** Has no subtraction, so every element keeps its relative accuracy. It also drives a zero in d to the end. */
function zeroShiftSweep(
  heap: Float64Array,
  d: number,
  e: number,
  first: number,
  last: number,
  step: number,
  u?: RotationQueue,
  v?: RotationQueue,
): void {
  const [left, right] = [new Givens(), new Givens()]
  for (let i = first; i !== last; i += step) {
    const r = right.aim(heap[d + i] * right.c, heap[e + i])
    if (i !== first) heap[e + i - step] = left.s * r
    heap[d + i] = left.aim(left.c * r, heap[d + i + step] * right.s)
    u?.push(i, i + step, left)
    v?.push(i, i + step, right)
  }
  const rest = heap[d + last] * right.c
  heap[d + last] = rest * left.c
  heap[e + last - step] = rest * left.s
}

/** Chases a bulge g along the block. f is the element that the next rotation folds it into. */
const shiftedSweep: Sweep = (heap, d, e, first, last, step, u, v) => {
  const shift = smallerSingularValue(heap[d + last - step], heap[e + last - step], heap[d + last])
  const turn = new Givens()
  let f = (heap[d + first] - shift) * (1 + shift / heap[d + first])
  let g = heap[e + first]
  for (let i = first; i !== last; i += step) {
    const next = i + step
    const r = turn.aim(f, g)
    if (i !== first) heap[e + i - step] = r
    v?.push(i, next, turn)
    const above = turn.c * heap[e + i] - turn.s * heap[d + i]
    const diagonal = turn.c * heap[d + next]
    heap[d + i] = turn.aim(turn.c * heap[d + i] + turn.s * heap[e + i], turn.s * heap[d + next])
    u?.push(i, next, turn)
    f = turn.c * above + turn.s * diagonal
    heap[d + next] = turn.c * diagonal - turn.s * above
    if (next === last) break
    g = turn.s * heap[e + next]
    heap[e + next] *= turn.c
  }
  heap[e + last - step] = f
}

/** The sweep that suits a block, or nothing if an element of e was small enough to be set to zero. */
function deflateOrChoose(
  heap: Float64Array,
  d: number,
  e: number,
  first: number,
  last: number,
  step: number,
): Sweep | undefined {
  if (Math.abs(heap[e + last - step]) <= TOLERANCE * Math.abs(heap[d + last])) {
    heap[e + last - step] = 0
    return undefined
  }
  // The least value of mu is within a factor of √n of the smallest singular value.
  let mu = Math.abs(heap[d + first])
  let smallest = mu
  let largest = mu
  for (let i = first; i !== last; i += step) {
    const link = Math.abs(heap[e + i])
    if (link <= TOLERANCE * mu) {
      heap[e + i] = 0
      return undefined
    }
    const diagonal = Math.abs(heap[d + i + step])
    mu = diagonal * (mu / (mu + link))
    smallest = Math.min(smallest, mu)
    largest = Math.max(largest, diagonal, link)
  }
  return smallest < GRADED * largest ? zeroShiftSweep : shiftedSweep
}

/**
 * Leaves the singular values in d, unsorted and with any sign, and rotates U and V to match.
 *
 * @throws {@link NotConvergedError}
 */
export function diagonalizeBidiagonal(w: Workspace, band: Band, u?: RotationQueue, v?: RotationQueue): void {
  sweepUntilDiagonal(w, band, (first, last, step) => {
    const [e, left, right] = step > 0 ? [band.e, u, v] : [band.e - 1, v, u]
    const sweep = deflateOrChoose(w.heap, band.d, e, first, last, step)
    sweep?.(w.heap, band.d, e, first, last, step, left, right)
  })
  u?.flush()
  v?.flush()
}
