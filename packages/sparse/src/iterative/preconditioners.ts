// Cheap stand-ins for the inverse of a matrix. The incomplete factorizations are Gaussian elimination that drops
// every entry outside the matrix's own pattern. For a symmetric matrix that gives L·D·Lᵀ, so one routine does both.
import type { AnySparse, Sparse } from '@shapewise/dim'
import { checkLength, EntryList, findEntry } from '@shapewise/dim/internal'
import { NotPositiveDefiniteError, SingularMatrixError } from '@shapewise/linalg'
import { type SymmetricOptions, triangleOf } from '@shapewise/linalg/internal'
import { checkSystem } from '../core/checks.js'
import { withValues } from '../core/storage.js'
import { symmetricMatrix } from '../core/symmetry.js'
import { matchRows } from '../direct/lu/matching.js'
import { recur } from '../kernels/apply.js'
import type { Operator, Product } from '../krylov/operator.js'
import { diagonalOf } from '../matrix/access.js'
import { pickedRows } from '../matrix/arrange.js'

/** A pivot below this share of the element that it came from has lost its meaning. */
const TINY_PIVOT = 1e-8

function asOperator<N extends number>(operation: string, n: number, product: Product): Operator<N> {
  return (v, out) => {
    checkLength(operation, v, n)
    checkLength(operation, out, n)
    product(v, out)
  }
}

/**
 * Overwrites the values with L, less its unit diagonal, and U. `accept` gives the pivot to use in place of the one
 * that came out, or NaN to give up. Returns whether it finished.
 */
function eliminate(
  a: AnySparse,
  pivots: Int32Array,
  accept: (pivot: number, col: number) => number,
): boolean {
  const { cols: n, colStarts, rowIndices, values } = a
  const placeOfRow = new Int32Array(n).fill(-1)
  for (let j = 0; j < n; j++) {
    const start = colStarts[j]
    const end = colStarts[j + 1]
    for (let p = start; p < end; p++) placeOfRow[rowIndices[p]] = p
    for (let p = start; p < pivots[j]; p++) {
      const k = rowIndices[p]
      // A long column is searched and not walked, so that one dense column does not take quadratic time.
      if (colStarts[k + 1] - pivots[k] > 16 * (end - p)) {
        for (let target = p + 1; target < end; target++) {
          const q = findEntry(a, rowIndices[target], k)
          if (q >= 0) values[target] -= values[q] * values[p]
        }
        continue
      }
      for (let q = pivots[k] + 1; q < colStarts[k + 1]; q++) {
        const target = placeOfRow[rowIndices[q]]
        if (target >= start) values[target] -= values[q] * values[p]
      }
    }
    const pivot = accept(values[pivots[j]], j)
    if (Number.isNaN(pivot)) return false
    values[pivots[j]] = pivot
    for (let p = pivots[j] + 1; p < end; p++) values[p] /= pivot
  }
  return true
}

/**
 * Multiplies by U⁻¹ · L⁻¹. The two substitutions are written as one recurrence over 2n unknowns: those of the
 * forward one in order, and then those of the backward one from the last to the first.
 */
function substitutionWith(operation: string, factors: AnySparse): Product {
  const { cols: n, colStarts, rowIndices, values } = factors
  const pivots = diagonalOf(factors)
  const last = 2 * n - 1
  const entries = new EntryList()
  for (let j = 0, p = 0; j < n; j++) {
    for (; p < colStarts[j + 1]; p++) {
      const i = rowIndices[p]
      if (i > j) entries.add(j, i, -values[p])
      else if (i === j) entries.add(j, last - j, 1 / values[p])
      else entries.add(last - j, last - i, -values[p] / pivots[i])
    }
  }
  const steps = entries.toSparse(2 * n, 2 * n)
  return (v, out) => {
    recur(operation, steps, v, out)
    out.reverse()
  }
}

function diagonalPositions(a: AnySparse): Int32Array {
  return new Int32Array(a.cols).map((_, j) => findEntry(a, j, j))
}

