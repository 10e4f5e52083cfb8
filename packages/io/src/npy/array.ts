import { typedArray } from '@shapewise/codec'
import { type AnyMat, DimensionError } from '@shapewise/dim'
import { FormatError } from '../errors.js'
import {
  allocate,
  checkExtent,
  checkShapeOptions,
  type Expectation,
  type LimitOptions,
  type Stated,
} from '../shape.js'
import { elementOf } from './dtype.js'
import { readHeader } from './header.js'

/** What the caller expects of a vector. */
export interface VectorOptions<N extends number | string = number> extends LimitOptions {
  /** The length to insist on, or a name for the length that the file has. */
  readonly length?: Stated<N> | undefined
}

const EXACT = 2n ** 53n

function toDouble(operation: string, value: number | bigint, index: number): number {
  if (typeof value === 'number') return value
  if (value >= -EXACT && value <= EXACT) return Number(value)
  throw new FormatError(
    operation,
    'integers of at most 2^53, which a double holds',
    `${value} at index ${index}`,
  )
}

/** Decodes a .npy file into doubles of its own. One axis makes a column, and none a single element. */
export function decodeMatrix(
  operation: string,
  file: Uint8Array,
  options: Expectation,
): AnyMat & { data: Float64Array } {
  checkShapeOptions(operation, options)
  const { descr, isColumnMajor, shape, end } = readHeader(operation, file)
  const element = elementOf(operation, descr)
  if (shape.length > 2) {
    throw new FormatError(operation, 'at most 2 axes', `${shape.length} (${shape.slice(0, 8).join('x')})`, {
      advice: 'reshape the array before saving it',
    })
  }
  const [rows = 1, cols = 1] = shape
  const size = rows * cols * element.size
  if (size !== file.length - end) {
    throw new FormatError(operation, `${size} bytes of data for ${rows}x${cols}`, `${file.length - end}`)
  }

  const data = allocate(operation, rows, cols, options)
  const stored = typedArray(element, data.length).read(file, end).value
  const [lines, length] = isColumnMajor ? [1, data.length] : [rows, cols]
  for (let line = 0, from = 0; line < lines; line++) {
    for (let k = 0; k < length; k++, from++) data[line + k * lines] = toDouble(operation, stored[from], from)
  }
  return { rows, cols, data }
}

/** Decodes a .npy file that has one axis, or one row or column. */
export function decodeVector(operation: string, file: Uint8Array, options: Expectation): Float64Array {
  checkShapeOptions(operation, options)
  const { rows, cols, data } = decodeMatrix(operation, file, { maxElements: options.maxElements })
  if (rows !== 1 && cols !== 1) throw new DimensionError(operation, 'a vector', `${rows}x${cols}`)
  checkExtent(operation, 'elements', options.length, data.length)
  return data
}
