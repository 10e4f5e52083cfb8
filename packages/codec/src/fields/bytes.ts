import type { Size, Sized } from '@shapewise/dim'
import { tagOf } from '@shapewise/dim/internal'
import { copyInto, takeBytes } from '../core/bytes.js'
import type { Codec } from '../core/codec.js'
import { define } from '../core/define.js'
import { mismatch } from '../core/fault.js'
import { VIEW_WEIGHT } from '../core/memory.js'
import type { Node } from '../core/node.js'
import { append } from '../core/writer.js'
import {
  emitByteLength,
  emitMeasured,
  extentOf,
  type LengthReferences,
  sizeOver,
  type VariableLength,
  writeMeasured,
} from '../lengths/length.js'
import { checkInteger } from './integer.js'
import { elementsOf } from './sequence.js'

export function isBytes(value: unknown): value is Uint8Array {
  // The tag, unlike `instanceof`, recognizes arrays from another realm.
  return value instanceof Uint8Array || tagOf(value)?.startsWith('Uint8') === true
}

function encodeSentinel(sentinel: unknown): Uint8Array {
  const values = typeof sentinel === 'number' ? [sentinel] : elementsOf(sentinel)
  return Uint8Array.from(values, (byte) => checkInteger(byte, 0, 255))
}

export function bytesNode(operation: string, length: unknown): Node {
  const extent = extentOf(length, { operation, counts: 'bytes', encodeSentinel })
  const { trailer = 0 } = extent
  return {
    ...sizeOver(extent),
    kind: 'bytes',
    weight: VIEW_WEIGHT,
    type: `${operation}(${extent.label})`,
    skip: (reader) => reader.skip(extent.read(reader) + trailer),
    read(reader) {
      const value = takeBytes(reader, extent.read(reader))
      reader.position += trailer
      return value
    },
    write(writer, value) {
      if (!isBytes(value)) throw mismatch('a Uint8Array', value)
      writeMeasured(writer, extent, value.length, () => append(writer, value))
    },
    emitRead(code) {
      const count = emitByteLength(code, extent)
      const start = code.local('o')
      code.line(`o+=${count}+${trailer}`)
      // Asking `b` for its buffer is slow, so `u` keeps it.
      return `new Uint8Array(u??=b.buffer,b.byteOffset+${start},${count})`
    },
    emitWrite(code, value) {
      code.bailIf(`!${code.use(isBytes)}(${value})`)
      const count = code.local(`${value}.length`)
      emitMeasured(code, extent, count, () => {
        code.reserve(count)
        code.line(`${code.use(copyInto)}(b,o,${value},${count});o+=${count}`)
      })
    },
  }
}

/**
 * A fixed number of raw bytes. The value shares the input's memory, so `slice` it before you reuse the input.
 *
 * @throws {@link DimensionError} if `length` is not a size.
 * @example
 * ```ts
 * import { bytes } from '@shapewise/codec'
 *
 * console.log([...bytes(2).decode(Uint8Array.of(7, 8))]) // => [ 7, 8 ]
 * ```
 */
export function bytes<N extends number>(length: Size<N>): Codec<Sized<Uint8Array, N>, Uint8Array, N>
/** As many raw bytes as a prefix, an earlier field, {@link until} or {@link toEnd} says, without a copy. */
export function bytes<L extends VariableLength>(
  length: L,
): Codec<Uint8Array, Uint8Array, undefined, LengthReferences<L>>
export function bytes(length: unknown): unknown {
  return define(bytesNode('bytes', length))
}
