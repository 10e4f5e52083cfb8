// The analysis for LU: put large entries on the diagonal, set aside the pivots that need no elimination, and
// order the rest as the Cholesky factorization of A + Aᵀ would.
import type { AnySparse } from '@shapewise/dim'
import { findEntry, transposed } from '@shapewise/dim/internal'
import { diagonalOf } from '../../matrix/access.js'
import { filtered } from '../../matrix/arithmetic.js'
import { pickedRows } from '../../matrix/arrange.js'
import { graphOf, positionsIn, reordered } from '../../ordering/graph.js'
import { fillReducingOrder } from '../../ordering/order.js'
import { type AssemblyTree, assemblyTree, listRows, type Supernodes } from '../assembly-tree.js'
import { checkRoom } from '../factorization.js'

export interface LuPlan {
  /** Its order is that of the columns. */
  readonly tree: AssemblyTree
  readonly supernodes: Supernodes
  /** The row that is meant for each column of the order. Pivoting may choose another. */
  readonly rowOrder: Int32Array
  /** This many supernodes, at the start, are single pivots that leave no update. */
  readonly singletons: number
}

/** Whether to look for a better diagonal. That would spoil a symmetric pattern, where pivoting alone does well. */
export function needsMatching(a: AnySparse): boolean {
  if (diagonalOf(a).every((element) => Math.abs(element) >= 0.1)) return false
  let mirrored = 0
  for (let j = 0, p = 0; j < a.cols; j++) {
    for (; p < a.colStarts[j + 1]; p++) if (findEntry(a, j, a.rowIndices[p]) >= 0) mirrored++
  }
  return mirrored < 0.9 * a.values.length
}

/**
 * The pivots that are alone in their column or in their row, once those before them are gone. For a triangular
 * matrix in any order, they are all of them.
 */
function findSingletons(a: AnySparse): Int32Array {
  const n = a.cols
  const sides = [a, transposed(a)]
  const others = sides.map((side) => {
    const counts = new Int32Array(n)
    for (let j = 0; j < n; j++) {
      counts[j] = side.colStarts[j + 1] - side.colStarts[j] - (findEntry(side, j, j) < 0 ? 0 : 1)
    }
    return counts
  })
  const found = new Int32Array(n)
  const isFound = new Uint8Array(n)
  let count = 0
  const consider = (v: number): void => {
    if (isFound[v] || (others[0][v] > 0 && others[1][v] > 0)) return
    isFound[v] = 1
    found[count++] = v
  }
  for (let v = 0; v < n; v++) consider(v)
  for (let k = 0; k < count; k++) {
    for (let side = 0; side < 2; side++) {
      const { colStarts, rowIndices } = sides[side]
      for (let p = colStarts[found[k]]; p < colStarts[found[k] + 1]; p++) {
        others[1 - side][rowIndices[p]]--
        consider(rowIndices[p])
      }
    }
  }
  return found.subarray(0, count)
}

/**
 * @param matching The row to put on the diagonal in each column, if not its own.
 * @throws {@link TooLargeError} before anything as large as the factors is allocated.
 */
export function planLu(
  operation: string,
  given: AnySparse,
  matching: Int32Array | undefined,
  maxBytes: number,
): LuPlan {
  const a = matching ? pickedRows(operation, given, matching) : given
  const singletons = findSingletons(a)
  const places = positionsIn(singletons, a.cols)
  const graph = graphOf(singletons.length > 0 ? filtered(a, (_, i, j) => places[i] < 0 && places[j] < 0) : a)
  // A singleton has no neighbours in this graph, so the tree keeps it where it is put.
  const order = new Int32Array(a.cols)
  order.set(singletons)
  order.set(
    fillReducingOrder(graph).filter((v) => places[v] < 0),
    singletons.length,
  )
  const tree = assemblyTree(graph, order)
  checkRoom(operation, tree, 2, maxBytes)
  const rowOrder = matching ? reordered(matching, tree.order) : tree.order
  return { tree, supernodes: listRows(graph, tree), rowOrder, singletons: singletons.length }
}
