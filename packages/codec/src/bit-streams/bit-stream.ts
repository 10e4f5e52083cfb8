import { type Add, ArgumentError, type Div } from '@shapewise/dim'
import { checkBitwise } from '../core/bitwise.js'
import type { AnyCodec, Codec, Infer, InferInput, ReferencesOf } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import { Fault } from '../core/fault.js'
import type { Node } from '../core/node.js'
import { optionsOf } from '../core/options.js'
import type { ByteSize } from '../core/size.js'
import type { Writer } from '../core/writer.js'
import { endAt } from '../lengths/ending.js'
import type { BitOrder } from './packing.js'

/** Generated code counts bits in 31-bit integers, and leaves a longer stream to the closure path. */
const MAX_GENERATED = 2 ** 30

type InBytes<Bits extends ByteSize> = Bits extends number ? Div<Add<Bits, 7>, 8> : undefined

/** Packs the bits from `start` on, which have a byte each, and fills the last byte up with zeros. */
function pack(writer: Writer, start: number, order: BitOrder): void {
  writer.zeros(-(writer.position - start) & 7)
  const { bytes, position: end } = writer
  writer.position = start
  for (let from = start; from < end; from += 8) {
    let byte = 0
    for (let i = 0; i < 8; i++) byte |= bytes[from + i] << (order === 'msb' ? 7 - i : i)
    bytes[writer.position++] = byte
  }
}

/** A store clears the rest of its last byte. This field restores those bits, if the stream goes on to `end`. */
function overRoom(node: Node, order: BitOrder, base: string, end: string): Node {
  return {
    ...node,
    emitWrite(code, value) {
      const last = code.local(`${base}+(o+${node.size}>>3)`)
      const kept = code.local(
        `o+${node.size}<${end}?b[${last}]&255${order === 'msb' ? '>>' : '<<'}(o+${node.size}&7):0`,
      )
      code.write(node, value)
      code.line(`if(${kept})b[${last}]|=${kept}`)
    },
  }
}

export function bitStreamNode(inner: Node, order: BitOrder): Node {
  return {
    kind: 'bitStream',
    type: `bit stream (${order} first) of ${inner.type}`,
    size: inner.size === undefined ? undefined : Math.ceil(inner.size / 8),
    minSize: Math.ceil(inner.minSize / 8),
    weight: inner.weight,
    dependencies: inner.dependencies,
    inner,
    read(reader) {
      const { position: base, end } = reader
      reader.bits = { order, base }
      reader.position = 0
      reader.end = 8 * (end - base)
      try {
        return inner.read(reader)
      } catch (error) {
        if (error instanceof Fault) {
          error.offset = base + Math.floor(error.offset / 8)
          error.needed &&= base + Math.ceil(error.needed / 8)
        }
        throw error
      } finally {
        reader.bits = undefined
        reader.position = base + Math.ceil(reader.position / 8)
        reader.end = end
      }
    },
    write(writer, value) {
      const { position: start, ending } = writer
      const bits = { order, maxPadding: 0 }
      writer.bits = bits
      writer.ending = undefined
      inner.write(writer, value)
      writer.checkEnding(writer.position)
      const runsToEnd = writer.ending !== undefined
      if (runsToEnd && (-(writer.position - start) & 7) > bits.maxPadding) {
        throw new Fault('the padding of its last byte would be read as more data: give that a count')
      }
      writer.bits = undefined
      writer.ending = ending
      pack(writer, start, order)
      if (runsToEnd) endAt(writer, writer.position)
    },
    emitRead(code) {
      const [base, end] = ['o', 'e'].map((saved) => code.local(saved))
      code.line(`if(r)r.bits={order:"${order}",base:o};e=Math.min(8*(e-o),${MAX_GENERATED});o=0`)
      const value = code.assuming({ bits: { order, base } }, () => code.read(inner))
      code.bailIf(`o>${MAX_GENERATED - 8}`)
      code.line(`if(r)r.bits=undefined;o=${base}+(o+7>>3);e=${end}`)
      return value
    },
    emitWrite(code, value) {
      const base = code.local('o')
      code.line('o=0')
      const endOf = (size: string | number): string => `${base}+((o+${size}+7)>>>3)`
      const over = (node: Node, end: string): Node => overRoom(node, order, base, end)
      code.assuming({ bits: { order, base, endOf, over } }, () => code.writeInline(inner, value))
      code.line(`o=${base}+(o+7>>3)`)
    },
  }
}

/**
 * Fields that ignore the edges of bytes. Inside, structs, arrays, unions and the like work as ever, over the
 * numbers {@link ubits}, {@link sbits}, {@link bit}, {@link unary}, {@link rice} and {@link expGolomb}. Every size,
 * padding and alignment there counts bits. The stream starts at a whole byte, and its last byte is filled up with
 * zeros. The most significant bit comes first, unless `order` is `'lsb'`.
 *
 * @throws {@link ArgumentError} if the codec holds a field of bytes, such as `u8`.
 * @example
 * ```ts
 * import { array, bitStream, sbits, struct, ubits } from '@shapewise/codec'
 *
 * // The rectangle of an SWF file: a width, then four signed numbers of that width.
 * const Rectangle = bitStream(struct({ width: ubits(5), edges: array(sbits('width'), 4) }))
 * Rectangle.encode({ width: 4, edges: [0, 7, -8, 1] }) // 20 3c 08
 * ```
 */
export function bitStream<C extends AnyCodec>(
  codec: C,
  options?: { readonly order?: 'msb' | 'lsb' | undefined },
): Codec<Infer<C>, InferInput<C>, InBytes<C['size']>, ReferencesOf<C>> {
  const inner = nodeOf('bitStream', codec)
  const { order = 'msb' } = optionsOf('bitStream', options)
  if (order !== 'msb' && order !== 'lsb') throw new ArgumentError('bitStream', "'msb' or 'lsb'", order)
  checkBitwise(inner)
  // Such a field would measure in bits from a start that is counted in bytes.
  const measuring = inner.dependencies.find(({ use }) => use === 'place')
  if (measuring)
    throw new ArgumentError('bitStream', 'a struct around a field that measures from its start', inner.type)
  return define(bitStreamNode(inner, order))
}
