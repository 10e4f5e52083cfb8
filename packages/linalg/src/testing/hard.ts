// Matrices that are known to trouble solvers.
import { at, build, type Matrix } from './reference.js'

export function hilbert(n: number): Matrix {
  return build(n, n, (i, j) => 1 / (i + j + 1))
}

/** Wilkinson's matrix, on which row exchanges double the last column at each step. Its determinant is 2ⁿ⁻¹. */
export function doubling(n: number): Matrix {
  return build(n, n, (i, j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0))
}

/** The same matrix with its states in another order: state i is the old state `order[i]`. */
export function reordered(a: Matrix, order: readonly number[]): Matrix {
  return build(a.rows, a.cols, (i, j) => at(a, order[i], order[j]))
}
