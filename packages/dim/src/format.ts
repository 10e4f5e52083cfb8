// The printed form of numbers, and of lists too long to show whole.
import { ArgumentError } from './errors.js'

export const ELLIPSIS = '…'

/** Checks an option that has to be a whole number from 1 to `most`. */
export function checkDisplayCount(operation: string, option: string, value: number, most = Infinity): void {
  if (!(value >= 1 && value <= most && Math.floor(value) === value)) {
    const range = most === Infinity ? '1 or more' : `from 1 to ${most}`
    throw new ArgumentError(operation, `a whole number ${range} for ${option}`, value)
  }
}

/** Rounded to `digits` significant digits, with no trailing zeros. Integers are shown exactly. */
export function formatNumber(x: number, digits: number): string {
  if (Number.isSafeInteger(x)) return String(x)
  const rounded = Number(x.toPrecision(digits))
  if (Number.isFinite(x) && Math.abs(rounded) >= 1e15)
    return x.toExponential(digits - 1).replace(/\.?0*e/, 'e')
  return String(rounded)
}

/** The indices to show of `length`: all, or the first and last with `undefined` for the gap. */
export function shownIndices(length: number, most: number): (number | undefined)[] {
  if (length <= most) return Array.from({ length }, (_, i) => i)
  const gap = Math.ceil(most / 2)
  return Array.from({ length: most + 1 }, (_, i) =>
    i < gap ? i : i > gap ? length - 1 - most + i : undefined,
  )
}
