import type { Mat } from '@shapewise/dim'
import { allocateZeros, block, PendingResult, type Workspace } from '@shapewise/kernels/internal'
import { checkSquare } from '../../core/checks.js'
import { newData } from '../../core/storage.js'
import { checkCondition, estimateNorm, estimateRcond } from '../../primitives/condition.js'
import { scaleRows } from '../../primitives/equilibrate.js'
import {
  allowsIllConditioned,
  type ConditionOptions,
  type OrIndex,
  type SymmetricOptions,
  triangleOf,
} from '../../primitives/options.js'
import {
  asColumns,
  type Forms,
  type RightSide,
  type Solution,
  storeSolution,
} from '../../primitives/right-side.js'
import { substitute } from '../../primitives/substitute.js'
import { loadSymmetric } from '../../primitives/symmetry.js'
import { load, storeTriangle } from '../../primitives/transfer.js'
import { withWorkspaceFor, withWorkspaceToSolve } from '../../primitives/workspace.js'
import type { LogDet } from '../lu/determinant.js'
import { factorCholesky } from './factor.js'

/** How {@link cholesky} reads its matrix. `illConditioned` also sets the default of the factor's `solve`. */
export interface CholeskyOptions extends SymmetricOptions, ConditionOptions {}

/** The factor of {@link cholesky}: A = L·Lᵀ. */
export interface Cholesky<N extends number> {
  /** Lower triangular, with a positive diagonal. The methods read it, so leave it as it is. */
  readonly l: Mat<N, N>
  /** As {@link solve}, with the same errors, in n² steps for each column of `b`. */
  solve<K extends number, Form extends Forms = number>(
    b: RightSide<N, K, Form>,
    options?: OrIndex<ConditionOptions>,
  ): Solution<N, K, Form>
  /** As {@link logDet}. The sign is always 1. */
  logDet(): LogDet
}

function substituteTwice(w: Workspace, n: number, l: number, count: number, b: number): void {
  substitute(w, { upper: false, transpose: false, unit: false, ld: n }, n, l, count, b, n)
  substitute(w, { upper: false, transpose: true, unit: false, ld: n }, n, l, count, b, n)
}

/** The reciprocal condition number of A once it is scaled to a diagonal of ones. */
function rcondOf(w: Workspace, n: number, l: number): number {
  const { heap, kernels } = w
  const roots = allocateZeros(w, n)
  for (let j = 0; j < n; j++) for (let i = j; i < n; i++) heap[roots + i] += heap[l + i + j * n] ** 2
  for (let i = roots; i < roots + n; i++) heap[i] = Math.sqrt(heap[i])
  const norm = estimateNorm(w, n, (x) => {
    const halfway = allocateZeros(w, n)
    for (let i = 0; i < n; i++) heap[x + i] /= heap[roots + i]
    kernels.gemvT(n, n, 1, l, n, x, halfway, 1)
    heap.fill(0, x, x + n)
    kernels.gemv(n, n, 1, l, n, halfway, 1, x)
    for (let i = 0; i < n; i++) heap[x + i] /= heap[roots + i]
    w.top = halfway
  })
  return estimateRcond(w, n, norm, (x) => {
    scaleRows(w, n, 1, x, roots)
    substituteTwice(w, n, l, 1, x)
    scaleRows(w, n, 1, x, roots)
  })
}

/**
 * The Cholesky decomposition: factors a symmetric positive definite matrix, in half the work of {@link lu}.
 *
 * @throws {@link NotSymmetricError} if `a` differs from its transpose by more than rounding, and no
 * `triangle` is chosen.
 * @throws {@link NotPositiveDefiniteError} if a pivot is negative, or zero to working precision.
 * @throws {@link NotFiniteError} if `a` is not finite.
 * @example
 * ```ts
 * import { cholesky, mat } from '@shapewise/linalg'
 *
 * const factor = cholesky(mat.of([[4, 2], [2, 10]]))
 * console.log(mat.toRows(factor.l)) // => [ [ 2, 0 ], [ 1, 3 ] ]
 * console.log(factor.solve([8, 22])) // => [ 1, 2 ]
 * ```
 */
export function cholesky<N extends number>(
  a: Mat<N, NoInfer<N>>,
  options?: OrIndex<CholeskyOptions>,
): Cholesky<N> {
  checkSquare('cholesky', a)
  const triangle = triangleOf('cholesky', options)
  const allowed = allowsIllConditioned('cholesky', options)
  const n = a.rows
  const l = withWorkspaceFor('cholesky', a, (w) => {
    const factored = loadSymmetric(w, a, triangle)
    if (w.backend) w.result = new PendingResult(() => newData('cholesky', n * n, false))
    factorCholesky(w, n, factored, allowed)
    return storeTriangle(w, 'lower', n, n, factored, n, w.result?.take())
  })
  let rcond: number | undefined
  return {
    l,
    solve(b, options) {
      const allow = allowsIllConditioned('cholesky.solve', options, allowed)
      const columns = asColumns('cholesky.solve', l, b)
      return withWorkspaceToSolve('cholesky.solve', n, columns.cols, (w) => {
        const at = load(w, l)
        const x = load(w, columns)
        if (!allow) {
          rcond ??= rcondOf(w, n, at)
          checkCondition(w, block(at, n, n), rcond)
        }
        substituteTwice(w, n, at, columns.cols, x)
        return storeSolution(w, b, n, x)
      })
    },
    logDet() {
      let logAbs = 0
      for (let j = 0; j < n; j++) logAbs += 2 * Math.log(l.data[j + j * n])
      return { sign: 1, logAbs }
    },
  }
}
