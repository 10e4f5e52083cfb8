// What vectors and matrices do alike, as flat lists of numbers.
import { limitsOf, type Tolerance } from '@shapewise/dim/internal'
import { allWithin, largestMagnitude } from './reductions.generated.js'

export { largestMagnitude, type Tolerance }

/** Whether each element of `a` is close to that of `b`. It throws unless they are vectors of one length. */
export function allClose(
  operation: string,
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  tolerance?: Tolerance,
): boolean {
  const { relative, absolute } = limitsOf(operation, tolerance)
  return allWithin(operation, a, b, relative, absolute)
}

/** The sum of the squares of `a / unit`, for short vectors and for those of extreme magnitude. */
export function squaresOf(a: ArrayLike<number>, unit = 1): number {
  let squares = 0
  for (let i = 0; i < a.length; i++) squares += (a[i] / unit) * (a[i] / unit)
  return squares
}

/** Whether a sum of squares is clear of overflow and of underflow. */
export const isSafeSquare = (squares: number): boolean => squares > 1e-280 && squares < 1e280

/** The Euclidean length of `a`. Where the sum of its squares may have overflowed or underflowed, it is rescaled. */
export function euclideanNorm(a: ArrayLike<number>, squares = squaresOf(a)): number {
  if (isSafeSquare(squares)) return Math.sqrt(squares)
  const largest = largestMagnitude(a)
  return largest > 0 && Number.isFinite(largest) ? largest * Math.sqrt(squaresOf(a, largest)) : largest
}
