import { ArgumentError } from '../errors.js'
import { isArray } from './arrays.js'

/**
 * The options of a call, which are any object. `undefined` and `null` stand for none.
 *
 * @param isMisplaced Recognizes another argument that callers put here by mistake, where it would be ignored.
 */
export function optionsOf<T extends object>(
  operation: string,
  options: T | null | undefined,
  isMisplaced?: (options: object) => boolean,
  expected = 'an object of options',
): Partial<T> {
  if (options === undefined || options === null) return {}
  if (typeof options !== 'object' || isMisplaced?.(options)) {
    throw new ArgumentError(operation, expected, options)
  }
  return options
}

/** Whether `value` is an array, or keeps one in `data` as a matrix, a grid and an image do. */
export function holdsData(value: object): boolean {
  return isArray(value) || isArray((value as { data?: unknown }).data)
}

/** The value of an option that is off unless it is `true`. */
export function flag(operation: string, name: string, value: boolean | undefined): boolean {
  if (value === undefined || typeof value === 'boolean') return value === true
  throw new ArgumentError(operation, `${name} to be true or false`, value)
}
