// The order of rows and columns that makes a matrix block upper triangular, with the smallest blocks. They are
// the strongly connected components of the graph of its nonzero elements, found by Kosaraju's two searches.
import type { AnyMat } from '@shapewise/dim'

/**
 * A depth-first search from each root in turn. Gives, for each root that was still new, the nodes that it
 * reached, in the order in which they were finished. Node i leads to node j if `data[i·from + j·to]` is not 0.
 */
function search({ rows: n, data }: AnyMat, roots: readonly number[], from: number, to: number): number[][] {
  const seen = new Array<boolean>(n).fill(false)
  const nextNeighbor = new Array<number>(n).fill(0)
  const trees: number[][] = []
  for (const root of roots) {
    if (seen[root]) continue
    seen[root] = true
    const finished: number[] = []
    for (const path = [root]; path.length > 0; ) {
      const i = path[path.length - 1]
      let j = nextNeighbor[i]
      while (j < n && (seen[j] || data[i * from + j * to] === 0)) j++
      nextNeighbor[i] = j
      if (j < n) {
        seen[j] = true
        path.push(j)
      } else finished.push(path.pop() as number)
    }
    trees.push(finished)
  }
  return trees
}

/** The indices of each diagonal block, from the first block to the last. */
export function triangularBlocks(a: AnyMat): number[][] {
  const indices = Array.from({ length: a.rows }, (_, i) => i)
  const lastFinishedFirst = search(a, indices, 1, a.rows).flat().reverse()
  return search(a, lastFinishedFirst, a.rows, 1).map((block) => block.sort((i, j) => i - j))
}
