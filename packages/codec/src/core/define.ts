// Wraps a node in the public methods. Each tries generated code first, and the closure path if that throws.
import { ArgumentError, checkSize } from '@shapewise/dim'
import { type ByteSource, copyInto, toBytes } from './bytes.js'
import { compileRead, compileWrite, generating } from './emitter.js'
import { asDecodeError, asEncodeError, bytesText, Fault } from './fault.js'
import type { Node } from './node.js'
import { Reader } from './reader.js'
import { borrowScratch, returnScratch, Writer } from './writer.js'

/** Engines keep a typed array up to this size on the heap, where it is cheaper than a copy out of scratch. */
const SMALL = 64

export function nodeOf(operation: string, codec: unknown): Node {
  const node = (codec as { '~node'?: Node } | undefined)?.['~node']
  if (!node) throw new ArgumentError(operation, 'a codec', codec)
  return node
}

export function checkClosed(operation: string, node: Node): Node {
  const [link] = node.links
  if (link)
    throw new ArgumentError(operation, 'a struct around this codec, with the field it needs', link.name)
  return node
}

/** The node of a codec that must run by itself. */
export function closedNodeOf(operation: string, codec: unknown): Node {
  return checkClosed(operation, nodeOf(operation, codec))
}

export function checkLeftOver(end: number, length: number): void {
  if (end < length) throw new Fault(`${bytesText(length - end)} left over`, end)
}

/** The type of the result is the caller's promise: this is where nodes, which are untyped, become codecs. */
export function define<C>(node: Node): C {
  const { size } = node
  const open = node.links.length > 0
  let fastRead: ReturnType<typeof compileRead>
  let fastWrite: ReturnType<typeof compileWrite>
  /** Where the last read ended. It saves `decode` an object for each call. */
  let end = 0

  function readValue(bytes: Uint8Array, offset: number, whole: boolean): unknown {
    if (open) checkClosed('decode', node)
    if (generating()) fastRead ??= compileRead(node)
    if (fastRead && generating()) {
      try {
        const reader = new Reader(bytes, offset)
        const value = fastRead(reader)
        end = Math.max(reader.position, reader.furthest)
        if (whole ? end === bytes.length : end <= bytes.length) return value
      } catch {
        // The closure path says what is wrong.
      }
    }
    try {
      const reader = new Reader(bytes, offset)
      if (offset > bytes.length) throw reader.shortOf(node.minSize)
      const value = node.read(reader)
      end = Math.max(reader.position, reader.furthest)
      if (whole) checkLeftOver(end, bytes.length)
      return value
    } catch (error) {
      throw asDecodeError(error)
    }
  }

  function writeValue(value: unknown, memory: Uint8Array<ArrayBuffer>): Writer {
    if (open) checkClosed('encode', node)
    if (generating()) fastWrite ??= compileWrite(node)
    if (fastWrite && generating()) {
      try {
        const writer = new Writer(memory)
        fastWrite(writer, value)
        writer.targets?.flush(writer, -1)
        return writer
      } catch {
        // The closure path says what is wrong.
      }
    }
    try {
      const writer = new Writer(memory)
      node.write(writer, value)
      writer.targets?.flush(writer, -1)
      return writer
    } catch (error) {
      throw asEncodeError(error)
    }
  }

  return {
    '~node': node,
    size,
    decode: (source: ByteSource) => readValue(toBytes('decode', source), 0, true),
    read(source: ByteSource, offset = 0) {
      checkSize('read', offset)
      return { value: readValue(toBytes('read', source), offset, false), end }
    },
    encode(value: unknown) {
      if (size !== undefined && size <= SMALL) return writeValue(value, new Uint8Array(size)).bytes
      const scratch = borrowScratch()
      const { bytes, position } = writeValue(value, scratch)
      returnScratch(scratch)
      return bytes.slice(0, position)
    },
    write(value: unknown, target: ByteSource, offset = 0) {
      checkSize('write', offset)
      const out = toBytes('write', target)
      // Encoding elsewhere first is what leaves the target untouched by a failure.
      const scratch = borrowScratch()
      const { bytes, position } = writeValue(value, scratch)
      returnScratch(scratch)
      if (offset + position > out.length) {
        const left = Math.max(0, out.length - offset)
        throw asEncodeError(new Fault(`needs ${bytesText(position)} at byte ${offset}, ${left} left`))
      }
      copyInto(out, offset, bytes, position)
      return offset + position
    },
  } as C
}