/**
 * The Jacobi preconditioner, which divides by the diagonal. It costs next to nothing, and helps where rows
 * differ in scale.
 *
 * @throws {@link SingularMatrixError} if an element of the diagonal is 0.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.diag([1, 100, 10_000])
 * console.log(sparse.cg(a, [1, 1, 1], { preconditioner: sparse.jacobi(a) }).iterations) // => 1
 * ```
 */
export function jacobi<N extends number>(a: Sparse<N, NoInfer<N>>): Operator<N> {
  checkSystem('sparse.jacobi', a)
  const diagonal = diagonalOf(a)
  if (diagonal.includes(0)) throw new SingularMatrixError('sparse.jacobi', diagonal.indexOf(0), 0)
  return asOperator('sparse.jacobi', a.rows, (v, out) => {
    for (let i = 0; i < diagonal.length; i++) out[i] = v[i] / diagonal[i]
  })
}

/**
 * A preconditioner for {@link cg}: the Cholesky factorization, with no entry where `a` has none. Where that meets
 * a pivot that is not positive, it enlarges the diagonal until it does not.
 *
 * @throws {@link NotSymmetricError}, or {@link NotPositiveDefiniteError} if the diagonal is too small.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDiagonals(3, 3, { [-1]: -1, 0: 2, 1: -1 })
 * console.log(sparse.cg(a, [1, 0, 1], { preconditioner: sparse.incompleteCholesky(a) }).iterations) // => 1
 * ```
 */
export function incompleteCholesky<N extends number>(
  a: Sparse<N, NoInfer<N>>,
  options?: SymmetricOptions,
): Operator<N> {
  const operation = 'sparse.incompleteCholesky'
  const whole = symmetricMatrix(operation, a, triangleOf(operation, options))
  const diagonal = diagonalOf(whole)
  const bad = diagonal.findIndex((element) => element <= 0)
  if (bad >= 0) throw new NotPositiveDefiniteError(operation, bad, diagonal[bad])
  const pivots = diagonalPositions(whole)
  for (let shift = 0; ; shift = Math.max(1e-3, 4 * shift)) {
    const factors = withValues(whole, whole.values.slice())
    for (const p of pivots) factors.values[p] *= 1 + shift
    const accept = (pivot: number, j: number): number => {
      if (pivot > TINY_PIVOT * diagonal[j]) return pivot
      // A positive definite matrix is diagonally dominant by now (Manteuffel, 1980).
      if (shift > a.rows) throw new NotPositiveDefiniteError(operation, j, pivot)
      return Number.NaN
    }
    if (!eliminate(factors, pivots, accept)) continue
    return asOperator(operation, a.rows, substitutionWith(operation, factors))
  }
}

/**
 * A preconditioner for {@link gmres}: the LU factorization, with no entry where `a` has none. If the diagonal has
 * a zero, the rows are first exchanged to put large entries on it.
 *
 * @throws {@link SingularMatrixError} if no exchange of rows fills the diagonal.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDiagonals(3, 3, { [-1]: -1, 0: 4, 1: -2 })
 * const { x } = sparse.gmres(a, [2, 1, 3], { preconditioner: sparse.incompleteLu(a) })
 * console.log(x.map(Math.round)) // => [ 1, 1, 1 ]
 * ```
 */
export function incompleteLu<N extends number>(a: Sparse<N, NoInfer<N>>): Operator<N> {
  const operation = 'sparse.incompleteLu'
  checkSystem(operation, a)
  const rowOrder = diagonalOf(a).includes(0) ? matchRows(operation, a).rowOfCol : undefined
  const factors = rowOrder ? pickedRows(operation, a, rowOrder) : withValues(a, a.values.slice())
  const diagonal = diagonalOf(factors)
  const accept = (pivot: number, j: number): number =>
    Math.abs(pivot) > TINY_PIVOT * Math.abs(diagonal[j]) ? pivot : diagonal[j]
  eliminate(factors, diagonalPositions(factors), accept)
  const substitute = substitutionWith(operation, factors)
  if (!rowOrder) return asOperator(operation, a.rows, substitute)
  const exchanged = new Float64Array(a.rows)
  return asOperator(operation, a.rows, (v, out) => {
    for (let i = 0; i < rowOrder.length; i++) exchanged[i] = v[rowOrder[i]]
    substitute(exchanged, out)
  })
}
