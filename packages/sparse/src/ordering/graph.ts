// The undirected graph of a square matrix: i and j are neighbours where (i, j) or (j, i) is stored.
import type { AnySparse } from '@shapewise/dim'

/** The neighbours of v are `neighbours[starts[v]]` up to `starts[v + 1]`, in any order, and never v itself. */
export interface Graph {
  readonly n: number
  readonly starts: Int32Array
  readonly neighbours: Int32Array
}

/** The graph of A + Aᵀ. */
export function graphOf({ cols: n, colStarts, rowIndices }: AnySparse): Graph {
  const ends = new Int32Array(n + 1)
  for (let j = 0; j < n; j++) ends[j + 1] = colStarts[j + 1] - colStarts[j]
  for (let p = 0; p < rowIndices.length; p++) ends[rowIndices[p] + 1]++
  for (let j = 0; j < n; j++) ends[j + 1] += ends[j]
  const neighbours = new Int32Array(ends[n])
  for (let j = 0; j < n; j++) {
    for (let p = colStarts[j]; p < colStarts[j + 1]; p++) {
      const i = rowIndices[p]
      neighbours[ends[i]++] = j
      neighbours[ends[j]++] = i
    }
  }
  // An edge that both triangles store is now listed twice.
  const starts = new Int32Array(n + 1)
  const seenFrom = new Int32Array(n).fill(-1)
  let kept = 0
  for (let v = 0, p = 0; v < n; v++) {
    seenFrom[v] = v
    for (; p < ends[v]; p++) {
      const w = neighbours[p]
      if (seenFrom[w] === v) continue
      seenFrom[w] = v
      neighbours[kept++] = w
    }
    starts[v + 1] = kept
  }
  return { n, starts, neighbours: neighbours.subarray(0, kept) }
}

/** Where each of 0 to n - 1 stands in `order`, and -1 for those that are left out. */
export function positionsIn(order: Int32Array, n: number = order.length): Int32Array {
  const positions = new Int32Array(n).fill(-1)
  for (let k = 0; k < order.length; k++) positions[order[k]] = k
  return positions
}

/** The array whose element k is `items[order[k]]`. */
export function reordered(items: Int32Array, order: Int32Array): Int32Array {
  const result = new Int32Array(order.length)
  for (let k = 0; k < order.length; k++) result[k] = items[order[k]]
  return result
}

/** The graph on the listed vertices alone, in which `vertices[k]` has the number k. */
export function subgraph(graph: Graph, vertices: Int32Array): Graph {
  const positions = positionsIn(vertices, graph.n)
  const starts = new Int32Array(vertices.length + 1)
  const neighbours = new Int32Array(graph.neighbours.length)
  let kept = 0
  for (let k = 0; k < vertices.length; k++) {
    const v = vertices[k]
    for (let p = graph.starts[v], end = graph.starts[v + 1]; p < end; p++) {
      const w = positions[graph.neighbours[p]]
      if (w >= 0) neighbours[kept++] = w
    }
    starts[k + 1] = kept
  }
  return { n: vertices.length, starts, neighbours: neighbours.subarray(0, kept) }
}
