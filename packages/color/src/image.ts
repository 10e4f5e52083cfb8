import {
  ArgumentError,
  checkIndex,
  checkSize,
  DimensionError,
  type Mul,
  type Size,
  type Sized,
  sizedZeros,
  type Vec,
  type VecLike,
  type Within,
} from '@shapewise/dim'
import { holdsData, optionsOf } from '@shapewise/dim/internal'
import { type Color, toRgbaWord, writePixel } from './color.js'
import { type PackedOrder, unpack } from './packed.js'
import { type AnyImage, checkImage, type RgbaImage } from './rgba-image.js'

/** A place in an image, in pixels from the top left. Each defaults to 0. */
export interface Position {
  readonly x?: number | undefined
  readonly y?: number | undefined
}

const { isInteger } = Number

function checkPixel(operation: string, image: AnyImage, x: number, y: number): void {
  checkImage(operation, image)
  checkIndex(operation, x, image.width)
  checkIndex(operation, y, image.height)
}

/** Where a pixel's bytes start. One test, which can be inlined, passes most calls on before {@link checkPixel}. */
function offsetOf(operation: string, image: AnyImage, x: number, y: number): number {
  if (image === undefined || image === null) checkImage(operation, image)
  const { width, height, data } = image
  if (
    !(isInteger(x) && isInteger(width) && x >= 0 && x < width) ||
    !(isInteger(y) && isInteger(height) && y >= 0 && y < height) ||
    !(ArrayBuffer.isView(data) && data.length === 4 * width * height && data instanceof Uint8ClampedArray)
  ) {
    checkPixel(operation, image, x, y)
  }
  return 4 * (y * width + x)
}

function lineOffset(operation: string, image: AnyImage, y: number): number {
  checkImage(operation, image)
  checkIndex(operation, y, image.height)
  return 4 * y * image.width
}

function checkPixels(operation: string, pixels: ArrayLike<number>): void {
  if (typeof pixels?.length !== 'number')
    throw new ArgumentError(operation, 'an array of packed pixels', pixels)
}

/**
 * A new image in which every pixel is transparent.
 *
 * @throws {@link DimensionError} if a size is not a whole number, 0 or more, or the image does not fit in memory.
 * @example
 * ```ts
 * import { image } from '@shapewise/color'
 *
 * console.log(image.create(320, 200).data.length) // => 256000
 * ```
 */
export function create<W extends number, H extends number>(width: Size<W>, height: Size<H>): RgbaImage<W, H> {
  checkSize('image.create', width)
  checkSize('image.create', height)
  return { width, height, data: sizedZeros(Uint8ClampedArray, 4 * width * height) }
}

/**
 * Wraps RGBA bytes, such as those of {@link colorize} or of a canvas's `ImageData`, with no copy.
 *
 * @throws {@link DimensionError} unless there are four bytes for each pixel.
 * @example
 * ```ts
 * import { image } from '@shapewise/color'
 *
 * const dot = image.from(1, 1, Uint8ClampedArray.of(255, 0, 0, 255))
 * console.log(image.get(dot, 0, 0)) // => [ 1, 0, 0, 1 ]
 * ```
 */
export function from<W extends number, H extends number, Memory extends ArrayBufferLike>(
  width: Size<W>,
  height: Size<H>,
  data: Uint8ClampedArray<Memory>,
): RgbaImage<W, H, Memory> {
  const image = { width, height, data }
  checkImage('image.from', image)
  return image
}

/**
 * The color of the pixel in column `x` of line `y`.
 *
 * @throws {@link DimensionError} if it is outside the image.
 * @example
 * ```ts
 * import { image } from '@shapewise/color'
 *
 * console.log(image.get(image.create(2, 2), 1, 0)) // => [ 0, 0, 0, 0 ]
 * ```
 */
export function get<W extends number, H extends number, X extends number, Y extends number>(
  image: AnyImage<W, H>,
  x: Within<X, W>,
  y: Within<Y, H>,
): Vec<4> {
  const at = offsetOf('image.get', image, x, y)
  const { data } = image
  return [data[at] / 255, data[at + 1] / 255, data[at + 2] / 255, data[at + 3] / 255]
}

/**
 * Replaces the pixel in column `x` of line `y`, with no blending.
 *
 * @throws {@link DimensionError} if it is outside the image.
 * @throws {@link ArgumentError} if a channel is outside 0 to 1.
 * @example
 * ```ts
 * import { image } from '@shapewise/color'
 *
 * const picture = image.create(2, 2)
 * image.set(picture, 1, 0, [1, 0, 0])
 * console.log(image.get(picture, 1, 0)) // => [ 1, 0, 0, 1 ]
 * ```
 */
export function set<W extends number, H extends number, X extends number, Y extends number>(
  image: AnyImage<W, H>,
  x: Within<X, W>,
  y: Within<Y, H>,
  color: Color,
): void {
  const at = offsetOf('image.set', image, x, y)
  writePixel(image.data, at, toRgbaWord('image.set', color))
}

