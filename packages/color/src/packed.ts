import { ArgumentError, type Vec } from '@shapewise/dim'
import { type Color, toBytes } from './color.js'

/**
 * The order of the bytes in a packed integer, most significant first: `'rgb'` is `0xRRGGBB`. A `Uint32Array`
 * over a canvas's pixels holds `'abgr'` on a little-endian machine.
 */
export type PackedOrder = 'rgb' | 'rgba' | 'argb' | 'abgr' | 'bgra'

/** Where red, green, blue and alpha lie, in bits from the least significant. */
const shifts: Readonly<Record<PackedOrder, Readonly<Vec<4>>>> = {
  rgb: [16, 8, 0, 24],
  rgba: [24, 16, 8, 0],
  argb: [16, 8, 0, 24],
  abgr: [0, 8, 16, 24],
  bgra: [8, 16, 24, 0],
}

function shiftsOf(operation: string, order: PackedOrder): Readonly<Vec<4>> {
  if (!Object.hasOwn(shifts, order)) {
    throw new ArgumentError(operation, `an order (${Object.keys(shifts).join(', ')})`, order)
  }
  return shifts[order]
}

/** Writes packed pixels as RGBA bytes: all of them or, if one does not fit its order, none. */
export function unpack(
  operation: string,
  packed: ArrayLike<number>,
  order: PackedOrder,
  bytes: { [index: number]: number },
  offset: number,
): void {
  const [r, g, b, a] = shiftsOf(operation, order)
  // Bit operators give negative numbers for pixels whose top bit is set, so both signs are welcome.
  const [low, high, alpha] = order === 'rgb' ? [0, 0xffffff, 255] : [-(2 ** 31), 2 ** 32 - 1, 0]
  for (let i = 0; i < packed.length; i++) {
    const pixel = packed[i]
    if (!(Number.isInteger(pixel) && pixel >= low && pixel <= high)) {
      const place = packed.length > 1 ? ` at index ${i}` : ''
      throw new ArgumentError(operation, `an integer of ${order.length * 8} bits${place}`, pixel)
    }
  }
  for (let i = 0, at = offset; i < packed.length; i++, at += 4) {
    const pixel = packed[i]
    bytes[at] = (pixel >>> r) & 255
    bytes[at + 1] = (pixel >>> g) & 255
    bytes[at + 2] = (pixel >>> b) & 255
    bytes[at + 3] = ((pixel >>> a) & 255) | alpha
  }
}

/**
 * Reads a color from a packed integer, signed or not. Alpha is 1 for the order `'rgb'`.
 *
 * @throws {@link ArgumentError} unless the integer fits the order's 24 or 32 bits.
 * @example
 * ```ts
 * import { fromPacked } from '@shapewise/color'
 *
 * fromPacked(0xff0033, 'rgb') // [1, 0, 0.2, 1]
 * ```
 */
export function fromPacked(packed: number, order: PackedOrder): Vec<4> {
  const bytes = [0, 0, 0, 0]
  unpack('fromPacked', [packed], order, bytes, 0)
  return [bytes[0] / 255, bytes[1] / 255, bytes[2] / 255, bytes[3] / 255]
}

/**
 * Packs a color into an unsigned integer. The order `'rgb'` leaves alpha out.
 *
 * @throws {@link ArgumentError} if a channel is outside 0 to 1.
 */
export function toPacked(color: Color, order: PackedOrder): number {
  const shift = shiftsOf('toPacked', order)
  const [r, g, b, a] = toBytes('toPacked', color)
  return ((r << shift[0]) | (g << shift[1]) | (b << shift[2]) | (order === 'rgb' ? 0 : a << shift[3])) >>> 0
}
