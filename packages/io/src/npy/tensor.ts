// A .npy file of any rank, in its own type of element.
import type { AnyTensor, TypedArray } from '@shapewise/dim'
import { countOf, type Elements, spellShape } from '@shapewise/dim/internal'
import { concat } from '../bytes.js'
import { FormatError } from '../errors.js'
import { asBooleans, checkDeclared, readElements, storedOf, type TensorOptions, tensorOf } from '../tensor.js'
import { dtypeOf } from './dtype.js'
import { encodeHeader, readHeader } from './header.js'
import type { NpySource } from './source.js'

/** The elements of a column-major array, in row-major order. */
function byRows(values: TypedArray, shape: readonly number[]): TypedArray {
  const rows: Elements = values.slice()
  let to = 0
  function copy(axis: number, from: number, stride: number): void {
    for (let i = 0; i < shape[axis]; i++, from += stride) {
      if (axis === shape.length - 1) rows[to++] = values[from]
      else copy(axis + 1, from, stride * shape[axis])
    }
  }
  if (values.length > 1) copy(0, 0, 1)
  return rows as TypedArray
}

/** The file is unpacked only once its shape has been accepted. As in NumPy, bytes after the data are ignored. */
export function decodeTensor(operation: string, source: NpySource, options: TensorOptions): AnyTensor {
  const { descr, shape, isColumnMajor, end } = readHeader(operation, source)
  const { element, isBoolean } = dtypeOf(operation, descr)
  checkDeclared(operation, shape, options)
  const size = countOf(shape) * element.size
  if (size > source.size - end) {
    throw new FormatError(operation, `${size} bytes of data for ${spellShape(shape)}`, `${source.size - end}`)
  }
  const stored = readElements(element, source.whole(), end, countOf(shape))
  const values = isBoolean ? asBooleans(stored) : stored
  return tensorOf(operation, shape, isColumnMajor ? byRows(values, shape) : values, options)
}

export function encodeTensor(operation: string, tensor: AnyTensor): Uint8Array<ArrayBuffer> {
  const { family, size, bytes } = storedOf(operation, tensor)
  const descr = `${size === 1 ? '|' : '<'}${family}${size}`
  return concat([...encodeHeader({ descr, isColumnMajor: false, shape: tensor.shape }), bytes])
}
