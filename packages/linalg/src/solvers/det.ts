import type { Mat } from '@shapewise/dim'
import { hasExactCofactors } from '../cofactors/pivoting.js'
import { determinantSmall } from '../cofactors/small.js'
import { checkSquare } from '../core/checks.js'
import { isSmallSquare } from '../core/small.js'
import {
  type Determinant,
  determinantOf,
  type LogDet,
  toLogDet,
  toNumber,
} from '../decompositions/lu/determinant.js'
import { factorSystem } from '../decompositions/lu/system.js'
import { withWorkspaceFor } from '../primitives/workspace.js'

function determinant<N extends number>(operation: string, a: Mat<N, N>): Determinant {
  checkSquare(operation, a)
  return withWorkspaceFor(operation, a, (w) => determinantOf(w, factorSystem(w, a)))
}

/**
 * The determinant of a square matrix. One that is beyond the range of a number comes out as 0 or an infinity,
 * which large matrices soon reach: {@link logDet} has no such limit. Neither is a test for singularity.
 *
 * @throws {@link NotFiniteError} if `a` is not finite.
 * @example
 * ```ts
 * import { det, mat } from '@shapewise/linalg'
 *
 * console.log(det(mat.of([[1, 2], [3, 4]]))) // => -2
 * ```
 */
export function det<N extends number>(a: Mat<N, NoInfer<N>>): number {
  return isSmallSquare(a) ? determinantSmall('det', a) : +toNumber(determinant('det', a))
}

/**
 * The determinant's sign and the logarithm of its magnitude, which neither overflow nor underflow.
 *
 * @throws {@link NotFiniteError} if `a` is not finite.
 * @example
 * ```ts
 * import { logDet, mat } from '@shapewise/linalg'
 *
 * const { sign, logAbs } = logDet(mat.diag([1e200, -1e200]))
 * console.log(sign, Math.round(logAbs / Math.LN10)) // => -1 400
 * ```
 */
export function logDet<N extends number>(a: Mat<N, NoInfer<N>>): LogDet {
  const fraction = isSmallSquare(a) ? determinantSmall('logDet', a) : Number.NaN
  // Whole numbers give an exact 0, which elimination might miss. Any other 0 may be an underflow.
  const isInRange =
    fraction === 0
      ? hasExactCofactors(a.rows, a.data)
      : Math.abs(fraction) > 1e-300 && Number.isFinite(fraction)
  return toLogDet(isInRange ? { fraction, exponent: 0 } : determinant('logDet', a))
}
