import { f32le, f64le, typedArray } from '@shapewise/codec'
import type { AnyMat, AnyTensor } from '@shapewise/dim'
import { checkNumbers } from '@shapewise/dim/internal'
import { concat } from '../bytes.js'
import { checkWritable } from '../shape.js'
import { encodeHeader } from './header.js'
import { encodeTensor } from './tensor.js'

function isTensor(array: AnyMat | ArrayLike<number> | AnyTensor): array is AnyTensor {
  return Object(array) === array && 'shape' in array && !('rows' in array || 'length' in array)
}

export function encodeArray(
  operation: string,
  array: AnyMat | ArrayLike<number> | AnyTensor,
): Uint8Array<ArrayBuffer> {
  if (isTensor(array)) return encodeTensor(operation, array)
  const isVector = typeof array === 'object' && array !== null && 'length' in array
  if (isVector) checkNumbers(operation, array)
  else checkWritable(operation, array)
  const [data, shape] = isVector ? [array, [array.length]] : [array.data, [array.rows, array.cols]]
  const isSingle = Object.prototype.toString.call(data) === '[object Float32Array]'
  // Where the two orders are the same bytes, NumPy says row-major.
  const isColumnMajor = shape.length === 2 && shape.every((size) => size > 1)
  return concat([
    ...encodeHeader({ descr: isSingle ? '<f4' : '<f8', isColumnMajor, shape }),
    (isSingle ? typedArray(f32le, data.length) : typedArray(f64le, data.length)).encode(data),
  ])
}

/**
 * Writes a matrix, a vector or a tensor as a NumPy .npy file. A tensor keeps its type of element. The others are
 * float32 for a `Float32Array`, and float64 for the rest.
 *
 * @throws {@link ArgumentError} if an element is not a number.
 * @throws {@link DimensionError} if the data does not match its shape.
 * @example
 * ```ts
 * import { readNpy, writeNpy } from '@shapewise/io'
 * import { mat } from '@shapewise/linalg'
 *
 * const bytes = writeNpy(mat.of([[1, 2], [3, 4]])) // what numpy.load opens
 * console.log(mat.toRows(readNpy(bytes))) // => [ [ 1, 2 ], [ 3, 4 ] ]
 * ```
 */
export function writeNpy(array: AnyMat | ArrayLike<number> | AnyTensor): Uint8Array<ArrayBuffer> {
  return encodeArray('writeNpy', array)
}
