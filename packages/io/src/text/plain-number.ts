// Numbers as programs write them. This is the hot path of every text reader, and it reads bytes because the
// engine indexes them about twice as fast as a string.
import { roundDecimal } from './round.js'

const ZERO = 0x30
const PLUS = 0x2b
const MINUS = 0x2d
const LOWER_E = 0x65
const LOWER_CASE = 0x20
export const POINT = 0x2e

/** A place in some ASCII. */
export interface Cursor {
  at: number
}

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9

/** Reads a signed integer, or NaN. */
function scanExponent(ascii: Uint8Array, cursor: Cursor): number {
  const sign = ascii[cursor.at]
  if (sign === MINUS || sign === PLUS) cursor.at++
  if (!isDigit(ascii[cursor.at])) return Number.NaN
  let exponent = 0
  while (isDigit(ascii[cursor.at])) exponent = exponent * 10 + (ascii[cursor.at++] - ZERO)
  return sign === MINUS ? -exponent : exponent
}

function roundSlowly(ascii: Uint8Array, start: number, end: number, markAt: number): number {
  let text = ''
  for (let i = start; i < end; i++) text += i === markAt ? '.' : String.fromCharCode(ascii[i])
  const value = Number(text)
  return value === Infinity ? Number.NaN : value
}

/**
 * Reads a number such as `-12.5` or `1.25e3`, correctly rounded, and moves the cursor past it. It is NaN if
 * there is none, or it is past a double's range. Some other character must follow it.
 *
 * @param mark The character code of the decimal mark.
 */
export function scanPlain(ascii: Uint8Array, cursor: Cursor, mark: number): number {
  // A branch on the sign would be mispredicted half the time.
  const signLength = Number(ascii[cursor.at] === MINUS)
  const start = cursor.at + signLength
  let markAt = -1
  let high = 0
  let low = 0
  let lowDigits = 0
  let i = start
  for (; ; i++) {
    const code = ascii[i]
    if (!isDigit(code)) {
      if (code !== mark || markAt >= 0) break
      markAt = i
    } else if (high < 1e14) high = high * 10 + (code - ZERO)
    else {
      low = low * 10 + (code - ZERO)
      lowDigits++
    }
  }
  if (i === (markAt < 0 ? start : start + 1)) return Number.NaN

  let power = markAt < 0 ? 0 : markAt + 1 - i
  cursor.at = i
  if ((ascii[i] | LOWER_CASE) === LOWER_E) {
    cursor.at++
    power += scanExponent(ascii, cursor)
    if (Number.isNaN(power)) return Number.NaN
  }
  const rounded = roundDecimal(high, low, lowDigits, power)
  return (
    (1 - 2 * signLength) * (Number.isNaN(rounded) ? roundSlowly(ascii, start, cursor.at, markAt) : rounded)
  )
}

const cell = /* @__PURE__ */ new Uint8Array(64)

/** {@link scanPlain} for text that must be one number and nothing else. */
export function parsePlain(text: string, mark: number): number {
  const ascii = text.length < cell.length ? cell : new Uint8Array(text.length + 1)
  for (let i = 0; i < text.length; i++) ascii[i] = Math.min(text.charCodeAt(i), 0xff)
  ascii[text.length] = 0
  const cursor = { at: 0 }
  const value = scanPlain(ascii, cursor, mark)
  return cursor.at === text.length ? value : Number.NaN
}

/** The shortest text that reads back as the same double. */
export function formatNumber(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value)
}
