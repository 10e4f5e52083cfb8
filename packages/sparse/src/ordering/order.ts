import { MAX_BYTES } from '@shapewise/kernels/internal'
import { type Graph, reordered, subgraph } from './graph.js'
import { minimumDegreeOrder } from './minimum-degree.js'

/** The vertices that `skip` does not mark, breadth first. Each component starts from a vertex at its rim. */
function breadthFirst({ n, starts, neighbours }: Graph, skip: Uint8Array): Int32Array {
  const order = new Int32Array(n)
  const sweeps = skip.map((skipped) => 2 * skipped)
  const sweep = (root: number, from: number, number: 1 | 2): number => {
    let end = from
    order[end++] = root
    sweeps[root] = number
    for (let k = from; k < end; k++) {
      for (let p = starts[order[k]], last = starts[order[k] + 1]; p < last; p++) {
        const w = neighbours[p]
        if (sweeps[w] >= number) continue
        sweeps[w] = number
        order[end++] = w
      }
    }
    return end
  }
  let count = 0
  for (let v = 0; v < n; v++) if (sweeps[v] === 0) count = sweep(order[sweep(v, count, 1) - 1], count, 2)
  return order.subarray(0, count)
}

/**
 * The vertices in an order of elimination that keeps the factors sparse. Once a front of more than `largestFront`
 * rows is certain, the order is of no use, and the rest of it is not worked out. By default that is a front that
 * would not fit in the working memory.
 */
export function fillReducingOrder(graph: Graph, largestFront: number = Math.sqrt(MAX_BYTES / 8)): Int32Array {
  const { n, starts } = graph
  // A dense row would be scanned at almost every step, which takes quadratic time. It goes last instead.
  const denseDegree = 10 * Math.sqrt(n)
  const dense = new Uint8Array(n)
  const order = new Int32Array(n)
  for (let v = 0, last = n; v < n; v++) {
    if (starts[v + 1] - starts[v] <= denseDegree) continue
    dense[v] = 1
    order[--last] = v
  }
  // Numbering neighbours alike keeps them close in memory, and breaks ties in a regular pattern, so the
  // result hardly depends on the order in which the caller numbered the unknowns.
  const vertices = breadthFirst(graph, dense)
  order.set(reordered(vertices, minimumDegreeOrder(subgraph(graph, vertices), largestFront)))
  return order
}
