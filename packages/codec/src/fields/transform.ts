import { ArgumentError } from '@shapewise/dim'
import type { Codec } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import { guarded } from '../core/fault.js'
import type { Node } from '../core/node.js'
import type { Reference } from '../core/reference.js'
import type { ByteSize } from '../core/size.js'

/** The same bytes as `inner`, holding another value. Either function may throw a fault. */
export function mapped(
  inner: Node,
  type: string,
  decode: (stored: unknown, offset: number) => unknown,
  encode: (value: unknown) => unknown,
): Node {
  const { size, minSize, links } = inner
  return {
    type,
    size,
    minSize,
    links,
    inner,
    rewrap: (other) => mapped(other, type, decode, encode),
    read(reader) {
      const start = reader.position
      return decode(inner.read(reader), start)
    },
    write: (writer, value) => inner.write(writer, encode(value)),
    emitRead: (code) => `${code.use(decode)}(${code.read(inner)})`,
    emitWrite: (code, value) => code.write(inner, code.local(`${code.use(encode)}(${value})`)),
  }
}

export function checkFunction(operation: string, value: unknown): void {
  if (typeof value !== 'function') throw new ArgumentError(operation, 'a function', value)
}

/**
 * Converts a codec's value in both directions. What either function throws becomes a {@link DecodeError} or an
 * {@link EncodeError} with the path. Keep them pure: they run a second time when something fails.
 *
 * @example
 * ```ts
 * import { transform, u32be } from '@shapewise/codec'
 *
 * const Timestamp = transform(u32be, {
 *   decode: (seconds) => new Date(seconds * 1000),
 *   encode: (date) => Math.floor(date.getTime() / 1000),
 * })
 * ```
 */
export function transform<
  Stored,
  StoredInput,
  S extends ByteSize,
  Value,
  Input = Value,
  R extends Reference = never,
>(
  codec: Codec<Stored, StoredInput, S, R>,
  conversion: {
    readonly decode: (stored: Stored) => Value
    readonly encode: (value: Input) => NoInfer<StoredInput>
  },
): Codec<Value, Input, S, R> {
  const inner = nodeOf('transform', codec)
  const { decode, encode } = conversion ?? {}
  checkFunction('transform', decode)
  checkFunction('transform', encode)
  return define(
    mapped(
      inner,
      inner.type,
      (stored, offset) => guarded(() => decode(stored as Stored), offset),
      (value) => guarded(() => encode(value as Input)),
    ),
  )
}
