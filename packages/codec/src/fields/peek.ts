import type { Codec, OptionalCodec } from '../core/codec.js'
import { closedNodeOf, define, writeMessage } from '../core/define.js'
import { Fault } from '../core/fault.js'
import { lookAhead } from '../core/look-ahead.js'
import { fixedSize, type Node } from '../core/node.js'
import { hex } from '../lengths/search.js'
import { addCheck } from '../pointers/pending.js'

/**
 * The value that comes next, without moving past it, so that later fields can depend on bytes that they own.
 * Encoding writes nothing for it, and refuses a value that the bytes which follow do not have.
 *
 * @example
 * ```ts
 * import { peek, struct, u8, u16be, union } from '@shapewise/codec'
 *
 * // One byte up to 127, and two above that.
 * const Length = struct({
 *   first: peek(u8),
 *   body: union('first', { short: [{ min: 0, max: 127 }, u8], long: [{ min: 128, max: 255 }, u16be] }),
 * })
 * Length.decode(Uint8Array.of(0x81, 2)).body // { kind: 'long', tag: 0x81, value: 0x8102 }
 * ```
 */
export function peek<Value, Input>(
  codec: Codec<Value, Input>,
): undefined extends Input ? OptionalCodec<Value, Input, 0> : Codec<Value, Input, 0> {
  const inner = closedNodeOf('peek', codec)

  /** Values of any shape are compared by what they encode to. */
  function spelling(value: unknown): string {
    const { bytes, position } = writeMessage(inner, value, new Uint8Array(16))
    return `0x${hex(bytes.subarray(0, position))}`
  }

  const node: Node = {
    ...fixedSize(0),
    kind: 'opaque',
    type: `peek at ${inner.type}`,
    weight: inner.weight,
    read(reader) {
      const outcome = lookAhead(reader, () => inner.read(reader))
      if (outcome instanceof Fault) throw outcome
      return outcome
    },
    write(writer, value) {
      addCheck(writer, writer.position, (reader) => {
        const next = inner.read(reader)
        if (next === value) return
        const [given, found] = [spelling(value), spelling(next)]
        if (found !== given)
          throw new Fault(`expected the bytes that follow to be ${given}, received ${found}`)
      })
    },
    emitRead(code) {
      if (inner.size === undefined) return code.callReader(code.use(node.read))
      const start = code.local('o')
      const value = code.assuming({ checked: false }, () => code.read(inner))
      code.line(`o=${start}`)
      return value
    },
  }
  return define(node)
}
