import type { AnyCodec, Codec, Infer, InferInput, OptionalCodec, ReferencesOf } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import { dependencyOn } from '../core/dependency.js'
import { mismatch } from '../core/fault.js'
import type { FieldReference } from '../core/field-reference.js'
import { eitherSize, fixedSize, type Node } from '../core/node.js'
import { emitRelyOn, lookUp, relyOn } from '../core/scope.js'
import { branch } from '../core/separate.js'
import type { Common } from '../core/size.js'

type Condition<Path extends string> = FieldReference<Path, boolean | number | bigint, false>

export function absent(reason: string): Node {
  return {
    ...fixedSize(0),
    kind: 'virtual',
    type: 'nothing',
    read: () => undefined,
    write(_, value) {
      if (value !== undefined) throw mismatch(`no value, since ${reason}`, value)
    },
    emitRead: () => 'undefined',
    emitWrite: (code, value) => code.bailIf(`${value}!==undefined`),
  }
}

/**
 * A field that is there only if an earlier one is true or not zero, and is `undefined` otherwise.
 *
 * @example
 * ```ts
 * import { bits, struct, u32be, when } from '@shapewise/codec'
 *
 * const Packet = struct({ head: bits({ timed: 'flag', channel: 7 }), time: when('head.timed', u32be) })
 * ```
 */
export function when<Path extends string, C extends AnyCodec>(
  condition: Path,
  codec: C,
): OptionalCodec<
  Infer<C> | undefined,
  InferInput<C>,
  Common<C['size'] | 0>,
  Condition<Path> | ReferencesOf<C>
>
/** One codec if an earlier field is true or not zero, and another if not. */
export function when<Path extends string, C extends AnyCodec, Other extends AnyCodec>(
  condition: Path,
  codec: C,
  otherwise: Other,
): Codec<
  Infer<C> | Infer<Other>,
  InferInput<C> | InferInput<Other>,
  Common<C['size'] | Other['size']>,
  Condition<Path> | ReferencesOf<C | Other>
>
export function when(condition: string, codec: AnyCodec, otherwise?: AnyCodec): unknown {
  const field = dependencyOn('when', condition, 'value')
  const on = nodeOf('when', codec)
  const off = otherwise === undefined ? absent(`${condition} is off`) : nodeOf('when', otherwise)
  const node: Node = {
    ...eitherSize([on, off]),
    kind: 'choice',
    prefix: undefined,
    type: `choice on ${condition}`,
    dependencies: [field, ...on.dependencies, ...off.dependencies],
    cases: [
      { key: 'if set', node: on },
      { key: 'if not', node: off },
    ],
    read: (reader) => (lookUp(reader, field) ? on : off).read(reader),
    write: (writer, value) => (relyOn(writer, field) ? on : off).write(writer, value),
    emitRead(code) {
      const result = code.local()
      code.line(`if(${code.lookUp(field)}){`)
      code.line(`${result}=${code.read(branch(code, on))}}else{`)
      code.line(`${result}=${code.read(branch(code, off))}}`)
      return result
    },
    emitWrite(code, value) {
      code.line(`if(${emitRelyOn(code, field)}){`)
      code.write(branch(code, on), value)
      code.line('}else{')
      code.write(branch(code, off), value)
      code.line('}')
    },
  }
  return define(node)
}
