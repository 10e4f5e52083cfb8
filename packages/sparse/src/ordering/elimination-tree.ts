// The shape of the Cholesky factor L of a graph, found without forming it. The parent of column j in the
// elimination tree is the first row below the diagonal that L stores in that column, and -1 for a root.
import type { Graph } from './graph.js'

/** The parent of each column, by Liu's algorithm. */
export function eliminationTree({ n, starts, neighbours }: Graph): Int32Array {
  const parents = new Int32Array(n).fill(-1)
  const shortcuts = new Int32Array(n).fill(-1)
  for (let j = 0; j < n; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      for (let i = neighbours[p]; i >= 0 && i < j; ) {
        const above = shortcuts[i]
        shortcuts[i] = j
        if (above < 0) parents[i] = j
        i = above
      }
    }
  }
  return parents
}

/** An order in which each subtree is contiguous and ends with its root. */
export function postorder(parents: Int32Array): Int32Array {
  const n = parents.length
  const sizes = new Int32Array(n).fill(1)
  for (let j = 0; j < n; j++) if (parents[j] >= 0) sizes[parents[j]] += sizes[j]
  // A parent has a higher number than its children, so it is placed first and hands out the room below it.
  const order = new Int32Array(n)
  const roomEnds = new Int32Array(n + 1)
  roomEnds[n] = n
  for (let j = n - 1; j >= 0; j--) {
    const parent = parents[j] < 0 ? n : parents[j]
    roomEnds[j] = roomEnds[parent] - 1
    order[roomEnds[j]] = j
    roomEnds[parent] -= sizes[j]
  }
  return order
}

/**
 * The number of entries in each column of L, with the diagonal, in nearly linear time (Gilbert, Ng and Peyton,
 * 1994).
 *
 * Row i of L is a subtree with i at its top. Put +1 on each of its entries in A, -1 where the paths from two
 * successive ones meet, and -1 above i: the sum over the descendants of j is then 1 if the row has column j.
 */
export function columnCounts(
  { n, starts, neighbours }: Graph,
  parents: Int32Array,
  order: Int32Array,
): Int32Array {
  const counts = new Int32Array(n)
  const lastInRow = new Int32Array(n).fill(-1)
  // A finished column links towards its lowest unfinished ancestor, which is where its path meets the current one.
  const links = new Int32Array(n).fill(-1)
  const visit = (i: number, j: number): void => {
    counts[j]++
    let v = lastInRow[i]
    lastInRow[i] = j
    if (v < 0) return
    let meeting = v
    while (links[meeting] >= 0) meeting = links[meeting]
    counts[meeting]--
    while (v !== meeting) {
      const next = links[v]
      links[v] = meeting
      v = next
    }
  }
  for (let k = 0; k < n; k++) {
    const j = order[k]
    visit(j, j)
    for (let p = starts[j]; p < starts[j + 1]; p++) if (neighbours[p] > j) visit(neighbours[p], j)
    links[j] = parents[j]
  }
  for (let j = 0; j < n; j++) if (parents[j] >= 0) counts[parents[j]] += counts[j] - 1
  return counts
}
