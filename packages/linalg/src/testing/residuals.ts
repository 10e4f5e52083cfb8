// The scaled errors that LAPACK tests itself with: each is in units of n·ε, and passes below 30.
import type { AnyMat } from '@shapewise/dim'
import { difference, identity, norm1, product, transposed } from './reference.js'

export const THRESHOLD = 30

function inUnits(error: number, scale: number, n: number): number {
  return error === 0 ? 0 : error / scale / (Math.max(n, 1) * Number.EPSILON)
}

/** How far the product of some factors is from the matrix that they came from. */
export function backwardError(a: AnyMat, rebuilt: AnyMat): number {
  return inUnits(norm1(difference(a, rebuilt)), norm1(a), Math.max(a.rows, a.cols))
}

/** How far the columns are from orthonormal. */
export function orthogonalityLoss(q: AnyMat): number {
  return inUnits(norm1(difference(product(transposed(q), q), identity(q.cols))), 1, q.rows)
}

/** The backward error of X as a solution of A·X = B. */
export function solveError(a: AnyMat, x: AnyMat, b: AnyMat): number {
  return inUnits(norm1(difference(product(a, x), b)), norm1(a) * norm1(x), Math.max(a.rows, a.cols))
}
