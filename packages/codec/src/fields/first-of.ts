import { ArgumentError } from '@shapewise/dim'
import type { Codec, Infer, InferInput, ReferencesOf } from '../core/codec.js'
import { define, nodeOf } from '../core/define.js'
import type { Emitter } from '../core/emitter.js'
import { mismatch, within } from '../core/fault.js'
import { eitherSize, type Node } from '../core/node.js'
import { branch } from '../core/separate.js'
import { checkUnfitting, emitAttempt, emitCheckUnfitting, firstFitting } from './attempts.js'
import { oneOf } from './enum.js'
import { orderedEntries } from './record.js'
import type { Fields } from './struct.js'
import { checkCase, readCase } from './union.js'

/**
 * The first of several codecs that the bytes fit, for data that has no tag. The value is `{ kind, value }`, as for
 * a {@link union}. If none fits, the error is that of the one which came furthest. Encoding refuses a value
 * that an earlier case would read.
 *
 * @throws {@link ArgumentError} if there are no cases.
 * @example
 * ```ts
 * import { bytes, firstOf, toEnd, utf8 } from '@shapewise/codec'
 *
 * const Payload = firstOf({ text: utf8(toEnd), binary: bytes(toEnd) })
 * Payload.decode(Uint8Array.of(0xff)).kind // 'binary'
 * ```
 */
export function firstOf<C extends Fields>(
  cases: C,
): Codec<
  { [K in keyof C]: { kind: K; value: Infer<C[K]> } }[keyof C],
  { [K in keyof C]: { kind: K; value: InferInput<C[K]> } }[keyof C],
  undefined,
  ReferencesOf<C[keyof C]>
> {
  const choices = orderedEntries('firstOf', cases).map(([key, codec]) => ({
    key,
    node: nodeOf(`firstOf case ${key}`, codec),
  }))
  if (choices.length === 0) throw new ArgumentError('firstOf', 'at least one case', cases)
  const nodes = choices.map(({ node }) => node)

  function emitFrom(code: Emitter, index: number, result: string): void {
    const { key, node } = choices[index]
    const emitCase = (): void =>
      code.line(`${result}={kind:${JSON.stringify(key)},value:${code.read(branch(code, node))}}`)
    if (index === choices.length - 1) emitCase()
    else emitAttempt(code, node, emitCase, () => emitFrom(code, index + 1, result))
  }

  const self: Node = {
    ...eitherSize(nodes),
    kind: 'choice',
    looksAhead: true,
    type: 'the first that fits',
    size: undefined,
    dependencies: nodes.flatMap((node) => node.dependencies),
    prefix: undefined,
    cases: choices,
    read: (reader) =>
      firstFitting(reader, self, choices.length, (index) =>
        readCase(reader, nodes[index], (value) => ({ kind: choices[index].key, value })),
      ),
    write(writer, value) {
      checkCase(value)
      const index = choices.findIndex(({ key }) => key === value.kind)
      if (index < 0) throw within(mismatch(oneOf(choices.map(({ key }) => key)), value.kind), 'kind')
      const start = writer.position
      writer.child('value', nodes[index], value.value)
      if (index > 0) checkUnfitting(writer, start, choices.slice(0, index))
    },
    emitRead(code) {
      const result = code.local()
      emitFrom(code, 0, result)
      return result
    },
    emitWrite(code, value) {
      code.checkObject(value)
      const [kind, content, start] = [`${value}.kind`, `${value}.value`, 'o'].map((source) =>
        code.local(source),
      )
      for (const [index, { key, node }] of choices.entries()) {
        code.line(`${index > 0 ? '}else ' : ''}if(${kind}===${JSON.stringify(key)}){`)
        code.write(branch(code, node), content)
        if (index > 0) emitCheckUnfitting(code, start, choices.slice(0, index))
      }
      code.line('}else throw 0')
    },
  }
  return define(self)
}
