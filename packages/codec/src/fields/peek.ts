import type { Codec, OptionalCodec } from '../core/codec.js'
import { closedNodeOf, define, writeMessage } from '../core/define.js'
import { type Emitter, keySource } from '../core/emitter.js'
import { Fault } from '../core/fault.js'
import { lookAhead } from '../core/look-ahead.js'
import { fixedSize, type Node } from '../core/node.js'
import type { Writer } from '../core/writer.js'
import { hex } from '../lengths/search.js'
import { emitCheck } from '../pointers/checks.js'
import { addCheck } from '../pointers/pending.js'

/** Whether generated code reads the field from its bytes alone, which it can then do while it encodes. */
function needsOnlyBytes(node: Node): boolean {
  if (node.size === undefined || !node.emitRead) return false
  if (node.kind === 'converted') return needsOnlyBytes(node.inner)
  if (node.kind === 'bits') return node.members.every((member) => member.node.emitRead)
  return node.kind === 'number' || node.kind === 'text'
}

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

  function checkLater(writer: Writer, start: number, value: unknown): void {
    addCheck(writer, start, (reader) => {
      const next = inner.read(reader)
      if (next === value) return
      const [given, found] = [spelling(value), spelling(next)]
      if (found !== given) throw new Fault(`expected the bytes that follow to be ${given}, received ${found}`)
    })
  }

  /** Emits the reading of the bytes at `start`, and returns the source of a test that they hold the value. */
  function emitHolds(code: Emitter, start: string, value: string): string {
    const end = code.local('o')
    code.line(`o=${start}`)
    const next = code.assuming({ checked: true }, () => code.read(inner))
    code.line(`o=${end}`)
    if (inner.kind !== 'bits') return `${next}===${value}`
    code.checkObject(value)
    return [
      'true',
      ...inner.members.map(({ key }) => `${next}${keySource(key)}===${value}${keySource(key)}`),
    ].join('&&')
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
    write: (writer, value) => checkLater(writer, writer.position, value),
    emitRead(code) {
      if (inner.size === undefined) return code.callReader(code.use(node.read))
      const start = code.local('o')
      const value = code.assuming({ checked: false }, () => code.read(inner))
      code.line(`o=${start}`)
      return value
    },
    emitWrite: (code, value) =>
      emitCheck(code, {
        start: code.local('o'),
        defer: (start) => `${code.use(checkLater)}(r,${start},${value})`,
        quick: needsOnlyBytes(inner)
          ? { length: `${inner.size}`, emitPasses: (start) => emitHolds(code, start, value) }
          : undefined,
      }),
  }
  return define(node)
}
