import { ArgumentError, DimensionError, type Vec, type VecLike } from '@shapewise/dim'

/**
 * A color to read from: sRGB red, green, blue and perhaps alpha (not premultiplied), each from 0 to 1. It need not be
 * iterable, so destructure it by index. The colors that this package returns are arrays.
 *
 * @example
 * ```ts
 * import type { Color } from '@shapewise/color'
 *
 * function brightest({ 0: r, 1: g, 2: b }: Color): number {
 *   return Math.max(r, g, b)
 * }
 * console.log(brightest([0.2, 0.6, 0.4])) // => 0.6
 * ```
 */
export type Color = VecLike<3> | VecLike<4>

/** These let rounding error through: whatever is this close to 0 or 1 has the same byte. */
const leastChannel = -0.49 / 255
const greatestChannel = 1 + 0.49 / 255

// The checks build their errors elsewhere, which keeps them small enough to be inlined into a loop over pixels.
export function checkChannelCount(operation: string, value: ArrayLike<number>): void {
  if (typeof value !== 'object' || value === null || (value.length !== 3 && value.length !== 4)) {
    throw notAColor(operation, value)
  }
}

function notAColor(operation: string, value: ArrayLike<number>): Error {
  return typeof value === 'object' && typeof value?.length === 'number'
    ? new DimensionError(operation, 'a color of 3 or 4 channels', value.length)
    : new ArgumentError(operation, 'a color as an array of 3 or 4 numbers', value)
}

export function clampUnit(value: number): number {
  return value <= 0 ? 0 : Math.min(value, 1)
}

const isChannel = (value: number): boolean =>
  typeof value === 'number' && value >= leastChannel && value <= greatestChannel

/** The error for the first of the values that is no channel. */
function notAChannel(operation: string, ...values: number[]): ArgumentError {
  return new ArgumentError(
    operation,
    'a channel from 0 to 1',
    values.find((value) => !isChannel(value)),
  )
}

/** A checked channel, with any rounding error past 0 or 1 taken off. Adding 0 turns -0 into 0. */
export function channel(operation: string, value: number): number {
  if (typeof value === 'number' && value >= 0 && value <= 1) return value + 0
  return nearChannel(operation, value)
}

function nearChannel(operation: string, value: number): number {
  if (!isChannel(value)) throw notAChannel(operation, value)
  return clampUnit(value)
}

/** Three new channels, and then the checked alpha of `source` if it has one. */
export function withAlphaOf(
  operation: string,
  source: ArrayLike<number>,
  x: number,
  y: number,
  z: number,
): number[] {
  return source.length === 4 ? [x, y, z, channel(operation, source[3])] : [x, y, z]
}

/** A checked copy, with as many channels as the color has. */
export function copyColor(operation: string, color: ArrayLike<number>): number[] {
  checkChannelCount(operation, color)
  return withAlphaOf(
    operation,
    color,
    channel(operation, color[0]),
    channel(operation, color[1]),
    channel(operation, color[2]),
  )
}

/** A channel that is just outside the range rounds into it, so it needs no clamping. */
const toByte = (value: number): number => (value * 255 + 0.5) | 0

/** A color's four bytes as `0xRRGGBBAA`, in a signed word. It is opaque where it has no alpha. */
export function toRgbaWord(operation: string, color: Color): number {
  checkChannelCount(operation, color)
  const r = color[0]
  const g = color[1]
  const b = color[2]
  const a = color.length === 4 ? color[3] : 1
  if (!(isChannel(r) && isChannel(g) && isChannel(b) && isChannel(a)))
    throw notAChannel(operation, r, g, b, a)
  return (toByte(r) << 24) | (toByte(g) << 16) | (toByte(b) << 8) | toByte(a)
}

/** The color whose bytes are `0xRRGGBBAA`. */
export function fromRgbaWord(word: number): Vec<4> {
  return [(word >>> 24) / 255, ((word >>> 16) & 255) / 255, ((word >>> 8) & 255) / 255, (word & 255) / 255]
}

/** Writes `0xRRGGBBAA` as the four bytes of a pixel. */
export function writePixel(bytes: Uint8ClampedArray, at: number, word: number): void {
  bytes[at] = word >>> 24
  bytes[at + 1] = (word >>> 16) & 255
  bytes[at + 2] = (word >>> 8) & 255
  bytes[at + 3] = word & 255
}