/**
 * Gives every pixel one color.
 *
 * @throws {@link ArgumentError} if a channel is outside 0 to 1.
 * @example
 * ```ts
 * import { image } from '@shapewise/color'
 *
 * const picture = image.create(2, 2)
 * image.fill(picture, [0, 0, 1])
 * console.log(image.get(picture, 1, 1)) // => [ 0, 0, 1, 1 ]
 * ```
 */
export function fill(image: AnyImage, color: Color): void {
  checkImage('image.fill', image)
  const word = toRgbaWord('image.fill', color)
  const { data } = image
  if (data.length > 0) writePixel(data, 0, word)
  // The filled part doubles until it is a block that stays in the first-level cache, and that block is repeated.
  for (let filled = 4, block = 4; filled < data.length; filled += block) {
    block = Math.min(filled, 16384)
    data.copyWithin(filled, 0, block)
  }
}

/**
 * The RGBA bytes of line `y`, as a view: writing to it changes the image.
 *
 * @throws {@link DimensionError} if the line is outside the image.
 */
export function scanLine<
  W extends number,
  H extends number,
  Y extends number,
  Memory extends ArrayBufferLike,
>(image: RgbaImage<W, H, Memory>, y: Within<Y, H>): Sized<Uint8ClampedArray<Memory>, Mul<W, 4>> {
  const start = lineOffset('image.scanLine', image, y)
  return image.data.subarray(start, start + 4 * image.width) as Sized<Uint8ClampedArray<Memory>, Mul<W, 4>>
}

/**
 * Replaces line `y` with exactly `width` packed pixels.
 *
 * @throws {@link DimensionError} if the line is outside the image or the count differs.
 * @throws {@link ArgumentError} if a pixel does not fit the order. Nothing is then written.
 */
export function setScanLine<W extends number, H extends number, Y extends number>(
  image: AnyImage<W, H>,
  y: Within<Y, H>,
  pixels: VecLike<NoInfer<W>>,
  order: PackedOrder,
): void {
  const start = lineOffset('image.setScanLine', image, y)
  checkPixels('image.setScanLine', pixels)
  if (pixels.length !== image.width) throw new DimensionError('image.setScanLine', image.width, pixels.length)
  unpack('image.setScanLine', pixels, order, image.data, start)
}

/**
 * Writes a run of packed pixels from a position on, continuing at the start of each next line.
 *
 * @throws {@link DimensionError} if the run would pass the last pixel.
 * @throws {@link ArgumentError} if a pixel does not fit the order. Nothing is then written.
 * @example
 * ```ts
 * import { image } from '@shapewise/color'
 *
 * const screen = image.create(320, 200)
 * image.writePacked(screen, new Uint32Array(320 * 100).fill(0x3366ff), 'rgb', { y: 100 })
 * ```
 */
export function writePacked(
  image: AnyImage,
  pixels: ArrayLike<number>,
  order: PackedOrder,
  position: Position = {},
): void {
  const { x = 0, y = 0 } = optionsOf('image.writePacked', position, holdsData, 'a position such as { x, y }')
  checkPixels('image.writePacked', pixels)
  checkImage('image.writePacked', image)
  const start = x === 0 && y === 0 ? 0 : offsetOf('image.writePacked', image, x, y)
  const room = (image.data.length - start) / 4
  if (pixels.length > room)
    throw new DimensionError('image.writePacked', `at most ${room} pixels`, pixels.length)
  unpack('image.writePacked', pixels, order, image.data, start)
}

/**
 * Copies all of `source` into `image`, with its top left corner at a position, and with no blending.
 *
 * @throws {@link DimensionError} if any of it would fall outside.
 * @example
 * ```ts
 * import { image } from '@shapewise/color'
 *
 * const screen = image.create(8, 8)
 * const dot = image.from(1, 1, Uint8ClampedArray.of(255, 0, 0, 255))
 * image.paste(screen, dot, { x: 3, y: 2 })
 * console.log(image.get(screen, 3, 2)) // => [ 1, 0, 0, 1 ]
 * ```
 */
export function paste(image: AnyImage, source: AnyImage, position: Position = {}): void {
  const { x = 0, y = 0 } = optionsOf('image.paste', position, holdsData, 'a position such as { x, y }')
  checkImage('image.paste', image)
  checkImage('image.paste', source)
  checkSize('image.paste', x)
  checkSize('image.paste', y)
  if (x + source.width > image.width || y + source.height > image.height) {
    const received = `${source.width}x${source.height} at (${x}, ${y})`
    throw new DimensionError('image.paste', `a source within ${image.width}x${image.height}`, received)
  }
  const bytes = source.data.buffer === image.data.buffer ? source.data.slice() : source.data
  const stride = 4 * source.width
  const { buffer, byteOffset, length } = bytes
  // The constructor makes a view in less time than `subarray` does.
  for (let at = 0, line = y; at < length; at += stride, line++) {
    image.data.set(new Uint8ClampedArray(buffer, byteOffset + at, stride), 4 * (line * image.width + x))
  }
}
