// The full checks behind the quick tests of the unrolled code. They run only once a test has failed, so they are
// written to be short: each of two hundred functions names what it takes in one string.
import { type AnyMat, ArgumentError, checkSize, DimensionError } from '@shapewise/dim'
import { checkFiniteNumber, checkLength, checkNumber, checkShape, vectorLength } from './checks.js'
import { checkStorage } from './storage.js'

/** What a kernel throws when an argument fails its quick test. Its full check then throws the user's error. */
export function misfit(): Error {
  return new Error('a wrong argument')
}

/**
 * Checks each value as its entry in `kinds` says. The entries stand between commas: `vec3` or `mat4` and so on,
 * the same with `?` for an optional `out`, `number`, or else the name of a number that must be finite.
 */
export function checkArguments(operation: string, kinds: string, ...values: unknown[]): void {
  for (const [k, kind] of kinds.split(',').entries()) {
    const value = values[k] as never
    const size = Number(kind[3])
    const isOut = kind.endsWith('?')
    if (isOut && value === undefined) continue
    if (kind.startsWith('vec')) {
      if (isOut) checkStorage(operation, value)
      checkLength(operation, value, size)
    } else if (kind.startsWith('mat')) {
      checkShape(operation, value, size, size)
      if (isOut) checkStorage(operation, (value as AnyMat).data)
    } else if (kind === 'number') checkNumber(operation, value)
    else checkFiniteNumber(operation, kind, value)
  }
}

/** Checks that `buffer` has `count` elements from `offset` on. */
export function checkSpan(operation: string, buffer: ArrayLike<number>, offset: number, count: number): void {
  const length = vectorLength(operation, buffer)
  checkSize(operation, offset)
  if (offset + count > length) {
    const problem = `${count} elements from ${offset} do not fit in a buffer of ${length}`
    throw new DimensionError(operation, offset + count, length, problem)
  }
  if (typeof buffer[offset] !== 'number') throw new ArgumentError(operation, 'a buffer of numbers', buffer)
}
