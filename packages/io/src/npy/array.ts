import { type AnyMat, DimensionError, type Sized } from '@shapewise/dim'
import { FormatError } from '../errors.js'
import { allocate, checkExtent, type Expectation, type LimitOptions } from '../shape.js'
import type { Annotated, Stated } from '../stated.js'
import { readElements } from '../tensor.js'
import { type Dtype, dtypeOf } from './dtype.js'
import { type FoundHeader, readHeader } from './header.js'
import type { NpySource } from './source.js'

/** What the caller expects of a vector. */
export interface VectorOptions<N extends number | string = number> extends LimitOptions, Annotated {
  /** The length to insist on, or a name for the length that the file has. */
  readonly length?: Stated<N> | undefined
}

interface StoredMatrix extends FoundHeader, Dtype {
  readonly rows: number
  readonly cols: number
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

/** The header of a file that holds all the data it declares. As in NumPy, bytes after the data are ignored. */
function inspect(operation: string, source: NpySource): StoredMatrix {
  const header = readHeader(operation, source)
  const { shape, end } = header
  const dtype = dtypeOf(operation, header.descr)
  if (shape.length > 2) {
    throw new FormatError(operation, 'at most 2 axes', `${shape.length} (${shape.slice(0, 8).join('x')})`, {
      advice: 'read it with readNpyTensor',
    })
  }
  const [rows = 1, cols = 1] = shape
  const size = rows * cols * dtype.element.size
  if (size > source.size - end) {
    throw new FormatError(operation, `${size} bytes of data for ${rows}x${cols}`, `${source.size - end}`)
  }
  return { ...header, ...dtype, rows, cols }
}

/** The elements as doubles, column by column. The file is unpacked only once its shape has been accepted. */
function decode(
  operation: string,
  source: NpySource,
  stored: StoredMatrix,
  options: Expectation,
): Float64Array {
  const { rows, cols, element, isBoolean, isColumnMajor, end } = stored
  const data = allocate(operation, rows, cols, options)
  const values = readElements(element, source.whole(), end, data.length)
  const [lines, length] = isColumnMajor ? [1, data.length] : [rows, cols]
  for (let line = 0, from = 0; line < lines; line++) {
    for (let k = 0; k < length; k++, from++) data[line + k * lines] = toDouble(operation, values[from], from)
  }
  // Any byte but zero is true.
  if (isBoolean) for (let i = 0; i < data.length; i++) data[i] = Math.sign(data[i])
  return data
}

/** Decodes a .npy file into doubles of its own. One axis makes a column, and none a single element. */
export function decodeMatrix(
  operation: string,
  source: NpySource,
  options: Expectation,
): AnyMat & { data: Float64Array } {
  const stored = inspect(operation, source)
  return { rows: stored.rows, cols: stored.cols, data: decode(operation, source, stored, options) }
}

/** Decodes a .npy file that has one axis, or one row or column. */
export function decodeVector(operation: string, source: NpySource, options: Expectation): Float64Array {
  const stored = inspect(operation, source)
  const { rows, cols } = stored
  if (rows !== 1 && cols !== 1) throw new DimensionError(operation, 'a vector', `${rows}x${cols}`)
  checkExtent(operation, 'elements', options.length, rows * cols)
  return decode(operation, source, stored, { maxElements: options.maxElements })
}

/** Gives a vector the length that {@link decodeVector} has checked. */
export function asStatedVector<N extends number>(vector: Float64Array): Sized<Float64Array, N> {
  return vector as Sized<Float64Array, N>
}
