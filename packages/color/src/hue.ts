// HSV and HSL describe the same hexagon. Both come down to a hue, the largest channel and the smallest.
import { ArgumentError, type Vec, type VecLike } from '@shapewise/dim'
import { channel, checkChannelCount, clampUnit, copyColor } from './color.js'

function wrapDegrees(degrees: number): number {
  return ((degrees % 360) + 360) % 360
}

/** A checked copy of `[hue, x, y, alpha?]`. */
function checkedHueColor(operation: string, color: ArrayLike<number>): number[] {
  checkChannelCount(operation, color)
  const [hue, ...rest] = Array.from(color)
  if (!Number.isFinite(hue)) throw new ArgumentError(operation, 'a finite hue in degrees', hue)
  return [wrapDegrees(hue), ...rest.map((value) => channel(operation, value))]
}

/** A channel is at its largest within 60° of its own hue, and at its smallest from 120° away. */
function fromHue(hue: number, min: number, max: number): number[] {
  return [0, 120, 240].map((primaryHue) => {
    const distance = 180 - Math.abs(180 - Math.abs(hue - primaryHue))
    return clampUnit(min + (max - min) * clampUnit(2 - distance / 60))
  })
}

function toHue(r: number, g: number, b: number): [hue: number, min: number, max: number] {
  const [min, max] = [Math.min(r, g, b), Math.max(r, g, b)]
  if (min === max) return [0, min, max]
  const [primaryHue, offset] = max === r ? [0, g - b] : max === g ? [120, b - r] : [240, r - g]
  return [wrapDegrees(primaryHue + (60 * offset) / (max - min)), min, max]
}

/**
 * The color for `[hue, saturation, value]`: any angle in degrees, then two numbers from 0 to 1. Alpha is kept.
 *
 * @throws {@link ArgumentError} if a number is out of range.
 */
export function fromHsv<N extends 3 | 4>(hsv: VecLike<N>): Vec<N> {
  const [hue, saturation, value, ...alpha] = checkedHueColor('fromHsv', hsv)
  return [...fromHue(hue, value * (1 - saturation), value), ...alpha] as Vec<N>
}

/**
 * A color as `[hue, saturation, value]`, with a hue from 0 up to 360, and 0 for a gray. Alpha is kept.
 *
 * @throws {@link ArgumentError} if a channel is outside 0 to 1.
 */
export function toHsv<N extends 3 | 4>(color: VecLike<N>): Vec<N> {
  const [r, g, b, ...alpha] = copyColor('toHsv', color)
  const [hue, min, max] = toHue(r, g, b)
  return [hue, max === 0 ? 0 : (max - min) / max, max].concat(alpha) as Vec<N>
}

/**
 * The color for `[hue, saturation, lightness]`: any angle in degrees, then two numbers from 0 to 1. Alpha is kept.
 *
 * @throws {@link ArgumentError} if a number is out of range.
 */
export function fromHsl<N extends 3 | 4>(hsl: VecLike<N>): Vec<N> {
  const [hue, saturation, lightness, ...alpha] = checkedHueColor('fromHsl', hsl)
  const halfChroma = saturation * Math.min(lightness, 1 - lightness)
  return [...fromHue(hue, lightness - halfChroma, lightness + halfChroma), ...alpha] as Vec<N>
}

/**
 * A color as `[hue, saturation, lightness]`, with a hue from 0 up to 360, and 0 for a gray. Alpha is kept.
 *
 * @throws {@link ArgumentError} if a channel is outside 0 to 1.
 */
export function toHsl<N extends 3 | 4>(color: VecLike<N>): Vec<N> {
  const [r, g, b, ...alpha] = copyColor('toHsl', color)
  const [hue, min, max] = toHue(r, g, b)
  const saturation = min === max ? 0 : clampUnit((max - min) / Math.min(max + min, 2 - max - min))
  return [hue, saturation, (min + max) / 2].concat(alpha) as Vec<N>
}
