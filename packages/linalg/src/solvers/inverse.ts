import type { AnyMat, Mat, MatData } from '@shapewise/dim'
import { copyOut } from '@shapewise/kernels/internal'
import { refuseInverse } from '../cofactors/pivoting.js'
import { isSmallSquare, tryInverseSmall } from '../cofactors/small.js'
import { checkSquare } from '../core/checks.js'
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
  const n = a.rows
  const result = matrixResult(operation, n, n, a, isOptions(last) ? undefined : last)
  if (!(isSmallSquare(a) && tryInverseSmall(operation, a, result)))
    invertByElimination(operation, a, result.data, allow)
  return result
}

function tryInvertAny(a: AnyMat, last: AnyMat | ConditionOptions | undefined): AnyMat | undefined {
  try {
    return invertAny('tryInverse', a, last)
  } catch (error) {
    if (error instanceof SingularMatrixError || error instanceof NotFiniteError) return undefined
    throw error
  }
}

/**
 * The inverse of a square matrix. A `Float32Array` stays one. To solve a system, {@link solve} is quicker and
 * more accurate. In the place of `out` it takes `{ illConditioned: 'allow' }`.
 *
 * @throws {@link SingularMatrixError} if `a` is singular to working precision: see {@link tryInverse}.
 * @throws {@link NotFiniteError} if `a` is not finite or its inverse overflows.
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
  if (!isSmallSquare(a) || isOptions(out)) return invertAny('inverse', a, out)
  return tryInverseSmall('inverse', a, out) ?? refuseInverse('inverse', a, out)
}

/**
 * As {@link inverse}, but gives `undefined`, and leaves `out` as it was, where `a` is singular or not finite
 * or its inverse overflows. A wrong shape still throws.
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
  return !isSmallSquare(a) || isOptions(out) ? tryInvertAny(a, out) : tryInverseSmall('tryInverse', a, out)
}
