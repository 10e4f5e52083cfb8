import type { AnyMat, Mat, MatData } from '@shapewise/dim'
import { copyOut } from '@shapewise/kernels/internal'
import { tryInverse4 } from '../cofactors/inverse.generated.js'
import { refuseInverse } from '../cofactors/pivoting.js'
import { isOneKind, tryInverseSmall } from '../cofactors/small.js'
import { checkSquare } from '../core/checks.js'
import { callApart, isSmallSquare } from '../core/small.js'
import { isFloat32, matrixResult } from '../core/storage.js'
import type { MatIn, OutArgument, Returned, StoredIn } from '../core/types.js'
import { factorSystem, solveChecked } from '../decompositions/lu/system.js'
import { NotFiniteError, SingularMatrixError } from '../errors.js'
import { allowsIllConditioned, type ConditionOptions } from '../primitives/options.js'
import { checkFinite } from '../primitives/transfer.js'
import { allocateIdentity, withWorkspaceFor } from '../primitives/workspace.js'

function invertByElimination(operation: string, a: AnyMat, out: MatData, allow: boolean): void {
  const n = a.rows
  withWorkspaceFor(operation, a, (w) => {
    const system = factorSystem(w, a)
    const x = allocateIdentity(w, n, n)
    solveChecked(w, system, n, x, allow)
    if (isFloat32(out)) for (let i = x; i < x + n * n; i++) w.heap[i] = Math.fround(w.heap[i])
    checkFinite(w, n, n, x, 'result')
    copyOut(w.heap, x, n * n, out)
  })
}

function isOptions(last: AnyMat | ConditionOptions | undefined): last is ConditionOptions {
  return typeof last === 'object' && last !== null && !('rows' in last || 'data' in last || 'length' in last)
}

function invertAny(operation: string, a: AnyMat, last: AnyMat | ConditionOptions | undefined): AnyMat {
  checkSquare(operation, a)
  const allow = isOptions(last) && allowsIllConditioned(operation, last)
  const out = isOptions(last) ? undefined : last
  if (isSmallSquare(a)) {
    const result = tryInverseSmall(operation, a, out)
    if (result !== undefined) return result
    if (!allow) refuseInverse(operation, a, out)
  }
  const result = matrixResult(operation, a.rows, a.rows, a, out)
  invertByElimination(operation, a, result.data, allow)
  return result
}

function tryInvertAny(a: AnyMat, last: AnyMat | ConditionOptions | undefined): AnyMat | undefined {
  if (isSmallSquare(a) && !isOptions(last)) return tryInverseSmall('tryInverse', a, last)
  try {
    return invertAny('tryInverse', a, last)
  } catch (error) {
    if (error instanceof SingularMatrixError || error instanceof NotFiniteError) return undefined
    throw error
  }
}

/** A render loop's case, which goes straight to its kernel. */
const isTransform = (a: AnyMat, last: AnyMat | ConditionOptions | undefined): last is AnyMat | undefined =>
  a !== undefined && a !== null && a.rows === 4 && a.cols === 4 && isOneKind(a, last as AnyMat | undefined)

/**
 * Inverts a square matrix. A `Float32Array` stays one. To solve a system, {@link solve} is quicker and more
 * accurate. In the place of `out` it takes `{ illConditioned: 'allow' }`.
 *
 * @throws {@link SingularMatrixError} if `a` is singular to working precision: see {@link tryInverse}.
 * @throws {@link NotFiniteError} if `a` is not finite or its inverse overflows.
 * @example
 * ```ts
 * import { inverse, mat } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(inverse(mat.of([[2, 1], [1, 1]])))) // => [ [ 1, -1 ], [ -1, 2 ] ]
 * ```
 */
export function inverse<
  N extends number,
  Data extends MatData = MatData,
  Out extends Mat<N, N> = MatIn<Data, N, N>,
  Given = Out,
>(
  a: Mat<N, NoInfer<N>> & StoredIn<Data>,
  ...out: OutArgument<Out | ConditionOptions, Given>
): Returned<Out, Given, MatIn<Data, N, N>>
export function inverse(a: AnyMat, out?: AnyMat | ConditionOptions): AnyMat {
  return (isTransform(a, out) && tryInverse4('inverse', a, out)) || callApart(invertAny, 'inverse', a, out)
}

/**
 * Inverts a matrix as {@link inverse} does, but gives `undefined`, and leaves `out` as it was, where `a` is
 * singular or not finite or its inverse overflows. A wrong shape still throws.
 *
 * @example
 * ```ts
 * import { mat, tryInverse } from '@shapewise/linalg'
 *
 * console.log(tryInverse(mat.of([[1, 2], [2, 4]]))) // => undefined
 * ```
 */
export function tryInverse<
  N extends number,
  Data extends MatData = MatData,
  Out extends Mat<N, N> = MatIn<Data, N, N>,
  Given = Out,
>(
  a: Mat<N, NoInfer<N>> & StoredIn<Data>,
  ...out: OutArgument<Out | ConditionOptions, Given>
): Returned<Out, Given, MatIn<Data, N, N>> | undefined
export function tryInverse(a: AnyMat, out?: AnyMat | ConditionOptions): AnyMat | undefined {
  return isTransform(a, out) ? tryInverse4('tryInverse', a, out) : callApart(tryInvertAny, a, out)
}
