// The plan of a multifrontal factorization, which depends on the pattern alone.
//
// Columns of L with nearly the same rows form a supernode, and are eliminated together in a dense "front". What
// is left of a front is its "update", which waits on a stack until the parent's front adds it in. Rows and
// columns are numbered by their place in `order`.
import type { Effort } from '@shapewise/kernels/internal'
import { sortRange } from '../core/sort.js'
import { columnCounts, eliminationTree, postorder } from '../ordering/elimination-tree.js'
import { type Graph, positionsIn, reordered, subgraph } from '../ordering/graph.js'

export interface AssemblyTree {
  /** The vertex that is eliminated at each step. */
  readonly order: Int32Array
  /** Supernode s has the columns from `firstCols[s]` up to `firstCols[s + 1]`. Its children come before it. */
  readonly firstCols: Int32Array
  /** How many rows each supernode has below its own columns. */
  readonly depths: Int32Array
  readonly childCounts: Int32Array
  /** The entries of L, with the zeros that pad the supernodes. */
  readonly entries: number
  /** The multiplications of a Cholesky factorization. */
  readonly work: number
  /** The most elements that a front and the stack beneath it take, if all are stored as squares. */
  readonly peak: number
}

/** What a back end could take over of a factorization. Much of the work lies in fronts that are too small for one. */
export function effortOf({ work }: AssemblyTree, elements: number): Effort {
  return { elements, multiplications: work / 8 }
}

/** The rows of supernode s below its own columns are `below[belowStarts[s]]` up to `belowStarts[s + 1]`. */
export interface Supernodes {
  readonly firstCols: Int32Array
  readonly belowStarts: Int32Array
  readonly below: Int32Array
}

/** The entries of a supernode: a triangle, and a rectangle below it. */
export function trapezoid(width: number, depth: number): number {
  return (width * (width + 1)) / 2 + width * depth
}

/** The share of zeros that is worth storing to save a front. A narrow front costs more to set up than to factor. */
function paddingAllowed(width: number): number {
  return width <= 4 ? 0.5 : width <= 16 ? 0.25 : 0.05
}

/** For each column, the last column of its supernode. */
function groupColumns(parents: Int32Array, counts: Int32Array): Int32Array {
  const n = parents.length
  const tops = new Int32Array(n)
  const widths = new Int32Array(n)
  // First the chains of columns that have exactly the same rows.
  const isContinued = new Uint8Array(n)
  for (let j = n - 1; j >= 0; j--) {
    const parent = parents[j]
    const continues = parent >= 0 && !isContinued[parent] && counts[j] === counts[parent] + 1
    if (continues) isContinued[parent] = 1
    tops[j] = continues ? tops[parent] : j
    widths[tops[j]]++
  }
  // Then each supernode joins its parent's, if that pads it with few zeros.
  const zeros = new Float64Array(n)
  for (let child = 0; child < n; child++) {
    if (tops[child] !== child || parents[child] < 0) continue
    const top = tops[parents[child]]
    const width = widths[child] + widths[top]
    const padding = zeros[child] + zeros[top] + widths[child] * (widths[top] + counts[top] - counts[child])
    if (padding > paddingAllowed(width) * trapezoid(width, counts[top] - 1)) continue
    tops[child] = top
    widths[top] = width
    zeros[top] = padding
  }
  for (let j = n - 1; j >= 0; j--) tops[j] = tops[tops[j]]
  return tops
}

function costsOf(
  firstCols: Int32Array,
  depths: Int32Array,
  childCounts: Int32Array,
): Pick<AssemblyTree, 'entries' | 'work' | 'peak'> {
  const stackTops = new Float64Array(depths.length + 1)
  let entries = 0
  let work = 0
  let peak = 0
  for (let s = 0, waiting = 0; s < depths.length; s++) {
    const depth = depths[s]
    const height = depth + firstCols[s + 1] - firstCols[s]
    entries += trapezoid(height - depth, depth)
    work += (height * height * height - depth * depth * depth) / 6
    peak = Math.max(peak, stackTops[waiting] + height * height)
    waiting += 1 - childCounts[s]
    stackTops[waiting] = stackTops[waiting - 1] + depth * depth
  }
  return { entries, work, peak }
}

/** The tree for this order of elimination, rearranged with no more fill. It takes memory in proportion to the graph. */
export function assemblyTree(graph: Graph, proposed: Int32Array): AssemblyTree {
  const { n } = graph
  const renumbered = subgraph(graph, proposed)
  const parents = eliminationTree(renumbered)
  const visits = postorder(parents)
  const counts = columnCounts(renumbered, parents, visits)
  const tops = groupColumns(parents, counts)

  const lastCols = visits.filter((j) => tops[j] === j)
  const supernodeOf = reordered(positionsIn(lastCols, n), tops)
  const firstCols = new Int32Array(lastCols.length + 1)
  const depths = new Int32Array(lastCols.length)
  const childCounts = new Int32Array(lastCols.length)
  for (let j = 0; j < n; j++) firstCols[supernodeOf[j] + 1]++
  for (let s = 0; s < lastCols.length; s++) {
    firstCols[s + 1] += firstCols[s]
    depths[s] = counts[lastCols[s]] - 1
    if (depths[s] > 0) childCounts[supernodeOf[parents[lastCols[s]]]]++
  }
  const order = new Int32Array(n)
  const next = firstCols.slice()
  for (let j = 0; j < n; j++) order[next[supernodeOf[j]]++] = proposed[j]
  return { order, firstCols, depths, childCounts, ...costsOf(firstCols, depths, childCounts) }
}

/** Lists the rows of each supernode in ascending order: those of its columns in A, and those of its children. */
export function listRows({ n, starts, neighbours }: Graph, tree: AssemblyTree): Supernodes {
  const { order, firstCols, depths, childCounts } = tree
  const belowStarts = new Int32Array(depths.length + 1)
  for (let s = 0; s < depths.length; s++) belowStarts[s + 1] = belowStarts[s] + depths[s]
  const below = new Int32Array(belowStarts[depths.length])
  const positions = positionsIn(order)
  const seenIn = new Int32Array(n).fill(-1)
  const waiting = new Int32Array(depths.length)
  let count = 0
  const include = (i: number, s: number): void => {
    if (i < firstCols[s + 1] || seenIn[i] === s) return
    seenIn[i] = s
    below[count++] = i
  }
  for (let s = 0, top = 0; s < depths.length; s++) {
    for (let c = 0; c < childCounts[s]; c++) {
      const child = waiting[--top]
      for (let p = belowStarts[child]; p < belowStarts[child + 1]; p++) include(below[p], s)
    }
    for (let j = firstCols[s]; j < firstCols[s + 1]; j++) {
      for (let p = starts[order[j]]; p < starts[order[j] + 1]; p++) include(positions[neighbours[p]], s)
    }
    sortRange(below, belowStarts[s], count)
    waiting[top++] = s
  }
  return { firstCols, belowStarts, below }
}
