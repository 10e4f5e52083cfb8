import { ArgumentError, DimensionError } from '../errors.js'
import { checkSize } from '../size.js'
import type { AnyTensor } from '../tensor.js'
import { isTypedArray } from './arrays.js'

/** NumPy's limit. */
export const MAX_RANK = 64

/** A tensor's shape as messages spell it, such as `[2, 3]`. */
export function spellShape(shape: readonly unknown[]): string {
  return `[${shape.join(', ')}]`
}

/** The number of elements in a tensor of this shape. */
export function countOf(shape: readonly number[]): number {
  let count = 1
  for (let axis = 0; axis < shape.length; axis++) {
    // The other sizes may multiply to infinity, which 0 would turn into NaN.
    if (shape[axis] === 0) return 0
    count *= shape[axis]
  }
  return count
}

/** Checks that `shape` is a list of sizes. */
export function checkSizes(operation: string, shape: readonly number[]): void {
  if (!Array.isArray(shape) || shape.length > MAX_RANK) {
    throw new ArgumentError(operation, `a shape: an array of at most ${MAX_RANK} sizes`, shape)
  }
  for (let axis = 0; axis < shape.length; axis++) checkSize(operation, shape[axis])
}

/** Checks that `length` elements fill a tensor of this shape. */
export function checkCount(operation: string, shape: readonly number[], length: number): void {
  const count = countOf(shape)
  if (length === count) return
  const note = ` (the shape ${spellShape(shape)}, and its data)`
  throw mismatch(operation, 'element counts differ', count, length, note)
}

/** Checks that `a` is a tensor, and that its data is as long as its shape says. */
export function checkTensor(operation: string, a: AnyTensor): void {
  if (!isTypedArray(a?.data) || !Array.isArray(a.shape)) throw new ArgumentError(operation, 'a tensor', a)
  // A view of a grid has both properties too, but its cells may lie in any order.
  if ('strides' in a) throw new ArgumentError(operation, 'a tensor (convert a grid with tensor.fromGrid)', a)
  checkSizes(operation, a.shape)
  checkCount(operation, a.shape, a.data.length)
}

/** The error for two sizes that had to be equal. `problem` has the words that the compiler uses for it. */
export function mismatch(
  operation: string,
  problem: string,
  a: number,
  b: number,
  note = '',
): DimensionError {
  return new DimensionError(operation, a, b, `${problem}: ${a} and ${b}${note}`)
}

/** Checks a shape against the one that is expected, in which a name stands for any size. */
export function checkSameShape(
  operation: string,
  expected: readonly (number | string)[],
  shape: readonly number[],
): void {
  const axis = expected.findIndex((size, axis) => typeof size === 'number' && size !== shape[axis])
  if (axis < 0 && expected.length === shape.length) return
  const note = ` (expected ${spellShape(expected)}, received ${spellShape(shape)})`
  if (expected.length !== shape.length) {
    throw mismatch(operation, 'numbers of axes differ', expected.length, shape.length, note)
  }
  throw mismatch(operation, `sizes differ on axis ${axis}`, expected[axis] as number, shape[axis], note)
}
