// Multifrontal LU with threshold pivoting (Duff and Reid, 1984). Rows and columns are labelled by their place in
// the plan. A front holds its supernode's own lines, then those that its children delayed, then those below.
import type { AnySparse } from '@shapewise/dim'
import { elementAt, transposed } from '@shapewise/dim/internal'
import { allocate, allocateZeros, withProducts } from '@shapewise/kernels/internal'
import { SingularMatrixError } from '@shapewise/linalg'
import { type FrontWorkspace, frontKernels } from '../../kernels/front.js'
import { pickedCols } from '../../matrix/arrange.js'
import { reordered } from '../../ordering/graph.js'
import { effortOf, trapezoid } from '../assembly-tree.js'
import { axisOf, type Factors, norm1 } from '../factors.js'
import type { Equilibrated } from './equilibrate.js'
import { eliminate, type Front, type Pivoting } from './front.js'
import type { LuPlan } from './plan.js'
import { TriangleWriter } from './triangle-writer.js'

export interface LuFactors extends Factors {
  /** The largest magnitude in the fronts' part of U. The entries of the scaled matrix are at most about 1. */
  readonly growth: number
}

/** How to pivot, and when to give up. */
export interface Attempt extends Pivoting {
  /** The largest magnitude that U may have. */
  readonly maxGrowth: number
  /** The most delayed columns that one front may take over. Each makes it larger than was planned. */
  readonly maxDelayed: number
}

/** Which limit of an {@link Attempt} was passed. */
export type Failure = 'growth' | 'delays'

/** The square that a front left on the stack. Its delayed lines come first, and then its supernode's rows below. */
interface Update {
  readonly supernode: number
  readonly at: number
  readonly size: number
  /** The labels of the delayed rows and columns, in pairs. */
  readonly delayed: readonly number[]
}

class Elimination {
  readonly lower: TriangleWriter
  readonly upper: TriangleWriter
  growth = 0
  private readonly stack: Update[] = []
  private readonly rows: Int32Array
  private readonly cols: Int32Array
  private readonly placeInFront: Int32Array
  private readonly places: number

  /** `byCols` is the matrix in the order of the plan, and `byRows` is its transpose. */
  constructor(
    private readonly w: FrontWorkspace,
    private readonly plan: LuPlan,
    private readonly byCols: AnySparse,
    private readonly byRows: AnySparse,
    maxBytes: number,
  ) {
    const n = byCols.cols
    const writerFor = ({ colStarts }: AnySparse): TriangleWriter => {
      const ofSingletons = colStarts[plan.singletons]
      const entries = plan.tree.entries + ofSingletons
      const rowsBelow = plan.supernodes.below.length + ofSingletons
      return new TriangleWriter(w.operation, n, { entries, rowsBelow }, maxBytes / 2)
    }
    this.lower = writerFor(byCols)
    this.upper = writerFor(byRows)
    this.rows = new Int32Array(n)
    this.cols = new Int32Array(n)
    this.placeInFront = new Int32Array(n)
    this.places = allocate(w, n, 'i32')
  }

  /** A singleton's column and row go to the factors as they are, since one of the two is empty. */
  takeSingleton(k: number): void {
    const pivot = elementAt(this.byCols, k, k)
    if (pivot === 0) this.refuse(k)
    this.copyLine(this.byCols, k, 1, this.lower)
    this.copyLine(this.byRows, k, pivot, this.upper)
  }

  takeSupernode(s: number, attempt: Attempt): Failure | undefined {
    const { w, stack } = this
    const children = stack.splice(stack.length - this.plan.tree.childCounts[s])
    if (children.reduce((sum, { delayed }) => sum + delayed.length / 2, 0) > attempt.maxDelayed)
      return 'delays'
    const front = this.openFront(s, children)
    this.addEntries(s, front)
    this.addUpdates(s, children, front)
    const width = eliminate(w, front, attempt)
    const { at, height, complete } = front
    if (width > 0) this.store(front, width)
    if (!(this.growth <= attempt.maxGrowth)) return 'growth'
    // With no rows below, a column is delayed only if nothing is left of it.
    if (width < complete && complete === height) this.refuse(this.cols[width])

    const delayed: number[] = []
    for (let k = width; k < complete; k++) delayed.push(this.rows[k], this.cols[k])
    const size = height - width
    w.top = children.length > 0 ? children[0].at : at
    const update = allocate(w, size * size)
    for (let j = 0; j < size; j++)
      w.kernels.copy(size, at + width + (width + j) * height, 1, update + j * size, 1)
    if (size > 0) stack.push({ supernode: s, at: update, size, delayed })
    return undefined
  }

  private refuse(label: number): never {
    throw new SingularMatrixError(this.w.operation, this.plan.tree.order[label], 0)
  }

