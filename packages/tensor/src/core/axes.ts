// Axes and shapes at run time. The words of each refusal are those of the matching rule in types/.
import { ArgumentError, DimensionError } from '@shapewise/dim'
import { countOf, describe, mismatch, spellShape } from '@shapewise/dim/internal'

/** An axis as it is counted from the start. A negative one counts from the end. */
export function axisOf(operation: string, axis: number, rank: number): number {
  if (!Number.isInteger(axis)) throw new ArgumentError(operation, 'a whole number for the axis', axis)
  if (axis < -rank || axis >= rank) {
    throw mismatch(operation, 'the axis is out of range for the number of axes', axis, rank)
  }
  return axis < 0 ? axis + rank : axis
}

/** A list of different axes, each counted from the start. */
export function axesOf(operation: string, axes: readonly number[], rank: number): number[] {
  if (!Array.isArray(axes)) throw new ArgumentError(operation, 'an array of axes', axes)
  const found: number[] = []
  for (const listed of axes) {
    const axis = axisOf(operation, listed, rank)
    if (found.includes(axis)) throw mismatch(operation, 'an axis is listed twice', axis, listed)
    found.push(axis)
  }
  return found
}

/** An index along an axis of this size. A negative one counts from the end. */
export function indexOf(operation: string, index: number, size: number, axis: number): number {
  if (!Number.isInteger(index)) throw new DimensionError(operation, `an index below ${size}`, describe(index))
  if (index < -size || index >= size) {
    throw mismatch(operation, `the index is out of range for the size of axis ${axis}`, index, size)
  }
  return index < 0 ? index + size : index
}

/** Whether two shapes, or two lists of labels for axes, are equal. */
export function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false
  for (let axis = 0; axis < a.length; axis++) if (a[axis] !== b[axis]) return false
  return true
}

/** How far one step along each axis moves in the data. */
export function stridesOf(shape: readonly number[]): number[] {
  const strides = shape.slice()
  for (let axis = shape.length - 1, stride = 1; axis >= 0; stride *= shape[axis--]) strides[axis] = stride
  return strides
}

/** A tensor seen as having three axes: all that come before some axes, those, and all that come after. */
export interface Around {
  readonly outer: number
  readonly length: number
  readonly inner: number
}

/** A shape around the axes from `first` to `last`. */
export function around(shape: readonly number[], first: number, last = first): Around {
  return {
    outer: countOf(shape.slice(0, first)),
    length: countOf(shape.slice(first, last + 1)),
    inner: countOf(shape.slice(last + 1)),
  }
}

/** The end of a message about two operands. */
export function shapesNote(a: readonly number[], b: readonly number[]): string {
  return ` (shapes ${spellShape(a)} and ${spellShape(b)})`
}

/** The shape that two shapes broadcast to, leaving out their last `skipped` axes. */
export function broadcastShapes(
  operation: string,
  a: readonly number[],
  b: readonly number[],
  skipped = 0,
): number[] {
  const shape: number[] = []
  for (let step = skipped + 1; step <= Math.max(a.length, b.length); step++) {
    const x = step <= a.length ? a[a.length - step] : 1
    const y = step <= b.length ? b[b.length - step] : 1
    if (x !== y && x !== 1 && y !== 1) {
      throw mismatch(operation, `cannot broadcast axis -${step}`, x, y, shapesNote(a, b))
    }
    shape.push(x === 1 ? y : x)
  }
  return shape.reverse()
}

/** The strides that read a tensor of shape `from` as if it had the shape `to`: 0 on each axis that stretches. */
export function stretchedStrides(
  operation: string,
  from: readonly number[],
  to: readonly number[],
): number[] {
  if (from.length > to.length) {
    throw mismatch(operation, 'cannot broadcast to fewer axes', from.length, to.length, shapesNote(from, to))
  }
  const strides = to.map(() => 0)
  for (let step = 1, stride = 1; step <= from.length; step++) {
    const size = from[from.length - step]
    if (size === 1) continue
    if (size !== to[to.length - step]) {
      throw mismatch(
        operation,
        `cannot broadcast axis -${step}`,
        size,
        to[to.length - step],
        shapesNote(from, to),
      )
    }
    strides[to.length - step] = stride
    stride *= size
  }
  return strides
}
