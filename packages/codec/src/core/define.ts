// Wraps a node in the public methods.
import { ArgumentError, checkSize } from '@shapewise/dim'
import { EncodeError } from '../errors.js'
import { type ByteSource, copyInto, toBytes } from './bytes.js'
import { compileRead, compileWrite, type Method } from './compile.js'
import { generating } from './emitter.js'
import { asDecodeError, asEncodeError, bytesText, Fault, withUnfinished } from './fault.js'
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
  const [needed] = node.dependencies
  if (needed)
    throw new ArgumentError(operation, 'a struct around this codec, with the field it needs', needed.name)
  return node
}

/** The node of a codec that must run by itself. */
export function closedNodeOf(operation: string, codec: unknown): Node {
  return checkClosed(operation, nodeOf(operation, codec))
}

/** Refuses a value that ends at `end`, before its region or the input does. */
export function checkLeftOver(reader: Reader, end: number, value: unknown): void {
  if (end >= reader.end) return
  throw withUnfinished(new Fault(`${reader.amountText(reader.end - end)} left over`, end), () => value)
}

function readSlowly(
  node: Node,
  operation: string,
  source: ByteSource,
  offset: number,
): { value: unknown; end: number } {
  const reader = new Reader(toBytes(operation, source), offset)
  try {
    if (offset > reader.end) throw reader.shortOf(node.minSize)
    const value = checkClosed(operation, node).read(reader)
    const end = Math.max(reader.position, reader.furthest)
    if (operation === 'decode') checkLeftOver(reader, end, value)
    return { value, end }
  } catch (error) {
    throw asDecodeError(error)
  }
}

/** Encodes a whole value on the closure path. It starts again if it finds that a length it kept is out of date. */
export function writeMessage(node: Node, value: unknown, memory: Uint8Array<ArrayBuffer>): Writer {
  for (let writer = new Writer(memory); ; ) {
    node.write(writer, value)
    writer.finish(0)
    const { retry, bytes } = writer
    if (!retry) return writer
    writer = new Writer(bytes)
    retry(writer)
  }
}

function writeSlowly(node: Node, value: unknown, memory: Uint8Array<ArrayBuffer>): Writer {
  try {
    return writeMessage(checkClosed('encode', node), value, memory)
  } catch (error) {
    throw asEncodeError(error)
  }
}

function copyOut({ bytes, position }: Writer): Uint8Array {
  return bytes.slice(0, position)
}

/** The type of the result is the caller's promise: this is where nodes, which are untyped, become codecs. */
export function define<C>(node: Node): C {
  const { size } = node

  /**
   * Generates code on first use. A method with a `name` then takes its own place on the codec, so that the
   * engine can inline the schema where it is called.
   */
  function compiledLater<F extends Method>(compile: typeof compileRead, slow: F, name?: string): F {
    let fast: F | undefined
    const method: Method = (first, second) => {
      if (!fast && generating() && node.dependencies.length === 0) {
        fast = compile(node, slow, name !== undefined)
        // Unlike an assignment, this leaves a frozen codec working.
        if (fast && name) Reflect.set(codec, name, fast)
      }
      return (fast ?? slow)(first, second)
    }
    return method as F
  }

  const read = compiledLater(compileRead, (source: ByteSource, offset: number) =>
    readSlowly(node, 'read', source, offset),
  )
  const write = compiledLater(compileWrite, (value: unknown, memory: Uint8Array<ArrayBuffer>) =>
    writeSlowly(node, value, memory),
  )

  /** Encodes into reused memory, which holds the result until the next call. */
  function stage(value: unknown): Writer {
    const writer = write(value, borrowScratch())
    returnScratch(writer.bytes)
    return writer
  }

  const codec = {
    '~node': node,
    size,
    decode: compiledLater(
      compileRead,
      (source: ByteSource) => readSlowly(node, 'decode', source, 0).value,
      'decode',
    ),
    encode:
      size !== undefined && size <= SMALL
        ? compiledLater(
            compileWrite,
            (value: unknown) => copyOut(writeSlowly(node, value, new Uint8Array(size))),
            'encode',
          )
        : (value: unknown) => copyOut(stage(value)),
    read(source: ByteSource, offset = 0) {
      checkSize('read', offset)
      return read(source, offset)
    },
    write(value: unknown, target: ByteSource, offset = 0) {
      checkSize('write', offset)
      const out = toBytes('write', target)
      // Encoding elsewhere first is what leaves the target untouched by a failure.
      const { bytes, position } = stage(value)
      if (offset + position > out.length) {
        const left = Math.max(0, out.length - offset)
        throw new EncodeError('', `needs ${bytesText(position)} at byte ${offset}, ${left} left`)
      }
      copyInto(out, offset, bytes, position)
      return offset + position
    },
  }
  return codec as C
}
