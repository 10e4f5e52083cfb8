import { holdsData, optionsOf } from './checks/options.js'
import { ArgumentError } from './errors.js'

/** How far apart two elements may be. They are close if either tolerance allows it. */
export interface Tolerance {
  /** As a fraction of the larger magnitude. The default, 1e-6, allows for 32-bit rounding. */
  readonly relative?: number | undefined
  /** As a distance, which is what counts near zero. The default is 1e-6; use 0 for very small data. */
  readonly absolute?: number | undefined
}

/** Whether each element of `a` is close to that of `b`. NaN is close to nothing, and an infinity to itself. */
export function allClose(
  operation: string,
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  tolerance: Tolerance = {},
): boolean {
  const { relative = 1e-6, absolute = 1e-6 } = optionsOf(operation, tolerance, holdsData)
  for (const limit of [relative, absolute]) {
    if (!(limit >= 0)) throw new ArgumentError(operation, 'a tolerance of 0 or more', limit)
  }
  for (let i = 0; i < a.length; i++) {
    if (a[i] === b[i]) continue
    const gap = Math.abs(a[i] - b[i])
    const allowed = Math.max(absolute, relative * Math.max(Math.abs(a[i]), Math.abs(b[i])))
    if (!(gap <= allowed && Number.isFinite(gap))) return false
  }
  return true
}
