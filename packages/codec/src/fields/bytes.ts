import type { Size, Sized } from '@shapewise/dim'
import { share } from '../core/bytes.js'
import type { Codec } from '../core/codec.js'
import { define } from '../core/define.js'
import { mismatch } from '../core/fault.js'
import type { Node } from '../core/node.js'
import {
  type Extent,
  emitByteLength,
  type LengthReferences,
  sizeOver,
  type VariableLength,
} from '../lengths/length.js'
import { countedNode } from '../lengths/named.js'
import { checkInteger } from './integer.js'
import { elementsOf } from './sequence.js'

function isBytes(value: unknown): value is Uint8Array {
  // The tag, unlike `instanceof`, recognizes arrays from another realm.
  return ArrayBuffer.isView(value) && /^Uint8/.test((value as Uint8Array)[Symbol.toStringTag])
}

function encodeSentinel(sentinel: unknown): Uint8Array {
  const values = typeof sentinel === 'number' ? [sentinel] : elementsOf(sentinel)
  return Uint8Array.from(values, (byte) => checkInteger(byte, 0, 255))
}

function rawNode(operation: string, extent: Extent): Node {
  const trailer = extent.terminator?.length ?? 0
  return {
    ...sizeOver(extent),
    type: `${operation}(${extent.label})`,
    read(reader) {
      const count = extent.read(reader)
      return share(reader.bytes, reader.take(count + trailer), count)
    },
    write(writer, value) {
      if (!isBytes(value)) throw mismatch('a Uint8Array', value)
      extent.write(writer, value.length, writer.position)
      const start = writer.position
      writer.append(value)
      extent.close?.(writer, start)
    },
    emitRead(code) {
      const count = emitByteLength(code, extent)
      const start = code.local('o')
      code.line(`o+=${count}+${trailer}`)
      return `${code.use(share)}(b,${start},${count})`
    },
  }
}

export function bytesNode(operation: string, length: unknown): Node {
  return countedNode(length, { operation, counts: 'bytes', encodeSentinel }, (extent) =>
    rawNode(operation, extent),
  )
}

/**
 * A fixed number of raw bytes. The value shares the input's memory, so `slice` it before you reuse the input.
 *
 * @throws {@link DimensionError} if `length` is not a size.
 */
export function bytes<N extends number>(length: Size<N>): Codec<Sized<Uint8Array, N>, Uint8Array, N>
/** As many raw bytes as a prefix, an earlier field, {@link until} or {@link toEnd} says, without a copy. */
export function bytes<L extends VariableLength>(
  length: L,
): Codec<Uint8Array, Uint8Array, undefined, LengthReferences<L>>
export function bytes(length: unknown): unknown {
  return define(bytesNode('bytes', length))
}
