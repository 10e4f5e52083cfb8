import { DimensionError, type Mat, type Min, type Vec } from '@shapewise/dim'
import type { OptionOf, OptionsArgument } from '@shapewise/dim/internal'
import {
  allocate,
  block,
  denseKernels,
  type SavedWorkspace,
  saveWorkspace,
  type Workspace,
  withSavedWorkspace,
} from '@shapewise/kernels/internal'
import { checkMatrix, flag, optionsOf } from '../../core/checks.js'
import { formQ } from '../../primitives/block-reflector.js'
import { checkCondition, estimateRcond } from '../../primitives/condition.js'
import { scaleRows } from '../../primitives/equilibrate.js'
import { norm2 } from '../../primitives/norm.js'
import { allowsIllConditioned, type ConditionOptions, type OrIndex } from '../../primitives/options.js'
import {
  asColumns,
  type Forms,
  type RightSide,
  type Solution,
  storeSolution,
} from '../../primitives/right-side.js'
import { checkFinite, inOrder, load, store, storeTriangle } from '../../primitives/transfer.js'
import { allocateIdentity, withWorkspaceFor } from '../../primitives/workspace.js'
import { factorQr } from './factor.js'
import { backSubstitute, type PackedQr, project, unpermute } from './least-squares.js'
import { factorPivotedQr } from './pivoted.js'

/** The forms of {@link qr}. */
export interface QrOptions<Full extends boolean = boolean> {
  /** Complete Q to a square matrix, and give R the shape of A. */
  readonly full?: Full | undefined
  /** Take the longest remaining column at each step, so that the diagonal of R falls and shows the rank. */
  readonly pivot?: boolean | undefined
}

type InnerSize<R extends number, C extends number, Full> = Full extends true ? R : Min<R, C>

/** The factors of {@link qr}. Column j of Q·R is column `permutation[j]` of A. */
export interface Qr<R extends number, C extends number, Inner extends number = Min<R, C>> {
  /** Has orthonormal columns. */
  readonly q: Mat<R, Inner>
  /** Upper triangular. */
  readonly r: Mat<Inner, C>
  /** 0, 1, 2, ... without `pivot`. */
  readonly permutation: Vec<C>
  /**
   * The x that brings A·x closest to `b`, for independent columns. {@link lstsq} takes any matrix.
   *
   * @throws {@link SingularMatrixError} if the columns are dependent to working precision.
   * @throws {@link DimensionError} if A has more columns than rows.
   */
  solve<K extends number, Form extends Forms = number>(
    b: RightSide<R, K, Form>,
    options?: OrIndex<ConditionOptions>,
  ): Solution<C, K, Form>
}

/** About 1 / the condition number of R with columns of length 1. */
function rcondOf(w: Workspace, packed: PackedQr): number {
  const { m, n, a } = packed
  const lengths = allocate(w, n)
  for (let j = 0; j < n; j++) w.heap[lengths + j] = norm2(w, j + 1, a + j * m)
  return estimateRcond(w, n, 1, (x, transpose) => {
    if (transpose) scaleRows(w, n, 1, x, lengths)
    backSubstitute(w, packed, 1, x, transpose)
    if (!transpose) scaleRows(w, n, 1, x, lengths)
  })
}

function solver<R extends number, C extends number>(
  saved: SavedWorkspace,
  packed: PackedQr,
): Qr<R, C>['solve'] {
  const { m, n } = packed
  let rcond: number | undefined
  return (b, options) => {
    const allow = allowsIllConditioned('qr.solve', options)
    if (m < n) throw new DimensionError('qr.solve', 'at least as many rows as columns', `${m}x${n}`)
    const columns = asColumns('qr.solve', { rows: m, cols: n }, b)
    const count = columns.cols
    return withSavedWorkspace('qr.solve', denseKernels, saved, count, (w) => {
      const y = load(w, columns)
      rcond ??= rcondOf(w, packed)
      // Reflections round a column by about this much, which can hide that it is dependent.
      const isDependent = (rcond: number): boolean => rcond < 4 * Math.sqrt(m) * Number.EPSILON
      checkCondition(w, block(packed.a, n, n, m), allow ? undefined : rcond, isDependent)
      project(w, packed, count, y)
      backSubstitute(w, packed, count, y)
      return storeSolution(w, b, n, unpermute(w, packed, count, y, m))
    })
  }
}

/**
 * The QR decomposition: factors a matrix into an orthonormal Q and an upper triangular R, by Householder
 * reflections. The factors are thin unless `full` is set.
 *
 * @throws {@link NotFiniteError} if `a` is not finite.
 * @example
 * ```ts
 * import { mat, qr } from '@shapewise/linalg'
 *
 * const a = mat.of([[1, 2], [3, 4], [5, 6]])
 * const { q, r } = qr(a) // Mat<3, 2> and Mat<2, 2>
 * const square = qr(a, { full: true }).q // Mat<3, 3>
 * ```
 */
export function qr<R extends number, C extends number, Full extends boolean = false, Given = { full: Full }>(
  a: Mat<R, C>,
  ...options: OptionsArgument<QrOptions<Full>, Given>
): Qr<R, C, InnerSize<R, C, OptionOf<Given, 'full', Full, false>>>
export function qr(a: Mat<number, number>, options: QrOptions = {}): Qr<number, number> {
  checkMatrix('qr', a)
  const { full, pivot } = optionsOf('qr', options)
  const { rows: m, cols: n } = a
  const k = Math.min(m, n)
  const inner = flag('qr', 'full', full) ? m : k
  return withWorkspaceFor('qr', a, (w) => {
    const at = load(w, a)
    const tau = allocate(w, k)
    const q = allocateIdentity(w, m, inner)
    const permutation = inOrder(n)
    if (flag('qr', 'pivot', pivot)) factorPivotedQr(w, m, n, at, tau, permutation)
    else factorQr(w, m, n, at, m, tau)
    checkFinite(w, m, n, at, 'result')
    const solve = solver<number, number>(saveWorkspace(w, tau + k), { m, n, a: at, tau, permutation })

    formQ(w, m, inner, k, at, m, tau, q, m)
    return {
      q: store(w, m, inner, q),
      r: storeTriangle(w, 'upper', inner, n, at, m),
      permutation: [...permutation],
      solve,
    }
  })
}
