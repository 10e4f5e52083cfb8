import { type AnyMat, ArgumentError, type Mat, type Vec } from '@shapewise/dim'
import { allocate, type Workspace } from '@shapewise/kernels/internal'
import { checkMatrix, optionsOf } from '../../core/checks.js'
import { isFloat32 } from '../../core/storage.js'
import { backSubstitute, type PackedQr, project, unpermute } from '../../decompositions/qr/least-squares.js'
import { factorPivotedQr } from '../../decompositions/qr/pivoted.js'
import { scaleRows } from '../../primitives/equilibrate.js'
import { norm2, unitScale } from '../../primitives/norm.js'
import {
  asColumns,
  type Forms,
  isMatrix,
  type RightSide,
  type Solution,
  storeSolution,
} from '../../primitives/right-side.js'
import { inOrder, load } from '../../primitives/transfer.js'
import { withWorkspaceFor } from '../../primitives/workspace.js'
import { minimumNormSolution } from './minimum-norm.js'
import { refine } from './refine.js'

/** Refinement takes one column at a time, so with more than these it would cost far more than the fit. */
const MAX_REFINED = 8

/** Where {@link lstsq} draws the line between a small direction and none. */
export interface LstsqOptions {
  /**
   * A column counts as dependent if less than about this share of it lies outside the span of those before
   * it. The default is `4 · max(rows, cols) · 2⁻⁵²`, and `4 · 2⁻²³` for a `Float32Array`, whose elements
   * are already rounded.
   */
  readonly tolerance?: number | undefined
}

/** What {@link lstsq} found. */
export interface Lstsq<X, Residual> {
  /** The solution: a vector or a matrix, as the right side was. */
  readonly x: X
  /** The number of independent columns. */
  readonly rank: number
  /** The length of A·x - b: a number, or one for each column of a matrix `b`. */
  readonly residualNorm: Residual
}

/** Brings each column's largest element to about 1, exactly, and returns the position of the factors. */
function scaleColumns(w: Workspace, m: number, n: number, a: number): number {
  const scales = allocate(w, n)
  for (let j = 0; j < n; j++) {
    w.heap[scales + j] = unitScale(w.kernels.maxAbs(m, a + j * m))
    w.kernels.scal(m, w.heap[scales + j], a + j * m)
  }
  return scales
}

function defaultTolerance({ rows, cols, data }: AnyMat): number {
  return isFloat32(data) ? 4 * 2 ** -23 : 4 * Math.max(rows, cols) * Number.EPSILON
}

function rankOf({ heap }: Workspace, { m, n, a }: PackedQr, tolerance: number): number {
  const floor = tolerance * Math.abs(heap[a])
  let rank = 0
  while (rank < Math.min(m, n) && Math.abs(heap[a + rank + rank * m]) > floor) rank++
  return rank
}

/**
 * Solves a least-squares problem: finds the x that brings A·x closest to `b`, for a matrix of any shape and
 * rank. Where many do, it is the shortest. Columns are scaled before a pivoted QR, so their units do not
 * decide the rank.
 *
 * @throws {@link NotFiniteError} if an input is not finite or the solution overflows.
 * @example
 * ```ts
 * import { lstsq, mat } from '@shapewise/linalg'
 *
 * const { x: [intercept, slope], rank } = lstsq(mat.of([[1, 0], [1, 1], [1, 2]]), [1, 3, 6])
 * console.log(intercept.toFixed(2), slope.toFixed(2), rank) // => 0.83 2.50 2
 * ```
 */
export function lstsq<R extends number, C extends number, K extends number, Form extends Forms = number>(
  a: Mat<R, C>,
  b: RightSide<R, K, Form>,
  options: LstsqOptions = {},
): Lstsq<Solution<C, K, Form>, [Form] extends [number] ? number : Vec<K>> {
  checkMatrix('lstsq', a)
  const columns = asColumns('lstsq', a, b)
  const { rows: m, cols: n } = a
  const count = columns.cols
  const tolerance = optionsOf('lstsq', options).tolerance ?? defaultTolerance(a)
  if (!(Number.isFinite(tolerance) && tolerance >= 0))
    throw new ArgumentError('lstsq', 'a tolerance that is finite and 0 or more', tolerance)

  const k = Math.min(m, n)
  return withWorkspaceFor('lstsq', a, (w) => {
    const permutation = inOrder(n)
    const packed = { m, n, a: load(w, a), tau: allocate(w, k), permutation }
    const c = load(w, columns)
    const scales = scaleColumns(w, m, n, packed.a)
    factorPivotedQr(w, m, n, packed.a, packed.tau, permutation)
    const rank = rankOf(w, packed, tolerance)
    project(w, packed, count, c)
    const residuals = Array.from({ length: count }, (_, j) => norm2(w, m - rank, c + rank + j * m))

    let x: number
    if (rank === n) {
      backSubstitute(w, packed, count, c)
      if (count <= MAX_REFINED)
        for (let j = 0; j < count; j++) refine(w, packed, scales, a.data, columns.data, j, c + j * m)
      x = unpermute(w, packed, count, c, m)
      scaleRows(w, n, count, x, scales)
    } else x = unpermute(w, packed, count, minimumNormSolution(w, packed, scales, rank, count, c), n)
    return {
      x: storeSolution(w, b, n, x),
      rank,
      residualNorm: (isMatrix(b) ? residuals : residuals[0]) as never,
    }
  })
}
