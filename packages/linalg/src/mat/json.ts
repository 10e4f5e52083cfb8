import { ArgumentError, type Mat } from '@shapewise/dim'
import { checkMatrix } from '../core/checks.js'
import { matrixResult } from '../core/storage.js'

/**
 * The matrix that `JSON.stringify` wrote, once `JSON.parse` has read it. JSON does not record the storage, so the
 * result is in 64 bits, with the same values. `sized` gives it a shape, and `toFloat32` makes it a `Mat32` again.
 *
 * @throws {@link DimensionError} if the data does not fill the shape.
 * @throws {@link ArgumentError} if the value is no matrix or an element is no number. JSON writes NaN and the
 * infinities as `null`, so a matrix that held one is refused.
 * @example
 * ```ts
 * import { mat } from '@shapewise/linalg'
 *
 * const text = JSON.stringify(mat.identity(9))
 * const a = mat.sized(mat.fromJSON(JSON.parse(text)), 9, 9)
 * console.log(mat.trace(a)) // => 9
 * ```
 */
export function fromJSON(json: unknown): Mat<number, number> {
  const { rows, cols, data } = Object(json)
  if (typeof data !== 'object' || data === null) {
    throw new ArgumentError('mat.fromJSON', 'a parsed matrix, with rows, cols and data', json)
  }
  // JSON writes a typed array as an object with a key for each index.
  checkMatrix('mat.fromJSON', { rows, cols, data: Array.isArray(data) ? data : Object.values(data) })
  const result = matrixResult('mat.fromJSON', rows, cols)
  for (let i = 0; i < result.data.length; i++) {
    if (typeof data[i] !== 'number')
      throw new ArgumentError('mat.fromJSON', `a number at index ${i}`, data[i])
    result.data[i] = data[i]
  }
  return result
}
