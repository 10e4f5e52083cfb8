// Unit vectors, for `vec.normalize` and for every function that takes a direction.
import { ArgumentError, type MatData } from '@shapewise/dim'
import { NotFiniteError } from '../errors.js'
import { vectorLength } from './checks.js'
import { largestMagnitude, squaresOf } from './numbers.js'
import { vectorResult } from './storage.js'

/** `a` at length 1, at any magnitude. It is `undefined`, with nothing written, where `a` has no direction. */
export function tryUnit(operation: string, a: ArrayLike<number>, out?: MatData): MatData | undefined {
  const result = vectorResult(operation, vectorLength(operation, a), out)
  const largest = largestMagnitude(a)
  if (!(largest > 0 && Number.isFinite(largest))) return undefined
  const norm = Math.sqrt(squaresOf(a, largest))
  for (let i = 0; i < a.length; i++) result[i] = a[i] / largest / norm
  return result
}

/** Throws a {@link NotFiniteError} at the first NaN or infinity in a vector, or in a matrix of `rows` rows. */
export function checkAllFinite(operation: string, a: ArrayLike<number>, rows = a.length): void {
  for (let i = 0; i < a.length; i++) {
    if (!Number.isFinite(a[i])) throw new NotFiniteError(operation, i % rows, Math.floor(i / rows), a[i])
  }
}

/** As {@link tryUnit}, but it throws where `a` has no direction. */
export function unit(operation: string, a: ArrayLike<number>, out?: MatData): MatData {
  const result = tryUnit(operation, a, out)
  if (result !== undefined) return result
  checkAllFinite(operation, a)
  throw new ArgumentError(operation, 'a vector that is not zero', a)
}

/** Some unit vector at right angles to the unit 3-vector `a`. */
export function perpendicular(a: ArrayLike<number>, out: number[]): void {
  const nearZ = Math.abs(a[2]) > Math.abs(a[1])
  const norm = Math.hypot(a[0], nearZ ? a[2] : a[1])
  out[0] = (nearZ ? a[2] : -a[1]) / norm
  out[1] = nearZ ? 0 : a[0] / norm
  out[2] = nearZ ? -a[0] / norm : 0
}
