// Sylvester and Lyapunov equations, after Bartels and Stewart (1972): in the Schur bases of A and B they are
// triangular, and are solved by substitution.
import type { AnyMat, Mat } from '@shapewise/dim'
import { allocate, type Block, block, type Workspace } from '@shapewise/kernels/internal'
import { checkShape, checkSquare } from '../../core/checks.js'
import {
  fromSchurBases,
  reciprocals,
  type SchurForm,
  schurFormOf,
  toSchurBases,
} from '../../decompositions/eig/schur-form.js'
import { SingularMatrixError } from '../../errors.js'
import { norm2 } from '../../primitives/norm.js'
import { allowsIllConditioned, type ConditionOptions } from '../../primitives/options.js'
import { isSymmetric } from '../../primitives/symmetry.js'
import { checkFinite, load, store } from '../../primitives/transfer.js'
import { withWorkspaceFor } from '../../primitives/workspace.js'
import { type Equation, solveSchurForms } from './triangular.js'

/** The eigenvalues are rounded by a few units of the norm, which can hide a pivot of 0. */
const LEAST_RCOND = 4 * Number.EPSILON

function formOf(w: Workspace, a: AnyMat): SchurForm {
  return schurFormOf(w, a.rows, load(w, a), true)
}

/** The Schur form of Aᵀ from that of A. Taking the basis in reverse order makes Tᵀ upper triangular again. */
function ofTranspose(w: Workspace, form: SchurForm): SchurForm {
  const n = form.t.rows
  const q = allocate(w, n * n)
  const t = allocate(w, n * n)
  for (let j = 0; j < n; j++) {
    w.kernels.copy(n, form.q.at + (n - 1 - j) * n, 1, q + j * n, 1)
    for (let i = 0; i < n; i++) w.heap[t + i + j * n] = w.heap[form.t.at + n - 1 - j + (n - 1 - i) * n]
  }
  return { q: block(q, n, n), t: block(t, n, n), units: reciprocals(form.units) }
}

function refuse({ operation }: Workspace, equation: Equation, rcond: number): never {
  const cause = equation === 'discrete' ? 'multiply to 1' : 'add up to 0'
  const problem = `the equation has no unique solution: two eigenvalues ${cause}, to working precision`
  throw new SingularMatrixError(operation, 0, rcond, problem)
}

/** Replaces C, at `at`, with X. */
function solveInPlace(
  w: Workspace,
  equation: Equation,
  a: SchurForm,
  b: SchurForm,
  at: number,
  allow: boolean,
): void {
  const x = block(at, a.t.rows, b.t.rows)
  const normOf = (matrix: Block): number => norm2(w, matrix.rows * matrix.cols, matrix.at)
  if (x.rows === 0 || x.cols === 0) return
  toSchurBases(w, a, x, b)
  const rightNorm = normOf(x)
  const pivot = solveSchurForms(w, equation, a.t, b.t, x)
  if (pivot === 0) refuse(w, equation, 0)
  // Rounding moves a defective eigenvalue too far for a pivot to show it, and then the size of X does.
  const separation = rightNorm === 0 ? pivot : Math.min(pivot, rightNorm / normOf(x))
  const rcond =
    separation / (equation === 'discrete' ? normOf(a.t) * normOf(b.t) + 1 : normOf(a.t) + normOf(b.t))
  fromSchurBases(w, a, x, b)
  checkFinite(w, x.rows, x.cols, at, 'result')
  if (!allow && rcond < LEAST_RCOND) refuse(w, equation, rcond || Number.MIN_VALUE)
}

function lyapunov(
  operation: string,
  equation: Equation,
  a: AnyMat,
  q: AnyMat,
  options?: ConditionOptions,
): AnyMat {
  checkSquare(operation, a)
  const n = a.rows
  checkShape(operation, q, n, n)
  const allow = allowsIllConditioned(operation, options)
  return withWorkspaceFor(operation, a, (w) => {
    const x = load(w, q)
    if (equation === 'discrete') w.kernels.scal(n * n, -1, x)
    const form = formOf(w, a)
    solveInPlace(w, equation, form, ofTranspose(w, form), x, allow)
    if (isSymmetric(q)) w.kernels.symmetrize(n, x)
    return store(w, n, n, x)
  })
}

/**
 * Solves the Sylvester equation A·X + X·B = C.
 *
 * @throws {@link SingularMatrixError} if an eigenvalue of `a` and one of `b` add up to 0, to working precision.
 * @throws {@link NotFiniteError} if an input is not finite or the solution overflows.
 * @example
 * ```ts
 * import { mat, solveSylvester } from '@shapewise/linalg'
 *
 * const x = solveSylvester(mat.diag([1, 2]), mat.diag([3]), mat.of([[8], [5]])) // Mat<2, 1>
 * console.log(mat.toRows(x)) // => [ [ 2 ], [ 1 ] ]
 * ```
 */
export function solveSylvester<R extends number, C extends number>(
  a: Mat<R, NoInfer<R>>,
  b: Mat<C, NoInfer<C>>,
  c: Mat<NoInfer<R>, NoInfer<C>>,
  options?: ConditionOptions,
): Mat<R, C> {
  const operation = 'solveSylvester'
  checkSquare(operation, a)
  checkSquare(operation, b)
  checkShape(operation, c, a.rows, b.rows)
  const allow = allowsIllConditioned(operation, options)
  return withWorkspaceFor(operation, a.rows > b.rows ? a : b, (w) => {
    const x = load(w, c)
    solveInPlace(w, 'continuous', formOf(w, a), formOf(w, b), x, allow)
    return store(w, a.rows, b.rows, x)
  })
}

/**
 * Solves the continuous Lyapunov equation A·X + X·Aᵀ = Q, with SciPy's sign. A symmetric `q` gives an X that is
 * exactly symmetric.
 *
 * @throws {@link SingularMatrixError} if two eigenvalues of `a` add up to 0, to working precision.
 * @throws {@link NotFiniteError} if an input is not finite or the solution overflows.
 * @example
 * ```ts
 * import { mat, solveLyapunov } from '@shapewise/linalg'
 *
 * // The steady covariance of x' = A·x + noise
 * const covariance = solveLyapunov(mat.diag([-1, -2]), mat.negate(mat.identity(2)))
 * console.log(mat.diagonal(covariance)) // => [ 0.5, 0.25 ]
 * ```
 */
export function solveLyapunov<N extends number>(
  a: Mat<N, NoInfer<N>>,
  q: Mat<NoInfer<N>, NoInfer<N>>,
  options?: ConditionOptions,
): Mat<N, N> {
  return lyapunov('solveLyapunov', 'continuous', a, q, options) as never
}

/**
 * Solves the discrete Lyapunov equation X = A·X·Aᵀ + Q. A symmetric `q` gives an X that is exactly symmetric.
 *
 * @throws {@link SingularMatrixError} if the product of two eigenvalues of `a` is 1, to working precision.
 * @throws {@link NotFiniteError} if an input is not finite or the solution overflows.
 * @example
 * ```ts
 * import { mat, solveDiscreteLyapunov } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(solveDiscreteLyapunov(mat.diag([0.5]), mat.diag([3])))) // => [ [ 4 ] ]
 * ```
 */
export function solveDiscreteLyapunov<N extends number>(
  a: Mat<N, NoInfer<N>>,
  q: Mat<NoInfer<N>, NoInfer<N>>,
  options?: ConditionOptions,
): Mat<N, N> {
  return lyapunov('solveDiscreteLyapunov', 'discrete', a, q, options) as never
}
