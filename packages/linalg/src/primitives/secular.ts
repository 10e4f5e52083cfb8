// The eigenproblem of a diagonal matrix plus z·zᵀ, on which divide and conquer rests. Its eigenvalues are the roots
// of the secular function f(λ) = 1 + Σ zᵢ² / (pᵢ - λ), one above each pole pᵢ.
//
// A root is held as its offset from the nearer pole, so that every difference pᵢ - λ is accurate. From those, Gu and
// Eisenstat recompute the z for which the roots are exact, and that makes the vectors orthogonal.
import { allocate, type Workspace } from '@shapewise/kernels/internal'
import { NotConvergedError } from '../errors.js'

/** Four or five steps are usual, and the rest is room for bisection. */
const MAX_STEPS = 400

export interface SecularProblem {
  /** Distinct and ascending, and no larger than about 1. */
  readonly d: readonly number[]
  /** None is zero. */
  readonly z: readonly number[]
  /** Whether the poles are the squares of `d`, as they are for singular values. */
  readonly squared: boolean
}

export interface SecularSolution {
  /** The roots, or their square roots if the poles are squares. */
  readonly values: readonly number[]
  /** The position of a k by k matrix whose columns are the eigenvectors, zᵢ / (pᵢ - λ), not yet of length 1. */
  readonly vectors: number
}

/** Writes pᵢ - pⱼ for each i, with no cancellation between rounded squares. `d` is a position here. */
function measureGaps(
  heap: Float64Array,
  k: number,
  d: number,
  squared: boolean,
  j: number,
  gaps: number,
): void {
  const origin = heap[d + j]
  if (squared) for (let i = 0; i < k; i++) heap[gaps + i] = (heap[d + i] - origin) * (heap[d + i] + origin)
  else for (let i = 0; i < k; i++) heap[gaps + i] = heap[d + i] - origin
}

/** The terms of f for a run of poles, and their derivative. Each `sum` overwrites them. */
class Terms {
  value = 0
  slope = 0

  sum(heap: Float64Array, gaps: number, z: number, from: number, to: number, offset: number): void {
    let value = 0
    let slope = 0
    for (let i = from; i < to; i++) {
      const ratio = heap[z + i] / (heap[gaps + i] - offset)
      value += heap[z + i] * ratio
      slope += ratio * ratio
    }
    this.value = value
    this.slope = slope
  }
}

/** The x between two poles, one of which is 0, at which c + s / (left - x) + t / (right - x) vanishes. */
function rootOfModel(c: number, s: number, t: number, left: number, right: number): number {
  const linear = c * (left + right) + s + t
  const root = Math.sqrt((c * (right - left) - s + t) ** 2 + 4 * s * t)
  return linear > 0 ? (2 * (s * right + t * left)) / (linear + root) : (linear - root) / (2 * c)
}

/**
 * Finds root j, and leaves its differences from the poles at `gaps`. Each step replaces the poles on either side by
 * the nearest one, with a weight that matches their slope: the "middle way" of Ren-Cang Li.
 */
function findRoot(
  w: Workspace,
  k: number,
  d: number,
  z: number,
  squared: boolean,
  j: number,
  gaps: number,
): number {
  const { heap } = w
  const last = j === k - 1
  const [below, above] = [new Terms(), new Terms()]
  let origin = j
  measureGaps(heap, k, d, squared, origin, gaps)
  // The last root lies within zᵀ·z of its pole. A pole of no weight stands in for the one above it.
  const width = last ? 2 * w.kernels.dot(k, z, z) : heap[gaps + j + 1]
  let low = 0
  let high = width
  let offset = width / 2
  for (let step = 0; step < MAX_STEPS; step++) {
    below.sum(heap, gaps, z, 0, j + 1, offset)
    above.sum(heap, gaps, z, j + 1, k, offset)
    const f = 1 + below.value + above.value
    if (step === 0 && f < 0 && !last) {
      measureGaps(heap, k, d, squared, ++origin, gaps)
      high = 0
      offset = -offset
    }
    if (f < 0) low = offset
    else high = offset
    const left = origin === j ? 0 : -width
    const toLeft = left - offset
    const toRight = left + width - offset
    const c = f - toLeft * below.slope - toRight * above.slope
    const guess = rootOfModel(
      c,
      toLeft * toLeft * below.slope,
      toRight * toRight * above.slope,
      left,
      left + width,
    )
    const next = guess > low && guess < high ? guess : (low + high) / 2
    const noise = 4 * Number.EPSILON * (1 - below.value + above.value)
    if (Math.abs(f) <= noise || guess === offset || next === low || next === high) {
      for (let i = gaps; i < gaps + k; i++) heap[i] -= offset
      return squared ? Math.sqrt(heap[d + origin] ** 2 + offset) : heap[d + origin] + offset
    }
    offset = next
  }
  throw new NotConvergedError(w.operation, MAX_STEPS)
}

/** Multiplies x by the quotients of two vectors. */
function multiplyByRatios(heap: Float64Array, k: number, x: number, above: number, below: number): void {
  for (let i = 0; i < k; i++) heap[x + i] *= heap[above + i] / heap[below + i]
}

function divideInto(heap: Float64Array, k: number, above: number, x: number): void {
  for (let i = 0; i < k; i++) heap[x + i] = heap[above + i] / heap[x + i]
}

/** @throws {@link NotConvergedError} */
export function solveSecular(w: Workspace, problem: SecularProblem): SecularSolution {
  const { heap } = w
  const { squared } = problem
  const k = problem.d.length
  const [vectors, d, z, gaps] = [k * k, k, k, k].map((length) => allocate(w, length))
  heap.set(problem.d, d)
  heap.set(problem.z, z)
  const values = problem.d.map((_, j) => findRoot(w, k, d, z, squared, j, vectors + j * k))

  // Löwner's formula: zᵢ² is the product of all λⱼ - pᵢ over that of the other pⱼ - pᵢ.
  heap.fill(1, z, z + k)
  for (let j = 0; j < k; j++) {
    measureGaps(heap, k, d, squared, j, gaps)
    heap[gaps + j] = -1
    multiplyByRatios(heap, k, z, vectors + j * k, gaps)
  }
  for (let i = 0; i < k; i++) heap[z + i] = Math.sign(problem.z[i]) * Math.sqrt(heap[z + i])
  for (let j = 0; j < k; j++) divideInto(heap, k, z, vectors + j * k)
  w.top = d
  return { values, vectors }
}
