// Symmetric positive definite test problems, with the unknowns in no useful order.
import * as sparse from '@shapewise/sparse'
import Delaunator from 'delaunator'
import { randomVector } from '../dense/matrices.js'

export type Matrix = sparse.Sparse<number, number>

function shuffled(a: Matrix): Matrix {
  const keys = randomVector(a.rows, 2)
  const order = new Int32Array(a.rows).map((_, i) => i).sort((i, j) => keys[i] - keys[j])
  return sparse.selectCols(sparse.selectRows(a, order), order)
}

/** The Laplacian of a grid with these sides and fixed edges. */
export function grid(...sides: number[]): Matrix {
  const lines = sides.map((side): Matrix => sparse.fromDiagonals(side, side, { [-1]: -1, 0: 2, 1: -1 }))
  const sum = (a: Matrix, b: Matrix): Matrix =>
    sparse.add(sparse.kron(a, sparse.identity(b.rows)), sparse.kron(sparse.identity(a.rows), b))
  return shuffled(lines.reduce(sum))
}

/** The Laplacian of the graph with these edges, plus a little of the identity. */
function laplacian(n: number, from: ArrayLike<number>, to: ArrayLike<number>): Matrix {
  const edges = sparse.fromTriplets(n, n, from, to, new Float64Array(from.length).fill(1))
  const adjacency = sparse.add(edges, sparse.transpose(edges))
  return shuffled(
    sparse.sub(sparse.diag(sparse.rowSums(adjacency).map((degree) => degree + 0.01)), adjacency),
  )
}

/** On the Delaunay triangles of random points in a square. */
export function mesh(points: number): Matrix {
  const { triangles } = new Delaunator(randomVector(2 * points))
  return laplacian(
    points,
    triangles,
    triangles.map((_, k) => triangles[k % 3 === 2 ? k - 2 : k + 1]),
  )
}

/** On a network with hubs: each new node links to two older ones, and prefers those with many links. */
export function graph(nodes: number): Matrix {
  const [from, to] = [[1], [0]]
  for (const [k, draw] of randomVector(2 * (nodes - 2)).entries()) {
    to.push((draw < 0 ? from : to)[Math.floor(Math.abs(draw) * from.length)])
    from.push(2 + (k >> 1))
  }
  return laplacian(nodes, from, to)
}

/** The same pattern with values that are not symmetric, as a flow makes them. */
export function withFlow(a: Matrix): Matrix {
  return sparse.map(a, (value, i, j) =>
    i === j ? value : value * (1 + 0.4 * Math.sign(i - j) * Math.sin(i + j)),
  )
}
