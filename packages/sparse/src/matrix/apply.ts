import {
  type AnySparse,
  DimensionError,
  type MatData,
  type Sparse,
  type Vec,
  type VecLike,
} from '@shapewise/dim'
import { type OutArgument, type Returned, shapeOf, vectorLength } from '@shapewise/dim/internal'
import { type VecOut, vectorResult } from '@shapewise/linalg/internal'
import { checkSparseOnce } from '../core/checks.js'
import { multiply } from '../kernels/apply.js'

function applyEitherWay(
  operation: string,
  transpose: boolean,
  a: AnySparse,
  v: ArrayLike<number>,
  out: MatData | undefined,
): MatData {
  checkSparseOnce(operation, a)
  const [from, to] = transpose ? [a.rows, a.cols] : [a.cols, a.rows]
  if (vectorLength(operation, v) !== from) {
    const problem = `expected a vector of length ${from} for a ${shapeOf(a)} matrix, received ${v.length}`
    throw new DimensionError(operation, from, v.length, problem)
  }
  const result = vectorResult(operation, to, out)
  multiply(operation, a, transpose, v, result)
  return result
}

/**
 * Multiplies a matrix by a column vector. It is quickest with an `out`, which may be `v`.
 *
 * @throws {@link DimensionError} unless `v` has an element for each column of `a`.
 * @example
 * ```ts
 * import * as sparse from '@shapewise/sparse'
 *
 * const differences = sparse.fromDiagonals(2, 3, { 0: -1, 1: 1 })
 * console.log(sparse.apply(differences, [1, 4, 9])) // => [ 3, 5 ]
 * ```
 */
export function apply<
  R extends number,
  C extends number,
  N extends C = C,
  Out extends VecOut<R> = Vec<R>,
  Given = Out,
>(
  a: Sparse<R, C> & { readonly rows: Out['length']; readonly cols: NoInfer<N> },
  v: VecLike<N>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<R>>
export function apply(a: AnySparse, v: VecLike<number>, out?: MatData): MatData {
  return applyEitherWay('sparse.apply', false, a, v, out)
}

/**
 * Multiplies the transpose of a matrix by a column vector, without forming the transpose.
 *
 * @throws {@link DimensionError} unless `v` has an element for each row of `a`.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as sparse from '@shapewise/sparse'
 *
 * const a = sparse.fromDense(mat.of([[1, 2], [0, 3]]))
 * console.log(sparse.transposeApply(a, [1, 10])) // => [ 1, 32 ]
 * ```
 */
export function transposeApply<
  R extends number,
  C extends number,
  N extends R = R,
  Out extends VecOut<C> = Vec<C>,
  Given = Out,
>(
  a: Sparse<R, C> & { readonly rows: NoInfer<N>; readonly cols: Out['length'] },
  v: VecLike<N>,
  ...out: OutArgument<Out, Given>
): Returned<Out, Given, Vec<C>>
export function transposeApply(a: AnySparse, v: VecLike<number>, out?: MatData): MatData {
  return applyEitherWay('sparse.transposeApply', true, a, v, out)
}
