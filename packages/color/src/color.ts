import { ArgumentError, DimensionError, type Vec, type VecLike } from '@shapewise/dim'

/** A color to read from: sRGB red, green, blue and perhaps alpha (not premultiplied), each from 0 to 1. */
export type Color = VecLike<3> | VecLike<4>

/** Lets rounding error through: whatever is this close to 0 or 1 has the same byte. */
const roundingTolerance = 0.49 / 255

export function checkChannelCount(operation: string, value: ArrayLike<number>): void {
  if (typeof value !== 'object' || typeof value?.length !== 'number') {
    throw new ArgumentError(operation, 'a color as an array of 3 or 4 numbers', value)
  }
  if (value.length !== 3 && value.length !== 4) {
    throw new DimensionError(operation, 'a color of 3 or 4 channels', value.length)
  }
}

export function clampUnit(value: number): number {
  return Math.min(Math.max(value, 0), 1)
}

export function channel(operation: string, value: number): number {
  if (typeof value !== 'number' || !(value >= -roundingTolerance && value <= 1 + roundingTolerance)) {
    throw new ArgumentError(operation, 'a channel from 0 to 1', value)
  }
  return clampUnit(value)
}

/** A checked copy, with as many channels as the color has. */
export function copyColor(operation: string, color: ArrayLike<number>): number[] {
  checkChannelCount(operation, color)
  const copy = [channel(operation, color[0]), channel(operation, color[1]), channel(operation, color[2])]
  if (color.length === 4) copy.push(channel(operation, color[3]))
  return copy
}

/** A color's four bytes, opaque where it has no alpha. */
export function toBytes(operation: string, color: Color): Vec<4> {
  const [r, g, b, a = 1] = copyColor(operation, color)
  return [Math.round(r * 255), Math.round(g * 255), Math.round(b * 255), Math.round(a * 255)]
}
