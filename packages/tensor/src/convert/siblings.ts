// The values of the other packages: matrices, grids and images. They are plain data, so none is imported.
import {
  type AnyMat,
  type AnyTensor,
  ArgumentError,
  DimensionError,
  type Floats,
  type Mat,
  type Mat32,
  type MatData,
  type Shape,
  type Tensor,
  type TypedArray,
} from '@shapewise/dim'
import {
  checkMatrix,
  checkSameShape,
  checkSizes,
  checkTensor,
  countOf,
  isArray,
  kindOf,
  tagOf,
} from '@shapewise/dim/internal'
import { stridesOf } from '../core/axes.js'
import { floating } from '../core/elements.js'
import { packed, reordered } from '../core/packed.js'
import { storedAs } from '../core/storage.js'
import { extentOf } from '../core/strided.js'
import { wrapped } from '../create/from.js'
import type { Stored } from '../types/elements.js'
import type { Count } from '../types/rules.js'
import { checkRank } from './arrays.js'

/**
 * A matrix of `@shapewise/linalg` as a tensor of its rows and columns. It is a copy, since a matrix is stored
 * column by column. A `Mat32` gives 32-bit floats.
 *
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as tensor from '@shapewise/tensor'
 *
 * const a = tensor.fromMat(mat.of([[1, 2, 3], [4, 5, 6]])) // Tensor<[2, 3]>
 * console.log(a.data.join(' ')) // => 1 2 3 4 5 6
 * ```
 */
export function fromMat<R extends number, C extends number, Data extends MatData>(
  a: Mat<R, C> & { readonly data: Data },
): Tensor<[R, C], Data extends Float32Array ? Float32Array<ArrayBuffer> : Float64Array<ArrayBuffer>>
export function fromMat(a: AnyMat): AnyTensor {
  checkMatrix('tensor.fromMat', a)
  return reordered('tensor.fromMat', wrapped('tensor.fromMat', [a.cols, a.rows], a.data), [1, 0])
}

/**
 * A tensor with two axes as a matrix of `@shapewise/linalg`. It is a copy. 32-bit floats give a `Mat32`.
 *
 * @throws {@link DimensionError} if it has another number of axes.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 * import * as tensor from '@shapewise/tensor'
 *
 * const a = tensor.toMat(tensor.of([[1, 2, 3], [4, 5, 6]])) // Mat<2, 3>
 * console.log(mat.row(a, 1)) // => [ 4, 5, 6 ]
 * ```
 */
export function toMat<R extends number, C extends number, D extends TypedArray>(
  a: Tensor<[R, C], D>,
): [D] extends [Float32Array] ? Mat32<R, C> : Mat<R, C>
export function toMat(a: AnyTensor): AnyMat {
  const operation = 'tensor.toMat'
  checkRank(operation, a, 2)
  const { data } = reordered(operation, storedAs(operation, a, floating(kindOf(operation, a.data))), [1, 0])
  return { rows: a.shape[0], cols: a.shape[1], data: data as Floats }
}

/** What a grid of `@shapewise/collections` and a view of one have in common. */
interface GridLike<S extends Shape, Data> {
  readonly shape: readonly [...S]
  readonly strides: readonly number[]
  readonly offset: number
  readonly data: Data
}

/**
 * A grid of `@shapewise/collections`, or a view of one, as a tensor. A whole grid in a typed array is wrapped, with
 * no copy. Its origin is dropped, since a tensor's indices start at 0.
 *
 * @throws {@link ArgumentError} if a cell is not a number.
 */
export function fromGrid<S extends Shape, Data extends ArrayLike<number | bigint>>(
  grid: GridLike<S, Data>,
): Tensor<S, Stored<Data>>
export function fromGrid(grid: GridLike<Shape, ArrayLike<unknown>>): AnyTensor {
  const operation = 'tensor.fromGrid'
  if (!isArray(grid?.data) || !Array.isArray(grid.strides)) throw new ArgumentError(operation, 'a grid', grid)
  const { shape, strides, offset } = grid
  checkSizes(operation, shape)
  const { data } = wrapped(operation, [grid.data.length], grid.data)
  const layout = { data, offset, strides }
  const [lowest, highest] = extentOf(shape, layout)
  if (!shape.includes(0) && !(lowest >= 0 && highest < data.length)) {
    throw new DimensionError(operation, `cells within ${data.length} elements`, `${lowest} to ${highest}`)
  }
  const isWhole =
    stridesOf(shape).every((stride, axis) => stride === strides[axis]) && countOf(shape) === data.length
  return isWhole ? { shape: shape.slice(), data } : packed(operation, shape, layout)
}

/** A tensor as a `Grid` of `@shapewise/collections`, over the same data. */
export function toGrid<S extends Shape, D extends TypedArray>(
  a: Tensor<S, D>,
): {
  readonly shape: readonly [...S]
  readonly origin: { readonly [Axis in keyof S]: number }
  readonly strides: { readonly [Axis in keyof S]: number }
  readonly offset: 0
  readonly data: D & { readonly length: Count<S> }
}
export function toGrid(a: AnyTensor): unknown {
  checkTensor('tensor.toGrid', a)
  const { shape, data } = a
  return { shape: shape.slice(), origin: shape.map(() => 0), strides: stridesOf(shape), offset: 0, data }
}

/** An `RgbaImage` of `@shapewise/color`, or a canvas's `ImageData`. */
interface ImageLike<W extends number, H extends number, Data> {
  readonly width: W
  readonly height: H
  readonly data: Data
}

/**
 * An image of `@shapewise/color`, or a canvas's `ImageData`, as rows, columns and the four channels. The pixels
 * are wrapped, with no copy.
 *
 * @throws {@link DimensionError} unless there are four bytes for each pixel.
 * @example
 * ```ts
 * import { image } from '@shapewise/color'
 * import * as tensor from '@shapewise/tensor'
 *
 * const pixels = tensor.fromImage(image.create(64, 48)) // Tensor<[48, 64, 4], Uint8ClampedArray>
 * ```
 */
export function fromImage<W extends number, H extends number, Data extends Uint8ClampedArray>(
  image: ImageLike<W, H, Data>,
): Tensor<[H, W, 4], Stored<Data>>
export function fromImage(image: ImageLike<number, number, Uint8ClampedArray>): AnyTensor {
  if (tagOf(image?.data) !== 'Uint8ClampedArray') {
    throw new ArgumentError('tensor.fromImage', 'pixels in a Uint8ClampedArray', image?.data ?? image)
  }
  return wrapped('tensor.fromImage', [image.height, image.width, 4], image.data)
}

/**
 * Rows, columns and four channels as an image of `@shapewise/color`, over the same pixels. {@link cast} other
 * types of element to `Uint8ClampedArray` first.
 *
 * @throws {@link DimensionError} unless there are three axes, the last of size 4.
 */
export function toImage<H extends number, W extends number, Data extends Uint8ClampedArray>(
  a: Tensor<[H, W, 4], Data>,
): ImageLike<W, H, Data>
export function toImage(a: AnyTensor): ImageLike<number, number, TypedArray> {
  checkTensor('tensor.toImage', a)
  checkSameShape('tensor.toImage', ['height', 'width', 4], a.shape)
  if (tagOf(a.data) !== 'Uint8ClampedArray') {
    throw new ArgumentError('tensor.toImage', 'pixels in a Uint8ClampedArray', a.data)
  }
  return { width: a.shape[1], height: a.shape[0], data: a.data }
}
