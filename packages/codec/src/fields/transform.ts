import { checkFunction } from '@shapewise/dim/internal'
import type { Codec } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import { guarded, withUnfinished } from '../core/fault.js'
import type { FieldReference } from '../core/field-reference.js'
import type { Node, NodeOf } from '../core/node.js'
import type { ByteSize } from '../core/size.js'

interface Conversion {
  readonly type: string
  readonly yields?: NodeOf<'converted'>['yields']
  /** The memory that the new value takes, if it is an object. */
  readonly weight?: number
  /** Either function may throw a fault. */
  decode(stored: unknown, offset: number): unknown
  encode(value: unknown): unknown
  /** The same two for generated code, which hands over on any error and so needs no fault. */
  readonly bare?: { decode(stored: never): unknown; encode(value: never): unknown }
}

/** The same bytes as `inner`, holding another value. */
export function converted(inner: Node, conversion: Conversion): Node {
  const { size, minSize, dependencies } = inner
  const { type, yields = 'anything', weight = 0, decode, encode, bare = conversion } = conversion
  return {
    kind: 'converted',
    type,
    size,
    minSize,
    weight: inner.weight + weight,
    dependencies,
    inner,
    yields,
    withInner: (other) => converted(other, conversion),
    read(reader) {
      const start = reader.position
      let stored: unknown
      try {
        stored = inner.read(reader)
      } catch (error) {
        // Half of a stored value cannot be converted.
        throw yields === 'stored value' ? error : withUnfinished(error, () => undefined)
      }
      return decode(stored, start)
    },
    write: (writer, value) => inner.write(writer, encode(value)),
    emitRead: (code) => `${code.use(bare.decode)}(${code.read(inner)})`,
    emitWrite: (code, value) => code.write(inner, code.local(`${code.use(bare.encode)}(${value})`)),
  }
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
  R extends FieldReference = never,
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
  const node = converted(inner, {
    type: inner.type,
    // A guess, since the value may be anything.
    weight: 64,
    decode: (stored, offset) => guarded(() => decode(stored as Stored), offset),
    encode: (value) => guarded(() => encode(value as Input)),
    bare: { decode, encode },
  })
  return define(node)
}
