import { ArgumentError, checkSize, DimensionError } from '@shapewise/dim'
import { tagOf } from '@shapewise/dim/internal'

/**
 * An image of W by H pixels, as plain data. A canvas's `ImageData` is an `RgbaImage<number, number>`, and
 * `RgbaImage` alone is any image.
 */
export interface RgbaImage<
  W extends number = number,
  H extends number = number,
  Memory extends ArrayBufferLike = ArrayBuffer,
> {
  readonly width: W
  readonly height: H
  /** Red, green, blue and alpha bytes for each pixel, row by row from the top left. */
  readonly data: Uint8ClampedArray<Memory>
}

export type AnyImage<W extends number = number, H extends number = number> = RgbaImage<W, H, ArrayBufferLike>

export function checkImage(operation: string, image: AnyImage): void {
  // `instanceof` is far quicker than the tag, which is only needed for an array from another realm.
  if (!(image?.data instanceof Uint8ClampedArray) && tagOf(image?.data) !== 'Uint8ClampedArray') {
    throw new ArgumentError(operation, 'pixels in a Uint8ClampedArray', image?.data ?? image)
  }
  const { width, height, data } = image
  checkSize(operation, width)
  checkSize(operation, height)
  if (data.length !== 4 * width * height) {
    throw new DimensionError(
      operation,
      `${4 * width * height} bytes for ${width}x${height} pixels`,
      data.length,
    )
  }
}
