import type { AnyCodec, Infer, InferInput, OptionalCodec, ReferencesOf } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import { Fault } from '../core/fault.js'
import type { Node } from '../core/node.js'
import { endAt } from '../lengths/ending.js'
import { checkHasEnd, ENDLESS } from '../lengths/to-end.js'

/**
 * A field that is `undefined` if its region, or the input, has ended before it: one that a later version of a
 * format added. A value that leaves it out does not encode if other bytes would follow.
 *
 * @example
 * ```ts
 * import { optional, struct, u8, u16be } from '@shapewise/codec'
 *
 * const Hello = struct({ version: u8, port: optional(u16be) })
 * Hello.decode(Uint8Array.of(1)) // { version: 1, port: undefined }
 * ```
 */
export function optional<C extends AnyCodec>(
  codec: C,
): OptionalCodec<Infer<C> | undefined, InferInput<C>, undefined, ReferencesOf<C>> {
  const inner = nodeOf('optional', codec)
  const node: Node = {
    kind: 'choice',
    type: 'optional',
    size: undefined,
    minSize: 0,
    weight: inner.weight,
    dependencies: inner.dependencies,
    prefix: undefined,
    cases: [{ key: 'if bytes are left', node: inner }],
    read(reader) {
      checkHasEnd(reader)
      return reader.position < reader.end ? inner.read(reader) : undefined
    },
    write(writer, value) {
      const start = writer.position
      if (value === undefined) return endAt(writer, start)
      inner.write(writer, value)
      if (writer.position === start) throw new Fault('takes no bytes, and so would be read as left out')
    },
    emitRead(code) {
      code.bailIf(ENDLESS)
      const value = code.local()
      code.line('if(o<e){')
      code.line(`${value}=${code.read(inner)}}`)
      return value
    },
    emitWrite(code, value) {
      if (code.facts.bits) code.giveUp()
      const start = code.local('o')
      code.line(`if(${value}===undefined)${code.use(endAt)}(r,o);else{`)
      code.write(inner, value)
      code.line(`if(o===${start})throw 0}`)
    },
  }
  return define(node)
}
