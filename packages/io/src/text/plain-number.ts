// Numbers as programs write them. This is the hot path of every text reader.

const ZERO = 0x30
const MINUS = 0x2d
export const POINT = 0x2e

/** Up to this many digits make an integer that a double holds exactly. */
const EXACT_DIGITS = 15

const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15]

const WITH_EXPONENT = /^-?[\d.,]+e[-+]?\d+$/i

/**
 * The value of `-12.5` or `1.25e3`, correctly rounded, and NaN for any other spelling or past a double's range.
 *
 * @param mark The character code of the decimal mark.
 */
export function parsePlain(text: string, mark: number): number {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0
  let markAt = -1
  let integer = 0
  let i = start
  for (; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code >= ZERO && code <= ZERO + 9) integer = integer * 10 + (code - ZERO)
    else if (code === mark && markAt < 0) markAt = i
    else break
  }
  const digits = i - start - (markAt < 0 ? 0 : 1)
  if (digits === 0) return Number.NaN
  if (i < text.length) {
    if ((text.charCodeAt(i) | 0x20) !== 0x65 || !WITH_EXPONENT.test(text)) return Number.NaN
  } else if (digits <= EXACT_DIGITS) {
    // Both operands are exact, so the one division rounds correctly.
    const magnitude = markAt < 0 ? integer : integer / POWERS_OF_TEN[i - markAt - 1]
    return start === 1 ? -magnitude : magnitude
  }
  const value = Number(mark === POINT ? text : text.replace(',', '.'))
  return Number.isFinite(value) ? value : Number.NaN
}

/** The shortest text that reads back as the same double. */
export function formatNumber(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value)
}
