import { ArgumentError, type Sized, type VecLike } from '@shapewise/dim'
import type { Codec, OptionalCodec } from '../core/codec.js'
import { closedNodeOf, define } from '../core/define.js'
import { Fault, mismatch } from '../core/fault.js'
import type { ByteSize } from '../core/size.js'
import { hex, matchesAt } from '../lengths/until.js'
import { bytesNode } from './bytes.js'
import { mapped } from './transform.js'

/** What a constant, an enum or the tag of a union can be. */
export type Literal = number | bigint | string | boolean

export function literalText(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(value) : String(value)
}

/** Whether a codec gives this literal back as it is. */
export function holds(codec: Codec<unknown>, value: unknown): boolean {
  try {
    return codec.decode(codec.encode(value)) === value
  } catch {
    return false
  }
}

/** Refuses, when a schema is built, a literal that its codec would not give back. */
export function checkLiteral(operation: string, codec: Codec<unknown>, value: unknown): void {
  if (holds(codec, value)) return
  throw new ArgumentError(operation, `a value that ${closedNodeOf(operation, codec).type} can hold`, value)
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
  checkLiteral('constant', codec, value)
  const check = (found: unknown, offset?: number): Value => {
    if (found !== value) throw mismatch(literalText(value), found, offset)
    return value
  }
  return define(
    mapped(inner, `${inner.type} = ${literalText(value)}`, check, (given) => check(given ?? value)),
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
  const expected = Uint8Array.from(signature ?? [])
  if (expected.length !== signature?.length || expected.some((byte, i) => byte !== signature[i])) {
    throw new ArgumentError('magic', 'a list of bytes', signature)
  }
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
    mapped(inner, `${inner.type} = 0x${hex(expected)}`, check, (given) => check(given ?? expected)),
  )
}
