// Arithmetic on the values of sizes. `a + b` has the type `number`; these functions keep the size in the type.
import type { Add, Div, LessOrEqual, LessThan, Max, Min, Mul, Sub } from './arithmetic.js'
import { DimensionError } from './errors.js'
import { checkSize, type Require, type Size } from './size.js'

function calculate(operation: string, a: number, b: number, f: (a: number, b: number) => number): number {
  checkSize(operation, a)
  checkSize(operation, b)
  const result = f(a, b)
  if (Number.isSafeInteger(result) && result >= 0) return result
  throw new DimensionError(operation, 'two sizes whose result is a size', `${a} and ${b}`)
}

/**
 * The sum of two sizes, with {@link Add} as its type.
 *
 * @throws {@link DimensionError} if an operand or the result is not a size, as every function here does.
 * @example
 * ```ts
 * import { type Add, size, sizedZeros, type VecLike } from '@shapewise/dim'
 *
 * function coefficients<D extends number>(degree: D): VecLike<Add<D, 1>> {
 *   return sizedZeros(Float64Array, size.add(degree, 1))
 * }
 * console.log(coefficients(2).length) // => 3
 * ```
 */
export function add<A extends number, B extends number>(a: Size<A>, b: Size<B>): Add<A, B> {
  return calculate('size.add', a, b, (x, y) => x + y) as Add<A, B>
}

/**
 * Subtracts `b` from `a`. `b` must not be the larger.
 *
 * @example
 * ```ts
 * import { size } from '@shapewise/dim'
 *
 * const rest: 3 = size.sub(5, 2)
 * ```
 */
export function sub<A extends number, B extends number>(
  a: Size<A>,
  b: Size<B> & Require<LessOrEqual<B, A>, `cannot take ${B} from ${A}`>,
): Sub<A, B> {
  return calculate('size.sub', a, b, (x, y) => x - y) as Sub<A, B>
}

/**
 * Multiplies two sizes, as for the number of elements in a matrix.
 *
 * @example
 * ```ts
 * import { size } from '@shapewise/dim'
 *
 * const elements: 12 = size.mul(3, 4)
 * ```
 */
export function mul<A extends number, B extends number>(a: Size<A>, b: Size<B>): Mul<A, B> {
  return calculate('size.mul', a, b, (x, y) => x * y) as Mul<A, B>
}

/**
 * Divides `a` by `b`, and rounds down. `b` must not be 0.
 *
 * @example
 * ```ts
 * import { size } from '@shapewise/dim'
 *
 * const pairs: 3 = size.div(7, 2)
 * ```
 */
export function div<A extends number, B extends number>(
  a: Size<A>,
  b: Size<B> & Require<LessThan<0, B>, 'cannot divide by 0'>,
): Div<A, B> {
  return calculate('size.div', a, b, (x, y) => Math.floor(x / y)) as Div<A, B>
}

/**
 * The smaller of two sizes.
 *
 * @example
 * ```ts
 * import { size } from '@shapewise/dim'
 *
 * const shorter: 3 = size.min(3, 4)
 * ```
 */
export function min<A extends number, B extends number>(a: Size<A>, b: Size<B>): Min<A, B> {
  return calculate('size.min', a, b, Math.min) as Min<A, B>
}

/**
 * The larger of two sizes.
 *
 * @example
 * ```ts
 * import { size } from '@shapewise/dim'
 *
 * const longer: 4 = size.max(3, 4)
 * ```
 */
export function max<A extends number, B extends number>(a: Size<A>, b: Size<B>): Max<A, B> {
  return calculate('size.max', a, b, Math.max) as Max<A, B>
}
