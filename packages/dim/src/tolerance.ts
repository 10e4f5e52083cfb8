import { holdsData, optionsOf } from './checks/options.js'
import { ArgumentError } from './errors.js'

/** How far apart two elements may be. They are close if either tolerance allows it. */
export interface Tolerance {
  /** As a fraction of the larger magnitude. The default, 1e-6, allows for 32-bit rounding. */
  readonly relative?: number | undefined
  /** As a distance, which is what counts near zero. The default is 1e-6; use 0 for very small data. */
  readonly absolute?: number | undefined
}

interface Limits {
  readonly relative: number
  readonly absolute: number
}

const DEFAULT: Limits = { relative: 1e-6, absolute: 1e-6 }

/** Both limits of a tolerance, checked, with the default for any that is left out. */
export function limitsOf(operation: string, tolerance: Tolerance | undefined): Limits {
  return tolerance === undefined ? DEFAULT : givenLimits(operation, tolerance)
}

function givenLimits(operation: string, tolerance: Tolerance): Limits {
  const { relative = DEFAULT.relative, absolute = DEFAULT.absolute } = optionsOf(
    operation,
    tolerance,
    holdsData,
  )
  for (const limit of [relative, absolute]) {
    if (!(limit >= 0)) throw new ArgumentError(operation, 'a tolerance of 0 or more', limit)
  }
  return { relative, absolute }
}

/** Whether `a` is close to `b`. NaN is close to nothing, and an infinity only to itself. */
export function isWithin(a: number, b: number, relative: number, absolute: number): boolean {
  if (a === b) return true
  const gap = Math.abs(a - b)
  return (
    Number.isFinite(gap) &&
    (gap <= absolute || gap <= relative * Math.abs(a) || gap <= relative * Math.abs(b))
  )
}

/** Whether each element of `a` is close to that of `b`. */
export function allClose(
  operation: string,
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  tolerance?: Tolerance,
): boolean {
  const { relative, absolute } = limitsOf(operation, tolerance)
  for (let i = 0; i < a.length; i++) if (!isWithin(a[i], b[i], relative, absolute)) return false
  return true
}
