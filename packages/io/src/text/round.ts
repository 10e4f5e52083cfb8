// Rounds a decimal number to the nearest double without making a string of it, where that can be proved right.

/** The powers of ten that a double holds exactly. */
const POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
]

const MOST_LOW_DIGITS = 7

/** Far more than the relative error of the correction below, which is about 2^-52. */
const MARGIN = 2 ** -40

/** The upper half of a double's bits, by Veltkamp's splitting. */
function upperHalf(x: number): number {
  const scaled = x * (2 ** 27 + 1)
  return scaled - (scaled - x)
}

/** What rounding took from `a * b`, exactly, by Dekker's product. */
function productError(a: number, b: number): number {
  const a1 = upperHalf(a)
  const b1 = upperHalf(b)
  return a1 * b1 - a * b + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1)
}

/**
 * The digits of `high`, then `lowDigits` digits of `low`, times 10^power. `high` is below 10^15.
 * It is NaN where the quick ways do not apply, or the number lies too near the middle of two doubles.
 */
export function roundDecimal(high: number, low: number, lowDigits: number, power: number): number {
  if (Math.abs(power) >= POWERS.length) return Number.NaN
  // Both operands are exact, so the one operation rounds correctly.
  if (lowDigits === 0) return power < 0 ? high / POWERS[-power] : high * POWERS[power]
  if (lowDigits > MOST_LOW_DIGITS || power > 0) return Number.NaN

  // The digits are exactly `head + tail`. Divide the head, then correct by the remainder.
  const head = high * POWERS[lowDigits]
  const tail = productError(high, POWERS[lowDigits]) + low
  const divisor = POWERS[Math.abs(power)]
  const quotient = head / divisor
  const correction = (head - quotient * divisor - productError(quotient, divisor) + tail) / divisor
  const rounded = quotient + correction * (1 - MARGIN)
  return rounded === quotient + correction * (1 + MARGIN) ? rounded : Number.NaN
}
