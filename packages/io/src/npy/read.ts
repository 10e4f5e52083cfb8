import type { Mat, Sized } from '@shapewise/dim'
import type { OptionsArgument } from '@shapewise/dim/internal'
import { type Bytes, toBytes } from '../bytes.js'
import { asStated, expectationOf, type ShapeOptions } from '../shape.js'
import type { SizeIn } from '../stated.js'
import { type StatedTensor, type TensorOptions, tensorOptionsOf } from '../tensor.js'
import { asStatedVector, decodeMatrix, decodeVector, type VectorOptions } from './array.js'
import { inMemory } from './source.js'
import { decodeTensor } from './tensor.js'

/**
 * Reads a NumPy .npy file of any real type into a matrix of doubles. An array with one axis is a column.
 *
 * @throws {@link FormatError} for a malformed file, or what a matrix cannot hold: complex numbers, more than
 * two axes, an integer past 2^53, pickled objects.
 * @throws {@link DimensionError} if the array is not of the stated `rows` or `cols`.
 * @example
 * ```ts
 * import { readNpy } from '@shapewise/io'
 *
 * declare const bytes: Uint8Array
 * const points = readNpy(bytes, { rows: 'points', cols: 3 }) // Mat<Dim<'points'>, 3>
 * ```
 */
export function readNpy<
  const R extends number | string = number,
  const C extends number | string = number,
  const Given = ShapeOptions<R, C>,
>(
  input: Bytes,
  ...[options]: OptionsArgument<ShapeOptions<R, C>, Given>
): Mat<SizeIn<Given, 'rows', R>, SizeIn<Given, 'cols', C>> {
  const source = inMemory(toBytes('readNpy', input))
  return asStated(decodeMatrix('readNpy', source, expectationOf('readNpy', options)))
}

/**
 * Reads a .npy file that has one axis, or a single row or column, into a vector of doubles.
 *
 * @throws {@link FormatError} as {@link readNpy} does.
 * @throws {@link DimensionError} if the array is a matrix, or is not of the stated `length`.
 * @example
 * ```ts
 * import { readNpyVector, writeNpy } from '@shapewise/io'
 *
 * const bytes = writeNpy([1, 2, 3])
 * console.log([...readNpyVector(bytes, { length: 3 })]) // => [ 1, 2, 3 ]
 * ```
 */
export function readNpyVector<const N extends number | string = number, const Given = VectorOptions<N>>(
  input: Bytes,
  ...[options]: OptionsArgument<VectorOptions<N>, Given>
): Sized<Float64Array, SizeIn<Given, 'length', N>> {
  const source = inMemory(toBytes('readNpyVector', input))
  return asStatedVector(decodeVector('readNpyVector', source, expectationOf('readNpyVector', options)))
}

/**
 * Reads a .npy file with any number of axes into a tensor. Unless you name a `kind`, the elements keep their type,
 * except that booleans become bytes and 16-bit floats become 32-bit ones.
 *
 * @throws {@link FormatError} for a malformed file, for elements that are not real numbers, or for a value that does
 * not fit the `kind`.
 * @throws {@link DimensionError} if the array is not of the stated `shape`.
 * @example
 * ```ts
 * import { readNpyTensor } from '@shapewise/io'
 *
 * declare const bytes: Uint8Array
 * const digits = readNpyTensor(bytes, { shape: ['images', 28, 28], kind: Float32Array })
 * // Tensor<[Dim<'images'>, 28, 28], Float32Array>
 * ```
 */
export function readNpyTensor<const Given extends [options?: TensorOptions] = []>(
  input: Bytes,
  ...options: Given
): StatedTensor<Given[0]>
export function readNpyTensor(input: Bytes, options?: TensorOptions): unknown {
  const source = inMemory(toBytes('readNpyTensor', input))
  return decodeTensor('readNpyTensor', source, tensorOptionsOf('readNpyTensor', options))
}
