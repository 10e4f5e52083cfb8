import { ArgumentError, type Mat } from '@shapewise/dim'
import { allocate } from '@shapewise/kernels/internal'
import { checkSquare } from '../core/checks.js'
import { factorSystem, solveChecked } from '../decompositions/lu/system.js'
import { allowsIllConditioned, type ConditionOptions, type OrList } from '../primitives/options.js'
import { checkFinite, load, store } from '../primitives/transfer.js'
import { allocateIdentity, withWorkspaceFor } from '../primitives/workspace.js'
import { multiplySquare } from './square.js'

/**
 * A square matrix to an integer power, by repeated squaring. A negative power is one of the inverse.
 *
 * @throws {@link ArgumentError} unless `exponent` is a safe integer.
 * @throws {@link SingularMatrixError} for a negative power of a singular matrix.
 * @throws {@link NotFiniteError} if `a` is not finite or the result overflows.
 * @example
 * ```ts
 * import { mat, matrixPower } from '@shapewise/linalg'
 *
 * console.log(mat.toRows(matrixPower(mat.of([[1, 1], [1, 0]]), 10))) // => [ [ 89, 55 ], [ 55, 34 ] ]
 * ```
 */
export function matrixPower<N extends number>(
  a: Mat<N, NoInfer<N>>,
  exponent: number,
  options?: OrList<ConditionOptions>,
): Mat<N, N> {
  checkSquare('matrixPower', a)
  if (!Number.isSafeInteger(exponent)) throw new ArgumentError('matrixPower', 'an integer exponent', exponent)
  const allow = !Array.isArray(options) && allowsIllConditioned('matrixPower', options)
  const n = a.rows
  return withWorkspaceFor('matrixPower', a, (w) => {
    const base = exponent < 0 ? allocateIdentity(w, n, n) : load(w, a)
    if (exponent < 0) solveChecked(w, factorSystem(w, a), n, base, allow)
    w.top = base + n * n

    let power = allocateIdentity(w, n, n)
    let spare = allocate(w, n * n)
    if (exponent !== 0) w.heap.copyWithin(power, base, base + n * n)
    // The leading bit is the copy. Each later one squares the power, and a 1 multiplies it by the base as well.
    for (const bit of Math.abs(exponent).toString(2).slice(1)) {
      multiplySquare(w, n, power, power, spare)
      if (bit === '1') multiplySquare(w, n, spare, base, power)
      else [power, spare] = [spare, power]
    }
    checkFinite(w, n, n, power, 'result')
    return store(w, n, n, power)
  })
}
