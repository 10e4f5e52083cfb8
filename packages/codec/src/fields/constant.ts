import { ArgumentError, type Sized, type VecLike } from '@shapewise/dim'
import { bitStreamNode } from '../bit-streams/bit-stream.js'
import { needsBitStream } from '../core/bitwise.js'
import type { Codec, OptionalCodec } from '../core/codec.js'
import { closedNodeOf, define, writeMessage } from '../core/define.js'
import { Fault, mismatch } from '../core/fault.js'
import type { Node } from '../core/node.js'
import { Reader } from '../core/reader.js'
import type { ByteSize } from '../core/size.js'
import { hex, matchesAt, patternOf } from '../lengths/search.js'
import { bytesNode } from './bytes.js'
import { converted } from './transform.js'

/** What a constant, an enum or the tag of a union can be. */
export type Literal = number | bigint | string | boolean

export function literalText(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value)
}

/** Whether a field with no dependencies gives this literal back as it is. */
export function holds(field: Node, value: unknown): boolean {
  const node = needsBitStream(field) ? bitStreamNode(field, 'msb') : field
  try {
    const { bytes, position } = writeMessage(node, value, new Uint8Array(16))
    const reader = new Reader(bytes.subarray(0, position), 0)
    return node.read(reader) === value
  } catch {
    return false
  }
}

/** Refuses, when a schema is built, a literal that its field would not give back. */
export function checkLiteral(operation: string, node: Node, value: unknown): void {
  if (!holds(node, value)) throw new ArgumentError(operation, `a value that ${node.type} can hold`, value)
}

/**
 * A field that always holds `value`. Decoding checks it, and encoding fills it in.
 *
 * @throws {@link ArgumentError} if the codec cannot hold the value.
 * @example
 * ```ts
 * import { ascii, constant, struct, u8 } from '@shapewise/codec'
 *
 * const Header = struct({ format: constant(ascii(4), 'WAVE'), version: constant(u8, 1) })
 * Header.encode({})
 * ```
 */
export function constant<Stored extends Literal, S extends ByteSize, const Value extends Stored>(
  codec: Codec<Stored, never, S>,
  value: Value,
): OptionalCodec<Value, Value, S> {
  const inner = closedNodeOf('constant', codec)
  checkLiteral('constant', inner, value)
  const check = (found: unknown, offset?: number): Value => {
    if (found !== value) throw mismatch(literalText(value), found, offset)
    return value
  }
  return define(
    converted(inner, {
      type: `${inner.type} = ${literalText(value)}`,
      yields: { constant: value },
      decode: check,
      encode: (given) => check(given ?? value),
    }),
  )
}

/**
 * Bytes that never change, such as a file's signature. Decoding checks them, and encoding fills them in.
 *
 * @throws {@link ArgumentError} if one is not a byte.
 * @example
 * ```ts
 * import { magic } from '@shapewise/codec'
 *
 * const Gzip = magic([0x1f, 0x8b])
 * ```
 */
export function magic<N extends number>(
  signature: VecLike<N>,
): OptionalCodec<Sized<Uint8Array, N>, Uint8Array, N> {
  const expected = patternOf('magic', signature, 0)
  const check = (found: unknown, offset?: number): unknown => {
    if (found instanceof Uint8Array && !matchesAt(found, 0, expected)) {
      throw new Fault(
        `expected 0x${hex(expected)}, received 0x${hex(found.subarray(0, expected.length))}`,
        offset,
      )
    }
    return found
  }
  const inner = bytesNode('bytes', expected.length)
  return define(
    converted(inner, {
      type: `${inner.type} = 0x${hex(expected)}`,
      yields: { constant: expected },
      decode: check,
      encode: (given) => check(given ?? expected),
    }),
  )
}
