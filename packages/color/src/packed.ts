import { ArgumentError, type Vec } from '@shapewise/dim'
import { type Color, fromRgbaWord, toRgbaWord } from './color.js'

/**
 * The order of the bytes in a packed integer, most significant first: `'rgb'` is `0xRRGGBB`. A `Uint32Array`
 * over a canvas's pixels holds `'abgr'` on a little-endian machine.
 */
export type PackedOrder = 'rgb' | 'rgba' | 'argb' | 'abgr' | 'bgra'

function unknownOrder(operation: string, order: unknown): ArgumentError {
  return new ArgumentError(operation, 'an order (rgb, rgba, argb, abgr, bgra)', order)
}

const rotateLeft = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits))

const reverseBytes = (word: number): number =>
  (rotateLeft(word, 8) & 0x00ff00ff) | (rotateLeft(word, 24) & 0xff00ff00)

/** How far a pixel must rotate to the left for its bytes to be RGBA, or ABGR if its order is backward. */
function rotationOf(operation: string, order: PackedOrder): number {
  if (order === 'rgb' || order === 'argb') return 8
  if (order === 'rgba' || order === 'abgr') return 0
  if (order === 'bgra') return 24
  throw unknownOrder(operation, order)
}

const isBackward = (order: PackedOrder): boolean => order === 'abgr' || order === 'bgra'

/** The alpha of an order that has none of its own. */
const addedAlpha = (order: PackedOrder): number => (order === 'rgb' ? 255 : 0)

function fits(pixel: number, order: PackedOrder): boolean {
  if (!Number.isInteger(pixel)) return false
  // Bit operators give negative numbers for pixels whose top bit is set, so both signs are welcome.
  return order === 'rgb' ? pixel >= 0 && pixel <= 0xffffff : pixel >= -(2 ** 31) && pixel < 2 ** 32
}

function refusePixel(operation: string, pixel: number, order: PackedOrder, place = ''): never {
  throw new ArgumentError(operation, `an integer of ${order.length * 8} bits${place}`, pixel)
}

function checkFit(operation: string, packed: ArrayLike<number>, order: PackedOrder): void {
  if (order !== 'rgb' && (packed instanceof Uint32Array || packed instanceof Int32Array)) return
  for (let i = 0; i < packed.length; i++) {
    if (!fits(packed[i], order))
      refusePixel(operation, packed[i], order, packed.length > 1 ? ` at index ${i}` : '')
  }
}

const isLittleEndian = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)()

/** Turns packed pixels, in place, into words whose bytes are RGBA in memory. */
function reorder(words: Int32Array, rotation: number, order: PackedOrder): void {
  const { length } = words
  const alpha = addedAlpha(order)
  // The engine would otherwise check for each pixel that the rotation is an integer.
  const bits = rotation & 31
  if (isBackward(order) !== isLittleEndian) {
    for (let i = 0; i < length; i++) words[i] = reverseBytes(rotateLeft(words[i], bits) | alpha)
  } else if (bits !== 0) {
    for (let i = 0; i < length; i++) words[i] = rotateLeft(words[i], bits) | alpha
  }
}

/** Writes packed pixels as RGBA bytes: all of them or, if one does not fit its order, none. */
export function unpack(
  operation: string,
  packed: ArrayLike<number>,
  order: PackedOrder,
  bytes: Uint8ClampedArray,
  offset: number,
): void {
  const rotation = rotationOf(operation, order)
  checkFit(operation, packed, order)
  const start = bytes.byteOffset + offset
  // Words must start at a multiple of 4. Other bytes are written through a copy.
  const isAligned = start % 4 === 0
  const words = isAligned ? new Int32Array(bytes.buffer, start, packed.length) : new Int32Array(packed.length)
  words.set(packed)
  reorder(words, rotation, order)
  if (!isAligned) bytes.set(new Uint8Array(words.buffer), offset)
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
  const rotation = rotationOf('fromPacked', order)
  if (!fits(packed, order)) refusePixel('fromPacked', packed, order)
  const word = rotateLeft(packed, rotation) | addedAlpha(order)
  return fromRgbaWord(isBackward(order) ? reverseBytes(word) : word)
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
  const rotation = rotationOf('toPacked', order)
  const word = toRgbaWord('toPacked', color)
  if (order === 'rgb') return word >>> 8
  return rotateLeft(isBackward(order) ? reverseBytes(word) : word, 32 - rotation) >>> 0
}
