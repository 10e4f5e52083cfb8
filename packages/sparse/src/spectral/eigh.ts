import type { AnySparse, LessOrEqual, Mat, Require, Size, Sparse, Vec } from '@shapewise/dim'
import { isSparse } from '@shapewise/dim/internal'
import { type SymmetricOptions, triangleOf, unitScale } from '@shapewise/linalg/internal'
import { checkFinite, checkSquare } from '../core/checks.js'
import { symmetricMatrix } from '../core/symmetry.js'
import { columnOf, indexOfLargest, maxAbs, rescale } from '../core/vectors.js'
import { multiply } from '../kernels/apply.js'
import { checkedProduct, checkImplicit, type Implicit } from '../krylov/operator.js'
import { scale } from '../matrix/arithmetic.js'
import { requestOf, type SpectrumOptions } from './request.js'
import { extremePairs } from './search.js'
import type { Symmetric } from './strategy.js'

const OPERATION = 'sparse.eigh'

/** The options of {@link eigh}. */
export interface EighOptions extends SpectrumOptions, SymmetricOptions {}

/** K eigenpairs of a symmetric matrix of N rows. */
export interface Eigenpairs<N extends number, K extends number> {
  /** In ascending order. A repeated eigenvalue is there as often as it is repeated. */
  readonly values: Vec<K>
  /** Orthonormal columns, in the order of the values. The largest element of each is positive. */
  readonly vectors: Mat<N, K>
}

function problemOf(matrix: AnySparse): Symmetric {
  return { n: matrix.cols, matrix, apply: (x, y) => multiply(OPERATION, matrix, false, x, y) }
}

/**
 * The `k` largest or smallest eigenvalues of a symmetric matrix, ascending, and their eigenvectors. The matrix may
 * be singular or indefinite, and an eigenvalue may be repeated.
 *
 * @throws {@link NotSymmetricError}, {@link NotFiniteError}, {@link NotConvergedError} or {@link TooLargeError}.
 * @throws {@link DimensionError} unless the matrix is square, with at least `k` rows.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const string = sparse.fromDiagonals(999, 999, { [-1]: -1e6, 0: 2e6, 1: -1e6 })
 * const { values, vectors } = sparse.eigh(string, 3, { which: 'smallest' }) // Vec<3>, Mat<999, 3>
 * console.log(values.map((value) => (Math.sqrt(value) / Math.PI).toFixed(3))) // => [ '1.000', '2.000', '3.000' ]
 * ```
 */
export function eigh<N extends number, K extends number>(
  a: Sparse<N, NoInfer<N>> | Omit<Implicit<N, NoInfer<N>>, 'transposeApply'>,
  k: Size<K> & Require<LessOrEqual<K, N>, `a matrix of ${N} rows has no ${K} eigenvalues`>,
  options?: EighOptions,
): Eigenpairs<N, K> {
  const given = isSparse(a) ? symmetricMatrix(OPERATION, a, triangleOf(OPERATION, options)) : a
  if (!isSparse(given)) checkImplicit(OPERATION, given)
  checkSquare(OPERATION, given)
  const n = given.rows
  const request = requestOf(OPERATION, k, n, options)
  // Near 1 in size, a shifted matrix has an inverse that does not overflow.
  const factor = isSparse(given) ? unitScale(maxAbs(given.values)) : 1
  const problem = isSparse(given)
    ? problemOf(scale(given, factor))
    : { n, matrix: undefined, apply: checkedProduct(OPERATION, given.apply.bind(given), n) }
  const { values, vectors } = extremePairs(problem, request)

  for (let j = 0; j < k; j++) {
    const vector = columnOf(vectors, n, j)
    rescale(vector, Math.sign(vector[indexOfLargest(vector)]))
    // Adding 0 turns the -0 of a negated matrix into 0.
    values[j] = values[j] / factor + 0
  }
  checkFinite(OPERATION, Float64Array.from(values), 'result')
  return { values, vectors: { rows: n, cols: k, data: vectors } } as never
}
