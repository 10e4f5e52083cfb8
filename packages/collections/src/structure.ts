// What counts as plain data: the values that keys compare, and copies duplicate, by their contents.
import { ArgumentError } from '@shapewise/dim'

export type PlainObject = Record<string, unknown>

const DEEPEST = 256

/** An object literal or one with no prototype, from any realm. */
export function isPlainObject(value: object): value is PlainObject {
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === null) return true
  return Object.getPrototypeOf(prototype) === null && prototype.constructor?.name === 'Object'
}

/** Stops a walk through a structure well before the stack runs out. A cycle ends here too. */
export function checkDepth(operation: string, depth: number, value: object): void {
  if (depth >= DEEPEST) {
    throw new ArgumentError(operation, `a structure with no cycle and at most ${DEEPEST} levels`, value)
  }
}

/** A new object with the same fields, each passed through `f`. `__proto__` stays an ordinary field. */
export function mapFields(object: PlainObject, f: (field: unknown) => unknown): PlainObject {
  return Object.fromEntries(Object.entries(object).map(([name, field]) => [name, f(field)]))
}
