// The general eigenproblem: permute and balance, find the real Schur form, and read the answer from that.
import type { AnyMat, Mat, Vec } from '@shapewise/dim'
import { allocate, allocateZeros, type Workspace } from '@shapewise/kernels/internal'
import { checkSquare } from '../../core/checks.js'
import type { Parts } from '../../primitives/complex.js'
import { scaleIntoRange, unscale } from '../../primitives/range.js'
import { load, store, storeVector } from '../../primitives/transfer.js'
import { allocateIdentity, withWorkspaceFor } from '../../primitives/workspace.js'
import { factorSchur } from '../schur/factor.js'
import { type Isolation, isolateEigenvalues, restoreRows } from '../schur/isolate.js'
import { balance } from './balance.js'
import { triangularValues, triangularVectors } from './triangular.js'
import { residualsAreSmall, transformVectors, unpackVectors } from './vectors.js'

/** N complex eigenvalues, not sorted. A conjugate pair is adjacent, with the positive imaginary part first. */
export interface Eigenvalues<N extends number> {
  readonly re: Vec<N>
  /** Exactly 0 for a real eigenvalue. */
  readonly im: Vec<N>
}

/** The eigenvalues and right eigenvectors of a square matrix. */
export interface Eig<N extends number> {
  readonly values: Eigenvalues<N>
  /** Columns in the order of the values. Each has length 1, and its largest element is real and positive. */
  readonly vectors: { readonly re: Mat<N, N>; readonly im: Mat<N, N> }
}

/** The matrix at `a`, scaled and permuted. */
interface Problem {
  readonly a: number
  readonly scale: number
  readonly isolation: Isolation
}

function prepare(w: Workspace, matrix: AnyMat): Problem {
  const n = matrix.rows
  const a = load(w, matrix)
  const scale = scaleIntoRange(w, n * n, a)
  return { a, scale, isolation: isolateEigenvalues(w, n, a) }
}

function unscaleValues(w: Workspace, n: number, { re, im }: Parts, scale: number): void {
  unscale(w, n, 1, re, scale)
  unscale(w, n, 1, im, scale)
}

function storeValues<N extends number>(w: Workspace, n: N, values: Parts, scale: number): Eigenvalues<N> {
  unscaleValues(w, n, values, scale)
  return { re: storeVector(w, n, values.re) as Vec<N>, im: storeVector(w, n, values.im) as Vec<N> }
}

/** Works on a copy of `a`. Without an isolation to balance within, the copy is left unbalanced. */
function eigenpairs(
  w: Workspace,
  n: number,
  a: number,
  within?: Isolation,
): [values: Parts, vectors: number] {
  const t = allocate(w, n * n)
  w.heap.copyWithin(t, a, a + n * n)
  const factors = within ? balance(w, n, t, within) : new Array<number>(n).fill(1)
  const scale = scaleIntoRange(w, n * n, t)
  const z = allocateIdentity(w, n, n)
  const vectors = allocateZeros(w, n * n)
  factorSchur(w, n, t, z)
  const values = triangularValues(w, n, t)
  triangularVectors(w, n, t, values, vectors)
  transformVectors(w, n, values, factors, z, vectors)
  unscaleValues(w, n, values, scale)
  // Undoing the balance can magnify the errors in a vector (Watkins), and then it is better done without.
  if (factors.every((factor) => factor === 1) || residualsAreSmall(w, n, a, values, vectors)) {
    return [values, vectors]
  }
  w.top = t
  return eigenpairs(w, n, a)
}

/**
 * The eigenvalues and right eigenvectors of any square matrix, as real and imaginary parts. For a symmetric
 * matrix {@link eigh} is quicker, and its vectors are orthogonal.
 *
 * @throws {@link NotFiniteError}, {@link NotConvergedError} or {@link TooLargeError}, and
 * {@link DimensionError} unless the matrix is square.
 * @example
 * ```ts
 * import { eig, mat } from '@shapewise/linalg'
 *
 * const { values } = eig(mat.of([[0, -1], [1, 0]]))
 * console.log(values) // => { re: [ 0, 0 ], im: [ 1, -1 ] }
 * ```
 */
export function eig<N extends number>(a: Mat<N, NoInfer<N>>): Eig<N> {
  checkSquare('eig', a)
  return withWorkspaceFor('eig', a, (w) => {
    const { a: permuted, scale, isolation } = prepare(w, a)
    const n = a.rows
    const [values, vectors] = eigenpairs(w, n, permuted, isolation)
    restoreRows(w, n, vectors, isolation)
    const im = unpackVectors(w, n, values, vectors)
    return {
      values: storeValues(w, n, values, scale),
      vectors: { re: store(w, n, n, vectors), im: store(w, n, n, im) },
    }
  })
}

/**
 * The eigenvalues of any square matrix alone, for less work than {@link eig}.
 *
 * @throws as {@link eig} does.
 * @example
 * ```ts
 * import { eigvals, mat, vec } from '@shapewise/linalg'
 *
 * const { re, im } = eigvals(mat.of([[0, -1], [1, 0]])) // a quarter turn has the eigenvalues i and -i
 * console.log(vec.normInf(re), vec.normInf(im)) // => 0 1
 * ```
 */
export function eigvals<N extends number>(a: Mat<N, NoInfer<N>>): Eigenvalues<N> {
  checkSquare('eigvals', a)
  return withWorkspaceFor('eigvals', a, (w) => {
    const { a: t, scale, isolation } = prepare(w, a)
    const n = a.rows
    balance(w, n, t, isolation)
    const rescale = scaleIntoRange(w, n * n, t)
    factorSchur(w, n, t)
    const values = triangularValues(w, n, t)
    unscaleValues(w, n, values, rescale)
    return storeValues(w, n, values, scale)
  })
}
