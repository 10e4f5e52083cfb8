import { ArgumentError, type Vec } from '@shapewise/dim'
import { type Color, fromRgbaWord, toRgbaWord } from './color.js'

const HEX_COLOR = /^#?(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i
const DIGITS = '0123456789abcdef'

/** The value of a hex digit of either case, from its character code. */
function digitValue(code: number): number {
  return code <= 0x39 ? code - 0x30 : (code | 0x20) - 0x57
}

/** The two digits of the low byte of a word. */
function digitsOf(word: number): string {
  return DIGITS[(word >> 4) & 15] + DIGITS[word & 15]
}

/**
 * Reads `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`, with or without the `#`. Alpha is 1 where the text has none.
 *
 * @throws {@link ArgumentError} for any other text.
 * @example
 * ```ts
 * import { fromHex } from '@shapewise/color'
 *
 * console.log(fromHex('#ff0033')) // => [ 1, 0, 0.2, 1 ]
 * ```
 */
export function fromHex(text: string): Vec<4> {
  const hex = typeof text === 'string' ? text.trim() : ''
  if (!HEX_COLOR.test(hex)) throw new ArgumentError('fromHex', '#rgb, #rgba, #rrggbb or #rrggbbaa', text)
  const start = hex[0] === '#' ? 1 : 0
  const count = hex.length - start
  let word = 0
  for (let i = start; i < hex.length; i++) {
    const digit = digitValue(hex.charCodeAt(i))
    word = count < 6 ? (word << 8) | (digit * 0x11) : (word << 4) | digit
  }
  return fromRgbaWord(count % 3 === 0 ? (word << 8) | 255 : word)
}

/**
 * Writes a color for CSS: `#rrggbb`, or `#rrggbbaa` unless it is opaque.
 *
 * @throws {@link ArgumentError} if a channel is outside 0 to 1.
 * @example
 * ```ts
 * import { toHex } from '@shapewise/color'
 *
 * console.log(toHex([1, 0, 0.2])) // => #ff0033
 * ```
 */
export function toHex(color: Color): string {
  const word = toRgbaWord('toHex', color)
  const rgb = `#${digitsOf(word >> 24)}${digitsOf(word >> 16)}${digitsOf(word >> 8)}`
  return (word & 255) === 255 ? rgb : rgb + digitsOf(word)
}
