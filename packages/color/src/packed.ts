import { ArgumentError, type Vec } from '@shapewise/dim'
import { type Color, fromRgbaWord, toRgbaWord } from './color.js'

/**
 * The order of the bytes in a packed integer, most significant first: `'rgb'` is `0xRRGGBB`. A `Uint32Array`
 * over a canvas's pixels holds `'abgr'` on a little-endian machine.
 */
export type PackedOrder = 'rgb' | 'rgba' | 'argb' | 'abgr' | 'bgra'

const ORDERS: readonly PackedOrder[] = ['rgb', 'rgba', 'argb', 'abgr', 'bgra']

function unknownOrder(operation: string, order: unknown): ArgumentError {
  return new ArgumentError(operation, `an order (${ORDERS.join(', ')})`, order)
}

function rotateLeft(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits))
}

function reverseBytes(word: number): number {
  return (rotateLeft(word, 8) & 0x00ff00ff) | (rotateLeft(word, 24) & 0xff00ff00)
}

/** A packed pixel as `0xRRGGBBAA`. */
function toRgba(operation: string, pixel: number, order: PackedOrder): number {
  if (order === 'rgb') return (pixel << 8) | 255
  if (order === 'rgba') return pixel
  if (order === 'argb') return rotateLeft(pixel, 8)
  if (order === 'abgr') return reverseBytes(pixel)
  if (order === 'bgra') return rotateLeft(reverseBytes(pixel), 8)
  throw unknownOrder(operation, order)
}

/** The inverse of {@link toRgba}. */
function fromRgba(operation: string, word: number, order: PackedOrder): number {
  if (order === 'rgb') return word >>> 8
  return order === 'argb' ? rotateLeft(word, 24) : toRgba(operation, word, order)
}

function fits(pixel: number, order: PackedOrder): boolean {
  if (!Number.isInteger(pixel)) return false
  // Bit operators give negative numbers for pixels whose top bit is set, so both signs are welcome.
  return order === 'rgb' ? pixel >= 0 && pixel <= 0xffffff : pixel >= -(2 ** 31) && pixel < 2 ** 32
}

function refusePixel(operation: string, pixel: number, order: PackedOrder, place = ''): never {
  throw new ArgumentError(operation, `an integer of ${order.length * 8} bits${place}`, pixel)
}

/** The pixels as words, once each is known to fit its order. Words that share memory with `bytes` are copied. */
function wordsOf(
  operation: string,
  packed: ArrayLike<number>,
  order: PackedOrder,
  bytes: Uint8ClampedArray,
): Int32Array {
  const isWords = packed instanceof Uint32Array || packed instanceof Int32Array
  if (!isWords || order === 'rgb') {
    for (let i = 0; i < packed.length; i++) {
      if (!fits(packed[i], order))
        refusePixel(operation, packed[i], order, packed.length > 1 ? ` at index ${i}` : '')
    }
  }
  if (!isWords || packed.buffer === bytes.buffer) return new Int32Array(packed)
  return new Int32Array(packed.buffer, packed.byteOffset, packed.length)
}

/** Writes packed pixels as RGBA bytes: all of them or, if one does not fit its order, none. */
export function unpack(
  operation: string,
  packed: ArrayLike<number>,
  order: PackedOrder,
  bytes: Uint8ClampedArray,
  offset: number,
): void {
  if (!ORDERS.includes(order)) throw unknownOrder(operation, order)
  const words = wordsOf(operation, packed, order, bytes)
  const view = new DataView(bytes.buffer, bytes.byteOffset + offset, 4 * words.length)
  for (let i = 0; i < words.length; i++) view.setInt32(4 * i, toRgba(operation, words[i], order))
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
  if (!fits(packed, order)) {
    if (!ORDERS.includes(order)) throw unknownOrder('fromPacked', order)
    refusePixel('fromPacked', packed, order)
  }
  return fromRgbaWord(toRgba('fromPacked', packed, order))
}

/**
 * Packs a color into an unsigned integer. The order `'rgb'` leaves alpha out.
 *
 * @throws {@link ArgumentError} if a channel is outside 0 to 1.
 * @example
 * ```ts
 * import { toPacked } from '@shapewise/color'
 *
 * console.log(toPacked([1, 0, 0.2],'rgb').toString(16)) // => ff0033
 * ```
 */
export function toPacked(color: Color, order: PackedOrder): number {
  return fromRgba('toPacked', toRgbaWord('toPacked', color), order) >>> 0
}
