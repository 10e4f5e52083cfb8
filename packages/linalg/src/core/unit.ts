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

/** Puts in `out` the unit vector at right angles to the unit 3-vector `a` that is nearest to +x, or else to +z. */
export function perpendicular(a: readonly number[], out: number[]): number[] {
  const axis = Math.abs(a[0]) < 0.9 ? 0 : 2
  const norm = Math.sqrt(1 - a[axis] * a[axis])
  for (let i = 0; i < 3; i++) out[i] = (Number(i === axis) - a[i] * a[axis]) / norm
  return out
}

/** Puts the cross product in `out`, which must be neither operand, and returns its length. */
export function crossInto(a: readonly number[], b: readonly number[], out: number[]): number {
  out[0] = a[1] * b[2] - a[2] * b[1]
  out[1] = a[2] * b[0] - a[0] * b[2]
  out[2] = a[0] * b[1] - a[1] * b[0]
  return Math.sqrt(out[0] * out[0] + out[1] * out[1] + out[2] * out[2])
}
