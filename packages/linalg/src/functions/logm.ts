// The matrix logarithm by inverse scaling and squaring on the real Schur form (Al-Mohy, Higham and Relton, 2013):
// log(T) = 2ˢ·log(I + R), where s square roots have brought T to I + R, close to the identity.
import type { Mat } from '@shapewise/dim'
import { allocate, allocateZeros, block, type Workspace } from '@shapewise/kernels/internal'
import { checkSquare } from '../core/checks.js'
import { bitsAtStake, fromSchurBases } from '../decompositions/eig/schur-form.js'
import { factorLu, solveLu } from '../decompositions/lu/factor.js'
import { checkSystem, factorSystem } from '../decompositions/lu/system.js'
import { NoRealResultError } from '../errors.js'
import { type Complex, complex } from '../primitives/complex.js'
import { norm1 } from '../primitives/condition.js'
import { allowsIllConditioned, type ConditionOptions, type OrIndex } from '../primitives/options.js'
import { mapDiagonalBlocks } from '../primitives/quasi-triangular.js'
import { isSymmetric } from '../primitives/symmetry.js'
import { checkFinite, copyOf, load, store } from '../primitives/transfer.js'
import { withWorkspaceFor } from '../primitives/workspace.js'
import { mapEigenvalues } from './map-eigenvalues.js'
import { principalRoot, takeRoot } from './principal-root.js'

/** The norm of R up to which the [7/7] Padé approximant of log(I + R) is exact to working precision. */
const THETA = 0.264

/** The nodes and weights of the 7-point Gauss-Legendre rule on [-1, 1]. */
const GAUSS_RULE = [
  [-0.9491079123427585, 0.1294849661688697],
  [-0.7415311855993945, 0.27970539148927664],
  [-0.4058451513773972, 0.3818300505051189],
  [0, 0.4179591836734694],
  [0.4058451513773972, 0.3818300505051189],
  [0.7415311855993945, 0.27970539148927664],
  [0.9491079123427585, 0.1294849661688697],
]

function logOf({ operation }: Workspace, { re, im }: Complex): Complex {
  if (im === 0 && re <= 0) throw new NoRealResultError(operation, re)
  return complex(Math.log(Math.hypot(re, im)), Math.atan2(im, re))
}

function addToDiagonal({ heap }: Workspace, n: number, a: number, term: number): void {
  for (let at = a; at < a + n * n; at += n + 1) heap[at] += term
}

/** The position of log(I + R). The approximant is the Gauss rule for the integral of (I + x·R)⁻¹·R from 0 to 1. */
function logNearIdentity(w: Workspace, n: number, r: number): number {
  const { kernels } = w
  const sum = allocateZeros(w, n * n)
  const pivots = allocate(w, n, 'i32')
  for (const [node, weight] of GAUSS_RULE) {
    const term = copyOf(w, n * n, r)
    const shifted = copyOf(w, n * n, r)
    kernels.scal(n * n, (1 + node) / 2, shifted)
    addToDiagonal(w, n, shifted, 1)
    // The diagonal dominates each column, so the pivots cannot grow.
    factorLu(w, n, shifted, pivots)
    solveLu(w, n, shifted, pivots, n, term)
    kernels.axpy(n * n, weight / 2, term, sum)
    w.top = term
  }
  return sum
}

function generalLog(w: Workspace, n: number, a: number, allow: boolean): number {
  const { form, triangular } = principalRoot(w, n, a, 0, allow)
  const r = allocate(w, n * n)
  const logDiagonal = (to: number): void => mapDiagonalBlocks(w, n, form.t.at, to, (value) => logOf(w, value))
  // This refuses an eigenvalue of 0, which no number of roots would bring near 1.
  logDiagonal(r)
  // Undoing the balance magnifies the approximant's error, which falls with the 14th power of the norm.
  const limit = THETA * 2 ** (-bitsAtStake(form.units) / 14)
  let roots = 1
  for (; ; roots++) {
    w.kernels.copy(n * n, triangular.at, 1, r, 1)
    checkFinite(w, n, n, r, 'result')
    addToDiagonal(w, n, r, -1)
    if (norm1(w, n, r) <= limit) break
    takeRoot(w, triangular)
  }
  const log = logNearIdentity(w, n, r)
  w.kernels.scal(n * n, 2 ** roots, log)
  // Subtracting the identity cost the diagonal blocks their digits, and they have a closed form.
  logDiagonal(log)
  fromSchurBases(w, form, block(log, n, n), form)
  return log
}

/**
 * The principal logarithm: the X with `expm(X)` = A whose eigenvalues have imaginary parts between -π and π.
 *
 * @throws {@link NoRealResultError} if `a` has a negative eigenvalue.
 * @throws {@link SingularMatrixError} if `a` is singular to working precision.
 * @throws {@link NotFiniteError} if `a` is not finite or the result overflows.
 * @example
 * ```ts
 * import { logm, mat } from '@shapewise/linalg'
 *
 * const quarterTurn = mat.of([[0, -1], [1, 0]])
 * console.log(mat.get(logm(quarterTurn), 1, 0) / Math.PI) // => 0.5
 * ```
 */
export function logm<N extends number>(
  a: Mat<N, NoInfer<N>>,
  options?: OrIndex<ConditionOptions>,
): Mat<N, N> {
  checkSquare('logm', a)
  const allow = allowsIllConditioned('logm', options)
  const n = a.rows
  return withWorkspaceFor('logm', a, (w) => {
    const { top } = w
    // Rounding would turn an eigenvalue of 0 into a tiny one, whose logarithm means nothing.
    checkSystem(w, factorSystem(w, a), allow)
    w.top = top
    const at = load(w, a)
    const log = isSymmetric(a)
      ? mapEigenvalues(w, n, at, (value) => logOf(w, complex(value)).re)
      : generalLog(w, n, at, allow)
    checkFinite(w, n, n, log, 'result')
    return store(w, n, n, log)
  })
}
