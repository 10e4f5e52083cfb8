import { ArgumentError, type Vec } from '@shapewise/dim'
import { type Color, toBytes } from './color.js'

/**
 * Reads `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`, with or without the `#`. Alpha is 1 where the text has none.
 *
 * @throws {@link ArgumentError} for any other text.
 */
export function fromHex(text: string): Vec<4> {
  const digits =
    typeof text === 'string' && /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text.trim())?.[1]
  if (!digits) throw new ArgumentError('fromHex', '#rgb, #rgba, #rrggbb or #rrggbbaa', text)
  const pairs = (digits.length < 6 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f')
  const at = (i: number): number => Number.parseInt(pairs.slice(2 * i, 2 * i + 2), 16) / 255
  return [at(0), at(1), at(2), at(3)]
}

/**
 * Writes a color for CSS: `#rrggbb`, or `#rrggbbaa` unless it is opaque.
 *
 * @throws {@link ArgumentError} if a channel is outside 0 to 1.
 */
export function toHex(color: Color): string {
  const bytes = toBytes('toHex', color)
  const shown = bytes[3] === 255 ? bytes.slice(0, 3) : bytes
  return `#${shown.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`
}
