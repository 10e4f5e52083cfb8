import type { Size, Sized, TypedArray } from '@shapewise/dim'
import type { Codec, InferInput } from '../core/codec.js'
import { define } from '../core/define.js'
import { VIEW_WEIGHT } from '../core/memory.js'
import type { Node } from '../core/node.js'
import type { Times } from '../core/size.js'
import {
  type Extent,
  emitMeasured,
  extentOf,
  type LengthReferences,
  sizeOver,
  type VariableLength,
  writeMeasured,
} from '../lengths/length.js'
import type { Elements } from './array.js'
import { numberNodeOf, readBulk, writeBulk } from './bulk.js'
import type { NumberCodec, NumberNode } from './number.js'
import { elementsOf, emitLength } from './sequence.js'

type AnyNumber = NumberCodec<number | bigint, number, TypedArray>

function bulkNode(element: NumberNode, extent: Extent): Node {
  const inBytes = extent.kind === 'open' || extent.kind === 'delimited'
  return {
    ...sizeOver(extent, element),
    type: `${element.type}[${extent.label}]`,
    kind: 'typedArray',
    weight: 2 * VIEW_WEIGHT,
    item: element,
    count: extent.fixed,
    withItem: undefined,
    read(reader) {
      const stored = extent.read(reader)
      // Rounding up makes a partial last element an error.
      return readBulk(reader, element, inBytes ? Math.ceil(stored / element.size) : stored, true)
    },
    write(writer, value) {
      const values = elementsOf(value)
      writeMeasured(writer, extent, values.length, () => writeBulk(writer, element, values))
    },
    emitWrite(code, values) {
      const write = `${code.use(writeBulk)}(r,${code.use(element)},${values})`
      emitMeasured(code, extent, emitLength(code, values), () => code.callWriter(write))
    },
  }
}

/**
 * A fixed count of numbers, as a typed array with that length in its type. It shares the input's memory where
 * alignment and byte order allow, so `slice` it before you reuse the input. Any array of numbers encodes.
 *
 * @throws {@link DimensionError} if `length` is not a size.
 * @example
 * ```ts
 * import { i16le, typedArray } from '@shapewise/codec'
 *
 * const samples = typedArray(i16le, 512).decode(new Uint8Array(1024)) // Sized<Int16Array, 512>
 * ```
 */
export function typedArray<C extends AnyNumber, N extends number>(
  element: C,
  length: Size<N>,
): Codec<Sized<C['~bulk'], N>, Elements<InferInput<C>, N>, Times<C['size'], N>>
/** As many numbers as the bytes say, as a typed array: by a prefix, an earlier field or {@link toEnd}. */
export function typedArray<C extends AnyNumber, L extends VariableLength>(
  element: C,
  length: L,
): Codec<C['~bulk'], Elements<InferInput<C>>, undefined, LengthReferences<L>>
export function typedArray(codec: unknown, length: unknown): unknown {
  const element = numberNodeOf('typedArray', codec)
  return define(
    bulkNode(element, extentOf(length, { operation: 'typedArray', counts: 'elements', step: element.size })),
  )
}
