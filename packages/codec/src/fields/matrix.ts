import {
  type AnyMat,
  ArgumentError,
  type Mat,
  type Mat32,
  type MatData,
  type Size,
  type TypedArray,
} from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { define } from '../core/define.js'
import { Fault, mismatch, within } from '../core/fault.js'
import { VIEW_WEIGHT } from '../core/memory.js'
import { fixedSize, type Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import type { Reader } from '../core/reader.js'
import type { Times } from '../core/size.js'
import type { CountSource, Extent, LengthReferences } from '../lengths/length.js'
import { extentOf } from '../lengths/length.js'
import { numberNodeOf, readBulk, writeBulk } from './bulk.js'
import type { NumberCodec, NumberNode } from './number.js'
import { vectorNode } from './sequence.js'

/** How the elements of a matrix lie in the bytes. The decoded `Mat` is column-major either way. */
export interface MatrixOptions {
  /** The default is `column-major`, as on a GPU. C and NumPy store `row-major`. */
  readonly order?: 'column-major' | 'row-major' | undefined
}

type Decoded<Bulk, R extends number, C extends number> = Bulk extends Float32Array ? Mat32<R, C> : Mat<R, C>

/** Up to this many elements, reading them one by one is quicker than copying their bytes. */
const MAX_UNROLLED = 16

function isMatrix(value: unknown): value is AnyMat {
  const { rows, cols, data } = Object(value) as AnyMat
  return [rows, cols].every((size) => Number.isSafeInteger(size) && size >= 0) && data?.length === rows * cols
}

/** `lines` runs of `length` elements become `length` runs of `lines`. */
function transpose(source: MatData, lines: number, length: number, target: MatData): MatData {
  for (let at = 0; at < source.length; at++)
    target[(at % length) * lines + Math.floor(at / length)] = source[at]
  return target
}

/** A line is a column, or a row if `byRows`. GPU layouts put `gap` bytes after each. */
function matrixNode(element: NumberNode, height: Extent, width: Extent, byRows: boolean, gap: number): Node {
  const Data = element.bulk === Float32Array ? Float32Array : Float64Array
  const [lines, line] = byRows ? [height, width] : [width, height]
  const lineSize = (line.fixed ?? Number.NaN) * element.size
  const size = (lines.fixed ?? Number.NaN) * (lineSize + gap)

  function readLines(reader: Reader, count: number, length: number): MatData {
    if (gap === 0) {
      const values = readBulk(reader, element, count * length, reader.inPlace === true)
      return values instanceof Data ? values : new Data(values as Int32Array)
    }
    const data = new Data(count * length)
    for (let i = 0; i < count; i++) {
      data.set(readBulk(reader, element, length, true) as Float32Array, i * length)
      reader.skip(gap)
    }
    return data
  }

  const node: Node = {
    ...(Number.isNaN(size)
      ? { size: undefined, minSize: (height.prefix?.minSize ?? 0) + (width.prefix?.minSize ?? 0) }
      : fixedSize(size)),
    type: `${element.type} matrix(${height.label} x ${width.label}${byRows ? ', row-major' : ''})`,
    dependencies: [...height.dependencies, ...width.dependencies],
    kind: 'matrix',
    weight: 48 + 2 * VIEW_WEIGHT,
    item: vectorNode(element, line),
    count: lines.fixed,
    prefix: undefined,
    withItem: (padded) => matrixNode(element, height, width, byRows, padded.minSize - lineSize),
    read(reader) {
      const start = reader.position
      const rows = height.read(reader)
      const cols = width.read(reader)
      // With no elements, the bytes left say nothing against a huge size.
      if (!Number.isSafeInteger(rows + cols)) throw mismatch('sizes below 2^53', [rows, cols], start)
      if (!byRows) return { rows, cols, data: readLines(reader, cols, rows) }
      const stored = readLines(reader, rows, cols)
      return { rows, cols, data: transpose(stored, rows, cols, new Data(stored.length)) }
    },
    emitRead(code) {
      const [rows, cols] = [height.fixed ?? Infinity, width.fixed ?? Infinity]
      if (!(rows * cols <= MAX_UNROLLED)) return code.callReader(code.use(node.read), node.dependencies)
      const data = code.local(`new ${Data.name}(${rows * cols})`)
      for (let at = 0; at < rows * cols; at++) {
        const index = byRows ? (at % cols) * rows + Math.floor(at / cols) : at
        code.line(`${data}[${index}]=${code.read(element)}`)
        if (gap > 0 && (at + 1) % (byRows ? cols : rows) === 0) code.line(`o+=${gap}`)
      }
      return `{rows:${rows},cols:${cols},data:${data}}`
    },
    write(writer, value) {
      if (!isMatrix(value)) throw mismatch('a matrix with rows * cols elements', value)
      const { rows, cols, data } = value
      if (rows !== (height.fixed ?? rows) || cols !== (width.fixed ?? cols)) {
        throw new Fault(
          `expected a ${height.fixed ?? rows}x${width.fixed ?? cols} matrix, received ${rows}x${cols}`,
        )
      }
      height.write(writer, rows, writer.position)
      width.write(writer, cols, writer.position)
      try {
        if (!byRows && gap === 0) return writeBulk(writer, element, data)
        const length = byRows ? cols : rows
        for (let at = 0; at < data.length; at++) {
          const index = byRows ? (at % cols) * rows + Math.floor(at / cols) : at
          writer.child(index, element, data[index])
          if (gap > 0 && (at + 1) % length === 0) writer.zeros(gap)
        }
      } catch (error) {
        throw within(error, 'data')
      }
    },
  }
  return node
}

/**
 * A matrix of literal or named sizes. It decodes to a `Mat<R, C>` with data of its own: a `Mat32` for f32 and
 * f16 elements, and doubles for the rest. A matrix with any kind of data encodes.
 *
 * @throws {@link DimensionError} if `rows` or `cols` is not a size.
 * @example
 * ```ts
 * import { f32le, matrix } from '@shapewise/codec'
 *
 * const model = matrix(f32le, 4, 4).decode(new Uint8Array(64)) // Mat32<4, 4>
 * ```
 */
export function matrix<S extends number, Bulk extends TypedArray, R extends number, C extends number>(
  element: NumberCodec<number, S, Bulk>,
  rows: Size<R>,
  cols: Size<C>,
  options?: MatrixOptions,
): Codec<Decoded<Bulk, R, C>, Mat<R, C>, Times<Times<S, R>, C>>
/** A matrix whose rows, columns or both are counted by a prefix or an earlier field. */
export function matrix<
  Bulk extends TypedArray,
  R extends number | CountSource,
  C extends number | CountSource,
>(
  element: NumberCodec<number, number, Bulk>,
  rows: R,
  cols: C & ([R, C] extends [number, number] ? never : unknown),
  options?: MatrixOptions,
): Codec<
  Decoded<Bulk, R extends number ? R : number, C extends number ? C : number>,
  AnyMat & { readonly rows: R extends number ? R : number; readonly cols: C extends number ? C : number },
  undefined,
  LengthReferences<R | C>
>
export function matrix(codec: unknown, rows: unknown, cols: unknown, options?: MatrixOptions): unknown {
  const element = numberNodeOf('matrix', codec)
  if (element.size === 8 && element.bulk !== Float64Array) {
    throw new ArgumentError('matrix', 'elements that a double can hold', element.type)
  }
  const { order = 'column-major' } = optionsOf('matrix', options)
  if (order !== 'column-major' && order !== 'row-major') {
    throw new ArgumentError('matrix', "'column-major' or 'row-major'", order)
  }
  const [height, width] = [rows, cols].map((size) =>
    extentOf(size, { operation: 'matrix', counts: 'elements' }),
  )
  const unstored = [height, width].find(({ kind }) => kind === 'open' || kind === 'delimited')
  if (unstored) throw new ArgumentError('matrix', 'a size, a prefix or the name of a field', unstored.label)
  return define(matrixNode(element, height, width, order === 'row-major', 0))
}
