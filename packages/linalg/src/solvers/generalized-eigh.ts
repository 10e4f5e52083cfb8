// A·x = λ·B·x for symmetric A and positive definite B. With B = L·Lᵀ, it is the ordinary symmetric problem of
// L⁻¹·A·L⁻ᵀ, whose vectors are Lᵀ·x.
import type { AnyMat, Mat, Vec } from '@shapewise/dim'
import { allocate, type Workspace } from '@shapewise/kernels/internal'
import { checkShape, checkSquare } from '../core/checks.js'
import type { CholeskyOptions } from '../decompositions/cholesky/cholesky.js'
import { factorCholesky } from '../decompositions/cholesky/factor.js'
import { factorSymmetric } from '../decompositions/eigh/factor.js'
import { transposeInto } from '../decompositions/svd/factor.js'
import { allowsIllConditioned, triangleOf } from '../primitives/options.js'
import { substitute } from '../primitives/substitute.js'
import { loadSymmetric } from '../primitives/symmetry.js'
import { checkFinite, store, storeVector } from '../primitives/transfer.js'
import { withWorkspaceFor } from '../primitives/workspace.js'

/** The solutions of A·x = λ·B·x. */
export interface GeneralizedEigh<N extends number> {
  /** In ascending order. */
  readonly values: Vec<N>
  /** Columns in the order of the values, scaled so that `vectorsᵀ · b · vectors` is the identity. */
  readonly vectors: Mat<N, N>
}

/** X = L⁻¹ · X, or L⁻ᵀ · X. */
function divideByFactor(w: Workspace, n: number, l: number, transpose: boolean, x: number): void {
  substitute(w, { upper: false, transpose, unit: false, ld: n }, n, l, n, x, n)
  checkFinite(w, n, n, x, 'result')
}

/** Gives `read` the positions of L and of L⁻¹·A·L⁻ᵀ. */
function withReduction<Result>(
  operation: string,
  a: AnyMat,
  b: AnyMat,
  options: CholeskyOptions | undefined,
  read: (w: Workspace, l: number, reduced: number) => Result,
): Result {
  checkSquare(operation, a)
  const n = a.rows
  checkShape(operation, b, n, n)
  const triangle = triangleOf(operation, options)
  const allow = allowsIllConditioned(operation, options)
  return withWorkspaceFor(operation, a, (w) => {
    const reduced = allocate(w, n * n)
    const l = loadSymmetric(w, b, triangle)
    const half = loadSymmetric(w, a, triangle)
    factorCholesky(w, n, l, allow)
    divideByFactor(w, n, l, false, half)
    divideByFactor(w, n, l, false, transposeInto(w, n, n, half, reduced))
    w.kernels.symmetrize(n, reduced)
    w.top = half
    return read(w, l, reduced)
  })
}

/**
 * The eigenvalues, ascending, and eigenvectors of A·x = λ·B·x, where `a` is symmetric and `b` is symmetric and
 * positive definite. The options are those of {@link cholesky}, and `triangle` holds for both matrices.
 *
 * @throws {@link NotPositiveDefiniteError} for `b`, {@link DimensionError} if the shapes differ, and what
 * {@link eigh} throws.
 * @example
 * ```ts
 * import { generalizedEigh, mat } from '@shapewise/linalg'
 *
 * const stiffness = mat.of([[6, -2], [-2, 4]])
 * const mass = mat.diag([2, 1])
 * const { values, vectors } = generalizedEigh(stiffness, mass) // Vec<2>, Mat<2, 2>
 * console.log(values.map((x) => x.toFixed(3))) // => [ '2.000', '5.000' ]
 * ```
 */
export function generalizedEigh<N extends number>(
  a: Mat<N, NoInfer<N>>,
  b: Mat<NoInfer<N>, NoInfer<N>>,
  options?: CholeskyOptions,
): GeneralizedEigh<N> {
  return withReduction('generalizedEigh', a, b, options, (w, l, reduced) => {
    const n = a.rows
    const values = storeVector(w, n, factorSymmetric(w, n, reduced, true)) as Vec<N>
    divideByFactor(w, n, l, true, reduced)
    return { values, vectors: store(w, n, n, reduced) }
  })
}

/**
 * The eigenvalues of A·x = λ·B·x alone, ascending, for a fraction of the work of {@link generalizedEigh}.
 *
 * @throws as {@link generalizedEigh} does.
 * @example
 * ```ts
 * import { generalizedEigvalsh, mat, vec } from '@shapewise/linalg'
 *
 * const stiffness = mat.diag([8, 18])
 * const mass = mat.diag([2, 2])
 * console.log(vec.approxEquals(generalizedEigvalsh(stiffness, mass), [4, 9])) // => true
 * ```
 */
export function generalizedEigvalsh<N extends number>(
  a: Mat<N, NoInfer<N>>,
  b: Mat<NoInfer<N>, NoInfer<N>>,
  options?: CholeskyOptions,
): Vec<N> {
  return withReduction('generalizedEigvalsh', a, b, options, (w, _, reduced) =>
    storeVector(w, a.rows, factorSymmetric(w, a.rows, reduced, false)),
  ) as Vec<N>
}
