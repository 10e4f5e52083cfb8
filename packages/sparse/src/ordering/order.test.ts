import fc from 'fast-check'
import { expect, it } from 'vitest'
import { assemblyTree } from '../direct/assembly-tree.js'
import * as sparse from '../index.js'
import { fromEntries, grid, randomSparse, shuffled } from '../testing/matrices.js'
import { columnCounts, eliminationTree, postorder } from './elimination-tree.js'
import { graphOf, subgraph } from './graph.js'
import { fillReducingOrder } from './order.js'

function countsOf(graph) {
  const parents = eliminationTree(graph)
  return [...columnCounts(graph, parents, postorder(parents))]
}

function fillOf(a) {
  const graph = graphOf(a)
  return countsOf(subgraph(graph, fillReducingOrder(graph))).reduce((sum, count) => sum + count, 0)
}

it('orders every vertex once, and counts the columns as elimination on sets does', () => {
  fc.assert(
    fc.property(fc.nat(60), fc.nat(300), fc.nat(999), (n, entries, seed) => {
      const graph = graphOf(randomSparse(n, n, entries, seed))
      const order = fillReducingOrder(graph)
      expect([...order.slice().sort()]).toEqual(Array.from({ length: n }, (_, v) => v))
      const ordered = subgraph(graph, order)
      const { starts, neighbours } = ordered
      const sets = Array.from({ length: n }, (_, v) => new Set(neighbours.subarray(starts[v], starts[v + 1])))
      const expected = sets.map((set, v) => {
        const later = [...set].filter((w) => w > v)
        for (const u of later) for (const w of later) sets[u].add(w)
        return later.length + 1
      })
      expect(countsOf(ordered)).toEqual(expected)
    }),
  )
})

it('causes no fill in a tree', () => {
  const edges = Array.from({ length: 2000 }, (_, v) => [v + 1, Math.floor(v / 3), 1])
  expect(fillOf(shuffled(fromEntries(2001, 2001, edges)))).toBe(2001 + 2000)
})

it('stores no more for a shuffled 300 by 300 grid than 1.3 times what SuperLU does', () => {
  // scipy's splu, with minimum degree on A + Aᵀ, has 2,498,612 entries in L for the grid in its natural order.
  const graph = graphOf(shuffled(grid(300, 300)))
  expect(assemblyTree(graph, fillReducingOrder(graph)).entries).toBeLessThan(1.3 * 2_498_612)
})

it('puts a dense row last, where it adds one row to L', () => {
  const n = 50_000
  const spokes = fromEntries(
    n,
    n,
    Array.from({ length: n }, (_, v) => [7, v, 1]),
  )
  const a = sparse.add(grid(n), spokes)
  expect(fillReducingOrder(graphOf(a)).at(-1)).toBe(7)
  expect(fillOf(a)).toBeLessThan(3 * n)
})
