// Multifrontal Cholesky. Each front is assembled on top of the stack of updates, from the entries of A and the
// updates of its children. Its own update then takes their place, as a packed lower triangle.
import type { AnySparse } from '@shapewise/dim'
import { allocate, allocateZeros, withProducts } from '@shapewise/kernels/internal'
import { NotPositiveDefiniteError } from '@shapewise/linalg'
import { unitScale } from '@shapewise/linalg/internal'
import { newFloats } from '../../core/storage.js'
import { type FrontWorkspace, frontKernels } from '../../kernels/front.js'
import { diagonalOf } from '../../matrix/access.js'
import { scaled } from '../../matrix/arithmetic.js'
import { positionsIn } from '../../ordering/graph.js'
import { type AssemblyTree, effortOf, type Supernodes, trapezoid } from '../assembly-tree.js'
import type { Limits } from '../factorization.js'
import { axisOf, type Factors, norm1 } from '../factors.js'
import { eliminateSymmetric } from './front.js'

export interface CholeskyPlan {
  readonly tree: AssemblyTree
  readonly supernodes: Supernodes
}

function factorFronts(
  w: FrontWorkspace,
  { cols: n, colStarts, rowIndices, values }: AnySparse,
  { tree: { order, depths, childCounts }, supernodes: { firstCols, belowStarts, below } }: CholeskyPlan,
  scales: Float64Array,
  tinyPivot: number,
  factor: Float64Array,
): void {
  const { heap, kernels } = w
  const { i32 } = w.arena
  const positions = positionsIn(order)
  const placeInFront = new Int32Array(n)
  const places = allocate(w, n, 'i32')
  const waiting = new Int32Array(depths.length)
  for (let s = 0, top = 0, stored = 0; s < depths.length; s++) {
    const first = firstCols[s]
    const width = firstCols[s + 1] - first
    const height = width + depths[s]
    const front = allocateZeros(w, height * height)
    for (let j = 0; j < width; j++) placeInFront[first + j] = j
    for (let i = width, p = belowStarts[s]; i < height; i++) placeInFront[below[p++]] = i

    for (let j = 0; j < width; j++) {
      for (let p = colStarts[order[first + j]], end = colStarts[order[first + j] + 1]; p < end; p++) {
        const i = positions[rowIndices[p]]
        if (i >= first + j) heap[front + placeInFront[i] + j * height] = values[p]
      }
    }
    let stack = front
    for (let c = 0; c < childCounts[s]; c++) {
      const child = waiting[--top]
      const depth = depths[child]
      for (let i = 0, p = belowStarts[child]; i < depth; i++) i32[places + i] = placeInFront[below[p++]]
      stack -= trapezoid(depth, 0)
      kernels.addUpdate(true, stack, depth, places, front, height)
    }

    const reached = eliminateSymmetric(w, front, height, width, tinyPivot)
    if (reached < width) {
      const column = order[first + reached]
      const pivot = heap[front + reached + reached * height] / scales[column] / scales[column]
      throw new NotPositiveDefiniteError(w.operation, column, pivot)
    }
    const size = trapezoid(width, depths[s])
    kernels.pack(front, height, width, 1, height, front)
    factor.set(heap.subarray(front, front + size), stored)
    stored += size
    kernels.pack(front + width + width * height, depths[s], depths[s], 1, height, stack)
    w.top = stack + trapezoid(depths[s], 0)
    waiting[top++] = s
  }
}

/**
 * Factors a symmetric matrix whose entries lie within the pattern that was planned for.
 *
 * @throws {@link NotPositiveDefiniteError} with the column as the caller numbers it.
 */
export function factorCholesky(
  operation: string,
  a: AnySparse,
  plan: CholeskyPlan,
  { maxBytes, allowsIllConditioned }: Limits,
): Factors {
  const { order, entries, peak } = plan.tree
  const scales = diagonalOf(a)
  for (let j = 0; j < scales.length; j++) {
    if (scales[j] <= 0) throw new NotPositiveDefiniteError(operation, j, scales[j])
    scales[j] = unitScale(Math.sqrt(scales[j]))
  }
  // The diagonal is now near 1, so a pivot this small is rounding, and could as well be negative.
  const tinyPivot = allowsIllConditioned ? 0 : 4 * Number.EPSILON
  const balanced = scaled(a, scales, scales)
  const values = newFloats(operation, entries, maxBytes)
  withProducts(operation, frontKernels, effortOf(plan.tree, peak + a.cols), (w) =>
    factorFronts(w, balanced, plan, scales, tinyPivot, values),
  )
  const lower = { ...plan.supernodes, values }
  const axis = axisOf(order, scales)
  return { rows: axis, cols: axis, lower, upper: lower, norm: norm1(balanced) }
}
