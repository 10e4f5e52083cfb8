import type { Mat, Sized } from '@shapewise/dim'
import type { OptionsParameter } from '@shapewise/dim/internal'
import type { Bytes } from '../bytes.js'
import { asStatedVector, decodeMatrix, decodeVector, type VectorOptions } from '../npy/array.js'
import { decodeTensor } from '../npy/tensor.js'
import { asStated, expectationOf, type ShapeOptions } from '../shape.js'
import type { SizeIn } from '../stated.js'
import { type StatedTensor, type TensorOptions, tensorOptionsOf } from '../tensor.js'
import { openArchive } from './archive.js'

/** The arrays of a .npz file. Each is read when asked for, so one that cannot be read spoils no other. */
export interface NpzArchive {
  /** The names of the arrays, in the file's order. */
  readonly names: readonly string[]
  /**
   * One array, as {@link readNpy} gives it.
   *
   * @throws {@link FormatError} also if there is no such array, or it is damaged.
   */
  matrix<
    const R extends number | string = number,
    const C extends number | string = number,
    const Given = ShapeOptions<R, C>,
  >(
    name: string,
    options: OptionsParameter<ShapeOptions<R, C>, Given>,
  ): Mat<SizeIn<Given, 'rows', R>, SizeIn<Given, 'cols', C>>
  /**
   * One array, as {@link readNpyVector} gives it.
   *
   * @throws {@link FormatError} also if there is no such array, or it is damaged.
   */
  vector<const N extends number | string = number, const Given = VectorOptions<N>>(
    name: string,
    options: OptionsParameter<VectorOptions<N>, Given>,
  ): Sized<Float64Array, SizeIn<Given, 'length', N>>
}

/** What {@link readNpz} gives: an {@link NpzArchive} whose arrays can also be read as tensors. */
export interface NpzTensorArchive extends NpzArchive {
  /**
   * One array, as {@link readNpyTensor} gives it.
   *
   * @throws {@link FormatError} also if there is no such array, or it is damaged.
   */
  tensor<const Given extends [options?: TensorOptions] = []>(
    name: string,
    ...options: Given
  ): StatedTensor<Given[0]>
}

const OPERATION = 'readNpz'

/**
 * Opens a NumPy .npz file, compressed or not. It keeps the input and does not copy it.
 *
 * @throws {@link FormatError} if it is not a whole ZIP archive.
 * @example
 * ```ts
 * import { readNpz } from '@shapewise/io'
 *
 * declare const bytes: Uint8Array
 * const layer = readNpz(bytes)
 * const weights = layer.matrix('weights', { rows: 10, cols: 784 }) // Mat<10, 784>
 * const bias = layer.vector('bias', { length: 10 })
 * ```
 */
export function readNpz(input: Bytes): NpzTensorArchive {
  const { names, open } = openArchive(OPERATION, input)
  return {
    names,
    matrix(name, given) {
      const options = expectationOf(OPERATION, given ?? undefined)
      return asStated(decodeMatrix(OPERATION, open(name, options), options))
    },
    vector(name, given) {
      const options = expectationOf(OPERATION, given ?? undefined)
      return asStatedVector(decodeVector(OPERATION, open(name, options), options))
    },
    tensor(name, ...[given]) {
      const options = tensorOptionsOf(OPERATION, given)
      return decodeTensor(OPERATION, open(name, options), options) as never
    },
  }
}
