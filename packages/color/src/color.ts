import { ArgumentError, DimensionError, type Vec, type VecLike } from '@shapewise/dim'
import { lengthOf } from '@shapewise/dim/internal'

/** A color to read from: sRGB red, green, blue and perhaps alpha (not premultiplied), each from 0 to 1. */
export type Color = VecLike<3> | VecLike<4>

/** Lets rounding error through: whatever is this close to 0 or 1 has the same byte. */
const roundingTolerance = 0.49 / 255

export function checkChannelCount(operation: string, value: ArrayLike<number>): void {
  const length = lengthOf(value)
  if (length !== 3 && length !== 4) refuseChannelCount(operation, value)
}

function refuseChannelCount(operation: string, value: ArrayLike<number>): never {
  const length = lengthOf(value)
  if (typeof length === 'number') throw new DimensionError(operation, 'a color of 3 or 4 channels', length)
  throw new ArgumentError(operation, 'a color as an array of 3 or 4 numbers', value)
}

export function clampUnit(value: number): number {
  return value <= 0 ? 0 : Math.min(value, 1)
}

function isChannel(value: number): boolean {
  return typeof value === 'number' && value >= -roundingTolerance && value <= 1 + roundingTolerance
}

function notAChannel(operation: string, value: unknown): ArgumentError {
  return new ArgumentError(operation, 'a channel from 0 to 1', value)
}

/** A checked channel, with any rounding error past 0 or 1 taken off. */
export function channel(operation: string, value: number): number {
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

/** A channel as a byte. One that is within `roundingTolerance` of the range rounds into it, so it needs no clamping. */
function toByte(operation: string, value: number): number {
  if (!isChannel(value)) throw notAChannel(operation, value)
  return (value * 255 + 0.5) | 0
}

/** A color's four bytes as `0xRRGGBBAA`, in a signed word. It is opaque where it has no alpha. */
export function toRgbaWord(operation: string, color: Color): number {
  checkChannelCount(operation, color)
  const rgb =
    (toByte(operation, color[0]) << 16) | (toByte(operation, color[1]) << 8) | toByte(operation, color[2])
  return (rgb << 8) | (color.length === 4 ? toByte(operation, color[3]) : 255)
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
