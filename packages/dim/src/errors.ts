/**
 * A length, shape or index that does not fit. Every Shapewise package throws this one class for them.
 */
export class DimensionError extends RangeError {
  override readonly name = 'DimensionError'
  /** The function that refused, such as `mat.mul`. */
  declare readonly operation: string
  /** What would have fitted: a length, or words such as `3x3`. */
  declare readonly expected: number | string
  /** What came, in the same form. */
  declare readonly received: number | string

  /** @param problem Replaces the usual "expected ..., received ..." in the message. */
  constructor(operation: string, expected: number | string, received: number | string, problem?: string) {
    super(`${operation}: ${problem ?? `expected ${expected}, received ${received}`}`)
    Object.assign(this, { operation, expected, received })
  }
}

/**
 * An argument that is wrong for a reason other than its size. Every Shapewise package throws this one class
 * for them.
 */
export class ArgumentError extends Error {
  override readonly name = 'ArgumentError'
  /** The function that refused, such as `ranged`. */
  declare readonly operation: string
  /** What it accepts, in words. */
  declare readonly expected: string
  /** The value that came. */
  declare readonly received: unknown

  constructor(operation: string, expected: string, received: unknown) {
    super(`${operation}: expected ${expected}, received ${describe(received)}`)
    Object.assign(this, { operation, expected, received })
  }
}

/** A short form of any value for a message. It never calls the value's own `toString`. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value)
  if (typeof value === 'bigint') return `${value}n`
  if (Object(value) !== value) return String(value)
  const kind = Object.prototype.toString.call(value).slice(8, -1)
  const { length } = value as { length?: unknown }
  if (typeof value === 'function' || typeof length !== 'number') return kind
  if (!Array.isArray(value) || length > 4 || value.some((item) => Object(item) === item)) {
    return `${kind}(${length})`
  }
  return `[${value.map(describe).join(', ')}]`
}
