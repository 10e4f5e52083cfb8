import type { AnySparse, LessOrEqual, Mat, Require, Size, Sparse, Vec } from '@shapewise/dim'
import { isSparse } from '@shapewise/dim/internal'
import { type SymmetricOptions, triangleOf, unitScale } from '@shapewise/linalg/internal'
import { checkFinite, checkSquare } from '../core/checks.js'
import { toVector } from '../core/storage.js'
import { symmetricMatrix } from '../core/symmetry.js'
import { columnOf, indexOfLargest, maxAbs, rescale } from '../core/vectors.js'
import { checkedProduct, checkImplicit, type Implicit } from '../iterative/operator.js'
import { multiply } from '../kernels/apply.js'
import { scale } from '../matrix/arithmetic.js'
import { lowestPairs, requestOf, type SpectrumOptions } from './lowest.js'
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

/** `factor` times a symmetric matrix. */
function matrixProblem(a: AnySparse, factor: number): Symmetric {
  const matrix = scale(a, factor)
  return { n: a.cols, matrix, apply: (x, y) => multiply(OPERATION, matrix, true, x, y) }
}

/** `factor` times the matrix that a caller's function applies. */
function implicitProblem(n: number, operator: unknown, factor: number): Symmetric {
  const product = checkedProduct(OPERATION, operator)
  return {
    n,
    apply(x, y) {
      product(x, y)
      rescale(y, factor)
    },
  }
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
  a: Sparse<N, NoInfer<N>> | Omit<Implicit<N, NoInfer<N>>, 'applyTransposed'>,
  k: Size<K> & Require<LessOrEqual<K, N>, `a matrix of ${N} rows has no ${K} eigenvalues`>,
  options?: EighOptions,
): Eigenpairs<N, K> {
  const given = isSparse(a) ? symmetricMatrix(OPERATION, a, triangleOf(OPERATION, options)) : a
  if (!isSparse(given)) checkImplicit(OPERATION, given)
  checkSquare(OPERATION, given)
  const n = given.rows
  const request = requestOf(OPERATION, k, n, options)
  const sign = request.which === 'smallest' ? 1 : -1
  const factor = isSparse(given) ? sign * unitScale(maxAbs(given.values)) : sign
  const pairs = lowestPairs(
    isSparse(given) ? matrixProblem(given, factor) : implicitProblem(n, given.apply.bind(given), factor),
    request,
  )

  const values = new Float64Array(k)
  const data = new Float64Array(n * k)
  for (let j = 0; j < k; j++) {
    const from = sign > 0 ? j : k - 1 - j
    const vector = columnOf(pairs.vectors, n, from)
    rescale(vector, Math.sign(vector[indexOfLargest(vector)]))
    data.set(vector, j * n)
    // Adding 0 turns the -0 of a negated matrix into 0.
    values[j] = pairs.values[from] / factor + 0
  }
  checkFinite(OPERATION, values, 'result')
  return { values: toVector(OPERATION, values), vectors: { rows: n, cols: k, data } } as never
}