  private copyLine(
    { colStarts, rowIndices, values }: AnySparse,
    k: number,
    divisor: number,
    to: TriangleWriter,
  ): void {
    let from = colStarts[k]
    while (rowIndices[from] < k) from++
    const height = colStarts[k + 1] - from
    for (let i = 0; i < height; i++) this.rows[i] = rowIndices[from + i]
    const at = to.open(this.rows, 1, height)
    for (let i = 0; i < height; i++) to.values[at + i] = values[from + i] / divisor
  }

  private openFront(s: number, children: readonly Update[]): Front {
    const { rows, cols, placeInFront } = this
    const { firstCols, belowStarts, below } = this.plan.supernodes
    let height = 0
    for (let k = firstCols[s]; k < firstCols[s + 1]; k++) {
      rows[height] = cols[height] = k
      placeInFront[k] = height++
    }
    for (const { delayed } of children) {
      for (let k = 0; k < delayed.length; k += 2) {
        rows[height] = delayed[k]
        cols[height++] = delayed[k + 1]
      }
    }
    const complete = height
    for (let p = belowStarts[s]; p < belowStarts[s + 1]; p++) {
      rows[height] = cols[height] = below[p]
      placeInFront[below[p]] = height++
    }
    return { at: allocateZeros(this.w, height * height), height, complete, rows, cols }
  }

  /** Adds the entries of A that lie in the supernode's own columns and rows, and in no earlier ones. */
  private addEntries(s: number, { at, height }: Front): void {
    const { byCols, byRows, placeInFront } = this
    const { heap } = this.w
    const { firstCols } = this.plan.supernodes
    for (let k = firstCols[s], j = 0; k < firstCols[s + 1]; k++, j++) {
      for (let p = byCols.colStarts[k + 1] - 1; p >= byCols.colStarts[k] && byCols.rowIndices[p] >= k; p--) {
        heap[at + placeInFront[byCols.rowIndices[p]] + j * height] = byCols.values[p]
      }
      for (let p = byRows.colStarts[k + 1] - 1; p >= byRows.colStarts[k] && byRows.rowIndices[p] > k; p--) {
        heap[at + j + placeInFront[byRows.rowIndices[p]] * height] = byRows.values[p]
      }
    }
  }

  private addUpdates(s: number, children: readonly Update[], { at, height }: Front): void {
    const { places, placeInFront, w } = this
    const { i32 } = w.arena
    const { firstCols, belowStarts, below } = this.plan.supernodes
    let nextDelayed = firstCols[s + 1] - firstCols[s]
    for (const { supernode, at: update, size, delayed } of children) {
      let k = 0
      for (; 2 * k < delayed.length; k++) i32[places + k] = nextDelayed++
      for (let p = belowStarts[supernode]; k < size; k++) i32[places + k] = placeInFront[below[p++]]
      w.kernels.addUpdate(false, update, size, places, at, height)
    }
  }

  private store({ at, height, rows, cols }: Front, width: number): void {
    const { w, lower, upper } = this
    const size = trapezoid(width, height - width)
    const panel = allocate(w, size)
    const packed = w.heap.subarray(panel, panel + size)
    const inUpper = upper.open(cols, width, height)
    const inLower = lower.open(rows, width, height)
    w.kernels.pack(at, height, width, height, 1, panel)
    upper.values.set(packed, inUpper)
    this.growth = Math.max(this.growth, w.kernels.maxAbs(size, panel))
    for (let j = 0; j < width; j++) w.heap[at + j + j * height] = 1
    w.kernels.pack(at, height, width, 1, height, panel)
    lower.values.set(packed, inLower)
  }
}

/**
 * Factors a matrix whose entries lie within the pattern that was planned for.
 *
 * @throws {@link SingularMatrixError} for a pivot of 0, with the column as the caller numbers it.
 */
export function factorLu(
  operation: string,
  { matrix, rowScales, colScales }: Equilibrated,
  plan: LuPlan,
  attempt: Attempt,
  maxBytes: number,
): LuFactors | Failure {
  const { tree, rowOrder, singletons } = plan
  const byRows = pickedCols(operation, transposed(pickedCols(operation, matrix, tree.order)), rowOrder)
  const byCols = transposed(byRows)
  const effort = effortOf(tree, 1.5 * tree.peak + matrix.cols)
  const finished = withProducts(operation, frontKernels, effort, (w) => {
    const elimination = new Elimination(w, plan, byCols, byRows, maxBytes)
    for (let k = 0; k < singletons; k++) elimination.takeSingleton(k)
    for (let s = singletons; s < tree.depths.length; s++) {
      const failure = elimination.takeSupernode(s, attempt)
      if (failure) return failure
    }
    return elimination
  })
  if (typeof finished === 'string') return finished
  const { lower, upper, growth } = finished
  return {
    rows: axisOf(reordered(rowOrder, lower.pivots), rowScales),
    cols: axisOf(reordered(tree.order, upper.pivots), colScales),
    lower: lower.finish(),
    upper: upper.finish(),
    norm: norm1(matrix),
    growth,
  }
}
