// Checks of single values. JavaScript callers and casts get past the compiler, so each signature has a run-time half.
import { ArgumentError } from '../errors.js'

/** Checks that `value` is a number. NaN and the infinities are numbers. */
export function checkNumber(operation: string, value: unknown): asserts value is number {
  if (typeof value !== 'number') throw new ArgumentError(operation, 'a number', value)
}

/** Checks a parameter, such as an angle, for which NaN and the infinities make no sense. */
export function checkFiniteNumber(operation: string, name: string, value: number): void {
  if (!Number.isFinite(value)) throw new ArgumentError(operation, `a finite number for ${name}`, value)
}

/** Checks that `value` can be called. */
export function checkFunction(operation: string, value: unknown): void {
  if (typeof value !== 'function') throw new ArgumentError(operation, 'a function', value)
}

/** Whether `for...of` can walk over `value`. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] === 'function'
}

/** Checks that `for...of` can walk over `value`. */
export function checkIterable(operation: string, value: unknown): void {
  if (!isIterable(value)) throw new ArgumentError(operation, 'an iterable', value)
}
