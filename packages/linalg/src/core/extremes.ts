// Where the smallest or the largest of some numbers lies.
import { DimensionError } from '@shapewise/dim'

/** 1 seeks the largest element, and -1 the smallest. */
export type Sign = 1 | -1

/** Checks that there is an element to point to. */
export function checkNotEmpty(operation: string, count: number): void {
  if (count === 0) throw new DimensionError(operation, 'at least one element to choose from', 0)
}
