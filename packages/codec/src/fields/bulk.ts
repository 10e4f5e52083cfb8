// Moves many numbers at once between bytes and typed arrays.
import { ArgumentError, type TypedArray } from '@shapewise/dim'
import { takeBytes } from '../core/bytes.js'
import { nodeOf } from '../core/define.js'
import { within } from '../core/fault.js'
import type { Reader } from '../core/reader.js'
import { append, type Writer } from '../core/writer.js'
import { HOST_ORDER, type NumberNode } from './number.js'

export function numberNodeOf(operation: string, codec: unknown): NumberNode {
  const node = nodeOf(operation, codec)
  if (node.kind !== 'number') throw new ArgumentError(operation, 'a number codec such as f32le', node.type)
  return node
}

/** 24-bit integers and 16-bit floats have no typed array of their own. */
function isNative({ bulk, size }: NumberNode): boolean {
  return bulk.BYTES_PER_ELEMENT === size
}

function isSwapped({ order, size }: NumberNode): boolean {
  return size > 1 && order !== HOST_ORDER
}

function swap(bytes: Uint8Array, start: number, end: number, size: number): void {
  for (let at = start; at < end; at += size) {
    for (let low = at, high = at + size - 1; low < high; low++, high--) {
      const byte = bytes[low]
      bytes[low] = bytes[high]
      bytes[high] = byte
    }
  }
}

/** Refuses a count that the bytes left cannot hold, with the index of the first element that is cut. */
function checkCount(reader: Reader, element: NumberNode, count: number): void {
  const { position, end } = reader
  const index = Math.floor(Math.max(0, end - position) / element.size)
  if (index >= count) return
  reader.position += index * element.size
  const fault = reader.shortOf(element.size)
  if (reader.endless) fault.needed = position + count * element.size
  throw within(fault, index)
}

/** With `mayShare`, the result is the input's own memory where alignment and byte order allow. */
export function readBulk(reader: Reader, element: NumberNode, count: number, mayShare: boolean): TypedArray {
  const { bulk, size } = element
  checkCount(reader, element, count)
  if (!isNative(element)) {
    // A reader of a file fetches them all at once here.
    reader.indexOf(reader.position, count * size)
    const values = new bulk(count)
    for (let i = 0; i < count; i++) values[i] = element.read(reader) as number
    return values
  }
  const bytes = takeBytes(reader, count * size)
  if (mayShare && !isSwapped(element) && bytes.byteOffset % size === 0) {
    return new bulk(bytes.buffer, bytes.byteOffset, count)
  }
  const copy = bytes.slice()
  if (isSwapped(element)) swap(copy, 0, copy.length, size)
  return new bulk(copy.buffer, 0, count)
}

export function writeBulk(writer: Writer, element: NumberNode, values: ArrayLike<unknown>): void {
  if (!(values instanceof element.bulk && isNative(element))) {
    for (let i = 0; i < values.length; i++) writer.child(i, element, values[i])
    return
  }
  const start = writer.position
  append(writer, new Uint8Array(values.buffer, values.byteOffset, values.byteLength))
  if (isSwapped(element)) swap(writer.bytes, start, writer.position, element.size)
}
