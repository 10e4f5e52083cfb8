// HSV and HSL describe the same hexagon. Both come down to a hue, the largest channel and the smallest.
import { ArgumentError, type Vec, type VecLike } from '@shapewise/dim'
import { channel, checkChannelCount, clampUnit, withAlphaOf } from './color.js'

function wrapDegrees(degrees: number): number {
  // The remainder of a fraction is slow to compute, and most hues need none.
  return degrees > 0 && degrees < 360 ? degrees : ((degrees % 360) + 360) % 360
}

/** Checks `[hue, x, y, alpha?]` as far as its hue, and gives that from 0 up to 360. */
function readHue(operation: string, color: ArrayLike<number>): number {
  checkChannelCount(operation, color)
  if (!Number.isFinite(color[0])) throw new ArgumentError(operation, 'a finite hue in degrees', color[0])
  return wrapDegrees(color[0])
}

/** A channel's share of a pure hue: all within 60° of the channel's own hue, and none from 120° away. */
function share(hue: number, primaryHue: number): number {
  return clampUnit(2 - (180 - Math.abs(180 - Math.abs(hue - primaryHue))) / 60)
}

/** The color of full saturation and value, for a hue from 0 up to 360. */
export function pureHue(hue: number): Vec<3> {
  return [share(hue, 0), share(hue, 120), share(hue, 240)]
}

function fromHue(
  operation: string,
  source: ArrayLike<number>,
  hue: number,
  min: number,
  max: number,
): number[] {
  const pure = pureHue(hue)
  const range = max - min
  return withAlphaOf(
    operation,
    source,
    clampUnit(min + range * pure[0]),
    clampUnit(min + range * pure[1]),
    clampUnit(min + range * pure[2]),
  )
}

function hueOf(r: number, g: number, b: number, min: number, max: number): number {
  if (min === max) return 0
  const primaryHue = max === r ? (g < b ? 360 : 0) : max === g ? 120 : 240
  const offset = max === r ? g - b : max === g ? b - r : r - g
  return wrapDegrees(primaryHue + (60 * offset) / (max - min))
}

function toCylinder(operation: 'toHsv' | 'toHsl', color: ArrayLike<number>): number[] {
  checkChannelCount(operation, color)
  const r = channel(operation, color[0])
  const g = channel(operation, color[1])
  const b = channel(operation, color[2])
  const min = Math.min(r, g, b)
  const max = Math.max(r, g, b)
  const isHsv = operation === 'toHsv'
  const widest = isHsv ? max : Math.min(max + min, 2 - max - min)
  const saturation = min === max ? 0 : clampUnit((max - min) / widest)
  return withAlphaOf(operation, color, hueOf(r, g, b, min, max), saturation, isHsv ? max : (min + max) / 2)
}

/**
 * The color for `[hue, saturation, value]`: any angle in degrees, then two numbers from 0 to 1. Alpha is kept.
 *
 * @throws {@link ArgumentError} if a number is out of range.
 * @example
 * ```ts
 * import { fromHsv } from '@shapewise/color'
 *
 * console.log(fromHsv([240, 1, 1])) // => [ 0, 0, 1 ]
 * ```
 */
export function fromHsv<N extends 3 | 4>(hsv: VecLike<N>): Vec<N> {
  const hue = readHue('fromHsv', hsv)
  const saturation = channel('fromHsv', hsv[1])
  const value = channel('fromHsv', hsv[2])
  return fromHue('fromHsv', hsv, hue, value * (1 - saturation), value) as Vec<N>
}

/**
 * A color as `[hue, saturation, value]`, with a hue from 0 up to 360, and 0 for a gray. Alpha is kept.
 *
 * @throws {@link ArgumentError} if a channel is outside 0 to 1.
 * @example
 * ```ts
 * import { toHsv } from '@shapewise/color'
 *
 * console.log(toHsv([0, 0, 1])) // => [ 240, 1, 1 ]
 * ```
 */
export function toHsv<N extends 3 | 4>(color: VecLike<N>): Vec<N> {
  return toCylinder('toHsv', color) as Vec<N>
}

/**
 * The color for `[hue, saturation, lightness]`: any angle in degrees, then two numbers from 0 to 1. Alpha is kept.
 *
 * @throws {@link ArgumentError} if a number is out of range.
 * @example
 * ```ts
 * import { fromHsl } from '@shapewise/color'
 *
 * console.log(fromHsl([120, 1, 0.5])) // => [ 0, 1, 0 ]
 * ```
 */
export function fromHsl<N extends 3 | 4>(hsl: VecLike<N>): Vec<N> {
  const hue = readHue('fromHsl', hsl)
  const saturation = channel('fromHsl', hsl[1])
  const lightness = channel('fromHsl', hsl[2])
  const halfChroma = saturation * Math.min(lightness, 1 - lightness)
  return fromHue('fromHsl', hsl, hue, lightness - halfChroma, lightness + halfChroma) as Vec<N>
}

/**
 * A color as `[hue, saturation, lightness]`, with a hue from 0 up to 360, and 0 for a gray. Alpha is kept.
 *
 * @throws {@link ArgumentError} if a channel is outside 0 to 1.
 * @example
 * ```ts
 * import { toHsl } from '@shapewise/color'
 *
 * console.log(toHsl([0, 1, 0])) // => [ 120, 1, 0.5 ]
 * ```
 */
export function toHsl<N extends 3 | 4>(color: VecLike<N>): Vec<N> {
  return toCylinder('toHsl', color) as Vec<N>
}
