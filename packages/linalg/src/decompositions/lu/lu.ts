import type { Mat, Vec } from '@shapewise/dim'
import { denseKernels, saveWorkspace, type Workspace, withSavedWorkspace } from '@shapewise/kernels/internal'
import { checkSquare } from '../../core/checks.js'
import { allowsIllConditioned, type ConditionOptions, type OrIndex } from '../../primitives/options.js'
import {
  asColumns,
  type Forms,
  type RightSide,
  type Solution,
  storeSolution,
} from '../../primitives/right-side.js'
import { checkFinite, inOrder, load, storeTriangle } from '../../primitives/transfer.js'
import { withWorkspaceFor } from '../../primitives/workspace.js'
import { determinantOf, type LogDet, toLogDet, toNumber } from './determinant.js'
import { factorLu } from './factor.js'
import { factorSystem, rcondOf, solveChecked } from './system.js'

/** The factors of {@link lu}. Row i of L·U is row `permutation[i]` of A. */
export interface Lu<N extends number> {
  /** Lower triangular, with ones on the diagonal and no magnitude above 1. */
  readonly l: Mat<N, N>
  /** Upper triangular. */
  readonly u: Mat<N, N>
  readonly permutation: Vec<N>
  /** As {@link solve}, with the same errors, in n² steps for each column of `b`. */
  solve<K extends number, Form extends Forms = number>(
    b: RightSide<N, K, Form>,
    options?: OrIndex<ConditionOptions>,
  ): Solution<N, K, Form>
  /** As {@link det}. */
  det(): number
  /** As {@link logDet}. */
  logDet(): LogDet
}

function unpack<N extends number>(
  w: Workspace,
  n: N,
  packed: number,
  pivots: number,
): Pick<Lu<N>, 'l' | 'u' | 'permutation'> {
  checkFinite(w, n, n, packed, 'result')
  const l = storeTriangle(w, 'lower', n, n, packed, n)
  const permutation = inOrder(n)
  for (let j = 0; j < n; j++) {
    l.data[j + j * n] = 1
    const other = w.arena.i32[pivots + j]
    ;[permutation[j], permutation[other]] = [permutation[other], permutation[j]]
  }
  return { l, u: storeTriangle(w, 'upper', n, n, packed, n), permutation: permutation as Vec<N> }
}

/**
 * The LU decomposition: factors a square matrix by Gaussian elimination with row exchanges, to solve with it
 * many times. A singular matrix has factors too: only solving with them throws. The methods are safe from
 * pivot growth, even where `u` shows it.
 *
 * @throws {@link NotFiniteError} if `a` is not finite.
 * @example
 * ```ts
 * import { lu, mat } from '@shapewise/linalg'
 *
 * const factors = lu(mat.of([[2, 1], [4, 4]]))
 * console.log(factors.solve([4, 12])) // => [ 1, 2 ]
 * console.log(factors.det()) // => 4
 * ```
 */
export function lu<N extends number>(a: Mat<N, NoInfer<N>>): Lu<N> {
  checkSquare('lu', a)
  const n = a.rows
  return withWorkspaceFor('lu', a, (w): Lu<N> => {
    const system = factorSystem(w, a)
    const rcond = rcondOf(w, system)
    const determinant = determinantOf(w, system)
    const saved = saveWorkspace(w, w.top)
    if (system.scaled || system.complete) {
      // Those factors solve more accurately, but the caller asked for A's own, with only its rows exchanged.
      w.heap.set(a.data, system.lu)
      factorLu(w, n, system.lu, system.pivots)
    }
    return {
      ...unpack(w, n, system.lu, system.pivots),
      solve(b, options) {
        const allow = allowsIllConditioned('lu.solve', options)
        const columns = asColumns('lu.solve', { rows: n, cols: n }, b)
        return withSavedWorkspace('lu.solve', denseKernels, saved, columns.cols, (w) => {
          const x = load(w, columns)
          solveChecked(w, system, columns.cols, x, allow, rcond)
          return storeSolution(w, b, n, x)
        })
      },
      det: () => toNumber(determinant),
      logDet: () => toLogDet(determinant),
    }
  })
}
