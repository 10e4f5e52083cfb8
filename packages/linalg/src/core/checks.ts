// The argument checks of this package: those that all packages share, and a few of its own.
import type { AnyMat, MatData } from '@shapewise/dim'
import { optionsOf as anyOptionsOf, checkShape, holdsData, tagOf } from '@shapewise/dim/internal'

export {
  checkFiniteNumber,
  checkFunction,
  checkLength,
  checkMatrix,
  checkNumber,
  checkShape,
  checkSquare,
  flag,
  shapeOf,
  tagOf,
  vectorLength,
} from '@shapewise/dim/internal'

function hasFloatTag(value: unknown): boolean {
  return tagOf(value) === 'Float64Array' || tagOf(value) === 'Float32Array'
}

/** Whether fractions can be written to this value. An integer array would truncate them. */
export function isStorage(value: unknown): value is MatData {
  return (
    Array.isArray(value) ||
    value instanceof Float32Array ||
    value instanceof Float64Array ||
    hasFloatTag(value)
  )
}

/** The data of `a`, once it is checked to be a matrix of `size` by `size`. */
export function dataOf(operation: string, a: AnyMat, size: number): MatData {
  checkShape(operation, a, size, size)
  return a.data
}

/** The options of a call. An `out` that was put in their place is refused. */
export function optionsOf<T extends object>(operation: string, options: T | undefined): Partial<T> {
  return anyOptionsOf(operation, options, holdsData)
}
