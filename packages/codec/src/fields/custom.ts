import { ArgumentError, checkSize } from '@shapewise/dim'
import { checkFunction } from '@shapewise/dim/internal'
import { type ByteSource, takeBytes, toBytes } from '../core/bytes.js'
import type { Codec } from '../core/codec.js'
import { define } from '../core/define.js'
import { bytesText, Fault, guarded } from '../core/fault.js'
import { VIEW_WEIGHT } from '../core/memory.js'
import type { Node } from '../core/node.js'
import { append } from '../core/writer.js'

/** A kind of field that the library lacks. Keep both functions pure: they may run more than once for a value. */
export interface CustomField<Value, Input = Value, Size extends number | undefined = undefined> {
  /** What layout tables and traces call it. */
  readonly name: string
  /** Give it if the size never varies. Both directions are then held to it. */
  readonly size?: Size | undefined
  /** `take` gives the next bytes. Let what it throws pass: that is how a stream learns to wait for more. */
  decode(take: (count: number) => Uint8Array): Value
  encode(value: Input): ByteSource
}

/**
 * A field of your own. What its functions throw becomes a {@link DecodeError} or an {@link EncodeError} with
 * the path.
 *
 * @example
 * ```ts
 * import { custom } from '@shapewise/codec'
 *
 * // Ogg's lacing: bytes that add up, until one is below 255.
 * const laced = custom({
 *   name: 'laced',
 *   decode(take) {
 *     let sum = 0
 *     for (let byte = 255; byte === 255; sum += byte) byte = take(1)[0] ?? 0
 *     return sum
 *   },
 *   encode: (sum) => new Uint8Array(Math.floor(sum / 255) + 1).fill(255).fill(sum % 255, -1),
 * })
 * ```
 */
export function custom<Value, Input = Value, Size extends number | undefined = undefined>(
  field:
    | CustomField<Value, Input, Size>
    | (Omit<CustomField<Value, Input>, 'size'> & { readonly size: Size }),
): NoInfer<Codec<Value, Input, Size>> {
  const { name, size } = field ?? {}
  if (typeof name !== 'string') throw new ArgumentError('custom', 'a name for the field', name)
  checkFunction('custom', field.decode)
  checkFunction('custom', field.encode)
  if (size !== undefined) checkSize('custom', size)

  function checkTaken(count: number, offset: number): void {
    if (count !== (size ?? count))
      throw new Fault(`expected ${name} to take ${bytesText(size as number)}, received ${count}`, offset)
  }

  const node: Node = {
    kind: 'opaque',
    type: name,
    size,
    minSize: size ?? 0,
    // A guess, since the value may be anything.
    weight: VIEW_WEIGHT,
    dependencies: [],
    read(reader) {
      const start = reader.position
      const take = (count: number): Uint8Array => {
        checkSize('take', count)
        return takeBytes(reader, count)
      }
      const value = guarded(() => field.decode(take), start)
      checkTaken(reader.position - start, start)
      return value
    },
    write(writer, value) {
      const bytes = guarded(() => toBytes(name, field.encode(value as Input)))
      checkTaken(bytes.length, 0)
      append(writer, bytes)
    },
  }
  return define(node)
}
