// Where the smallest or the largest of some numbers lies. As in NumPy, the first of equal ones wins, and so
// does the first NaN. A `sign` of 1 seeks the largest, and -1 the smallest.
import { DimensionError } from '@shapewise/dim'

export type Sign = 1 | -1

/** Whether `value` takes the place of the best so far. */
export function beats(sign: Sign, value: number, best: number): boolean {
  return !(sign * value <= sign * best) && !Number.isNaN(best)
}

/** Checks that there is an element to point to. */
export function checkNotEmpty(operation: string, count: number): void {
  if (count === 0) throw new DimensionError(operation, 'at least one element to choose from', 0)
}

/** The place of the extreme among the `count` elements from `start` on, counted from there. */
export function indexOfExtreme(sign: Sign, a: ArrayLike<number>, start: number, count: number): number {
  let index = 0
  let best = a[start]
  for (let i = 1; i < count; i++) {
    const value = a[start + i]
    if (beats(sign, value, best)) {
      best = value
      index = i
    }
  }
  return index
}
